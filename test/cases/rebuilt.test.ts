// A range that is rebuilt in a loop stays shallow, and keeps its fast paths.
import {
  assumeSorted,
  chain,
  drop,
  dropBackOne,
  dropOne,
  dropWhile,
  from,
  iota,
  multiwayMerge,
  range,
  restrict,
  retro,
  roundRobin,
  take,
  toArray,
  walkLength,
} from "caprange";
import { DList, RedBlackTree } from "caprange/containers";
import { expect, test } from "vitest";
import { gen } from "../support/generators.js";

const N = 5000;

test.each<[string, (r: any, left: number) => unknown]>([
  ["drop", (r) => drop(r, 1)],
  ["dropOne", (r) => dropOne(r)],
  ["dropBackOne", (r) => dropBackOne(r)],
  [
    "dropWhile",
    (r) => {
      const x = r.front;
      return dropWhile(r, (y) => y === x);
    },
  ],
  ["take", (r, left) => take(r, left - 1)],
  ["take of drop", (r, left) => take(drop(r, 1), left)],
  ["retro of drop", (r) => retro(drop(r, 1))],
  ["upperBound", (r) => assumeSorted(r).upperBound(r.front)],
])("walking by %s", (_, next) => {
  let left = N;
  for (let r: any = restrict(iota(N), "forward", "bidirectional"); !r.empty; left--) r = next(r, left);
  expect(left).toBe(0);
});

test("drops that are never read add up", () => {
  let r: any = range(gen());
  for (let i = 0; i < N; i++) r = drop(r, 1);
  expect(r.front).toBe(N + 1);
});

test.each<[string, (i: number) => any]>([
  ["arrays", (i) => [i]],
  ["lists", (i) => new DList([i])],
  ["iterators", (i) => gen([i])],
])("a chain of %s can be read as it grows, and used as a queue", (_, part) => {
  let [r, queue]: any[] = [chain(part(0)), chain(part(0))];
  for (let i = 1; i < N; i++) {
    r = chain(r, part(i));
    queue = chain(drop(queue, 1), part(i));
    expect([r.front, queue.front]).toEqual([0, i]);
  }
  expect(toArray(r)).toEqual([...iota(N)]);
});

test("inputs that have ended are not asked again", () => {
  let asked = 0;
  const counting = (values: number[]) => ({
    get empty() {
      return (asked++, !values.length);
    },
    get front() {
      return values[0];
    },
    popFront: () => void values.shift(),
  });
  expect(walkLength(roundRobin(iota(1000), ...Array.from({ length: 1000 }, () => counting([]))))).toBe(1000);
  expect(asked).toBe(1000);
  const runs = Array.from({ length: 1024 }, (_, i) => assumeSorted(counting([2 * i, 2 * i + 1])));
  expect(toArray(multiwayMerge(runs))).toEqual([...iota(2048)]);
  expect(asked).toBeLessThan(1000 + 2048 * 10);
});

test("a pipeline over a tree searches through the tree", () => {
  let comparisons = 0;
  const tree = new RedBlackTree(iota(10_000), (a, b) => (comparisons++, a - b));
  comparisons = 0;
  expect(from(tree).contains(9_999)).toBe(true);
  expect(comparisons).toBeLessThan(60);
  tree.remove(from(tree).upperBound(1).lowerBound(9_999));
  expect(toArray(tree)).toEqual([0, 1, 9_999]);
});
