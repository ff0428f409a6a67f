// Forward ranges are values: only the functions that say so advance one.
import assert from "node:assert/strict";
import { inspect } from "node:util";
import { describe, it } from "vitest";
import { array, finiteKinds, forward, kinds, lib, sliceable } from "./support/probes.js";
import { has, isRange, plain, WAYS } from "./support/read.js";
import {
  advances,
  always,
  assertError,
  DISTINCT,
  FAILS,
  forTrials,
  law,
  takesSources,
  Trial,
} from "./support/trial.js";

const forwardKinds = kinds.filter((kind) => kind.has.includes("forward"));
const finiteForward = finiteKinds.filter((kind) => kind.has.includes("forward"));
const cursors = finiteForward.filter((kind) => kind.cursor);

law(
  "a forward source is left as it was",
  (operation) => takesSources(operation) && !operation.after && !operation.exempt?.lends,
  (operation) => {
    forTrials(operation, { pool: finiteForward, inputs: [DISTINCT] }, (trial) => {
      for (const way of WAYS) {
        trial.check(way);
        assert.deepEqual(
          trial.probes.map((probe) => probe.contents()),
          trial.data,
        );
      }
    });
  },
);

law(
  "advancing a source afterwards does not move the result",
  (operation) => takesSources(operation) && !operation.after && !operation.exempt?.lends,
  (operation) => {
    forTrials(operation, { pool: cursors, inputs: [DISTINCT] }, (trial) => {
      // A range that has been driven owns its cursor, and one that has not shares it.
      for (const { source } of trial.probes.slice(0, 1)) source.empty;
      if (trial.expected === FAILS) return;
      const result = trial.call();
      for (const { source } of trial.probes) if (!source.empty) source.popFront();
      trial.check("loop", () => result);
    });
  },
);

law("no loop, spread, print or copy advances a forward result", always, (operation) => {
  forTrials(operation, { pool: forwardKinds, inputs: [DISTINCT] }, (trial) => {
    const result = trial.range();
    if (!result || trial.doubtful || !has(result, "forward")) return;
    for (const way of WAYS) trial.check(way, () => result);
    String(result);
    inspect(result);
    if (!result.empty) result.save().popFront();
    trial.check("loop", () => result);
    if (result.empty) return;
    const copy = result.save();
    result.popFront();
    trial.check("step", () => copy);
  });
});

/** Moves every forward range inside a value, as a careless reader might. */
function disturb(value: any): void {
  if (Array.isArray(value)) value.forEach(disturb);
  if (isRange(value) && has(value, "forward") && !value.empty) {
    disturb(value.front);
    value.popFront();
  }
}

law("moving an inner range moves no other reader's", always, (operation) => {
  forTrials(operation, { pool: forwardKinds, inputs: [DISTINCT] }, (trial) => {
    const result = trial.range();
    if (!result || trial.doubtful || !has(result, "forward") || result.empty) return;
    const copy = result.save();
    disturb(result.front);
    if (has(result, "bidirectional")) disturb(result.back);
    if (has(result, "randomAccess")) disturb(result.opIndex(0));
    for (const reader of [result, copy]) trial.check("step", () => reader);
  });
});

law(
  "what advances its argument takes only a cursor",
  (operation) => operation.wants.some((_, slot) => advances(operation, slot)),
  (operation) => {
    const trial = new Trial(
      operation,
      operation.wants.map(() => array),
      DISTINCT,
    );
    assertError(() => trial.read(trial.call()), TypeError, operation.name);
  },
);

describe("forward ranges inside a source are left as they were:", () => {
  const rows = [
    [1, 4],
    [2, 3],
    [0, 5],
  ];
  const calls: Record<string, (inner: any[]) => unknown> = {
    joiner: (inner) => lib.joiner(inner),
    "joiner reversed": (inner) => lib.retro(lib.joiner(inner)),
    "joiner with a separator": (inner) => lib.joiner(inner, inner[0]),
    flatMap: (inner) => lib.flatMap([0, 1, 2, 0], (index) => inner[index]),
    transposed: (inner) => lib.transposed(inner),
    transversal: (inner) => lib.transversal(inner, 1),
    frontTransversal: (inner) => lib.frontTransversal(inner),
    multiwayMerge: (inner) => lib.multiwayMerge(inner.map((row) => lib.assumeSorted(row))),
    multiwayUnion: (inner) => lib.multiwayUnion(inner.map((row) => lib.assumeSorted(row))),
    "equal by equal": (inner) => lib.equal(inner, inner, (x, y) => lib.equal(x, y)),
    "joiner of a joiner": (inner) => lib.joiner(lib.joiner([inner, inner])),
    "map to sum": (inner) => lib.map(inner, (row) => lib.sum(row)),
  };
  for (const [title, call] of Object.entries(calls)) {
    it(title, () => {
      const pool = /reversed|transversal/.test(title) ? [sliceable] : [sliceable, forward];
      for (const kind of pool) {
        for (const wrap of [(source: any) => source, (source: any) => lib.range(source)]) {
          const inner = rows.map((row) => wrap(kind.make(row).source));
          const [first, ...others] = WAYS.map((way) => plain(call(inner), way));
          for (const other of others) assert.deepEqual(other, first);
          assert.deepEqual(
            inner.map((row) => lib.toArray(row)),
            rows,
          );
        }
      }
    });
  }
});
