import { capabilitiesOf, range, take, toArray } from "caprange";
import { checkRange, testSources } from "caprange/testing";
import { expect, test } from "vitest";

const unused = () => {
  throw new Error("it was read");
};

/** A range with these members, none of which may be used. */
function having(members: string): any {
  const r = Object.defineProperties({ popFront: unused }, { empty: { get: unused }, front: { get: unused } });
  const values: Record<string, unknown> = { length: 1, infinite: true, assignable: true };
  for (const name of members.split(" ")) {
    Object.defineProperty(r, name, name === "back" ? { get: unused } : { value: values[name] ?? unused });
  }
  return r;
}

test.each([
  ["", ""],
  ["length", "length"],
  ["save", "forward"],
  ["back popBack", ""],
  ["save back", "forward"],
  ["save popBack", "forward"],
  ["save back popBack", "forward bidirectional"],
  ["save back popBack opIndex", "forward bidirectional"],
  ["save length opIndex", "forward length"],
  ["save back popBack length opIndex", "forward bidirectional length randomAccess"],
  ["save opSlice", "forward"],
  ["save length opSlice", "forward length slicing"],
  ["assignable", "assignable"],
  ["opIndexAssign", ""],
  ["save back popBack length opIndex assignable", "forward bidirectional length randomAccess"],
  ["infinite length", "infinite"],
  ["infinite opIndex", "infinite"],
  ["infinite save opIndex opSlice", "forward randomAccess slicing infinite"],
  ["infinite save back popBack", "forward bidirectional infinite"],
  ["infinite save back popBack opIndex", "forward randomAccess infinite"],
])("the members [%s] show [%s], and none is used to find out", (members, capabilities) => {
  expect(capabilitiesOf(having(members)).join(" ")).toBe(capabilities);
});

test("only true declares infinite or assignable", () => {
  expect(capabilitiesOf(Object.assign(testSources.input([1]), { infinite: 1, assignable: "yes" }))).toEqual([]);
});

test("a forward range is never advanced, and later moves of it are not seen", () => {
  for (const own of [testSources.forward([1, 2]), testSources.randomAccess([1, 2])]) {
    const r = range(own);
    expect([toArray(own), own.front]).toEqual([[1, 2], 1]);
    own.popFront();
    expect(toArray(r)).toEqual([1, 2]);
  }
});

test("a single pass is advanced past exactly what was consumed", () => {
  const own = testSources.input([1, 2, 3]);
  expect([toArray(take(own, 2)), own.front]).toEqual([[1, 2], 3]);
});

test("slicing without opIndex reads and writes through slices", () => {
  const sliced = (inner: ReturnType<typeof testSources.assignable<number>>): any => ({
    assignable: true,
    get empty() {
      return inner.empty;
    },
    get length() {
      return inner.length;
    },
    get front() {
      return inner.front;
    },
    set front(value) {
      inner.front = value;
    },
    popFront: () => inner.popFront(),
    save: () => sliced(inner.save()),
    opSlice: (lo: number, hi: number) => sliced(inner.opSlice(lo, hi)),
  });
  const make = () => range(sliced(testSources.assignable([1, 2, 3])));
  expect(capabilitiesOf(make())).toEqual(["forward", "length", "slicing", "assignable"]);
  checkRange(make, { expected: [1, 2, 3] });
});

test("a save that returns nothing is named", () => {
  expect(() => range(Object.assign(testSources.input([1]), { save() {} }))).toThrow(
    new TypeError("range: save() must return a range, got undefined"),
  );
});
