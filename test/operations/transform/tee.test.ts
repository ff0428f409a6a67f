import { appender, drop, nullSink, range, take, tee, toArray } from "caprange";
import { checkRange } from "caprange/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyFiniteSource } from "../../support/user-ranges.js";

test("it keeps the laws, and the target gets what passes, looping or stepping", () => {
  fc.assert(
    fc.property(anyFiniteSource, fc.array(fc.nat()), fc.nat(12), fc.boolean(), (make, values, count, stepping) => {
      checkRange(() => tee(make(values), nullSink), { expected: values });
      const seen = appender();
      const r = take(tee(make(values), seen), count);
      expect(stepping ? [...r] : toArray(r)).toEqual(values.slice(0, count));
      expect(seen.data).toEqual(values.slice(0, count));
    }),
  );
});

test("an element is put once, on its first read or else on its pop", () => {
  const seen = appender<number>();
  const r = tee([1, 2, 3, 4], seen);
  expect([r.empty, r.length, seen.data]).toEqual([false, 4, []]);
  expect([r.front, r.front, seen.data]).toEqual([1, 1, [1]]);
  r.popFront();
  r.popFront();
  expect([r.front, toArray(r), seen.data]).toEqual([3, [3, 4], [1, 2, 3, 4]]);
});

test("dropped elements pass too", () => {
  const seen = appender<number>();
  expect([toArray(drop(tee([1, 2], seen), 1)), seen.data]).toEqual([[2], [1, 2]]);
});

test("it advances an assignable target, and never its source", () => {
  const [source, cells] = [range([1, 2]), [0, 0, 0]];
  const target = range(cells);
  toArray(tee(source, target));
  expect([cells, target.length, source.length]).toEqual([[1, 2, 0], 1, 2]);
});

test("it is a single pass, which printing does not read", () => {
  const seen = appender<number>();
  const r = tee([1], seen);
  expect([String(r), seen.data]).toEqual(["Range<length | assignable>", []]);
  toArray(r);
  expect(() => toArray(r)).toThrow("already used");
});
