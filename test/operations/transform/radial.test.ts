import { radial, repeat, toArray } from "caprange";
import { expect, test } from "vitest";
import { times } from "../../support/models.js";

function outwards(values: number[], start: number): number[] {
  const places = times(values.length, (distance) => [start - distance, start + distance + 1]).flat();
  return places.filter((place) => place in values).map((place) => values[place]);
}

test("radial goes outwards from any start", () => {
  for (let start = 0; start < 6; start++) {
    const values = times(6, Number);
    expect(toArray(radial(values, start))).toEqual(outwards(values, start));
  }
});

test("the start must be an index of a finite source", () => {
  expect(() => radial([1, 2], 2)).toThrow(/radial.*0 to 1, got 2/);
  expect(() => radial(repeat(1) as never)).toThrow(/infinite/);
});
