import * as $ from "caprange";
import { testSources } from "caprange/testing";
import { expect, test } from "vitest";
import { gen } from "../../support/generators.js";

const guards = {
  forward: $.isForwardRange,
  bidirectional: $.isBidirectionalRange,
  length: $.hasLength,
  randomAccess: $.isRandomAccessRange,
  slicing: $.hasSlicing,
  assignable: $.hasAssignableElements,
  infinite: $.isInfinite,
};
const passed = (value: unknown) => Object.entries(guards).flatMap(([name, guard]) => (guard(value) ? [name] : []));

test.each(Object.entries(testSources))("the guards agree with capabilitiesOf on %s", (name, make: (x: any) => any) => {
  const source = make(name.startsWith("endless") ? 0 : [1]);
  const expected = $.capabilitiesOf(source);
  for (const value of [source, { toRange: () => source }, $.range(source)]) {
    expect($.isInputRange(value)).toBe(true);
    expect(passed(value)).toEqual(expected);
  }
});

test("raw sources pass for what they can do", () => {
  expect(passed("ab")).toEqual(["forward", "bidirectional"]);
  expect(passed(new Map())).toEqual(["forward", "length"]);
  expect(passed(Object.freeze([1]))).toEqual(["forward", "bidirectional", "length", "randomAccess", "slicing"]);
});

test.each([undefined, null, 1, true, Symbol(), {}, () => 1, Promise.resolve([1]), { toRange: () => 1 }])(
  "what is no source fails every guard without throwing: %o",
  (value) => {
    expect($.isInputRange(value)).toBe(false);
    expect(passed(value)).toEqual([]);
  },
);

test("a guard neither pulls nor moves", () => {
  const source = gen([1]);
  const r = $.range(source);
  expect([passed(source), passed(r), source.pulls]).toEqual([[], [], 0]);
  expect($.toArray(r)).toEqual([1]);
});

test("output ranges are functions, objects with put, and assignable cursors", () => {
  const outputs = [() => {}, $.appender(), $.nullSink(), $.range([1]), testSources.assignable([])];
  const others = [[1], { toRange: () => $.range([1]) }, $.range("a"), { put: 1 }, null, undefined, "a"];
  expect(outputs.filter((value) => !$.isOutputRange(value))).toEqual([]);
  expect(others.filter($.isOutputRange)).toEqual([]);
});
