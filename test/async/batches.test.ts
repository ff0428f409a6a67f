// What talks to APIs: batches with a deadline, several sources at once, and pages that are kept.
import { iota, repeat } from "caprange";
import { fromAsync, paged } from "caprange/async";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { outcome, probe, sleep, tick, upTo } from "./support.js";

const boom = new Error("boom");

// A pass lets the event loop turn by the clock, which on a busy machine would change the order of events.
beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"] }));
afterEach(() => void vi.useRealTimers());

describe("chunks with a deadline", () => {
  beforeEach(() => void vi.useRealTimers().useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"], now: 0 }));

  async function* arriving(...times: number[]) {
    for (const time of times) yield sleep(time - Date.now()).then(() => time);
  }

  test("ends a batch when it is full, or its first element has waited, and gives no empty one", async () => {
    const batches = fromAsync(arriving(10, 20, 30, 40, 130, 150, 900)).chunks(3, { within: 100 });
    const reading = batches.map((batch) => [Date.now(), batch]).toArray();
    await vi.runAllTimersAsync();
    expect(await reading).toEqual([
      [30, [10, 20, 30]],
      [140, [40, 130]],
      [250, [150]],
      [900, [900]],
    ]);
  });

  test("counts the time that an element waited for a slow reader", async () => {
    const batches = fromAsync(arriving(10, 120, 900)).chunks(3, { within: 100 });
    const reading = batches
      .map((batch) => [Date.now(), batch])
      .tee(() => sleep(300))
      .toArray();
    await vi.runAllTimersAsync();
    expect(await reading).toEqual([
      [110, [10]],
      [410, [120]],
      [900, [900]],
    ]);
  });

  test("keeps the deadline where the source lets no timer run", async () => {
    const busy = fromAsync(upTo(7)).tee(() => void vi.setSystemTime(Date.now() + 40));
    expect(await busy.chunks(9, { within: 100 }).toArray()).toEqual([
      [0, 1, 2, 3],
      [4, 5, 6],
    ]);
  });

  test("leaves no timer when the pass stops", async () => {
    const batches = fromAsync(probe([1], { stalls: true })).chunks(9, { within: 100 });
    const iterator = batches[Symbol.asyncIterator]();
    void iterator.next();
    await tick();
    expect(vi.getTimerCount()).toBe(1);
    await iterator.return!();
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe("flatMapUnordered", () => {
  test.each([1, 3, Infinity])("reads up to %d sources at once, each in order", async (limit) => {
    let [open, most] = [0, 0];
    async function* inner(n: number) {
      most = Math.max(most, ++open);
      for (const i of upTo(n % 4)) yield tick().then(() => [n, i]);
      await tick();
      open--;
    }
    const all = await fromAsync(upTo(12))
      .flatMapUnordered(inner, limit)
      .groupBy(([n]) => n);
    for (const n of upTo(12)) expect(all.get(n) ?? []).toEqual(upTo(n % 4).map((i) => [n, i]));
    expect(most).toBe(Math.min(limit, 12));
  });

  test("is held up neither by a source that stalls nor by one that is always ready", async () => {
    const sources = [probe([], { stalls: true }), repeat("ready"), [sleep(1).then(() => "late")]];
    expect(
      await fromAsync(sources)
        .flatMapUnordered((source): any => source, 3)
        .includes("late"),
    ).toBe(true);
  });

  test.each(["an early exit", "an error", "an abort"])(
    "closes all that are open after %s, and aborts only those",
    async (end) => {
      const controller = new AbortController();
      const sources = [probe([]), probe([], { stalls: true }), probe([], { stalls: true })];
      const signals: AbortSignal[] = [];
      async function* last() {
        await tick();
        if (end === "an error") throw boom;
        if (end === "an abort") controller.abort(boom);
        yield 1;
      }
      const range = fromAsync(upTo(9)).flatMapUnordered((n, signal) => (signals.push(signal), sources[n] ?? last()), 3);
      const result = await outcome(range.withSignal(controller.signal).take(1));
      expect(result).toEqual(end === "an early exit" ? { seen: [1] } : { seen: [], error: boom });
      expect(sources.map(({ returns }) => returns)).toEqual([0, 1, 1]);
      expect(signals.map(({ aborted }) => aborted)).toEqual([false, true, true, true]);
    },
  );
});

describe("paged", () => {
  function api(keep?: number) {
    const calls: { offset: number; signal: AbortSignal; answer(): void; fail(): void }[] = [];
    const read = (offset: number, count: number, signal: AbortSignal) =>
      new Promise<number[]>((resolve, reject) => {
        calls.push({
          offset,
          signal,
          answer: () => resolve(upTo(count).map((i) => offset + i)),
          fail: () => reject(boom),
        });
      });
    const rows = paged({ length: 100, pageSize: 20, keep, read });
    async function answered<T>(reading: Promise<T>) {
      await tick();
      for (const call of calls) call.answer();
      return reading;
    }
    return { calls, rows, answered };
  }

  test.each([
    [undefined, 20],
    [0, 2],
    [1, 2],
  ])("with keep: %s, twenty passes over two pages make %i requests", async (keep, count) => {
    const { calls, rows, answered } = api(keep);
    const indexes = upTo(20).map((i) => i + (i % 2) * 20);
    expect(await answered(Promise.all(indexes.map((i) => rows.opIndex(i))))).toEqual(indexes);
    expect(calls.map(({ signal }) => signal.aborted)).toEqual(upTo(count).map(() => false));
  });

  test("keeps the pages that were used last", async () => {
    const { calls, rows, answered } = api(2);
    for (const index of [0, 20, 1, 40, 2, 21]) expect(await answered(rows.opIndex(index))).toBe(index);
    expect(calls.map(({ offset }) => offset)).toEqual([0, 20, 40, 20]);
  });

  test("keeps no failure, and loses no page to one", async () => {
    const { calls, rows, answered } = api(1);
    await answered(rows.first());
    const both = Promise.allSettled([rows.last(), rows.last()]);
    calls[1].fail();
    expect(await both).toEqual(upTo(2).map(() => ({ status: "rejected", reason: boom })));
    expect([await rows.first(), await answered(rows.last()), calls.length]).toEqual([0, 99, 3]);
  });

  test.each([undefined, 1])(
    "with keep: %s, aborts a read that nobody waits for, and does not use its result",
    async (keep) => {
      const { calls, rows, answered } = api(keep);
      const controller = new AbortController();
      const reading = rows.withSignal(controller.signal).first();
      controller.abort(boom);
      const again = rows.first();
      await expect(reading).rejects.toBe(boom);
      calls[0].fail();
      expect(await answered(again)).toBe(0);
      expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    },
  );

  test("does not abort a shared read under another pass", async () => {
    const { calls, rows, answered } = api(1);
    const controller = new AbortController();
    const [leaving, staying] = [rows.withSignal(controller.signal).first(), rows.first()];
    controller.abort(boom);
    await expect(leaving).rejects.toBe(boom);
    expect([await answered(staying), calls.length, calls[0].signal.aborted]).toEqual([0, 1, false]);
  });

  test("leaves a third parameter that has a default to its owner", async () => {
    const read = (_: number, __: number, retries = 3) => [retries];
    expect(await paged({ length: 1, pageSize: 1, read }).first()).toBe(3);
  });

  test.each([-1, 1.5, true])("refuses keep: %s", (keep) => expect(() => api(keep as number)).toThrow(/^paged: keep/));

  test("is counted by its length, but not past an abort or a callback", async () => {
    const { calls, rows, answered } = api();
    const counts = [rows, rows.drop(10).retro(), rows.chunks(30), fromAsync(iota(2 ** 40))].map((r) => r.count());
    expect([await Promise.all(counts), calls]).toEqual([[100, 90, 4, 2 ** 40], []]);
    await expect(rows.withSignal(AbortSignal.abort(boom)).count()).rejects.toBe(boom);
    const save = vi.fn();
    expect([await answered(rows.take(3).map(save).count()), save.mock.calls.length]).toEqual([3, 3]);
  });
});
