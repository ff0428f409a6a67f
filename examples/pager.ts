// Pages through text files newest line first, as `tac | less` would, and parses only the lines that it shows.
//   npm run pager -- [--page N] [--size N] FILE...      (list the oldest file first)
import { parseArgs, stripVTControlCharacters } from "node:util";
import { chain, chunks, enumerate, map, retro } from "caprange";
import { readLines } from "./read-lines.js";

const USAGE = "usage: npm run pager -- [--page N] [--size N] FILE...   (list the oldest file first)";

let parsed = 0;

/** Stands for any costly parsing: it picks out a log level, if the line has one. */
function parse(file: string, number: number, line: string): string {
  parsed++;
  const level = /\b(DEBUG|INFO|WARN|ERROR)\b/.exec(stripVTControlCharacters(line))?.[1] ?? "";
  return `${level.padEnd(5)}  ${file}:${number}  ${line}`;
}

function positive(option: string, text: string): number {
  if (!/^[1-9]\d{0,14}$/.test(text)) throw new Error(`--${option} must be a whole number from 1 up, got "${text}"`);
  return Number(text);
}

function main(): void {
  const { values, positionals: files } = parseArgs({
    allowPositionals: true,
    options: { page: { type: "string", default: "1" }, size: { type: "string", default: "10" } },
  });
  if (files.length === 0) throw new Error(USAGE);
  const page = positive("page", values.page);

  const entries = files.map((file) =>
    map(enumerate(readLines(file), 1), ([number, line]) => parse(file, number, line)),
  );
  // Every step keeps random access, so any page is one opIndex away and nothing before it is parsed.
  const pages = chunks(retro(chain(...entries)), positive("size", values.size));

  if (pages.empty) return console.log("no lines");
  if (page > pages.length) throw new Error(`there is no page ${page}: the last is ${pages.length}`);
  for (const entry of pages.opIndex(page - 1)) console.log(entry);
  console.log(`page ${page} of ${pages.length}; parsed ${parsed} of ${chain(...entries).length} lines`);
}

try {
  main();
} catch (error) {
  console.error(`pager: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
