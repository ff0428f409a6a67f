// Counts of source reads, not timings, show what is O(1).
import assert from "node:assert/strict";
import type { Operation } from "../catalog/index.js";
import { adaptors } from "./support/roles.js";
import { assignable, kinds, lib, userProbe } from "./support/probes.js";
import { has, thrownBy } from "./support/read.js";
import { combinations, DISTINCT, law, Trial } from "./support/trial.js";

const [SHORT, LONG] = [60, 6000].map((length) => Array.from({ length }, (_, index) => index % 4));
const pool = [assignable, ...kinds.filter(({ name }) => /^(randomAccess|forwardSized|endlessIndexed)$/.test(name))];

/** How many reads each use of the result costs. */
function costs(operation: Operation, sources: Trial["kinds"], data: number[]): Record<string, number> {
  const trial = new Trial(operation, sources, DISTINCT);
  sources.forEach((kind, slot) => (trial.probes[slot] = userProbe(kind.has, operation.values?.([...data]) ?? data)));
  const counts: Record<string, number> = {};
  const count = (name: string, use: () => unknown): void => {
    const before = trial.pulls;
    use();
    counts[name] = trial.pulls - before;
  };
  let range: any;
  count("building", () => (range = trial.call()));
  if (operation.exempt?.eager) delete counts.building;
  if (has(range, "length")) count("length", () => range.length);
  if (!has(range, "randomAccess") || range.empty) return counts;
  const far = Math.floor((range.length ?? data.length / 6) / 2);
  count("opIndex", () => range.opIndex(far));
  count("drop", () => lib.drop(range, far).front);
  if (has(range, "bidirectional")) count("back", () => range.back);
  if (has(range, "slicing")) count("opSlice", () => range.opSlice(far, far + 1).front);
  return counts;
}

law(
  "length, back, opIndex, opSlice and drop read no more of a longer source",
  (operation) => adaptors.includes(operation) && !operation.exempt?.linear,
  (operation) => {
    for (const sources of combinations(operation, pool)) {
      let long: Record<string, number> = {};
      const error = thrownBy(() => (long = costs(operation, sources, LONG)));
      // Some results have more elements than a length can count.
      if (error instanceof RangeError && error.message.includes("2^53")) continue;
      assert.ifError(error);
      const short = costs(operation, sources, SHORT);
      for (const [use, reads] of Object.entries(long)) {
        const on = sources.map(({ name }) => name).join(" and ");
        // Which source an index falls in can change the count by a little.
        assert.ok(reads <= short[use] + 2, `${use} on ${on} makes ${short[use]} reads, and then ${reads}`);
      }
    }
  },
);
