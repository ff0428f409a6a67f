import { range, restrict, toArray } from "caprange";
import { checkRange, testSources } from "caprange/testing";
import fc from "fast-check";
import { expect } from "vitest";
import { gen } from "./generators.js";

/** A source of some kind. It is untyped because one call is made on every kind. */
export type Kind = (values: number[]) => any;

export const indexable: Kind[] = [testSources.randomAccess, testSources.sliceable, (values) => [...values]];
export const bidirectional: Kind[] = [...indexable, testSources.bidirectional, testSources.bidirectionalSized];
const forward: Kind[] = [
  ...bidirectional,
  testSources.forward,
  testSources.forwardSized,
  (values) => restrict([...values], "forward", "length", "slicing"),
  (values) => restrict([...values], "forward", "bidirectional", "length", "assignable"),
  (values) => restrict([...values], "forward", "assignable"),
];
export const countable: Kind[] = [...forward, testSources.inputSized];
export const every: Kind[] = [...countable, testSources.input, (values) => range(gen(values))];

export const numbers = fc.array(fc.nat(99), { maxLength: 9 });

/** Holds a range against the laws of its capabilities and against `expected`, by stepping and by the internal loop. */
export function obeys(make: () => any, expected: readonly unknown[]): void {
  checkRange(make, { expected, runs: 2 });
  if (!make().infinite) expect(toArray(make())).toEqual(expected);
}

/** Compares an adaptor of one source and a count with its model, for each kind. A model that has no answer skips the case. */
export function agrees(
  kinds: Kind[],
  adaptor: (source: any, count: number) => unknown,
  model: (values: number[], count: number) => unknown[] | false,
): void {
  for (const kind of kinds) {
    const property = fc.property(numbers, fc.nat(10), (values, count) => {
      const expected = model([...values], count);
      if (expected) obeys(() => adaptor(kind(values), count), expected);
    });
    fc.assert(property, { numRuns: Math.ceil((fc.readConfigureGlobal().numRuns ?? 100) / 8) });
  }
}

/** The same for an adaptor of up to three sources of mixed kinds. */
export function agreesForSeveral(
  adaptor: (...sources: any[]) => unknown,
  model: (lists: number[][]) => unknown[],
  prepare = (lists: number[][]) => lists,
): void {
  // One kind for all half of the time, since a mixture seldom has the richer capabilities.
  const part = fc.record({ values: numbers, kind: fc.constantFrom(...every) });
  fc.assert(
    fc.property(fc.array(part, { maxLength: 3 }), fc.boolean(), (parts, alike) => {
      const lists = prepare(parts.map(({ values }) => values));
      obeys(() => adaptor(...lists.map((values, i) => parts[alike ? 0 : i].kind(values))), model(lists));
    }),
  );
}
