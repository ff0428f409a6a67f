// Run by memory.test.ts in a heap too small to hold the elements. It prints each job's name and count.
import * as $ from "../../../dist/index.js";

const N = 1e7;

function numbers(count = N) {
  let next = 0;
  return { next: () => (next < count ? { done: false, value: next++ } : { done: true }) };
}

const yes = () => true;
const same = (x) => x;
const count = (source) => $.fold(source, (total) => total + 1, 0);
const countInner = (source) => $.fold(source, (total, inner) => total + count(inner), 0);
const sameThousand = (x, y) => Math.floor(x / 1000) === Math.floor(y / 1000);
/** Reports `forward`, and is a single pass. */
const flattened = () => $.flatMap([0], () => numbers());

function countByStepping(range) {
  let total = 0;
  for (; !range.empty; range.popFront()) if (range.front === total) total++;
  return total;
}

const jobs = {
  "map, filter, take, drop, chain, tee, uniq and cache": () => {
    const plain = $.chain($.drop($.take($.filter($.map(numbers(N + 9), same), yes), N + 1), 1), []);
    return count($.cache($.uniq($.tee(plain, yes))));
  },
  "zip, enumerate, stride, takeWhile, dropWhile and cumulativeFold": () => {
    const whole = $.dropWhile($.takeWhile($.stride(numbers(), 1), yes), () => false);
    return count(
      $.enumerate(
        $.zip(
          $.cumulativeFold(whole, (_, x) => x, 0),
          $.iota(N),
        ),
      ),
    );
  },
  "for...of": () => {
    let total = 0;
    for (const x of $.map(numbers(), same)) if (x === total) total++;
    return total;
  },
  "chunks of a generator": () => countInner($.chunks(numbers(), 1000)),
  "chunks of flatMap": () => countInner($.chunks(flattened(), 1000)),
  "chunks of a filter, of which the first is kept": () => {
    const parts = $.chunks($.filter($.iota(N), yes), 1000);
    const kept = parts.front;
    return countInner(parts) + count(kept) - 1000;
  },
  "chunkBy of a filter, and one group that is not read": () => {
    const all = $.filter($.iota(N), yes);
    return countInner($.chunkBy(all, sameThousand)) * $.walkLength($.chunkBy(all, yes));
  },
  "tail of a filter": () => $.tail($.filter($.iota(N + 1), yes), 1).front,
  "chunkBy of a generator, in one group": () => countInner($.chunkBy(numbers(), yes)),
  "chunkBy of flatMap": () => countInner($.chunkBy(flattened(), sameThousand)),
  "joiner of many ranges": () => count($.joiner($.map(numbers(N / 10), () => $.iota(10)))),
  "memoize, stepped by hand": () => countByStepping($.memoize(numbers())),
};

for (const [name, job] of Object.entries(jobs)) console.log(`${name}: ${job()}`);
