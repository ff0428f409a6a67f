import { inspect } from "node:util";
import { capabilitiesOf, chain, iota, repeat, retro, sum, take, toArray } from "caprange";
import { BinaryHeap, DList, RedBlackTree, SList, Vector } from "caprange/containers";
import { checkRange, testSources } from "caprange/testing";
import { describe, expect, test } from "vitest";
import { checkTree } from "./support.js";

const KINDS: [name: string, Kind: any, capabilities: string[]][] = [
  ["Vector", Vector, ["forward", "bidirectional", "length", "randomAccess", "slicing", "assignable"]],
  ["SList", SList, ["forward", "assignable"]],
  ["DList", DList, ["forward", "bidirectional", "assignable"]],
  ["RedBlackTree", RedBlackTree, ["forward", "bidirectional"]],
  ["BinaryHeap", BinaryHeap, ["length"]],
];

describe.each(KINDS)("%s", (name, Kind, capabilities) => {
  const inOrder = (size: number) => toArray(Kind === BinaryHeap ? retro(iota(size)) : iota(size));

  test.each([0, 1, 2, 7])("its range, and that of its view, obey the laws with %i elements", (size) => {
    checkRange(() => new Kind(iota(size)).toRange(), { expected: inOrder(size) });
    checkRange(() => new Kind(iota(size)).asReadonly().toRange(), { expected: inOrder(size) });
  });

  test("is built from any finite source", () => {
    for (const source of [testSources.input([0, 1]), new Set([0, 1]), Int8Array.of(0, 1), new SList([0, 1])]) {
      expect([...new Kind(source)]).toEqual(inOrder(2));
    }
    expect(() => new Kind(repeat(1))).toThrow(`${name}: the range is infinite`);
    expect(() => new Kind(3)).toThrow(TypeError);
  });

  test("has its capabilities, and its view has all but assignable", () => {
    const container = new Kind([1]);
    expect(capabilitiesOf(container)).toEqual(capabilities);
    expect(capabilitiesOf(container.asReadonly())).toEqual(capabilities.filter((c) => c !== "assignable"));
  });

  test("its view is live, and changes nothing", () => {
    const container = new Kind([1, 2, 3]);
    const view = container.asReadonly();
    container.removeAny();
    view.dup().clear();
    const read = (c: any) => [c.empty, c.front, c.back, c.length, c.capacity, c.opIndex?.(1), c.contains?.(2), [...c]];
    expect(read(view)).toEqual(read(container));
    expect([container.empty, view.clear, view.removeAny]).toEqual([false, undefined, undefined]);
    expect(() => (view.front = 0)).toThrow(TypeError);
    expect(() => ((take(view, 1) as any).front = 0)).toThrow(/"assignable"/);
  });

  test("is loud when empty", () => {
    const container = new Kind();
    for (const member of ["front", "back", "removeFront", "removeBack", "removeAny"].filter((m) => m in container)) {
      expect(() => container[member]()).toThrow(new RangeError(`${name}.${member}: the container is empty`));
    }
  });

  test("dup is shallow and independent", () => {
    const element = new Date(0);
    const container = new Kind([element]);
    const copy = container.dup();
    container.clear();
    expect(copy).toBeInstanceOf(Kind);
    expect(copy.front).toBe(element);
  });

  test("prints its first few elements", () => {
    expect(String(new Kind(iota(9)))).toBe(`${name} [${inOrder(9).slice(0, 5).join(", ")}, …]`);
    expect(inspect(new Kind(["a"]).asReadonly())).toBe(`Readonly${name} ['a']`);
    expect(inspect([new Kind()], { depth: 0 })).toBe(`[ [${name}] ]`);
  });

  test("holds a million elements", () => {
    const container = new Kind(iota(1e6)).dup();
    container.reverse?.();
    if (Kind === RedBlackTree) checkTree(container);
    expect(sum(container as Vector<number>)).toBe(499_999_500_000);
    if (Kind === BinaryHeap) container.clear();
    else (container.remove ?? container.linearRemove).call(container, container.toRange());
    expect(container.empty).toBe(true);
  });
});

test("containers chain and reverse together", () => {
  expect(toArray(retro(chain(new DList([1, 2]), new RedBlackTree([4, 3]))))).toEqual([4, 3, 2, 1]);
});

describe.each([
  [RedBlackTree, ["insert", "removeKey", "contains", "lowerBound", "upperBound", "equalRange"]],
  [BinaryHeap, ["insert", "removeFront", "replaceFront"]],
])("the comparator of $0.name", (Kind: any, methods) => {
  /** A container whose comparator calls `hook`, but not from inside `hook`, and not once `hook` has thrown. */
  function armed(hook: (container: any) => void) {
    let active = false;
    const container = new Kind(iota(30), (a: number, b: number) => {
      if (active) {
        active = false;
        hook(container);
        active = true;
      }
      return a - b;
    });
    const before = [...container];
    active = true;
    return { container, before };
  }

  test.each(methods)("may throw at any call during %s, which then changes nothing", (method) => {
    for (let fatal = 0; fatal < 4; fatal++) {
      let calls = 0;
      const { container, before } = armed(() => calls++ === fatal && JSON.parse("{"));
      expect(() => container[method](Kind === BinaryHeap ? 99 : 10.5)).toThrow(SyntaxError);
      expect([...container]).toEqual(before);
      expect(container.insert(0.5)).toBe(1);
      if (Kind === RedBlackTree) checkTree(container);
    }
  });

  test.each(methods)("may read the container during %s, but not change it", (method) => {
    const seen: unknown[] = [];
    const reading = armed((container) => seen.push([...container]));
    reading.container[method](10.5);
    expect(new Set(seen.map(String))).toEqual(new Set([String(reading.before)]));
    for (const change of ["insert", "removeFront", "clear"]) {
      const { container, before } = armed((c) => (c.contains?.(1), c[change](99)));
      expect(() => container[method](10.5)).toThrow(/a comparator may not change the container/);
      expect([...container]).toEqual(before);
    }
  });
});
