import {
  adapt,
  appender,
  type Appender,
  type BidirectionalRange,
  type Capability,
  chain,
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
  isOutputRange,
  type IsOutputRange,
  isRandomAccessRange,
  type IsRandomAccessRange,
  map,
  nullSink,
  type OutputRange,
  popBackExactly,
  popBackN,
  popFrontExactly,
  popFrontN,
  put,
  putAll,
  range,
  type Range,
  retro,
  type Source,
  type FiniteSource,
  take,
  tee,
  toArray,
  walkLength,
} from "caprange";
import { expectRange, testSources } from "caprange/testing";
import { expectType } from "tsd";
import * as $ from "./support.js";
import { type F, type FB, type FBLRSA, type FL, typeOf } from "./support.js";

// The traits as types.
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
type Y = true;
type N = false;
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

// walkLength needs an end or a limit.
expectType<number>(walkLength("ab"));
expectType<number>(walkLength($.endlessInput, 3));
// @ts-expect-error it would never return
walkLength($.endlessInput);
// @ts-expect-error undefined is no limit
walkLength($.endlessInput, undefined);
export const measure = <S extends FiniteSource>(source: S): number => walkLength(source);
export const measureEither = (source: number[] | string): number => walkLength(source);

// The pop helpers take cursors only.
expectType<number>(popFrontN($.input, 1));
expectType<number>(popBackN(testSources.bidirectional([1]), 1));
expectType<void>(popFrontExactly($.endlessInput, 1));
expectType<void>(popBackExactly($.bidirectional, 1));
// @ts-expect-error an array cannot be advanced
popFrontN($.array, 1);
// @ts-expect-error a string cannot be advanced
popFrontExactly("ab", 1);
// @ts-expect-error no back
popBackN($.forward, 1);
// @ts-expect-error an array cannot be advanced
popBackExactly($.array, 1);
export const trim = <T>(r: BidirectionalRange<T>): number => popBackN(r, 1);

// put takes one element, and putAll a source of them.
declare const wide: (number | string)[];
declare const numbers: Appender<number>;
expectType<Appender<number>>(appender([1]));
put(numbers, 1);
put(range($.array), 1);
put(testSources.assignable($.array), 1);
put((x: number) => x, 1);
put(nullSink, "a");
put(appender<number[]>(), [1]);
putAll(numbers, $.set);
putAll(range(wide), $.array);
putAll(testSources.assignable(wide), $.array);
// @ts-expect-error many, where one is wanted
put(numbers, [1]);
// @ts-expect-error one, where many are wanted
putAll(numbers, 1);
// @ts-expect-error a string among numbers
put(range($.array), "a");
// @ts-expect-error a string among numbers
put(testSources.assignable($.array), wide[0]);
// @ts-expect-error a string among numbers
putAll(numbers, wide);
// @ts-expect-error a string among numbers
putAll(testSources.assignable($.array), wide);
// @ts-expect-error an array cannot be advanced
put($.array, 1);
// @ts-expect-error the write would be lost
put(map($.array, Number), 1);
// @ts-expect-error the number might land among strings
put(chain($.array, ["a"]), 1);
// @ts-expect-error it would never return
putAll(numbers, $.endlessInput);
export function putTwice<T>(out: OutputRange<T>, element: T): void {
  put(out, element);
  putAll(out, [element]);
  tee([element], out);
}

declare function outputs<O, T = never>(): IsOutputRange<O, T>;
expectType<true>(outputs<Appender<number>>());
expectType<true>(outputs<Appender<number>, 1>());
expectType<false>(outputs<{ put(x: number): void }, number | string>());
expectType<true>(outputs<Range<number, "assignable">, number>());
expectType<false>(outputs<Range<number, "assignable"> | Range<number>>());
expectType<false>(outputs<number[]>());
expectType<false>(outputs<any>());
export function output(target: Appender<number> | number[], value: unknown): void {
  if (isOutputRange(target)) put(target, 1);
  else expectType<number[]>(target);
  // @ts-expect-error what it accepts is unknown
  if (isOutputRange(value)) put(value, 1);
}

// tee is a single pass.
typeOf(tee($.array, (x) => expectType<number>(x))).is<Range<number, "length" | "assignable">>();
typeOf(tee($.endlessIndexed, numbers)).is<Range<number, "infinite">>();
typeOf(tee($.bidirectional, range(wide))).is<Range<number>>();
// @ts-expect-error a string among numbers
tee(wide, numbers);
// @ts-expect-error a string among numbers
tee(wide, range($.array));
// @ts-expect-error a string among numbers
tee(wide, testSources.assignable($.array));

// adapt keeps what both the class and the source have.
declare class Labels<T> {
  constructor(source: Range<T>);
  readonly infinite: true;
  readonly empty: boolean;
  readonly front: string;
  readonly back: string;
  readonly length: number;
  popFront(): void;
  popBack(): void;
  save(): Labels<T>;
  opIndex(index: number): string;
}
const labels = <S extends Source>(source: S) => adapt(source, (r) => new Labels(r));
typeOf(labels($.array)).is<Range<string, Exclude<FBLRSA, "slicing" | "assignable">>>();
typeOf(labels($.set)).is<Range<string, FL>>();
typeOf(labels($.generator)).is<Range<string>>();
typeOf(labels($.endlessIndexed)).is<Range<string, F | "randomAccess" | "infinite">>();
typeOf(adapt($.array, (r) => testSources.inputSized([r.front]))).is<Range<number, "length">>();
expectType<string>(take(labels($.endlessIndexed), 2).back);
// @ts-expect-error an array is not a range of one's own
adapt($.array, () => [1]);
