// `undefined`, `null` and `NaN` are elements like any other, and lengths are exact.
import assert from "node:assert/strict";
import { assignable, finiteKinds, userProbe } from "./support/probes.js";
import { has, isRange, thrownBy, WAYS } from "./support/read.js";
import { combinations, DISTINCT, forTrials, type Input, law, takesSources, Trial } from "./support/trial.js";

// prettier-ignore
const ODD: Input[] = [
  [[undefined, null, NaN, 0, 2], [NaN, undefined]],
  [[NaN, NaN, undefined, undefined, null, 1, undefined], [undefined, null]],
  [[undefined], [undefined]],
];

law(
  "undefined, null and NaN are ordinary elements",
  (operation) => takesSources(operation) && !operation.numeric && !operation.values,
  (operation) => {
    forTrials(operation, { pool: finiteKinds, inputs: ODD }, (_, again) => {
      for (const way of WAYS) again().check(way);
    });
  },
);

law(
  "a length is exact up to 2^53 - 1, and a RangeError beyond",
  (operation) => takesSources(operation) && !operation.values && !operation.exempt?.eager && !operation.exempt?.linear,
  (operation) => {
    const sources = combinations(operation, [assignable])[0];
    if (!isRange(new Trial(operation, sources, DISTINCT).range()) || operation.after) return;
    const lengthAt = (size: number): number | undefined => {
      const trial = new Trial(operation, sources, DISTINCT);
      trial.probes.forEach((_, slot) => (trial.probes[slot] = userProbe(assignable.has, [], slot ? 4 : size)));
      let length: number | undefined;
      const error = thrownBy(() => {
        const result = trial.call();
        if (has(result, "length")) length = result.length;
      });
      assert.ok(!error || error instanceof RangeError, error);
      return length;
    };
    // Every step and size in the catalog divides this, so the length grows by the same over each such stretch.
    const stretch = 840;
    const top = Number.MAX_SAFE_INTEGER;
    const base = stretch + (top % stretch);
    const [small, next, third, huge] = [base, base + stretch, base + 2 * stretch, top].map(lengthAt);
    if (small === undefined || next === undefined || third !== 2 * next - small) return;
    const exact = BigInt(small) + BigInt(next - small) * BigInt((top - base) / stretch);
    assert.equal(huge, exact > top ? undefined : Number(exact));
  },
);
