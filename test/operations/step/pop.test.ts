import { hasLength, popBackExactly, popBackN, popFrontExactly, popFrontN, range, toArray } from "caprange";
import { testSources } from "caprange/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gen } from "../../support/generators.js";
import { anyFiniteSource } from "../../support/user-ranges.js";

test("they advance the range itself, ours or a user's", () => {
  const flag = fc.boolean();
  fc.assert(
    fc.property(
      anyFiniteSource,
      fc.array(fc.nat()),
      fc.nat(12),
      flag,
      flag,
      flag,
      (make, values, count, ours, back, exactly) => {
        const user = make(values);
        const r = ours ? range(user) : user;
        const fromBack = back && "back" in user;
        const popped = Math.min(count, values.length);
        let rest = fromBack ? values.slice(0, values.length - popped) : values.slice(popped);
        const popExactly = () => (fromBack ? popBackExactly : popFrontExactly)(r, count);
        if (!exactly) expect((fromBack ? popBackN : popFrontN)(r, count)).toBe(popped);
        else if (popped === count) popExactly();
        else {
          expect(popExactly).toThrow(`Exactly: cannot pop ${count} of ${values.length} elements`);
          if (hasLength(user)) rest = values;
        }
        expect(toArray(r)).toEqual(rest);
      },
    ),
    { numRuns: 400 },
  );
});

test("a copy saved earlier stays where it was", () => {
  const r = range("abc");
  const copy = r.save();
  popFrontN(r, 2);
  expect([r.front, copy.front]).toEqual(["c", "a"]);
});

test("random access takes one step", () => {
  const r = range(testSources.endlessIndexed());
  popFrontExactly(r, 2 ** 50);
  expect(r.front).toBe(2 ** 50);
});

test("a single pass stays open and usable", () => {
  const source = gen();
  const r = range(source);
  popFrontN(r, 2);
  expect([source.pulls, source.returns, r.front]).toEqual([2, 0, 3]);
});

test("raw sources and missing capabilities are refused by name", () => {
  expect(() => popFrontN([1] as any, 1)).toThrow(
    new TypeError("popFrontN: expected a range to advance, got an array; make one with range()"),
  );
  expect(() => popBackN(testSources.forward([1]) as any, 1)).toThrow(
    new TypeError('popBackN: the range lacks the capability "bidirectional"'),
  );
});
