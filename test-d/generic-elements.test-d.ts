// Functions that are generic in their elements, over sources whose capabilities are known.
import { chain, filter, from, map, type RandomAccessRange, type Range, repeat, take, toArray, zip } from "caprange";
import { expectType } from "tsd";
import { type FBLRS, type FBLRSA, typeOf } from "./support.js";

export function joined<T>(a: T[], b: T[], set: Set<T>): void {
  expectType<Range<T, FBLRSA>>(chain(a, b));
  expectType<T[]>(
    from(a)
      .chain(b)
      .map((x) => x)
      .toArray(),
  );
  expectType<T[]>(from(a).concat(set).distinct().toArray());
  from(a).zip([1]).filter(Boolean).count();
  from(a).roundRobin(b).take(2).toArray();
  // @ts-expect-error a Set has no back
  from(a).chain(set).map(String).back;
  // @ts-expect-error it never ends
  from(a).chain(repeat(a[0])).map(String).toArray();
}

export function mixed<T, U>(a: T[], b: U[]) {
  const both = take(chain(a, b), 3);
  from(both).toArray();
  // @ts-expect-error a `U` may not be written among the `T`s
  both.front = b[0];
  return both;
}
typeOf(mixed([1], ["a"])).is<Range<number | string, FBLRS>>();

export function perhapsText<T>(a: ArrayLike<T>) {
  const pairs = map(zip(a, take(a, 2)), ([x]) => x);
  from(pairs).memoize().toArray();
  // @ts-expect-error it may be a string
  pairs.length;
  return pairs;
}
typeOf(perhapsText([1])).is<Range<number, FBLRS>>();
typeOf(perhapsText("a")).is<Range<string, "forward">>();

export function either<T, U>(a: T[] | U[], b: RandomAccessRange<T> | T[]): unknown[] {
  // @ts-expect-error a filter has no length
  filter(b, Boolean).length;
  return [from(a).take(2).map(String).toArray(), toArray(take(b, 2)), take(b, 2).opIndex(0)];
}
