import { capabilitiesOf, chain, drop, filter, map, take, toArray } from "caprange";
import { checkRange, testSources } from "caprange/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const finite = {
  input: "",
  inputSized: "length",
  forward: "forward",
  forwardSized: "forward length",
  bidirectional: "forward bidirectional",
  bidirectionalSized: "forward bidirectional length",
  randomAccess: "forward bidirectional length randomAccess",
  sliceable: "forward bidirectional length randomAccess slicing",
  assignable: "forward bidirectional length randomAccess slicing assignable",
};
const endless = {
  endlessInput: "infinite",
  endlessForward: "forward infinite",
  endlessIndexed: "forward randomAccess infinite",
};

describe.each(Object.keys(finite) as (keyof typeof finite)[])("%s", (kind) => {
  const make: (values: number[]) => any = testSources[kind];

  test("has exactly its capabilities", () => {
    expect(capabilitiesOf(make([1])).join(" ")).toBe(finite[kind]);
  });

  test("keeps the laws, bare and under adaptors", () => {
    const odd = (x: number) => x % 2 === 1;
    fc.assert(
      fc.property(fc.array(fc.nat(9), { maxLength: 8 }), (values) => {
        const before = [...values];
        checkRange(() => make(values), { expected: before });
        checkRange(() => filter(make(values), odd), { expected: before.filter(odd) });
        checkRange(() => map(drop(make(values), 1), String), { expected: before.slice(1).map(String) });
        checkRange(() => chain(make(values), make(values)));
        expect(values).toEqual(before);
      }),
      { numRuns: 10 },
    );
  });

  test("throws past its end", () => {
    const r = make([]);
    expect(() => r.front).toThrow(new RangeError(`testSources.${kind}: front of an empty range`));
    expect(() => r.popFront()).toThrow(RangeError);
    if ("back" in r) expect(() => r.back).toThrow(RangeError);
    if (r.popBack) expect(() => r.popBack()).toThrow(RangeError);
    if (r.opIndex) expect(() => r.opIndex(0)).toThrow(RangeError);
    if (r.opSlice) expect(() => r.opSlice(0, 1)).toThrow(RangeError);
  });

  test("writes through only if assignable", () => {
    const values = [1];
    expect(Reflect.set(make(values), "front", 2)).toBe(kind === "assignable");
    expect(values).toEqual(kind === "assignable" ? [2] : [1]);
  });
});

test.each(Object.keys(endless) as (keyof typeof endless)[])("%s counts up for ever", (kind) => {
  expect(capabilitiesOf(testSources[kind]()).join(" ")).toBe(endless[kind]);
  expect(toArray(take(testSources[kind](), 2))).toEqual([0, 1]);
  checkRange(() => testSources[kind](5), { expected: [5, 6, 7] });
  checkRange(() => drop(testSources[kind](), 2));
});
