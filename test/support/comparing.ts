import fc from "fast-check";
import { expect } from "vitest";
import { anyKind, element } from "./searching.js";

const short = fc.array(element, { maxLength: 3 });
/** Two arrays that share a prefix, and are often equal. */
export const pairs = fc.tuple(short, short, short).chain(([shared, x, y]) => {
  const a = [...shared, ...x];
  return fc.tuple(
    fc.constant(a),
    fc.oneof(fc.constant([...shared, ...y]), fc.shuffledSubarray(a, { minLength: a.length })),
  );
});

export function agrees(ours: (a: any, b: any) => unknown, reference: (a: any[], b: any[]) => unknown): void {
  fc.assert(
    fc.property(anyKind, anyKind, pairs, (makeA, makeB, [a, b]) => {
      expect(ours(makeA(a), makeB([...b]))).toEqual(reference(a, [...b]));
    }),
  );
}

export function sharedLength(a: unknown[], b: unknown[]): number {
  const index = a.findIndex((x, i) => i >= b.length || !Object.is(x, b[i]));
  return index < 0 ? a.length : index;
}
