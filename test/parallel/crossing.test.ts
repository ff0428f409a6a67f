// What becomes of values and errors on their way between threads.
import { chunks, enumerate, fold, iota, map, retro, stride, take, tee } from "caprange";
import { Vector } from "caprange/containers";
import { parallel } from "caprange/parallel";
import { describe, expect, test, vi } from "vitest";
import { collect, sharedInts } from "./support.js";
import * as tasks from "./tasks.js";

describe("sources", () => {
  test("an iota travels as its bounds, also reversed and strided", async () => {
    // A unit of this size could not be copied.
    const source = stride(retro(iota(2 ** 50)), 3);
    const seen: unknown[] = [];
    const p = parallel(source, { unitSize: 2 ** 48 }).map(tasks.visit, { failing: [2 ** 50 - 7] });
    await expect(collect(p, seen)).rejects.toThrow("failed at");
    expect(seen).toEqual([2 ** 50 - 1, 2 ** 50 - 4]);
  });

  test("a typed array in shared memory is read where it is", async () => {
    const shared = sharedInts(4);
    expect(await parallel(shared, { unitSize: 4 }).map(tasks.writeNext, shared).toArray()).toEqual([0, 1, 2, 3]);
  });

  test("the stages of a sync pipeline run here, once for each element and in order", async () => {
    const calls: string[] = [];
    const source = tee(
      map(take(iota(9), 3), (x) => (calls.push(`map ${x}`), -x)),
      (x) => calls.push(`tee ${x}`),
    );
    expect(await parallel(source).toArray()).toEqual([-0, -1, -2]);
    expect(calls).toEqual(["map 0", "tee 0", "map 1", "tee -1", "map 2", "tee -2"]);
  });

  test("an object that the source fills again and again is copied each time", async () => {
    const [block, row] = [new Uint8Array(1), { n: 0 }];
    const blocks = map(iota(3), (n) => block.fill(n));
    const rows = map(iota(3), (n) => Object.assign(row, { n }));
    expect(await parallel(blocks, { unitSize: 3 }).toArray()).toEqual([0, 1, 2].map((n) => Uint8Array.of(n)));
    expect(await parallel(rows, { unitSize: 3 }).toArray()).toEqual([{ n: 0 }, { n: 1 }, { n: 2 }]);
  });

  test("so is one inside a fresh element, or inside a fresh result", async () => {
    const row = [0];
    const rows = enumerate(map(iota(8), (n) => row.fill(n)));
    expect(await parallel(rows, { unitSize: 4 }).map(tasks.firstOfSecond).toArray()).toEqual([...iota(8)]);
    const results = await parallel(iota(3), { unitSize: 3 }).map(tasks.wrapScratch).toArray();
    expect(results).toEqual([{ row: [0] }, { row: [1] }, { row: [2] }]);
  });
});

test("a task sees the environment as it is now", async () => {
  for (const value of ["one", "two", undefined]) {
    vi.stubEnv("CAPRANGE_TEST", value);
    expect(await parallel(["CAPRANGE_TEST"]).map(tasks.variable).toArray()).toEqual([value]);
  }
});

test.each(["map", "filter"])("%s refuses a second context", (name) => {
  expect(() => (parallel([1]) as any)[name](tasks.same, 1, 2)).toThrow(`${name}: got 2 contexts; put them in one`);
});

