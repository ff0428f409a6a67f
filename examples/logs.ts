// Merges log files by time. A question about recent entries reads only a few blocks, however large the files are.
import { once } from "node:events";
import { parseArgs } from "node:util";
import { checkOnce, positive, runCommand } from "./command.js";
import { type Entry, LogFile } from "./log-file.js";
import { parseTime } from "./timestamps.js";

const USAGE = "usage: npm run logs -- [--since TIME] [--grep TEXT] [--newest N] FILE...";
const HELP = `${USAGE}

Merges the entries of log files by time, oldest first. Each file must be in order of time,
give or take a minute. A line with no time, as in a stack trace, stays with the entry above it.
So does a line such as "Expires: 2020-01-01 00:00", unless the file's first or last 1,000 lines
show entries of that form. A line that starts with a date and a time is always an entry.

  --since TIME   only entries from this time on, such as 2026-12-01 or 2026-12-01T09:30Z
  --grep TEXT    only entries that contain this text
  --newest N     only the newest N entries, newest first

It reads these times, with an offset or a common name such as EST or CET. Any other time is local,
also one in CST or IST, which each name several zones.

  2026-12-01T09:30:00.123Z    2026-12-01 09:30:00,123    2026/12/01 09:30:00
  Dec  1 09:30:00             [01/Dec/2026:09:30:00 +0100]
  1796117400.123              a time, timestamp or ts field of JSON or logfmt`;

/** Shows on a terminal how far a long pass has come through the time that the logs cover. */
async function progress(logs: LogFile[], since: number, backwards: boolean) {
  const shown = process.stderr.isTTY;
  const times = shown ? (await Promise.all(logs.map((log) => log.span()))).flat().filter((t) => t !== undefined) : [];
  const [first, last] = [Math.max(since, Math.min(...times)), Math.max(...times)];
  let count = 0;
  let drawn = false;
  let due = Date.now() + 200;
  return {
    passed(entry: Entry): Entry {
      if (!shown || ++count % 1024 || Date.now() < due) return entry;
      const part = Math.min(1, Math.max(0, (entry.time - first) / (last - first) || 0));
      process.stderr.write(`\r${Math.floor(100 * (backwards ? 1 - part : part))}%, ${count} entries\x1b[K`);
      [drawn, due] = [true, Date.now() + 100];
      return entry;
    },
    clear(): void {
      if (drawn) process.stderr.write("\r\x1b[K");
      drawn = false;
    },
  };
}

await runCommand("logs", async () => {
  const {
    values,
    positionals: paths,
    tokens,
  } = parseArgs({
    tokens: true,
    allowPositionals: true,
    options: {
      since: { type: "string" },
      grep: { type: "string", default: "" },
      newest: { type: "string" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return console.log(HELP);
  checkOnce(tokens);
  if (paths.length === 0) throw new Error(USAGE);
  const since = values.since === undefined ? -Infinity : parseTime(values.since);
  const limit = values.newest === undefined ? Infinity : positive("newest", values.newest);
  const backwards = limit < Infinity;

  const logs = await Promise.all(paths.map(LogFile.open));
  const meter = await progress(logs, since, backwards);
  // Reversing the files too makes this exactly the reverse of the other order, ties included.
  const [first, ...others] = await Promise.all(
    backwards ? logs.map((log) => log.newestFirst(since)).reverse() : logs.map((log) => log.oldestFirst(since)),
  );
  const entries = first
    .merge(...others, (a, b) => (a.time === b.time ? 0 : backwards ? b.time - a.time : a.time - b.time))
    .map(meter.passed)
    .filter(({ text }) => text.includes(values.grep))
    .take(limit);

  // What is found between two reads goes out in one write.
  let output = "";
  const flush = (): void => {
    meter.clear();
    if (output) process.stdout.write(output);
    output = "";
  };
  try {
    await entries.each(({ text }) => {
      if (!output) setImmediate(flush);
      output += `${text}\n`;
      return process.stdout.writableNeedDrain && once(process.stdout, "drain");
    });
  } finally {
    flush();
  }
});
