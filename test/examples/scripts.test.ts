// The tour and the pager share a file because the examples are compiled once, into one folder.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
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
    ["UTF-16LE", Buffer.from("\ufeffé\nb\n", "utf16le")],
    ["UTF-16BE", Buffer.from("\ufeffé\nb\n", "utf16le").swap16()],
  ])("reads %s", (_, content) => {
    expect(readLines(file("variant.log", content))).toEqual(["é", "b"]);
  });

  test("does not guess an encoding", () => {
    expect(() => readLines(file("latin.log", Buffer.from("é\n", "latin1")))).toThrow(/not valid UTF-8/);
    expect(() => readLines(file("wide.log", Buffer.from("a\n", "utf16le")))).toThrow(/NUL bytes/);
  });
});
