import { appender, iota, sequence } from "caprange";
import { type AsyncCapability, type AsyncRange, file, fromAsync, lines, paged, type PagedSource } from "caprange/async";
import { bidirectionalSized, type F, type FB, type FBL, type FBLRS, type FL, set, typeOf } from "./support.js";

type Indexed = FBLRS | "seekable";
type Text = FB | "seekable";
type Endless = F | "randomAccess" | "slicing" | "infinite";

declare const asyncGenerator: AsyncGenerator<number>;
declare const anything: any;
declare const maybe: number | undefined;

const log = lines(file("a.log"));
const rows = paged({ length: 3, pageSize: 2, read: async () => [1] });
const once = fromAsync(asyncGenerator);
const endless = fromAsync(sequence((n) => n));
const mixed = fromAsync([1, "a"]);
const orders = fromAsync([{ total: 1 }]);

// Adapting
typeOf(rows.concat([true], "a", Promise.resolve(null))).is<AsyncRange<number | boolean | string | null, Indexed>>();
typeOf(log.concat(log, "a")).is<AsyncRange<string, Text>>();
typeOf(rows.concat(asyncGenerator)).is<AsyncRange<number>>();
typeOf(rows.slice(1, -1)).is<AsyncRange<number, Indexed>>();
typeOf(log.slice(-2)).is<AsyncRange<string, FB>>();
typeOf(endless.slice(1)).is<AsyncRange<number, Endless>>();
typeOf(endless.slice(1, 3)).is<AsyncRange<number, Indexed>>();
typeOf(endless.slice(1, maybe)).is<AsyncRange<number, F>>();
typeOf(log.toReversed()).is<AsyncRange<string, Text>>();
typeOf(log.chunks(2).flat()).is<AsyncRange<string, F>>();
typeOf(fromAsync([log, 1]).flat()).is<AsyncRange<string | number, FB>>();
typeOf(fromAsync([[once]]).flat(2)).is<AsyncRange<number>>();
typeOf(fromAsync([[iota(3)]]).flat(2)).is<AsyncRange<number, FB>>();
typeOf(fromAsync([set]).flat()).is<AsyncRange<typeof set, FB>>();
typeOf(rows.tail(1)).is<AsyncRange<number, Indexed>>();
typeOf(log.tail(1)).is<AsyncRange<string, FB>>();
typeOf(once.tail(1)).is<AsyncRange<number>>();
typeOf(rows.tee(async (n) => n.toFixed())).is<AsyncRange<number, "length">>();
typeOf(endless.tee(appender<number>())).is<AsyncRange<number, "infinite">>();
typeOf(rows.cumulativeFold(async (text, n) => text + n, "")).is<AsyncRange<string, FL>>();
typeOf(rows.distinct(async (n) => n % 2)).is<AsyncRange<number, F>>();
typeOf(log.uniq(async (a, b) => a === b)).is<AsyncRange<string, FB>>();
typeOf(rows.pairwise()).is<AsyncRange<[previous: number, next: number], Indexed>>();
typeOf(log.windows(2)).is<AsyncRange<string[], FB>>();
typeOf(fromAsync(bidirectionalSized).windows(2)).is<AsyncRange<number[], FBL>>();
typeOf(log.chunkBy((_, line) => line.startsWith(" "))).is<AsyncRange<string[], Text>>();
typeOf(rows.chunkBy(async (a, b) => a < b, { maxGroupLength: maybe })).is<AsyncRange<number[], Text>>();
typeOf(log.filter(Boolean).chunkBy(Boolean)).is<AsyncRange<string[], FB>>();
typeOf(endless.chunkBy(Boolean)).is<AsyncRange<number[], F | "infinite">>();
typeOf(log.chunkOn(async (line) => line.length)).is<AsyncRange<[key: number, group: string[]], Text>>();
typeOf(rows.chunks(2, { within: 5 })).is<AsyncRange<number[]>>();
typeOf(endless.chunks(2, { within: maybe })).is<AsyncRange<number[], "infinite">>();
typeOf(rows.flatMapUnordered(async (_, signal) => (signal.aborted ? [] : log), 2)).is<AsyncRange<string>>();
typeOf(endless.flatMapUnordered((n) => [n], 2)).is<AsyncRange<number, "infinite">>();

