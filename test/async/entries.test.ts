// `chunkBy` and `chunkOn` from either end and from within, as for a log with stack traces.
import assert from "node:assert/strict";
import { fromAsync, lines } from "caprange/async";
import fc from "fast-check";
import { expect, test } from "vitest";
import { delayer, outcome, probe, upTo } from "./support.js";
import { $, delays, numbers, runs, SOURCES, type World } from "./twins.js";

const continues = (_: string, line: string) => line.startsWith(" ");
const stamp = (n: number) => String(n).padStart(7, "0");
const entry = (n: number) => [`${stamp(n)} failed`, ...upTo(n % 4).map((depth) => `  at frame ${depth} of ${n}`)];
const textOf = (entries: string[][]) => entries.flat().join("\n");

test("bisect cuts between entries, and reads little of a large log", async () => {
  const bytes = Buffer.from(textOf(upTo(100_000).map(entry)));
  let total = 0;
  const read = (at: number, length: number) => ((total += length), bytes.subarray(at, at + length));
  const entries = lines({ size: bytes.length, read }).chunkBy(continues);
  for (const n of [1, 33_334, 50_003, 99_999]) {
    total = 0;
    const [before, since] = await entries.bisect(([first]) => first < stamp(n));
    expect(total).toBeLessThan(bytes.length / 10);
    expect([await before.last(), await since.first()]).toEqual([entry(n - 1), entry(n)]);
  }
});

test("tail, a negative slice and findLast read only the end of a large log", async () => {
  const bytes = Buffer.from(textOf(upTo(50_000).map(entry)));
  let total = 0;
  const read = (at: number, length: number) => ((total += length), bytes.subarray(at, at + length));
  const entries = lines({ size: bytes.length, read }).chunkBy(continues);
  expect(await entries.tail(2).toArray()).toEqual([49_998, 49_999].map(entry));
  expect(await entries.slice(-3, -2).toArray()).toEqual([entry(49_997)]);
  expect(await entries.slice(0, -1).last()).toEqual(entry(49_998));
  expect(await entries.findLast((each) => each.length === 1)).toEqual(entry(49_996));
  expect(await entries.tail(Infinity).first()).toEqual(entry(0));
  expect(total).toBeLessThan(bytes.length / 20);
});

test("logs merge, reverse and are searched by entry", async () => {
  const [even, odd] = [0, 1].map((rest) =>
    lines(new Blob([textOf(upTo(9).map((n) => entry(n * 2 + rest)))])).chunkBy(continues),
  );
  const merged = even.merge(odd, ([a], [b]) => a.localeCompare(b));
  const [, since] = await merged.bisect(([first]) => first < stamp(11));
  expect(await since.retro().toArray()).toEqual([17, 16, 15, 14, 13, 12, 11].map(entry));
});

test("bisect tests whole groups, through chain, merge, map, retro, a loan and other groups", () => {
  const parts = fc.array(fc.tuple(fc.constantFrom("lines", "paged", "array"), fc.nat(6)), {
    minLength: 1,
    maxLength: 3,
  });
  const ways = fc.record({ merged: fc.boolean(), back: fc.boolean(), lent: fc.nat(3), nested: fc.boolean() });
  return fc.assert(
    fc.asyncProperty(numbers, parts, ways, fc.nat(12), fc.nat(12), delays, async (xs, cuts, way, x, y, waits) => {
      const world: World = { later: delayer(waits), probes: [] };
      const left = way.merged ? [...xs] : [...xs].sort();
      const pieces = cuts.map(([, size]) => left.splice(0, size).sort());
      // Each element says which source it is from, so that the order of equal ones counts.
      const tagged = pieces.map((piece, i) => piece.map((n) => n * 10 + i));
      const [first, ...others] = pieces.map((piece, i) =>
        SOURCES[cuts[i][0]](piece, world)[1].map((n: number) => world.later(n * 10 + i)),
      );
      const tens = (n: number) => Math.floor(n / 10);
      const byTens = (a: number, b: number) => tens(a) - tens(b);
      let range = way.merged ? first.merge(...others, byTens) : first.chain(...others);
      let all = tagged.flat().sort(byTens);
      if (way.back) [range, all] = [range.retro().map((n: number) => 99 - n), all.reverse().map((n) => 99 - n)];
      if (way.lent) await range.refRange().take(way.lent).count();

      const group = (r: any, by: (element: any) => number) => r.chunkBy((a: unknown, b: unknown) => by(a) === by(b));
      const groupAll = (list: any[], by: (element: any) => number) => group($.from(list), by).map($.toArray).toArray();
      const inner = (n: number) => Math.floor(n / 20);
      const outer = ([n]: number[]) => Math.floor(n / 40);
      let [groups, expected] = [group(range, inner), groupAll(all.slice(way.lent), inner)];
      if (way.nested) [groups, expected] = [group(groups, outer), groupAll(expected, outer)];
      // The second round searches a part that the first one made.
      for (const bound of [x, y]) {
        const known = new Set(expected.map((each: unknown) => JSON.stringify(each)));
        const early = (each: any[]) => tens(each.flat().at(-1)) < bound;
        const [before, rest] = await groups.bisect((each: any[]) => {
          // What a borrower took is probed too.
          assert.ok(way.lent || known.has(JSON.stringify(each)), `${JSON.stringify(each)} is no group`);
          return world.later(early(each));
        });
        assert.deepEqual(await before.toArray(), expected.filter(early));
        [groups, expected] = [rest, expected.filter((each: any[]) => !early(each))];
        assert.deepEqual((await rest.retro().toArray()).reverse(), expected);
      }
    }),
    runs(4),
  );
});

test("chunkOn is searched by its keys", async () => {
  const days = lines(new Blob(["a1\na2\nb1\nb2\nb3\nc1"])).chunkOn(async (line) => line[0]);
  const [, rest] = await days.bisect(([day]) => day < "b");
  expect(await rest.toMap()).toEqual(
    new Map([
      ["b", ["b1", "b2", "b3"]],
      ["c", ["c1"]],
    ]),
  );
});

test("a group that outgrows the limit is a RangeError, after the groups before it", async () => {
  const error = new RangeError("chunkOn: a group is longer than the maxGroupLength, 3");
  const groups = fromAsync([0, 0, 0, 1, 1, 1, 1, 2, 2]).chunkOn(String, { maxGroupLength: 3 });
  expect(await outcome(groups)).toEqual({ seen: [["0", [0, 0, 0]]], error });
  expect(await outcome(groups.retro())).toEqual({ seen: [["2", [2, 2]]], error });
  await expect(groups.bisect(([key]) => key < "1")).rejects.toThrow(error);
  await expect(
    fromAsync($.repeat(0))
      .chunkBy(() => true)
      .first(),
  ).rejects.toThrow(/^chunkBy: .* 1000000$/);
});

test("a lender keeps the line that starts the next entry", async () => {
  const owner = fromAsync(probe([...entry(2), ...entry(1)]));
  expect(await owner.refRange().chunkBy(continues).first()).toEqual(entry(2));
  expect(await owner.toArray()).toEqual(entry(1));
});
