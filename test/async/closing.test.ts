// How a pass starts and ends: laziness, closing, aborts and lending.
import { spawn } from "node:child_process";
import { getEventListeners, once } from "node:events";
import { PassThrough, Readable } from "node:stream";
import { map, repeat } from "caprange";
import { fromAsync, lines } from "caprange/async";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { manual, never, outcome, probe, sleep, tick, upTo } from "./support.js";

const DONE = { done: true, value: undefined };
const DISPOSE: typeof Symbol.asyncDispose = Symbol.asyncDispose;
const boom = new Error("boom");
const fail = () => Promise.reject(boom);

// A pass lets the event loop turn by the clock, which on a busy machine would change the order of events.
beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"] }));
afterEach(() => void vi.useRealTimers());

/** Every adaptor, keeping at least the first element. */
const ADAPTORS: Record<string, (range: any) => any> = {
  fromAsync,
  map: (r) => r.map(String),
  filter: (r) => r.filter(() => true),
  flatMap: (r) => r.flatMap((x: unknown) => [x]),
  "flatMap, inside": (r) => fromAsync([0].values()).flatMap(() => r),
  take: (r) => r.take(9),
  drop: (r) => r.drop(0),
  takeWhile: (r) => r.takeWhile(() => true),
  dropWhile: (r) => r.dropWhile(() => false),
  chain: (r) => fromAsync([]).chain(r),
  zip: (r) => r.zip(repeat(0)),
  enumerate: (r) => r.enumerate(),
  stride: (r) => r.stride(1),
  chunks: (r) => r.chunks(1),
  merge: (r) => r.merge([]),
  interleave: (r) => r.interleave([]),
  mapConcurrent: (r) => r.mapConcurrent(String, 128),
  mapUnordered: (r) => r.mapUnordered(String, 128),
  withSignal: (r) => r.withSignal(new AbortController().signal),
  concat: (r) => r.concat([]),
  slice: (r) => r.slice(0, 9),
  flat: (r) => r.flat(),
  "flat, inside": (r) => fromAsync([r].values()).flat(),
  tee: (r) => r.tee(String),
  cumulativeFold: (r) => r.cumulativeFold(Math.max, 0),
  distinct: (r) => r.distinct(() => ({})),
  uniq: (r) => r.uniq(() => false),
  windows: (r) => r.windows(1),
  "chunks, within": (r) => r.chunks(1, { within: 60_000 }),
  flatMapUnordered: (r) => r.flatMapUnordered((x: unknown) => [x], 1),
  "flatMapUnordered, inside": (r) => fromAsync([0]).flatMapUnordered(() => r, 2),
  pipe: (r) => r.pipe(fromAsync),
  lines: (r) => lines(r.map((x: unknown) => `${x}\n`)),
};

