// Nothing is pulled or called before it is needed, or twice in one pass.
import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import type { Operation } from "../catalog/index.js";
import { array, bidirectional, generator, kinds } from "./support/probes.js";
import { has, isRange, plain, visit, WAYS } from "./support/read.js";
import { always, DISTINCT, FAILS, forTrials, INPUTS, law, modelOf, takesSources, type Trial } from "./support/trial.js";

law(
  "building a range pulls nothing and calls nothing",
  (operation) => !operation.exempt?.eager && !operation.after,
  (operation) => {
    forTrials(operation, { inputs: [DISTINCT] }, (trial) => {
      const result = trial.range();
      if (!result) return;
      if (has(result, "forward")) result.save();
      assert.deepEqual({ pulls: trial.pulls, calls: trial.calls.length }, { pulls: 0, calls: 0 });
    });
  },
);

/** What else could follow the elements that have been seen. */
function continuations(seen: unknown[], rest: unknown[], other: unknown[]): unknown[][] {
  const nexts = [-1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 100].flatMap((next) => [[next], [next, ...rest.slice(1)]]);
  const matches = other.map((_, start) => other.slice(start));
  return [[], ...nexts, ...matches, [...rest, 0], [...rest, 9, 9, 0, 1, 2, 3, 4, 5, 6, 7, 8]].map((tail) => [
    ...seen,
    ...tail,
  ]);
}

/** Whether the answer, as `shown` cuts it, could differ had the source gone another way after `count` elements. */
function dependsOnMore(trial: Trial, slot: number, count: number, shown: (answer: unknown) => unknown): boolean {
  const { operation, data } = trial;
  const actual = shown(modelOf(operation, data));
  const seen = data[slot].slice(0, count);
  return continuations(seen, data[slot].slice(count), data[1 - slot] ?? []).some((other) => {
    const values = operation.values?.(other as number[]) ?? other;
    const changed = data.map((original, index) => (index === slot ? values : original));
    return !isDeepStrictEqual(shown(modelOf(operation, changed)), actual);
  });
}

law(
  "no element is pulled unless the result so far depends on it",
  (operation) => operation.wants.length === 1 && !operation.exempt?.readsAhead && !operation.after && operation.model,
  (operation) => {
    forTrials(operation, { pool: [generator] }, (first, again) => {
      if (first.expected === FAILS) return;
      for (const way of WAYS) {
        for (const limit of [1, 2, 3, 12]) {
          const trial = again();
          const result = trial.call();
          const lazy = isRange(result);
          if (lazy) visit(result, way, limit, (element) => plain(element, way, 50));
          const shown = (answer: any) => (lazy && answer !== FAILS ? answer.slice(0, limit) : answer);
          const { pulls, calls } = trial;
          // A group ends where the callback says so, even if the model shows that it could say nothing else.
          if (calls.at(-1)?.arity === 2 && first.expected?.some?.(Array.isArray) && calls.length === pulls - 1)
            continue;
          assert.ok(
            !pulls || dependsOnMore(trial, 0, pulls - 1, shown),
            `${pulls} pulls for ${limit} elements by ${way}`,
          );
        }
      }
    });
  },
);

law(
  "of two sources, neither is pulled far ahead of a lazy result",
  (operation) => operation.wants.length === 2 && !operation.exempt?.readsAhead && !operation.exempt?.eager,
  (operation) => {
    forTrials(operation, { pool: [generator, array], inputs: [DISTINCT] }, (first, again) => {
      if (!first.range()) return;
      for (const way of WAYS) {
        const trial = again();
        visit(trial.call(), way, 1, (element) => plain(element, way, 50));
        const shown = (answer: any) => (answer === FAILS ? answer : answer.slice(0, 1));
        trial.probes.forEach(({ pulls }, slot) => {
          // The first pull is free: which source is asked first whether it is empty is the function's choice.
          assert.ok(pulls <= 1 || dependsOnMore(trial, slot, pulls - 1, shown), `${pulls} pulls of source ${slot}`);
        });
      }
    });
  },
);

