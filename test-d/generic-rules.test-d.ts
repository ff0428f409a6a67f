// What a generic function can use, and what its callers get.
import * as lib from "caprange";
import type {
  After,
  AfterAll,
  AssignableRandomAccessSource,
  BidirectionalSource,
  CapabilitiesOf,
  Capability,
  ElementType,
  FiniteSource,
  ForwardSource,
  Pipeline,
  RandomAccessSource,
  Range,
  SortedRange,
  Source,
  When,
} from "caprange";
import { chain, drop, enumerate, filter, from, map, range, retro, sort, stride, swapAt, take, zip } from "caprange";
import * as $ from "./support.js";
import { type F, type FB, type FBLR, type FBLRS, type FBLRSA, type FL, typeOf } from "./support.js";

declare const flag: boolean;
declare const either: number[] | string[];

// A union of two results has what both have.
const turned = <S extends BidirectionalSource>(s: S) => take(flag ? retro(s) : range(s), 3);
typeOf(turned($.array)).is<Range<number, FBLRSA>>();
typeOf(turned("ab")).is<Range<string, F>>();
const thinned = <T, C extends Capability>(r: Range<T, C | FB>) => retro(flag ? filter(r, Boolean) : lib.cache(r));
typeOf(thinned(range($.array))).is<Range<number, FB>>();
const widened = <C extends Capability>(r: Range<number, C>, other: Range<number | string, C>) =>
  range(flag ? take(r, 1) : take(other, 1));
typeOf(widened(range($.array), range<(number | string)[]>([]))).is<Range<number | string, FBLRS>>();

// A result that is used twice.
function differences<C extends Capability>(r: Range<number, C | "forward">) {
  const first = map(zip(r, drop(r, 1)), ([a, b]) => b - a);
  return map(zip(first, drop(first, 1)), ([a, b]) => b - a).save();
}
typeOf(differences(range($.array))).is<Range<number, FBLRS>>();
typeOf(differences($.forward)).is<Range<number, F>>();

// A constraint on the elements gives them the default order.
export function ordered<N extends number, W extends string, D extends Date, S extends FiniteSource<number>>(
  numbers: N[],
  words: W[],
  dates: Set<D>,
  source: S,
): void {
  sort(numbers);
  sort(numbers, (a, b) => b - a);
  sort(words);
  lib.minElement(dates);
  lib.maxElement(source).toFixed();
  lib.maxElement(filter(source, Boolean));
  lib.isSorted(source);
  lib.sortBy(numbers, (x) => x);
  lib.cmp(source, numbers);
  lib.sum(source).toFixed();
  from(numbers).sort();
  from(source).maxElement();
}
export function unordered<T, Mixed extends number | string, S extends FiniteSource>(a: T[], b: Mixed[], s: S): void {
  // @ts-expect-error the elements may be anything
  sort(a);
  // @ts-expect-error numbers and strings together have no order
  sort(b);
  // @ts-expect-error the elements may be anything
  lib.maxElement(s);
}

// What the constraint guarantees is there after each adaptor that keeps it, and nothing else is.
export function writable<S extends AssignableRandomAccessSource<number>, C extends Capability>(
  s: S,
  r: Range<number, C | FBLR | "assignable">,
): void {
  swapAt(range(s), 0, 1);
  sort(take(s, 3));
  sort(take(s, 3), (a: ElementType<S>, b: ElementType<S>) => a - b);
  lib.partition3(range(s), range(s).front);
  sort(retro(stride(chain(s, s), 2)));
  sort(zip(s, r), (a, b) => a[0] - b[0]);
  lib.reverse(filter(s, Boolean));
  lib.fill(take(s, 1), range(s).front);
  drop(s, 1).opIndexAssign(range(s).back, 0);
  retro(r).back = 1;
  from(s).take(3).sort();
  from(r).stride(2).reverse();
  // @ts-expect-error the write would be lost
  sort(map(s, Number));
  // @ts-expect-error the source may hold only some numbers
  sort(chain(s, [1]));
}
const writableView = <S extends AssignableRandomAccessSource>(s: S) => take(range(s), 3);
typeOf(writableView($.array)).is<Range<number, FBLRSA>>();
typeOf(writableView(either)).is<Range<number | string, FBLRS>>();

