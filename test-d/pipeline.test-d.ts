import {
  assumeSorted,
  type BidirectionalRange,
  type BidirectionalSource,
  type Capability,
  filter,
  from,
  isBidirectionalRange,
  map,
  type Pipeline,
  type Range,
  retro,
  type SortedPipeline,
  type SortedRange,
  type Source,
  take,
  toArray,
} from "caprange";
import { expectType } from "tsd";
import * as $ from "./support.js";
import { type F, type FB, type FBLR, type FBLRS, type FBLRSA, type FL, typeOf } from "./support.js";

const numbers = from($.array);

// `from` has its source's capabilities, and each method follows its function's rule.
typeOf(numbers).is<Pipeline<number, FBLRSA>>();
typeOf(from("ab")).is<Pipeline<string, FB>>();
typeOf(from($.set)).is<Pipeline<number, FL>>();
typeOf(from($.generator)).is<Pipeline<number>>();
typeOf(from([1, "a"] as const)).is<Pipeline<1 | "a", FBLRS>>();
typeOf(from(Math.random() ? $.array : ["a"])).is<Pipeline<number | string, FBLRS>>();
typeOf(from(JSON.parse(""))).is<Pipeline<any>>();
typeOf(numbers.map(String).retro()).is<Pipeline<string, FBLRS>>();
typeOf(numbers.chain($.set)).is<Pipeline<number, FL>>();
typeOf(numbers.zip(["a"]).front).is<[number, string]>();
typeOf(from($.endlessIndexed).take(1)).is<Pipeline<number, FBLR>>();
typeOf(
  from([1, null])
    .filter((x) => x !== null)
    .toArray(),
).is<number[]>();
expectType<number[]>(numbers.fold((all: number[], x) => [...all, x], []));
// @ts-expect-error not a source
from(1);

// What the capabilities or the elements rule out is absent.
// @ts-expect-error a single pass has no back
from($.generator).retro;
// @ts-expect-error it would never return
from($.endlessForward).toArray;
// @ts-expect-error it would never return
from($.endlessForward).sum;
// @ts-expect-error strings are not added
from(["a"]).sum;
// @ts-expect-error nor are numbers that may be null
from([1, null]).sum;
// @ts-expect-error numbers and bigints do not add up
from([1, 1n]).sum();
// @ts-expect-error a map cannot be written
numbers.map((x) => x).sort;
// @ts-expect-error it is not known to be sorted
numbers.lowerBound;
// @ts-expect-error it would not be O(1)
from($.set).at;
// @ts-expect-error an infinite range needs a limit
from($.endlessForward).walkLength();
expectType<number>(from($.endlessForward).walkLength(3));
expectType<number>(from([]).sum());
expectType<number>(from([] as any[]).mean());

// Copies and slices stay pipelines; elements that are ranges stay as they are.
typeOf(numbers.save()).is<Pipeline<number, FBLRSA>>();
typeOf(numbers.opSlice(0, 1)).is<Pipeline<number, FBLRSA>>();
typeOf(from([$.forward]).find(() => true)).is<Range<number, F> | undefined>();
expectType<number | undefined>(numbers.at(-1));

// Sorted pipelines.
typeOf(numbers.sort()).is<SortedPipeline<number, FBLRSA>>();
typeOf(numbers.sort().lowerBound(1).map(String)).is<Pipeline<string, FBLRS>>();
typeOf(numbers.sort().release()).is<Pipeline<number, FBLRSA>>();
typeOf(numbers.sort().opSlice(0, 1)).is<SortedPipeline<number, FBLRSA>>();
typeOf(from(assumeSorted($.set))).is<SortedPipeline<number, FL>>();
typeOf(from({ toRange: () => assumeSorted($.set) })).is<SortedPipeline<number, FL>>();
declare const maybeSorted: SortedRange<number, FL> | Set<number>;
typeOf(from(maybeSorted)).is<Pipeline<number, FL>>();
// @ts-expect-error a write could break the order
numbers.sort().front = 1;

