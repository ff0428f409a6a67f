import {
  type Capability,
  type ForwardRange,
  hasAssignableElements,
  type HasAssignableElements,
  hasLength,
  type HasLength,
  hasSlicing,
  type HasSlicing,
  type InputRange,
  type InputRangeLike,
  isBidirectionalRange,
  type IsBidirectionalRange,
  isForwardRange,
  type IsForwardRange,
  isInfinite,
  type IsInfinite,
  isInputRange,
  type IsInputRange,
  isRandomAccessRange,
  type IsRandomAccessRange,
  put,
  range,
  type Range,
  retro,
  type Source,
  toArray,
} from "caprange";
import { expectRange } from "caprange/testing";
import { expectType } from "tsd";
import * as $ from "./support.js";
import { type F, type FB, type FL, typeOf } from "./support.js";

// The traits as types.
type Y = true;
type N = false;
type Traits<S> = [
  IsInputRange<S>,
  IsForwardRange<S>,
  IsBidirectionalRange<S>,
  IsRandomAccessRange<S>,
  HasLength<S>,
  HasSlicing<S>,
  HasAssignableElements<S>,
  IsInfinite<S>,
];
declare function traits<S>(): Traits<S>;
expectType<[Y, Y, Y, Y, Y, Y, Y, N]>(traits<number[]>());
expectType<[Y, Y, Y, Y, Y, Y, N, N]>(traits<readonly number[]>());
expectType<[Y, Y, Y, N, N, N, N, N]>(traits<string>());
expectType<[Y, Y, N, N, Y, N, N, N]>(traits<Set<number> | number[]>());
expectType<[Y, Y, N, Y, N, N, N, Y]>(traits<typeof $.endlessIndexed>());
expectType<[Y, N, N, N, N, N, N, N]>(traits<Generator<number>>());
expectType<[Y, N, N, N, N, N, N, N]>(traits<any>());
expectType<[N, N, N, N, N, N, N, N]>(traits<never>());
expectType<[N, N, N, N, N, N, N, N]>(traits<unknown>());
expectType<[N, N, N, N, N, N, N, N]>(traits<number[] | undefined>());

// A guard adds what it proves to one of our ranges, and nothing else.
export function ours(r: Range<number>, sized: Range<number, FL>): void {
  if (isForwardRange(r)) typeOf(r).is<Range<number, F>>();
  if (isBidirectionalRange(r)) typeOf(retro(r)).is<Range<number, FB>>();
  if (isRandomAccessRange(r)) {
    expectRange(r).toHaveExactly("forward", "randomAccess");
    expectType<number>(r.opIndex(0));
    // @ts-expect-error it may be infinite
    r.length;
    if (hasLength(r)) expectType<number>(r.back);
  }
  if (hasSlicing(r)) expectType<number>(r.opSlice(0, 1).length);
  if (hasAssignableElements(r)) r.front = 1;
  // @ts-expect-error it would never return
  if (isInfinite(r)) toArray(r);
  if (isBidirectionalRange(sized)) expectRange(sized).toHaveExactly("forward", "bidirectional", "length");
  else typeOf(sized).is<Range<number, FL>>();
  if (!hasLength(sized)) expectType<never>(sized);
}

// In a union, what shows the capability leaves the false branch, and what may hide it is in both.
export function unions(
  raw: number[] | Set<number> | string | Generator<number> | undefined,
  mixed: Range<number, F> | Range<string>,
  ends: number[] | Range<number, "infinite">,
): void {
  if (isForwardRange(raw)) typeOf(raw).is<number[] | Set<number> | string>();
  else typeOf(raw).is<Generator<number> | undefined>();
  if (hasLength(raw)) typeOf(raw).is<number[] | Set<number>>();
  if (isRandomAccessRange(raw)) expectType<number[]>(raw);
  if (isInputRange(raw)) typeOf(raw).is<number[] | Set<number> | string | Generator<number>>();
  else expectType<undefined>(raw);
  if (isForwardRange(mixed)) typeOf(mixed.save().front).is<number | string>();
  else typeOf(mixed).is<Range<string>>();
  // @ts-expect-error it may hold strings
  if (hasAssignableElements(mixed)) put(mixed, 1);
  if (isInfinite(ends)) typeOf(ends).is<Range<number, "infinite">>();
  else expectType<number[]>(ends);
}

// A raw source stays a source, and never becomes a cursor.
export function raw(iterable: Iterable<number>, value: unknown, array: number[], loose: any): void {
  if (isBidirectionalRange(iterable)) {
    expectType<number[]>(toArray(retro(iterable)));
    // @ts-expect-error it may be an array
    iterable.back;
  } else expectType<Iterable<number>>(iterable);
  if (hasLength(iterable)) expectType<number>(range(iterable).length);
  // @ts-expect-error an array has no save
  if (isForwardRange(array)) array.save();
  if (isInputRange(value)) {
    expectType<unknown>(range(value).front);
    // @ts-expect-error it may be an array
    value.front;
  }
  if (isBidirectionalRange(value)) expectType<unknown>(retro(value).front);
  else expectType<unknown>(value);
  if (isForwardRange(loose)) expectType<any>(loose);
}

// A user's range is a cursor, so it gains members. A container's range gains them.
export function users(r: InputRangeLike<number>, box: { toRange(): Range<number> }): void {
  if (isBidirectionalRange(r)) expectType<number>(r.save().back);
  if (isRandomAccessRange(r)) expectType<number>(r.opIndex(0));
  if (hasAssignableElements(r)) r.front = 1;
  if (isBidirectionalRange(box)) typeOf(retro(box)).is<Range<number, FB>>();
  // @ts-expect-error a container is no cursor
  if (isBidirectionalRange(box)) box.back;
}

// Generic callers.
export function overCapabilities<T, C extends Capability>(r: Range<T, C>): T | number {
  if (isBidirectionalRange(r)) return retro(r).front;
  if (isRandomAccessRange(r)) return r.opIndex(0);
  return hasLength(r) ? r.length : r.front;
}
export function overElement<T>(r: InputRange<T>): ForwardRange<T> | T | undefined {
  if (isBidirectionalRange(r)) return r.back;
  return isForwardRange(r) ? r.save() : r.front;
}
export function overRange<T, R extends InputRange<T>>(r: R): number | R {
  if (hasLength(r)) return r.length;
  return isForwardRange(r) ? r.save() : r;
}
export function overSource<S extends Source>(source: S): unknown {
  return isBidirectionalRange(source) ? retro(source).front : range(source).front;
}
export function overAnySource<T>(source: Source<T>): T {
  return isBidirectionalRange(source) ? retro(source).front : range(source).front;
}
