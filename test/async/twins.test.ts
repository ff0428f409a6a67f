// Random pipelines, built once from the sync functions and once from the async methods, must agree.
import assert from "node:assert/strict";
import * as sync from "caprange";
import { fromAsync, lines, paged } from "caprange/async";
import fc from "fast-check";
import { test } from "vitest";
import { delayer, outcome, probe } from "./support.js";

const $: any = sync;

interface World {
  later: <T>(value: T) => T | Promise<T>;
  probes: ReturnType<typeof probe>[];
}
type Twins = [sync: any, async: any];

const restricted =
  (...capabilities: string[]) =>
  (xs: number[], { later }: World): Twins => [
    $.restrict($.map(xs, Number), ...capabilities),
    fromAsync($.restrict($.map(xs, later), ...capabilities)),
  ];

const SOURCES: Record<string, (xs: number[], world: World) => Twins> = {
  array: (xs) => [$.map(xs, Number), fromAsync(xs)],
  forward: restricted("forward"),
  sized: restricted("length"),
  bidirectional: restricted("forward", "bidirectional"),
  bidirectionalSized: restricted("forward", "bidirectional", "length"),
  sliceable: restricted("forward", "length", "slicing"),
  unsliceable: restricted("forward", "bidirectional", "length", "randomAccess"),
  endless: (xs, { later }) => [
    $.sequence((n: number) => n + xs.length),
    fromAsync($.sequence((n: number) => later(n + xs.length))),
  ],
  stream(xs, { probes }) {
    probes.push(probe(xs));
    return [$.range(xs.values()), fromAsync(probes.at(-1)!)];
  },
  paged: (xs, { later }) => [
    $.map(xs, Number),
    paged({ length: xs.length, pageSize: 3, read: (at, count) => later(xs.slice(at, at + Math.min(count, 2))) }),
  ],
  lines(xs, { later }) {
    const bytes = Buffer.from(xs.map((x) => `${x}${" ".repeat(x * 300)}\n`).join(""));
    const read = (at: number, length: number) => later(bytes.subarray(at, at + length));
    return [$.restrict(xs, "forward", "bidirectional"), lines({ size: bytes.length, read }).map(Number)];
  },
};

const has = (range: any, ...names: string[]) => names.every((name) => $.capabilitiesOf(range).includes(name));
const mix = (xs: Iterable<number>) => Array.from(xs).reduce((hash, x) => (hash * 7 + x) % 101, 1);
const ascending = (a: number, b: number) => Math.floor(a / 3) - Math.floor(b / 3);

/** Each gives nothing where it does not apply. `other` makes a second source. */
const STEPS: Record<string, (twins: Twins, n: number, world: World, other: () => Twins) => Twins | false> = {
  map: ([s, a], n, { later }) => [$.map(s, (x: number) => x + n), a.map((x: number) => later(x + n))],
  mapConcurrent: ([s, a], n, { later }) => [
    $.map(s, (x: number) => x * 2),
    a.mapConcurrent((x: number) => later(x * 2), n + 1),
  ],
  filter: ([s, a], n, { later }) =>
    !s.infinite && [$.filter(s, (x: number) => x % 3 !== n), a.filter((x: number) => later(x % 3 !== n))],
  flatMap: ([s, a], n, { later }) => {
    const inner = (x: number) => [x, n, x + 1].slice(0, s.infinite ? 2 : x % 4);
    return [$.flatMap(s, inner), a.flatMap((x: number) => later(x % 2 ? inner(x) : fromAsync(inner(x)).map(later)))];
  },
  take: ([s, a], n) => [$.take(s, n * 2), a.take(n * 2)],
  drop: ([s, a], n) => [$.drop(s, n), a.drop(n)],
  takeWhile: ([s, a], n, { later }) =>
    !s.infinite && [$.takeWhile(s, (x: number) => x !== n), a.takeWhile((x: number) => later(x !== n))],
  dropWhile: ([s, a], n, { later }) =>
    !s.infinite && [$.dropWhile(s, (x: number) => x < n * 2), a.dropWhile((x: number) => later(x < n * 2))],
  stride: ([s, a], n) => [$.stride(s, n + 1), a.stride(n + 1)],
  retro: ([s, a]) => has(s, "bidirectional") && [$.retro(s), a.retro()],
  opSlice: ([s, a], n) => {
    const hi = Math.min(n + 4, s.length ?? Infinity);
    return has(s, "slicing") && [s.opSlice(Math.min(n, hi), hi), a.opSlice(Math.min(n, hi), hi)];
  },
  enumerate: ([s, a], n) => [$.map($.enumerate(s, n), mix), a.enumerate(n).map(mix)],
  chunks: ([s, a], n) => [$.map($.chunks(s, n + 1), mix), a.chunks(n + 1).map(mix)],
  withSignal: ([s, a]) => [s, a.withSignal(new AbortController().signal)],
  chain([s, a], _, __, other) {
    const [t, b] = other();
    return [$.chain(s, t), a.chain(b)];
  },
  zip([s, a], _, __, other) {
    const [t, b] = other();
    return [$.map($.zip(s, t), mix), a.zip(b).map(mix)];
  },
  refRange: ([s, a]) => [$.refRange(s), a.refRange()],
};

