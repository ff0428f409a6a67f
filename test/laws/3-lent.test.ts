// `refRange` lends a range and `memoize` keeps one, whichever function they are passed to.
import assert from "node:assert/strict";
import { array, forward, generator, lib, through } from "./support/probes.js";
import { DISPOSE, isRange, plain, visit, WAYS } from "./support/read.js";
import { advances, DISTINCT, FAILS, forTrials, INPUTS, law, takesSources } from "./support/trial.js";

const lent = through("refRange of a generator", generator, (source) => lib.refRange(source));
const memoized = through("memoize of a generator", generator, (source) => lib.memoize(source), ["forward"]);

law("a lent range is advanced, left open, and can be passed again", takesSources, (operation) => {
  forTrials(operation, { pool: [lent, array] }, (_, again) => {
    for (const way of WAYS) {
      const trial = again();
      trial.check(way);
      trial.probes.forEach((probe, slot) => {
        if (trial.kinds[slot] !== lent) return;
        const data = trial.data[slot];
        const unpulled = probe.contents().length;
        const rest = lib.toArray(probe.source);
        assert.deepEqual(rest, data.slice(data.length - rest.length));
        // The one element that was looked at but not taken stays in the range.
        assert.ok(rest.length - unpulled <= 1, `${rest.length - unpulled} elements came back`);
        assert.equal(probe.returns, 0);
      });
    }
  });
});

/** A forward range, lent. Its `contents` are what the lender has left. */
const lentForward = through("refRange of a forward range", forward, (source) => lib.refRange(source), []);

law("a loop and for...of take the same from a lender, wherever they stop", takesSources, (operation) => {
  forTrials(operation, { pool: [lentForward, array], inputs: [DISTINCT] }, (first, again) => {
    if (!first.kinds.includes(lentForward) || !first.range()) return;
    for (const limit of [1, 2, first.limit]) {
      const [looped, iterated] = (["loop", "for...of"] as const).map((way) => {
        const trial = again();
        visit(trial.call(), way, limit, (element) => plain(element, way, first.limit));
        return trial.probes.map((probe) => probe.contents());
      });
      assert.deepEqual(looped, iterated);
    }
  });
});

law(
  "a memoized generator serves as a forward range, and stays open",
  (operation) => takesSources(operation) && !operation.after && !operation.exempt?.lends,
  (operation) => {
    forTrials(operation, { pool: [memoized, array], inputs: INPUTS.slice(0, 3) }, (trial) => {
      for (const way of WAYS) trial.check(way);
      const result = trial.expected === FAILS ? undefined : trial.call();
      if (isRange(result) && !operation.exempt?.keepsOpen) result[DISPOSE]();
      trial.probes.forEach((probe, slot) => {
        if (trial.kinds[slot] !== memoized || advances(operation, slot)) return;
        assert.equal(probe.returns, 0);
        probe.source[DISPOSE]();
        assert.equal(probe.returns, probe.finished ? 0 : 1);
      });
    });
  },
);
