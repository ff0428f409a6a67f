import { extrema, maxCount, maxElement, maxIndex, minCount, minElement, minIndex } from "caprange";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyKind, counting } from "../../support/searching.js";

const ALL: ((source: any, compare?: any) => unknown)[] = [minElement, maxElement, minCount, maxCount, extrema];

describe("the least and the greatest", () => {
  it("are the first of their ties, on every kind of source", () => {
    const records = fc.array(fc.nat(3), { minLength: 1 }).map((keys) => keys.map((key, index) => ({ key, index })));
    fc.assert(
      fc.property(anyKind, records, (make, values) => {
        const compare = (a: any, b: any) => a.key - b.key;
        const [least, greatest] = [Math.min, Math.max].map((pick) =>
          values.filter(({ key }) => key === pick(...values.map((value) => value.key))),
        );
        expect([...ALL, minIndex, maxIndex].map((fn) => fn(make(values), compare))).toEqual([
          least[0],
          greatest[0],
          [least[0], least.length],
          [greatest[0], greatest.length],
          [least[0], greatest[0]],
          least[0].index,
          greatest[0].index,
        ]);
      }),
    );
  });

  it("do not depend on where NaN sits, by the default order or by subtraction", () => {
    const numbers = fc.array(fc.constantFrom(NaN, 1, 2, Infinity, -Infinity), { minLength: 1 });
    fc.assert(
      fc.property(
        numbers,
        fc.constantFrom(undefined, (a: number, b: number) => a - b),
        (values, compare) => {
          const sorted = Float64Array.from(values).sort();
          const [min, max] = [sorted[0], sorted.at(-1)];
          const times = (x: unknown) => values.filter((value) => Object.is(value, x)).length;
          expect(ALL.map((fn) => fn(values, compare))).toEqual([
            min,
            max,
            [min, times(min)],
            [max, times(max)],
            [min, max],
          ]);
          expect([values[minIndex(values, compare)], values[maxIndex(values, compare)]]).toEqual([min, max]);
        },
      ),
    );
  });

  it("put a record whose key is NaN last", () => {
    const [bad, good] = [{ key: NaN }, { key: 1 }];
    const compare = (a: typeof bad, b: typeof bad) => a.key - b.key;
    expect(extrema([bad, good], compare)).toEqual([good, bad]);
    expect(extrema([good, bad], compare)).toEqual([good, bad]);
  });

  it("order strings, bigints and dates by default, and nothing else", () => {
    expect([minElement("bca"), maxElement([1n, 3n]), minIndex([new Date(5), new Date(2)])]).toEqual(["a", 3n, 1]);
    expect(() => (minElement as any)([{}, {}])).toThrow("minElement: an object and an object have no default order");
  });

  it("do not exist in an empty range", () => {
    for (const fn of ALL) expect(() => fn([])).toThrow(new RangeError(`${fn.name}: the range is empty`));
    expect([minIndex([]), maxIndex([])]).toEqual([-1, -1]);
  });

  it("take the comparisons that their docs state", () => {
    for (const n of [1, 2, 3, 100, 101]) {
      const values = Array.from({ length: n }, (_, i) => (i * 37) % 101);
      for (const fn of [...ALL, minIndex, maxIndex]) {
        const compare = counting((a: number, b: number) => a - b);
        fn(values, compare);
        if (fn === extrema) expect(compare.calls).toBeLessThan(1.5 * n);
        else expect(compare.calls).toBe(n - 1);
      }
    }
  });
});
