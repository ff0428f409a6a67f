// A throw, an abort and an early exit, injected into every method.
import { getEventListeners } from "node:events";
import { fromAsync } from "caprange/async";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { methodsOf, never, outcome, probe, tick, upTo } from "./support.js";

const boom = new Error("boom");

// A pass lets the event loop turn by the clock, which on a busy machine would change the order of events.
beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"] }));
afterEach(() => void vi.useRealTimers());

/** Each call reads three elements or more. `via(result)` is the callback, into which a fault can be put. */
type Use = (range: any, via: (result: unknown) => unknown) => any;

const ADAPTORS: Record<string, Use> = {
  map: (r, via) => r.map(via(1)),
  filter: (r, via) => r.filter(via(true)),
  flatMap: (r, via) => r.flatMap(via([1])),
  takeWhile: (r, via) => r.takeWhile(via(true)),
  dropWhile: (r, via) => r.dropWhile(via(false)),
  mapConcurrent: (r, via) => r.mapConcurrent(via(1), 1),
  mapUnordered: (r, via) => r.mapUnordered(via(1), 1),
  flatMapUnordered: (r, via) => r.flatMapUnordered(via([1]), 1),
  merge: (r, via) => r.merge([0], via(0)),
  tee: (r, via) => r.tee(via(1)),
  cumulativeFold: (r, via) => r.cumulativeFold(via(1), 0),
  distinct: (r, via) => r.distinct(via(1)),
  uniq: (r, via) => r.uniq(via(false)),
  chunkBy: (r, via) => r.chunkBy(via(false)),
  chunkOn: (r, via) => r.chunkOn(via(1)),
  take: (r) => r.take(99),
  drop: (r) => r.drop(1),
  stride: (r) => r.stride(2),
  enumerate: (r) => r.enumerate(),
  chunks: (r) => r.chunks(2, { within: 60_000 }),
  chain: (r) => r.chain([1]),
  concat: (r) => r.concat(1),
  zip: (r) => r.zip(upTo(99)),
  interleave: (r) => r.interleave([]),
  slice: (r) => r.slice(1, -1),
  tail: (r) => r.tail(2),
  flat: (r) => r.flat(),
  pairwise: (r) => r.pairwise(),
  windows: (r) => r.windows(2),
  pipe: (r) => r.pipe((same: unknown) => same),
  withSignal: (r) => r.withSignal(undefined),
};

const READERS: Record<string, Use> = {
  some: (r, via) => r.some(via(false)),
  every: (r, via) => r.every(via(true)),
  find: (r, via) => r.find(via(false)),
  findIndex: (r, via) => r.findIndex(via(false)),
  findLast: (r, via) => r.findLast(via(false)),
  each: (r, via) => r.each(via(1)),
  forEach: (r, via) => r.forEach(via(1)),
  count: (r, via) => r.count(via(true)),
  fold: (r, via) => r.fold(via(1), 0),
  reduce: (r, via) => r.reduce(via(1), 0),
  groupBy: (r, via) => r.groupBy(via(1)),
  countBy: (r, via) => r.countBy(via(1)),
  toPartitioned: (r, via) => r.toPartitioned(via(true)),
  toSorted: (r, via) => r.toSorted(via(0)),
  minBy: (r, via) => r.minBy(via(1)),
  maxBy: (r, via) => r.maxBy(via(1)),
  minElement: (r, via) => r.minElement(via(0)),
  maxElement: (r, via) => r.maxElement(via(0)),
  smallest: (r, via) => r.smallest(2, via(0)),
  largest: (r, via) => r.largest(2, via(0)),
  includes: (r) => r.includes(-1),
  indexOf: (r) => r.indexOf(-1),
  last: (r) => r.last(),
  join: (r) => r.join(),
  sum: (r) => r.sum(),
  mean: (r) => r.mean(),
  toArray: (r) => r.toArray(),
  toSet: (r) => r.toSet(),
  toMap: (r) => r.enumerate().toMap(),
};

/** These need capabilities that an iterator lacks, or read one element, so the fault is in that. */
const DIRECT: Record<string, (range: any) => Promise<unknown>> = {
  first: (r) => r.first(),
  at: (r) => r.at(-1),
  opIndex: (r) => r.opIndex(0),
  opSlice: (r) => r.opSlice(0, 1).toArray(),
  retro: (r) => r.retro().toArray(),
  toReversed: (r) => r.toReversed().toArray(),
  refRange: (r) => r.refRange().toArray(),
  bisect: (r) => r.bisect(Boolean),
};

