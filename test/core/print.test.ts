import { inspect } from "node:util";
import { chunks, map, range, toArray } from "caprange";
import { testSources } from "caprange/testing";
import { expect, test, vi } from "vitest";
import { gen } from "../support/generators.js";

const forward = <T>(values: T[]) => range(testSources.forward(values));

test("it shows the capabilities and up to five elements", () => {
  expect(String(range("ab"))).toBe('Range<forward | bidirectional> ["a", "b"]');
  expect(String(forward([]))).toBe("Range<forward> []");
  expect(String(forward([1, 2, 3, 4, 5]))).toBe("Range<forward> [1, 2, 3, 4, 5]");
  expect(String(forward([1, 2, 3, 4, 5, 6]))).toBe("Range<forward> [1, 2, 3, 4, 5, …]");
});

test("it shows what is left, and moves nothing", () => {
  const r = forward([1, 2, 3]);
  r.popFront();
  expect([`${r}`, inspect(r), r.front]).toEqual(["Range<forward> [2, 3]", "Range<forward> [2, 3]", 2]);
});

test("any element can be shown", () => {
  expect(String(forward([undefined, 1n, Symbol("s"), Object.create(null), [null, () => 1]]))).toBe(
    "Range<forward> [undefined, 1n, Symbol(s), an object, [null, a function]]",
  );
  expect(String(chunks(testSources.forward([1, 2, 3]), 2))).toBe(
    "Range<forward> [Range<forward> [1, 2], Range<forward> [3]]",
  );
});

test("an array that holds itself is cut short", () => {
  const loop: unknown[] = [1];
  loop.push(loop);
  expect(String(forward([loop]))).toBe("Range<forward> [[1, [1, an array]]]");
});

test("console.log shows elements in Node's way, to Node's depth", () => {
  const r = forward([{ a: { b: { c: "x" } } }]);
  expect(inspect(r)).toBe("Range<forward> [{ a: { b: [Object] } }]");
  expect(inspect(r, { depth: null })).toBe("Range<forward> [{ a: { b: { c: 'x' } } }]");
  expect(inspect({ r }, { depth: 0 })).toBe("{ r: [Range] }");
});

test("console.log of a range that holds itself ends", () => {
  const values: unknown[] = [0];
  const r = forward(values);
  values[0] = r;
  expect(inspect(r)).toBe("Range<forward> [Range<forward> [Range<forward> [[Range]]]]");
});

test("nothing is pulled from a single pass or an infinite range", () => {
  const [source, fn] = [gen([1]), vi.fn(() => [1])];
  const r = range(source);
  expect([String(r), inspect(r)]).toEqual(["Range<single pass>", "Range<single pass>"]);
  expect(String(map(testSources.endlessForward(), fn))).toBe("Range<forward | infinite>");
  expect([source.pulls, fn.mock.calls]).toEqual([0, []]);
  expect([toArray(r), String(r)]).toEqual([[1], "Range<single pass>"]);
});

test("an error while reading is shown, not thrown", () => {
  const r = map(forward([1, 2]), (x) => {
    if (x === 2) throw new Error("oops");
    return x;
  });
  expect(String(r)).toBe("Range<forward> [1, <throws Error: oops>]");
});
