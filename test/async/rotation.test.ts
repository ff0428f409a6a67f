// A pass or a loan gives the lines that were there when it started, or a RangeError.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { file, lines } from "caprange/async";
import { afterAll, beforeEach, describe, expect, test } from "vitest";

const folder = fs.mkdtempSync(join(tmpdir(), "caprange-rotation-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));
const [old, current] = [join(folder, "app.log.1"), join(folder, "app.log")];
const log = () => lines(file(old)).chain(lines(file(current)));

beforeEach(() => {
  fs.writeFileSync(old, "1\n2\n");
  fs.writeFileSync(current, "3\n4\n");
});

const ROTATIONS = {
  renaming() {
    fs.renameSync(current, old);
    fs.writeFileSync(current, "5\n6\n7\n");
  },
  "renaming, with no new file yet": () => fs.renameSync(current, old),
  "copying and truncating"() {
    fs.copyFileSync(current, old);
    fs.writeFileSync(current, "5\n6\n7\n");
  },
  "deleting and creating"() {
    for (const path of [old, current]) fs.rmSync(path);
    fs.writeFileSync(old, "3\n4\n");
    fs.writeFileSync(current, "5\n6\n7\n");
  },
};

/** It must give all of `expected`, or a start of it and then a RangeError. */
async function expectOrRefusal(range: any, expected: string, onLine?: (count: number) => unknown) {
  const seen: string[] = [];
  const error = await range
    .each((line: string) => {
      seen.push(line);
      onLine?.(seen.length);
    })
    .catch((thrown: unknown) => thrown);
  if (error) expect(String(error)).toMatch(/^RangeError: lines: .*app\.log(\.1)? was (replaced|cut short)/);
  expect(seen.join("")).toBe(error ? expected.slice(0, seen.length) : expected);
}

describe.each(Object.entries(ROTATIONS))("after %s", (_, rotate) => {
  test.each<[string, () => unknown, string]>([
    ["a chain", log, "1234"],
    ["a chain from the back", () => log().retro(), "4321"],
    ["one file twice", () => lines(file(current)).chain(lines(file(current))), "3434"],
  ])("%s has no repeat and no gap", (_, make, expected) =>
    expectOrRefusal(make(), expected, (count) => count === 1 && rotate()),
  );

  describe.each<[string, () => any, string]>([
    ["a file", () => lines(file(current)), "4"],
    ["a chain", log, "234"],
    ["a merge", () => lines(file(old)).merge(lines(file(current))), "234"],
    ["a file from the back", () => lines(file(current)).retro(), "3"],
    ["a flatMap", () => lines(new Blob([current])).flatMap((path) => lines(file(path))), "4"],
  ])("a loan of %s", (_, make, rest) => {
    test("leaves its owner the old rest", async () => {
      const owner = make();
      await owner.refRange().first();
      rotate();
      await expectOrRefusal(owner, rest);
      await expectOrRefusal(owner.refRange(), rest);
      if (!owner.toString().includes("seekable")) return;
      const halves = await owner.bisect(() => true).catch((error: unknown) => error);
      if (Array.isArray(halves)) await expectOrRefusal(halves[0], rest);
      else expect(halves).toBeInstanceOf(RangeError);
    });
  });
});

test("a file that appears during a pass is still missing, when the pass reaches it", async () => {
  fs.rmSync(old);
  const seen: string[] = [];
  const reading = log()
    .retro()
    .each((line) => seen.push(line) === 1 && ROTATIONS.renaming());
  await expect(reading).rejects.toMatchObject({ code: "ENOENT" });
  expect(seen).toEqual(["4", "3"]);
});

test("an open file that is truncated and outgrows its old size is not read on", async () => {
  fs.writeFileSync(current, "old\n".repeat(9000));
  const reading = lines(file(current)).each((line) => {
    expect(line).toBe("old");
    if (fs.statSync(current).size === 36_000) fs.writeFileSync(current, "new\n".repeat(9999));
  });
  await expect(reading).rejects.toThrow(new RangeError(`lines: ${current} was replaced while it was being read`));
});

test("the owner of a loan sees a file grow, unless that would shift its place", async () => {
  const [forwards, backwards] = [lines(file(current)), lines(file(current)).retro()];
  for (const owner of [forwards, backwards]) await owner.refRange().first();
  fs.appendFileSync(current, "5\n");
  expect([await forwards.toArray(), await backwards.toArray()]).toEqual([["4", "5"], ["3"]]);
});

test.runIf(process.platform !== "win32")("a chain of 5,000 files needs few descriptors", () => {
  const script = `
    import { file, lines } from "caprange/async";
    let all = lines(file(process.argv[1]));
    for (let i = 1; i < 5000; i++) all = all.chain(lines(file(process.argv[1])));
    console.log(await all.count());`;
  const command = ["-c", 'ulimit -n 64 && exec "$@"', "sh", process.execPath, "--input-type=module", "-e", script, old];
  expect(spawnSync("sh", command, { encoding: "utf8" })).toMatchObject({ stdout: "10000\n", stderr: "" });
});
