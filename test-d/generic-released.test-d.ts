// Generic code as users write it, which compiled on an earlier release. Each part also has what must stay an error.
import type {
  BidirectionalSource,
  CapabilitiesOf,
  Capability,
  ElementType,
  Pipeline,
  Range,
  SortedRange,
  Source,
} from "caprange";
import {
  assumeSorted,
  chain,
  choose,
  cycle,
  dropWhile,
  enumerate,
  filter,
  from,
  joiner,
  map,
  memoize,
  range,
  retro,
  reverse,
  roundRobin,
  sort,
  stride,
  sum,
  take,
  takeWhile,
  toArray,
  uniq,
  zip,
} from "caprange";
import { array, type F, type FB, type FBLRS, type FBLRSA, set, typeOf } from "./support.js";

type Test = (x: number) => boolean;
declare const test: Test;
declare const tests: Test[];
declare const flag: boolean;

// A step is repeated on a variable.
function newestMatching<S extends BidirectionalSource<number>>(source: S) {
  let r = from(source).retro().filter(test);
  for (const each of tests) r = r.filter(each);
  r = r.dropWhile(test).drop(1).filter(test);
  return r;
}
typeOf(newestMatching(array)).is<Pipeline<number, FB | "assignable">>();

function doubledMatching<C extends Capability>(source: Range<number, C>) {
  let r = filter(
    map(source, (x) => x * 2),
    test,
  );
  for (const each of tests) r = filter(r, each);
  r = dropWhile(r, test);
  r = uniq(r);
  r = map(r, Math.abs);
  return r;
}
typeOf(doubledMatching(range(set))).is<Range<number, F>>();

export function repeated<S extends Source<number>, Rows extends Source<number[]>>(source: S, rows: Rows): void {
  let head = takeWhile(source, test);
  for (const each of tests) head = filter(takeWhile(head, each), each);
  let kept = memoize(source);
  kept = memoize(kept);
  let page = from(source).take(100);
  page = page.take(10);
  let both = filter(chain(source, [1]), test);
  both = dropWhile(both, test);
  let cells = joiner(rows);
  cells = filter(cells, test);
  tests.reduce((r, each) => r.filter(each), from(source).stride(2).filter(test));
  // @ts-expect-error the page may have a length, which a filter loses
  page = page.filter(test);
  // @ts-expect-error they may have a back, which `takeWhile` loses
  both = takeWhile(both, test);
  void [head, kept, page, both, cells];
}

export class Table<S extends BidirectionalSource<number>> {
  rows;
  constructor(source: S) {
    this.rows = from(source).retro().filter(test);
  }
  narrow(by: Test): void {
    this.rows = this.rows.filter(by);
  }
}

// A cast.
export function casts<T, C extends Capability>(a: Range<T, C>, b: Range<T, C>, rows: Range<Range<T, C>, C>) {
  return [
    take(a, 2) as Range<T, C>,
    chain(a, b) as Range<T, C>,
    from(a).stride(2) as Pipeline<T, C>,
    from(a).stride(2).take(2).uniq().cache().filter(Boolean) as Range<T, C>,
    take(stride(uniq(stride(take(a, 9), 2)), 2), 2) as Range<T, C>,
    zip(a, b) as Range<[T, T], C>,
    enumerate(a) as Range<[number, T], C>,
    joiner(rows) as Range<T, C>,
    assumeSorted(take(a, 2), () => 0) as SortedRange<T, C>,
    filter(a, Boolean) as typeof a,
  ];
}
export const castSource = <S extends Source>(s: S) => take(s, 2) as Range<ElementType<S>, CapabilitiesOf<S>>;
// @ts-expect-error without the cast it is still an error
export const uncast = <T, C extends Capability>(r: Range<T, C>): Range<T, C> => take(r, 2);

// A narrowed constraint.
type Ending = Exclude<Capability, "infinite">;
const avg = <C extends Ending>(r: Range<number, C>) => sum(r) / toArray(r).length;
const size = <T, C extends "forward" | "length">(r: Range<T, C>) => r;

