import { fold, from, iota, map, sum } from "caprange";
import { fuseAll } from "caprange/fuse";
import { beforeEach, describe, expect, test } from "vitest";
import { Budget } from "../../src/fuse/budget.js";
import { THRESHOLD } from "../../src/fuse/fuse-all.js";
import { canGenerate, generatedBy, novel, withThreshold } from "./generated.js";

beforeEach(() => fuseAll({ threshold: Infinity }));

/** Whether a new pipeline of this length is compiled. */
const compiles = (length: number) =>
  generatedBy(() => expect(sum(map(iota(length), novel()) as any)).toBe((length * (length - 1)) / 2)).length === 1;

test("it fuses what is long enough, until it is undone, and falls back where it may not generate code", () => {
  const stop = fuseAll();
  expect([compiles(THRESHOLD - 1), compiles(THRESHOLD)]).toEqual([false, canGenerate]);
  stop();
  expect(compiles(THRESHOLD)).toBe(false);
});

test("a bad option is refused", () => {
  expect(() => fuseAll(0 as any)).toThrow(/^fuseAll: expected an object of options/);
  for (const threshold of [-1, NaN, "0"] as any[])
    expect(() => fuseAll({ threshold })).toThrow(/^fuseAll: the threshold/);
});

describe.runIf(canGenerate)("generated code", () => {
  test("follows the latest call that has not been undone, in whatever order they are", () => {
    const [first, second, third] = [0, 100, 50].map((threshold) => fuseAll({ threshold }));
    second();
    second();
    expect([compiles(49), compiles(50)]).toEqual([false, true]);
    third();
    expect(compiles(1)).toBe(true);
    first();
    expect(compiles(THRESHOLD)).toBe(false);
  });

  test("is made for a bare array and for a pipeline's methods", () => {
    const numbers = [...iota(THRESHOLD)];
    const both = () => [fold(numbers, novel(), 0), from(numbers).map(novel()).toArray()];
    expect(withThreshold(undefined, () => generatedBy(both))).toHaveLength(2);
  });

  test("is made once for all the closures of one text", () => {
    const scaled = () => [...iota(200)].map((by) => sum(map(iota(THRESHOLD), (x) => by * x + by - by)));
    expect(withThreshold(undefined, () => generatedBy(scaled))).toHaveLength(1);
  });

  test("is soon given up when no shape comes twice", () => {
    const compiled = withThreshold(undefined, () => [...iota(500)].filter(() => compiles(THRESHOLD)));
    expect(compiled.length).toBeLessThan(40);
  });
});

describe("the budget", () => {
  const spend = (pay: () => boolean) => [...iota(1000)].filter(pay).length;

  test("allows look-ups again once they have been earned, but never a hoard of them", () => {
    const budget = new Budget();
    const reserve = spend(() => budget.lookUp());
    expect(budget.lookUp()).toBe(false);
    budget.worked(1e9);
    expect(spend(() => budget.lookUp())).toBe(reserve);
  });

  test("ends compiling for good, however much is saved", () => {
    const budget = new Budget();
    expect(spend(() => (budget.saved(1e9), budget.compile()))).toBe(256);
  });
});
