import assert from "node:assert/strict";
import * as library from "caprange";
import { fuse, fuseAll } from "caprange/fuse";
import fc from "fast-check";
import { beforeEach, expect, test } from "vitest";
import { SHORTEST } from "../../src/fuse/run.js";
import { valuesOf } from "../laws/support/expectation.js";
import { pipelines } from "../laws/support/pipelines.js";
import { elementsOf, Scene } from "../laws/support/scene.js";
import { canGenerate, generatedBy } from "./generated.js";

// The unfused side stays unfused, also in the run that has `fuseAll` on throughout.
beforeEach(() => fuseAll({ threshold: Infinity }));

const C: any = library;
type Spy = (label: string, fn: (...args: any[]) => unknown) => (...args: any[]) => unknown;

const numbers = (n: number, length: number) => Array.from({ length }, (_, i) => (i * 7 + n) % 23);
const SOURCES: Record<string, (n: number) => unknown> = {
  array: (n) => numbers(n, SHORTEST * 2 + n),
  typed: (n) => Float64Array.from(numbers(n, SHORTEST * 2 + n)),
  iota: (n) => C.iota(n, SHORTEST * 2),
  "iota down": (n) => C.iota(n, -SHORTEST, -0.5),
  short: (n) => numbers(n, n),
};

const reversible = (r: unknown) => C.isBidirectionalRange(C.range(r));
const STAGES: Record<string, (r: any, n: number, spy: Spy) => unknown> = {
  map: (r, n, spy) =>
    C.map(
      r,
      spy("map", (x) => x * 2 + n),
    ),
  filter: (r, n, spy) =>
    C.filter(
      r,
      spy("filter", (x) => x % 5 !== n % 5),
    ),
  take: (r, n) => C.take(r, n * n * 20),
  drop: (r, n) => C.drop(r, n * n),
  stride: (r, n) => C.stride(r, (n % 3) + 1),
  retro: (r) => (reversible(r) ? C.retro(r) : r),
  append: (r, n) => C.chain(r, numbers(n, n)),
  prepend: (r, n) => C.chain(C.iota(n), [], r),
  twice: (r) => C.chain(r, r),
  zip: (r, n, spy) =>
    C.map(
      C.zip(
        r,
        C.map(
          numbers(n, SHORTEST * 3),
          spy("other", (x) => -x),
        ),
      ),
      spy("zip", ([x, y]) => x - y),
    ),
  enumerate: (r, n, spy) =>
    C.map(
      C.enumerate(r, n),
      spy("enumerate", ([i, x]) => i + x),
    ),
  popped(r) {
    const copy = C.range(r);
    if (!copy.empty) copy.popFront();
    return copy;
  },
};

/** Each consumer, and the same thing done by stepping. */
const CONSUMERS: Record<string, [(r: any, f: any) => unknown, (all: Iterable<number>, f: any) => unknown]> = {
  sum: [(r) => C.sum(r, 0.5), (all) => [...all].reduce((a, b) => a + b, 0.5)],
  toArray: [(r) => C.toArray(r), (all) => [...all]],
  fold: [
    (r, f) => C.fold(r, (t: number, x: number) => Number(f(x)) - t, 1),
    (all, f) => Array.from(all, (x) => f(x)).reduce((t: number, x) => Number(x) - t, 1),
  ],
  each: [(r, f) => C.each(r, f), (all, f) => void Array.from(all, (x) => f(x))],
  count: [(r, f) => C.count(r, f), (all, f) => Array.from(all, (x) => f(x)).filter(Boolean).length],
  find: [
    (r, f) => C.find(r, f),
    (all, f) => {
      for (const x of all) if (f(x)) return x;
    },
  ],
};

function* stepped(r: any) {
  for (const copy = C.range(r); !copy.empty; copy.popFront()) yield copy.front;
}

const choice = (table: object) => fc.tuple(fc.constantFrom(...Object.keys(table)), fc.nat(9));

test("fused, unfused and stepped runs give the same results, calls and errors", () => {
  const throwAt = fc.option(fc.nat(2000), { freq: 2 });
  const property = fc.property(
    choice(SOURCES),
    fc.array(choice(STAGES), { maxLength: 5 }),
    choice(CONSUMERS),
    throwAt,
    ([source, size], stages, [consumer, wanted], fatal) => {
      const [fused, unfused, byStepping] = ["fused", "unfused", "stepped"].map((way) => {
        const calls: string[] = [];
        const spy: Spy = (label, fn) =>
          function (this: unknown, ...args) {
            if (calls.push(`${label} ${this} ${args.join(";")}`) === fatal) throw new Error("from a callback");
            return fn(...args);
          };
        const [consume, step] = CONSUMERS[consumer];
        const f = spy(consumer, (x) => x % 50 === wanted * 5);
        try {
          const r = C.range(stages.reduce((r, [stage, n]) => STAGES[stage](r, n, spy), SOURCES[source](size)));
          return {
            result: way === "stepped" ? step(stepped(r), f) : consume(way === "fused" ? fuse(r) : r, f),
            calls: calls.join(),
          };
        } catch (error) {
          return { error: String(error), calls: calls.join() };
        }
      });
      assert.deepEqual(fused, unfused);
      assert.deepEqual(fused, byStepping);
    },
  );
  const sources = generatedBy(() => fc.assert(property, { numRuns: 3 * fc.readConfigureGlobal().numRuns! }));
  // Otherwise this would only be comparing the default path with itself.
  expect(sources.length > 100).toBe(canGenerate);
});

test("any pipeline gives the same elements and calls when fused", () => {
  const padding = C.iota(SHORTEST);
  const property = fc.property(pipelines, (pipeline) => {
    const [fused, unfused] = [fuse, (r: any) => r].map((prepare) => {
      const scene = new Scene();
      const subject = scene.build(pipeline);
      // The padding makes it long enough to be worth generating.
      assert.deepEqual(C.toArray(prepare(C.chain(subject.range, padding))), [
        ...valuesOf(elementsOf(subject)),
        ...padding,
      ]);
      return scene.calls;
    });
    assert.deepEqual(fused, unfused);
  });
  fc.assert(property);
});
