import { iota, range, retro, take, toArray, zip } from "caprange";
import { BinaryHeap, DList, Vector } from "caprange/containers";
import { checkRange } from "caprange/testing";
import { expect, test } from "vitest";
import { repeat, STALE } from "./support.js";

const CAPACITY = 40;

test.each(["own", "adopted"])("agrees with a sorted array over thousands of operations (%s store)", (kind) => {
  const store = new Array<number>(CAPACITY).fill(0);
  const heap =
    kind === "own"
      ? new BinaryHeap<number>([], undefined, { capacity: CAPACITY })
      : BinaryHeap.adopt(store, undefined, { length: 0 });
  const model: number[] = [];
  repeat(2500, (draw) => {
    const value = draw(100);
    const choice = draw(10);
    if (choice < 3 && model.length < CAPACITY) {
      expect(heap.insert(value)).toBe(1);
      model.push(value);
    } else if (choice < 5) {
      const fits = model.length < CAPACITY;
      const replaces = !fits && value < model[0];
      expect(heap.conditionalInsert(value)).toBe(fits || replaces);
      if (fits || replaces) model.splice(0, Number(replaces), value);
    } else if (choice < 9 && model.length > 0) {
      expect(heap.front).toBe(model[0]);
      expect(choice < 8 ? heap.removeFront() : heap.replaceFront(value)).toBe(model.shift());
      if (choice === 8) model.push(value);
    } else if (draw(40) === 0) {
      checkRange(() => heap.toRange(), { expected: model, runs: 2 });
      heap.clear();
      model.length = 0;
    }
    model.sort((a, b) => b - a);
    expect([heap.length, [...heap].join()]).toEqual([model.length, model.join()]);
    expect(store.slice(0, heap.length).every((x, i) => i === 0 || x <= store[(i - 1) >> 1])).toBe(true);
  });
});

test("builds in linear time, and reads its front without comparing", () => {
  let calls = 0;
  const heap = new BinaryHeap(iota(4096), (a, b) => (calls++, a - b));
  expect(calls).toBeLessThan(2 * 4096);
  calls = 0;
  expect([toArray(take(heap, 1)), calls]).toEqual([[4095], 0]);
});

test("its range is a single pass, and each is new", () => {
  const heap = new BinaryHeap([1, 3, 2]);
  const once = heap.toRange();
  expect([once.length, ...once]).toEqual([3, 3, 2, 1]);
  expect(() => [...once]).toThrow(/already used/);
  expect(toArray(heap)).toEqual([3, 2, 1]);
});

test("draining an adopted store sorts it, through any view", () => {
  const [keys, names] = [
    [2, 3, 1],
    ["b", "c", "a"],
  ];
  const heap = BinaryHeap.adopt(retro(zip(keys, names)), (a, b) => a[0] - b[0]);
  while (!heap.empty) heap.removeAny();
  expect([keys, names]).toEqual([
    [3, 2, 1],
    ["c", "b", "a"],
  ]);
});

test("an adopted store is left alone beyond the heap, by a copy, and by clear", () => {
  const store = [1, 2, 9];
  const cursor = range(store);
  const heap = BinaryHeap.adopt(cursor, undefined, { length: 2 });
  cursor.popFront();
  const copy = heap.dup();
  copy.insert(5);
  expect([heap.front, copy.capacity, [...copy]]).toEqual([2, 3, [5, 2, 1]]);
  heap.clear();
  expect(store).toEqual([2, 1, 9]);
});

test("is loud when an adopted vector shrinks", () => {
  const vector = new Vector([1, 2, 3]);
  const heap = BinaryHeap.adopt(vector);
  vector.removeBack();
  expect(() => heap.removeFront()).toThrow(STALE);
});

test("a full heap refuses more, and a growable one is never full", () => {
  const heap = new BinaryHeap([1], undefined, { capacity: 2 });
  expect(() => heap.insertAll([2, 3])).toThrow("BinaryHeap.insertAll: 3 elements do not fit a capacity of 2");
  expect(heap.insertAll(heap)).toBe(1);
  expect(() => heap.insert(0)).toThrow(RangeError);
  expect([...heap]).toEqual([1, 1]);
  expect(BinaryHeap.adopt<number[]>([]).conditionalInsert(1)).toBe(false);
  expect(new BinaryHeap([1]).conditionalInsert(2)).toBe(true);
});

test("refuses bad arguments", () => {
  expect(() => new BinaryHeap([1, 2], undefined, { capacity: 1 })).toThrow(RangeError);
  expect(() => new BinaryHeap([1], undefined, { capacity: NaN })).toThrow(/the capacity must be a whole number/);
  expect(() => BinaryHeap.adopt([1], undefined, { length: 2 })).toThrow(/the length must be a whole number/);
  expect(() => BinaryHeap.adopt(iota(3) as any, () => 0)).toThrow(/"assignable"/);
  expect(() => BinaryHeap.adopt(new DList([1]) as any, () => 0)).toThrow(/"randomAccess"/);
  expect(() => new BinaryHeap<number>().replaceFront(1)).toThrow("BinaryHeap.replaceFront: the container is empty");
});

test("orders numbers whose difference is no number", () => {
  const heap = new BinaryHeap([1, Infinity, NaN, -Infinity, Infinity, -Number.MAX_VALUE, Number.MAX_VALUE, -Infinity]);
  expect([...heap]).toEqual([NaN, Infinity, Infinity, Number.MAX_VALUE, 1, -Number.MAX_VALUE, -Infinity, -Infinity]);
});
