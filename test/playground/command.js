import { deepEqual, equal, match } from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, test } from "node:test";
import { fileURLToPath } from "node:url";
import { BROWSER, URL_OF_PAGE } from "./playground.js";

const CLI = fileURLToPath(new URL("../../playground/cli.js", import.meta.url));
const command = (...args) => spawnSync(process.execPath, [CLI, ...args], { encoding: "utf8", timeout: 120_000 });

describe("the command", { skip: BROWSER !== "chromium" && "it does not depend on the browser" }, () => {
  test("answers --help", () => {
    const { status, stdout } = command("--help");
    equal(status, 0);
    match(stdout, /^usage: npm run playground/);
  });

  for (const [args, message] of [
    [["--port", "http"], /^playground: --port must be a whole number/],
    [["--port", new URL(URL_OF_PAGE).port], /^playground: port \d+ is in use/],
    [["--picture", "README.md"], /^playground: --picture must name a .png file/],
    [["--open"], /^playground: Unknown option '--open'/],
  ]) {
    test(`refuses with ${message}`, () => {
      const { status, stderr } = command(...args);
      equal(status, 1);
      match(stderr, message);
    });
  }

  test("serves the page on loopback, and none of the project's files", async (t) => {
    const child = spawn(process.execPath, [CLI, "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
    t.after(() => child.kill());
    const [line] = await once(child.stdout, "data", { signal: AbortSignal.timeout(120_000) });
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(line);
    match(await (await fetch(url)).text(), /<title>caprange playground/);
    equal((await fetch(`${url}package.json`)).status, 404);
  });

  test("takes the picture", (t) => {
    const folder = mkdtempSync(join(tmpdir(), "caprange-playground-"));
    t.after(() => rmSync(folder, { recursive: true }));
    const { status } = command("--picture", join(folder, "page.png"));
    deepEqual([status, readFileSync(join(folder, "page.png")).toString("latin1", 1, 4)], [0, "PNG"]);
  });
});
