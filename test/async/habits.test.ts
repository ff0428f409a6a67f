// Bad input, and what a JavaScript programmer tries first.
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { inspect } from "node:util";
import { assumeSorted, flatMap, iota, repeat, sort, take, toArray } from "caprange";
import { file, fromAsync, lines, paged } from "caprange/async";
import { describe, expect, test } from "vitest";
import { probe, sleep, tick, upTo } from "./support.js";

const log = (...entries: string[]) => lines(new Blob([entries.join("\n")]));
const loose = (source: unknown): any => fromAsync(source as any);

test.each<[(r: any) => unknown, ErrorConstructor, RegExp]>([
  [(r) => r.map(), TypeError, /^map: expected a function/],
  [(r) => r.take(-1), RangeError, /^take: the count .* got -1/],
  [(r) => r.drop(1.5), RangeError, /^drop: the count/],
  [(r) => r.stride(0), RangeError, /^stride: the step/],
  [(r) => r.chunks(NaN), RangeError, /^chunks: the size/],
  [(r) => r.enumerate("1"), RangeError, /^enumerate: the start/],
  [(r) => r.retro(), TypeError, /^retro: .*"bidirectional"/],
  [(r) => r.last(2), TypeError, /^last: got 2; use find or take/],
  [(r) => r.first(Boolean), TypeError, /^first: got a function/],
  [(r) => r.toArray({ signal: AbortSignal.abort() }), TypeError, /^toArray: got an object; use withSignal/],
  [(r) => r.map(String, { concurrency: 3 }), TypeError, /^map: got an object; use mapConcurrent/],
  [(r) => r.filter(Boolean, { concurrency: 3 }), TypeError, /^filter: got an object/],
  [(r) => r.mapConcurrent(String, 2, { signal: AbortSignal.abort() }), TypeError, /^mapConcurrent: got an object/],
  [(r) => r.mapUnordered(String, 2, { signal: AbortSignal.abort() }), TypeError, /^mapUnordered: got an object/],
  [(r) => (fromAsync as any)(r, String), TypeError, /^fromAsync: takes no callback/],
  [(r) => r.each(String, 3), TypeError, /^each: got 3/],
  [(r) => r.chain(file("b.log")), TypeError, /^chain: .*; use lines\(file\(path\)\)/],
  [(r) => r.opIndex(0), TypeError, /^opIndex: .*"randomAccess"/],
  [(r) => r.opSlice(0, 1), TypeError, /^opSlice: .*"slicing"/],
  [(r) => r.bisect(Boolean), TypeError, /^bisect: .*"seekable"/],
  [(r) => r.chain([1], 2), TypeError, /^chain: expected .* got 2/],
  [(r) => r.zip(Promise.resolve([])), TypeError, /^zip: .* a promise; await it/],
  [(r) => r.withSignal(new AbortController()), TypeError, /^withSignal: expected an AbortSignal/],
  [(r) => r.toReversed(), TypeError, /^toReversed: .*"bidirectional"/],
  [(r) => r.at(0), TypeError, /^at: .*"randomAccess"/],
  [(r) => r.slice("1"), TypeError, /^slice: a bound must be a number/],
  [(r) => r.slice(0, 4, 2), TypeError, /^slice: got 2; use stride/],
  [(r) => r.tail(-1), RangeError, /^tail: the count/],
  [(r) => r.flat("1"), TypeError, /^flat: .* must be a number/],
  [(r) => r.tee(), TypeError, /^tee: expected a function/],
  [(r) => r.tee(2), TypeError, /^tee: expected a function/],
  [(r) => r.cumulativeFold(Math.max), TypeError, /^cumulativeFold: got no seed/],
  [(r) => r.distinct("id"), TypeError, /^distinct: expected a function/],
  [(r) => r.uniq(null), TypeError, /^uniq: expected a function/],
  [(r) => r.pairwise(3), TypeError, /^pairwise: got 3/],
  [(r) => r.windows(0), RangeError, /^windows: the size/],
  [(r) => r.windows(2, 2), TypeError, /^windows: got 2; use stride/],
  [(r) => r.chunkBy(), TypeError, /^chunkBy: expected a function/],
  [(r) => r.chunkBy(Object.is, 5), TypeError, /^chunkBy: expected an object of options/],
  [(r) => r.chunkOn(String, { limit: 5 }), TypeError, /^chunkOn: it has no option "limit"/],
  [(r) => r.chunkOn(String, { maxGroupLength: 0 }), RangeError, /^chunkOn: the maxGroupLength/],
  [(r) => r.chunks(2, { timeout: 5 }), TypeError, /^chunks: it has no option "timeout"/],
  [(r) => r.chunks(2, { within: "5" }), RangeError, /^chunks: .*within/],
  [(r) => r.chunks(2, { within: -1 }), RangeError, /^chunks: .*within/],
  [(r) => r.chunks(2, { within: 2 ** 31 }), RangeError, /^chunks: .*within/],
  [(r) => r.flatMapUnordered(Array.of), RangeError, /^flatMapUnordered: the limit/],
  [(r) => r.pipe(fromAsync, 2), TypeError, /^pipe: expected a function/],
  [(r) => r.some(Boolean, { signal: AbortSignal.abort() }), TypeError, /^some: got an object/],
  [(r) => r.forEach(String, { concurrency: 3 }), TypeError, /^forEach: got an object/],
  [(r) => r.indexOf(1, "1"), TypeError, /^indexOf: the index must be a number/],
  [(r) => r.groupBy("id"), TypeError, /^groupBy: expected a function/],
  [(r) => r.toMap(String), TypeError, /^toMap: got a function/],
  [(r) => r.mean(Number), TypeError, /^mean: got a function/],
  [(r) => r.toSorted("desc"), TypeError, /^toSorted: expected a function/],
  [(r) => r.smallest(Math.max), RangeError, /^smallest: the count/],
  [(r) => r.fold(Math.max), TypeError, /^fold: got no seed/],
  [(r) => r.sum("0"), TypeError, /^sum: the seed/],
  [(r) => JSON.stringify({ r }), TypeError, /await its toArray/],
  [(r) => Array.from(r), TypeError, /caprange\/async/],
  [(r) => [...r], TypeError, /caprange\/async/],
  [(r) => toArray(r), TypeError, /caprange\/async/],
])("%s is refused, and a single pass is left whole", async (call, kind, message) => {
  const range = loose(probe([1, 2]));
  const error = await (async () => call(range))().catch((thrown: unknown) => thrown);
  expect(error).toBeInstanceOf(kind);
  expect((error as Error).message).toMatch(message);
  expect(await range.toArray()).toEqual([1, 2]);
});

