// The manual as pages beside the playground, so that a link to it works with no network.
import { posix } from "node:path";
import { Marked } from "marked";
import { gfmHeadingId } from "marked-gfm-heading-id";

/** @param {string} path */
const pageOf = (path) => path.replace(/\.md(?=#|$)/, ".html");

/**
 * @param {string} path
 * @param {string} markdown
 * @param {(path: string) => boolean} has
 */
function render(path, markdown, has) {
  const folder = posix.dirname(path);
  const marked = new Marked(gfmHeadingId(), {
    walkTokens(token) {
      if (token.type === "link" && !URL.canParse(token.href)) token.href = pageOf(token.href);
    },
    renderer: {
      link({ href, tokens }) {
        const [file] = href.split("#");
        const works = !file || URL.canParse(href) || has(posix.join(folder, file));
        // A link to a source file is left as its text.
        return works ? false : this.parser.parseInline(tokens);
      },
    },
  });
  const root = posix.relative(folder, ".") || ".";
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'self'; img-src 'self' data:">
<title>caprange: ${posix.basename(path, ".md")}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${root}/manual.css">
<nav><a href="${root}/README.html">caprange</a> <a href="${root}/index.html">Playground</a></nav>
${marked.parse(markdown, { async: false })}`;
}

/**
 * @param {Map<string, Buffer>} sources The README and the files in docs/, by path.
 * @returns {[string, Uint8Array][]}
 */
export function manualPages(sources) {
  const paths = new Set([...sources.keys()].map(pageOf));
  return [...sources].map(([path, content]) => [
    pageOf(path),
    path.endsWith(".md") ? Buffer.from(render(path, String(content), (file) => paths.has(file))) : content,
  ]);
}
