// Printing shows the capabilities and what can be shown for free, and uses nothing up.
import assert from "node:assert/strict";
import { inspect } from "node:util";
import { lib } from "./support/probes.js";
import { has, isUnsure } from "./support/read.js";
import { always, DISTINCT, forTrials, law } from "./support/trial.js";

law("printing shows the capabilities and first elements, and pulls nothing from a single pass", always, (operation) => {
  forTrials(operation, { inputs: [DISTINCT] }, (trial) => {
    const result = trial.range();
    if (!result) return;
    const before = [trial.pulls, trial.calls.length];
    const texts = [String(result), inspect(result)];
    // `memoize` makes a single pass forward, but reading it would still pull from that.
    const memoized = operation.exempt?.keepsOpen && !trial.kinds[0].has.includes("forward");
    const readable = !memoized && has(result, "forward") && !has(result, "infinite") && !isUnsure(result);
    // What has inner ranges is read up to the first that is a single pass, which the last check shows is left whole.
    const opaque = !has(result, "forward") || has(result, "infinite");
    if (opaque || memoized) assert.deepEqual([trial.pulls, trial.calls.length], before);
    for (const text of texts) {
      for (const capability of lib.capabilitiesOf(result)) assert.ok(text.includes(capability), text);
      const first = trial.expected?.[0];
      if (readable && typeof first === "number") assert.ok(text.includes(`[${first}`), text);
    }
    assert.equal(String(result), texts[0]);
    trial.check("loop", () => result);
  });
});
