import { fromAsync } from "caprange/async";
import type { Entries, Entry } from "./log-file.js";
import { stampOf } from "./timestamps.js";

/** Gives the time of a line that starts an entry. */
export type TimeOf = (line: string, modified: Date) => number | undefined;

const DAY = 86_400_000;
const MONTH = 30 * DAY;

/**
 * Learns from `sample`, some lines of one log in order, how its entries start. A line such as "Expires: 2020-01-01 00:00"
 * or "1234567890,Ada" starts one only in a log where that form of time comes first, or is seen in order with the others.
 */
export function entryTimes(sample: string[], modified: Date): TimeOf {
  const stamps = sample.flatMap((line) => stampOf(line, modified) ?? []);
  const trusted = new Set([undefined, stamps[0]?.doubtful]);
  let previous = -Infinity;
  stamps.forEach(({ time, doubtful }, index) => {
    if (!trusted.has(doubtful)) {
      const next = stamps.slice(index).find((later) => trusted.has(later.doubtful));
      if (time < previous || time > (next?.time ?? modified.getTime() + DAY)) return;
      trusted.add(doubtful);
    }
    previous = time;
  });
  return (line, now) => {
    const stamp = stampOf(line, now);
    // A log that was empty shows its form with its first entry.
    if (stamp && !stamps.length) trusted.add((stamps[0] = stamp).doubtful);
    return stamp && trusted.has(stamp.doubtful) ? stamp.time : undefined;
  };
}

/**
 * A time with no year, as syslog writes it, is taken from the twelve months up to `modified`. A log that is longer then
 * seems to leap back. Such a log is read into memory, and each entry is dated by the one after it.
 */
export async function withYears(entries: Entries, modified: Date): Promise<Entries> {
  const timeBy = ({ time, text }: Entry, limit: number) =>
    time === -Infinity ? time : (stampOf(text.split("\n", 1)[0], new Date(limit))?.time ?? time);
  const first = await entries.find(({ time }) => time > -Infinity);
  if (!first || timeBy(first, 0) === first.time) return entries;
  // Searches that always go one way sample the log, from its middle to each end.
  const seen: Entry[] = [];
  await entries.bisect((entry) => void seen.unshift(entry));
  await entries.bisect((entry) => seen.push(entry) > 0);
  const sample = [first, ...seen.filter(({ time, text }) => time > -Infinity && text !== first.text)];
  if (!sample.slice(1).some(({ time }, index) => sample[index].time - time > MONTH)) return entries;

  let [next, afterGap] = [modified.getTime(), modified.getTime()];
  const dated = entries.retro().map((entry) => {
    const [time, resumed] = [timeBy(entry, next), timeBy(entry, afterGap)];
    // If the log goes on from where it was before a gap, only its clock was wrong for a while, as at a boot.
    const [isGap, goesOn] = [next - time > MONTH, afterGap - resumed < DAY];
    if (isGap) afterGap = next;
    return { time: (next = isGap && goesOn ? resumed : time), text: entry.text };
  });
  return fromAsync((await dated.toArray()).reverse());
}
