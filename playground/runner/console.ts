import { format, inspect } from "node-inspect-extracted";
import { type Level, MOST_CHARACTERS, MOST_LINES, type Report } from "./protocol.js";

/**
 * Makes `console` report text, written as Node writes it. The limit is kept here, before a flood can reach the page.
 * The result prints a program's last value, unless the program has printed something itself.
 */
export function captureConsole(report: (report: Report) => void): (describe: () => string) => void {
  let lines = MOST_LINES;
  let characters = MOST_CHARACTERS;
  let flooded = false;

  const printer =
    (level: Level) =>
    (...values: unknown[]): void => {
      if (flooded) return;
      const whole = format(...values);
      const kept = whole.slice(0, characters).split("\n", lines);
      const text = kept.join("\n");
      if (kept.length) report({ kind: "line", level, text });
      lines -= kept.length;
      characters -= text.length;
      flooded = !kept.length || text.length < whole.length;
      if (flooded) report({ kind: "flooded" });
    };
  const [log, warn, error] = [printer("log"), printer("warn"), printer("error")];
  const timers = new Map<string, number>();
  const counts = new Map<string, number>();

  Object.assign(console, { log, warn, error, info: log, debug: log, table: log, trace: log, group: log });
  console.dir = (value: unknown, options?: object) => log(inspect(value, options));
  console.assert = (condition: unknown, ...values: unknown[]) => {
    if (!condition) error("Assertion failed", ...values);
  };
  console.count = (label = "default") => {
    counts.set(label, (counts.get(label) ?? 0) + 1);
    log(`${label}: ${counts.get(label)}`);
  };
  console.time = (label = "default") => void timers.set(label, performance.now());
  console.timeEnd = console.timeLog = (label = "default") => {
    const start = timers.get(label);
    if (start === undefined) warn(`No timer is named "${label}"`);
    else log(`${label}: ${(performance.now() - start).toFixed(1)} ms`);
  };

  return (describe) => {
    if (lines === MOST_LINES) printer("value")(describe());
  };
}
