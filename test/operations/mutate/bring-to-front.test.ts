import { bringToFront, drop } from "caprange";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyTarget, numbers, read } from "../../support/sorting.js";

test("bringToFront rotates two sources, or one and its end", () => {
  fc.assert(
    fc.property(numbers, numbers, anyTarget, anyTarget, (a, b, makeA, makeB) => {
      const [front, back, whole] = [makeA(a), makeB(b), makeA([...a, ...b])];
      expect([bringToFront(front, back), bringToFront(whole, drop(whole, a.length) as any)]).toEqual([
        b.length,
        b.length,
      ]);
      expect([...read(front), ...read(back)]).toEqual([...b, ...a]);
      expect(read(whole)).toEqual([...b, ...a]);
    }),
  );
});
