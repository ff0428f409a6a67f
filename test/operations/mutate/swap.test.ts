import { swapAt, swapRanges } from "caprange";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyStore, anyTarget, numbers, read } from "../../support/sorting.js";

test("swapAt exchanges two elements, or refuses an index before it writes", () => {
  fc.assert(
    fc.property(numbers, fc.nat(12), fc.nat(12), anyStore, (values, i, j, make) => {
      const [target, expected] = [make(values), [...values]];
      if (Math.max(i, j) < values.length) {
        swapAt(target, i, j);
        [expected[i], expected[j]] = [values[j], values[i]];
      } else {
        expect(() => swapAt(target, i, j)).toThrow(RangeError);
      }
      expect(read(target)).toEqual(expected);
    }),
  );
});

test("swapRanges exchanges as many as both have", () => {
  fc.assert(
    fc.property(numbers, numbers, anyTarget, anyTarget, (a, b, makeA, makeB) => {
      const targets = [makeA(a), makeB(b)];
      const n = Math.min(a.length, b.length);
      expect(swapRanges(targets[0], targets[1]).map(read)).toEqual([a.slice(n), b.slice(n)]);
      expect(targets.map(read)).toEqual([b.slice(0, n).concat(a.slice(n)), a.slice(0, n).concat(b.slice(n))]);
    }),
  );
});