test.each<[() => Promise<unknown>, RegExp]>([
  [() => loose([1]).opIndex(1), /^opIndex: the index .* got 1/],
  [async () => loose([1]).opSlice(0, 2), /^opSlice: the end/],
  [() => loose([]).reduce(Math.max), /^reduce: the range is empty/],
  [() => loose([]).minElement(), /^minElement: the range is empty$/],
  [() => loose(repeat(1)).groupBy(String), /^groupBy: the range is infinite/],
  [() => loose(repeat(1)).includes(1, -1), /^includes: the range is infinite/],
  [() => loose(repeat(1)).at(-1), /^at: /],
  [async () => loose(repeat(1)).tail(1), /^tail: the range is infinite/],
  [async () => loose(repeat(1)).slice(-1), /^slice: the range is infinite/],
  [() => loose([1]).flatMap(repeat).tail(1).first(), /^flatMap: an inner range is infinite/],
  [() => loose([1]).flatMap(repeat).includes(1, -1), /^flatMap: an inner range is infinite/],
  [() => loose([1]).flatMapUnordered(Number, 1).first(), /^flatMapUnordered: expected .* got 1/],
  [() => loose([1]).toMap(), /^toMap: expected a \[key, value\] pair/],
  [() => loose(["1"]).mean(), /^mean: expected a number/],
  [() => loose([iota(2)]).join(), /^join: /],
  [() => loose([{}, {}]).toSorted(), /^toSorted: .* no default order/],
  [() => loose([1]).minBy(async () => ({})), /^minBy: .* no default order/],
  [() => loose([1, 2]).toSorted(async (a: number, b: number) => a < b), /^toSorted: expected a comparator/],
  [() => loose([1, 2]).maxElement(async (x: number) => x), /^maxElement: expected a comparator/],
  [() => loose([1, 2]).groupBy(async (a: number, b: number) => a - b), /^groupBy: expected a key/],
  [
    () =>
      loose([1, 2])
        .uniq(async (x: number) => x)
        .count(),
    /^uniq: expected an equality/,
  ],
  [
    () =>
      loose([1, 2])
        .uniq(async (a: number, b: number) => a - b)
        .count(),
    /^uniq: .* got a comparator/,
  ],
  [() => loose([1, "2"]).sum(), /^sum: expected a number, got "2"/],
  [() => loose(repeat(1)).count(), /^count: the range is infinite/],
  [async () => loose(repeat(1)).take(Infinity), /^take: the count/],
  [async () => loose(repeat(1)).drop(Infinity), /^drop: the count/],
  [() => loose(iota(2 ** 40)).toArray(), /^toArray: 1099511627776 elements/],
  [() => loose([1]).flatMap(repeat).toArray(), /^flatMap: an inner range is infinite/],
  [() => loose(flatMap([1], repeat)).toArray(), /^flatMap: .*infinite/],
  [() => loose([1]).flatMap(Number).toArray(), /^flatMap: expected .* got 1/],
  [
    () =>
      loose([1])
        .flatMap(() => probe([1]))
        .retro()
        .first(),
    /^flatMap: an inner range lacks .*"bidirectional"/,
  ],
  [() => loose({ [Symbol.asyncIterator]: () => ({ next: async () => 1 }) }).first(), /must give an object, got 1/],
])("%s is an error", (call, message) => expect(call()).rejects.toThrow(message));

