// Calls whose size lies in something that the catalog keeps small: a count, a needle, or the number of sources.
import type { Growth, Library } from "../catalog/entry.js";
import { times } from "../support/models.js";

/** Its result is read to the end. The key starts with the name of the export. */
type Awkward = [growth: Growth, call: ($: Library, n: number) => unknown];

const SUBRANGE = { by: "subrange" };

const upTo = (n: number) => times(n, (i) => i);
/** Several, since one alone can be lucky or unlucky for an algorithm whose cost is an average. */
const scrambles = (n: number) =>
  times(10, (seed) => times(n, (i) => Math.imul(i + seed, 0x9e3779b1 + 2 ** 27 * seed) >>> 8));
const zeros = (n: number) => times(n, () => 0);
const empties = (n: number) => times(n, () => []);
/** A source without indexes or length. */
const walked = ($: Library, values: unknown[]) => $.restrict(values, "forward", "bidirectional", "assignable");
const sortedAll = ($: Library, lists: unknown[]) => lists.map((list) => $.assumeSorted(list as number[]));
const pairs = (n: number) => times(n, (i) => [i, n + i]);

/** For each name, the same case. */
function each(names: string, what: string, growth: Growth, call: (fn: any, $: Library, n: number) => unknown) {
  const entry = (name: string): Awkward => [growth, ($, n) => call($[name as keyof Library], $, n)];
  return Object.fromEntries(names.split(" ").map((name) => [`${name} ${what}`, entry(name)]));
}

/** Needles that match all but their last, first or middle element everywhere, and one that is the whole source. */
function nearMisses(names: string, search: (fn: any, source: unknown, needle: unknown) => unknown) {
  const needles: Record<string, (n: number) => number[]> = {
    last: (n) => [...zeros(n / 10), 1],
    first: (n) => [1, ...zeros(n / 10)],
    middle: (n) => [...zeros(n / 20), 1, ...zeros(n / 20)],
    nothing: zeros,
  };
  return Object.entries(needles).map(([miss, needle]) => ({
    ...each(names, `that misses by ${miss}`, "n", (fn, _, n) => search(fn, zeros(n), needle(n))),
    ...each(names, `that misses by ${miss}, walked`, "n", (fn, $, n) => search(fn, walked($, zeros(n)), needle(n))),
    ...each(names, `that misses by ${miss}, in text`, "n", (fn, _, n) => search(fn, "0".repeat(n), needle(n).join(""))),
  }));
}

/** A range that is made anew from the last one until it is empty, as in a recursive walk. */
function rebuilt(
  name: string,
  next: ($: Library, range: any, turn: number) => unknown,
  what = "",
  growth: Growth = "n",
) {
  const walk = (source: ($: Library, n: number) => unknown): Awkward => [
    growth,
    ($, n) => {
      let range = $.range(source($, n) as object);
      for (let turn = 0; turn < n && !range.empty; turn++) range = next($, range, turn);
      return range;
    },
  ];
  return {
    [`${name} ${what}in a loop`]: walk((_, n) => upTo(n)),
    [`${name} ${what}in a loop, walked`]: walk(($, n) => walked($, upTo(n))),
  };
}

function popped(range: any): unknown {
  range.popFront();
  return range;
}