const readsOnce = (operation: Operation): boolean =>
  takesSources(operation) && !operation.exempt?.compares && operation.name !== "adapt";

law("a callback runs at most once for each element, in order", readsOnce, (operation) => {
  forTrials(operation, { inputs: [DISTINCT] }, (first, again) => {
    if (first.expected === FAILS || first.kinds.some((kind) => kind.has.includes("infinite")) || operation.endless)
      return;
    for (const way of WAYS) {
      const trial = again();
      trial.check(way);
      const elements = trial.data.flat();
      const direct = trial.used.length === 1 && trial.data.length === 1 && new Set(elements).size === elements.length;
      for (const position of new Set(trial.calls.map((call) => call.position))) {
        const calls = trial.calls.filter((call) => call.position === position);
        if (trial.used.length === 1) assert.ok(calls.length <= elements.length, `${calls.length} calls by ${way}`);
        if (!direct || calls[0].arity !== 1) continue;
        const seen = calls.map(({ args }) => args[0]);
        assert.equal(new Set(seen).size, seen.length, `called on ${seen} by ${way}`);
        // Only a source with a back can be read from it.
        if (trial.kinds[0].has.includes("bidirectional") && operation.needs !== undefined) continue;
        assert.deepEqual(
          seen,
          elements.filter((element) => seen.includes(element)),
        );
      }
    }
  });
});

law("a callback gets the element alone, and no this", always, (operation) => {
  forTrials(operation, { pool: [array, generator, bidirectional], inputs: [DISTINCT] }, (_, again) => {
    for (const way of WAYS) {
      const trial = again();
      trial.check(way);
      for (const { self, args, arity } of trial.calls) {
        assert.equal(self, undefined);
        if (arity === 1 && trial.kinds.length === 1) assert.equal(args.length, 1);
      }
    }
  });
});

law("the internal loop makes the same calls as stepping", always, (operation) => {
  forTrials(operation, { inputs: [DISTINCT, INPUTS[2]] }, (first, again) => {
    if (!first.range() || !first.args.some((arg) => typeof arg === "function")) return;
    for (const limit of [2, first.limit]) {
      const [looped, stepped] = (["loop", "step"] as const).map((way) => {
        const trial = again();
        visit(trial.call(), way, limit, (element) => plain(element, way, first.limit));
        return trial.calls.map(({ position, args }) => [position, ...args.filter((arg) => !isRange(arg))]);
      });
      assert.deepEqual(looped, stepped);
    }
  });
});

law("reading empty, front or back again gives the same, at no cost in calls", always, (operation) => {
  forTrials(operation, { pool: kinds, inputs: [DISTINCT, INPUTS[2]] }, (trial) => {
    const result = trial.range();
    if (!result || !operation.model) return;
    const ends = has(result, "bidirectional") && !trial.doubtful && trial.limit > 100;
    const expected = [...trial.expected];
    // A group that borrows a single pass can itself be read only once.
    const borrowed = (value: any): boolean => (Array.isArray(value) ? value.some(borrowed) : isRange(value));
    const lasting = has(result, "forward") && !trial.doubtful;
    for (; expected.length; result.popFront(), expected.shift()) {
      const read = () => [result.empty, result.front, ends && result.back];
      const once = read();
      const calls = trial.calls.length;
      const twice = read();
      if (!operation.exempt?.compares) assert.equal(trial.calls.length, calls, "a second read called back");
      const want = [false, expected[0], ends && expected.at(-1)];
      if (lasting || !borrowed(once)) assert.deepEqual(trial.read(once), want);
      assert.deepEqual(trial.read(twice), want);
    }
    if (trial.limit > 100) assert.deepEqual([result.empty, result.empty], [true, true]);
  });
});
