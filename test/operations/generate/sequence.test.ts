import { drop, sequence } from "caprange";
import { expect, test, vi } from "vitest";
import { obeys } from "../../support/adaptors.js";
import { times } from "../../support/models.js";

test("sequence works out only what is read", () => {
  obeys(
    () => sequence((n) => n * n),
    times(9, (n) => n * n),
  );
  const fn = vi.fn((n: number) => n);
  const r = drop(sequence(fn), 2 ** 40);
  expect([r.front, r.front]).toEqual([2 ** 40, 2 ** 40]);
  expect(fn.mock.calls).toEqual([[2 ** 40]]);
});
