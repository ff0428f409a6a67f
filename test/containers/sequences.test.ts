import { drop, dropBack, dropWhile, filter, map, retro, sort, stride, take, toArray } from "caprange";
import { DList, SList, Vector } from "caprange/containers";
import { checkRange } from "caprange/testing";
import { describe, expect, test } from "vitest";
import { type Draw, repeat, somePart, STALE } from "./support.js";

/** Does the same to a container and to an array, and returns both results. */
type Operation = (container: any, model: number[], draw: Draw, method: string) => [actual: unknown, expected: unknown];

const values = (draw: Draw) => Array.from({ length: draw(5) }, () => draw(1000));

/** The form that takes one element and the form that takes a source, which both splice at `place`. */
function inserts(one: string, all: string, place: (start: number, end: number, length: number) => [number, number]) {
  const operation: Operation = (container, model, draw, method) => {
    const { part, start, end } = somePart(container, model.length, draw);
    const added = method === one ? [draw(1000)] : values(draw);
    const argument = method === one ? added[0] : added;
    const count = /Front|Back/.test(method) ? container[method](argument) : container[method](part, argument);
    model.splice(...place(start, end, model.length), ...added);
    return [count, added.length];
  };
  return { [one]: operation, [all]: operation };
}

const removal: Operation = (container, model, draw, method) => {
  const { part, start, end } = somePart(container, model.length, draw);
  model.splice(start, end - start);
  return [toArray(container[method](part)), model.slice(start)];
};

const OPERATIONS: Record<string, Operation> = {
  ...inserts("insertFront", "insertFrontAll", () => [0, 0]),
  ...inserts("insertBack", "insertBackAll", (_start, _end, length) => [length, 0]),
  ...inserts("insertBefore", "insertBeforeAll", (start) => [start, 0]),
  ...inserts("insertAfter", "insertAfterAll", (_start, end) => [end, 0]),
  ...inserts("replace", "replaceWithAll", (start, end) => [start, end - start]),
  remove: removal,
  linearRemove: removal,
  removeFront: (c, model) => [c.empty ? undefined : c.removeFront(), model.shift()],
  removeBack: (c, model) => [c.empty ? undefined : c.removeBack(), model.pop()],
  removeAny: (c, model) => [c.empty ? undefined : c.removeAny(), c instanceof SList ? model.shift() : model.pop()],
  reverse: (c, model) => [c.reverse(), void model.reverse()],
  clear: (c, model) => (model.length > 40 ? [c.clear(), void model.splice(0)] : [0, 0]),
  dup: (c, model) => [[...c.dup()], model],
  front: (c, model, draw) =>
    c.empty
      ? [0, 0]
      : [
          [c.front, (c.front = draw(9))],
          [model[0], (model[0] = c.front)],
        ],
  back: (c, model) => [c.empty ? undefined : c.back, model.at(-1)],
  length: (c, model) => [c.length, model.length],
};

