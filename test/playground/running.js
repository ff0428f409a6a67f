import { deepEqual, equal, match, ok } from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { after, before, describe, test } from "node:test";
import { result, run, visit, write } from "./playground.js";

const { exports } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
const finished = (output) => ({ status: "Finished", output });

describe("running", () => {
  let page;
  before(async () => (page = await visit()));
  after(() => page.context().close());

  for (const path of Object.keys(exports).filter((path) => !["./parallel", "./package.json"].includes(path))) {
    const name = `caprange${path.slice(1)}`;
    test(`imports all of ${name}, with its types`, async () => {
      const code = `import * as all from "${name}";\nconsole.log(Object.keys(all).join(), all.missing);`;
      deepEqual(await run(page, code), finished(`${Object.keys(await import(name))} undefined\n`));
      await page.locator(".cm-lintRange-error", { hasText: "missing" }).waitFor();
    });
  }

  test("prints as Node does, and as text", async () => {
    const code = `const { retro } = await import("caprange");
      console.log("<b>%s</b>", "bold", new Map([[1n, { a: [] }]]));
      console.error(retro("ab"));`;
    const { output } = await run(page, code);
    equal(output, "<b>bold</b> Map(1) { 1n => { a: [] } }\nRange<forward | bidirectional> ['b', 'a']\n");
  });

  test("waits for timers", async () => {
    deepEqual(await run(page, 'setTimeout(console.log, 300, "late");'), finished("late\n"));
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
    ["a rejection that nothing awaits", 'Promise.reject(new Error("no"));', "Failed", /^Error: no \(line 1\)/],
    ["a throw in a timer", "setTimeout(() => { throw 7; });", "Failed", /^Uncaught 7/],
  ]) {
    test(`reports ${name}`, async () => {
      const seen = await run(page, code);
      equal(seen.status, status);
      match(seen.output, output);
    });
  }

  test("stops an endless loop, and keeps what it printed", async () => {
    deepEqual(await run(page, 'console.log("before"); for (;;);'), {
      status: "Stopped after 5 seconds",
      output: "before\n",
    });
  });

  test("stops when asked", async () => {
    await write(page, 'console.log("waiting"); setInterval(() => {}, 10);');
    await page.click("#run");
    await page.locator("#output", { hasText: "waiting" }).waitFor();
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
