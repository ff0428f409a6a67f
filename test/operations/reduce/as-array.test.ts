import { inspect } from "node:util";
import { asArray, from, iota, map } from "caprange";
import lodash from "lodash";
import { expect, test, vi } from "vitest";

const doubled = () => asArray(map([1, 2, 3], (x) => x * 2));

test("works out only the elements that are read, and follows its source", () => {
  const fn = vi.fn((x: number) => x * 2);
  const rows = from(iota(1e9)).map(fn).asArray();
  expect([rows.length, rows[5], rows.at(-1), rows.slice(7, 9)]).toEqual([1e9, 10, 2e9 - 2, [14, 16]]);
  expect(fn).toHaveBeenCalledTimes(4);
  const numbers = [1];
  const view = asArray(numbers);
  numbers[0] = 2;
  expect(view[0]).toBe(2);
});

test.each<[string, (rows: any) => unknown]>([
  ["Array.isArray", Array.isArray],
  ["JSON.stringify", JSON.stringify],
  ["String", String],
  ["Object.entries", Object.entries],
  ["spreading", (rows) => [[...rows], { ...rows }]],
  ["concat and flat", (rows) => [[0].concat(rows), [rows].flat(), rows.concat(8)]],
  [
    "map, filter and reduce",
    (rows) => [rows.map(String), rows.filter(Boolean), rows.reduceRight(Math.hypot.bind(0, 1))],
  ],
  ["searches", (rows) => [rows.includes(4), rows.indexOf(6), rows.findLast(Boolean)]],
  ["copying methods", (rows) => [rows.toReversed(), rows.with(0, 9)]],
  ["keys that are no index", (rows) => [3, -1, 0.5, "01", "", "1e0"].map((key) => [rows[key], key in rows])],
  ["lodash", (rows) => [lodash.chunk(rows, 2), lodash.isEqual(rows, [2, 4, 6]), lodash.cloneDeep(rows)]],
  ["the library", (rows) => from(rows).retro().toArray()],
])("is an array to %s", (_, read) => {
  expect(read(doubled())).toEqual(read([2, 4, 6]));
});

test.each<[string, (rows: any) => unknown]>([
  ["an index", (rows) => (rows[0] = 1)],
  ["length", (rows) => (rows.length = 0)],
  ["push", (rows) => rows.push(1)],
  ["pop", (rows) => rows.pop()],
  ["sort", (rows) => rows.sort()],
  ["defineProperty", (rows) => Object.defineProperty(rows, 0, { value: 1 })],
])("refuses a write by %s", (_, write) => {
  expect(() => write(doubled())).toThrow(new TypeError("asArray: the array is read-only; for a copy, use toArray"));
});

test("prints its first elements, and refuses more than an array can index", () => {
  expect(inspect(asArray(iota(1e9)))).toBe("asArray [0, 1, 2, 3, 4, …]");
  expect(() => asArray(iota(2 ** 32))).toThrow(/^asArray: the length must be/);
});
