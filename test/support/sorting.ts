import { chain, filter, indexed, iota, range, retro, stride, toArray } from "caprange";
import { testSources } from "caprange/testing";
import fc from "fast-check";

/** Few enough values that many repeat. */
export const numbers = fc.array(fc.integer({ min: 0, max: 9 }), { maxLength: 24 });

export const ascending = (a: number, b: number) => a - b;
export const sorted = (values: readonly number[]) => [...values].sort(ascending);

type Make = <T>(values: T[]) => any;

const { input, inputSized, forward, forwardSized, bidirectional, bidirectionalSized, randomAccess, sliceable } =
  testSources;

/** Each makes a source with the given elements. */
export const forwardKinds: Make[] = [
  (values) => [...values],
  forward,
  forwardSized,
  bidirectional,
  bidirectionalSized,
  randomAccess,
  sliceable,
];
export const anyKind = fc.constantFrom<Make>(...forwardKinds, input, inputSized, (values) => values.values());

/** Each makes a source with the given elements that can be written at any index. */
const stores: Make[] = [
  (values) => [...values],
  (values) => testSources.assignable([...values]),
  (values) => retro([...values].reverse()),
  (values) => chain(values.slice(0, 3), values.slice(3)),
  (values) =>
    stride(
      values.flatMap((value) => [value, value]),
      2,
    ),
  (values) => indexed([...values].reverse(), toArray(retro(iota(values.length)))),
];
export const anyStore = fc.constantFrom(...stores);
/** Those, and one that can be written only at its ends. */
export const anyTarget = fc.constantFrom<Make>(...stores, (values) => filter(range([...values]), () => true));

export const read = (source: any): any[] => toArray(source);

/** A comparator that counts its calls. */
export function counting() {
  const compare = (a: number, b: number) => (compare.calls++, a - b);
  compare.calls = 0;
  return compare;
}

export const N = 4096;

/** Inputs that are hard on one sorting algorithm or another. */
export const shapes = Object.entries<(index: number) => number>({
  sorted: (i) => i,
  reversed: (i) => -i,
  equal: () => 0,
  "organ-pipe": (i) => Math.min(i, N - i),
  sawtooth: (i) => i % 17,
  scrambled: (i) => Math.imul(i, 0x9e3779b1) >>> 8,
}).map(([name, at]) => [name, () => Array.from({ length: N }, (_, i) => at(i))] as const);