const numbers = fc.array(fc.nat(9), { maxLength: 12, size: "max" });
const source = fc.tuple(fc.constantFrom(...Object.keys(SOURCES)), numbers);
const delays = fc.array(fc.nat(6), { minLength: 1, maxLength: 5 });
// `retro` is the step that tries the others hardest.
const stepName = fc.oneof(
  fc.constantFrom(...Object.keys(STEPS)),
  fc.constantFrom(...Object.keys(STEPS), "retro", "retro", "retro", "drop"),
);
const steps = fc.array(fc.tuple(stepName, fc.nat(4), source), { maxLength: 6, size: "max" });
const runs = (times: number) => ({ numRuns: fc.readConfigureGlobal().numRuns! * times });

function apply(twins: Twins, recipe: [string, number, [string, number[]]][], world: World): Twins {
  for (const [name, n, [kind, xs]] of recipe)
    twins = STEPS[name](twins, n, world, () => SOURCES[kind](xs, world)) || twins;
  return twins;
}

/** Reads the async range in every way that its twin's capabilities allow. */
async function compare([s, a]: Twins) {
  const capabilities: string[] = $.capabilitiesOf(s).filter((name: string) => name !== "assignable");
  for (const name of capabilities) assert.ok(String(a).includes(name), `${a} lacks ${name}`);
  if (s.infinite) return compare([$.take(s, 9), a.take(9)]);
  const { length } = a;
  const expected: number[] = $.toArray(s);
  if (capabilities.includes("length") || length !== undefined) assert.equal(length, expected.length);
  assert.deepEqual(await a.toArray(), expected);
  if (!capabilities.includes("forward")) return;
  assert.deepEqual(await outcome(a), { seen: expected });
  assert.equal(await a.first(), expected[0]);
  assert.equal(await a.last(), expected.at(-1));
  assert.equal(await a.count(), expected.length);
  assert.equal(await a.sum(), $.sum(expected));
  assert.equal(
    await a.find(async (x: number) => x > 4),
    $.find(expected, (x: number) => x > 4),
  );
  assert.equal(await a.fold(async (text: string, x: number) => text + x, ""), expected.join(""));
  if (expected.length)
    assert.equal(
      await a.reduce((x: number, y: number) => x - y),
      $.reduce(expected, (x: number, y: number) => x - y),
    );
  if (capabilities.includes("bidirectional")) {
    assert.deepEqual(await a.retro().toArray(), [...expected].reverse());
  }
  if (capabilities.includes("randomAccess"))
    assert.deepEqual(await Promise.all(expected.map((_, i) => a.opIndex(i))), expected);
}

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
    ..."map filter flatMap take drop takeWhile dropWhile enumerate withSignal chain zip".split(" "),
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
