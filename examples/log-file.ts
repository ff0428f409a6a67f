import { stat } from "node:fs/promises";
import { type AsyncRange, file, follow, lines } from "caprange/async";
import { endsInLine, gunzip, isGzip } from "./bytes.js";
import { entryTimes, withYears } from "./entry-times.js";

/** A line that has a time, with the lines after it that have none, such as a stack trace. */
export interface Entry {
  time: number;
  text: string;
}

export type Entries = AsyncRange<Entry, "bidirectional" | "seekable">;

/** The time of a line that has none. Those before the first entry count as older than everything. */
export const NO_TIME = -Infinity;
/** How many lines are looked at to learn about a log. With no time in so many, it is taken to have none. */
const PATIENCE = 1000;
/** Real logs step back a little now and then, so a search aims this much wider than it needs to. */
const SLACK = 60_000;
/** logrotate's copytruncate leaves as many NULs before the first line as the log had bytes. */
const OPTIONS = { maxLineLength: 500e6 };

/** A log whose entries are in order of time. With `live`, `later` has each line that comes after `entries`. */
export async function openLog(path: string, live = false) {
  const unpacked = isGzip(path) ? await gunzip(path) : undefined;
  const strict = lines(unpacked ?? file(path), OPTIONS);
  await strict.first();
  // A bad byte would also lose the entry above it, which only the next line ends. So bytes are checked entry by entry.
  let all = lines(unpacked ?? file(path), { ...OPTIONS, fatal: false });
  let checked: Promise<unknown> | undefined;
  const check = (entry: Entry) =>
    entry.text.includes("\ufffd") ? (checked ??= strict.count()).then(() => entry) : entry;

  const [start, end] = [await all.take(PATIENCE).toArray(), await all.retro().take(PATIENCE).toArray()];
  const { mtime } = await stat(path);
  const timeOf = entryTimes(start.length < PATIENCE ? start : [...start, ...end.reverse()], mtime);
  const parse = (line: string, now = mtime) => ({ time: timeOf(line, now) ?? NO_TIME, text: line.replace(/^\0+/, "") });

  const later = live && !unpacked ? follow(file(path), { ...OPTIONS, last: Infinity }) : undefined;
  if (later) {
    // The parts from bisect do not grow with the file. A line that is half written is left for later.
    const unfinished = endsInLine(path) ? await all.last() : undefined;
    [all] = await all.bisect((line) => line !== unfinished);
    await all.zip(later.refRange()).count();
  }

  const grouped = all
    .map((line) => parse(line))
    .chunkBy((_, line) => line.time === NO_TIME)
    .map((group) => group.reduce(({ time, text }, line) => ({ time, text: `${text}\n${line.text}` })));
  const times = start.map((line) => parse(line).time).filter((time) => time !== NO_TIME);
  if (!times.length && start.some((line) => /[^\s\0]/.test(line))) {
    throw new Error(`${path} has no time that can be read in its first lines; --help lists the formats`);
  }
  // Only the trend counts, as single entries may step back.
  const trend = times.slice(1).reduce((total, time, index) => total + Math.sign(time - times[index]), 0);
  if (trend < -1) throw new Error(`${path} is not in order of time; it must have its oldest entry first`);
  return { entries: await withYears(grouped, mtime), check, later: later?.map((line) => parse(line, new Date())) };
}

/** The entries from `since` on and before `until`. It reads a few blocks to find each end. */
export async function between({ entries, check }: Awaited<ReturnType<typeof openLog>>, since: number, until: number) {
  // One stray time can send a search the wrong way, so a cut is kept only if nothing wanted is just outside it.
  if (since > -Infinity) {
    const [before, rest] = await entries.bisect(({ time }) => time < since - SLACK || undefined);
    const outside = before.retro().take(PATIENCE);
    if (await outside.every(({ time }) => time < since)) entries = rest;
  }
  if (until < Infinity) {
    const [before, rest] = await entries.bisect(({ time }) => time < until + SLACK || undefined);
    if (await rest.take(PATIENCE).every(({ time }) => time >= until)) entries = before;
  }
  return entries.filter(({ time }) => time >= since && time < until).map(check);
}
