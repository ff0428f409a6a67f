// The SQLite example. It needs Node 24, so it runs apart from `npm test`:  npm run test:import
import { deepEqual, equal, match } from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createWriteStream, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { after, before, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

const inRoot = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));
const IMPORT = ["--no-warnings", inRoot(".cache/examples/import.js")];
const cwd = mkdtempSync(join(tmpdir(), "caprange-import-"));
before(() => execFileSync(process.execPath, [inRoot("scripts/example.js"), "import", "--help"]));
after(() => rmSync(cwd, { recursive: true }));

const ndjson = (count) => Array.from({ length: count }, (_, n) => `{"n":${n + 1}}\n`).join("");
const write = (name, content) => writeFileSync(join(cwd, name), content);
const run = (...args) => spawnSync(process.execPath, [...IMPORT, ...args], { cwd, encoding: "utf8", timeout: 60_000 });

function query(name, sql) {
  const database = new DatabaseSync(join(cwd, name), { timeout: 30_000 });
  try {
    return Object.values(database.prepare(sql).get());
  } finally {
    database.close();
  }
}

/** How many rows there are, and how many of them are those of `ndjson` in their place. */
const stored = (name) => query(name, "SELECT count(*), total(json ->> 'n' = line) FROM rows");

test("it imports a gzipped file, and not twice", () => {
  write("a.gz", gzipSync(ndjson(25_000)));
  equal(run("a.gz", "a.db").stdout, "imported 25000 rows into a.db\n");
  match(run("a.gz", "a.db").stderr, /"rows" has rows up to line 25000/);
  deepEqual(stored("a.db"), [25_000, 25_000]);
});

test("it keeps each row's text, and skips blank lines", () => {
  const row = `{"id":12345678901234567890,"name":"O'Hé"}`;
  write("b.ndjson", `\ufeff\r\n${row}\r\n\r\n`);
  equal(run("--table", 'my "rows"', "b.ndjson", "b.db").status, 0);
  deepEqual(query("b.db", 'SELECT * FROM "my ""rows"""'), [2, row]);
});

for (const [index, bad] of ['{"n":', "[25]"].entries()) {
  test(`it names the line of ${bad}, and goes on once that is mended`, () => {
    write("c.gz", gzipSync(ndjson(50).replace('{"n":25}', bad)));
    const { status, stderr } = run("--batch", "10", "c.gz", `c${index}.db`);
    equal(status, 1);
    match(stderr, /^import: c\.gz: line 25 is bad: .*\n20 rows were imported; --from 21 /);
    write("c.gz", gzipSync(ndjson(50)));
    equal(run("--from", "21", "c.gz", `c${index}.db`).status, 0);
    deepEqual(stored(`c${index}.db`), [50, 50]);
  });
}

test("a file that is cut short or missing is an error", () => {
  write("d.gz", gzipSync(ndjson(5000)).subarray(0, -100));
  match(run("d.gz", "d.db").stderr, /^import: d\.gz: unexpected end of file/);
  match(run("missing.gz", "d.db").stderr, /^import: ENOENT.*missing\.gz/);
});

test("Ctrl-C keeps the whole batches, and says where to go on", async () => {
  // A named pipe holds the import halfway for as long as the test needs.
  execFileSync("mkfifo", ["e.pipe"], { cwd });
  write("empty", "");
  run("empty", "e.db");
  const child = spawn(process.execPath, [...IMPORT, "--batch", "10", "e.pipe", "e.db"], { cwd, timeout: 60_000 });
  const pipe = createWriteStream(join(cwd, "e.pipe"));
  pipe.write(ndjson(25));
  while (stored("e.db")[0] < 20 && child.exitCode === null) await sleep(20);
  const closed = once(child, "close");
  child.kill("SIGINT");
  const [message] = await once(child.stderr, "data");
  pipe.end();
  match(String(message), /interrupted\n20 rows were imported; --from 21 /);
  deepEqual(await closed, [130, null]);
  deepEqual(stored("e.db"), [20, 20]);
});
