// Helpers that take the exported constraints as parameter types, and results whose type is expected.
import {
  type AssignableRandomAccessSource,
  assumeSorted,
  type BidirectionalSource,
  chain,
  copy,
  type FiniteSource,
  type ForwardSource,
  from,
  joiner,
  map,
  type Range,
  range,
  retro,
  toArray,
} from "caprange";
import { expectType } from "tsd";
import { typeOf } from "./support.js";

declare const finite: FiniteSource<number>;
typeOf(toArray(finite)).is<number[]>();
export const collected = <T>(source: FiniteSource<T>): T[] => toArray(source);
export const fixed = <S extends FiniteSource<number>>(source: S) => map(source, (x) => x.toFixed());

export const reversed = <T>(source: BidirectionalSource<T>): T[] => from(source).retro().toArray();
export const last = <T>(source: ArrayLike<T>): T => range(source).back;
export const saved = <T>(source: ForwardSource<T>): Range<T, "forward"> => range(source).save();
// @ts-expect-error it may be a string
export const second = <T>(source: ArrayLike<T>): T => range(source).opIndex(1);

export const joined: number[] = toArray(joiner([[1], [2]]));
export const flat = <T>(rows: T[][]): T[] => toArray(joiner(rows));

// The capabilities are known although the element is not, so a long pipeline costs little.
export function known<T>(forward: ForwardSource<T>, both: BidirectionalSource<T>): void {
  expectType<Range<T, "forward">>(range(forward));
  expectType<Range<T, "forward" | "bidirectional">>(range(both));
}

// Only the constraint shows that the sorted side has no more than the other.
export function sortedOrNot<S extends ForwardSource<number>>(source: S, inOrder: boolean) {
  const both = chain(source, [1]);
  const either = inOrder ? assumeSorted(both) : both;
  // @ts-expect-error the source may have no back
  range(either).back;
  return assumeSorted(either).save();
}
typeOf(sortedOrNot([1], true).opIndex(0)).is<number>();
// @ts-expect-error a Set has no indexes
sortedOrNot(new Set([1]), true).opIndex(0);

export function overwritten<S extends AssignableRandomAccessSource<number>>(source: S): void {
  copy(retro(source), range(source));
  // @ts-expect-error its elements may be only some numbers
  copy([1], range(source));
}
