import { deepEqual, equal, match, ok } from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { after, before, describe, test } from "node:test";
import { BROWSER, leave, result, run, shown, start, textOf, visit, write } from "./playground.js";

const { exports } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
const finished = (output) => ({ status: "Finished", output });

describe("running", () => {
  let page;
  before(async () => (page = await visit()));
  after(() => leave(page));

  for (const path of Object.keys(exports).filter((path) => !["./parallel", "./package.json"].includes(path))) {
    const name = `caprange${path.slice(1)}`;
    test(`imports all of ${name}, with its types`, async () => {
      const code = `import * as all from "${name}";\nconsole.log(Object.keys(all).join(), all.missing);`;
      deepEqual(await run(page, code), finished(`${Object.keys(await import(name))} undefined\n`));
      await shown(page, ".cm-lintRange-error", "missing");
    });
  }

  test("prints as Node does, and as text", async () => {
    const code = `const { retro } = await import("caprange");
      console.log("<b>%s</b>", "bold", new Map([[1n, { a: [] }]]));
      console.error(retro("ab"));`;
    const { output } = await run(page, code);
    equal(output, "<b>bold</b> Map(1) { 1n => { a: [] } }\nRange<forward | bidirectional> ['b', 'a']\n");
  });

  const LOG = 'const { lines } = await import("caprange/async");\nconst log = new Blob(["a\\n".repeat(1e5)]);\n';
  const AFTER = "const after = (ms) => new Promise((resolve) => (AbortSignal.timeout(ms).onabort = resolve));\n";

  for (const [name, code, output] of [
    ["a timer", 'setTimeout(console.log, 300, "late");', "late\n"],
    ["an async method", `${AFTER}new (class { async go() { await after(300); console.log(1); } })().go();`, "1\n"],
    ["an async arrow", `${AFTER}void (async () => console.log(typeof (await after(300))))();`, "object\n"],
    ["a pipeline that nothing awaits", `${LOG}lines(log).count().then(console.log);`, "100000\n"],
    [
      "a stream",
      "const all = new Response(new Blob([new Uint8Array(3e7)]).stream().pipeThrough(new CompressionStream('gzip')));\nall.blob().then(() => console.log(1));",
      "1\n",
    ],
    [
      "no timer that was cleared",
      "clearInterval(setInterval(() => {}, 10)); clearTimeout(setTimeout(() => {}, 1e5)); 1;",
      "1\n",
    ],
    ["no async function that has thrown", "(async () => { throw 1; })().catch(console.log);", "1\n"],
    ["no generator that rests", "async function* g() { for (;;) yield 1; }\n(await g().next()).value;", "1\n"],
    ["no loser of a race", "await Promise.race([1, new Promise(() => {})]);", "1\n"],
  ]) {
    test(`waits for ${name}`, async () => deepEqual(await run(page, code), finished(output)));
  }

  for (const [name, code] of [
    ["reads for ever", "async function main() { for (;;) await new Blob(['a']).text(); }\nmain();"],
    ["waits for ever", "async function main() { await new Promise(() => {}); }\nmain();"],
  ]) {
    test(`never says that an async main has finished which ${name}`, async () => {
      await start(page, code);
      equal(await textOf(page, "#status"), "Running…");
      match((await result(page)).status, /^Stopped after 5 seconds/);
    });
  }

  test("runs again when an event wakes a program", async () => {
    await start(page, 'AbortSignal.timeout(300).onabort = () => { console.log("woken"); for (;;); };');
    await shown(page, "#output", "woken");
    match((await result(page)).status, /^Stopped after 5 seconds/);
  });

  for (const [code, output] of [
    ['import { from } from "caprange";\nfrom([1, 2]).map(String).toArray()', "[ '1', '2' ]"],
    ["const a = 1, b = [a];\nfunction unused() {}", "[ 1 ]"],
    ['"%s";', "'%s'"],
    ["(async () => 7)();", "Promise { 7 }"],
    ["[][0];", "undefined"],
    ["console.log(1); 2;", "1"],
    ["for (const a of [1]) a;", "Nothing was printed."],
  ]) {
    test(`shows the last value only if nothing is printed: ${output}`, async () => {
      deepEqual(await run(page, code), finished(`${output}\n`));
    });
  }

  test("leaves spreads, patterns and arrays their meaning", async () => {
    const code = `let a, b, c;
      [a, ...b] = [...new Set([1, 2]), ...[3, , 5]];
      for ({ x: [...c] } of [{ x: "hi" }]);
      const shared = new Array(1e6), rows = [];
      for (let i = 0; i < 100; i++) rows.push(shared);
      class List extends Array {}
      console.log(a, b, c, Math.max(...[1, 2]), rows.length, List.from([1]), Array.from("🙂"));
      console.log(Array.from({ length: 2, 0: 5 }, function (x, i) { return [x, i + this.k]; }, { k: 1 }).join(";"));`;
    const output = "1 [ 2, 3, undefined, 5 ] [ 'h', 'i' ] 2 100 List(1) [ 1 ] [ '🙂' ]\n5,1;,2\n";
    deepEqual(await run(page, code), finished(output));
  });

  for (const [name, code, status, output] of [
    ["a syntax error", "1;\nconst = 2;", "Not run", /^Line 2: /],
    [
      "an import that needs Node",
      'import { task } from "caprange/parallel"; task;',
      "Not run",
      /"caprange\/parallel" cannot be imported here/,
    ],
    [
      "an error, with its line",
      'import { iota } from "caprange";\ntype T = 1;\n\niota(0).front;',
      "Failed",
      /^RangeError: .*empty range \(line 4\)\n$/,
    ],
    [
      "a rejection that nothing awaits",
      'Promise.reject(new Error("on purpose"));',
      "Failed",
      /^Error: on purpose \(line 1\)/,
    ],
    ["a throw in a timer", "setTimeout(() => { throw 7; });", "Failed", /^Uncaught 7/],
  ]) {
    test(`reports ${name}`, async () => {
      const seen = await run(page, code);
      equal(seen.status, status);
      match(seen.output, output);
    });
  }

  test("stops an endless loop, and keeps what it printed", async () => {
    const { status, output } = await run(page, 'console.log("before"); for (;;);');
    match(status, /^Stopped after 5 seconds/);
    equal(output, "before\n");
  });

  test("stops the spread of an endless range, and lives", async () => {
    // On a slow machine, time runs out before memory does.
    const { status } = await run(page, 'import { repeat } from "caprange";\nconsole.log([...repeat(1)]);');
    match(status, /^Stopped/);
    deepEqual(await run(page, "1;"), finished("1\n"));
  });

  for (const code of [
    "[...blocks()];",
    "Array.from(blocks());",
    "blocks().toArray();",
    "const all = []; for (const block of blocks()) all.push(block);",
  ]) {
    test(`stops an array that outgrows the limit: ${code}`, async () => {
      const { status, output } = await run(page, `function* blocks() { for (;;) yield new Uint8Array(1e7); }\n${code}`);
      equal(status, "Stopped: too much memory");
      match(output, /^RangeError: An array grew past 256 MB\. .* \(line 2\)\n$/);
    });
  }

  test("lives when a program fills memory in a way that no limit sees", async () => {
    // The tests give Chromium a small heap, so that this ends its process. Firefox has no such end, and is stopped in time.
    const size = BROWSER === "chromium" ? 1e6 : 1;
    const { status } = await run(page, `for (let list; ; ) list = { list, data: new Array(${size}).fill(0.5) };`);
    match(status, /^Stopped after 5 seconds/);
    deepEqual(await run(page, "1;"), finished("1\n"));
  });

  test("stops when asked", async () => {
    await write(page, 'console.log("waiting"); setInterval(() => {}, 10);');
    await page.click("#run");
    await shown(page, "#output", "waiting");
    await page.click("#stop");
    equal((await result(page)).status, "Stopped");
  });

  for (const code of ["for (;;) console.log();", 'console.log("x".repeat(1e7));', 'console.log("\\n".repeat(1e6));']) {
    test(`bounds the output of ${code}`, async () => {
      const { status, output } = await run(page, code);
      match(status, /^Stopped: the output is limited/);
      ok(output.length >= 1000 && output.length <= 101_000 && output.split("\n").length <= 1001);
    });
  }

  test("gives a program no network", async (t) => {
    let requests = 0;
    const server = createServer((_, response) => response.end(String(++requests))).listen(0, "127.0.0.1");
    t.after(() => server.close());
    await once(server, "listening");
    const { status } = await run(
      page,
      `await fetch("http://127.0.0.1:${server.address().port}/", { mode: "no-cors" });`,
    );
    deepEqual([status, requests], ["Failed", 0]);
  });
});
