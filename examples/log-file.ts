import { stat } from "node:fs/promises";
import { type AsyncRange, file, fromAsync, lines } from "caprange/async";
import { entryTimes, type TimeOf } from "./entry-times.js";

type Lines = AsyncRange<string, "forward" | "bidirectional" | "seekable">;

/** A line that has a time, with the lines after it that have none, such as a stack trace. */
export interface Entry {
  time: number;
  text: string;
}

/** How many lines are looked at to learn about a log. With no time in so many, it is taken to have none. */
const PATIENCE = 1000;
/** Real logs step back a little now and then, so a search aims this much earlier than it needs to. */
const SLACK = 60_000;

/** The first lines, up to any that cannot be read, and the error of that one. */
async function sample(part: AsyncRange<string>): Promise<[lines: string[], error?: Error]> {
  const seen: string[] = [];
  return part
    .take(PATIENCE)
    .each((line) => seen.push(line))
    .then(
      () => [seen],
      (error: Error) => [seen, error],
    );
}

/** A log whose entries are in order of time. Lines before the first time count as older than everything. */
export class LogFile {
  private readonly all: Lines;
  private readonly timeOf: TimeOf;

  private constructor(all: Lines, timeOf: TimeOf) {
    this.all = all;
    this.timeOf = timeOf;
  }

  static async open(path: string): Promise<LogFile> {
    const all = lines(file(path));
    const [start, error] = await sample(all);
    if (error && !start.length) throw error;
    const [end] = start.length < PATIENCE ? [[]] : await sample(all.retro());
    const log = new LogFile(all, entryTimes([...start, ...end.reverse()], (await stat(path)).mtime));
    const times = start.map(log.timeOf).filter((time) => time !== undefined);
    // After an entry, the error is left for the pass to report in its place.
    if (error && !times.length) throw error;
    if (!times.length && start.some((line) => line.trim())) {
      throw new Error(`${path} has no time that can be read in its first lines; --help lists the formats`);
    }
    // Real logs step back a little now and then, so only the trend counts.
    const trend = times.slice(1).reduce((total, time, index) => total + Math.sign(time - times[index]), 0);
    if (trend < -1) throw new Error(`${path} is not in order of time; it must have its oldest entry first`);
    return log;
  }

  private firstTime(part: AsyncRange<string>): Promise<number | undefined> {
    return part.map(this.timeOf).find((time) => time !== undefined);
  }

  /** The times of the first entry and the last. A last line that is cut short is left for the pass to report. */
  span(): Promise<(number | undefined)[]> {
    return Promise.all([this.firstTime(this.all), this.firstTime(this.all.retro()).catch(() => Date.now())]);
  }

  /**
   * Splits `part` before the first entry at `since` or later, give or take lines with no time. Those cannot say on
   * which side they are, so they get alternate answers, and a cut that proves wrong still narrows the search.
   */
  private async cut(part: Lines, since: number, guess: boolean): Promise<[before: Lines[], rest: Lines]> {
    if (((await this.firstTime(part)) ?? Infinity) >= since) return [[], part];
    const [before, rest] = await part.bisect((line) => {
      const time = this.timeOf(line);
      // A guess of `false` would be held against the test if it fell on the first line.
      return time === undefined ? !(guess = !guess) || undefined : time < since;
    });
    if (((await this.firstTime(rest)) ?? Infinity) < since) {
      const [more, later] = await this.cut(rest, since, true);
      return [[before, ...more], later];
    }
    if (((await this.firstTime(before.retro())) ?? -Infinity) < since) return [[before], rest];
    const [earlier, more] = await this.cut(before, since, false);
    return [earlier, more.chain(rest)];
  }

  /** A part that has every entry from `since` on, and some older ones. */
  private async from(since: number): Promise<Lines> {
    if (since === -Infinity) return this.all;
    try {
      const [before, rest] = await this.cut(this.all, since - SLACK, true);
      const times = fromAsync(before)
        .flatMap((piece) => piece)
        .retro()
        .map(this.timeOf)
        .filter((time) => time !== undefined);
      // A stray old time may have sent the search too far.
      if (!(await times.take(PATIENCE).count((time) => time >= since))) return rest;
    } catch {
      // The pass reports a line that cannot be read, after the entries before it.
    }
    return this.all;
  }

  /** The entries, many at a time. An error comes after all those that are before it. */
  private async *batchesOf(part: AsyncRange<string>): AsyncGenerator<Entry[]> {
    const unread = fromAsync(part);
    let entries: Entry[] = [];
    try {
      for (let more = true; more;) {
        const [seen, error] = await sample(unread.refRange());
        for (const line of seen) {
          const [time, open] = [this.timeOf(line), entries.at(-1)];
          if (open && time === undefined) open.text += `\n${line}`;
          else entries.push({ time: time ?? -Infinity, text: line });
        }
        more = seen.length === PATIENCE;
        // The last entry may go on in the next lines.
        const unfinished = more ? entries.splice(-1) : [];
        yield entries;
        if (error) throw error;
        entries = unfinished;
      }
    } finally {
      await unread[Symbol.asyncDispose]();
    }
  }

  async oldestFirst(since: number): Promise<AsyncRange<Entry>> {
    const batches = fromAsync(this.batchesOf(await this.from(since)));
    return batches.flatMap((entries) => entries).filter(({ time }) => time >= since);
  }

  async newestFirst(since: number): Promise<AsyncRange<Entry>> {
    let text: string | undefined;
    const entries = (await this.from(since))
      .retro()
      .chain([undefined])
      .map((line) => {
        if (line !== undefined) text = text === undefined ? line : `${line}\n${text}`;
        const time = line === undefined ? -Infinity : this.timeOf(line);
        if (time === undefined || text === undefined) return undefined;
        const whole = { time, text };
        text = undefined;
        return whole;
      });
    return entries.filter((entry) => entry !== undefined).filter(({ time }) => time >= since);
  }
}