test("a count of Infinity takes all and drops all", async () => {
  for (const make of [() => loose([1, 2]), () => loose(probe([1, 2])), () => loose(new Set([1, 2]))]) {
    expect([await make().take(Infinity).toArray(), await make().drop(Infinity).toArray()]).toEqual([[1, 2], []]);
  }
});

test("an awaited range is the range, and printing it reads nothing", async () => {
  const source = probe([1]);
  const range = await fromAsync(source);
  expect([inspect(range), String(lines(new Blob([]))), source.pulls]).toEqual([
    "AsyncRange<single pass>",
    "AsyncRange<forward | bidirectional | seekable>",
    0,
  ]);
  expect(await range.toArray()).toEqual([1]);
});

test("an async iterable that could be iterated afresh is still a single pass", async () => {
  const range = fromAsync({ [Symbol.asyncIterator]: () => probe([1]) });
  expect(await range.toArray()).toEqual([1]);
  await expect(range.toArray()).rejects.toThrow(/already used/);
});

test("last walks a range that has no back, or may have none", async () => {
  const nested = () => fromAsync([1, 2]).flatMap((x) => probe([x, -x]));
  const ranges = [fromAsync(probe([1, -2])), nested(), nested().filter(Boolean).chain([]), nested().merge([-9])];
  expect(await Promise.all(ranges.map((range) => range.last()))).toEqual([-2, -2, -2, -2]);
});

test("a second pass over inner iterators is not silently empty", async () => {
  const range = fromAsync([probe([1])]).flatMap((inner) => inner);
  expect(await range.toArray()).toEqual([1]);
  await expect(range.toArray()).rejects.toThrow(/^flatMap: an inner single pass was already used/);
});

