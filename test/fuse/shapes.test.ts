// `fuseAll` with no threshold against the default path, on short pipelines of every shape that can be generated.
import assert from "node:assert/strict";
import * as library from "caprange";
import { Vector } from "caprange/containers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { canGenerate, generatedBy, withThreshold } from "./generated.js";

const C: any = library;

/** One run of a case. Its callbacks log their calls; one of those calls may throw, and one may change the data. */
class Trial {
  readonly log: string[] = [];
  readonly arrays: number[][] = [];

  constructor(
    private readonly fatal: number | null,
    private readonly meddling: [call: number, shrinks: boolean] | null,
  ) {}

  note(event: string): void {
    const calls = this.log.push(event);
    if (calls === this.fatal) throw new Error(`from ${event}`);
    if (calls !== this.meddling?.[0]) return;
    for (const array of this.arrays) {
      if (this.meddling[1]) array.length >>= 1;
      else array.forEach((x, i) => (array[i] = x + 1));
    }
  }

  spy(label: string, fn: (...args: any[]) => unknown) {
    const note = (event: string) => this.note(event);
    return function (this: unknown, ...args: unknown[]) {
      note(`${label} ${this} ${args.map((arg) => (Object(arg) === arg && !Array.isArray(arg) ? "range" : arg))}`);
      return fn(...args);
    };
  }

  array(length: number, seed = 0): number[] {
    this.arrays.push(Array.from({ length }, (_, i) => (i * 7 + seed) % 23));
    return this.arrays.at(-1)!;
  }

  *generator(values: number[]) {
    try {
      for (const value of values) yield (this.note("pull"), value);
    } finally {
      this.note("closed");
    }
  }
}

type Make = (t: Trial, n: number) => unknown;
type Stage = (r: any, t: Trial, n: number) => unknown;

const SOURCES: Record<string, Make> = {
  array: (t, n) => t.array(3 * n, n),
  mapped: (t, n) =>
    C.map(
      t.array(3 * n),
      t.spy("source", (x) => x + 0.5),
    ),
  filtered: (t, n) =>
    C.filter(
      t.array(4 * n),
      t.spy("source", (x) => x % 4),
    ),
  iota: (_, n) => C.iota(n, 20),
  Vector: (t, n) => new Vector(t.array(2 * n)),
};

const INNERS: Make[] = [
  (t, n) => t.array(n % 4, n),
  (t, n) =>
    C.map(
      t.array(n % 4),
      t.spy("inner", (x) => x + n),
    ),
  (t, n) =>
    C.take(
      C.filter(
        t.array(9),
        t.spy("inner", (x) => x % 2),
      ),
      n % 4,
    ),
  (t, n) => t.generator(t.array(n % 3)),
  (t, n) =>
    C.flatMap(
      t.array(n % 3),
      t.spy("inner", (x) => [x, n]),
    ),
  (t, n) =>
    C.dropWhile(
      t.array(n % 5),
      t.spy("inner", (x) => x < 5),
    ),
];

const whole = (x: number) => Math.abs(Math.round(x)) || 0;
const difference = (t: Trial) => t.spy("difference", ([x, y]) => x - y);
/** A test that changes the tuple that it is given. */
const swapping = (t: Trial, n: number) => t.spy("swapping", (pair) => pair.reverse()[0] % 9 !== n);

