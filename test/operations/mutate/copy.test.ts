import {
  chain,
  copy,
  cycle,
  drop,
  fill,
  filter,
  map,
  range,
  refRange,
  retro,
  reverse,
  stride,
  take,
  toArray,
} from "caprange";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gen } from "../../support/generators.js";
import { anyKind, anyTarget, numbers, read } from "../../support/sorting.js";

test("copy into a slice returns the unfilled rest", () => {
  const zeros = Array<number>(8).fill(0);
  expect(copy([1, 2, 3, 4], range(zeros).opSlice(2, 6)).length).toBe(0);
  expect(zeros).toEqual([0, 0, 1, 2, 3, 4, 0, 0]);
  expect(toArray(copy([7], copy([5, 6], take(zeros, 4))))).toEqual([2]);
});

test("copy writes from any source to any target", () => {
  fc.assert(
    fc.property(numbers, numbers, anyKind, anyTarget, (values, spare, makeSource, makeTarget) => {
      const target = makeTarget([...values.map(() => -1), ...spare]);
      expect(read(copy(makeSource(values), target))).toEqual(spare);
      expect(read(target)).toEqual([...values, ...spare]);
    }),
  );
});

test("copy is safe between any two views of one array", () => {
  const views = fc.constantFrom<(values: number[]) => any>(
    (values) => values,
    (values) => drop(values, 2),
    (values) => retro(values),
    (values) => stride(values, 2),
    (values) => chain(drop(values, 3), take(values, 3)),
    (values) => filter(drop(values, 1), () => true),
  );
  fc.assert(
    fc.property(numbers, views, views, (values, from, to) => {
      const places = read(to([...values.keys()]));
      const elements = read(from(values)).slice(0, places.length);
      const expected = [...values];
      elements.forEach((element, i) => (expected[places[i]] = element));
      copy(take(from(values), elements.length), to(values));
      expect(values).toEqual(expected);
    }),
  );
});

test("copy is safe between typed arrays on one buffer, and from a map of the target", () => {
  const bytes = Uint8Array.of(1, 2, 3, 4);
  copy(bytes.subarray(0, 3), bytes.subarray(1));
  copy(
    map(retro(bytes), (x) => x * 10),
    bytes,
  );
  expect([...bytes]).toEqual([30, 20, 10, 10]);
});

test("a target with a length that is too short is not written, however long the source", () => {
  const [target, source] = [[0, 0], gen()];
  expect(() => copy([1, 2, 3], target)).toThrow(/^copy: the target is too short: it has room for 2/);
  expect(() => copy(source, target)).toThrow(RangeError);
  expect([target, source.pulls, source.returns]).toEqual([[0, 0], 3, 1]);
});

test("a target without a length is found too short when it is full", () => {
  expect(() => copy([1, 2], filter([0, 5], Boolean))).toThrow(/^copy: .* room for 1/);
});

test("a target may be infinite, or lent", () => {
  const ring = [0, 0, 0];
  expect(copy([1, 2, 3, 4], cycle(ring)).front).toBe(2);
  const r = range(ring);
  copy([9], refRange(r));
  expect([ring, r.length]).toEqual([[9, 2, 3], 2]);
});

test("a refused target leaves a single pass usable", () => {
  const once = range(gen([1]));
  for (const target of ["ab", map([0], Number), 5]) expect(() => copy(once, target as any)).toThrow(/^copy: /);
  expect(toArray(once)).toEqual([1]);
});

test("fill and reverse work through any target", () => {
  fc.assert(
    fc.property(numbers, anyTarget, (values, make) => {
      const target = make(values);
      const reversed = [...values].reverse();
      expect([read(reverse(target)), read(target)]).toEqual([reversed, reversed]);
      fill(target, undefined);
      expect(read(target)).toEqual(values.map(() => undefined));
    }),
  );
});

test("fill writes an array as one element, and through a filter that the value fails", () => {
  const rows = [[1], [2]];
  fill(rows, [7, 8]);
  expect(String(rows)).toBe("7,8,7,8");
  const values = [1, 2, 3];
  fill(
    filter(values, (x) => x % 2),
    0,
  );
  expect(values).toEqual([0, 2, 0]);
});