test("undefined, null and NaN are ordinary elements, and callbacks get the element alone", async () => {
  const odd = [undefined, null, NaN];
  const range = fromAsync(odd)
    .mapConcurrent((x) => x, 2)
    .dropWhile(Boolean);
  expect([await range.toArray(), await range.count(undefined), await range.count(NaN)]).toEqual([odd, 1, 1]);
  expect(await fromAsync(["10", "10"]).map(parseInt).toArray()).toEqual([10, 10]);
  expect([await loose([1n, 2n]).sum(), await loose([]).sum(), await loose([1]).flatMap(repeat).take(2).sum()]).toEqual([
    3n,
    0,
    2,
  ]);
});

test("a chain built in a loop does not overflow the stack", async () => {
  let range = loose([]);
  for (let i = 0; i < 3000; i++) range = range.chain([i]);
  expect([range.length, await range.opIndex(2000), await range.sum()]).toEqual([3000, 2000, 4498500]);
});

describe("merge", () => {
  const descending = (a: number, b: number) => b - a;

  test.each<[unknown, RegExp]>([
    [(a: number, b: number) => a < b, /^merge: a comparator must give .* got (true|false)/],
    [async (a: number, b: number) => a > b, /^merge: a comparator must give/],
    [(x: number) => x, /^merge: expected a comparator, got a key/],
  ])("refuses %s", (compare, message) => expect(loose([0, 3]).merge([-1], compare).toArray()).rejects.toThrow(message));

  test("refuses sources that were sorted before they were reversed", async () => {
    const [a, b] = [log("1", "3"), log("2", "4")];
    const wrong = /^merge: a range is out of order; use merge before retro/;
    await expect(a.retro().merge(b.retro()).take(2).toArray()).rejects.toThrow(wrong);
    await expect(a.retro().filter(Boolean).merge(b.retro().map(String)).toArray()).rejects.toThrow(wrong);
    const newestFirst = a.retro().merge(b.retro(), (x, y) => y.localeCompare(x));
    for (const right of [a.merge(b).retro(), newestFirst]) expect(await right.toArray()).toEqual(["4", "3", "2", "1"]);
  });

  test("takes a reversed source that ascends, and a log that steps back", async () => {
    const merged = loose([3, 1]).retro().merge([2]);
    expect([await merged.toArray(), await merged.retro().toArray()]).toEqual([
      [1, 2, 3],
      [3, 2, 1],
    ]);
    expect(await log("1", " at", "3").merge(log("2")).toArray()).toEqual(["1", " at", "2", "3"]);
  });

  test("refuses NaN for two strings, but not for two infinities", async () => {
    await expect(loose(["b"]).merge(["a"], descending).toArray()).rejects.toThrow(/^merge: .* a number, got NaN/);
    expect(await loose([Infinity, 1]).merge([Infinity], descending).toArray()).toEqual([Infinity, Infinity, 1]);
    const endless = [{ time: Infinity }];
    const merged = fromAsync(endless).merge([{ time: Infinity }], (a, b) => a.time - b.time);
    expect(await merged.first()).toBe(endless[0]);
  });

  test("has no default order for objects", () =>
    expect(loose([{}]).merge([{}]).first()).rejects.toThrow(/no default order; pass a comparator/));

  test("keeps to the order of sorted sync ranges", async () => {
    const down = () => fromAsync(sort([1, 3], descending));
    expect(
      await down()
        .merge(assumeSorted([4, 2], descending))
        .toArray(),
    ).toEqual([4, 3, 2, 1]);
    expect(() => down().merge(sort([2]))).toThrow(/sorted by different functions/);
  });
});

test("a promise that rejects before its turn comes out in its turn, and is not unhandled", async () => {
  // Vitest fails the run for an unhandled rejection.
  const sooner = tick().then(() => Promise.reject(new Error("sooner")));
  await expect(fromAsync([sleep(20), sooner]).toArray()).rejects.toThrow("sooner");
});