describe.each(Object.entries(ADAPTORS))("%s", (name, adapt) => {
  test("reads nothing until it is asked, and closes its source once", async () => {
    const source = probe(upTo(2000));
    const range = adapt(fromAsync(source));
    await tick();
    expect(source.pulls).toBe(0);
    await range.first();
    if (!/^map[CU]/.test(name)) expect(source.pulls).toBe(1);
    expect(source.returns).toBe(1);
    await expect(range.first()).rejects.toThrow(/^first: the single pass from .* already used; use refRange/);
  });

  test("answers overlapping calls of next in order", async () => {
    const slow = () => adapt(fromAsync(probe([5, 0, 0])).map((ms) => sleep(ms).then(() => ms)));
    const iterator = slow()[Symbol.asyncIterator]();
    const results = await Promise.all(upTo(5).map(() => iterator.next()));
    expect(results).toEqual([
      ...(await slow().toArray()).map((value: unknown) => ({ done: false, value })),
      DONE,
      DONE,
    ]);
  });

  test("gives what came before a stall, and returns at once from within it", async () => {
    const source = probe([1], { stalls: true });
    const iterator = adapt(fromAsync(source))[Symbol.asyncIterator]();
    expect((await iterator.next()).done).toBe(false);
    const waiting = iterator.next();
    await tick();
    expect(await iterator.return()).toEqual(DONE);
    expect([await waiting, await iterator.next(), source.returns]).toEqual([DONE, DONE, 1]);
  });

  test.each(["before", "after"])("rejects at once on an abort %s it, and leaves no listener", async (place) => {
    const controller = new AbortController();
    const { signal } = controller;
    const source = probe([1], { stalls: true });
    const range =
      place === "before" ? adapt(fromAsync(source).withSignal(signal)) : adapt(fromAsync(source)).withSignal(signal);
    const reading = range.toArray();
    await tick();
    controller.abort(boom);
    await expect(reading).rejects.toBe(boom);
    expect([getEventListeners(signal, "abort"), source.returns]).toEqual([[], 1]);
  });

  test("passes on a sync generator's rejected promise, and runs its finally", async () => {
    const cleanUp = vi.fn();
    function* promises() {
      try {
        yield Promise.resolve(1);
        yield fail();
        yield 3;
      } finally {
        cleanUp();
      }
    }
    const { seen, error } = await outcome(adapt(fromAsync(promises())));
    expect([seen.length, error, cleanUp.mock.calls.length]).toEqual([1, boom, 1]);
  });
});

describe("closing", () => {
  test("reaches a source that was never read", async () => {
    const sources = upTo(4).map(() => probe([1]));
    const stream = Readable.from([1]);
    await fromAsync([0]).chain(sources[0], stream).first();
    await fromAsync(sources[1]).take(0).toArray();
    await fromAsync(sources[2])[Symbol.asyncIterator]().return!();
    await fromAsync(sources[3])[DISPOSE]();
    expect(sources.map(({ pulls, returns }) => [pulls, returns])).toEqual(upTo(4).map(() => [0, 1]));
    expect(stream.destroyed).toBe(true);
  });

  test("comes before the next part of a chain or a flatMap", async () => {
    const sources = upTo(4).map(() => probe([1, 2]));
    const closed = () => sources.filter(({ returns }) => returns).length;
    const [a, b, ...rest] = sources.map((source) => fromAsync(source).take(1));
    expect(
      await a
        .chain(
          b,
          fromAsync(rest).flatMap((r) => r),
        )
        .map(closed)
        .toArray(),
    ).toEqual([0, 1, 2, 3]);
  });

  test("leaves alone a source that has ended or failed", async () => {
    const [ended, failed] = [probe([1]), Object.assign(probe([1]), { next: fail })];
    await fromAsync(ended).toArray();
    await expect(fromAsync(failed).toArray()).rejects.toBe(boom);
    expect([ended.returns, failed.returns]).toEqual([0, 0]);
  });

  test("reports its own error, unless a callback has one, and still closes the others", async () => {
    const stubborn = () =>
      fromAsync(Object.assign(probe([1, 2]), { return: () => Promise.reject(new Error("stuck")) }));
    const other = probe([1, 2]);
    await expect(stubborn().zip(other).first()).rejects.toThrow("stuck");
    expect(other.returns).toBe(1);
    await expect(stubborn().each(fail)).rejects.toBe(boom);
    expect((await outcome(stubborn().map(fail))).error).toBe(boom);
  });

  test("destroys a Node stream and cancels a web stream, even while they stall", async () => {
    const cancel = vi.fn();
    const [node, web] = [new PassThrough(), new ReadableStream({ cancel })];
    const both = fromAsync(node).interleave({ getReader: () => web.getReader() });
    const iterator = both[Symbol.asyncIterator]();
    const waiting = iterator.next();
    await tick();
    await iterator.return!();
    expect([await waiting, node.destroyed, web.locked, cancel.mock.calls.length]).toEqual([DONE, true, false, 1]);
  });

  test("unlocks a web stream that has ended", async () => {
    const web = Readable.toWeb(Readable.from([1, 2]));
    expect([await fromAsync(web).toArray(), web.locked]).toEqual([[1, 2], false]);
  });
});

