// When work starts and stops, and what is refused.
import { getEventListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { iota, map, repeat, sum } from "caprange";
import { fromAsync } from "caprange/async";
import { parallel, task } from "caprange/parallel";
import { describe, expect, test, vi } from "vitest";
import { gen } from "../support/generators.js";
import { collect, sharedInts } from "./support.js";
import * as tasks from "./tasks.js";

async function expectStill(log: Int32Array) {
  // Ending a thread takes a moment.
  await vi.waitFor(
    async () => {
      const before = Atomics.load(log, 0);
      await sleep(50);
      expect(Atomics.load(log, 0)).toBe(before);
    },
    { timeout: 20_000 },
  );
}

describe("running", () => {
  test("nothing is read until a consumer asks, and a single pass is moved", async () => {
    const source = gen([1, 2]);
    const first = parallel(source);
    const second = first.map(tasks.double);
    expect(source.pulls).toBe(0);
    expect(() => first.map(tasks.double)).toThrow(/^map: .*refRange/);
    expect(await second.toArray()).toEqual([2, 4]);
    await expect(second.count()).rejects.toThrow(/^count: .*refRange/);
  });

  test("even one element goes to a worker", async () => {
    const [id] = await parallel([0]).map(tasks.thread).toArray();
    expect(id).not.toBe(tasks.thread());
  });

  test("as many units run at once as there are threads", async () => {
    const overlaps = parallel(iota(8), { threads: 1 }).map(tasks.overlap, sharedInts(1));
    expect(new Set(await overlaps.toArray())).toEqual(new Set([1]));
    const met = parallel(iota(3), { threads: 3 }).map(tasks.meet, { log: sharedInts(1), count: 3 });
    expect(new Set(await met.toArray()).size).toBe(3);
  });

  test("progress counts the source's elements, in a few units for each thread", async () => {
    const onProgress = vi.fn();
    await parallel(iota(1600), { threads: 2, onProgress }).filter(tasks.isAbove, 9).reduce(tasks.add);
    expect(onProgress.mock.calls).toEqual([...map(iota(100, 1601, 100), (done) => [done, 1600])]);
    await parallel(gen([1, 2, 3]), { onProgress }).count();
    expect(onProgress).toHaveBeenLastCalledWith(3, undefined);
  });

  test.each([
    [10, 40],
    [undefined, 4 * 4096],
  ])("with units of %s, a loop is at most %i elements behind an endless source", async (unitSize, most) => {
    const source = gen();
    for await (const x of parallel(source, { unitSize, threads: 2 }).map(tasks.same)) {
      if (x % most === 0) await sleep(10);
      if (source.pulls - x > most) expect.unreachable(`${source.pulls} were pulled by ${x}`);
      if (x === 3 * most) break;
    }
    expect(source.returns).toBe(1);
  });

  test("calls of next that are not awaited are answered in order", async () => {
    const p = parallel(iota(2), { unitSize: 1 }).map(tasks.visit, { delays: { 0: 20 } });
    const iterator = p[Symbol.asyncIterator]();
    const steps = await Promise.all([iterator.next(), iterator.next(), iterator.next()]);
    expect(steps.map(({ value }) => value)).toEqual([0, 1, undefined]);
  });

  test("fromAsync reads it, and stops it", async () => {
    const source = gen();
    expect(await fromAsync(parallel(source).map(tasks.double)).take(3).toArray()).toEqual([2, 4, 6]);
    expect(source.returns).toBe(1);
    expect(await fromAsync(parallel(iota(3)).map(tasks.double)).toArray()).toEqual([0, 2, 4]);
  });

  test("inside a task it runs in that worker", async () => {
    const [[outer, inner, text]] = await parallel([3]).map(tasks.nested).toArray();
    expect([inner, text]).toEqual([[outer, outer, outer], "<0><1><2>"]);
  });
});

describe("stopping", () => {
  test("after a task throws no unit starts, and the source is closed", async () => {
    const [log, source] = [sharedInts(99), gen()];
    const p = parallel(source, { unitSize: 2, threads: 1 }).map(tasks.visit, { log, failing: [3] });
    await expect(p.toArray()).rejects.toThrow("failed at 3");
    expect([log.lastIndexOf(1), source.pulls, source.returns]).toEqual([3, 4, 1]);
  });

  test("a task's error wins over one from closing, which a break reports", async () => {
    const source = () => Object.assign(gen(), { return: () => expect.unreachable("closing") });
    const failing = parallel(source()).map(tasks.visit, { failing: [1] });
    await expect(failing.count()).rejects.toThrow("failed at 1");
    await expect(parallel(source()).map(tasks.show).sum()).rejects.toThrow(/^sum: expected a number/);
    const iterator = parallel(source())[Symbol.asyncIterator]();
    await iterator.next();
    await expect(iterator.return!()).rejects.toThrow("closing");
  });

  test("an error of the source comes after the elements before it", async () => {
    const source = map(iota(9), (x) => (x < 5 ? x : expect.unreachable("the source")));
    const seen: number[] = [];
    await expect(collect(parallel(source, { unitSize: 3 }), seen)).rejects.toThrow("the source");
    expect(seen).toEqual([0, 1, 2, 3, 4]);
  });

  test("an error of onProgress ends the pass", async () => {
    const source = gen();
    await expect(parallel(source, { onProgress: () => expect.unreachable("bar") }).count()).rejects.toThrow("bar");
    expect(source.returns).toBe(1);
  });

  test("so does a rejection, and one that never settles does not hold up an abort", async () => {
    const onProgress = () => Promise.reject(new Error("bar"));
    await expect(parallel([1], { onProgress }).count()).rejects.toThrow("bar");
    const controller = new AbortController();
    const stalls = () => new Promise<void>(() => controller.abort("stop"));
    await expect(parallel([1], { onProgress: stalls, signal: controller.signal }).count()).rejects.toBe("stop");
  });

  test("an abort stops even an endless task, rejects with its reason, and leaves no listener", async () => {
    const [log, source, controller] = [sharedInts(1), gen(), new AbortController()];
    const { signal } = controller;
    const result = parallel(source, { signal, threads: 1 }).map(tasks.spin, log).count();
    await vi.waitUntil(() => Atomics.load(log, 0), { timeout: 20_000 });
    controller.abort("enough");
    await expect(result).rejects.toBe("enough");
    expect([source.returns, getEventListeners(signal, "abort")]).toEqual([1, []]);
    await expectStill(log);
  });

  test("a signal that was already aborted lets nothing be read", async () => {
    const source = gen();
    await expect(parallel(source, { signal: AbortSignal.abort("early") }).toArray()).rejects.toBe("early");
    expect([source.pulls, source.returns]).toEqual([0, 1]);
  });

  test("an abort in a loop's body ends it at the next element", async () => {
    const [source, controller] = [gen(), new AbortController()];
    const iterator = parallel(source, { signal: controller.signal, unitSize: 9 })[Symbol.asyncIterator]();
    await iterator.next();
    controller.abort("enough");
    await vi.waitUntil(() => source.returns, { timeout: 20_000 });
    await expect(iterator.next()).rejects.toBe("enough");
    expect(source.returns).toBe(1);
  });

  test("return stops the work while a next is pending, and closes a source that was never read", async () => {
    const [log, source, unread] = [sharedInts(1), gen(), gen()];
    const iterator = parallel(source, { threads: 1 }).map(tasks.spin, log)[Symbol.asyncIterator]();
    const pending = iterator.next();
    await vi.waitUntil(() => Atomics.load(log, 0), { timeout: 20_000 });
    await iterator.return!();
    await parallel(unread)[Symbol.asyncIterator]().return!();
    expect([(await pending).done, source.returns, unread.returns]).toEqual([true, 1, 1]);
    await expectStill(log);
  });

  test("process.exit in a task rejects that call alone", async () => {
    const exits = parallel(iota(9), { threads: 2 }).map(tasks.exit).count().catch(String);
    expect(await parallel(iota(9)).map(tasks.double).sum()).toBe(72);
    expect(await exits).toMatch(/parallel: a thread ended .*code: 3/);
    expect(await parallel(iota(9)).map(tasks.double).sum()).toBe(72);
  });

  test("an error in a timer that a task waits for is that task's error", async () => {
    await expect(parallel([0]).map(tasks.failInTimer).count()).rejects.toBe("from a timer");
  });

  test("and so is one in a microtask", async () => {
    await expect(parallel([0]).map(tasks.failInMicrotask).count()).rejects.toBe("from a microtask");
  });
});

describe("refusals", () => {
  const untyped: any = parallel;

  test("a plain function is refused, and the source is not moved", async () => {
    const p = untyped(gen([1]));
    for (const stage of ["map", "filter"]) expect(() => p[stage](() => 1)).toThrow(/expected a task.*task\(import/);
    await expect(p.reduce(() => 1)).rejects.toThrow(/^reduce: expected a task/);
    await expect(p.reduce(tasks.add, 0)).rejects.toThrow(/^reduce: got a seed/);
    await expect(p.toArray({ signal: AbortSignal.abort() })).rejects.toThrow(/^toArray: .* signal go to parallel/);
    await expect(p.count(tasks.same)).rejects.toThrow(/^count: got an argument/);
    await expect(p.sum("0")).rejects.toThrow(/^sum: the seed/);
    expect(await p.toArray()).toEqual([1]);
  });

  test.each([
    ["that is not exported", tasks.getHidden()],
    ["made later, with the same text as an exported one", tasks.multiplier(3)],
    ["that names a module which it is not from", task(new URL("tasks.js?unused", import.meta.url).href, () => 1)],
  ])("a task %s", async (_, stray) => {
    await expect(parallel([1]).map(stray).toArray()).rejects.toThrow(/^map: the task is not exported by .*tasks\.js/);
  });

  test.each([
    [{ unitSize: 0 }, RangeError],
    [{ unitSize: NaN }, RangeError],
    [{ threads: 1.5 }, RangeError],
    [{ threads: 1e6 }, RangeError],
    [{ signal: new AbortController() }, TypeError],
    [{ onProgress: true }, TypeError],
    [{ concurrency: 2 }, TypeError],
    [2, TypeError],
  ])("the options %o", (options, kind) => {
    expect(() => untyped([1], options)).toThrow(kind);
  });

  test("what is no source, no module or no function", () => {
    expect(() => untyped(1)).toThrow(/^parallel: expected a range/);
    expect(() => task("./tasks.js", () => 1)).toThrow(/^task: expected import.meta.url/);
    expect(() => (task as any)(() => 1)).toThrow(/^task: expected import.meta.url/);
    expect(() => (task as any)(import.meta.url)).toThrow(/^task: expected a function/);
  });

  test("reading it as a sync source", () => {
    expect(() => Array.from(untyped([1]))).toThrow(/async/);
    expect(() => sum(untyped([1]))).toThrow(/async/);
  });

  test("collecting what is infinite or too long", async () => {
    for (const consumer of ["toArray", "sum", "count"]) {
      await expect(untyped(repeat(1))[consumer]()).rejects.toThrow(`${consumer}: the range is infinite`);
    }
    await expect(parallel(iota(2 ** 40)).toArray()).rejects.toThrow(RangeError);
  });
});
