// However a loop or a consumer stops, each iterator under it that has not finished gets one `return()`.
import assert from "node:assert/strict";
import type { Operation } from "../catalog/index.js";
import { array, generator, kinds, lib, singlePass, through, unsure } from "./support/probes.js";
import { DISPOSE, isRange, plain, thrownBy, visit } from "./support/read.js";
import { DISTINCT, FAILS, forTrials, law, lends, takesSources, type Trial } from "./support/trial.js";

const LOOPS = ["loop", "for...of"] as const;

const filtered = through("filter of a generator", generator, (source) => lib.filter(source, () => true));
const pool = [generator, singlePass, filtered, array, ...kinds.filter((kind) => kind === unsure)];

const closes = (operation: Operation): boolean => takesSources(operation) && !operation.exempt?.keepsOpen;

function assertClosed(trial: Trial, when: string): void {
  trial.probes.forEach(({ returns, finished, pulls }, slot) => {
    const kind = trial.kinds[slot];
    if (kind === array) return;
    // The library has not been handed the inner generator of a flatMap that it never started.
    const owed = finished || lends(trial.operation, slot) || (kind === unsure && !pulls) ? 0 : 1;
    if (kind === unsure && !pulls) assert.ok(returns <= 1);
    else assert.equal(returns, owed, `source ${slot} got ${returns} calls of return() ${when}`);
  });
}

law("a loop closes its sources, at the end or before", closes, (operation) => {
  forTrials(operation, { pool }, (first, again) => {
    if (first.expected === FAILS) return;
    for (const way of LOOPS) {
      for (const limit of [1, 2, first.limit]) {
        const trial = again();
        const result = trial.call();
        if (isRange(result)) visit(result, way, limit, (element) => plain(element, way, first.limit));
        else trial.read(result, way);
        assertClosed(trial, `after ${limit} by ${way}`);
      }
    }
  });
});

law("a loop that fails closes its sources", closes, (operation) => {
  forTrials(operation, { pool }, (first, again) => {
    if (first.expected !== FAILS) return;
    for (const way of LOOPS) {
      const trial = again();
      let result: unknown;
      // A call that is refused leaves its sources with the caller.
      if (thrownBy(() => (result = trial.call())) && !trial.pulls) return;
      thrownBy(() => trial.read(result, way));
      assertClosed(trial, `by ${way}`);
    }
  });
});

law("an error from a loop's body wins over one from return()", closes, (operation) => {
  forTrials(operation, { pool, inputs: [DISTINCT] }, (first, again) => {
    if (!first.range() || !first.expected?.length || operation.exempt?.eager) return;
    for (const way of LOOPS) {
      const trial = again();
      for (const probe of trial.probes) probe.failure = new Error("from return()");
      const stop = new Error("from the body");
      const fail = () => assert.fail(stop);
      const error = thrownBy(() => visit(trial.call(), way, 1, fail));
      // A source may be closed as soon as it is of no more use, which can be before the body runs.
      assert.ok(error === stop || trial.probes.some(({ failure }) => error === failure), `got ${error}`);
      if (trial.kinds.length === 1 && trial.kinds[0] === generator && trial.used.length === 1)
        assert.equal(error, stop);
      assertClosed(trial, `by ${way}`);
    }
  });
});

law("an error from a callback closes the sources, and wins over one from return()", closes, (operation) => {
  forTrials(operation, { pool, inputs: [DISTINCT] }, (first, again) => {
    if (first.expected === FAILS) return;
    first.check();
    for (const way of LOOPS) {
      for (let nth = 1; nth <= Math.min(3, first.calls.length); nth++) {
        const trial = again();
        const stop = new Error("from the callback");
        trial.onCallback = () => {
          if (trial.calls.length < nth) return;
          for (const probe of trial.probes) probe.failure = new Error("from return()");
          throw stop;
        };
        assert.equal(
          thrownBy(() => trial.read(trial.call(), way)),
          stop,
        );
        assertClosed(trial, `when call ${nth} threw in ${way}`);
      }
    }
  });
});

law("an error from return() is reported, and the other sources are still closed", closes, (operation) => {
  forTrials(operation, { pool, inputs: [DISTINCT] }, (first, again) => {
    if (first.expected === FAILS) return;
    for (const way of LOOPS) {
      const trial = again();
      const failure = new Error("from return()");
      for (const probe of trial.probes) probe.failure = failure;
      let result: unknown;
      const error = thrownBy(() => (isRange((result = trial.call())) ? visit(result, way, 1, () => {}) : undefined));
      assert.equal(error, trial.probes.some(({ returns }) => returns) ? failure : undefined);
      if (isRange(result) || error) assertClosed(trial, `by ${way}`);
    }
  });
});

law("dispose closes a range that is driven by hand, once", takesSources, (operation) => {
  forTrials(operation, { pool, inputs: [DISTINCT] }, (_, again) => {
    for (const steps of [0, 1, 3]) {
      const trial = again();
      const result = trial.range();
      if (!result) return;
      for (let step = 0; step < steps && !result.empty; step++) {
        result.front;
        result.popFront();
      }
      result[DISPOSE]();
      result[DISPOSE]();
      assertClosed(trial, `after ${steps} steps`);
    }
  });
});
