// Whatever the source, the stages and the unit size, the results are those of the sync functions.
import * as C from "caprange";
import { DList } from "caprange/containers";
import { fuse } from "caprange/fuse";
import { parallel } from "caprange/parallel";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gen } from "../support/generators.js";
import { collect } from "./support.js";
import * as tasks from "./tasks.js";

function shared(values: number[]) {
  const array = new Float64Array(new SharedArrayBuffer(8 * values.length + 8), 8);
  array.set(values);
  return array;
}

const bases: ((values: number[]) => any)[] = [
  (values) => values,
  (values) => Float64Array.of(0, ...values).subarray(1),
  shared,
  (values) => C.iota(values.length),
  (values) => C.iota(0.3, values.length / 10, 0.1),
  (values) => C.iota(5, 5 - 3 * values.length, -3),
  (values) => C.take(C.sequence(Math.sqrt), values.length),
  (values) => new Set(values),
  (values) => new DList(values),
  (values) => gen(values),
  (values) => C.refRange(C.range(shared(values))),
  (values) => C.refRange(C.iota(values.length)),
];

const adaptors: ((source: any) => any)[] = [
  (source) => (C.isBidirectionalRange(source) ? C.retro(source) : source),
  (source) => C.stride(source, 2),
  (source) => C.drop(source, 1),
  (source) => C.take(source, 9),
  (source) => C.map(source, (x: number) => x + 1),
  (source) => C.filter(source, (x: number) => x !== 2),
  (source) => C.chain(source, C.iota(2)),
  (source) => C.padRight(source, 7, 4),
  (source) => fuse(C.from(source)),
];

/** Each stage, in parallel and by the sync function. */
const stages: [(p: any) => any, (r: any) => any][] = [
  [(p) => p.map(tasks.scale, { by: 0.1 }), (r) => C.map(r, (x) => tasks.scale(x, { by: 0.1 }))],
  [(p) => p.map(tasks.double), (r) => C.map(r, tasks.double)],
  [(p) => p.map(tasks.halveLater), (r) => C.map(r, (x: number) => x / 2)],
  [(p) => p.filter(tasks.isAbove, 1), (r) => C.filter(r, (x: number) => x > 1)],
  [(p) => p.filter(tasks.isEvenLater), (r) => C.filter(r, (x: number) => x % 2 === 0)],
];

const consumers: Record<string, [(p: any) => any, (r: any) => any]> = {
  toArray: [(p) => p.toArray(), C.toArray],
  "for await": [collect, C.toArray],
  count: [(p) => p.count(), (r) => C.toArray(r).length],
  sum: [(p) => p.sum(), (r) => C.sum(r)],
  "sum with a seed": [(p) => p.sum(0.7), (r) => C.sum(r, 0.7)],
  reduce: [
    (p) => p.map(tasks.show).reduce(tasks.add),
    (r) => C.reduce(C.map(r, tasks.show), (a: string, b: string) => a + b),
  ],
};

const outcome = async (run: () => unknown) => {
  try {
    return await run();
  } catch (error: any) {
    return error.constructor;
  }
};

const some = <T>(choices: T[]) => fc.array(fc.constantFrom(...choices), { maxLength: 3 });

test.each(Object.entries(consumers))("%s gives what the sync functions give", (_, [inParallel, inSync]) =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.oneof(fc.nat(9), fc.double()), { maxLength: 24, size: "max" }),
      fc.constantFrom(...bases),
      some(adaptors),
      some(stages),
      fc.record({ unitSize: fc.integer({ min: 1, max: 30 }), threads: fc.constantFrom(1, 2) }, { requiredKeys: [] }),
      async (values, base, adapted, staged, options) => {
        const source = () => adapted.reduce((r, adapt) => adapt(r), C.range(base(values)));
        const p = staged.reduce((p, [stage]) => stage(p), parallel(source(), options));
        const r = staged.reduce((r, [, stage]) => stage(r), C.range(source()));
        expect(p.length).toBe(r.length);
        expect(await outcome(() => inParallel(p))).toEqual(await outcome(() => inSync(r)));
      },
    ),
  ),
);

test("any value that can be cloned arrives equal, as an element and as a context", () => {
  const options = { withBigInt: true, withDate: true, withMap: true, withSet: true, withTypedArray: true };
  return fc.assert(
    fc.asyncProperty(fc.array(fc.anything({ ...options, withSparseArray: true })), async (values) => {
      expect(await parallel(values).map(tasks.same).toArray()).toEqual(values);
      expect(await parallel([0]).map(tasks.contextOf, values).toArray()).toEqual([values]);
    }),
  );
});

test("the error is the first in source order, and a loop gets the elements before it", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.nat(19), { minLength: 1, maxLength: 4 }),
      fc.integer({ min: 1, max: 8 }),
      async (failing, unitSize) => {
        const first = Math.min(...failing);
        const p = parallel(C.iota(20), { unitSize }).map(tasks.visit, { failing, delays: { [first]: 2 } });
        const seen: unknown[] = [];
        await expect(collect(p, seen)).rejects.toThrow(new Error(`failed at ${first}`));
        expect(seen).toEqual([...C.iota(first)]);
        await expect(p.count()).rejects.toThrow(new Error(`failed at ${first}`));
      },
    ),
  ));

test("bigints, text, and more units than reduce holds at once", async () => {
  expect(await parallel(C.retro(C.iota(5n))).sum(1n)).toBe(11n);
  expect(await parallel<bigint[]>([]).sum(2n)).toBe(2n);
  expect(await parallel("a😀b").toArray()).toEqual(["a", "😀", "b"]);
  const text = parallel(C.iota(600), { unitSize: 1 }).map(tasks.show);
  expect(await text.reduce(tasks.addLater)).toBe(C.text(C.map(C.iota(600), tasks.show)));
});
