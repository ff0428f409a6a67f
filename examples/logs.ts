// Merges log files by time. A question about recent entries reads only a few blocks, however large the files are.
import { once } from "node:events";
import { parseArgs } from "node:util";
import { type AsyncRange, fromAsync } from "caprange/async";
import { checkOnce, positive, runCommand, showProgress } from "./command.js";
import { between, type Entry, NO_TIME, openLog } from "./log-file.js";
import { parseTime } from "./timestamps.js";

const USAGE = "usage: npm run logs -- [--since TIME] [--until TIME] [--grep TEXT] [--newest N] [--follow] FILE...";
const HELP = `${USAGE}

Merges the entries of log files, gzipped or not, by time, oldest first. Each file must be in order of
time, give or take a minute. A line with no time, as in a stack trace, stays with the entry above it.
So does a line such as "Expires: 2020-01-01 00:00", unless the file's first or last 1,000 lines
show entries of that form. A line that starts with a date and a time is always an entry.

  --since TIME   only entries from this time on, such as 2026-12-01 or 2026-12-01T09:30Z
  --until TIME   only entries before this time
  --grep TEXT    only entries that contain this text
  --newest N     only the newest N entries, newest first; with --follow, oldest first
  --follow       then new entries as they come, through rotations; it first reads each file through

It reads these times, with an offset or a common name such as EST or CET. Any other time is local,
also one in CST or IST, which each name several zones.

  2026-12-01T09:30:00.123Z    2026-12-01 09:30:00,123    2026/12/01 09:30:00
  Dec  1 09:30:00             [01/Dec/2026:09:30:00 +0100]
  1796117400.123              a time, timestamp or ts field of JSON or logfmt`;

/** What to print of the lines that come after the entry `last`. None waits for its entry to end, which may be never. */
function news(later: AsyncRange<Entry, "infinite">, last: Entry | undefined, isWanted: (entry: Entry) => boolean) {
  let [time, isShown] = [last?.time ?? NO_TIME, last && isWanted(last)];
  let held = last && !isShown ? [last.text] : [];
  const texts = later.flatMap((line) => {
    if (line.time !== NO_TIME) [time, isShown, held] = [line.time, false, []];
    held.push(line.text);
    isShown ||= isWanted({ time, text: line.text });
    return isShown ? held.splice(0) : [];
  });
  // Lines that were written together are printed together, with none of another file between them.
  return texts.chunks(10_000, { within: 20 }).map((batch) => batch.join("\n"));
}

let output = "";

function flush(): void {
  showProgress("");
  process.stdout.write(output);
  output = "";
}

/** What is found between two reads goes out in one write. */
function print(text: string) {
  if (!output) setImmediate(flush);
  output += `${text}\n`;
  return process.stdout.writableNeedDrain && once(process.stdout, "drain");
}

await runCommand("logs", async () => {
  const [text, flag] = [{ type: "string" }, { type: "boolean" }] as const;
  const options = { since: text, until: text, grep: text, newest: text, follow: flag, help: { ...flag, short: "h" } };
  const { values, positionals: paths, tokens } = parseArgs({ tokens: true, allowPositionals: true, options });
  if (values.help) return console.log(HELP);
  checkOnce(tokens);
  if (paths.length === 0) throw new Error(USAGE);
  const since = values.since === undefined ? -Infinity : parseTime("since", values.since);
  const until = values.until === undefined ? Infinity : parseTime("until", values.until);
  const newest = values.newest === undefined ? 0 : positive("newest", values.newest);
  if (until <= since) throw new Error("--until must be later than --since");
  if (values.follow && values.until) throw new Error("--follow has no end, so it cannot go with --until");
  const isWanted = ({ time, text }: Entry) => time >= since && text.includes(values.grep ?? "");

  const logs = await Promise.all(paths.map((path) => openLog(path, values.follow)));
  const live = [];
  for (const { entries, later } of logs) if (later) live.push(news(later, await entries.last(), isWanted));
  const [first, ...others] = await Promise.all(logs.map((log) => between(log, since, until)));
  let count = 0;
  const found = first
    .merge(...others, (a, b) => (a.time === b.time ? 0 : a.time - b.time))
    .filter((entry) => {
      if (++count % 1024 === 0) showProgress(`${count} entries, at ${new Date(entry.time).toLocaleString()}`);
      return isWanted(entry);
    })
    .map(({ text }) => text);
  const latest = found.retro().take(newest);
  const history = !newest ? found : values.follow ? fromAsync(await latest.toArray()).retro() : latest;
  await fromAsync(history).each(print).finally(flush);
  if (live.length) for await (const text of live[0].interleave(...live.slice(1))) await print(text);
});