declare function lengths(source: AsyncIterable<string>): AsyncGenerator<number>;
typeOf(log.pipe(lengths)).is<AsyncRange<number>>();
typeOf(log.pipe(lengths, (r) => r.sum())).is<Promise<number>>();
typeOf(log.pipe((r) => r.retro())).is<AsyncRange<string, Text>>();
typeOf(log.pipe(() => anything)).is<any>();

// @ts-expect-error a single pass has no back
once.toReversed();
// @ts-expect-error nor has an infinite range a tail
endless.tail(1);
// @ts-expect-error lines cannot be counted without reading
log.tail(1).length;
// @ts-expect-error a second pass would repeat the side effects
rows.tee(String).retro();
// @ts-expect-error the target takes other elements
rows.tee((text: string) => text);
// @ts-expect-error the seed has no default
rows.cumulativeFold((a: number, b) => a + b);
// @ts-expect-error what is distinct depends on all that came before
log.distinct().retro();
// @ts-expect-error a key takes one element
log.distinct((a: string, b: string) => a === b);
// @ts-expect-error as above
log.chunkOn((a: string, b: string) => a === b);
// @ts-expect-error runs are not searched
log.uniq().bisect(Boolean);
// @ts-expect-error nor are windows of lines
log.windows(2).bisect(Boolean);
// @ts-expect-error a pair has two elements
log.pairwise().map((pair) => pair[2]);
// @ts-expect-error groups of a stream have no back
once.chunkBy(Boolean).retro();
// @ts-expect-error groups cannot be counted without reading
rows.chunkOn(Boolean).length;
// @ts-expect-error nor can timed chunks
rows.chunks(2, { within: 5 }).length;
// @ts-expect-error the option is misspelt
rows.chunks(2, { timeout: 5 });
// @ts-expect-error the limit has no default
rows.flatMapUnordered((n) => [n]);
// @ts-expect-error a number is no source
rows.flatMapUnordered((n) => n, 2);
// @ts-expect-error there is no step
rows.slice(0, 4, 2);
// @ts-expect-error an inner stream has no back
fromAsync([once]).flat().retro();
// @ts-expect-error nor has one that is added
rows.concat(once).retro();
// @ts-expect-error the function takes strings
rows.pipe(lengths);

// Reading
typeOf(endless.some(async (n) => n > 1)).is<Promise<boolean>>();
typeOf(endless.every((n) => n > 1)).is<Promise<boolean>>();
typeOf(endless.includes(1)).is<Promise<boolean>>();
typeOf(log.indexOf("a", -2)).is<Promise<number>>();
typeOf(log.findIndex((line) => line.length)).is<Promise<number>>();
typeOf(mixed.findLast((x) => typeof x === "string")).is<Promise<string | undefined>>();
typeOf(rows.at(-1)).is<Promise<number | undefined>>();
typeOf(log.forEach(async (line) => line.length)).is<Promise<void>>();
typeOf(log.join("\n")).is<Promise<string>>();
typeOf(log.reduce(async (total, line) => total + line.length, 0)).is<Promise<number>>();
typeOf(log.groupBy(async (line) => line.length)).is<Promise<Map<number, string[]>>>();
typeOf(log.countBy()).is<Promise<Map<string, number>>>();
typeOf(log.countBy(async (line) => line.length)).is<Promise<Map<number, number>>>();
typeOf(log.toSet()).is<Promise<Set<string>>>();
typeOf(log.enumerate().toMap()).is<Promise<Map<number, string>>>();
typeOf(log.chunkOn((line) => line.length).toMap()).is<Promise<Map<number, string[]>>>();
typeOf(log.toSorted()).is<Promise<string[]>>();
typeOf(orders.toSorted(async (a, b) => a.total - b.total)).is<Promise<{ total: number }[]>>();
typeOf(mixed.toPartitioned((x) => typeof x === "string")).is<Promise<[passed: string[], failed: number[]]>>();
typeOf(rows.mean()).is<Promise<number>>();
typeOf(log.minBy(async (line) => line.length)).is<Promise<string | undefined>>();
typeOf(rows.maxBy((n) => new Date(n))).is<Promise<number | undefined>>();
typeOf(rows.minElement()).is<Promise<number>>();
typeOf(orders.maxElement((a, b) => a.total - b.total)).is<Promise<{ total: number }>>();
typeOf(log.smallest(2)).is<Promise<string[]>>();
typeOf(rows.largest(2, async (a, b) => a - b)).is<Promise<number[]>>();