test("a readline interface keeps its lines until it is read, and lines refuses one", async () => {
  const reading = (text: string) => createInterface({ input: Readable.from([text]) });
  const both = fromAsync(reading("a\nb")).chain(reading("c\n"));
  await sleep(20);
  expect(await both.toArray()).toEqual(["a", "b", "c"]);
  expect(() => lines(reading("a"))).toThrow(/^lines: got readline; use fromAsync/);
});

describe("bisect", () => {
  const digits = upTo(7).map(String);
  const ranges = [log(...digits), log(...digits.slice(0, 2)).chain(log(...digits.slice(2))), loose(digits)];

  test.each(["1", "3", "6"])("refuses a test that holds from %s on", async (bound) => {
    for (const range of ranges) {
      await expect(range.bisect((x: string) => x >= bound)).rejects.toThrow(/^bisect: .* x < value, got the reverse/);
    }
  });

  test.each(["", "3", "9"])("refuses a comparison with %j", async (bound) => {
    for (const range of ranges) {
      await expect(range.bisect((x: string) => x.localeCompare(bound))).rejects.toThrow(/^bisect: .* got a number/);
    }
  });

  test.each([true, false])("takes a test that is always %s, in O(log n) reads", async (verdict) => {
    let reads = 0;
    const rows = paged({ length: 2 ** 20, pageSize: 1, read: (offset) => (reads++, [offset]) });
    const [before] = await rows.bisect(() => verdict);
    expect(before.length).toBe(verdict ? rows.length : 0);
    expect(reads).toBeLessThanOrEqual(22);
  });
});

test("a path in the place of its lines is refused, and so is an encoding for file", async () => {
  for (const name of ["chain", "merge", "interleave"]) {
    expect(() => (log("a") as any)[name]("b.log")).toThrow(`${name}: got "b.log"; use lines(file(path))`);
  }
  expect(await fromAsync("a").chain("bc").toArray()).toEqual(["a", "b", "c"]);
  expect(() => (file as any)("a.log", "latin1")).toThrow(/^file: got "latin1"; set the encoding option of lines/);
  expect(["a", "b"].map(file).map(({ path }) => path)).toEqual(["a", "b"]);
});

test("a sync function refuses an async range at once, even an empty one", () => {
  for (const source of [[1], []])
    expect(() => toArray(take(fromAsync(source) as any, 0))).toThrow(/^take: .*caprange\/async/);
});

test("a readline interface that has closed is refused", () => {
  const closed = createInterface({ input: Readable.from(["a\n"]) });
  closed.close();
  expect(() => fromAsync(closed)).toThrow(/^fromAsync: readline has closed/);
});

test("lines does not join strings that are lines already", async () => {
  const stream = () => Readable.from(["a", "\nb"]);
  for (const strings of [log("a", "b"), log("a", "b").filter(Boolean), lines(stream())]) {
    await expect(lines(strings).toArray()).rejects.toThrow(/^lines: got strings that are lines already/);
  }
  expect(await lines(["a", "b"]).toArray()).toEqual(["ab"]);
  expect(await lines(["a", "b\nc"]).toArray()).toEqual(["ab", "c"]);
  expect(await lines(Readable.from(["a", "b"])).toArray()).toEqual(["ab"]);
});

test("the promises of a page each reject in their turn", async () => {
  const read = () => [sleep(20), Promise.reject(new Error("sooner"))];
  await expect(paged({ length: 2, pageSize: 2, read }).toArray()).rejects.toThrow("sooner");
});

test("timers run under withSignal and interleave, over a source that is always ready", async () => {
  const numbers = fromAsync(iota(1e12));
  for (const range of [numbers, numbers.mapConcurrent(async (x) => x, 4)]) {
    const finding = range.withSignal(AbortSignal.timeout(5)).find((x) => x < 0);
    await expect(finding).rejects.toMatchObject({ name: "TimeoutError" });
  }
  expect(
    await fromAsync(repeat(0))
      .interleave([sleep(5).then(() => 1)])
      .find(Boolean),
  ).toBe(1);
});
