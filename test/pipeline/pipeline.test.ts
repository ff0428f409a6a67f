import * as caprange from "caprange";
import { assumeSorted, capabilitiesOf, from, merge, range, repeat, take, toArray } from "caprange";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { ROOT } from "../editor/project.js";
import { operations } from "../catalog/index.js";
import { gen } from "../support/generators.js";

const library: Record<string, any> = caprange;
const isPipeline = (value: object) => "pipe" in value;

describe("the methods", () => {
  test("leave out only the functions whose first argument is not a source", () => {
    const others = `appender ascending byCodeUnit byGrapheme choose chooseAmong descending from generate hasAssignableElements hasLength
      hasSlicing inclusiveRange iota isBidirectionalRange isForwardRange isInfinite isInputRange isOutputRange
      isRandomAccessRange lockstep nullSink only put putAll recurrence repeat sequence`;
    expect(
      Object.keys(caprange)
        .filter((name) => !(name in from([])))
        .sort(),
    ).toEqual(others.split(/\s+/));
  });

  /** The library, with each function that is a method called as one. */
  const asMethods = Object.fromEntries(
    Object.entries(library).map(([name, fn]) => [
      name,
      (...args: any[]) => {
        const isCursor = args[0]?.popFront;
        if (!(name in from([])) || !args.length || (isCursor && !isPipeline(args[0]))) return fn(...args);
        return (isCursor ? args[0] : from(args[0]))[name](...args.slice(1));
      },
    ]),
  );

  function contents(value: any): unknown {
    if (value?.popFront) return [capabilitiesOf(value), toArray(take(caprange.map(value, contents), 20))];
    return Array.isArray(value) ? value.map(contents) : value;
  }

  test.each(operations.filter(({ name }) => name in from([])))("agree with the function: $title", (entry) => {
    const outcome = ($: any) => {
      const data = [
        [3, 1, 4, 1, 5, 2],
        [3, 1, 5, 9, 2, 6],
      ].map((numbers) => entry.values?.(numbers) ?? numbers);
      const [a, b] = data.map((numbers) => $.range(numbers));
      return [contents(entry.call($, a, b)), contents(a), data];
    };
    expect(outcome(asMethods)).toEqual(outcome(library));
  });

  test("are not bundled with the functions", () => {
    const bundle = (names: string) =>
      buildSync({
        stdin: { contents: `export { ${names} } from "caprange"`, resolveDir: ROOT },
        tsconfigRaw: {},
        bundle: true,
        format: "esm",
        write: false,
      }).outputFiles[0].text;
    expect(bundle("map, sort, toArray")).not.toMatch(/Pipeline|levenshtein/);
    expect(bundle("from")).toMatch(/Pipeline/);
  });
});

test("ranges that a method makes are pipelines, and elements are left alone", () => {
  const element = range([1]);
  expect(from([element]).find(() => true)).toBe(element);
  expect(from([element]).toArray()[0]).toBe(element);
  expect(from([element]).extrema(() => 0)[0]).toBe(element);
  const p = from([1, 2, 3]);
  expect([p.save(), p.opSlice(0, 1), ...p.partition3(2), ...p.mismatch([1])].every(isPipeline)).toBe(true);
});

test("a pipeline is a value if it is forward, and is moved if not", () => {
  const p = from([1, 2]).map((x) => x * 2);
  expect([p.toArray(), p.toArray(), p.front]).toEqual([[2, 4], [2, 4], 2]);
  const source = gen();
  const single = from(source);
  const taken = single.take(2);
  expect(() => single.take(1)).toThrow(/already used/);
  expect(source.pulls).toBe(0);
  expect([taken.toArray(), source.pulls, source.returns]).toEqual([[1, 2], 2, 1]);
});

test("a sorted pipeline keeps its order through searches, slices, copies and from", () => {
  const descending = (a: number, b: number) => b - a;
  const p = from([1, 3, 2]).sort(descending);
  expect(p.save().opSlice(0, 2).upperBound(3).toArray()).toEqual([2]);
  expect(p.trisect(2).map((part) => part.lowerBound(0).sum())).toEqual([3, 2, 1]);
  expect(
    from(assumeSorted([4, 0], descending))
      .merge(p)
      .toArray(),
  ).toEqual([4, 3, 2, 1, 0]);
  expect(toArray(merge(p, p))).toEqual([3, 3, 2, 2, 1, 1]);
  expect(p.release().reverse().toArray()).toEqual([1, 2, 3]);
  expect("lowerBound" in p.map(String)).toBe(false);
});

test("pipe hands on ranges and generators as pipelines, and returns anything else", () => {
  function* twice(source: Iterable<number>) {
    for (const x of source) yield* [x, x];
  }
  const p = from([1, 2]);
  expect(
    p
      .pipe(twice)
      .pipe((r) => take(r, 3))
      .toArray(),
  ).toEqual([1, 1, 2]);
  expect([p.pipe(toArray), p.pipe(() => "ab"), p.pipe(() => null)]).toEqual([[1, 2], "ab", null]);
  expect(() => p.pipe(1 as any)).toThrow("pipe: expected a function, got 1");
});

describe("JavaScript's spellings mean what they do for an array", () => {
  test.each([0, 2, 3, -1, -3, -4, 1.9, -0.5, NaN, Infinity, -Infinity])("at(%d)", (index) => {
    expect(from([1, 2, 3]).at(index)).toBe([1, 2, 3].at(index));
  });

  test("at refuses what it cannot do in O(1)", () => {
    expect(from(repeat(7)).at(1e9)).toBe(7);
    expect(() => from(repeat(7)).at(-1)).toThrow(RangeError);
    expect(() => (from(new Set([1])) as any).at(0)).toThrow('at: the range lacks the capability "randomAccess"');
  });

  test("the others", () => {
    const values = [1, null, NaN, undefined, Math.abs];
    const p = from(values);
    expect([p.join(), p.join("-")]).toEqual([values.join(), values.join("-")]);
    expect([NaN, Math.abs, Math.sign, 2].map((x) => p.includes(x))).toEqual([true, true, false, false]);
    expect([from("hello").includes("ell"), from(["e", "l"]).includes("el")]).toEqual([true, false]);
    expect([p.some(Boolean), p.every(Boolean)]).toEqual([true, false]);
    const seen: unknown[] = [];
    p.forEach((x) => seen.push(x));
    expect(seen).toEqual(values);
  });
});
