import { cycle, enumerate, map, repeat, sort, take, toArray, zip, zipLongest, zipStrict } from "caprange";
import { testSources } from "caprange/testing";
import { expect, test, vi } from "vitest";
import { agreesForSeveral, obeys } from "../../support/adaptors.js";
import { gen } from "../../support/generators.js";
import { times } from "../../support/models.js";

const lengths = (lists: number[][]) => (lists.length ? lists.map((list) => list.length) : [0]);
const rows = (lists: number[][], count: number) => times(count, (i) => lists.map((list) => list[i]));
const toShortest = (lists: number[][]) => rows(lists, Math.min(...lengths(lists)));

test("zip stops at the shortest", () => agreesForSeveral(zip, toShortest));

test("zipLongest fills with undefined", () => {
  agreesForSeveral(zipLongest, (lists) => rows(lists, Math.max(...lengths(lists))));
  obeys(
    () => zipLongest([1], repeat(0)),
    [
      [1, 0],
      [undefined, 0],
    ],
  );
});

test("zipStrict is zip for equal lengths", () => {
  agreesForSeveral(zipStrict, toShortest, (lists) => lists.map((list) => list.slice(0, Math.min(...lengths(lists)))));
});

test("zipStrict throws as soon as a difference shows", () => {
  expect(() => zipStrict([1], [1, 2])).toThrow(new RangeError("zipStrict: the lengths differ: 1, 2"));
  expect(() => zipStrict([1], repeat(1))).toThrow(RangeError);
  const longer = gen();
  const r = zipStrict(longer, "a");
  expect(r.front).toEqual([1, "a"]);
  expect(() => toArray(r)).toThrow(new RangeError("zipStrict: source 2 ended before source 1"));
  expect(longer.returns).toBe(1);
});

test("the ends are lined up, also against an infinite source", () => {
  expect(zip([1, 2], [7, 8, 9]).back).toEqual([2, 8]);
  obeys(
    () => zip(testSources.endlessIndexed(5), [1, 2]),
    [
      [5, 1],
      [6, 2],
    ],
  );
  obeys(
    () => zip(testSources.endlessInput(5), [1, 2]),
    [
      [5, 1],
      [6, 2],
    ],
  );
});

test("an iterator is not pulled once a sized source has ended", () => {
  const source = gen();
  expect(toArray(zip(source, ["a", "b"]))).toHaveLength(2);
  expect([source.pulls, source.returns]).toEqual([2, 1]);
});

test("sorting a zip sorts both arrays", () => {
  const [keys, values] = [
    [3, 1, 2, 1],
    ["c", "a", "b", "A", "surplus"],
  ];
  sort(zip(keys, values), (x, y) => x[0] - y[0]);
  expect([keys, values]).toEqual([
    [1, 1, 2, 3],
    ["a", "A", "b", "c", "surplus"],
  ]);
});

test("a row of the wrong length writes nothing", () => {
  const columns = [[1], [2]];
  expect(() => (zip(...columns).front = [9])).toThrow(TypeError);
  expect(columns).toEqual([[1], [2]]);
});

test.each<[string, (source: any) => any]>([
  ["zip", (source) => zip(source, source)],
  ["zipLongest", (source) => zipLongest(source, [])],
  ["enumerate", (source) => enumerate(source)],
  ["a cycle of them", (source) => take(cycle(enumerate<number[]>(source)), 2)],
])("%s gives a new tuple for each read, though it works out its elements once", (_, adaptor) => {
  const fn = vi.fn((x: number) => x);
  const r = adaptor(map([1, 2], fn));
  const before = [[...r.front], [...r.back]];
  const calls = fn.mock.calls.length;
  r.front[0] = r.back[0] = "changed";
  expect([r.front, r.back]).toEqual(before);
  expect(fn).toHaveBeenCalledTimes(calls);
  expect(toArray(r)).toEqual(before);
});