type Finishing =
  | "findLast"
  | "forEach"
  | "join"
  | "groupBy"
  | "countBy"
  | "toSet"
  | "toMap"
  | "toSorted"
  | "toPartitioned"
  | "mean"
  | "minBy"
  | "maxBy"
  | "minElement"
  | "maxElement"
  | "smallest"
  | "largest";
typeOf(anything as [Extract<keyof typeof endless, Finishing>]).is<[never]>();
// @ts-expect-error lines have no index
log.at(0);
// @ts-expect-error no line is a number
log.includes(1);
// @ts-expect-error as above
log.indexOf(1);
// @ts-expect-error as above
log.some((n: number) => n);
// @ts-expect-error as above
log.every((n: number) => n);
// @ts-expect-error as above
log.findIndex((n: number) => n);
// @ts-expect-error as above
log.mean();
// @ts-expect-error nor a pair
log.toMap();
// @ts-expect-error the total changes its type
log.reduce((total: number, line) => total + line, 0);
// @ts-expect-error objects have no default order
orders.toSorted();
// @ts-expect-error as above
orders.minElement();
// @ts-expect-error as above
orders.smallest(1);
// @ts-expect-error as above
orders.maxBy((order) => order);
// @ts-expect-error nor do numbers and strings together
mixed.maxElement();
// @ts-expect-error a comparator gives a number
rows.largest(1, async (a, b) => a < b);

// `paged`
paged({ length: 1, pageSize: 1, keep: maybe, read: (offset, _, signal) => (signal.aborted ? [] : [offset]) });
// @ts-expect-error it counts pages
paged({ length: 1, pageSize: 1, keep: true, read: () => [1] });
class Retrying implements PagedSource<number> {
  length = 1;
  pageSize = 1;
  read(offset: number, count: number, retries = 3) {
    return [offset + count + retries];
  }
  keep() {}
}
typeOf(paged(new Retrying())).is<AsyncRange<number, Indexed>>();
export const firstRow = <T>(source: PagedSource<T>) => [source.read(0, 1), paged(source)];

// Generic code sees what is certain, and its callers get the exact result.
const entries = <C extends AsyncCapability>(r: AsyncRange<string, C | "bidirectional">) =>
  r
    .concat(r)
    .pipe((all) => all.chunkBy((_, line) => line.startsWith(" ")))
    .toReversed();
typeOf(entries(log)).is<AsyncRange<string[], Text>>();
export const best = <T extends number, C extends AsyncCapability>(r: AsyncRange<T, C>): Promise<T[]> =>
  r.distinct().take(9).largest(3);
// @ts-expect-error `C` may lack it
export const unsure = <T, C extends AsyncCapability>(r: AsyncRange<T, C>) => r.windows(2).toReversed();

// @ts-expect-error an iterator that is also iterable comes back as a range, which has no `next`
fromAsync([1]).pipe((r): AsyncIterator<number> => r[Symbol.asyncIterator]()).next;
