import { spawnSync } from "node:child_process";
import { getEventListeners } from "node:events";
import { PassThrough } from "node:stream";
import { repeat } from "caprange";
import { fromAsync } from "caprange/async";
import { describe, expect, test } from "vitest";
import { manual, outcome, probe, tick, upTo } from "./support.js";

const boom = new Error("boom");

describe.each(["mapConcurrent", "mapUnordered"] as const)("%s", (name) => {
  const mapped = (source: any, fn: unknown, limit: unknown) => (fromAsync(source) as any)[name](fn, limit);

  test.each([0, -1, 1.5, NaN, undefined, "2"])("refuses a limit of %j, and moves nothing", async (limit) => {
    const range: any = fromAsync(probe([1]));
    expect(() => range[name](String, limit)).toThrow(RangeError);
    expect(await range.toArray()).toEqual([1]);
  });

  test("takes Infinity for no limit, except over an infinite range", async () => {
    const { calls, fn } = manual();
    const counting = mapped(upTo(50), fn, Infinity).count();
    expect(calls.length).toBe(50);
    calls.forEach((call) => call.resolve());
    expect(await counting).toBe(50);
    expect(() => mapped(repeat(1), fn, Infinity)).toThrow(RangeError);
  });

  test("refills free slots while nothing is read, up to a bound, and never runs more than the limit", async () => {
    let [started, running, most] = [0, 0, 0];
    async function work() {
      started++;
      most = Math.max(most, ++running);
      await tick();
      running--;
    }
    const iterator = mapped(probe(upTo(999)), work, 3)[Symbol.asyncIterator]();
    await iterator.next();
    for (let turn = 0; turn < 20; turn++) await tick();
    expect([started, most]).toEqual([1 + 3 * 4, 3]);
    await iterator.return();
  });

  // Vitest fails the run on an unhandled rejection.
  test("after a break, aborts the running calls and ignores their failures", async () => {
    const { calls, fn } = manual();
    setImmediate(() => {
      calls[0].resolve();
      calls[1].reject(boom);
    });
    for await (const first of mapped(upTo(4), fn, 4)) if (first === 0) break;
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([false, false, true, true]);
    expect(getEventListeners(calls[2].signal, "abort")).toEqual([]);
    calls[2].reject(boom);
    await tick();
  });

  test("gives the results of the running calls before the source's error", async () => {
    async function* failing() {
      yield* [1, 2];
      throw boom;
    }
    expect(await outcome(mapped(failing(), (x: number) => tick().then(() => x), 9))).toEqual({
      seen: [1, 2],
      error: boom,
    });
  });
});

describe("mapConcurrent", () => {
  test("gives an error in its place, and starts nothing after it", async () => {
    const { calls, fn } = manual<number>();
    const reading = outcome(fromAsync(upTo(9)).mapConcurrent(fn, 4));
    calls[2].reject(boom);
    await tick();
    calls[1].resolve();
    calls[0].resolve();
    expect(await reading).toEqual({ seen: [0, 1], error: boom });
    expect([calls.length, calls[3].signal.aborted]).toEqual([4, true]);
  });

  test("works on behind a slow first element, up to a bound", async () => {
    const { calls, fn } = manual<number>();
    const seen: number[] = [];
    const reading = fromAsync(upTo(99))
      .mapConcurrent((x, signal) => (seen.push(x), x || fn(x, signal)), 2)
      .toArray();
    await tick();
    expect(seen).toEqual(upTo(8));
    calls[0].resolve();
    expect(await reading).toEqual(upTo(99));
  });

  test("with random access, works out only what is asked for", async () => {
    const seen: number[] = [];
    const range = fromAsync(upTo(99)).mapConcurrent((x) => seen.push(x), 8);
    await range.opIndex(50);
    await range.last();
    await range.retro().chunks(2).opIndex(1);
    expect(seen).toEqual([50, 98, 96, 95]);
  });
});

test("mapUnordered gives results as they finish", async () => {
  const { calls, fn } = manual<number>();
  const reading = fromAsync(upTo(3)).mapUnordered(fn, 3).toArray();
  for (const index of [2, 0, 1]) calls[index].resolve();
  expect(await reading).toEqual([2, 0, 1]);
});

describe("interleave", () => {
  test("gives elements as they arrive", async () => {
    const streams = upTo(3).map(() => new PassThrough({ objectMode: true }));
    const reading = fromAsync(streams[0]).interleave(streams[1], streams[2]).toArray();
    for (const index of [2, 0, 2, 1]) {
      streams[index].write(index);
      await tick();
    }
    streams.forEach((stream) => stream.end());
    expect(await reading).toEqual([2, 0, 2, 1]);
  });

  test("takes turns between sources that are always ready", async () => {
    expect(await fromAsync(repeat(0)).interleave([1, 1]).take(5).toArray()).toEqual([0, 1, 0, 1, 0]);
  });

  test("closes the others when one fails", async () => {
    const idle = probe([], { stalls: true });
    await expect(
      fromAsync(idle)
        .interleave([Promise.reject(boom)])
        .toArray(),
    ).rejects.toBe(boom);
    expect(idle.returns).toBe(1);
  });

  test("passes a million elements beside an idle source, in a heap too small to leak in", () => {
    const script = `
      import { fromAsync } from "caprange/async";
      async function* idle() { await new Promise(() => {}); }
      async function* fast() { for (let i = 0; ; i++) yield i; }
      const { signal } = new AbortController();
      console.log(await fromAsync(idle()).interleave(fast()).withSignal(signal).take(1e6).count());`;
    const flags = ["--max-old-space-size=16", "--input-type=module", "-e", script];
    expect(spawnSync(process.execPath, flags, { encoding: "utf8" }).stdout).toBe("1000000\n");
  });
});
