import assert from "node:assert/strict";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { file, fromAsync, lines, type LinesOptions } from "caprange/async";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { delayer, outcome, upTo } from "./support.js";

const folder = fs.mkdtempSync(join(tmpdir(), "caprange-lines-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

function write(name: string, content: string) {
  fs.writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const ENCODERS = {
  "utf-8": (text: string) => Buffer.from(text),
  "utf-16le": (text: string) => Buffer.from(text, "utf16le"),
  "utf-16be": (text: string) => Buffer.from(text, "utf16le").swap16(),
};

function* cut<T extends string | Buffer>(whole: T, sizes: number[]) {
  for (let at = 0, i = 0; at < whole.length; i++) yield whole.slice(at, (at += sizes[i % sizes.length])) as T;
}

/** Bytes that count how they are read. */
function counted(bytes: Buffer) {
  const source = {
    reads: 0,
    total: 0,
    size: bytes.length,
    read(offset: number, length: number) {
      source.reads++;
      source.total += length;
      return bytes.subarray(offset, offset + length);
    },
  };
  return source;
}

/** What comes out from the front, from the back (put in order again), and from a stream of single bytes. */
async function everyWay(content: string | number[] | Buffer, options?: LinesOptions) {
  const bytes = Buffer.from(content as string);
  const range = lines(counted(bytes), options);
  const back = await outcome(range.retro());
  back.seen.reverse();
  return [await outcome(range), back, await outcome(lines(cut(bytes, [1]), options))];
}

async function expectLines(content: string | number[] | Buffer, seen: string[], options?: LinesOptions) {
  expect(await everyWay(content, options)).toEqual([{ seen }, { seen }, { seen }]);
}

test.each([
  ["a\u2028b\n", ["a\u2028b"]],
  ["\n\n", ["", ""]],
  ["", []],
  ["a", ["a"]],
  ["\ufeff", []],
  ["\ufeff\ufeffa\n\ufeffb", ["\ufeffa", "\ufeffb"]],
  ["a\r\r\nb\n\r", ["a", "", "b", ""]],
  ["a\v\f\x85b", ["a\v\f\x85b"]],
  ["a\0b\n\0\0\0\0c\n", ["a\0b", "\0\0\0\0c"]],
])("%j", (text, expected) => expectLines(text, expected));

test("the lines are the same from either end and from a stream, however the text is saved and cut", () => {
  // The long pieces put what follows them across the ends of blocks.
  const padding = fc.integer({ min: 0, max: 24 }).map((n) => "x".repeat((n % 2 ? 4084 : 2036) + (n >> 1)));
  const piece = fc.oneof(
    fc.constantFrom("\n", "\r", "\r\n", "a", "é", "😀", "\u0a0d", "\u0d0a", "\ufeff"),
    fc.constantFrom("\r\n", "😀"),
    padding,
  );
  const encoding = fc.constantFrom(...(Object.keys(ENCODERS) as (keyof typeof ENCODERS)[]));
  const sizes = fc
    .array(fc.nat(5), { maxLength: 6 })
    .chain((small) => fc.integer({ min: 500, max: 5000 }).map((large) => [...small, large]));
  return fc.assert(
    fc.asyncProperty(
      fc.array(piece, { maxLength: 14, size: "max" }),
      encoding,
      fc.boolean(),
      sizes,
      async (pieces, label, marked, steps) => {
        const text = pieces.join("").replace(/^\ufeff+/, "");
        const expected = text.split(/\r\n|\r|\n/);
        if (expected.at(-1) === "") expected.pop();
        const saved = marked ? `\ufeff${text}` : text;
        const bytes = ENCODERS[label](saved);
        const options = { encoding: marked ? "latin1" : label };
        const later = delayer(steps.map((step) => step % 6));
        const read = (at: number, length: number) => later(bytes.subarray(at, at + Math.min(length, steps.at(-1)!)));
        const range = lines({ size: bytes.length, read }, options);
        assert.deepEqual(await range.toArray(), expected);
        assert.deepEqual((await range.retro().toArray()).reverse(), expected);
        assert.deepEqual(await lines(fromAsync(cut(bytes, steps)).map(later), options).toArray(), expected);
        assert.deepEqual(await lines(cut(saved, steps)).toArray(), expected);
        // Whatever a test answers, the cut is between two lines.
        let turn = 0;
        const [before, rest] = await range.bisect(() => steps[turn++ % steps.length] % 2 > 0 || undefined);
        assert.deepEqual([...(await before.retro().toArray()).reverse(), ...(await rest.toArray())], expected);
      },
    ),
    { numRuns: fc.readConfigureGlobal().numRuns! * 2 },
  );
});

test.each(Object.entries(ENCODERS))(
  "a CRLF or a wide character is whole across any end of a block, in %s",
  async (_, encode) => {
    const unit = encode("x").length;
    for (const pad of upTo(12).map((shift) => "x".repeat(4096 / unit - shift))) {
      for (const expected of [
        [pad, "😀"],
        [`${pad}😀`, "b"],
        ["a", `😀${pad}`],
        ["a", "", pad],
      ]) {
        const range = lines(counted(encode(`\ufeff${expected.join("\r\n")}\r\n`)));
        expect([await range.toArray(), (await range.retro().toArray()).reverse()]).toEqual([expected, expected]);
      }
    }
  },
);

describe("encodings", () => {
  test("windows-1252 is itself, under any label", async () => {
    await expectLines([0xff, 0x80, 10, 0xff, 0x9f, 0x81, 0xe9], ["ÿ€", "ÿŸ\x81é"], { encoding: "windows-1252" });
    await expectLines([0x93, 0x94], ["“”"], { encoding: "Latin1" });
  });

  test("Shift_JIS is read from both ends", () =>
    expectLines([0x95, 0x5c, 10, 0x82, 0xa0], ["表", "あ"], { encoding: "sjis" }));

  test("a stateful encoding is read from the front only", async () => {
    const [front, back, stream] = await everyWay('\x1b$B$"\x1b(B\r\na', { encoding: "iso-2022-jp" });
    expect([front, stream]).toEqual([{ seen: ["あ", "a"] }, { seen: ["あ", "a"] }]);
    expect(String(back.error)).toMatch(/iso-2022-jp cannot be read from the back/);
  });

  test.each([
    ["a cut in the last character", Buffer.from("a\nb\nc€").subarray(0, -1), 5, ["a", "b"], []],
    ["a cut in UTF-16", ENCODERS["utf-16le"]("\ufeffa\nb").subarray(0, -1), 6, ["a"], []],
    ["a lone surrogate", ENCODERS["utf-16be"]("\ufeffa\nb\ud83d\nc"), 8, ["a"], ["c"]],
    ["Latin-1", Buffer.from("a\nca\xe9s\nb\n", "latin1"), 4, ["a"], ["b"]],
  ])("%s gives the lines up to it, and then its offset", async (_, bytes, offset, before, after) => {
    const results = await everyWay(bytes);
    expect(results.map(({ seen }) => seen)).toEqual([before, after, before]);
    for (const { error } of results)
      expect(String(error)).toMatch(new RegExp(`at byte ${offset} of .* the encoding option`));
  });

  test("fatal: false replaces them", () =>
    expectLines([0x61, 0xe2, 0x82, 10, 0xff], ["a\ufffd", "\ufffd"], { fatal: false }));

  test.each(["a\n", "hello", "Привет\nмир\n", "2026 ok\r\n2027 ok\r\n"])(
    "%j in UTF-16 with no mark is an error",
    async (text) => {
      for (const label of ["utf-16le", "utf-16be"] as const) {
        for (const { seen, error } of await everyWay(ENCODERS[label](text))) {
          expect([seen, String(error)]).toEqual([[], expect.stringContaining(`encoding option to "${label}"`)]);
        }
      }
    },
  );

  test("one that is stated is not doubted", () =>
    expectLines("temp=21.50\0\n".repeat(3), Array(3).fill("temp=21.50\0"), { encoding: "utf-8" }));

  test("an error does not ask for one that was stated", async () => {
    for (const { error } of await everyWay([0xff], { encoding: "utf-8" }))
      expect(String(error)).toMatch(/not valid UTF-8; change the encoding option/);
  });

  test.each([undefined, { fatal: false }, { encoding: "latin1" }])("gzip is named, with %j", async (options) => {
    for (const { error } of await everyWay(gzipSync("a\n"), options))
      expect(String(error)).toMatch(/is gzip data, not text; pipe its stream through zlib.createGunzip/);
  });

  test.each([
    ["zstd", "28b52ffd0458"],
    ["xz", "fd377a585a00"],
    ["zip", "504b03040a00"],
    ["bzip2", "425a6839314159265359"],
  ])("so is %s", (name, hex) =>
    expect(lines(new Blob([Buffer.from(hex, "hex")])).last()).rejects.toThrow(`is ${name} data`),
  );

  test("UTF-32 is not taken for UTF-16", async () => {
    for (const { error } of await everyWay([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0])) expect(String(error)).toMatch(/UTF-32/);
  });
});

describe("maxLineLength", () => {
  test("allows a line of just that size", () => expectLines("abc\r\nabc", ["abc", "abc"], { maxLineLength: 3 }));

  test.each([4, 20_000])("stops at a line of %i bytes", async (size) => {
    const text = `a\n${"x".repeat(size)}\nb`;
    const options = { maxLineLength: 3 };
    const results = [...(await everyWay(text, options)), await outcome(lines(cut(text, [3]), options))];
    expect(results).toEqual([["a"], ["b"], ["a"], ["a"]].map((seen) => ({ seen, error: expect.any(RangeError) })));
  });

  test("stops a line that never ends", async () => {
    for (const chunk of ["x".repeat(999), Buffer.alloc(999, "x")]) {
      const endless = { [Symbol.iterator]: () => ({ next: () => ({ done: false, value: chunk }) }) };
      await expect(lines(endless, { maxLineLength: 1e5 }).first()).rejects.toThrow(/over the maxLineLength, 100000/);
    }
  });
});

describe("a stream", () => {
  test("gives a line as soon as it ends", async () => {
    const stream = new PassThrough();
    const lent = lines(stream).refRange();
    stream.write("\r");
    expect(await lent.first()).toBe("");
    stream.end("\nb");
    expect(await lent.toArray()).toEqual(["b"]);
  });

  test("may reuse its buffer", async () => {
    const buffer = new Uint8Array(2);
    const chunks = fromAsync(["ab", "c\n", "de"]).map((text) => (buffer.set(Buffer.from(text)), buffer));
    expect(await lines(chunks).toArray()).toEqual(["abc", "de"]);
  });

  test("may be a web stream", async () =>
    expect(await lines(new Blob(["a\nb"]).stream()).toArray()).toEqual(["a", "b"]));

  test.each([[[1]], [["a", Buffer.from("b")]], [[Buffer.from("b"), "a"]]])("of %j is an error", (chunks: any) =>
    expect(lines(chunks).toArray()).rejects.toThrow(/^lines: expected a stream of bytes or of strings/),
  );
});

test("the tail, or a place found by bisect, takes a few blocks of a terabyte", async () => {
  const line = (index: number) => `${String(index).padStart(15, "0")}\n`;
  const huge = {
    reads: 0,
    size: 2 ** 40,
    read(offset: number, length: number) {
      huge.reads++;
      const first = Math.floor(offset / 16);
      const text = upTo(Math.ceil(length / 16) + 1).map((i) => line(first + i));
      return Buffer.from(text.join("")).subarray(offset % 16, (offset % 16) + length);
    },
  };
  const numbers = lines(huge).map(Number);
  expect(await numbers.drop(1).retro().take(2).toArray()).toEqual([2 ** 36 - 1, 2 ** 36 - 2]);
  expect(huge.reads).toBe(3);
  const [before, rest] = await numbers.bisect((n) => n < 5e10);
  expect([await before.last(), await rest.first()]).toEqual([5e10 - 1, 5e10]);
  expect(huge.reads).toBeLessThan(50);
});

describe("a file", () => {
  const many = upTo(9000).join("\n");

  test("is named by a path or a URL, and read afresh in each pass", async () => {
    const path = write("plain.log", "a\n");
    const range = lines(file(path)).chain(lines(file(pathToFileURL(path))));
    expect(await range.toArray()).toEqual(["a", "a"]);
    fs.appendFileSync(path, "b\n");
    expect(await range.last()).toBe("b");
  });

  test("is named by a URL as a string, or as any object with an href", async () => {
    const { href } = pathToFileURL(write("a b#.log", "a\n"));
    expect(
      await lines(file(href))
        .chain(lines(file({ href })))
        .toArray(),
    ).toEqual(["a", "a"]);
    expect(() => file(new URL("data:,a"))).toThrow('file: expected a file: URL, got "data:,a"');
  });

  test("that is missing is not empty, as a blob that is read lazily", async () => {
    const arrayBuffer = () => fs.promises.readFile(join(folder, "missing.log"));
    await expect(lines(Object.assign(new Blob([]), { arrayBuffer })).toArray()).rejects.toMatchObject({
      code: "ENOENT",
    });
  });

  test.each(["utf-8", "utf-16le"] as const)(
    "of several large blocks is the same from both ends, in %s",
    async (label) => {
      const expected = upTo(40_000).map((n) => `${n}é${"x".repeat(n % 9999 ? n % 211 : 5000)}`);
      fs.writeFileSync(join(folder, "large.log"), ENCODERS[label](`\ufeff${expected.join("\r\n")}`));
      const range = lines(file(join(folder, "large.log")));
      assert.deepEqual(await range.toArray(), expected);
      assert.deepEqual((await range.retro().toArray()).reverse(), expected);
      // This reads from the front, and then meets that place from the back.
      assert.deepEqual((await range.drop(30_001).retro().toArray()).reverse(), expected.slice(30_001));
      assert.deepEqual(await range.retro().drop(30_001).retro().toArray(), expected.slice(0, 9999));
    },
  );

  test("that grows is read to the size that it had", async () => {
    const path = write("growing.log", many);
    expect(await lines(file(path)).count((line) => (line === "0" && fs.appendFileSync(path, "9\nmore\n"), true))).toBe(
      9000,
    );
  });

  test("that is missing, a folder or a device is an error that says so", async () => {
    const missing = join(folder, "missing.log");
    await expect(lines(file(missing)).last()).rejects.toMatchObject({
      code: "ENOENT",
      message: expect.stringContaining(`lines: cannot read ${missing}: ENOENT`),
    });
    await expect(lines(file(folder)).bisect(Boolean)).rejects.toThrow(`cannot read ${folder}: it is a folder`);
    await expect(lines(file(folder)).first()).rejects.toMatchObject({ code: "EISDIR" });
    if (process.platform !== "win32")
      await expect(lines(file("/dev/null")).first()).rejects.toThrow(/no size; use a stream/);
  });

  test("that is cut short during a pass is an error, from either end", async () => {
    const path = join(folder, "cut.log");
    for (const range of [lines(file(path)), lines(file(path)).retro()]) {
      write("cut.log", many);
      await expect(range.each(() => fs.truncateSync(path, 5000))).rejects.toThrow(`${path} was cut short`);
    }
  });

  test("that is replaced or cut short after bisect is an error", async () => {
    const path = write("rotated.log", many);
    const [, rest] = await lines(file(path)).bisect((line) => Number(line) < 99);
    fs.truncateSync(path, 5000);
    await expect(rest.first()).rejects.toThrow(/was cut short/);
    fs.renameSync(write("next.log", many), path);
    await expect(rest.first()).rejects.toThrow(/was replaced/);
  });

  test("that is written anew after bisect is an error, and one that only grew is not", async () => {
    const path = write("rewritten.log", "01\n02\n03\n04\n");
    const [, rest] = await lines(file(path)).bisect((line) => line < "03");
    fs.appendFileSync(path, "05\n");
    expect(await rest.toArray()).toEqual(["03", "04"]);
    fs.writeFileSync(path, "05 hello there\n");
    await expect(rest.toArray()).rejects.toThrow(`${path} was replaced after bisect`);
  });

  test.runIf(process.platform === "linux")("is closed however the pass ends", async () => {
    const path = fs.realpathSync(write("closed.log", many));
    const handles = () =>
      fs
        .readdirSync("/proc/self/fd")
        .filter((fd) => fs.existsSync(`/proc/self/fd/${fd}`) && fs.readlinkSync(`/proc/self/fd/${fd}`) === path).length;
    const range = lines(file(path));
    expect(await range.take(1).chain(range.take(1)).map(handles).toArray()).toEqual([1, 1]);
    await range.last();
    await range.bisect(Boolean);
    await expect(range.bisect(() => Promise.reject(new Error("boom")))).rejects.toThrow("boom");
    for await (const line of range.merge(range)) if (line) break;
    await range.refRange().first();
    expect(handles()).toBe(1);
    await range[Symbol.asyncDispose]();
    expect(handles()).toBe(0);
  });
});

test.each<[unknown[], RegExp]>([
  [["app.log"], /use file\(path\)/],
  [[Buffer.from("a")], /or a Blob/],
  [[{}], /^lines: expected/],
  [[{ size: -1, read() {} }], /^lines: the size/],
  [[[], "latin1"], /^lines: expected an object of options/],
  [[[], { encoding: "klingon" }], /^lines: the encoding .* "klingon"/],
  [[[], { maxLineLength: NaN }], /^lines: the maxLineLength/],
  [[[], { encoding: "utf16le" }], /^lines: .* such as "utf-16le", got "utf16le"/],
  [[[], { encodng: "latin1" }], /^lines: it has no option "encodng"/],
  [[new Response("a")], /^lines: .*; use its body/],
  [[[], { fatal: "no" }], /^lines: fatal/],
])("lines refuses %j", (args, message) => expect(() => (lines as any)(...args)).toThrow(message));
