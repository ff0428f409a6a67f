import { capabilitiesOf, type Capability, restrict, sequence, toArray } from "caprange";
import fc from "fast-check";
import { expect, test } from "vitest";
import { every, numbers, obeys } from "../../support/adaptors.js";

test("what is left is among those named, and obeys the laws", () => {
  const names = fc.subarray<Capability>(capabilitiesOf([1]));
  fc.assert(
    fc.property(fc.constantFrom(...every), numbers, names, (kind, values, kept) => {
      expect(kept).toEqual(expect.arrayContaining(capabilitiesOf(restrict(kind(values), ...kept))));
      obeys(() => restrict(kind(values), ...kept), values);
    }),
  );
});

test("a capability goes with what it comes with", () => {
  expect(capabilitiesOf(restrict([1], "bidirectional", "length"))).toEqual(["length"]);
  expect(capabilitiesOf(restrict([1], "forward", "length", "randomAccess"))).toEqual(["forward", "length"]);
  expect(capabilitiesOf(restrict(sequence(Number), "forward", "randomAccess"))).toEqual(["forward"]);
});

test("what is dropped is refused at run time", () => {
  const r: any = restrict([1, 2], "forward");
  expect(() => r.back).toThrow(/bidirectional/);
  expect(() => (r.front = 0)).toThrow(/assignable/);
  const once = restrict([1, 2]);
  expect(toArray(once)).toEqual([1, 2]);
  expect(() => toArray(once)).toThrow(/already used/);
});
