import { inclusiveRange, iota, sum, toArray } from "caprange";
import fc from "fast-check";
import { expect, test } from "vitest";
import { obeys } from "../../support/adaptors.js";

function counted(begin: number, end: number, step: number): number[] {
  const values: number[] = [];
  for (let x = begin; step > 0 ? x < end : x > end; x = begin + values.length * step) values.push(x);
  return values;
}

test("iota follows its formula, however the fractions round", () => {
  const tenths = fc.integer({ min: -30, max: 30 }).map((n) => n / 10);
  fc.assert(
    fc.property(tenths, tenths, tenths.filter(Boolean), (begin, end, step) =>
      obeys(() => iota(begin, end, step), counted(begin, end, step)),
    ),
  );
  expect(iota(1, 1.3, 0.1).length).toBe(3);
});

test("iota of bigints is exact beyond 2^53", () => {
  const small = fc.integer({ min: -9, max: 9 });
  const far = (n: number) => 10n ** 30n + BigInt(n);
  fc.assert(
    fc.property(small, small, small.filter(Boolean), (begin, end, step) => {
      expect(toArray(iota(far(begin), far(end), BigInt(step)))).toEqual(counted(begin, end, step).map(far));
    }),
  );
  expect(iota(0n, 10n ** 400n + 1n, 10n ** 399n).length).toBe(11);
  expect(toArray(iota(2n))).toEqual([0n, 1n]);
});

test("a step far below the precision of the bounds still finds the exact end", () => {
  const [begin, end, step] = [1e16, 1e16 + 2, 1e-10];
  const r = iota(begin, end, step);
  expect(r.back).toBe(begin);
  expect(begin + r.length * step).toBe(end);
});

test("an end on the wrong side gives an empty range", () => {
  expect([iota(0), iota(-3), iota(5, 1), iota(1, 5, -1)].map((r) => r.length)).toEqual([0, 0, 0, 0]);
});

test("lengths are exact up to 2^53 - 1, and refused above", () => {
  const most = Number.MAX_SAFE_INTEGER;
  expect([iota(most).length, iota(most).back, inclusiveRange(1, most).length]).toEqual([most, most - 1, most]);
  expect(iota(BigInt(most)).length).toBe(most);
  for (const make of [
    () => iota(most + 1),
    () => iota(0, 1, 1e-300),
    () => iota(10n ** 400n),
    () => inclusiveRange(0, most),
  ]) {
    expect(make).toThrow(/2\^53 - 1/);
  }
});

test("iota refuses what is no bound or step", () => {
  expect(() => iota(Infinity)).toThrow(new RangeError("iota: expected a finite number, got Infinity"));
  expect(() => iota(0, 1, NaN)).toThrow(RangeError);
  expect(() => iota(0n, 1n, 0n)).toThrow(RangeError);
  expect(() => iota("3" as never)).toThrow(new TypeError('iota: expected a number, got "3"'));
  expect(() => iota(5, undefined as never)).toThrow(TypeError);
});

test("inclusiveRange includes its last", () => {
  expect(sum(inclusiveRange(0, 255))).toBe(32640);
  obeys(() => inclusiveRange(-1, -1), [-1]);
  obeys(() => inclusiveRange(-1n, 1n), [-1n, 0n, 1n]);
  expect(() => inclusiveRange(1n, 0n)).toThrow(RangeError);
  expect(() => inclusiveRange(0, 1.5)).toThrow(/inclusiveRange.*1\.5/);
});