const SIZED: Record<string, Awkward> = {
  "iota of n": ["n", ($, n) => $.iota(n)],
  "ascending of n keys": ["n log n", ($, n) => $.toSorted(scrambles(n)[0], $.ascending(Number))],
  "descending of n keys": ["n log n", ($, n) => $.toSorted(scrambles(n)[0], $.descending(Number))],
  "pipe of n": ["n", ($, n) => $.pipe(upTo(n), $.retro)],
  "largest few of a rising source": ["n", ($, n) => $.largest(upTo(n), 5)],
  "smallest half": ["n log n", ($, n) => $.smallest(scrambles(n)[0], n / 2)],
  "slice short of the end by half": ["n", ($, n) => $.slice(walked($, upTo(n)), 0, -n / 2)],
  "combinations far from the last": ["1", ($, n) => $.combinations(upTo(n), 3).front],
  "distinct read by n copies": [
    "n",
    ($, n) => {
      const r = $.distinct(upTo(n));
      return times(n, () => popped(r) && r.save().empty);
    },
  ],
  "iota built": ["1", ($, n) => $.iota(0, n, 0.1).back],
  "inclusiveRange of n": ["n", ($, n) => $.inclusiveRange(1, n)],
  "only of n": ["n", ($, n) => $.only(...upTo(n))],
  "repeat n times": ["n", ($, n) => $.repeat(1, n)],
  "generate n": ["n", ($, n) => $.take($.generate(Number), n)],
  "sequence of n": ["n", ($, n) => $.take($.sequence(Number), n)],
  "sequence far along": ["1", ($, n) => $.sequence(Number).opIndex(n)],
  "recurrence of n": ["n", ($, n) => $.take($.recurrence([0, 1], Math.max), n)],
  "cycle for n laps": ["n", ($, n) => $.take($.cycle(walked($, [1])), n)],
  "byCodeUnit of n": ["n", ($, n) => $.byCodeUnit("a😀".repeat(n))],
  "byGrapheme of n": ["n", ($, n) => $.byGrapheme("e\u0301🇫🇷".repeat(n))],
  "byGrapheme of one long cluster": ["n", ($, n) => $.byGrapheme("e" + "\u0301".repeat(n))],
  "encodeUtf8 of one long element": ["n", ($, n) => $.encodeUtf8(["é".repeat(n)])],
  "decodeUtf8 of stray continuations": ["n", ($, n) => $.decodeUtf8(times(n, () => 0x80))],
  "appender of n": ["n", ($, n) => $.putAll($.appender(), upTo(n))],
  "nullSink of n": ["n", ($, n) => $.putAll($.nullSink(), upTo(n))],
  "from a long array": ["1", ($, n) => $.from(upTo(n)).back],
  "findAmong many choices": ["n", ($, n) => $.findAmong(zeros(n), upTo(n).slice(1))],
  "permutations of n": ["n", ($, n) => $.take($.permutations(upTo(n)), 5)],
  "remove n indexes": ["n", ($, n) => $.remove(upTo(2 * n), ...upTo(n))],
  "chooseAmong n": ["n", ($, n) => $.chooseAmong(0, upTo(n), ...empties(n))],
  "lockstep of n sources": ["n", ($, n) => $.lockstep(pairs(n), () => {})],
  "cartesianProduct of n sources": ["n", ($, n) => $.cartesianProduct([1, 2], ...times(n, () => [0]))],
  "transposed of n rows": ["n", ($, n) => $.transposed(pairs(n))],
  "transposed of n columns": ["n", ($, n) => $.transposed([walked($, upTo(n)), upTo(n)])],
  "transversal far along": ["1", ($, n) => $.transversal([upTo(n), upTo(n)], n - 1)],
  "slide of long windows": ["n", ($, n) => $.walkLength($.filter($.slide(upTo(n), n / 2), Boolean))],
  "evenChunks into n": ["n", ($, n) => $.evenChunks($.restrict(upTo(n), "forward", "length"), n / 2)],
  "topN of half": ["n", ($, n) => scrambles(n).map((values) => $.topN(values, n / 2))],
  "topN of equals": ["n", ($, n) => $.topN(zeros(n), n / 2)],
  "partialSort of a few": ["n", ($, n) => scrambles(n).map((values) => $.partialSort(values, 5))],
  "partialSort of half": ["n log n", ($, n) => scrambles(n).map((values) => $.partialSort(values, n / 2))],
  "assumeSorted searched": ["log n", ($, n) => $.assumeSorted(upTo(n)).equalRange(n / 2)],
  "chain indexed among n": ["n log n", ($, n) => $.indexed($.chain(...pairs(n)), upTo(2 * n))],
  "memoize read by n copies": [
    "n",
    ($, n) => {
      const kept = $.memoize(upTo(n).values());
      return times(n, () => popped(kept) && kept.save().empty);
    },
  ],
  ...Object.fromEntries(
    ["indexed", "walked"].flatMap((how) => {
      const grown = (grow: ($: Library, range: unknown, more: unknown) => any, read: boolean): Awkward => [
        "n log n",
        ($, n) =>
          upTo(n).reduce((range, i) => {
            const longer = grow($, range, how === "walked" ? walked($, [i]) : [i]);
            if (read) longer.empty;
            return longer;
          }, []),
      ];
      return [false, true].flatMap((read) => [
        [
          `chain appended to in a loop, ${how}${read ? ", read" : ""}`,
          grown(($, r: any, x: any) => $.chain(r, x), read),
        ],
        [
          `chain prepended to in a loop, ${how}${read ? ", read" : ""}`,
          grown(($, r: any, x: any) => $.chain(x, r), read),
        ],
      ]);
    }),
  ),
};

