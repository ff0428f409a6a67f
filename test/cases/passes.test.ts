// One pass reads each element once, loses no error, and ends or says why it cannot.
import * as caprange from "caprange";
import { BinaryHeap, DList, RedBlackTree, SList, Vector } from "caprange/containers";
import { describe, expect, test, vi } from "vitest";

const $: Record<string, any> = caprange;
const { chain, chunks, combinations, filter, flatMap, from, iota, joiner, map, repeat, tail, take, toArray } = $;

/** A test that passes each value the first time only. */
function unseen() {
  const seen = new Set();
  return (x: unknown) => seen.size < seen.add(x).size;
}
const deduped = () => from([1, 2, 2, 3, 4, 5, 6]).filter(unseen());
const nested = (parts: Iterable<unknown>) => [...parts].map((part) => toArray(part));

describe("over a filter that keeps state", () => {
  test.each<[string, (r: any) => unknown, unknown]>([
    ["chunks", (r) => r.chunks(2).map(toArray).toArray().join(" "), "1,2 3,4 5,6"],
    ["chunks, read after the pass", (r) => nested(r.chunks(2)).join(" "), "1,2 3,4 5,6"],
    ["chunks of chunks", (r) => [...r.chunks(2).chunks(2)].map(nested).join(" "), "1,2,3,4 5,6"],
    ["flattened chunks, less one", (r) => r.chunks(2).flat().drop(1).join(""), "23456"],
    ["flattened chunks, after a look", (r) => ((r = r.chunks(2).flat()).empty ? "" : r.join("")), "123456"],
    ["slide", (r) => nested(r.slide(5)).join(" "), "1,2,3,4,5 2,3,4,5,6"],
    ["evenChunks", (r) => nested(r.takeExactly(5).evenChunks(2)).join(" "), "1,2,3 4,5"],
    ["chunkBy", (r) => nested(r.chunkBy((_: number, x: number) => x % 3)).join(" "), "1,2 3,4,5 6"],
    ["splitter", (r) => nested(r.splitter([3, 4], { by: "subrange" })).join(" "), "1,2 5,6"],
    ["tail", (r) => r.tail(2).join(""), "56"],
    ["tail in a chain", (r) => r.tail(2).chain([0]).toArray().join(""), "560"],
    ["a slice of that", (r) => r.tail(3).chain([0]).slice(1, -1).join(""), "56"],
    ["the keys of a tail", (r) => [...r.tail(2).toSet()].join(""), "56"],
    ["the back of a slice", (r) => r.slice(0, 3).retro().join(""), "321"],
    ["padLeft", (r) => r.padLeft(0, 7).join(""), "0123456"],
    ["findSplit", (r) => nested(r.findSplit([3])).join(" "), "1,2 3 4,5,6"],
    ["findSplitBefore", (r) => nested(r.findSplitBefore([3])).join(" "), "1,2 3,4,5,6"],
    ["commonPrefix", (r) => r.commonPrefix([1, 2, 9]).join(""), "12"],
    ["findAdjacent", (r) => r.findAdjacent((x: number) => x === 3).join(""), "3456"],
  ])("%s loses nothing", (_, read, expected) => {
    expect(read(deduped())).toBe(expected);
  });
});

describe("a mapper runs once for each element", () => {
  test("under chunkOn of an array, whose groups are still slices", () => {
    let n = 0;
    const groups = from(["a", "a", "b", "b"])
      .map((k: string) => ({ k, n: ++n }))
      .chunkOn((x: any) => x.k)
      .toArray();
    expect(groups.map(([, group]: any) => [group.opIndex(0).n, group.back.n]).join(" ")).toBe("1,2 3,4");
  });

  test("under chunks of a filter", () => {
    let calls = 0;
    const rows = filter(
      map(iota(20_000), (x: number) => (calls++, x)),
      () => true,
    );
    expect([nested(chunks(rows, 1000)).length, calls]).toEqual([20, 20_000]);
  });

  test("under windows of a recurrence", () => {
    let calls = 0;
    from($.recurrence([1, 1], (a: number, b: number) => (calls++, (a + b) % 7)))
      .take(3000)
      .slide(2)
      .map($.sum)
      .sum();
    expect(calls).toBe(2998);
  });

  test("and no further than a chunk is read, or than a tail reaches", () => {
    const fn = vi.fn((x: number) => x);
    expect(chunks(map(new Set([1, 2, 3]), fn), 1e12).front.front).toBe(1);
    expect(toArray(tail(map(new DList([1, 2, 3]), fn), 1))).toEqual([3]);
    expect(fn.mock.calls.flat()).toEqual([1, 3]);
  });

  test("that changes the tuple which it is given", () => {
    const fn = vi.fn((pair: number[]) => pair.reverse().join());
    const r = map($.enumerate(new Set([7])), fn);
    expect([r.front, r.front, toArray(r), fn.mock.calls.length]).toEqual(["7,0", "7,0", ["7,0"], 1]);
  });
});

