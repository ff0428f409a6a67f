import { capabilitiesOf, range, toArray } from "caprange";
import { expect, test } from "vitest";

const once = (name: string) => ({
  empty: false,
  front: name,
  popFront() {
    this.empty = true;
  },
});

/** The members of each kind of source, in the order of recognition. Each gives its own name as its element. */
const LAYERS: Record<string, () => object> = {
  container: () => ({ toRange: () => once("container") }),
  range: () => once("range"),
  "array-like": () => ({ length: 1, 0: "array-like" }),
  iterable: () => ({ [Symbol.iterator]: () => ["iterable"].values() }),
  iterator: () => {
    const iterator = ["iterator"].values();
    return { next: () => iterator.next() };
  },
};
const names = Object.keys(LAYERS);

test.each(names.flatMap((first, index) => names.slice(index + 1).map((second) => [first, second])))(
  "%s comes before %s",
  (first, second) => {
    expect(toArray({ ...LAYERS[second](), ...LAYERS[first]() } as any)).toEqual([first]);
  },
);

test.each(["container", "range"])("%s comes before being a string, an array or a Set", (name) => {
  for (const base of [Object("a"), ["a"], Uint8Array.of(1), new Set("a")]) {
    expect(toArray(Object.assign(base, LAYERS[name]()))).toEqual([name]);
  }
});

test("a Set comes before an array-like", () => {
  expect(toArray(Object.assign(new Set(["set"]), LAYERS["array-like"]()))).toEqual(["set"]);
});

test("a part of the range members is not enough", () => {
  const queue = { empty: false, front: "range", ...LAYERS.iterable() };
  expect(toArray(queue as any)).toEqual(["iterable"]);
});

test("a container has the capabilities of its range, and is asked once for each use", () => {
  let calls = 0;
  const container = { toRange: () => (calls++, range("ab")) };
  expect([toArray(container), calls]).toEqual([["a", "b"], 1]);
  expect(capabilitiesOf(container)).toEqual(["forward", "bidirectional"]);
});

test.each<[unknown, string]>([
  [undefined, "undefined"],
  [null, "null"],
  [12, "12"],
  [{}, "an object"],
  [{ length: 2 }, "an object"],
  [new DataView(new ArrayBuffer(1)), "an object"],
  [new WeakSet(), "an object"],
  [() => [], "a function"],
  [function* () {}, "a function"],
  [Promise.resolve([1]), "a promise; await it first"],
  [(async function* () {})(), "an async iterable; collect it first, or use fromAsync from caprange/async"],
])("what is no source is named (%#)", (value, what) => {
  expect(() => range(value as any)).toThrow(
    new TypeError(`range: expected a range, an array, a string or an iterable, got ${what}`),
  );
});