export function indexable<S extends RandomAccessSource, Whole extends ForwardSource>(s: S, whole: Whole): void {
  retro(stride(s, 2)).opIndex(0);
  retro(enumerate(s)).opIndex(0);
  retro(zip(s, s)).opIndex(0);
  retro(chain(s, [1])).opIndex(0);
  retro(lib.joiner(lib.chunks(s, 2)));
  from(s).chunks(2).joiner().retro();
  from(s).stride(2).enumerate().retro().at(0);
  // @ts-expect-error it may not be assignable
  swapAt(take(s, 3), 0, 1);
  // @ts-expect-error it may have no slices
  take(s, 3).opSlice(0, 1);
  // @ts-expect-error the other may have no back
  retro(zip(s, whole));
  // @ts-expect-error it would never return
  lib.toArray(lib.cycle(s));
  // @ts-expect-error it would never return
  from(s).cycle().toArray;
}

// A result can be passed to another generic function, and a guard adds to it.
const count = <T, C extends Capability>(r: Range<T, C | "length">) => take(r, r.length);
const counted = <S extends RandomAccessSource>(s: S) => retro(count(count(stride(s, 2))));
typeOf(counted($.array)).is<Range<number, FBLRSA>>();
function guarded<S extends Source>(s: S) {
  const r = take(s, 3);
  return lib.isBidirectionalRange(r) ? retro(drop(r, 1)).back : r.front;
}
typeOf(guarded($.array)).is<number>();

// What comes with a capability is kept, although the caller did not write it.
const kept = <T, C extends Capability>(r: Range<T, C>) => filter(r, Boolean);
declare const terse: Range<number, "randomAccess" | "infinite">;
typeOf(kept(terse)).is<Range<number, F | "infinite">>();

// A smaller range can take the place of the whole.
export function shrinking<T, C extends Capability, S extends BidirectionalSource>(
  r: Range<T, C | "slicing" | "length">,
  p: Pipeline<T, C | "slicing" | "length">,
  sorted: SortedRange<T, C | "slicing" | "length">,
  endless: Range<T, C | "slicing" | "infinite">,
  s: S,
): void {
  r = r.opSlice(0, r.length >> 1);
  r = drop(r, 1);
  p = p.opSlice(0, 1);
  sorted = sorted.opSlice(0, 1);
  // @ts-expect-error a slice is not infinite
  endless = endless.opSlice(0, 1);
  let rest = map(s, String);
  rest = lib.dropBack(drop(rest, 1), 1);
  void [r, p, sorted, endless, rest];
}

// A result can be named by its functions, or by a rule that is spelt out.
export const named = <S extends BidirectionalSource>(
  s: S,
): Range<ElementType<S>, After<"take", After<"retro", CapabilitiesOf<S>>>> => take(drop(retro(s), 1), 2);
export const namedPair = <A extends Source<1>, B extends Source<2>>(
  a: A,
  b: B,
): Range<[ElementType<A>, ElementType<B>], AfterAll<"zip", [A, B]>> => zip(a, b);
export const speltMap = <C extends Capability>(r: Range<number, C>): Range<string, Exclude<C, "assignable">> =>
  map(drop(r, 1), String);
export const speltSource = <S extends Source>(s: S): Range<string, Exclude<CapabilitiesOf<S>, "assignable">> =>
  map(s, String);
export const speltTake = <T, C extends Capability>(r: Range<T, C>): Range<T, When<C, "infinite", "length">> =>
  take(r, 1);
// @ts-expect-error a map is never assignable
export const claimed = <C extends Capability>(r: Range<number, C>): Range<number, C> => map(r, Number);
export const swapped = <C extends Capability>(r: Range<1, C>): Range<1, After<"take", After<"uniq", C>>> =>
  // @ts-expect-error the rules are in the wrong order
  lib.uniq(take(r, 1));
typeOf(named($.array)).is<Range<number, FBLRSA>>();
typeOf(speltTake($.endlessInput)).is<Range<number, "length">>();
typeOf(namedPair(new Set([1] as const), [2] as const)).is<Range<[1, 2], FL>>();

// Simple rules can be written out by hand, and repeated on one variable.
export const writtenOut = <T, C extends Capability>(
  r: Range<T, C>,
): [
  Range<string, Exclude<Exclude<C, "assignable">, "assignable">>,
  Range<string, Exclude<Extract<C, "forward" | "bidirectional" | "assignable" | "infinite">, "assignable">>,
] => [map(map(r, String), String), map(filter(r, Boolean), String)];
export function refiltered<T, C extends Capability>(r: Range<T, C>, tests: ((element: T) => boolean)[]) {
  let left = filter(r, () => true);
  for (const test of tests) left = filter(left, test);
  return left;
}

// A union of generic pipelines gets its methods back from `from`.
export const rejoined = <S extends RandomAccessSource<number>>(s: S) =>
  from(flag ? from(s).filter(Boolean) : from(s).take(2))
    .map(String)
    .toArray();