test.each<[string, (runs: unknown[]) => unknown]>([
  ["multiwayMerge", (runs) => $.multiwayMerge(runs.map((run) => $.assumeSorted(run)))],
  ["roundRobin", (runs) => $.roundRobin(...runs)],
])("parts of %s do not copy every run", (_, combine) => {
  let copies = 0;
  const run = (at: number): object => ({
    get empty() {
      return at === 10;
    },
    get front() {
      return at;
    },
    popFront: () => at++,
    save: () => (copies++, run(at)),
  });
  const all = combine(Array.from({ length: 100 }, () => run(0)));
  for (const parts of [chunks(all, 2), $.chunkBy(all, () => false)]) {
    copies = 0;
    expect(nested(parts).flat()).toHaveLength(1000);
    expect(copies).toBeLessThanOrEqual(300);
  }
});

describe("a write through a part", () => {
  test.each<[string, (a: number[]) => unknown]>([
    ["of a filter", (a) => filter(a, (x: number) => x > 0)],
    ["of a filter that keeps state", (a) => filter(a, unseen())],
    ["of a joiner", (a) => joiner(chunks(a, 2))],
    ["of a stride of a joiner", (a) => $.stride(joiner(chunks(a, 2)), 1)],
  ])("%s lands, during the pass or after it", (_, source) => {
    const [a, b] = [1, 2].map(() => [1, 2, 3, 4, 5, 6]);
    $.fill(joiner(chunks(source(a), 2)), 0);
    for (const part of toArray(chunks(source(b), 4)).reverse()) $.fill(part, 0);
    expect([a.join(""), b.join("")]).toEqual(["000000", "000000"]);
  });

  test("shows in a window that overlaps it", () => {
    const [left, right] = toArray($.slide(filter([1, 2, 3], Boolean), 2));
    right.front = 9;
    expect(toArray(left)).toEqual([1, 9]);
  });

  test("is refused where an inner range cannot take it", () => {
    const frozen = joiner([Object.freeze([1, 2])]);
    for (const part of [chunks(frozen, 2).front, tail(frozen, 2)]) {
      expect(() => (part.front = 0)).toThrow(/ lacks the capability "assignable"/);
    }
  });

  test("of a list leaves it a part of that list", () => {
    const list = new DList([0, 1, 2, 3]);
    list.remove(
      $.findSplitBefore(
        $.dropWhile(list, (x: number) => !x),
        [3],
      )[0],
    );
    expect([...list]).toEqual([0, 3]);
  });
});

test.each<[string, (r: unknown) => unknown]>([
  ["toArray", toArray],
  ["toSet", $.toSet],
  ["groupBy", (r) => $.groupBy(r, String)],
  ["putAll", (r) => $.putAll($.appender(), r)],
  ["a container", (r: any) => new Vector(r)],
  ["toArray of a chain", (r) => toArray(chain([0], r))],
])("%s passes on an error that it meets while it asks for a length", (_, read) => {
  function* failing() {
    yield* [1, 2, 3];
    throw new RangeError("over 2^53");
  }
  expect(() => read(combinations(failing(), 2))).toThrow(/^over 2\^53$/);
});

test.each<[string, (r: unknown) => unknown]>([
  ["drop", (r) => $.drop(r, 1)],
  ["dropOne", $.dropOne],
  ["dropBack", (r) => $.dropBack(r, 1)],
  ["takeExactly", (r) => $.takeExactly(r, 2)],
  ["enumerate", (r) => $.enumerate(r, 5)],
  ["zipStrict", (r) => $.zipStrict(r, [1, 2, 3])],
  ["cartesianProduct", (r) => $.cartesianProduct(r, [1])],
])("building %s on a tail reads nothing", (_, build) => {
  const test = vi.fn(() => true);
  const r = build(tail(filter(iota(10), test), 3));
  expect(test).not.toHaveBeenCalled();
  expect(toArray(r)).toEqual(toArray(build([7, 8, 9])));
  expect(test).toHaveBeenCalledTimes(10);
});

test("a length that was not asked for at once is still checked", () => {
  const three = () => tail(filter(iota(10), Boolean), 3);
  expect(() => toArray($.dropExactly(three(), 4))).toThrow(/^dropExactly: cannot drop 4 of 3/);
  expect(() => toArray($.takeExactly(three(), 4))).toThrow(/^takeExactly: the range is short by 1/);
  expect(() => $.zipStrict(three(), [1, 2]).back).toThrow(/^zipStrict: the lengths differ/);
});