export function narrowed<C extends Ending, Few extends "forward" | "length", Any extends Capability>(
  r: Range<number, C>,
  few: Range<number, Few>,
  any: Range<number, Any>,
): void {
  avg(filter(r, test));
  avg(from(r).stride(2).map(Math.abs).uniq());
  avg(take(any, 3));
  size(map(few, String));
  size(memoize(few));
  // @ts-expect-error it may be infinite
  avg(filter(any, test));
  // @ts-expect-error it is infinite
  avg(cycle(memoize(r)));
  // @ts-expect-error the other may be infinite
  avg(chain(r, any));
  // @ts-expect-error it may have a back
  size(filter(r, test));
}

class Query<T, C extends Ending> {
  constructor(readonly r: Range<T, C>) {}
  select<U>(fn: (element: T) => U) {
    return new Query(map(this.r, fn));
  }
  where(keep: (element: T) => boolean) {
    return new Query(filter(this.r, keep));
  }
  top(count: number) {
    return new Query(take(this.r, count));
  }
}
typeOf(new Query(range(array)).select(String).top(2).r).is<Range<string, FBLRS>>();
typeOf(new Query(range(array)).where(test).top(2).r).is<Range<number, F | "assignable">>();

// A written return type.
type Unwritable<C> = Exclude<C, "assignable">;
export const labels = <C extends Capability>(r: Range<number, C | "length">): Range<string, Unwritable<C> | "length"> =>
  from(r).map(String);
export const turned = <T, C extends Capability>(r: Range<T, C | FB>): Pipeline<T, Exclude<C, "infinite"> | FB> =>
  from(r).retro();
export const turnedLabels = <C extends Capability>(
  r: Range<number, C | FB>,
): Range<string, Unwritable<Exclude<C, "infinite">> | FB> => map(retro(r), String);
export const twice = <T, C extends Capability>(r: Range<T, C>): Range<T, Extract<C, "forward">> => chain(r, r);
export const thinned = <T, C extends Capability>(r: Range<T, C>): Range<T, Extract<C, "forward">> =>
  take(stride(r, 2), 2);
// @ts-expect-error a filter has no length
export const overstated = <C extends Capability>(r: Range<number, C>): Range<number, Unwritable<C>> => filter(r, test);

// Two element types, which a caller may make the same.
const both = <T, U>(a: T[], b: U[]) => chain(a, b);
const lastTwo = <T, U>(a: T[], b: U[]) => from(a).chain(b).retro().take(2);
const boxes = <T, U>(a: { value: T }[], b: { value: U }[]) => roundRobin(a, b);
const orZero = <T>(a: T[]) => choose(flag, a, [0]);
sort(both([3, 1], [2]));
reverse(lastTwo([3, 1], [2]));
sort(orZero([3, 1]));
boxes([{ value: 1 }], [{ value: 2 }]).front = { value: 3 };
typeOf(both([1], ["a"])).is<Range<number | string, FBLRS>>();
typeOf(lastTwo([1], ["a"])).is<Pipeline<number | string, FBLRS>>();

const either = <T, U>(xs: T[] | U[]) => retro(xs);
const eitherLabels = <T>(xs: T[] | string[]) => from(xs).take(2).map(String);
typeOf(either<number, string>([1])).is<Range<number | string, FBLRS>>();
typeOf(either<number, number>([1])).is<Range<number, FBLRSA>>();
typeOf(eitherLabels([1])).is<Pipeline<string, FBLRS>>();

// Inside the function, those results are as good as known.
export function appended<T, U>(a: T[], b: U[], xs: T[] | U[]): number {
  let all = from(a).chain(b);
  for (const element of b) all = all.chain([element]);
  all = all.retro().map((element) => element);
  let some = from(xs).filter(Boolean);
  some = flag ? some.uniq() : from(xs);
  // @ts-expect-error a filter has no length
  all = all.filter(Boolean);
  return (flag ? all : all.take(2)).length + some.count();
}

// A method with overloads, on a generic source.
const padded = <S extends Source<number>>(source: S) => from(source).flatMap((x) => [x, 0]);
typeOf(padded(array)).is<Pipeline<number, FB>>();
