import {
  assumeSorted,
  capabilitiesOf,
  chain,
  count,
  drop,
  each,
  enumerate,
  filter,
  find,
  fold,
  from,
  iota,
  map,
  range,
  refRange,
  retro,
  sequence,
  stride,
  sum,
  take,
  toArray,
  zip,
} from "caprange";
import { fuse, fuseAll } from "caprange/fuse";
import * as library from "caprange";
import { Vector } from "caprange/containers";
import { checkRange } from "caprange/testing";
import { beforeEach, describe, expect, test } from "vitest";
import { CACHE_SIZE } from "../../src/fuse/compile.js";
import { gen } from "../support/generators.js";
import { canGenerate, generatedBy, novel } from "./generated.js";

const long = () => Array.from({ length: 2000 }, (_, i) => i);

// These are about `fuse` alone, also in the run that has `fuseAll` on throughout.
beforeEach(() => fuseAll({ threshold: Infinity }));

describe.runIf(canGenerate)("generated code", () => {
  const odd = (r: any) => filter(r, (x: number) => x % 2);
  const adaptors: Record<string, (r: any) => any> = {
    map: (r) => map(r, String),
    filter: odd,
    take: (r) => take(r, 900),
    drop: (r) => drop(r, 9),
    stride: (r) => stride(r, 2),
    retro,
    chain: (r) => chain(r, [1]),
    enumerate,
    pairwise: library.pairwise,
    "pairwise of a map": (r) => library.pairwise(map(r, String)),
    flatMap: (r) => library.flatMap(r, (x) => [x, x]),
    joiner: (r) => library.joiner(map(r, (x: number) => iota(x % 3))),
    takeWhile: (r) => library.takeWhile(r, (x: number) => x < 900),
    dropWhile: (r) => library.dropWhile(r, (x: number) => x < 9),
    "take of a dropWhile": (r) =>
      take(
        library.dropWhile(map(r, Number), (x) => x < 9),
        900,
      ),
    slice: (r) => library.slice(r, 9, 900),
  };

  test.each(Object.keys(adaptors))("covers %s, over each source and over a filter", (name) => {
    for (const source of [long(), Int32Array.from(long()), iota(2000), new Vector(long()), odd(long())]) {
      const r = map(adaptors[name](source), novel());
      expect(generatedBy(() => expect(toArray(fuse(r))).toEqual(toArray(r)))).toHaveLength(1);
    }
  });

  test("covers zip, and every consumer", () => {
    const r = fuse(map(zip(long(), iota(2000)), ([x, y]) => x + y));
    for (const consume of [sum, toArray, each, count, find, fold] as any[]) {
      const rest = consume === sum || consume === toArray ? [] : consume === fold ? [novel(), 0] : [novel()];
      expect(generatedBy(() => consume(map(r, novel()), ...rest))).toHaveLength(1);
    }
  });

  test.each(["chunks", "slide"] as const)("covers %s of a view", (name) => {
    const r = map(map(library[name](long(), 3), sum), novel());
    expect(generatedBy(() => expect(toArray(fuse(r))).toEqual(toArray(r)))).toHaveLength(1);
  });

  test.each(["reduce", "any", "all", "groupBy", "countBy", "minBy", "mean", "maxElement", "extrema"])(
    "covers %s",
    (name) => {
      const rest = /mean|Element|extrema/.test(name) ? [] : [novel()];
      const [r, consume] = [map(long(), novel()), (library as any)[name]];
      expect(generatedBy(() => expect(consume(fuse(r), ...rest)).toEqual(consume(r, ...rest)))).toHaveLength(1);
    },
  );

  test("is made once for a shape and its callbacks, whatever the data", () => {
    const scaled = (by: number) => sum(fuse(map(iota(1000 * by), (x) => x * by + 0 * by)));
    expect(generatedBy(() => expect([scaled(1), scaled(2)]).toEqual([499500, 3998000]))).toHaveLength(1);
  });

  test("is not made for a short input or a single pass", () => {
    expect(generatedBy(() => [sum(fuse(map([1, 2], novel()))), sum(fuse(map(gen(long()), novel())))])).toEqual([]);
  });

  test("holds no value and no function text of the user's", () => {
    const r = take(
      map(iota(123456, 999999, 7), (secret) => `marker${secret}`),
      4321,
    );
    const [source] = generatedBy(() => fold(fuse(r), (hidden) => hidden, "seeded"));
    expect(source).toContain("for (");
    expect(source).not.toMatch(/123456|999999|4321|secret|marker|hidden|seeded/);
  });

  test("is forgotten, least recently used first, once the cache is full", () => {
    const [kept, dropped] = [novel(), novel()];
    const use = (fn: any) => generatedBy(() => sum(fuse(map(iota(600), fn) as any))).length;
    expect([use(kept), use(dropped)]).toEqual([1, 1]);
    for (let i = 0; i < CACHE_SIZE; i++) [use(novel()), use(kept)];
    expect([use(kept), use(dropped)]).toEqual([0, 1]);
  });
});

test("the result is the same kind of range", () => {
  const r = retro(chain(long(), [1]));
  expect(capabilitiesOf(fuse(r))).toEqual(capabilitiesOf(r));
  checkRange(() => fuse(retro(chain([1, 2], [3]))), { expected: [3, 2, 1] });
  expect(
    from(long())
      .map((x) => x * 2)
      .pipe(fuse)
      .sum(),
  ).toBe(3998000);
  expect(fuse(assumeSorted(long())).lowerBound(5).length).toBe(5);
});

test("errors are those of the default path", () => {
  const shrinking = (prepare: typeof fuse) => () => {
    const array = long();
    each(prepare(range(array)), () => array.pop());
  };
  for (const prepare of [fuse, (r: any) => r]) {
    expect(shrinking(prepare)).toThrow(/^range: the array shrank to 1000 elements/);
    expect(() => sum(prepare(chain(long(), ["1"])) as any)).toThrow('sum: expected a number, like the seed, got "1"');
  }
  expect(() => fuse([1] as any)).toThrow(/^fuse: expected a range, got an array/);
});

test("a single pass is moved and closed as usual, and a lent one stays lent", () => {
  const source = gen();
  const r = take(source, 600);
  expect(sum(fuse(r))).toBe(180300);
  expect([source.pulls, source.returns]).toEqual([600, 1]);
  expect(() => sum(r)).toThrow(/already used/);
  const lent = fuse(refRange(long()));
  expect([sum(take(lent, 1000)), lent.front]).toEqual([499500, 1000]);
});

test("bigints, infinite ranges, many inputs and deep pipelines work", () => {
  expect(sum(fuse(iota(1000n)), 0n)).toBe(499500n);
  expect(find(fuse(sequence((n) => n * n)), (x) => x > 1e6)).toBe(1002001);
  expect(sum(fuse(chain(...long().map((x) => [x]))))).toBe(1999000);
  let deep: any = long();
  for (let i = 0; i < 1000; i++) deep = map(deep, (x: number) => x + 1);
  expect(sum(fuse(deep))).toBe(3999000);
});
