// A year's calendar, laid out in columns from ranges alone: no loop, and no grid to fill in.
import { realpathSync } from "node:fs";
import { pathToFileURL } from "node:url";
import {
  chain,
  chunkBy,
  chunks,
  type ForwardRange,
  joiner,
  map,
  only,
  padRight,
  sequence,
  takeWhile,
  text,
  transposed,
} from "caprange";

const HELP = `usage: npm run calendar -- [YEAR]

Prints the calendar of a year from 1 to 9999. The default is this year.`;

const WEEKDAYS = "Mo Tu We Th Fr Sa Su";
const WIDTH = WEEKDAYS.length;
/** A title, the weekdays and at most six weeks. Months side by side must be of one height. */
const HEIGHT = 8;

const monthName = new Intl.DateTimeFormat("en", { month: "long", timeZone: "UTC" });

/** 0 for Monday. */
const weekday = (date: Date) => (date.getUTCDay() + 6) % 7;

const centred = (title: string, width: number) => title.padStart((width + title.length) >> 1).padEnd(width);

function datesOf(year: number): ForwardRange<Date> {
  // Date.UTC would read the years up to 99 as 1900 to 1999.
  const days = sequence((day) => new Date(new Date(0).setUTCFullYear(year, 0, day + 1)));
  return takeWhile(days, (date) => date.getUTCFullYear() === year);
}

function weekLine(week: ForwardRange<Date>): string {
  const days = map(week, (date) => String(date.getUTCDate()).padStart(2));
  // Reading `front` and then the whole week is safe, because a forward range is a value.
  return ("   ".repeat(weekday(week.front)) + text(days, " ")).padEnd(WIDTH);
}

function monthLines(month: ForwardRange<Date>): ForwardRange<string> {
  const weeks = chunkBy(month, (_, next) => weekday(next) !== 0);
  const heading = only(centred(monthName.format(month.front), WIDTH), WEEKDAYS);
  return padRight(chain(heading, map(weeks, weekLine)), " ".repeat(WIDTH), HEIGHT);
}

/** The calendar of `year`, with `columns` months side by side. */
export function calendar(year: number, columns = 3): string {
  const months = chunkBy(datesOf(year), (previous, next) => previous.getUTCMonth() === next.getUTCMonth());
  // Each month is a column of lines, so transposing a row of months gives the lines that run across it.
  const rows = map(chunks(map(months, monthLines), columns), (row) =>
    map(transposed(row), (line) => text(line, "   ")),
  );
  const lines = chain(only(centred(String(year), columns * (WIDTH + 3) - 3), ""), joiner(rows, [""]));
  return text(
    map(lines, (line) => line.trimEnd()),
    "\n",
  ).trimEnd();
}

/** The year that the command line asks for, or `undefined` if it is not one year from 1 to 9999. */
export function yearFrom(args: readonly string[]): number | undefined {
  if (args.length === 0) return new Date().getFullYear();
  return args.length === 1 && /^[1-9]\d{0,3}$/.test(args[0]) ? Number(args[0]) : undefined;
}

const [, script, ...args] = process.argv;
if (script && import.meta.url === pathToFileURL(realpathSync(script)).href) {
  const year = yearFrom(args);
  if (args.includes("--help") || args.includes("-h")) console.log(HELP);
  else if (year === undefined) {
    console.error(`calendar: expected one year from 1 to 9999, got "${args.join(" ")}"`);
    process.exitCode = 2;
  } else console.log(calendar(year));
}
