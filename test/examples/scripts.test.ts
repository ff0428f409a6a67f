// These share a file because the examples are compiled once, into one folder.
import { spawn } from "node:child_process";
import { appendFileSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync, inflateSync } from "node:zlib";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { readLines } from "../../examples/read-lines.js";
import { runExample } from "./run.js";

const folder = mkdtempSync(join(tmpdir(), "caprange-pager-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, content: string | Uint8Array) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

test("the tour prints results and the compiler's verdicts", () => {
  const { status, stdout } = runExample("tour");
  expect(status).toBe(0);
  expect(stdout).toContain("[ 5, 4, 3, 2, 1 ]");
  expect(stdout).toContain('compiles: Range<number, "forward" | ');
  expect(stdout).toContain("error: Property 'opIndex' does not exist");
  expect(stdout).toMatch(/error: Argument of type[^]*back, popBack/);
});

describe("the pager", () => {
  test("shows a page across files, newest first, and parses only that page", () => {
    const [old, recent] = [file("old.log", "INFO a\nb\nWARN c\n"), file("new.log", "d\ne\nERROR f")];
    const { stdout } = runExample("pager", "--size", "2", "--page", "2", old, recent);
    expect(stdout).toBe(`       ${recent}:1  d\nWARN   ${old}:3  WARN c\npage 2 of 3; parsed 2 of 6 lines\n`);
  });

  test.each([
    [[], /^pager: usage/],
    [["--page", "0", "LICENSE"], /^pager: --page must be a whole number from 1 up, got "0"/],
    [["--page", "99", "LICENSE"], /^pager: there is no page 99/],
    [["missing.log"], /^pager: cannot read missing.log/],
  ])("refuses %j", (args, message) => {
    expect(runExample("pager", ...args)).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
  });

  test.each([
    ["a byte-order mark", "\ufeffé\nb\n"],
    ["Windows line ends", "é\r\nb\r\n"],
    ["old Mac line ends", "é\rb"],
    ["gzip", gzipSync("é\nb\n")],
    ["UTF-16LE", Buffer.from("\ufeffé\nb\n", "utf16le")],
    ["UTF-16BE", Buffer.from("\ufeffé\nb\n", "utf16le").swap16()],
  ])("reads %s", async (_, content) => {
    expect(await (await readLines(file("variant.log", content), 1)).toArray()).toEqual(["é", "b"]);
  });

  test("does not guess an encoding", async () => {
    await expect(readLines(file("latin.log", Buffer.from("é\n", "latin1")), 1)).rejects.toThrow(/not valid UTF-8/);
    await expect(readLines(file("wide.log", Buffer.from("a\n", "utf16le")), 1)).rejects.toThrow(/like UTF-16/);
    await expect(readLines(file("binary.log", "abc\0\0\0\n"), 1)).rejects.toThrow(/NUL bytes/);
  });
});

const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
const examples = Object.values<string>(scripts).flatMap((script) => /example\.js (\w+)/.exec(script)?.[1] ?? []);

test.each(examples)("%s answers --help", (name) => {
  expect(runExample(name, "--help")).toEqual({ status: 0, stdout: expect.stringMatching(/^usage: /), stderr: "" });
});

describe("logs", () => {
  const app = ["2026-12-01T10:00:00Z start", "2026-12-01T10:00:03Z ERROR failed\n    at main (app.js:1)"];
  const web = ['::1 - - [01/Dec/2026:11:00:01 +0100] "GET /" 200', '::1 - - [01/Dec/2026:11:00:04 +0100] "GET /x" 500'];

  test.each([
    [[], [app[0], web[0], app[1], web[1]]],
    [
      ["--since", "2026-12-01T10:00:01Z"],
      [web[0], app[1], web[1]],
    ],
    [
      ["--newest", "2"],
      [web[1], app[1]],
    ],
    [
      ["--until", "2026-12-01T10:00:03Z"],
      [app[0], web[0]],
    ],
    [["--newest", "9", "--grep", "app.js", "--since", "2026-11-29"], [app[1]]],
  ])("merges by time with %j", (args, entries) => {
    const files = [
      file("app.log", app.join("\r\n")),
      file("web.log.2.gz", gzipSync(`\ufeff${web.join("\n")}\n`)),
      file("none.log", ""),
    ];
    expect(runExample("logs", ...args, ...files)).toEqual({ status: 0, stdout: `${entries.join("\n")}\n`, stderr: "" });
  });

  test.each([[[]], [["--since", "2026-11-01"]]])(
    "with %j, prints what comes before a character that is cut",
    (args) => {
      const cut = file("cut.log", Buffer.from(`${app.join("\n")}\n2026-12-01T10:00:05Z caf\xc3`, "latin1"));
      const stderr = expect.stringMatching(/^logs: the text at byte \d+ .* is not valid UTF-8/);
      expect(runExample("logs", ...args, cut)).toEqual({ status: 1, stdout: `${app.join("\n")}\n`, stderr });
    },
  );

  test("--follow goes on from the entries that it has shown, through a rotation", async () => {
    runExample("logs", "--help");
    const at = (second: number) => `2026-12-01T10:00:0${second}Z`;
    const busy = file("busy.log", `${at(0)} ERROR a\n${at(1)} ERROR b\n${at(2)} ERROR c\n  at f\n  at ha`);
    const empty = file("empty.log", "");
    const flags = ["--follow", "--newest", "2", "--grep", "ERROR", "--since", "2026-01-01"];
    const child = spawn(process.execPath, [".cache/examples/logs.js", ...flags, busy, empty]);
    onTestFinished(() => void child.kill());
    let [printed, expected] = ["", ""];
    for (const output of [child.stdout, child.stderr]) output.on("data", (text) => (printed += text));
    const next = (text: string) => {
      expected += text;
      return vi.waitFor(() => expect(printed).toBe(expected), { timeout: 30_000 });
    };

    await next(`${at(1)} ERROR b\n${at(2)} ERROR c\n  at f\n`);
    appendFileSync(busy, `lf\n${at(3)} fine\n  at g\n${at(4)} failed\n  ERROR d\n`);
    await next(`  at half\n${at(4)} failed\n  ERROR d\n`);
    renameSync(busy, `${busy}.1`);
    writeFileSync(busy, `${at(5)} ERROR e\n`);
    await next(`${at(5)} ERROR e\n`);
    appendFileSync(empty, `{"time":"${at(6)}","level":"ERROR"}\n`);
    await next(`{"time":"${at(6)}","level":"ERROR"}\n`);
  });

  test.each([
    [[], /^logs: usage/],
    [["--grep", "a", "--grep", "b", "LICENSE"], /^logs: --grep can be given only once/],
    [["--since", "2026-02-30", "LICENSE"], /^logs: --since must be a time/],
    [["--since", "2026-02-02", "--until", "2026-02-01", "LICENSE"], /^logs: --until must be later/],
    [["--follow", "--until", "2026-02-01", "LICENSE"], /^logs: --follow has no end/],
    [["LICENSE"], /^logs: LICENSE has no time that can be read/],
    [["missing.log"], /^logs: cannot read missing.log/],
  ])("refuses %j", (args, message) => {
    expect(runExample("logs", ...args)).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
  });
});

describe("the Mandelbrot example", () => {
  test("writes a picture whose middle is black and whose corner is not, and replaces no file unasked", () => {
    const picture = join(folder, "set.png");
    expect(runExample("mandelbrot", "--width", "40", picture).stdout).toContain("40 by 30");
    const bytes = readFileSync(picture);
    const rows = inflateSync(bytes.subarray(bytes.indexOf("IDAT") + 4));
    const pixel = (x: number, y: number) => rows.readUIntBE(121 * y + 1 + 3 * x, 3);
    expect([rows.length, pixel(26, 15), pixel(0, 0) > 0]).toEqual([121 * 30, 0, true]);
    expect(runExample("mandelbrot", picture)).toMatchObject({ status: 1, stderr: expect.stringContaining("--force") });
  });
});
