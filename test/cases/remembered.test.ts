// What a range remembers never loses, invents or shares an element.
import {
  appender,
  bitwise,
  cartesianProduct,
  chain,
  cycle,
  dropWhile,
  filter,
  first,
  flatMap,
  indexed,
  iota,
  joiner,
  map,
  nextPermutation,
  partition,
  putAll,
  range,
  remove,
  restrict,
  retro,
  reverse,
  sort,
  substitute,
  tail,
  take,
  takeOne,
  toArray,
  transposed,
  transversal,
  uniq,
  zip,
  zipLongest,
} from "caprange";
import { DList } from "caprange/containers";
import { fuse } from "caprange/fuse";
import { describe, expect, test, vi } from "vitest";

describe("an end that was read", () => {
  test("does not outlive a sort", () => {
    const r = indexed(
      [3, 2, 1],
      map([0, 1, 2], (i) => i),
    );
    r.front;
    sort(r);
    expect(toArray(r)).toEqual([1, 2, 3]);
  });

  test.each<[string, (a: number[]) => any]>([
    ["map", (a) => map(a, (x) => x * 2)],
    ["map of a zip", (a) => map(zip(a, a), ([x, y]) => x + y)],
    ["map of a chain", (a) => map(chain([], a), (x) => x * 2)],
    ["map of a filter", (a) => map(filter(a, Boolean), (x) => x * 2)],
    [
      "map of a map",
      (a) =>
        map(
          map(restrict(a, "forward", "bidirectional"), (x) => x),
          (x) => x * 2,
        ),
    ],
    [
      "indexed",
      (a) =>
        indexed(
          map(a, (x) => x * 2),
          filter([0, 1, 2], () => true),
        ),
    ],
  ])("of %s follows a write underneath", (_, doubled) => {
    const a = [3, 2, 1];
    const r = doubled(a);
    expect([r.front, r.back]).toEqual([6, 2]);
    a.sort();
    expect([r.front, r.back, toArray(r), [...retro(r)]]).toEqual([2, 6, [2, 4, 6], [6, 4, 2]]);
  });

  test("is not worked out again while nothing changes", () => {
    const fn = vi.fn((x: number) => ({ x }));
    const r = zip(map([1, 2], fn), [3, 4]);
    const [object] = r.front;
    expect(toArray(r)[0][0]).toBe(object);
    expect(fn).toHaveBeenCalledTimes(2);
  });

  test.each<[string, () => any]>([
    [
      "cartesianProduct",
      () =>
        cartesianProduct(
          map([1], (x) => x),
          [2],
        ),
    ],
    ["a Map", () => range(new Map([[1, 2]]))],
    ["substitute", () => substitute(zip([1], [2]), () => false, [0, 0])],
    ["substitute, stepping", () => substitute(zip(new Set([1]), [2]), () => false, [0, 0])],
    ["uniq from the back", () => retro(uniq(zip([1], [2])))],
    [
      "a mixed chain",
      () =>
        chain(
          zip(
            map([1], (x) => x),
            [2],
          ),
          [],
        ),
    ],
    [
      "cycle",
      () =>
        take(
          cycle(
            zip(
              map([1], (x) => x),
              [2],
            ),
          ),
          1,
        ),
    ],
    [
      "zipLongest",
      () =>
        zipLongest(
          map([1], (x) => x),
          [2],
        ),
    ],
  ])("of %s is a new tuple each time", (_, make) => {
    const r = make();
    r.front[0] = 9;
    expect([r.front, toArray(r)]).toEqual([[1, 2], [[1, 2]]]);
  });
});

test.each<[string, (computed: any) => any, unknown[]]>([
  ["bitwise", (r) => bitwise(r, 2), [false, true]],
  ["zip of bitwise", (r) => zip(bitwise(r, 2)), [[false], [true]]],
  ["transversal", (r) => transversal([r], 0, { jagged: false }), [2]],
  ["takeOne", (r) => takeOne(r), [2]],
  ["transposed", (r) => joiner(transposed([r])), [2]],
])("a pass over %s leaves nothing behind", (_, adapt, second) => {
  const box = { value: 1 };
  const r = adapt(map([box], ({ value }) => value));
  toArray(r);
  box.value = 2;
  expect([toArray(r), [...r]]).toEqual([second, second]);
});

