// Builds the static page in memory, from the built package.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { manualPages } from "./manual.js";
import { capabilityTags } from "./tags.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const NODE_ONLY = ["./parallel"];
/** The built-in declarations that a program in a worker can use. */
const LIB = /^lib\.(es\d+|esnext|decorators|webworker)\b(?!.*\.full\b).*\.d\.ts$/;

/** @param {string} path */
const read = (path) => readFileSync(join(ROOT, path), "utf8");
/** @param {string} folder */
const filesIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" }).map((name) => join(folder, name));
/** @param {string} path */
const urlOf = (path) => path.replaceAll(sep, "/");
/** @param {string} path */
const changedAt = (path) => statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

const IMPORTABLE = Object.entries(JSON.parse(read("package.json")).exports)
  .filter(([path, target]) => target.types && !NODE_ONLY.includes(path))
  .map(([path, target]) => ({ name: `caprange${path.slice(1)}`, types: target.types, code: target.default }));

function buildPackageIfStale() {
  const built = Math.min(...IMPORTABLE.map(({ types }) => changedAt(types)));
  if (["src", "types", "scripts"].flatMap(filesIn).every((path) => changedAt(path) < built)) return;
  console.log("Building caprange…");
  execFileSync(process.execPath, [join(ROOT, "scripts/build.js")], { stdio: "inherit" });
}

function declarations() {
  const libs = filesIn("node_modules/typescript/lib").filter((path) => LIB.test(basename(path)));
  return Object.fromEntries([
    ...libs.map((path) => [`/${basename(path)}`, read(path)]),
    ...IMPORTABLE.map(({ name, types }) => [`/${name}/index.d.ts`, read(types)]),
  ]);
}

function manual() {
  const paths = ["README.md", ...filesIn("docs").filter((path) => /\.(md|png|svg)$/.test(path))];
  return manualPages(new Map(paths.map((path) => [urlOf(path), readFileSync(join(ROOT, path))])));
}

function examples() {
  return filesIn("playground/examples")
    .filter((path) => path.endsWith(".ts"))
    .sort()
    .map((path) => {
      const [title, ...lines] = read(path).split(/\r?\n/);
      const [before, after] = lines.join("\n").split("/* caret */ ");
      return {
        id: basename(path, ".ts"),
        title: title.slice("// ".length),
        code: before + after,
        caret: before.length,
      };
    });
}

/**
 * @param {Record<string, string>} entryPoints
 * @param {Record<string, unknown>} constants Those of built-in.d.ts that these entry points use.
 */
async function bundle(entryPoints, constants = {}) {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints,
    define: Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)])),
    loader: { ".html": "copy" },
    bundle: true,
    // caprange's entry points must share one copy of its core.
    splitting: true,
    format: "esm",
    target: "es2022",
    outdir: ROOT,
    write: false,
  });
  return outputFiles;
}

/** @returns {Promise<Map<string, Uint8Array>>} The page's files, by path. */
export async function buildPage() {
  buildPackageIfStale();
  const tags = capabilityTags(read("dist/index.d.ts"));
  const bundles = await Promise.all([
    bundle({
      index: "playground/page/index.html",
      style: "playground/page/style.css",
      manual: "playground/page/manual.css",
    }),
    bundle({ page: "playground/page/main.ts" }, { EXAMPLES: examples(), ...tags }),
    bundle(
      { language: "playground/language/worker.ts" },
      { DECLARATIONS: declarations(), ENTRY_POINTS: IMPORTABLE.map(({ name }) => name), ...tags },
    ),
    bundle({ runner: "playground/runner/worker.ts", frame: "playground/runner/frame.ts" }),
    bundle(Object.fromEntries(IMPORTABLE.map(({ name, code }) => [`${name}/index`, code]))),
  ]);
  const files = bundles
    .flat()
    .map(({ path, contents }) => /** @type {const} */ ([urlOf(relative(ROOT, path)), contents]));
  return new Map([...files, ...manual()]);
}