test("every method is tried", () => {
  expect([...Object.keys({ ...ADAPTORS, ...READERS, ...DIRECT }), "toJSON"].sort()).toEqual(methodsOf(fromAsync([])));
});

const calm = (result: unknown) => async () => result;
const closedOnce = ({ returns, ended }: ReturnType<typeof probe>) => returns === (ended ? 0 : 1);

async function expectAbort(read: (signal: AbortSignal) => Promise<unknown>) {
  const controller = new AbortController();
  const reading = read(controller.signal);
  for (let turn = 0; turn < 5; turn++) await tick();
  controller.abort(boom);
  await expect(reading).rejects.toBe(boom);
  expect(getEventListeners(controller.signal, "abort")).toEqual([]);
}

describe.each(Object.entries({ ...ADAPTORS, ...READERS }))("%s", (name, use) => {
  const read: Use = name in ADAPTORS ? (range, via) => use(range, via).toArray() : use;

  test("passes on an error from before it, and closes the source", async () => {
    const source = probe(upTo(9));
    const failing = fromAsync(source).map((x) => (x === 2 ? Promise.reject(boom) : x));
    await expect(read(failing, calm)).rejects.toBe(boom);
    expect(source.returns).toBe(1);
  });

  test("stops on an abort while the source stalls", async () => {
    const source = probe(upTo(3), { stalls: true });
    await expectAbort((signal) => read(fromAsync(source).withSignal(signal), calm));
    expect(source.returns).toBe(1);
  });

  if (use.length > 1) {
    test.each(["throws", "rejects"])("closes the source if its callback %s, and calls it no more", async (how) => {
      const source = probe(upTo(9));
      const fault = vi.fn(() => {
        if (how === "throws") throw boom;
        return Promise.reject(boom);
      });
      await expect(read(fromAsync(source), () => fault)).rejects.toBe(boom);
      await tick();
      expect([closedOnce(source), fault.mock.calls.length]).toEqual([true, 1]);
    });

    test("stops on an abort while its callback stalls, and calls it no more", async () => {
      const source = probe(upTo(9));
      const releases: (() => void)[] = [];
      const stalling = (result: unknown) => () => new Promise((resolve) => releases.push(() => resolve(result)));
      await expectAbort((signal) => read(fromAsync(source).withSignal(signal), stalling));
      releases[0]();
      await tick();
      expect([closedOnce(source), releases.length]).toEqual([true, 1]);
    });
  }

  if (name in ADAPTORS) {
    test.each([0, 1])("closes the source when a loop leaves after %i", async (count) => {
      const source = probe(upTo(99));
      const { seen } = await outcome(use(fromAsync(source), calm).take(count));
      expect([seen.length, closedOnce(source)]).toEqual([count, true]);
    });
  }
});

describe.each(Object.entries(DIRECT))("%s", (_, read) => {
  test("passes on an error", () => expect(read(fromAsync([1]).map(() => Promise.reject(boom)))).rejects.toBe(boom));
  test("stops on an abort", () => expectAbort((signal) => read(fromAsync([1]).map(never).withSignal(signal))));
});

test.each<[string, (range: any) => Promise<unknown>]>([
  ["some", (r) => r.some((x: number) => x === 2)],
  ["every", (r) => r.every((x: number) => x !== 2)],
  ["findIndex", (r) => r.findIndex((x: number) => x === 2)],
  ["includes", (r) => r.includes(2)],
  ["indexOf", (r) => r.indexOf(2)],
  ["slice", (r) => r.slice(1, 3).toArray()],
])("%s reads no further than it must, and closes the source", async (_, read) => {
  const source = probe(upTo(9));
  await read(fromAsync(source));
  expect([source.pulls, source.returns]).toEqual([3, 1]);
});

test("a generator in pipe is closed by an early exit, and so closes its source", async () => {
  const source = probe(upTo(9));
  const piped = fromAsync(source).pipe(async function* (range) {
    yield* range;
  });
  expect([await piped.first(), source.returns]).toEqual([0, 1]);
});