test.each<[string, (a: unknown[]) => unknown]>([
  ["joiner", (a) => map(joiner([a]), (o: any) => o.v)],
  ["enumerate of a filter", (a) => map($.enumerate(filter(a, Boolean)), ([, o]: any) => o.v)],
  ["zip of zip", (a) => map($.zip($.zip(a, new Set([0]))), ([[o]]: any) => o.v)],
  ["takeOne", (a) => map($.takeOne($.enumerate(filter(a, Boolean))), ([, o]: any) => o.v)],
  ["transversal", (a) => map($.transversal([a], 0, { jagged: false }), (o: any) => o.v)],
  [
    "substitute",
    (a) =>
      map(
        $.substitute(joiner([a]), (o: any) => o.v > 5, { v: 9 }),
        (o: any) => o.v,
      ),
  ],
])("a map over %s sees that an element was replaced", (_, make) => {
  const a = [{ v: 1 }];
  const r: any = make(a);
  expect([r.front, r.front]).toEqual([1, 1]);
  a[0] = { v: 9 };
  expect(toArray(r)).toEqual([9]);
});

test("a single pass that is read for its length is not opened again", () => {
  const g = [1, 2].values();
  const once = flatMap([0], () => g);
  expect(toArray(chain(combinations(once, 2), [0]))).toEqual([[1, 2], 0]);
});

test.each<[string, () => unknown]>([
  ["cycle", () => from([0, 1, 2]).cycle()],
  ["sequence", () => from($.sequence((n: number) => n % 3))],
  ["enumerate", () => from(repeat(0)).enumerate()],
])("an index into %s is never rounded", (name, make: any) => {
  const far = make().stride(2 ** 52 + 1);
  expect(far.take(2).toArray()).toHaveLength(2);
  const refusal = new RegExp(`^${name}: an index of .* is over 2\\^53 - 1`);
  expect(() => far.take(5).toArray()).toThrow(refusal);
  expect(() => far.stride(4).opIndex(1)).toThrow(refusal);
  expect(() => far.take(4).retro().drop(2).front).toThrow(refusal);
});

describe("a consumer that must finish refuses", () => {
  const endless = () => flatMap([1], () => repeat(0));
  test.each<[string, () => unknown]>([
    ["an infinite separator", () => joiner([[1], [2]], repeat(0))],
    ["one that is so inside", () => joiner([[1], [2]], endless())],
    ["a lent range that is", () => $.refRange(endless())],
    ["a product whose first source is", () => $.cartesianProduct(endless(), [1])],
    ["a product whose last source is", () => $.cartesianProduct([1], endless())],
  ])("%s", (_, make) => {
    expect(() => toArray(make())).toThrow(/^(joiner|flatMap): an inner range is infinite/);
    expect(toArray(take(make(), 2000))).toHaveLength(2000);
  });

  test("no separator that it never reaches", () => {
    expect(toArray(joiner([[1]], repeat(0)))).toEqual([1]);
  });
});

describe("parts are not compared by identity", () => {
  const itself = (x: unknown) => x;
  describe.each<[string, () => any]>([
    ["fields", () => from("a a b").splitter(" ")],
    ["fields that were kept", () => from(from("a a b").splitter(" ").toArray())],
    [
      "the starts of fields",
      () =>
        from("a a b")
          .splitter(" ")
          .map((w: unknown) => take(w, 1)),
    ],
    ["chunks", () => from([1, 1, 2]).chunks(1)],
  ])("of %s", (_, parts) => {
    test.each<[string, (r: any) => unknown]>([
      ["countBy", (r) => r.countBy(itself)],
      ["groupBy", (r) => r.groupBy(itself)],
      ["toSet", (r) => r.toSet()],
      ["toMap", (r) => r.map((part: unknown) => [part, 1]).toMap()],
      ["distinct", (r) => r.distinct().toArray()],
      ["distinct", (r) => [...r.distinct()]],
      ["uniq", (r) => r.uniq().toArray()],
      ["group", (r) => r.group().toArray()],
      ["chunkOn", (r) => r.chunkOn(itself).toArray()],
      ["findAdjacent", (r) => r.findAdjacent()],
      ["equal", (r) => r.equal(["a", "a", "b"])],
      ["isPermutation", (r) => r.isPermutation(["a", "a", "b"])],
    ])("by %s", (name, compare) => {
      expect(() => compare(parts())).toThrow(new RegExp(`^${name}: .* with text\\(\\)`));
    });
  });

  test("but a range of the user's own may be a key", () => {
    const [a, b] = [iota(2), from("ab")];
    expect([...$.countBy([a, b, a]).values()]).toEqual([2, 1]);
  });
});

describe.each<any>([Vector, DList, SList, RedBlackTree, BinaryHeap])("a subclass of %o", (Base) => {
  test("may have a field, a method or a getter named elements", () => {
    const Field = class extends Base {
      elements = 0;
    };
    const Method = class extends Base {
      elements() {
        return 1;
      }
    };
    const Getter = class extends Base {
      get elements() {
        return 2;
      }
    };
    const assigned = Object.assign(new Base([]), { elements: 3 });
    assigned.elements++;
    const made = [Field, Method, Getter].map((Class: any) => new Class([]));
    expect([made[0].elements, made[1].elements(), made[2].elements, assigned.elements]).toEqual([0, 1, 2, 4]);
  });
});
