import { drop, iota, merge, retro, setDifference, setIntersection, sort, take, toArray } from "caprange";
import { RedBlackTree } from "caprange/containers";
import { checkRange } from "caprange/testing";
import { expect, test } from "vitest";
import { checkTree, repeat, somePart, STALE } from "./support.js";

// The last three digits tell equal elements apart.
const byThousands = (a: number, b: number) => Math.floor(a / 1000) - Math.floor(b / 1000);

test.each([false, true])("agrees with a sorted array over thousands of operations (duplicates: %s)", (duplicates) => {
  let tree = new RedBlackTree<number>([], byThousands, { duplicates });
  const model: number[] = [];
  repeat(3000, (draw) => {
    const key = draw(duplicates ? 40_000 : 200_000);
    const split = (array: number[]) =>
      [-1, 0, 1].map((sign) => array.filter((x) => Math.sign(byThousands(x, key)) === sign));
    const [before, equal, after] = split(model);
    const choice = draw(20);
    if (choice < 9) {
      const adds = duplicates || equal.length === 0;
      expect(tree.insert(key)).toBe(Number(adds));
      if (adds) model.splice(before.length + equal.length, 0, key);
    } else if (choice < 13) {
      expect(tree.removeKey(key)).toBe(model.splice(before.length, Math.min(1, equal.length)).length);
    } else if (choice === 13) {
      const { part, start, end } = somePart(tree, model.length, draw);
      model.splice(start, end - start);
      expect([...tree.remove(part)]).toEqual(model.slice(start));
    } else if (choice === 14 && model.length > 0) {
      expect([tree.front, tree.back]).toEqual([model[0], model.at(-1)]);
      if (draw(2)) expect(tree.removeFront()).toBe(model.shift());
      else expect(tree.removeBack()).toBe(model.pop());
    } else if (choice === 15) {
      tree = tree.dup();
      if (draw(20) === 0) checkRange(() => tree.toRange(), { expected: model, runs: 2 });
    } else if (choice === 16) {
      const other = draw(200_000);
      const parts = tree.lowerBound(other).trisect(key);
      expect(parts.map((part) => [...part])).toEqual(split(model.filter((x) => byThousands(x, other) < 0)));
    } else {
      const parts = [tree.lowerBound(key), tree.equalRange(key), tree.upperBound(key)];
      expect(parts.map((part) => [...part])).toEqual([before, equal, after]);
      expect([tree.contains(key), tree.toRange().contains(key)]).toEqual([equal.length > 0, equal.length > 0]);
    }
    checkTree(tree);
    expect(toArray(tree).join()).toBe(model.join());
  });
});

test("counts what it inserts and removes", () => {
  const set = new RedBlackTree([1, 2]);
  expect([set.insertAll([2, 3, 3, 4]), set.removeKeys([1, 1, 9]), set.removeKeys(set), set.empty]).toEqual([
    2,
    1,
    3,
    true,
  ]);
  const bag = new RedBlackTree("abbbc", undefined, { duplicates: true });
  expect([bag.removeKey("b"), bag.length]).toEqual([1, 4]);
  expect([...bag.remove(bag.equalRange("b")), bag.removeAny()]).toEqual(["c", "a"]);
});

test("has the library's default order", () => {
  expect([...new RedBlackTree([NaN, 10, 0, NaN, -0, 9, Infinity])]).toEqual([0, 9, 10, Infinity, NaN]);
  expect([...new RedBlackTree([2n, 1, 2])]).toEqual([1, 2n]);
  expect([...new RedBlackTree([new Date(2), new Date(1), new Date(2)])].map(Number)).toEqual([1, 2]);
  expect(() => new RedBlackTree<any>([1, "a"], undefined as any)).toThrow(/^RedBlackTree: "a" and 1 have no default/);
});

test("refuses bad arguments", () => {
  expect(() => new RedBlackTree([1], { duplicates: true } as any)).toThrow(/expected a function/);
  expect(() => new RedBlackTree([1], undefined, true as any)).toThrow(/expected an object of options, got true/);
  expect(() => new RedBlackTree([1], undefined, { duplicates: "no" as any })).toThrow(/must be a boolean/);
  const [mine, other] = [new RedBlackTree([1, 2]), new RedBlackTree([1, 2])];
  for (const range of [other.toRange(), take(other, 1), retro(mine)])
    expect(() => mine.remove(range)).toThrow(TypeError);
  expect(() => mine.toRange().contains(1, "binary" as any)).toThrow(TypeError);
  expect([...mine, ...other]).toEqual([1, 2, 1, 2]);
});

test("goes straight into merge and the set operations, with its comparator", () => {
  const down = (a: number, b: number) => b - a;
  const tree = new RedBlackTree([1, 3, 5], down);
  expect(toArray(merge(tree, sort([2, 4], down)))).toEqual([5, 4, 3, 2, 1]);
  expect(toArray(setDifference(tree.asReadonly(), tree.dup().equalRange(3)))).toEqual([5, 1]);
  expect(toArray(setIntersection(new RedBlackTree([1, 2]), sort([3, 2])))).toEqual([2]);
});

test("finds an interval in O(log n) comparisons, and removes it", () => {
  let calls = 0;
  const tree = new RedBlackTree(iota(10_000), (a, b) => (calls++, a - b));
  calls = 0;
  const interval = tree.toRange().save().upperBound(4999).lowerBound(5003);
  expect([...interval]).toEqual([5000, 5001, 5002]);
  expect(calls).toBeLessThan(120);
  expect(tree.remove(interval).front).toBe(5003);
  expect(() => interval.contains(5001)).toThrow(STALE);
});

test("a range outlives any rebalancing", () => {
  const tree = new RedBlackTree(iota(200));
  const range = tree.upperBound(98).lowerBound(102);
  tree.insertAll(iota(200, 400));
  tree.remove(tree.lowerBound(99));
  tree.remove(drop(tree, 3));
  expect([...range]).toEqual([99, 100, 101]);
});

test("stays valid under a comparator that contradicts itself", () => {
  let answer = () => 1;
  const tree = new RedBlackTree<number>([], () => answer(), { duplicates: true });
  repeat(1000, (draw) => {
    answer = () => draw(3) - 1;
    if (draw(3)) tree.insert(0);
    else tree.removeKey(0);
    expect(toArray(tree.equalRange(0)).every((x) => x === 0)).toBe(true);
    checkTree(tree);
  });
});
