import { appender, filter, map, nullSink, put, putAll, range, retro } from "caprange";
import { testSources } from "caprange/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { gen } from "../../support/generators.js";
import { anyFiniteSource } from "../../support/user-ranges.js";

test("put gives one element, whatever it is, and putAll many", () => {
  const out = appender<unknown>();
  for (const element of [[1, 2], "ab", undefined]) put(out, element);
  putAll(out, [[3], "cd"]);
  expect(out.data).toEqual([[1, 2], "ab", undefined, [3], "cd"]);
});

test("a function gets the element alone, and a method its object", () => {
  const fn = vi.fn(() => true);
  putAll(fn, "ab");
  expect([fn.mock.calls, fn.mock.contexts]).toEqual([
    [["a"], ["b"]],
    [undefined, undefined],
  ]);
  const total = {
    sum: 0,
    put(x: number) {
      this.sum += x;
    },
  };
  putAll(total, [1, 2]);
  expect(total.sum).toBe(3);
});

test("a put method wins over being a function or a range", () => {
  const [method, fn, cells] = [vi.fn(), vi.fn(), [0]];
  put(Object.assign(fn, { put: method }), 1);
  put<number>(Object.assign(testSources.assignable(cells), { put: method }), 2);
  expect([method.mock.calls, fn.mock.calls, cells]).toEqual([[[1], [2]], [], [0]]);
});

test("an assignable range is written and advanced", () => {
  fc.assert(
    fc.property(anyFiniteSource, fc.array(fc.nat()), fc.nat(3), fc.boolean(), (make, values, spare, ours) => {
      const cells = Array<number>(values.length + spare).fill(-1);
      const target = ours ? range(cells) : testSources.assignable(cells);
      putAll<any, number>(target, make(values));
      expect(cells).toEqual([...values, ...Array(spare).fill(-1)]);
      expect(target.length).toBe(spare);
    }),
  );
});

test("writes go through adaptors", () => {
  const cells = [0, 1, 0, 1];
  putAll(retro(filter(cells, (x) => x < 1)), [7, 8]);
  expect(cells).toEqual([8, 1, 7, 1]);
});

test("a full target is an error, which closes the source", () => {
  const [source, cells] = [gen(), [0]];
  expect(() => putAll(range(cells), source)).toThrow(new RangeError("putAll: the target has no room for 2"));
  expect([cells, source.returns]).toEqual([[1], 1]);
});

test("a bad target is refused before the source is moved", () => {
  const source = range(gen([1]));
  expect(() => putAll([0] as any, source)).toThrow(
    new TypeError("putAll: expected a function, an object with put or an assignable range, got an array"),
  );
  expect(() => put(map([0], Number) as any, 1)).toThrow('put: the range lacks the capability "assignable"');
  expect([...source]).toEqual([1]);
});

test("appender appends to the array that it is given, and its put can be passed on", () => {
  const data = [1];
  [2, 3].forEach(appender(data).put);
  expect(data).toEqual([1, 2, 3]);
  expect(appender().data).not.toBe(appender().data);
});

test("nullSink takes everything, called or not", () => {
  const source = gen([1, 2]);
  put(nullSink, 1);
  putAll(nullSink(), source);
  expect(source.pulls).toBe(3);
});