describe("withSignal", () => {
  test("reads nothing if the signal has already aborted", async () => {
    const source = probe([1]);
    const signal = AbortSignal.abort(boom);
    expect(await outcome(fromAsync(source).withSignal(signal))).toEqual({ seen: [], error: boom });
    expect([source.pulls, source.returns]).toEqual([0, 1]);
    await expect(fromAsync([1]).withSignal(signal).opIndex(0)).rejects.toBe(boom);
  });

  test.each<[string, (range: any) => Promise<unknown>]>([
    ["a later map", (r) => r.map(never).toArray()],
    ["each", (r) => r.each(never)],
    ["the test of bisect", (r) => r.bisect(never)],
    ["a borrower", (r) => r.refRange().filter(never).first()],
  ])("interrupts %s", async (_, read) => {
    for (const range of [fromAsync(["a"]), lines(new Blob(["a"]))]) {
      const controller = new AbortController();
      const reading = read(range.withSignal(controller.signal));
      await sleep(2);
      controller.abort(boom);
      await expect(reading).rejects.toBe(boom);
      expect(getEventListeners(controller.signal, "abort")).toEqual([]);
    }
  });

  test("stops a pass that never waits, from inside a callback", async () => {
    const controller = new AbortController();
    const test = vi.fn((x: number) => x === 2 && controller.abort(boom));
    await expect(fromAsync(upTo(9)).filter(test).withSignal(controller.signal).count()).rejects.toBe(boom);
    expect(test).toHaveBeenCalledTimes(3);
  });

  test("closes while the body of a loop is running, and rejects the next step", async () => {
    const controller = new AbortController();
    const { calls, fn } = manual<number>();
    const iterator = fromAsync([0, 1]).mapConcurrent(fn, 2).withSignal(controller.signal)[Symbol.asyncIterator]();
    const first = iterator.next();
    calls[0].resolve();
    await first;
    controller.abort(boom);
    expect(calls[1].signal.aborted).toBe(true);
    await expect(iterator.next()).rejects.toBe(boom);
    expect(await iterator.next()).toEqual(DONE);
  });

  test("has one listener for any number of passes, and fails them all", async () => {
    const controller = new AbortController();
    const range = fromAsync([never()]).withSignal(controller.signal);
    const passes = upTo(20).map(() => range.first().catch((error) => error));
    await range.take(0).toArray();
    expect(getEventListeners(controller.signal, "abort").length).toBe(1);
    controller.abort(boom);
    expect(await Promise.all(passes)).toEqual(upTo(20).map(() => boom));
  });

  test("leaves no listener after a pass that ends well", async () => {
    const { signal } = new AbortController();
    const range = lines(new Blob(["a\nb"])).withSignal(signal);
    await Promise.all([range.toArray(), range.last(), range.bisect((line) => line < "b"), outcome(range)]);
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });
});

describe("a stream that waits for its loop", () => {
  test("loses no line, though it was flowing", async () => {
    const stream = Readable.from(["a\n", "b\n"]).resume();
    const range = lines(stream);
    await sleep(5);
    expect(await range.toArray()).toEqual(["a", "b"]);
  });

  test("loses no line of a child that has exited", async () => {
    const child = spawn(process.execPath, ["-p", String.raw`"a\nb"`]);
    const range = lines(child.stdout);
    await once(child, "exit");
    await sleep(5);
    expect(await range.toArray()).toEqual(["a", "b"]);
  });

  test("keeps its error for the loop", async () => {
    const stream = new PassThrough();
    const range = lines(stream);
    stream.destroy(boom);
    await sleep(5);
    await expect(range.toArray()).rejects.toBe(boom);
  });
});

