import { flatMap, type Source, toArray } from "caprange";
import { checkRange, testSources } from "caprange/testing";
import fc from "fast-check";
import { expect } from "vitest";
import { gen } from "./generators.js";

type Kind = (values: number[]) => any;

const { input, inputSized, forward, forwardSized, bidirectional, bidirectionalSized, randomAccess, sliceable } =
  testSources;

export const sizedForwardKinds: Kind[] = [
  forwardSized,
  bidirectionalSized,
  randomAccess,
  sliceable,
  (a) => [...a],
  (a) => Int32Array.from(a),
];
export const finiteKinds: Kind[] = [input, inputSized, forward, bidirectional, (a) => gen(a), ...sizedForwardKinds];

/** Reports `forward`, and is a single pass. */
export const flattened = <T>(source: Iterable<T>) => flatMap([0], () => source);

export const numbers = fc.array(fc.nat(3), { maxLength: 9 });
export const size = fc.integer({ min: 1, max: 4 });

/** Reads each inner range as it is reached. */
export function nested<T>(source: Iterable<Source<T>>): T[][] {
  return Array.from(source, (inner) => toArray(inner) as T[]);
}

/** For any small numbers in a source of any kind, `make` gives a lawful range of the elements that `model` gives. */
export function agrees(
  make: (source: any, m: number, n: number) => Source,
  model: (values: number[], m: number, n: number) => unknown[],
  kinds = finiteKinds,
): void {
  fc.assert(
    fc.property(numbers, fc.constantFrom(...kinds), size, size, (values, kind, m, n) => {
      checkRange(() => make(kind(values), m, n), { expected: model(values, m, n), runs: 2 });
    }),
  );
}

/** For any small numbers in a source of any kind, the consumer gives what `model` gives. */
export function consumes(consumer: (source: any) => unknown, model: (values: number[]) => unknown): void {
  fc.assert(
    fc.property(numbers, fc.constantFrom(...finiteKinds, flattened), (values, kind) => {
      expect(consumer(kind(values))).toEqual(model(values));
    }),
  );
}