const STAGES: Record<string, Stage> = {
  map: (r, t, n) =>
    C.map(
      r,
      t.spy("map", (x) => x * 2 + n),
    ),
  filter: (r, t, n) =>
    C.filter(
      r,
      t.spy("filter", (x) => x % 5 !== n % 5),
    ),
  take: (r, _, n) => C.take(r, 2 * n),
  drop: (r, _, n) => C.drop(r, n % 4),
  stride: (r, _, n) => C.stride(r, (n % 3) + 1),
  retro: (r) => (C.isBidirectionalRange(C.range(r)) ? C.retro(r) : r),
  append: (r, t, n) => C.chain(r, t.array(n)),
  takeWhile: (r, t, n) =>
    C.takeWhile(
      r,
      t.spy("takeWhile", (x) => x % 11 !== n),
    ),
  until: (r, t, n) =>
    C.until(
      r,
      t.spy("until", (x) => x % 11 === n),
      { inclusive: n > 6 },
    ),
  dropWhile: (r, t, n) =>
    C.dropWhile(
      r,
      t.spy("dropWhile", (x) => x % 4 !== n % 4),
    ),
  slice: (r, _, n) => C.slice(r, (n % 4) - (n > 8 ? 9 : 0), n % 3 ? 2 * n : -n || undefined),
  chunks: (r, t, n) =>
    C.map(
      C.chunks(r, (n % 3) + 1),
      t.spy("chunks", (chunk) => C.sum(chunk)),
    ),
  slide: (r, _, n) => C.joiner(C.slide(r, (n % 3) + 1)),
  pairwise: (r, t) => C.map(C.pairwise(r), difference(t)),
  zip: (r, t, n) => C.map(C.zip(r, t.array(20, n)), difference(t)),
  "filtered tuples": (r, t, n) => C.map(C.filter(C.enumerate(r), swapping(t, n)), difference(t)),
  "tuples while": (r, t, n) => C.map(C.takeWhile(C.enumerate(r), swapping(t, n)), difference(t)),
  "tuples after": (r, t, n) => C.map(C.dropWhile(C.enumerate(r), swapping(t, n)), difference(t)),
  flatMap: (r, t, n) =>
    C.flatMap(
      r,
      t.spy("flatMap", (x) => INNERS[n % INNERS.length](t, whole(x))),
    ),
  mixed: (r, t) =>
    C.flatMap(
      r,
      t.spy("mixed", (x) => INNERS[whole(x) % INNERS.length](t, whole(x) + 1)),
    ),
  separated: (r, t, n) =>
    C.joiner(
      C.map(
        r,
        t.spy("separated", (x) => t.array(whole(x) % 3)),
      ),
      INNERS[n % 3](t, n),
    ),
  // The sink is part-filled when each pass over `r` begins.
  inner: (r, t, n) => C.flatMap(t.generator([0, 1, 2]), (i: number) => (i === n % 3 ? [n] : r)),
  "after a single pass": (r, t, n) => C.joiner([t.generator(t.array(n % 3)), r]),
  read(r, _, n) {
    const copy = C.range(r);
    if (!copy.empty) copy.front;
    if (!copy.empty && n % 2) copy.popFront();
    return copy;
  },
};

const CONSUMERS: Record<string, Stage> = {
  ...Object.fromEntries(
    ["toArray", "sum", "mean", "first", "maxIndex", "extrema"].map(
      (name) => [name, (r) => C[name](r)] as [string, Stage],
    ),
  ),
  ...Object.fromEntries(
    ["each", "count", "find", "any", "all", "groupBy", "countBy", "minBy"].map(
      (name) =>
        [
          name,
          (r, t, n) =>
            C[name](
              r,
              t.spy(name, (x) => Number((x % 10 === n) !== (name === "all"))),
            ),
        ] as [string, Stage],
    ),
  ),
  fold: (r, t) =>
    C.fold(
      r,
      t.spy("fold", (total, x) => x - total),
      1,
    ),
  reduce: (r, t) =>
    C.reduce(
      r,
      t.spy("reduce", (total, x) => x - total),
    ),
};

const choice = (table: object) => fc.tuple(fc.constantFrom(...Object.keys(table)), fc.nat(9));
const sometimes = <T>(arbitrary: fc.Arbitrary<T>) => fc.option(arbitrary, { freq: 2 });

test("results, calls, errors and closing are those of the default path", () => {
  const property = fc.property(
    choice(SOURCES),
    fc.array(choice(STAGES), { maxLength: 4 }),
    choice(CONSUMERS),
    sometimes(fc.nat(80)),
    sometimes(fc.tuple(fc.nat(40), fc.boolean())),
    ([source, size], stages, [consumer, wanted], fatal, meddling) => {
      const [fused, unfused] = [0, Infinity].map((threshold) =>
        withThreshold(threshold, () => {
          const trial = new Trial(fatal, meddling);
          try {
            const r = stages.reduce((r, [stage, n]) => STAGES[stage](r, trial, n), SOURCES[source](trial, size));
            // A second pass shows anything that the first left behind.
            return { results: [0, 1].map(() => CONSUMERS[consumer](r, trial, wanted)), log: trial.log };
          } catch (error) {
            return { error: String(error), log: trial.log };
          }
        }),
      );
      assert.deepEqual(fused, unfused);
    },
  );
  const numRuns = (canGenerate ? 15 : 1) * fc.readConfigureGlobal().numRuns!;
  const sources = generatedBy(() => fc.assert(property, { numRuns }));
  // Otherwise this would only be comparing the default path with itself.
  expect(sources.length > numRuns / 3).toBe(canGenerate);
});

test("an inner range goes on filling the blocks of a long result", () => {
  const collect = () => C.toArray(C.flatMap([3, 9000, 5, 20_000], (n: number) => (n < 9 ? [n] : C.iota(n))));
  expect(withThreshold(0, collect)).toEqual(withThreshold(Infinity, collect));
});
