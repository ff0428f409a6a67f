import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { file, follow } from "caprange/async";
import { afterAll, afterEach, beforeEach, describe, expect, test } from "vitest";
import { sleep, upTo } from "./support.js";

const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "caprange-follow-")));
afterAll(() => fs.rmSync(root, { recursive: true }));
let path: string;
let controller: AbortController;
beforeEach(() => {
  path = join(fs.mkdtempSync(join(root, "case-")), "app.log");
  controller = new AbortController();
});
afterEach(() => controller.abort());

const write = (text: string | Buffer) => fs.writeFileSync(path, text);
const append = (text: string | Buffer, to = path) => fs.appendFileSync(to, text);
const rename = (suffix: string) => fs.renameSync(path, path + suffix);

/** Starts a pass, and gives what takes its next lines. */
function following(options?: Parameters<typeof follow>[1], name = path) {
  const iterator = follow(file(name), options).withSignal(controller.signal)[Symbol.asyncIterator]();
  const ask = () => iterator.next().then(({ value }) => value, String);
  let next = ask();
  return async (count: number) => {
    const taken: string[] = [];
    while (taken.length < count) {
      taken.push(await next);
      next = ask();
    }
    return taken;
  };
}

describe.each(["utf8", "utf16le"] as const)("in %s", (encoding) => {
  const bytes = (text: string) => Buffer.from(text, encoding);

  test.each([undefined, 0, 1, 2, 9000, 20_000, 20_001, Infinity])(
    "last: %s joins on to the new lines",
    async (last) => {
      const old = upTo(20_000).map(String);
      write(bytes(`\ufeff${old.join("\r\n")}\r\nunfin`));
      const take = following({ last });
      append(bytes("ished\r\nnew\r\n"));
      const expected = [...(last ? old.slice(-last) : []), "unfinished", "new"];
      expect(await take(expected.length)).toEqual(expected);
    },
  );

  test("a line comes only once it has ended, wherever the writes are cut", async () => {
    write("");
    const take = following();
    for (const byte of bytes("\ufeffé😀\r\n\nb\r\n")) {
      append(Buffer.of(byte));
      await sleep(2);
    }
    expect(await take(3)).toEqual(["é😀", "", "b"]);
  });
});

test("a CRLF that the start cuts in two is one line end", async () => {
  write("a\r");
  const take = following();
  await sleep(20);
  append("\nb\n");
  expect(await take(1)).toEqual(["b"]);
});

describe("after a rename", () => {
  test("the old file is read to its end, also once a new one is there and empty", async () => {
    write("1\n");
    const take = following({ last: 1 });
    rename(".old");
    write("");
    append("2\n", `${path}.old`);
    expect(await take(2)).toEqual(["1", "2"]);
    await sleep(20);
    append("3\n4", `${path}.old`);
    append("5\n");
    expect(await take(3)).toEqual(["3", "4", "5"]);
  });

  test.each<[string, (round: number) => void]>([
    ["counted", (round) => rename(`.${round + 1}`)],
    ["dated", (round) => rename(`-2026-12-${10 + round}`)],
    [
      "shifted",
      (round) => {
        for (let n = round; n >= 1; n--) fs.renameSync(`${path}.${n}`, `${path}.${n + 1}`);
        rename(".1");
        // Their names do not say which is older, so their times must.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 15);
      },
    ],
  ])("%s files that came and went unseen are read in order, and no others", async (_, rotate) => {
    append("before\n", `${path}.0`);
    write("0\n");
    const take = following({ last: Infinity });
    for (const round of upTo(11)) {
      rotate(round);
      write(`${round + 1}\n`);
    }
    for (const other of [".1.gz", ".bak", "2"]) append("other\n", path + other);
    expect(await take(12)).toEqual(upTo(12).map(String));
    append("end\n");
    expect(await take(1)).toEqual(["end"]);
  });

  test("a file that came and went unseen is read, though no other follows it", async () => {
    write("0\n");
    const take = following();
    rename(".1");
    write("1\n");
    rename(".2");
    expect(await take(1)).toEqual(["1"]);
  });

  test.runIf(process.platform === "linux")(
    "files are kept for a slow reader, though they are deleted, and closed",
    async () => {
      const open = () =>
        fs.readdirSync("/proc/self/fd").filter((fd) => {
          const link = `/proc/self/fd/${fd}`;
          return fs.existsSync(link) && fs.readlinkSync(link).startsWith(path);
        }).length;
      write("a\nb\n");
      const iterator = follow(file(path), { last: 2 })[Symbol.asyncIterator]();
      await iterator.next();
      for (const n of [2, 3, 4]) {
        fs.rmSync(path);
        write(`${n}\n`);
        while (open() < n) await sleep(2);
      }
      for (const value of ["b", "2", "3"]) expect(await iterator.next()).toEqual({ done: false, value });
      expect(open()).toBe(2);
      await iterator.return!();
      expect(open()).toBe(0);
    },
  );
});

