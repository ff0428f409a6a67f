import { testSources } from "caprange/testing";
import fc from "fast-check";
import { gen } from "./generators.js";

type Make = <T>(values: T[]) => any;

/** Every kind of finite source, by the most that it can do. Each makes a fresh one. */
export const bidirectionalKinds: Make[] = [
  (values) => [...values],
  testSources.bidirectional,
  testSources.bidirectionalSized,
  testSources.randomAccess,
  testSources.sliceable,
  testSources.assignable,
];
export const forwardKinds: Make[] = [...bidirectionalKinds, testSources.forward, testSources.forwardSized];
export const allKinds: Make[] = [...forwardKinds, testSources.input, testSources.inputSized, gen];

export const anyKind = fc.constantFrom(...allKinds);
export const forwardKind = fc.constantFrom(...forwardKinds);
export const bidirectionalKind = fc.constantFrom(...bidirectionalKinds);

/** Few distinct values, so that matches and near misses are common. */
export const element = fc.constantFrom<unknown>(0, 0, 0, 1, 1, NaN, undefined);
export const elements = fc.array(element, { maxLength: 10 });
export const needles = fc.array(element, { maxLength: 3 });

/** Where `needle` first occurs in `values` at or after `from`, by brute force; -1 if nowhere. */
export function indexOfRun(values: unknown[], needle: unknown[], from = 0): number {
  for (let at = from; at + needle.length <= values.length; at++) {
    if (needle.every((x, i) => Object.is(x, values[at + i]))) return at;
  }
  return -1;
}

/** `fn`, with a count of its calls. */
export function counting<A extends unknown[], R>(fn: (...args: A) => R) {
  const spy = Object.assign((...args: A) => (spy.calls++, fn(...args)), { calls: 0 }) as typeof fn & { calls: number };
  return spy;
}

/** Reads a range by popping the ends in the order that `backs` repeats, and returns its elements front to back. */
export function fromBothEnds<T>(
  range: { empty: boolean; front: T; back: T; popFront(): void; popBack(): void },
  backs: boolean[],
): T[] {
  const [head, tail]: T[][] = [[], []];
  for (let i = 0; !range.empty; i++) {
    if (backs[i % backs.length]) {
      tail.unshift(range.back);
      range.popBack();
    } else {
      head.push(range.front);
      range.popFront();
    }
  }
  return [...head, ...tail];
}

export const popOrder = fc.array(fc.boolean(), { minLength: 1, maxLength: 8 });
