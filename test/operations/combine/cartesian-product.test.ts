import { cartesianProduct, iota, map, permutations, sequence, take, toArray } from "caprange";
import { checkRange, testSources } from "caprange/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gen } from "../../support/generators.js";
import { anyKind, forwardKinds } from "../../support/sorting.js";

const few = fc.array(fc.nat(9), { maxLength: 3 });
const forwardKind = fc.constantFrom(...forwardKinds);
const naturals = sequence((n) => n);
const words = (r: Iterable<unknown[]>, count: number) => toArray(map(take(r, count), (tuple) => tuple.join("")));

test("cartesianProduct agrees with nested loops on every kind of source", () => {
  fc.assert(
    fc.property(few, few, few, anyKind, forwardKind, forwardKind, (a, b, c, first, second, third) => {
      const expected = a.flatMap((x) => b.flatMap((y) => c.map((z) => [x, y, z])));
      checkRange<any, unknown>(() => cartesianProduct(first(a), second(b), third(c)), { expected, runs: 2 });
    }),
    { numRuns: 60 },
  );
});

test("a huge product is indexed exactly, and one too long to count is refused", () => {
  const r = cartesianProduct(iota(94_906_265), iota(94_906_265));
  expect([r.length, r.back, r.opIndex(r.length - 94_906_266)]).toEqual([
    94_906_265 ** 2,
    [94_906_264, 94_906_264],
    [94_906_263, 94_906_264],
  ]);
  expect(() => cartesianProduct(iota(2 ** 30), iota(2 ** 30))).toThrow(/^cartesianProduct: a length of/);
});

test("one infinite source changes slowest, wherever it is", () => {
  expect(words(cartesianProduct(naturals, "ab"), 4)).toEqual(["0a", "0b", "1a", "1b"]);
  expect(words(cartesianProduct("ab", naturals), 4)).toEqual(["a0", "b0", "a1", "b1"]);
  const once = gen("ab");
  expect(words(cartesianProduct(once, naturals), 1)).toEqual(["a0"]);
  expect([once.pulls, once.returns]).toEqual([1, 1]);
  expect(words(cartesianProduct(gen("ab"), naturals), 4)).toEqual(["a0", "b0", "a1", "b1"]);
});

test("infinite sources grow as a square, so every tuple is reached once", () => {
  const square = ["00", "10", "01", "11", "20", "21", "02", "12", "22"];
  expect(words(cartesianProduct(naturals, naturals), 9)).toEqual(square);
  expect(words(cartesianProduct(testSources.endlessInput(0), naturals), 9)).toEqual(square);
  const triples = toArray(map(take(cartesianProduct(naturals, naturals, naturals), 729), String));
  expect(new Set(triples).size).toBe(729);
  expect(triples).toContain("2,2,2");
  checkRange(() => cartesianProduct(naturals, [1, 2], naturals), { runs: 2, limit: 50 });
});

test("an empty source ends a product with infinite ones", () => {
  for (const sources of [
    [naturals, ""],
    [[], naturals],
    [naturals, "", naturals],
  ]) {
    expect(toArray((cartesianProduct as any)(...sources))).toEqual([]);
  }
  expect(() => toArray(cartesianProduct(naturals, [1]))).toThrow(/infinite/);
});

test("tuples and permutations are fresh on each read", () => {
  for (const r of [cartesianProduct([1], [2]), cartesianProduct([1], new Set([2])), permutations([1, 2])]) {
    r.front[0] = 9;
    expect(r.front).toEqual([1, 2]);
  }
});
