import {
  assumeSorted,
  capabilitiesOf,
  fill,
  filter,
  iota,
  map,
  repeat,
  retro,
  type SearchPolicy,
  sequence,
  sort,
  take,
  toArray,
} from "caprange";
import { checkRange, testSources } from "caprange/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gen } from "../../support/generators.js";
import { anyKind, ascending, counting, forwardKinds, numbers, read, sorted } from "../../support/sorting.js";

const POLICIES: SearchPolicy[] = ["linear", "trot", "gallop", "binary", "trotBackwards", "gallopBackwards"];
const sought = fc.integer({ min: -1, max: 10 });

const thirds = (values: number[], value: number) =>
  [-1, 0, 1].map((s) => values.filter((x) => Math.sign(x - value) === s));

test("the searches agree with filter on every kind of source", () => {
  fc.assert(
    fc.property(numbers.map(sorted), sought, anyKind, (values, value, make) => {
      const r = () => assumeSorted(make(values), ascending);
      const parts = [r().lowerBound(value), r().equalRange(value), r().upperBound(value)];
      expect(parts.map(read)).toEqual(thirds(values, value));
      expect(r().contains(value)).toBe(values.includes(value));
      const groups = [...new Set(values)].map((x) => values.filter((y) => y === x));
      expect(toArray(map(r().groupBy(), read))).toEqual(groups);
    }),
  );
});

test("every policy finds the same places", () => {
  fc.assert(
    fc.property(numbers.map(sorted), sought, (values, value) => {
      const r = assumeSorted(values);
      for (const policy of POLICIES) {
        const parts = [r.lowerBound(value, policy), r.equalRange(value, policy), r.upperBound(value, policy)];
        expect([parts.map(read), r.trisect(value, policy).map(read), r.contains(value, policy)]).toEqual([
          thirds(values, value),
          thirds(values, value),
          values.includes(value),
        ]);
      }
    }),
  );
});

test("the parts of trisect obey the laws of their capabilities", () => {
  const values = [1, 2, 4, 4, 4, 7, 9];
  for (const make of forwardKinds) {
    thirds(values, 4).forEach((expected, part) => {
      checkRange(() => (assumeSorted(make(values), ascending) as any).trisect(4)[part], { expected, runs: 4 });
    });
  }
});

test.each([0, 1, 100, 10_000])("each policy has its stated cost, %i places from its start", (distance) => {
  const size = 2 ** 20;
  const limits: Record<SearchPolicy, number> = {
    linear: distance + 1,
    trot: 2 * Math.sqrt(distance) + 2,
    trotBackwards: 2 * Math.sqrt(distance) + 2,
    gallop: 2 * Math.log2(distance + 1) + 2,
    gallopBackwards: 2 * Math.log2(distance + 1) + 2,
    binary: 21,
  };
  for (const policy of POLICIES) {
    const compare = counting();
    const place = policy.endsWith("Backwards") ? size - distance : distance;
    expect(assumeSorted(iota(size), compare).lowerBound(place, policy).length).toBe(place);
    expect(compare.calls, policy).toBeLessThanOrEqual(limits[policy]);
  }
});

test.each([0, 2 ** 31 + 1, 2 ** 39 + 12_345, 2 ** 40 - 1])("a search of 2^40 squares finds %i in forty calls", (n) => {
  let calls = 0;
  const r = assumeSorted(map(iota(2 ** 40), (x) => (calls++, BigInt(x) ** 2n)));
  expect(calls).toBe(0);
  expect(r.lowerBound(BigInt(n) ** 2n).length).toBe(n);
  expect(calls).toBeLessThanOrEqual(41);
  calls = 0;
  expect(r.contains(BigInt(n) ** 2n)).toBe(true);
  expect(calls).toBeLessThanOrEqual(42);
  calls = 0;
  expect(r.trisect(BigInt(n) ** 2n).map((part) => part.length)).toEqual([n, 1, 2 ** 40 - n - 1]);
  expect(calls).toBeLessThanOrEqual(4 * 41);
});

test("the longest range there is can be searched to its end", () => {
  const r = assumeSorted(iota(Number.MAX_SAFE_INTEGER));
  expect(r.lowerBound(Infinity).length).toBe(Number.MAX_SAFE_INTEGER);
  expect(toArray(r.upperBound(2 ** 53 - 3))).toEqual([2 ** 53 - 2]);
});

test("an infinite range is searched by galloping", () => {
  const compare = counting();
  const evens = assumeSorted(
    sequence((n) => 2 * n),
    compare,
  );
  expect(evens.lowerBound(2e12).length).toBe(1e12);
  expect(compare.calls).toBeLessThanOrEqual(82);
  expect([evens.upperBound(7).front, evens.contains(7), evens.contains(8)]).toEqual([8, false, true]);
  expect(() => assumeSorted(repeat(0)).upperBound(0)).toThrow(/^upperBound: the infinite range/);
});

test("a single pass is read only as far as the answer, and closed", () => {
  const source = gen();
  expect([assumeSorted(source).contains(3), source.pulls, source.returns]).toEqual([true, 3, 1]);
  expect(toArray(take(assumeSorted(gen()).upperBound(3), 2))).toEqual([4, 5]);
});

test("a refused search names what is missing and leaves a single pass usable", () => {
  const once: any = assumeSorted(gen([1, 2]));
  expect(() => once.trisect(1)).toThrow(new TypeError('trisect: the range lacks the capability "forward"'));
  expect(() => once.lowerBound(1, "gallop")).toThrow(/^lowerBound: .*"randomAccess"/);
  expect(() => once.contains(1, "fast")).toThrow(new RangeError('contains: "fast" is not a search policy'));
  expect(toArray(once)).toEqual([1, 2]);
  const endless: any = assumeSorted(testSources.endlessIndexed());
  expect(() => endless.equalRange(1, "binary")).toThrow(/^equalRange: .*"length"/);
});

test("saves, slices and results remember the comparator", () => {
  const r = sort([1, 5, 3, 7], (a, b) => b - a);
  r.popFront();
  expect(toArray(r.save().opSlice(0, 3).upperBound(5).lowerBound(1))).toEqual([3]);
});

test("a comparator's NaN means equal", () => {
  const r = assumeSorted([1, Infinity, Infinity], ascending);
  expect([r.equalRange(Infinity).length, r.contains(Infinity), toArray(r.groupBy()).length]).toEqual([2, true, 2]);
  expect(assumeSorted([1, NaN]).contains(NaN)).toBe(true);
});

test.each([
  ["an array", (values: number[]) => values],
  ["a filter", (values: number[]) => filter(values, () => true)],
])("a sorted range over %s is written only once released", (_, make) => {
  const values = [1, 2, 3];
  const r: any = assumeSorted(make(values));
  for (const view of [r, r.save(), r.lowerBound(3), r.upperBound(1), retro(r), r.groupBy().front]) {
    expect(() => (view.front = 0)).toThrow(/"assignable"/);
  }
  expect(capabilitiesOf(r.release())).toEqual(capabilitiesOf(make(values)));
  fill(r.equalRange(2).release(), 0);
  expect(values).toEqual([1, 0, 3]);
});

test("release adds nothing that the source lacked", () => {
  expect(capabilitiesOf(assumeSorted(iota(3)).release())).toEqual(capabilitiesOf(iota(3)));
});