describe.each([Vector, SList, DList])("$name", (Kind: any) => {
  const remove = (container: any, range: unknown) =>
    (container.remove ?? container.linearRemove).call(container, range);

  test("agrees with an array over thousands of operations", () => {
    const container = new Kind();
    const model: number[] = [];
    const methods = Object.keys(OPERATIONS).filter((method) => method in container);
    repeat(2500, (draw) => {
      const method = methods[draw(methods.length)];
      const [actual, expected] = OPERATIONS[method](container, model, draw, method);
      expect([actual, [...container], container.empty], method).toEqual([expected, model, model.length === 0]);
      if (draw(100) === 0) checkRange(() => container.dup().toRange(), { expected: model, runs: 2 });
    });
  });

  test("refuses a range that is not its own, and changes nothing", () => {
    const [mine, other] = [new Kind([1, 2, 3]), new Kind([1, 2, 3])];
    const strangers = [
      other.toRange(),
      take(other, 1),
      take(other, 0),
      drop(other, 1),
      mine.dup().toRange(),
      [1],
      filter(mine, () => true),
      map(mine, (x) => x),
      ...(Kind === SList ? [] : [retro(mine)]),
      stride(mine, 2),
    ];
    for (const range of strangers) {
      expect(() => remove(mine, range)).toThrow(/emove: the range is not one of this container's/);
      expect(() => mine.insertAfter(range, 0)).toThrow(TypeError);
      expect(() => mine.insertAfterAll(range, [0])).toThrow(TypeError);
    }
    expect(() => remove(mine, undefined)).toThrow(TypeError);
    expect([...mine, ...other]).toEqual([1, 2, 3, 1, 2, 3]);
  });

  test("takes a stepped range, nested takes and drops, and a read-only range", () => {
    const container = new Kind([1, 2, 3, 4, 5, 6, 7]);
    const stepped = container.toRange();
    stepped.popFront();
    remove(container, take(drop(take(stepped, 2), 1), 5));
    remove(container, take(container.asReadonly(), 1));
    remove(
      container,
      dropWhile(container, (x: any) => x < 6),
    );
    expect([...container]).toEqual([2, 4, 5]);
  });

  test("an empty range marks a place", () => {
    const container = new Kind([1, 2, 3]);
    container.insertAfter(remove(container, drop(container, 2)), 9);
    container.insertAfter(take(container, 0), 0);
    expect([...container]).toEqual([0, 1, 2, 9]);
  });

  test("refuses a stale range as an argument, even if its place is filled again", () => {
    const container = new Kind([1, 2, 3]);
    const last = take(drop(container, 2), 1);
    last.front;
    remove(container, last);
    container.insertAfter(container.toRange(), 4);
    expect(() => remove(container, last)).toThrow(STALE);
    expect(() => container.insertAfter(last, 0)).toThrow(STALE);
    expect(() => ((last as any).front = 0)).toThrow(STALE);
    expect([...container]).toEqual([1, 2, 4]);
  });

  test("takes itself as a source, and inserts nothing from a source that throws or removes the place", () => {
    const container = new Kind([1, 2]);
    expect(container.insertAfterAll(take(container, 1), container)).toBe(2);
    const failing = map([1, 2], (x) => (x === 2 ? JSON.parse("{") : x));
    expect(() => container.insertAfterAll(container.toRange(), failing)).toThrow(SyntaxError);
    expect([...container]).toEqual([1, 1, 2, 2]);
    const clearing = map([1], () => container.clear());
    expect(() => container.insertAfterAll(container.toRange(), clearing)).toThrow(STALE);
    expect(container.empty).toBe(true);
  });

  test("holds arrays, strings and undefined as single elements", () => {
    const container = new Kind([undefined]);
    for (const value of [[1, 2], "ab", null, NaN]) container.insertAfter(container.toRange(), value);
    expect([...container]).toEqual([undefined, [1, 2], "ab", null, NaN]);
    checkRange(() => container.dup().toRange(), { expected: [...container] });
  });

  test("a range and the container see each other's writes", () => {
    const container = new Kind([1, 2]);
    const range = container.toRange();
    container.front = 7;
    expect(range.front).toBe(7);
    range.popFront();
    range.front = 8;
    expect([...container]).toEqual([7, 8]);
  });
});

describe("Vector", () => {
  test("a range reads exactly the slots that were never cut", () => {
    const vector = new Vector<number>();
    const live: { range: ReturnType<typeof vector.toRange>; elements: number[]; intact: number }[] = [];
    repeat(3000, (draw) => {
      let cut = Infinity;
      const choice = draw(8);
      if (choice < 3) vector.insertBack(draw(1000));
      else if (choice < 6 && !vector.empty) cut = (vector.removeBack(), vector.length);
      else if (choice === 6) live[draw(5)] = { range: vector.toRange(), elements: [...vector], intact: vector.length };
      else if (draw(4) === 0) vector.replace(take(drop(vector, (cut = Math.max(0, vector.length - draw(6)))), 2), -1);
      live.forEach((entry) => (entry.intact = Math.min(entry.intact, cut)));
      const { range, elements, intact } = live[draw(20)] ?? { elements: [], intact: 0 };
      if (intact > 0) expect(range!.opIndex(intact - 1)).toBe(elements[intact - 1]);
      if (intact < elements.length) expect(() => range!.opIndex(intact)).toThrow(STALE);
    });
  });

  test.each([-1, 2, 0.5, NaN, 2 ** 32, "0", 0n])("refuses the index %s", (index: any) => {
    const vector = new Vector([1, 2]);
    expect(() => vector.opIndex(index)).toThrow(/^Vector.opIndex: the index must be a whole number from 0 to 1/);
    expect(() => vector.opIndexAssign(0, index)).toThrow(RangeError);
  });

  test("is indexed, written and sorted in place, apart from its source", () => {
    const source = [3, 1, 2];
    const vector = new Vector(source);
    vector.opIndexAssign(9, 1);
    vector.back = 0;
    sort(vector);
    expect([[...vector], vector.opIndex(1), source]).toEqual([[0, 3, 9], 3, [3, 1, 2]]);
  });

  test("splices in more elements than a call can take", () => {
    const vector = new Vector([1, 2, 3]);
    expect(vector.replaceWithAll(vector.toRange().opSlice(1, 2), new Uint8Array(300_000))).toBe(300_000);
    expect([vector.length, vector.front, vector.opIndex(1), vector.back]).toEqual([300_002, 1, 0, 3]);
  });

  test("a loop that appends ends, and one that removes throws", () => {
    const vector = new Vector([1, 2]);
    for (const x of vector) vector.insertBack(x);
    expect([...vector]).toEqual([1, 2, 1, 2]);
    expect(() => Array.from(vector, () => vector.removeBack())).toThrow(STALE);
  });
});

test("a DList takes a range shortened from the back, and writes its back", () => {
  const list = new DList([1, 2, 3, 4]);
  expect([...list.remove(dropBack(drop(list, 1), 1))]).toEqual([4]);
  list.back = 5;
  expect([...retro(list)]).toEqual([5, 1]);
});