describe("refRange", () => {
  test("leaves a stream open, for the loan or the owner to go on", async () => {
    const stream = Readable.from(["a\nb\nc\n", "d\ne\n"]);
    const owner = lines(stream);
    const lent = owner.refRange();
    expect(await lent.take(1).toArray()).toEqual(["a"]);
    for await (const line of lent) if (line) break;
    expect(await lent.refRange().first()).toBe("c");
    expect(stream.destroyed).toBe(false);
    expect(await owner.first()).toBe("d");
    expect(stream.destroyed).toBe(true);
  });

  test("keeps an element that arrives after its borrower has given up", async () => {
    const stream = new PassThrough();
    const lent = lines(stream).refRange();
    await expect(lent.withSignal(AbortSignal.timeout(1)).first()).rejects.toMatchObject({ name: "TimeoutError" });
    stream.end("a\nb\n");
    expect(await lent.toArray()).toEqual(["a", "b"]);
  });

  test("gives each element to one of several borrowers", async () => {
    const lent = fromAsync(probe(upTo(9))).refRange();
    const shares = await Promise.all(upTo(3).map(() => lent.map((x) => tick().then(() => x)).toArray()));
    expect(shares.flat().sort()).toEqual(upTo(9));
    expect(shares.every((share) => share.length > 0)).toBe(true);
  });

  test("advances a forward range, which keeps its capabilities", async () => {
    const owner = fromAsync([1, 2, 3]);
    const lent = owner.refRange();
    await lent.first();
    expect([owner.length, lent.length, await owner.retro().toArray(), await lent.toArray()]).toEqual([
      2,
      2,
      [3, 2],
      [2, 3],
    ]);

    const table = lines(new Blob(["time\n1\n2\n3\n"]));
    expect(await table.refRange().first()).toBe("time");
    const halves = await table.bisect((line) => line < "2");
    expect(await Promise.all(halves.map((half) => half.toArray()))).toEqual([["1"], ["2", "3"]]);
  });

  test("does not go on past an error, and is closed by its owner's disposal", async () => {
    const lent = fromAsync([1, 2])
      .map((x) => x > 1 || fail())
      .refRange();
    await expect(lent.first()).rejects.toBe(boom);
    await expect(lent.first()).rejects.toBe(boom);

    const source = probe([1, 2]);
    const owner = fromAsync(source);
    await owner.refRange().first();
    await owner.refRange()[DISPOSE]();
    expect(source.returns).toBe(0);
    await owner[DISPOSE]();
    expect(source.returns).toBe(1);
  });
});

test.each<[string, (range: any) => Promise<unknown>, number[]]>([
  ["take", (r) => r.take(2).toArray(), [0, 1]],
  ["drop", (r) => r.drop(4).toArray(), [4, 5]],
  ["stride", (r) => r.stride(3).toArray(), [0, 3]],
  ["chunks", (r) => r.chunks(2).drop(1).first(), [2, 3]],
  ["last", (r) => r.last(), [5]],
  ["find", (r) => r.find((x: number) => x === 1), [0, 1]],
])("a callback runs only for the elements that %s needs, though more are in hand", async (_, read, needed) => {
  for (const range of [
    fromAsync(upTo(6)),
    lines(new Blob([upTo(6).join("\n")])).map(Number),
    fromAsync(map("012345", Number)),
  ]) {
    const seen: number[] = [];
    await read(range.map((x) => (seen.push(x), x)));
    expect(seen).toEqual(needed);
  }
});

test.each<[string, (range: any) => Promise<unknown>]>([
  ["an abort", (r) => r.withSignal(AbortSignal.timeout(1)).toArray()],
  ["interleave", (r) => r.interleave([1]).first()],
  ["mapConcurrent", (r) => fromAsync([1]).chain(r).mapConcurrent(String, 2).first()],
])("a source that flatMap gets after %s has ended the pass is closed", async (_, read) => {
  const stream = new PassThrough();
  let arrive = () => {};
  await read(
    fromAsync([0]).flatMap(() => new Promise<PassThrough>((resolve) => (arrive = () => resolve(stream)))),
  ).catch(String);
  arrive();
  await tick();
  expect(stream.destroyed).toBe(true);
  stream.emit("error", boom);
});
