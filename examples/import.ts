// Imports NDJSON into SQLite, a batch at a time. Memory stays flat, however large the file is.
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import type { DatabaseSync } from "node:sqlite";
import { pipeline } from "node:stream";
import { parseArgs } from "node:util";
import { createGunzip } from "node:zlib";
import { lines } from "caprange/async";
import { isGzip } from "./bytes.js";
import { checkOnce, explain, positive, runCommand, showProgress } from "./command.js";

const USAGE = "usage: npm run import -- [--table NAME] [--batch N] [--from LINE] FILE DATABASE";
const HELP = `${USAGE}

Imports FILE, which has a JSON object on each line and may be gzipped, into a table of a SQLite
database. Each object is stored as it is written, in the column json, beside its number in the
column line: SELECT json ->> 'name' FROM rows. After Ctrl-C or a bad row, the batches before it
are kept, and the message says how to go on.

  --table NAME   the table, which must be empty unless --from is given; the default is rows
  --batch N      how many rows make a transaction; the default is 10000
  --from LINE    the line to start at`;

type Row = [line: number, json: string];

function checkRow([line, json]: Row): void {
  try {
    JSON.parse(json);
    if (!json.trimStart().startsWith("{")) throw new Error("expected an object");
  } catch (cause) {
    throw new Error(`line ${line} is bad: ${explain(cause)}`, { cause });
  }
}

/** Gives a function that stores a batch, whole or not at all. */
function openTable(database: DatabaseSync, name: string, from: number): (batch: Row[]) => void {
  const table = `"${name.replaceAll('"', '""')}"`;
  database.exec(`CREATE TABLE IF NOT EXISTS ${table} (line INTEGER PRIMARY KEY, json TEXT NOT NULL)`);
  const last = Number(database.prepare(`SELECT max(line) AS last FROM ${table}`).get()?.last);
  if (last >= from) throw new Error(`${table} has rows up to line ${last}; use --from ${last + 1} or --table`);
  const insert = database.prepare(`INSERT INTO ${table} VALUES (?, ?)`);
  return (batch) => {
    // After an error, closing the database rolls this back.
    database.exec("BEGIN");
    for (const row of batch) insert.run(...row);
    database.exec("COMMIT");
  };
}

await runCommand("import", async () => {
  const text = { type: "string" } as const;
  const options = { table: text, batch: text, from: text, help: { type: "boolean", short: "h" } } as const;
  const { values, positionals, tokens } = parseArgs({ tokens: true, allowPositionals: true, options });
  if (values.help) return console.log(HELP);
  checkOnce(tokens);
  if (positionals.length !== 2) throw new Error(USAGE);
  const [path, target] = positionals;
  const size = positive("batch", values.batch ?? "10000");
  const from = positive("from", values.from ?? "1");

  const { size: total } = await stat(path);
  const { DatabaseSync } = await import("node:sqlite");
  const database = new DatabaseSync(target);
  const store = openTable(database, values.table ?? "rows", from);
  const interrupt = new AbortController();
  // Ctrl-C may come twice: from the terminal, and passed on by npm.
  process.on("SIGINT", () => interrupt.abort(new Error("interrupted")));

  const input = createReadStream(path);
  // An error of either stream reaches the reader of the last.
  const bytes = isGzip(path) ? pipeline(input, createGunzip(), () => {}) : input;
  let [stored, next] = [0, from];
  try {
    await lines(bytes)
      .enumerate(1)
      .drop(from - 1)
      .filter(([, json]) => json.trim())
      .tee(checkRow)
      .chunks(size)
      .withSignal(interrupt.signal)
      .each((batch) => {
        store(batch);
        [stored, next] = [stored + batch.length, batch[batch.length - 1][0] + 1];
        showProgress(`${total ? `${Math.floor((100 * input.bytesRead) / total)}%, ` : ""}${stored} rows`);
      });
    showProgress("");
    console.log(`imported ${stored} rows into ${target}`);
  } catch (cause) {
    if (interrupt.signal.aborted) process.exitCode = 130;
    throw new Error(`${path}: ${explain(cause)}\n${stored} rows were imported; --from ${next} goes on from there`, {
      cause,
    });
  } finally {
    database.close();
  }
});