describe("a verdict", () => {
  test.each(["front", "back"] as const)("on the %s is the same from either end", (end) => {
    const r = filter([1, 3], (x) => x % 2);
    r[end] = 4;
    const expected = end === "front" ? [4, 3] : [1, 4];
    expect([toArray(r), [...r], toArray(retro(r)).reverse()]).toEqual([expected, expected, expected]);
  });

  test("is reached before the elements move", () => {
    const make = () =>
      chain(
        [5],
        dropWhile([0, 2, 0, 1], (x) => x === 0),
      );
    expect(toArray(remove(make(), 0))).toEqual([2, 0, 1]);
    expect(toArray(partition(make(), (x) => x === 2))).toEqual([5, 0, 1]);
    expect(
      toArray(
        reverse(
          chain(
            filter([1, 2, 3], (x) => x % 2),
            [4],
          ),
        ),
      ),
    ).toEqual([4, 3, 1]);
  });
});

describe("a fused inner range", () => {
  test("gives the elements that it would unfused", () => {
    expect(toArray(flatMap([0, 1, 2], () => fuse(iota(5000))))).toEqual(toArray(flatMap([0, 1, 2], () => iota(5000))));
  });

  test.each([3, 1500])("can be cut short at %i", (n) => {
    const expected = [...iota(1000), ...iota(1000)].slice(0, n);
    expect(
      toArray(
        take(
          flatMap([0, 1], () => fuse(iota(1000))),
          n,
        ),
      ),
    ).toEqual(expected);
  });
});

describe("inner ranges that are written after an end was read", () => {
  test.each<[string, (rows: number[][]) => Iterable<number>]>([
    ["joiner", (rows) => joiner(rows)],
    ["flatMap", (rows) => flatMap(rows, (row) => row)],
    ["transversal", (rows) => transversal(rows, 0)],
  ])("a map of %s sees the write", (_, flatten) => {
    const rows = [[1], [2]];
    const r = map(flatten(rows), (x) => x * 10);
    expect(r.front).toBe(10);
    rows[0][0] = 3;
    expect(toArray(r)).toEqual([30, 20]);
  });

  test("transversal has the same rows from either end", () => {
    const rows = [[1], [2], [3]];
    const r = transversal(rows, 0);
    expect([r.front, r.back]).toEqual([1, 3]);
    [rows[0], rows[2]] = [[], [9]];
    expect([toArray(r), toArray(retro(r))]).toEqual([
      [1, 2, 3],
      [3, 2, 1],
    ]);
  });
});

test.each<[string, (r: Iterable<number>) => unknown]>([
  ["toArray", (r) => toArray(r)],
  ["putAll", (r) => putAll(appender<number>(), r)],
  ["a container", (r) => new DList(r)],
])("the length that %s asks for leaves no count behind", (_, pass) => {
  const numbers = [1, 3, 2];
  const r = tail(
    filter(numbers, (x) => x % 2),
    1,
  );
  pass(r);
  numbers[2] = 5;
  expect(toArray(r)).toEqual([5]);
});

describe("inner ranges that find their elements by value are rearranged", () => {
  const afterZeros = (numbers: number[]) => dropWhile(numbers, (x) => x === 0);

  test("under joiner", () => {
    expect(toArray(remove(joiner([afterZeros([5]), afterZeros([0, 2, 0, 1])]), 0))).toEqual([2, 0, 1]);
  });

  test("under transversal", () => {
    const numbers = [0, 0, 4, 4];
    nextPermutation(transversal([afterZeros(numbers), range(numbers)], 1));
    expect(numbers).toEqual([0, 4, 4, 0]);
  });
});

test("a pass over a chain leaves no count in its parts", () => {
  const a = [1, 2, 3];
  const r = chain(
    tail(
      filter(a, (x) => x % 2),
      1,
    ),
    [0],
  );
  expect(toArray(r)).toEqual([3, 0]);
  a[2] = 4;
  expect(toArray(r)).toEqual([1, 0]);
});

describe.each<[string, () => any]>([
  ["flatMap", () => flatMap([1, 2], (x) => [x, x * 10].values())],
  ["joiner", () => joiner(map([1, 2], (x) => [x, x * 10].values()))],
])("an inner iterator of %s that was started by hand", (name, make) => {
  test.each([
    ["a whole pass", toArray, [1, 10, 2, 20]],
    ["a pass that stops early", first, 1],
  ])("is not silently missing after %s", (_, pass, result) => {
    const r = make();
    expect([r.empty, pass(r)]).toEqual([false, result]);
    expect(() => toArray(r)).toThrow(new RegExp(`^${name}: an inner range is a single pass, and was already used`));
  });
});
