// The functions and methods that users of arrays and lodash reach for.
import {
  ascending,
  type BidirectionalSource,
  combinations,
  countBy,
  descending,
  distinct,
  filter,
  first,
  from,
  groupBy,
  intersperse,
  largest,
  last,
  map,
  maxBy,
  pairwise,
  pipe,
  type Pipeline,
  type Range,
  repeat,
  retro,
  slice,
  slide,
  sort,
  sortBy,
  type SortedRange,
  take,
  toArray,
  toMap,
  toPartitioned,
  toSet,
  toSorted,
  zip,
} from "caprange";
import { RedBlackTree } from "caprange/containers";
import {
  array,
  endlessIndexed,
  type F,
  type FB,
  type FBLR,
  type FBLRS,
  type FBLRSA,
  type FL,
  generator,
  set,
  typeOf,
} from "./support.js";

interface Order {
  id: number;
  name: string;
  paid: boolean;
}
declare const orders: Order[];
declare const mixed: (number | string)[];
declare const maybe: number | undefined;

typeOf(groupBy(orders, (o) => o.name)).is<Map<string, Order[]>>();
typeOf(countBy(set)).is<Map<number, number>>();
typeOf(countBy(orders, (o) => o.paid)).is<Map<boolean, number>>();
// @ts-expect-error the keys are the elements
export const byName: Map<string, number> = countBy(set);
typeOf(toSet("ab")).is<Set<string>>();
typeOf(toMap(zip(array, "ab"))).is<Map<number, string>>();
typeOf(toMap(map(orders, (o) => [o.id, o]))).is<Map<number, Order>>();
typeOf(
  from(orders)
    .map((o) => [o.id, o] as const)
    .toMap(),
).is<Map<number, Order>>();
typeOf(from(array).enumerate().toMap()).is<Map<number, number>>();
// @ts-expect-error not pairs
toMap(array);
// @ts-expect-error an array may have any length
from([array]).toMap();
// @ts-expect-error not pairs
from(array).zip(array, array).toMap();

typeOf(toPartitioned(mixed, (x) => typeof x === "number")).is<[passed: number[], failed: string[]]>();
typeOf(toPartitioned(array, (x) => x > 0)).is<[passed: number[], failed: number[]]>();
typeOf(first(repeat(1))).is<number | undefined>();
// @ts-expect-error it has no last
last(repeat(1));
typeOf(maxBy(orders, (o) => o.id)).is<Order | undefined>();
// @ts-expect-error a key that may be missing has no order
maxBy(mixed, (x) => x || undefined);

typeOf(toSorted(generator)).is<SortedRange<number, FBLRSA>>();
// @ts-expect-error records have no default order
toSorted(orders);
toSorted(
  orders,
  ascending(
    (o) => o.name,
    descending(
      (o) => o.id,
      ascending((o) => o.name.length),
    ),
  ),
);
sort(
  orders,
  descending(
    (o) => o.id,
    (a, b) => a.id - b.id,
  ),
);
from(orders).largest(
  2,
  ascending((o) => o.id),
);
typeOf(
  largest(
    orders,
    2,
    descending((o) => o.name),
  ),
).is<Order[]>();
orders.sort(ascending((o) => o.id));
new RedBlackTree(
  orders,
  ascending((o) => o.id),
);
toSorted(
  orders,
  ascending(
    (o) => o.id,
    // @ts-expect-error the parameter is an Order, also when nested
    descending((o) => o.total),
  ),
);
toSorted(
  orders,
  // @ts-expect-error an array has no default order
  ascending((o) => [o.id]),
);
// @ts-expect-error an array has no default order
sortBy(orders, (o) => [o.id]);
export const byKey = <K extends string>(key: (order: Order) => K) => sortBy(orders, key);

typeOf(distinct(array)).is<Range<number, F>>();
typeOf(distinct(generator)).is<Range<number>>();
typeOf(slice(array, 1, -1)).is<Range<number, FBLRSA>>();
typeOf(slice("ab", -1)).is<Range<string, FB>>();
typeOf(slice(endlessIndexed, 1)).is<Range<number, F | "randomAccess" | "infinite">>();
typeOf(slice(endlessIndexed, 1, 2)).is<Range<number, FBLR>>();
typeOf(slice(endlessIndexed, 1, maybe)).is<Range<number, F>>();
typeOf(pairwise(array)).is<Range<[previous: number, next: number], FBLRS>>();
typeOf(intersperse(set, ",")).is<Range<number | string, FL>>();
typeOf(combinations(generator, 2)).is<Range<number[], "length">>();
slide(array, 3, { partial: false });

typeOf(
  pipe(
    array,
    (r) => filter(r, (x) => x > 0),
    retro,
    (r) => map(r, String),
    toArray,
  ),
).is<string[]>();
typeOf(pipe(array, retro, (r) => take(r, 1))).is<Range<number, FBLRSA>>();
pipe(
  set,
  (r) => map(r, String),
  // @ts-expect-error a Set has no back
  retro,
);
// @ts-expect-error the result is not inferred from what is expected of it
export const expected: string = pipe(array, retro);
typeOf(from(array).pipe(retro, (p) => p.sum())).is<number>();

typeOf(from(array).concat(array)).is<Pipeline<number, FBLRSA>>();
typeOf(from(array).concat(4, "ab")).is<Pipeline<number | string, FBLRS>>();
typeOf(from(array).concat(set)).is<Pipeline<number, FL>>();
typeOf(from(array).toReversed()).is<Pipeline<number, FBLRSA>>();
// @ts-expect-error a Set has no back
from(set).toReversed;
typeOf(from([array, 1, "ab"]).flat()).is<Pipeline<number | string, FB>>();
typeOf(from([[array]]).flat(2)).is<Pipeline<number, FB>>();
typeOf(from(set).chunks(2).flat()).is<Pipeline<number, F>>();
typeOf(from([from(generator)]).flat()).is<Pipeline<number>>();
typeOf(from(array).windows(2)).is<Pipeline<number[], FBLRS>>();
typeOf(from(mixed).findLast((x) => typeof x === "string")).is<string | undefined>();
// @ts-expect-error it has no last
from(repeat(1)).findLast;
// @ts-expect-error not an element
from(array).indexOf("1");
typeOf(from(array).reduce((a, b) => a + b)).is<number>();
typeOf(from(orders).reduce((total, o) => total + o.id, 0)).is<number>();
typeOf(from(orders).reduce((names: string[], o) => [...names, o.name], [])).is<string[]>();
export const wider: number | string = from(array).reduce((a, b) => a * b);
// @ts-expect-error a total of another type needs a seed
from(orders).reduce((total: number, o) => total + o.id);
typeOf(
  from(array)
    .toSorted()
    .groupBy((x) => x > 0),
).is<Map<boolean, number[]>>();
export const generic = <S extends BidirectionalSource<number>>(s: S) =>
  from(s).concat(array).windows(2).toReversed().back;
export const piped = <S extends BidirectionalSource>(s: S) =>
  take(
    pipe(s, (r) => retro(r)),
    1,
  ).front;
export const reduced = <T>(p: Pipeline<T>, fn: (a: T, b: T) => T): T => p.reduce(fn);

// It may be an iterator, which `concat` would open.
declare const anything: object;
typeOf(from(array).concat(anything)).is<Pipeline<unknown>>();
