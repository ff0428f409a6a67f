import { iota, range, repeat, sequence, toArray } from "caprange";
import {
  type AsyncCapability,
  type AsyncRange,
  type AsyncSource,
  type ByteSource,
  file,
  follow,
  fromAsync,
  lines,
  paged,
} from "caprange/async";
import {
  array,
  bidirectionalSized,
  type F,
  type FB,
  type FBL,
  type FBLRS,
  type FL,
  generator,
  set,
  typeOf,
} from "./support.js";

type Indexed = FBLRS | "seekable";
type Text = FB | "seekable";
type Endless = F | "randomAccess" | "slicing" | "infinite";

declare const asyncGenerator: AsyncGenerator<number>;
declare const readerOnly: { getReader(): { read(): Promise<{ done: false; value: string } | { done: true }> } };
declare const bytes: ByteSource;
declare const either: number[] | AsyncIterable<number>;
declare const anything: any;
declare const maybe: undefined | string;

const log = lines(file("a.log"));
const rows = paged({ length: 3, pageSize: 2, read: async () => [1] });
const once = fromAsync(asyncGenerator);
const endless = fromAsync(sequence((n) => n));

// Sources
typeOf(once).is<AsyncRange<number>>();
typeOf(fromAsync(readerOnly)).is<AsyncRange<string>>();
typeOf(fromAsync(array)).is<AsyncRange<number, Indexed>>();
typeOf(fromAsync([Promise.resolve(1), 2])).is<AsyncRange<number, Indexed>>();
typeOf(fromAsync("ab")).is<AsyncRange<string, FB>>();
typeOf(fromAsync(set)).is<AsyncRange<number, FL>>();
typeOf(fromAsync(generator)).is<AsyncRange<number>>();
typeOf(fromAsync(log)).is<AsyncRange<string, Text>>();
typeOf(fromAsync(either)).is<AsyncRange<number>>();
typeOf(fromAsync(maybe ? rows : log)).is<AsyncRange<number | string, Text>>();
typeOf(fromAsync(maybe ? rows : endless)).is<AsyncRange<number, F>>();
typeOf(fromAsync(anything)).is<AsyncRange<any>>();
typeOf(endless).is<AsyncRange<number, Endless>>();
typeOf(rows).is<AsyncRange<number, Indexed>>();
typeOf(log).is<AsyncRange<string, Text>>();
typeOf(lines(bytes, { encoding: maybe, fatal: undefined })).is<AsyncRange<string, Text>>();
typeOf(lines(readerOnly)).is<AsyncRange<string>>();
typeOf(lines(maybe ? bytes : readerOnly)).is<AsyncRange<string>>();
typeOf(follow(file("a.log"), { last: 10, encoding: maybe })).is<AsyncRange<string, "infinite">>();
// @ts-expect-error only a file can be followed
follow(bytes);
// @ts-expect-error a path needs `file`
lines("a.log");
// @ts-expect-error numbers are not text
lines(asyncGenerator);
// @ts-expect-error a promise must be awaited
fromAsync(Promise.resolve([1]));
// @ts-expect-error an async range is no sync source
toArray(rows);
// @ts-expect-error nor is it array-like
Array.from(rows);

// Adaptors
typeOf(log.map(async (line) => line.length)).is<AsyncRange<number, Text>>();
typeOf(log.filter(async (line) => line)).is<AsyncRange<string, FB>>();
typeOf(fromAsync([1, "a"]).filter((x) => typeof x === "string")).is<AsyncRange<string, FB>>();
typeOf(fromAsync([1, null]).takeWhile((x) => x !== null)).is<AsyncRange<number, F>>();
typeOf(log.dropWhile(Boolean)).is<AsyncRange<string, FB>>();
typeOf(log.take(1)).is<AsyncRange<string, F>>();
typeOf(rows.take(1)).is<AsyncRange<number, Indexed>>();
typeOf(endless.take(1)).is<AsyncRange<number, Indexed>>();
typeOf(endless.opSlice(1, 2)).is<AsyncRange<number, Indexed>>();
typeOf(log.drop(1)).is<AsyncRange<string, FB>>();
typeOf(rows.drop(1)).is<AsyncRange<number, Indexed>>();
typeOf(log.retro()).is<AsyncRange<string, Text>>();
typeOf(log.stride(2)).is<AsyncRange<string, F>>();
typeOf(fromAsync(bidirectionalSized).stride(2)).is<AsyncRange<number, FBL>>();
typeOf(log.enumerate()).is<AsyncRange<[number, string], F>>();
typeOf(rows.enumerate(1)).is<AsyncRange<[number, number], Indexed>>();
typeOf(log.chunks(2)).is<AsyncRange<string[], F>>();
typeOf(rows.chunks(2)).is<AsyncRange<number[], Indexed>>();
typeOf(log.chain(log)).is<AsyncRange<string, Text>>();
typeOf(log.chain(rows, [true])).is<AsyncRange<string | number | boolean, Text>>();
typeOf(log.chain("ab")).is<AsyncRange<string, FB>>();
typeOf(log.chain(...[log, log].slice(1))).is<AsyncRange<string, Text>>();
typeOf(rows.chain(array)).is<AsyncRange<number, Indexed>>();
typeOf(rows.chain(asyncGenerator)).is<AsyncRange<number>>();
typeOf(rows.chain(endless)).is<AsyncRange<number, Endless>>();
typeOf(rows.zip(log)).is<AsyncRange<[number, string], F>>();
typeOf(rows.zip(endless, iota(3))).is<AsyncRange<[number, number, number], Indexed>>();
typeOf(rows.flatMap((n) => [n])).is<AsyncRange<number, FB>>();
typeOf(rows.flatMap(async () => log)).is<AsyncRange<string, FB>>();
typeOf(rows.flatMap(() => asyncGenerator)).is<AsyncRange<number>>();
typeOf(log.merge(log)).is<AsyncRange<string, Text>>();
typeOf(rows.merge(array, rows, (a, b) => b - a)).is<AsyncRange<number, FBL | "seekable">>();
typeOf(rows.merge(once, undefined)).is<AsyncRange<number>>();
typeOf(log.mapConcurrent(async (_, signal) => signal.aborted, 2)).is<AsyncRange<boolean, Text>>();
typeOf(rows.mapUnordered(String, 2)).is<AsyncRange<string, "length">>();
typeOf(rows.interleave(["a"])).is<AsyncRange<number | string, "length">>();
typeOf(log.interleave(repeat(1))).is<AsyncRange<string | number, "infinite">>();
typeOf(rows.refRange()).is<AsyncRange<number, "length">>();
typeOf(log.withSignal(undefined)).is<AsyncRange<string, Text>>();

