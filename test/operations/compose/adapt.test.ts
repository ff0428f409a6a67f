import * as $ from "caprange";
import { checkRange, testSources } from "caprange/testing";
import fc from "fast-check";
import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { gen } from "../../support/generators.js";
import { anyFiniteSource } from "../../support/user-ranges.js";

/** Fails if the library uses a member that the source cannot serve. */
class Boxed<T> {
  readonly infinite = true;
  constructor(private readonly source: $.Range<T>) {}
  get empty() {
    return this.source.empty;
  }
  get front() {
    return [this.source.front];
  }
  popFront() {
    this.source.popFront();
  }
  save(): Boxed<T> {
    assert($.isForwardRange(this.source));
    return new Boxed(this.source.save());
  }
  get back() {
    assert($.isBidirectionalRange(this.source));
    return [this.source.back];
  }
  popBack() {
    assert($.isBidirectionalRange(this.source));
    this.source.popBack();
  }
  get length() {
    assert($.hasLength(this.source));
    return this.source.length;
  }
  opIndex(index: number) {
    assert($.isRandomAccessRange(this.source));
    return [this.source.opIndex(index)];
  }
}
const boxed = <S extends $.Source>(source: S) => $.adapt(source, (r) => new Boxed(r));

test("the result has what both the class and the source have, and keeps the laws", () => {
  fc.assert(
    fc.property(anyFiniteSource, fc.array(fc.nat(), { maxLength: 6 }), (make, values) => {
      const shared = $.capabilitiesOf(make(values)).filter((name) => name !== "slicing" && name !== "assignable");
      expect($.capabilitiesOf(boxed(make(values)))).toEqual(shared);
      checkRange(() => boxed(make(values)), { expected: values.map((x) => [x]) });
    }),
  );
});

test("infinite is kept only if the class declares it", () => {
  expect($.capabilitiesOf(boxed(testSources.endlessIndexed()))).toEqual(["forward", "randomAccess", "infinite"]);
  checkRange(() => boxed(testSources.endlessIndexed()), { expected: [[0], [1], [2]] });
  expect($.capabilitiesOf($.adapt(testSources.endlessIndexed(), () => testSources.sliceable([1])))).toEqual([
    "forward",
  ]);
});

test("it is lazy, and closes the source for the class", () => {
  for (const wrap of [$.range, (source: any) => $.flatMap([0], () => source)]) {
    const source = gen();
    const r = boxed(wrap(source) as $.Range<number>);
    expect(source.pulls).toBe(0);
    expect([$.toArray($.take(r, 2)), source.pulls, source.returns]).toEqual([[[1], [2]], 2, 1]);
  }
});

test("a copy that would share an inner single pass is refused", () => {
  const r: any = boxed($.flatMap([0], () => gen()));
  expect(() => r.save().front).toThrow(TypeError);
});

test("the callback must return a range", () => {
  expect(() => $.adapt([1], () => [1] as any)).toThrow(
    new TypeError("adapt: expected a range from the callback, got an array"),
  );
});
