// What each `@cost` states, held against counts of steps at n and at 10 n.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import type { Growth } from "../catalog/entry.js";
import { type Operation, operations } from "../catalog/index.js";
import { array, kinds } from "../laws/support/probes.js";
import { isRange, thrownBy } from "../laws/support/read.js";
import { combinations, law, takesSources } from "../laws/support/trial.js";
import { times } from "../support/models.js";
import { awkward } from "./awkward.js";
import { counted as $, stepsOf } from "./counter.js";

const SOURCE = new URL("../../src/", import.meta.url);

/** The text of the `@cost` of each export. */
const stated = new Map(
  readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
    .filter((file) => /^(operations|pipeline)\b.*\.ts$/.test(file))
    .flatMap((file) => [
      ...readFileSync(new URL(file, SOURCE), "utf8").matchAll(/@cost ([^]*?)\*\/\s*export (?:function|const) (\w+)/g),
    ])
    .map(([, cost, name]) => [name, cost.trim()]),
);

/** The smaller n, and how many times the steps may grow when it is ten times that. */
const LIMITS: Record<Growth, [n: number, ratio: number]> = {
  "1": [100, 1],
  "log n": [100, 1.6],
  n: [40, 12.5],
  "n log n": [100, 18],
  "n^2": [10, 110],
};

function assertGrowth(growth: Growth, what: string, steps: (n: number) => number): void {
  const [n, ratio] = LIMITS[growth];
  const [few, many] = [steps(n), steps(10 * n)];
  assert.ok(
    many <= few * ratio,
    `${what}: ${few} steps for ${n}, but ${many} for ${10 * n}, which is not O(${growth})`,
  );
}

/** Ways to read a result to its end, with whatever it holds. */
const READERS: Record<string, (range: any, read: (element: unknown) => void) => void> = {
  "by a loop": (range, read) => $.each(range, read),
  "by stepping": (range, read) => {
    for (; !range.empty; range.popFront()) read(range.front);
  },
  "from the back": (range, read) => $.each($.isBidirectionalRange(range) ? $.retro(range) : range, read),
};

function drain(value: unknown, way: string, limit: number): void {
  const read = (element: unknown) => drain(element, "by a loop", limit);
  if (Array.isArray(value)) value.forEach(read);
  else if (isRange(value)) READERS[way]($.isInfinite(value) ? $.take(value, limit) : value, read);
}

/** Holds the call, and each way of reading what it gives, to `growth`. */
function assertPass(growth: Growth, what: string, call: (n: number) => unknown, fromBack = true): void {
  const ranges = [call(LIMITS[growth][0])].flat().filter(isRange) as object[];
  const ways = ["by a loop"];
  if (ranges.length) ways.push("by stepping");
  if (fromBack && ranges.some((range) => $.isBidirectionalRange(range))) ways.push("from the back");
  for (const way of ways) assertGrowth(growth, `${what}, ${way}`, (n) => stepsOf(() => drain(call(n), way, n)));
}

const SHAPES: Record<string, (index: number, n: number) => number> = {
  mixed: (index) => (index * 7) % 10,
  "long runs": (index, n) => Math.floor((10 * index) / n),
  zeros: () => 0,
};

const pool = kinds.filter(({ name }) => /^(array|generator|forwardSized|bidirectionalAssignable)$/.test(name));

/** Runs `check` on each shape of data in each kind of source. It is given what makes the sources for a size. */
function forInputs(operation: Operation, check: (what: string, sources: (n: number) => [any, any]) => void): void {
  const lists = combinations(operation, pool).filter((list) => list.every((kind) => [list[0], array].includes(kind)));
  assert.ok(lists.length, "no source meets its needs");
  for (const list of lists) {
    for (const [shape, at] of Object.entries(SHAPES)) {
      check(`${shape} in ${list.map(({ name }) => name).join(" and ")}`, (n) => {
        const values = times(n, (index) => at(index, n));
        const [a, b] = list.map((kind) => kind.make(operation.values?.([...values]) ?? values).source);
        return [a, b];
      });
    }
  }
}

it("counts the steps of every export that states a cost", () => {
  const titles = [...operations.filter(takesSources).map(({ title }) => title), ...Object.keys(awkward)];
  const measured = new Set(titles.map((title) => title.split(" ")[0]));
  expect(Object.keys($).filter((name) => !stated.has(name))).toEqual([]);
  expect(Object.keys($).filter((name) => !measured.has(name))).toEqual([]);
});

it("notices work that grows faster than it should", () => {
  const steps = (n: number) => stepsOf(() => $.levenshteinDistance("a".repeat(n), "b".repeat(n)));
  expect(thrownBy(() => assertGrowth("n log n", "it", steps))?.message).toMatch(/is not O\(n log n\)/);
});

law("a whole pass costs what is stated", takesSources, (operation) => {
  forInputs(operation, (what, sources) => {
    assertPass(operation.growth ?? "n", what, (n) => operation.call($, ...sources(n)), !operation.exempt?.unsure);
  });
});

law(
  "a call that is stated to be O(1) takes as many steps on a longer source",
  (operation) =>
    takesSources(operation) &&
    !operation.exempt?.eager &&
    /^O\(1\)(\.| to build)/.test(stated.get(operation.name) ?? ""),
  (operation) => {
    forInputs(operation, (what, sources) =>
      assertGrowth("1", what, (n) => stepsOf(() => operation.call($, ...sources(n)))),
    );
  },
);

describe("awkward inputs cost what is stated:", () => {
  it.each(Object.entries(awkward))("%s", (title, [growth, call]) => assertPass(growth, title, (n) => call($, n)));
});