const orders = fromAsync([{ total: 1 }]);
orders.merge(orders, async (a, b) => a.total - b.total);
// @ts-expect-error objects have no default order
orders.merge(orders);
// @ts-expect-error nor do numbers and strings together
rows.merge(log);
// @ts-expect-error a comparator gives a number
rows.merge(rows, (a: number, b: number) => a < b);
// @ts-expect-error the limit has no default
rows.mapConcurrent(String);

// Reading
typeOf(rows.length).is<number>();
typeOf(rows.opIndex(0)).is<Promise<number>>();
typeOf(log.last()).is<Promise<string | undefined>>();
typeOf(once.last()).is<Promise<number | undefined>>();
typeOf(endless.first()).is<Promise<number | undefined>>();
typeOf(fromAsync([1, "a"]).find((x) => typeof x === "string")).is<Promise<string | undefined>>();
typeOf(log.count((line) => line.length)).is<Promise<number>>();
typeOf(rows.sum()).is<Promise<number>>();
typeOf(fromAsync([1n]).sum(0n)).is<Promise<bigint>>();
typeOf(log.fold(async (total, line) => total + line.length, 0)).is<Promise<number>>();
typeOf(rows.reduce(async (a, b) => a + b)).is<Promise<number>>();
typeOf(log.bisect(Boolean)).is<Promise<[before: AsyncRange<string, Text>, rest: AsyncRange<string, Text>]>>();

// What a capability rules out is absent.
// @ts-expect-error lines have no index
log.opIndex(5);
// @ts-expect-error nor a length
log.length;
// @ts-expect-error nor slices
log.opSlice(0, 1);
// @ts-expect-error a single pass has no back
once.retro();
// @ts-expect-error a filter cannot be searched in O(log n)
log.filter(Boolean).bisect(Boolean);
// @ts-expect-error nor can an infinite range
endless.bisect(Boolean);
// @ts-expect-error it would never return
endless.toArray();
// @ts-expect-error as above
endless.last();
// @ts-expect-error as above
rows.chain(endless).count();
// @ts-expect-error strings have no sum
log.sum();
// @ts-expect-error nothing is assignable
fromAsync(range(array)).opIndexAssign(1, 0);

// More capabilities make a subtype, and a wider element type a supertype.
export const wider: AsyncRange<number | string, "bidirectional"> = rows;
export const iterable: AsyncIterable<string> = log;
export const source: AsyncSource<string> = log;
typeOf(wider.take(1)).is<AsyncRange<number | string, F>>();
// @ts-expect-error fewer do not
export const richer: AsyncRange<string, "randomAccess"> = log;
// @ts-expect-error as above
export const forward: AsyncRange<number, "forward"> = once;
// @ts-expect-error nor does another element
export const other: AsyncRange<number> = log;

// Generic code sees what is certain, and its callers get the exact result.
const newest = <T, C extends AsyncCapability>(r: AsyncRange<T, C | "bidirectional">) =>
  r.filter(Boolean).drop(1).chain(r).retro().take(3);
typeOf(newest(log)).is<AsyncRange<string, F>>();
const secondPage = <T, C extends AsyncCapability>(r: AsyncRange<T, C>) => r.map(String).chunks(10).drop(1).take(1);
typeOf(secondPage(rows)).is<AsyncRange<string[], Indexed>>();
typeOf(secondPage(once)).is<AsyncRange<string[]>>();
export const all = <T, C extends AsyncCapability>(r: AsyncRange<T, C>): Promise<T[]> => r.take(9).toArray();
export const any = <T>(source: AsyncSource<T>) => fromAsync(source).toArray();
// @ts-expect-error `C` may lack it
export const unsure = <T, C extends AsyncCapability>(r: AsyncRange<T, C>) => r.drop(1).retro();
