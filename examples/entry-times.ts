import { stampOf } from "./timestamps.js";

/** Gives the time of a line that starts an entry. */
export type TimeOf = (line: string) => number | undefined;

const DAY = 86_400_000;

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
  return (line) => {
    const stamp = stampOf(line, modified);
    return stamp && trusted.has(stamp.doubtful) ? stamp.time : undefined;
  };
}