describe("values", () => {
  test("a subarray takes only its own bytes, and no buffer is detached", async () => {
    const whole = new Uint16Array(1000);
    const views = [whole.subarray(2, 5), new DataView(whole.buffer, 1, 3), whole].map((view) => ({ view }));
    expect(await parallel(views).map(tasks.bytesUnder).toArray()).toEqual([6, 3, 2000]);
    expect(await parallel([whole.buffer]).count()).toBe(1);
    expect(whole.length).toBe(1000);
  });

  test("a Buffer is a Buffer on either side", async () => {
    const results = parallel([Buffer.from("ab")]).map(tasks.decode);
    expect((await results.toArray()).map(String)).toEqual(["AB"]);
  });

  test("cycles, a key named __proto__ and errors survive, and an instance becomes a plain object", async () => {
    const node = Object.assign(JSON.parse('{ "__proto__": 1 }'), { error: new TypeError("kept") });
    node.self = node;
    const point = new (class Point {
      x = 1;
    })();
    const [copy, plain] = await parallel([node, point]).toArray();
    expect([copy.self === copy, Object.entries(copy)[0]]).toEqual([true, ["__proto__", 1]]);
    expect(copy.error).toStrictEqual(new TypeError("kept"));
    expect(plain).toStrictEqual({ x: 1 });
  });

  test("a context is copied as each pass starts", async () => {
    const context = { by: 2 };
    const p = parallel(iota(40), { unitSize: 1 }).map(tasks.scale, context);
    const first = p.sum();
    context.by = 3;
    const second = p.sum();
    context.by = 4;
    expect(await Promise.all([first, second])).toEqual([1560, 2340]);
  });

  test("1,000 objects may be nested, and more are refused", async () => {
    const nest = (depth: number) => fold(iota(depth), (inner): object => new Map([[0, inner]]), {});
    expect(await parallel([nest(999)]).toArray()).toHaveLength(1);
    await expect(parallel([nest(1000)]).count()).rejects.toThrow("over 1000 objects deep");
  });

  test("many passes at once each have their own context", async () => {
    const sums = map(iota(12), (by) => parallel(iota(9), { unitSize: 1 }).map(tasks.scale, { by }).sum());
    expect(await Promise.all(sums)).toEqual([...iota(0, 12 * 36, 36)]);
  });

  test.each<[unknown, RegExp]>([
    [() => 1, /a function/],
    [{ deep: [new Map([[1, Symbol()]])] }, /a symbol/],
    [chunks([1, 2], 1), /a range or a container.*toArray/],
    [new Set([new Vector([1])]), /a range or a container/],
    [Promise.resolve(), /Promise/],
    [new URL("file:///a"), /./],
    [new Headers({ a: "b" }), /./],
  ])("%o is refused, with the stage", async (value, cause) => {
    const element = await parallel([value]).count().catch(String);
    expect(element).toMatch(/^TypeError: parallel: an element of the source cannot cross threads/);
    expect(element).toMatch(cause);
    await expect(parallel([1]).map(tasks.same).filter(tasks.contextOf, value).count()).rejects.toThrow(
      /^filter: the context of stage 2 cannot cross threads/,
    );
  });

  test.each(["function", "symbol", "range"])("a result with a %s is refused, with the stage", async (what) => {
    await expect(parallel([what]).map(tasks.same).map(tasks.make).filter(tasks.same).toArray()).rejects.toThrow(
      new RegExp(`^map: a result of stage 2 cannot cross threads: .*${what}`),
    );
  });
});

describe("what a task throws", () => {
  const thrown = (what: unknown) =>
    parallel([what])
      .map(tasks.raise)
      .toArray()
      .then(expect.unreachable, (error) => error);

  test("keeps its name, message, stack, cause and own properties", async () => {
    const error = await thrown("rich");
    expect(error).toBeInstanceOf(RangeError);
    expect([error.name, error.message, error.code, error.self === error]).toEqual(["HttpError", "above", 404, true]);
    expect(error.stack).toMatch(/at raising .*tasks\.js/);
    expect([error.cause instanceof Error, error.cause.message, error.cause.code]).toEqual([true, "below", "ENOENT"]);
    expect(Object.keys(error)).toEqual(["code", "self"]);
  });

  test("may be an AggregateError or a DOMException", async () => {
    const aggregate = await thrown("aggregate");
    expect([aggregate.constructor, aggregate.errors]).toStrictEqual([AggregateError, [new TypeError("first")]]);
    expect(await thrown("dom")).toMatchObject({ name: "TimeoutError", message: "too slow", code: 23 });
  });

  test.each([null, undefined, 0, "text", { code: 1 }])("may be %o", async (value) => {
    expect(await thrown(value)).toEqual(value);
  });

  test("is described if it cannot cross", async () => {
    expect(String(await thrown("function"))).toMatch(/^TypeError: map: what stage 1 threw cannot cross threads/);
  });
});