describe.each([
  ["shorter", "x\n"],
  ["as long", "same\nx\ny\n"],
  ["longer", "same\nx\ny\nz\n"],
])("after a truncation it starts again, though the file is now %s", (_, text) => {
  const expected = text.trim().split("\n");

  test("while it waits", async () => {
    write("same\na\nb\n");
    const take = following({ last: 1 });
    expect(await take(1)).toEqual(["b"]);
    write(text);
    expect(await take(expected.length)).toEqual(expected);
  });

  test("while it starts", async () => {
    write("same\na\nb\n");
    const take = following();
    write(text);
    expect(await take(expected.length)).toEqual(expected);
  });
});

test("it waits for a file, and for its folder, where nothing can be watched", async () => {
  const later = join(path, "later.log");
  const take = following({}, later);
  await sleep(10);
  fs.mkdirSync(path);
  append("a\n", later);
  expect(await take(1)).toEqual(["a"]);
});

test("it takes the options of lines, and names itself and the file in an error", async () => {
  write(Buffer.from("\xe9\nok\n\xe9\n", "latin1"));
  expect(await following({ last: 1, encoding: "latin1" })(1)).toEqual(["é"]);
  expect(await following({ last: 2 })(2)).toEqual([
    "ok",
    expect.stringContaining(`TypeError: follow: the text at byte 5 of ${path} is not valid UTF-8`),
  ]);
  await expect(follow(file(path), { last: 2, maxLineLength: 1 }).first()).rejects.toThrow(/^follow: .* maxLineLength/);
  await expect(follow(file(root)).first()).rejects.toThrow(`follow: cannot read ${root}: it is a folder`);
});

test.each<[unknown[], RegExp]>([
  [["app.log"], /^follow: expected file\(path\), got "app.log"/],
  [[new Blob([])], /^follow: expected file\(path\)/],
  [[file("a"), 10], /^follow: expected an object of options/],
  [[file("a"), { last: -1 }], /^follow: last must be a whole number/],
  [[file("a"), { lines: 10 }], /^follow: it has no option "lines"/],
])("it refuses %j", (args, message) => expect(() => (follow as any)(...args)).toThrow(message));

test("it is an infinite single pass, and lets the process exit however that stops", () => {
  write("a\n");
  const script = `
    import { file, follow } from "caprange/async";
    const tail = () => follow(file(process.argv[1]), { last: 1 });
    for await (const line of tail()) break;
    await tail().map(() => Promise.reject(new Error())).first().catch(() => {});
    await tail().drop(1).withSignal(AbortSignal.timeout(10)).first().catch(() => {});
    await tail()[Symbol.asyncDispose]();
    console.log(String(tail()));`;
  const child = spawnSync(process.execPath, ["--input-type=module", "-e", script, path], {
    encoding: "utf8",
    timeout: 60_000,
  });
  expect(child).toMatchObject({ status: 0, stdout: "AsyncRange<infinite>\n", stderr: "" });
});

test("it loses and repeats none of 100,000 lines that another process writes and rotates", async () => {
  const script = `
    const fs = require("node:fs");
    const path = process.argv[1];
    let fd = fs.openSync(path, "a");
    for (let n = 1; n <= 100_000; n++) {
      fs.writeSync(fd, n + "\\n");
      if (n % 4000 === 3990) fs.renameSync(path, path + "." + n);
      if (n % 4000 === 0) fd = (fs.closeSync(fd), fs.openSync(path, "a"));
    }
    fs.writeSync(fd, "end\\n");`;
  const reading = follow(file(path))
    .takeWhile((line) => line !== "end")
    .map(Number)
    .toArray();
  await once(spawn(process.execPath, ["-e", script, path]), "exit");
  const numbers = await reading;
  expect([numbers.length, numbers.findIndex((n, index) => n !== index + 1)]).toEqual([100_000, -1]);
});
