// Single-pass ranges are moved: a second use is an error, never an empty result.
import assert from "node:assert/strict";
import { describe, it } from "vitest";
import { array, generator, input, lib, singlePass } from "./support/probes.js";
import { has, plain, WAYS } from "./support/read.js";
import { always, assertError, DISTINCT, FAILS, forTrials, law, lends, takesSources } from "./support/trial.js";

const assertMoved = (use: () => unknown): void => assertError(use, TypeError, "refRange", "memoize");

law("a single pass that was passed cannot be used again", takesSources, (operation) => {
  forTrials(operation, { pool: [singlePass, array], inputs: [DISTINCT] }, (trial) => {
    if (trial.expected === FAILS) return;
    const result = trial.call();
    trial.probes.forEach(({ source }, slot) => {
      if (trial.kinds[slot] !== singlePass || lends(operation, slot)) return;
      assertMoved(() => lib.toArray(source));
      assertMoved(() => [...source]);
      assertMoved(() => source.front);
    });
    trial.check("loop", () => result);
  });
});

law("a single pass that was used is refused", takesSources, (operation) => {
  forTrials(operation, { pool: [singlePass, array], inputs: [DISTINCT] }, (trial) => {
    const slot = trial.kinds.indexOf(singlePass);
    if (slot < 0 || operation.exempt?.inspects) return;
    lib.toArray(trial.probes[slot].source);
    assertMoved(() => trial.read(trial.call()));
  });
});

law("a single-pass result is read once", always, (operation) => {
  forTrials(operation, { pool: [generator, input, array], inputs: [DISTINCT] }, (_, again) => {
    for (const way of WAYS) {
      const trial = again();
      const result = trial.range();
      if (!result || has(result, "forward") || operation.exempt?.lends) return;
      trial.check(way, () => result);
      for (const second of WAYS) assertMoved(() => trial.read(result, second));
    }
  });
});

describe("groups of a single pass:", () => {
  const values = [2, 4, 1, 3, 0, 6];

  it("chunks buffers one chunk, so that chunks can be kept", () => {
    const probe = generator.make(values);
    const chunks = lib.chunks(probe.source, 2);
    const first = chunks.front;
    assert.deepEqual([plain(first), probe.pulls], [[2, 4], 2]);
    assert.deepEqual(plain([...lib.chunks(generator.make(values).source, 4)]), [
      [2, 4, 1, 3],
      [0, 6],
    ]);
  });

  const borrowers: Record<string, [split: (source: any) => any, group: (element: any) => any]> = {
    chunkBy: [(source) => lib.chunkBy(source, (x, y) => x % 2 === y % 2), (group) => group],
    chunkOn: [(source) => lib.chunkOn(source, (x) => x % 2), ([, group]) => group],
    splitter: [(source) => lib.splitter(source, 1), (group) => group],
  };
  for (const [name, [split, groupOf]] of Object.entries(borrowers)) {
    it(`${name} lends it to each group, which never closes it`, () => {
      const probe = generator.make(values);
      const outer = split(probe.source);
      assert.deepEqual(lib.toArray(lib.take(groupOf(outer.front), 1)), [2]);
      assert.equal(probe.returns, 0);
      outer.popFront();
      assert.equal(groupOf(outer.front).front, name === "splitter" ? 3 : 1);
    });

    it(`${name} gives groups that throw once it has moved on`, () => {
      for (const way of WAYS) {
        const [first] = lib.toArray(split(generator.make(values).source));
        assert.throws(() => plain(groupOf(first), way), new RegExp(name));
      }
    });
  }
});
