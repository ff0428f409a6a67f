// Random pipelines, built once from the sync functions and once from the async methods, must agree.
import assert from "node:assert/strict";
import { fromAsync } from "caprange/async";
import fc from "fast-check";
import { test } from "vitest";
import { delayer, probe } from "./support.js";
import {
  $,
  apply,
  ascending,
  compare,
  delays,
  numbers,
  runs,
  source,
  SOURCES,
  steps,
  type Twins,
  type World,
} from "./twins.js";

test("a pipeline gives what its sync twin does, and closes each source once", () =>
  fc.assert(
    fc.asyncProperty(source, steps, delays, async ([kind, xs], recipe, waits) => {
      const world: World = { later: delayer(waits), probes: [] };
      await compare(apply(SOURCES[kind](xs, world), recipe, world));
      if (recipe.some(([name]) => name === "refRange")) return;
      for (const { returns, ended } of world.probes) assert.ok(returns === 1 || (ended && !returns));
    }),
    runs(12),
  ));

test("a borrower leaves its lender what its sync twin does", () => {
  const name = fc.constantFrom(
    ..."map filter flatMap take drop takeWhile dropWhile enumerate withSignal chain zip concat distinct uniq tee cumulativeFold".split(
      " ",
    ),
  );
  // A zip that knows a length reads less than its twin does.
  const unsized = fc.tuple(fc.constantFrom("forward", "stream", "lines"), numbers);
  const recipes = fc.array(fc.tuple(name, fc.nat(4), unsized), { maxLength: 3, size: "max" });
  const last = fc.tuple(fc.constantFrom("takeWhile", "zip"), fc.nat(4), unsized);
  return fc.assert(
    fc.asyncProperty(unsized, recipes, last, delays, async ([kind, xs], recipe, stop, waits) => {
      const world: World = { later: delayer(waits), probes: [] };
      const [s, a] = SOURCES[kind](xs, world);
      const [t, b] = apply([$.refRange(s), a.refRange()], [...recipe, stop], world);
      assert.deepEqual(await b.take(30).toArray(), $.toArray($.take(t, 30)));
      assert.deepEqual(await a.toArray(), $.toArray(s));
    }),
    runs(12),
  );
});

test("a pipeline that is read from both ends in one pass loses and repeats nothing", () => {
  const name = fc.constantFrom(
    "retro",
    "drop",
    "dropWhile",
    "mapConcurrent",
    "flatMap",
    "filter",
    "stride",
    "chain",
    "zip",
    ..."slice sliceToEnd tail uniq pairwise windows chunkBy chunkOn".split(" "),
  );
  const twoEnded = fc.tuple(fc.constantFrom("lines", "bidirectionalSized", "paged"), numbers);
  return fc.assert(
    fc.asyncProperty(
      twoEnded,
      fc.array(fc.tuple(name, fc.nat(2), twoEnded), { maxLength: 6 }),
      delays,
      ([kind, xs], recipe, waits) => {
        const world: World = { later: delayer(waits), probes: [] };
        return compare(apply(SOURCES[kind](xs, world), recipe, world));
      },
    ),
    runs(4),
  );
});

test("merge is stable from either end", () =>
  fc.assert(
    fc.asyncProperty(fc.array(source, { minLength: 2, maxLength: 4 }), steps, delays, (sources, recipe, waits) => {
      const world: World = { later: delayer(waits), probes: [] };
      const twins = sources.map(([kind, xs]) => SOURCES[kind]([...xs].sort(ascending), world));
      const [first, ...others] = twins.map(([, a]) => a);
      const merged: Twins = [
        $.map($.merge(...twins.map(([s]) => $.assumeSorted(s, ascending))), Number),
        first.merge(...others, (a: number, b: number) => world.later(ascending(a, b))),
      ];
      return compare(apply(merged, recipe.slice(0, 3), world));
    }),
    runs(3),
  ));

test("bisect splits where the test stops holding, through chain, map, merge and retro", () => {
  const parts = fc.array(fc.tuple(fc.constantFrom("lines", "paged", "array"), fc.nat(6)), {
    minLength: 1,
    maxLength: 4,
  });
  return fc.assert(
    fc.asyncProperty(
      numbers,
      parts,
      fc.boolean(),
      fc.boolean(),
      fc.nat(10),
      fc.nat(10),
      delays,
      async (xs, cuts, merged, back, x, y, waits) => {
        const world: World = { later: delayer(waits), probes: [] };
        const left = [...xs].sort();
        const pieces = cuts.map(([, size]) => left.splice(0, size));
        const [first, ...others] = pieces.map((piece, i) => SOURCES[cuts[i][0]](piece, world)[1]);
        let range = (merged ? first.merge(...others) : first.chain(...others)).mapConcurrent(world.later, 2);
        let expected = pieces.flat();
        if (back) [range, expected] = [range.retro().map((n: number) => 9 - n), expected.reverse().map((n) => 9 - n)];
        // The second round searches a part that the first one made.
        for (const bound of [x, y]) {
          const [before, rest] = await range.bisect((n: number) => world.later(n < bound));
          assert.deepEqual(
            await before.toArray(),
            expected.filter((n) => n < bound),
          );
          [range, expected] = [rest, expected.filter((n) => n >= bound)];
          assert.deepEqual((await rest.retro().toArray()).reverse(), expected);
        }
      },
    ),
    runs(2),
  );
});

test("mapUnordered and interleave give the same elements, each source's in order", () =>
  fc.assert(
    fc.asyncProperty(numbers, numbers, fc.nat(4), delays, async (xs, ys, limit, waits) => {
      const later = delayer(waits);
      assert.deepEqual(
        (
          await fromAsync(probe(xs))
            .mapUnordered(later, limit + 1)
            .toArray()
        ).sort(),
        [...xs].sort(),
      );
      const mixed = await fromAsync(xs)
        .map(later)
        .interleave(fromAsync(probe(ys.map(String))).map(later))
        .toArray();
      assert.deepEqual(
        mixed.filter((x) => typeof x === "number"),
        xs,
      );
      assert.deepEqual(
        mixed.filter((x) => typeof x === "string"),
        ys.map(String),
      );
    }),
  ));