export const awkward: Record<string, Awkward> = Object.assign(
  SIZED,
  each("take takeExactly drop dropExactly dropBack dropBackExactly tail chunks stride", "of half", "n", (fn, $, n) =>
    fn(walked($, upTo(n)), n / 2),
  ),
  each(
    "take takeExactly drop dropExactly dropBack dropBackExactly tail stride",
    "jumps",
    "1",
    (fn, _, n) => fn(upTo(n), n / 2).back,
  ),
  each("popFrontN popBackN popFrontExactly popBackExactly", "of half", "n", (fn, $, n) =>
    fn(walked($, upTo(n)), n / 2),
  ),
  each("popFrontN popBackN popFrontExactly popBackExactly", "jumps", "1", (fn, $, n) => fn($.range(upTo(n)), n / 2)),
  each("padLeft padRight", "to twice the length", "n", (fn, $, n) => fn(walked($, upTo(n)), 0, 2 * n)),
  each("equal cmp mismatch startsWith endsWith commonPrefix skipOver", "of equals", "n", (fn, $, n) =>
    fn(walked($, upTo(n)), walked($, upTo(n))),
  ),

  each("chain roundRobin", "of many empty", "n", (fn, _, n) => fn(...empties(n), upTo(n), ...empties(n))),
  each("chain", "of many empty, walked", "n log n", (fn, $, n) => fn(...empties(n), walked($, upTo(n)), ...empties(n))),
  each("roundRobin", "of many empty, walked", "n", (fn, $, n) => fn(...empties(n), walked($, upTo(n)), ...empties(n))),
  each("roundRobin zip zipLongest zipStrict", "of many short", "n", (fn, _, n) => fn(...pairs(n))),
  each("joiner frontTransversal", "of many empty", "n", (fn, _, n) => fn([...empties(n), upTo(n), ...empties(n)])),
  each("multiwayMerge multiwayUnion", "of many short", "n log n", (fn, $, n) => fn(sortedAll($, pairs(n)))),
  each("multiwayMerge multiwayUnion", "of many empty", "n log n", (fn, $, n) =>
    fn(sortedAll($, [...empties(n), upTo(n)])),
  ),
  each("merge", "of many short", "n log n", (fn, $, n) => fn(...sortedAll($, pairs(n)))),
  each("setIntersection", "of many short", "n", (fn, $, n) =>
    fn(
      ...sortedAll(
        $,
        times(n, (i) => [i, n, n + 1]),
      ),
    ),
  ),
  each("multiwayMerge multiwayUnion", "of two long", "n", (fn, $, n) => fn(sortedAll($, [upTo(n), upTo(n)]))),

  ...nearMisses("canFind count countUntil splitter", (fn, source, needle) => fn(source, needle, SUBRANGE)),
  ...nearMisses("findSplit findSplitBefore findSplitAfter", (fn, source, needle) => fn(source, needle)),
  ...nearMisses("substitute", (fn, source, needle) => fn(source, needle, "1", SUBRANGE)),

  rebuilt("slice", ($, range) => $.slice(range, 1)),
  rebuilt("drop", ($, r) => $.drop(r, 1)),
  rebuilt("dropOne", ($, r) => $.dropOne(r)),
  rebuilt("dropExactly", ($, r) => $.dropExactly(r, 1)),
  rebuilt("dropBack", ($, r) => $.dropBack(r, 1)),
  rebuilt("dropBackOne", ($, r) => $.dropBackOne(r)),
  rebuilt("dropBackExactly", ($, r) => $.dropBackExactly(r, 1)),
  rebuilt("dropWhile", ($, r, turn) => $.dropWhile(r, (x) => x <= turn)),
  rebuilt("stripLeft", ($, r, turn) => $.stripLeft(r, turn)),
  rebuilt("stripRight", ($, r) => $.stripRight(r, r.back)),
  rebuilt("findAmong", ($, r, turn) => $.findAmong(r, [turn + 1])),
  rebuilt("findSplitAfter", ($, r, turn) => $.findSplitAfter(r, [turn])[1]),
  rebuilt("findSplit", ($, r, turn) => $.findSplit(r, [turn])[2]),
  rebuilt("mismatch", ($, r, turn) => $.mismatch(r, [turn])[0]),
  rebuilt("take", ($, r, turn) => popped($.take(r, 1e6 - 2 * turn))),
  rebuilt("retro", ($, r) => popped($.retro(r))),
  rebuilt("range", ($, r) => popped($.range(r))),
  rebuilt("chain", ($, r) => popped($.chain(r, [])), "with nothing ", "n log n"),
  rebuilt("assumeSorted", ($, r, turn) => $.assumeSorted(r).upperBound(turn), "and upperBound ", "n log n"),
);
