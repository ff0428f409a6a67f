// Printing always ends, and uses nothing up.
import { inspect } from "node:util";
import { filter, flatMap, map, memoize, range, repeat, take } from "caprange";
import { Vector } from "caprange/containers";
import { expect, test } from "vitest";
import { gen } from "../support/generators.js";

test.each([(a: object[]) => new Vector(a), range])("a cycle is marked (%#)", (hold: any) => {
  const root: any[] = [];
  for (let i = 0; i < 12; i++) root.push(hold([{ root }, { root }]));
  expect(inspect(root, { depth: null })).toContain("[Circular]");
});

test("a container that holds itself stops at the depth, and obeys maxArrayLength", () => {
  const v = new Vector<unknown>();
  v.insertBack(v);
  v.insertBack(v);
  expect(inspect(v, { depth: 0 })).toBe("Vector [[Vector], [Vector]]");
  expect(inspect(v, { depth: 1, maxArrayLength: 1 })).toBe("Vector [Vector [[Vector], …], …]");
  expect(String(v)).toBe("Vector [[Circular], [Circular]]");
});

test.each<(r: any) => unknown>([(r) => r, (r) => map(r, String), (r) => flatMap([0], () => r)])(
  "nothing is pulled through memoize (%#)",
  (adapt) => {
    const source = gen();
    expect(inspect(adapt(memoize(source)))).toContain("forward");
    expect(source.pulls).toBe(0);
  },
);

test("printing reads nothing from an infinite inner range", () => {
  const endless = flatMap([1], (x) => repeat(x));
  expect(`${filter(endless, (x) => x === 2)}`).toMatch(/ \[…\]$/);
  expect(`${take(endless, 2)}`).toMatch(/ \[1, 1\]$/);
});
