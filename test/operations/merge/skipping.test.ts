import {
  assumeSorted,
  capabilitiesOf,
  drop,
  dropBack,
  iota,
  merge,
  retro,
  sequence,
  slice,
  stride,
  take,
  toArray,
} from "caprange";
import fc from "fast-check";
import { expect, test } from "vitest";

const byKey = (a: [number, string], b: [number, string]) => a[0] - b[0];
const keys = fc.array(fc.nat(5), { maxLength: 12 }).map((all) => all.sort());

const MOVES: [(r: any, n: number) => any, (all: unknown[], n: number) => unknown[]][] = [
  [drop, (all, n) => all.slice(n)],
  [dropBack, (all, n) => all.slice(0, Math.max(0, all.length - n))],
  [(r) => retro(r), (all) => [...all].reverse()],
  [(r, n) => stride(r, n + 1), (all, n) => all.filter((_, i) => i % (n + 1) === 0)],
  [(r) => (r.empty || [r.front, r.back], r), (all) => all],
];

test("skipping from either end leaves what stepping would, with ties in their order", () => {
  const moves = fc.array(fc.tuple(fc.constantFrom(...MOVES), fc.nat(9)), { maxLength: 4 });
  const property = fc.property(keys, keys, moves, (a, b, moves) => {
    const [left, right] = [a, b].map((side, s) => side.map((key, i): [number, string] => [key, `${s} ${i}`]));
    const merged = merge(assumeSorted(left, byKey), assumeSorted(right, byKey));
    const actual = moves.reduce((r, [[move], n]) => move(r, n), merged);
    const expected = moves.reduce<unknown[]>((all, [[, move], n]) => move(all, n), [...left, ...right].sort(byKey));
    expect([actual.length, toArray(actual)]).toEqual([expected.length, expected]);
  });
  fc.assert(property, { numRuns: 5 * fc.readConfigureGlobal().numRuns! });
});

test.each([
  ["drop", (r: any) => take(drop(r, 7e8), 2), [7e8, 7e8 + 1]],
  ["drop of retro", (r: any) => take(drop(retro(r), 7e8), 2), [13e8 - 1, 13e8 - 2]],
  ["slice", (r: any) => slice(r, 7e8, 7e8 + 2), [7e8, 7e8 + 1]],
  ["drop of retro of drop", (r: any) => take(drop(retro(drop(r, 5e8)), 7e8), 2), [13e8 - 1, 13e8 - 2]],
])("a page by %s takes a logarithmic number of comparisons", (_, page, expected) => {
  let comparisons = 0;
  const compare = (a: number, b: number) => {
    if (++comparisons > 70) throw new Error("too many comparisons");
    return a - b;
  };
  const merged = merge(assumeSorted(iota(0, 2e9, 2), compare), assumeSorted(iota(1, 2e9, 2), compare));
  expect(toArray(page(merged))).toEqual(expected);
  expect(capabilitiesOf(merged)).toEqual(["forward", "bidirectional", "length"]);
});

test("an infinite source is skipped too", () => {
  const merged = merge(assumeSorted(sequence((n) => 2 * n)), assumeSorted([1, 3]));
  expect(drop(merged, 1e12).front).toBe(2e12 - 4);
});