// pipe.
const evens = <S extends Source<number>>(source: S) => filter(source, (x) => x % 2 === 0);
function* twice<T>(source: Iterable<T>) {
  for (const x of source) yield* [x, x];
}
typeOf(numbers.pipe(evens)).is<Pipeline<number, FB | "assignable">>();
typeOf(numbers.pipe(retro)).is<Pipeline<number, FBLRSA>>();
typeOf(numbers.pipe(<R extends Range<unknown>>(r: R) => r)).is<Pipeline<number, FBLRSA>>();
typeOf(numbers.pipe(twice)).is<Pipeline<number>>();
typeOf(numbers.pipe((p) => assumeSorted(p))).is<SortedPipeline<number, FBLRS>>();
typeOf(numbers.pipe(toArray)).is<number[]>();
typeOf(numbers.pipe(() => JSON.parse(""))).is<any>();

// A pipeline is a range, and more capabilities make a subtype.
typeOf(take(numbers, 1)).is<Range<number, FBLRSA>>();
export const asRange: Range<number, FBLRSA> = numbers;
export const asEndless: Range<number, "infinite"> = from($.endlessForward);
export const wider: Pipeline<number, "bidirectional"> = numbers;
export const widest: Pipeline<unknown> = numbers;
export const widerSorted: SortedPipeline<number, "forward"> = numbers.sort();
export const asSorted: SortedRange<number, FBLRSA> = numbers.sort();
export const unsorted: Pipeline<number, FBLRS> = numbers.sort();
// @ts-expect-error it has no back
export const narrower: Pipeline<number, "bidirectional"> = from($.set);
// @ts-expect-error a range has no methods
export const bare: Pipeline<number> = $.input;
expectType<string[]>((Math.random() ? numbers : from($.set)).map(String).toArray());

// A guard adds methods as well as members.
if (isBidirectionalRange(widest)) typeOf(widest.retro()).is<Pipeline<unknown, FB>>();

// Generic functions take pipelines, make them and keep their callers' capabilities.
const labels = <T, C extends Capability>(r: Range<T, C>) => map(r, String);
const last = <T, R extends BidirectionalRange<T>>(r: R) => r.back;
const firstTwo = <T, C extends Capability>(p: Pipeline<T, C>) => p.take(2);
const backwards = <T, C extends Capability>(p: Pipeline<T, C | "bidirectional">) => p.retro();
const doubled = <S extends Source<number>>(source: S) => from(source).map((x) => x * 2);
const reversed = <S extends BidirectionalSource>(source: S) => from(source).retro();
const unsigned = <P extends Pipeline<number>>(p: P) => p.dropWhile((x) => x < 0);
typeOf(labels(numbers)).is<Range<string, FBLRS>>();
last(numbers);
typeOf(firstTwo(from($.set))).is<Pipeline<number, FL>>();
typeOf(backwards(from("ab"))).is<Pipeline<string, FB>>();
typeOf(doubled($.set)).is<Pipeline<number, FL>>();
typeOf(reversed($.array)).is<Pipeline<number, FBLRSA>>();
typeOf(unsigned(from("ab").map(Number))).is<Pipeline<number, FB>>();

export function inside<T, C extends Capability, N extends number, S extends Source<number>>(
  p: Pipeline<T, C>,
  r: Range<T, C>,
  array: T[],
  iterable: Iterable<T>,
  counts: N[],
  source: S,
): void {
  const same: Range<T, C> = p;
  const wide: Pipeline<T> = p;
  const elements: T[][] = [
    p.toArray(),
    from(r).take(1).toArray(),
    from(array).retro().toArray(),
    from(iterable).filter(Boolean).toArray(),
    p.pipe((each) => take(each, 1)).toArray(),
  ];
  const totals: number[] = [
    from(counts).mean(),
    from(source).mean(),
    from(source)
      .map((x) => x * 2)
      .sum(),
  ];
  void [same, wide, elements, totals];
}
