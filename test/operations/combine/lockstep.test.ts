import { lockstep } from "caprange";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { every, numbers } from "../../support/adaptors.js";
import { times } from "../../support/models.js";

const lengths = (lists: number[][]) => (lists.length ? lists.map((list) => list.length) : [0]);
const rows = (lists: number[][], count: number) => times(count, (i) => lists.map((list) => list[i]));
const toShortest = (lists: number[][]) => rows(lists, Math.min(...lengths(lists)));

test("lockstep gives the rows of zip and their index", () => {
  const part = fc.record({ values: numbers, kind: fc.constantFrom(...every) });
  fc.assert(
    fc.property(fc.array(part, { maxLength: 3 }), (parts) => {
      const fn = vi.fn(() => true);
      lockstep(
        parts.map(({ values, kind }) => kind(values)),
        fn,
      );
      expect(fn.mock.calls).toEqual(toShortest(parts.map(({ values }) => values)).map((row, i) => [...row, i]));
    }),
  );
});

test("lockstep takes its sources in an array", () => {
  expect(() => lockstep("ab" as never, () => {})).toThrow(/lockstep: expected an array of sources, got "ab"/);
});
