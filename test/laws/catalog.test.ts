import assert from "node:assert/strict";
import * as caprange from "caprange";
import { expect, it } from "vitest";
import { operations } from "../catalog/index.js";
import { isEndless } from "./support/probes.js";
import { WAYS } from "./support/read.js";
import { always, combinations, FAILS, forTrials, INPUTS, law, Trial } from "./support/trial.js";

it("has an entry for every export", () => {
  // The pipeline's own tests hold each of its methods to the function of the same name.
  const covered = new Set(["from", ...operations.map(({ name }) => name)]);
  expect(Object.keys(caprange).filter((name) => !covered.has(name))).toEqual([]);
});

it("has no two entries with one title", () => {
  const titles = operations.map(({ title }) => title);
  expect(titles.filter((title, index) => titles.indexOf(title) !== index)).toEqual([]);
});

law("an entry has a model, and calls its export", always, (operation) => {
  assert.ok(operation.model ?? operation.exempt?.inspects, "it has no model");
  const [first] = combinations(operation);
  assert.ok(first, `no source meets the needs "${operation.needs}"`);
  const trial = INPUTS.map((input) => new Trial(operation, first, input)).find(({ expected }) => expected !== FAILS);
  assert.ok(trial, "its model fails on every input");
  trial.check();
  assert.ok(trial.used.includes(operation.name) || operation.call.toString().includes(`.${operation.name}`));
});

law("every way of reading gives the model's result", always, (operation) => {
  forTrials(operation, { everyPair: true }, (_, again) => {
    for (const way of WAYS) again().check(way);
  });
});

law(
  "writes and pops leave the sources as the model says",
  (operation) => operation.after,
  (operation) => {
    forTrials(operation, {}, (trial) => {
      if (trial.expected === FAILS) return;
      trial.check();
      const after = operation.after!([...trial.data[0]], [...(trial.data[1] ?? [])]);
      trial.kinds.forEach((kind, slot) => {
        // A single pass that is only read is used up, by however much the function had to look at.
        const used = !kind.has.includes("forward");
        if (after[slot] && !used && !isEndless(kind)) assert.deepEqual(trial.probes[slot].contents(), after[slot]);
        else if (after[slot] && operation.wants[slot].includes("cursor") && !isEndless(kind)) {
          assert.deepEqual([...(caprange.range(trial.probes[slot].source) as Iterable<unknown>)], after[slot]);
        }
      });
    });
  },
);
