import { runInNewContext } from "node:vm";
import { capabilitiesOf, range, retro, take, toArray } from "caprange";
import { checkRange } from "caprange/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gen } from "../support/generators.js";

const READONLY = "forward bidirectional length randomAccess slicing";
const WRITABLE = `${READONLY} assignable`;

function argumentsOf(...values: unknown[]): IArguments;
function argumentsOf() {
  // eslint-disable-next-line prefer-rest-params -- the object itself is under test
  return arguments;
}

class Queue {
  constructor(private readonly items: number[]) {}
  get length() {
    return this.items.length;
  }
  [Symbol.iterator]() {
    return this.items.values();
  }
}

const KINDS: [name: string, make: (values: number[]) => any, capabilities: string][] = [
  ["an array", (values) => [...values], WRITABLE],
  ["a frozen array", (values) => Object.freeze([...values]), READONLY],
  ["an array of another realm", (values) => runInNewContext("Array").from(values), WRITABLE],
  ["a typed array", (values) => Uint8Array.from(values), WRITABLE],
  ["a Buffer", (values) => Buffer.from(values), WRITABLE],
  ["arguments", (values) => argumentsOf(...values), READONLY],
  ["an array-like that is not iterable", (values) => ({ ...values, length: values.length }), READONLY],
  ["a Set", (values) => new Set(values), "forward length"],
  ["a queue with a length and no indexes", (values) => new Queue(values), ""],
  ["an iterable", (values) => ({ [Symbol.iterator]: () => values.values() }), ""],
  [
    "a generator",
    function* (values) {
      yield* values;
    },
    "",
  ],
  ["a bare iterator", (values) => ({ next: gen(values).next }), ""],
];

test.each(KINDS)("%s has its capabilities and keeps the laws", (_, make, capabilities) => {
  expect(capabilitiesOf(make([1, 2])).join(" ")).toBe(capabilities);
  fc.assert(
    fc.property(fc.uniqueArray(fc.nat(255), { maxLength: 6 }), (values) =>
      checkRange(() => make(values), { expected: values }),
    ),
    { numRuns: 15 },
  );
});

describe("a string", () => {
  test("is read by code point from either end, lone surrogates too", () => {
    const text = fc.string({ unit: fc.constantFrom("a", "é", "😀", "\ud83d", "\ude00"), maxLength: 6 });
    fc.assert(fc.property(text, (value) => checkRange(() => value, { expected: [...value], runs: 4 })));
  });
  test("has no length or indexes, boxed or not", () => {
    for (const text of ["a😀", Object("a😀"), ""]) expect(capabilitiesOf(text)).toEqual(["forward", "bidirectional"]);
    expect(toArray(retro(Object("a😀") as string))).toEqual(["😀", "a"]);
  });
});

describe("an array", () => {
  test("gives undefined for a hole", () => {
    expect(toArray(Array(2))).toStrictEqual([undefined, undefined]);
  });
  test("shows later writes, but not later growth", () => {
    const array = [1, 2];
    const r = range(array);
    array[0] = 9;
    array.push(3);
    expect([...r]).toEqual([9, 2]);
  });
  test("that shrank is an error to read or write, and does not grow back", () => {
    const array = [1, 2];
    const r = range(array);
    array.pop();
    for (const use of [() => r.back, () => toArray(r), () => (r.back = 5)]) {
      expect(use).toThrow(new RangeError("range: the array shrank to 1 elements under a range that reaches index 1"));
    }
    expect(array).toEqual([1]);
  });
  test("whose buffer was transferred has shrunk", () => {
    const bytes = Uint8Array.of(1);
    const r = range(bytes);
    structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
    expect(() => r.front).toThrow("shrank to 0");
  });
});

describe("a Set or Map", () => {
  test("a Map gives its entries", () => {
    checkRange(
      () =>
        new Map([
          ["a", 1],
          ["b", 2],
        ]),
      {
        expected: [
          ["a", 1],
          ["b", 2],
        ],
      },
    );
  });
  test("may change size until its range starts", () => {
    const set = new Set([1]);
    const r = range(set);
    set.add(2);
    expect([r.length, [...r]]).toEqual([2, [1, 2]]);
  });
  test("may not change size after that, stepping or looping", () => {
    const set = new Set([1, 2]);
    const r = range(set);
    r.popFront();
    set.add(3);
    expect(() => r.front).toThrow(new RangeError("range: a Set or Map changed size from 2 to 3 under its range"));
    expect(() => {
      for (const x of range(set)) set.delete(x);
    }).toThrow(RangeError);
  });
});

describe("an iterable", () => {
  test("is not started until it is read, and is not closed if it never was", () => {
    const iterator = gen();
    let starts = 0;
    const iterable = { [Symbol.iterator]: () => (starts++, iterator) };
    expect([toArray(take(iterable, 0)), starts, iterator.returns]).toEqual([[], 0, 0]);
    expect([toArray(take(iterable, 1)), starts, iterator.returns]).toEqual([[1], 1, 1]);
  });
  test("has no element in its return value", () => {
    expect(
      toArray(
        (function* () {
          yield 1;
          return 2;
        })(),
      ),
    ).toEqual([1]);
  });
});
