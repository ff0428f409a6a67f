import { chunkBy, drop, flatMap, joiner, map, range, refRange, retro, take, toArray } from "caprange";
import { checkRange } from "caprange/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gen } from "../../support/generators.js";
import { consumes, numbers } from "../../support/nested.js";

const copies = (x: number) => Array.from({ length: x }, (_, i) => 10 * x + i);
const rows = fc.array(fc.array(fc.nat(9), { maxLength: 2 }), { maxLength: 4 });

test("flatMap takes iterators", () =>
  consumes(
    (r: number[]) => toArray(flatMap(r, (x) => gen(copies(x)))),
    (a) => a.flatMap(copies),
  ));

test("joiner agrees with arrays, from both ends and through writes", () => {
  fc.assert(fc.property(rows, (a) => checkRange(() => joiner(structuredClone(a)), { expected: a.flat() })));
});

test("the separator goes between all the inner sources, empty ones too", () => {
  fc.assert(
    fc.property(rows, numbers, (a, separator) => {
      const expected = a.flatMap((row, i) => (i ? [...separator, ...row] : row));
      checkRange(() => joiner(a, separator), { expected });
    }),
  );
});

test("inner ranges are values", () => {
  const inner = range([1, 2]);
  expect([[...joiner([inner, inner], inner)], inner.length]).toEqual([[1, 2, 1, 2, 1, 2], 2]);
});

test.each([toArray, Array.from])("each inner iterator that is left unfinished is closed once (%#)", (read) => {
  const [a, b, c] = [gen(), gen(), gen()];
  const outer = gen([take(a, 1), b, c]);
  expect((read as (r: unknown) => unknown)(take(joiner(outer), 3))).toEqual([1, 1, 2]);
  expect([a, b, c, outer].map(({ pulls, returns }) => [pulls, returns])).toEqual([
    [1, 1],
    [2, 1],
    [0, 0],
    [2, 1],
  ]);
});

test("an inner range that falls short is a TypeError that names the capability", () => {
  const lacks = (capability: string) => new TypeError(`joiner: an inner range lacks the capability "${capability}"`);
  const make = (...inner: unknown[]): any => joiner(inner as number[][]);
  expect(() => toArray(retro(make(new Set([1]), [2])))).toThrow(lacks("bidirectional"));
  expect(() => toArray(make([1], gen([2])).save())).toThrow(lacks("forward"));
  expect(() => (make("a").front = "b")).toThrow(lacks("assignable"));
  const started = make(gen());
  started.popFront();
  expect(() => started.save()).toThrow(lacks("forward"));
  expect(() => started.back).toThrow(lacks("bidirectional"));
  expect(toArray(take(started, 1))).toEqual([2]);
});

test("a demand on a copy leaves the original free to read a single pass", () => {
  const r = flatMap([1], (x) => gen([x]));
  (r as any).save();
  expect(toArray(r)).toEqual([1]);
});

test("borrowed groups last until they are used up", () => {
  const make = () =>
    joiner(
      chunkBy(gen([1, 1, 2]), (a, b) => a === b),
      [0],
    );
  expect([toArray(make()), [...make()]]).toEqual([
    [1, 1, 0, 2],
    [1, 1, 0, 2],
  ]);
});

test("bad inner values are loud", () => {
  expect(() => toArray(flatMap([1], (x) => x as never))).toThrow(/^flatMap: expected a range.*got 1$/);
  expect(() => joiner([[1]], gen() as never)).toThrow('joiner: the range lacks the capability "forward"');
  const inner = [1, 2];
  expect(() => toArray(map(joiner([inner]), () => inner.pop()))).toThrow(/^joiner: the array shrank/);
});

test("a lender is popped once for the inner range that was started, however many copies are closed", () => {
  const rows = refRange([[1, 2, 3, 4], [5], [6]]);
  const r = drop(joiner(rows), 1);
  r.popFront();
  expect([toArray(take(r, 1)), toArray(rows)]).toEqual([[3], [[5], [6]]]);
});

test("a second pass over joined iterators throws, rather than being empty", () => {
  const r = joiner([[1, 2].values(), [3].values()]);
  expect(toArray(r)).toEqual([1, 2, 3]);
  expect(() => toArray(r)).toThrow(/^joiner: .*already used/);
  expect(() => [...r]).toThrow(TypeError);
});

test("a second pass of flatMap over stored iterators throws too", () => {
  const r = flatMap([{ rows: [1, 2].values() }, { rows: [3].values() }], ({ rows }) => rows);
  expect(toArray(r)).toEqual([1, 2, 3]);
  expect(() => toArray(r)).toThrow(/^flatMap: .*already used/);
  expect(() => [...r]).toThrow(TypeError);
});

test("iterators that are made afresh can be joined again", () => {
  const r = joiner(map([1, 2], (x) => [x].values()));
  expect([...r, ...r]).toEqual([1, 2, 1, 2]);
  const flat = flatMap([1, 2], (x) => [x].values());
  expect([...flat, ...flat]).toEqual([1, 2, 1, 2]);
});

test("printing shows the elements of forward inner ranges", () => {
  expect(String(joiner([[1], [], [2]]))).toMatch(/ \[1, 2\]$/);
  expect(String(flatMap([1, 2], (x) => [x, -x]))).toMatch(/ \[1, -1, 2, -2\]$/);
});

test("printing stops before an inner single pass, and neither pulls, closes nor moves it", () => {
  const inner = gen([2, 3]);
  const r = joiner([[1], range(inner)]);
  expect(String(r)).toMatch(/ \[1, …\]$/);
  expect([inner.pulls, inner.returns]).toEqual([0, 0]);
  expect(toArray(r)).toEqual([1, 2, 3]);
});
