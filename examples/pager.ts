// Pages through text files newest line first, as `tac | less` would, and parses only the lines that it shows.
import { parseArgs, stripVTControlCharacters } from "node:util";
import { checkOnce, positive, runCommand } from "./command.js";
import { readLines } from "./read-lines.js";

const USAGE = "usage: npm run pager -- [--page N] [--size N] FILE...   (list the oldest file first)";
const HELP = `${USAGE}

Shows one page of the files' lines, newest first.

  --page N   which page; the default is 1
  --size N   how many lines make a page; the default is 10`;

let parsed = 0;

/** Stands for any costly parsing: it picks out a log level, if the line has one. */
function parse(file: string, number: number, line: string): string {
  parsed++;
  const level = /\b(DEBUG|INFO|WARN|ERROR)\b/.exec(stripVTControlCharacters(line))?.[1] ?? "";
  return `${level.padEnd(5)}  ${file}:${number}  ${line}`;
}

await runCommand("pager", async () => {
  const {
    values,
    positionals: files,
    tokens,
  } = parseArgs({
    tokens: true,
    allowPositionals: true,
    options: {
      page: { type: "string", default: "1" },
      size: { type: "string", default: "10" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return console.log(HELP);
  checkOnce(tokens);
  if (files.length === 0) throw new Error(USAGE);
  const page = positive("page", values.page);
  const size = positive("size", values.size);

  const entries = [];
  for (const file of files) {
    const numbered = (await readLines(file, Math.max(size, 1000))).enumerate(1);
    entries.push(numbered.map(([number, line]) => parse(file, number, line)));
  }
  // Every step keeps random access, so any page is one opIndex away and nothing before it is parsed.
  const all = entries.reduce((older, newer) => older.chain(newer));
  const pages = all.retro().chunks(size);

  if (pages.length === 0) return console.log("no lines");
  if (page > pages.length) throw new Error(`there is no page ${page}: the last is ${pages.length}`);
  for (const entry of await pages.opIndex(page - 1)) console.log(entry);
  console.log(`page ${page} of ${pages.length}; parsed ${parsed} of ${all.length} lines`);
});
