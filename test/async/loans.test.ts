// What a borrower only looked at stays with the range that lent it.
import { fromAsync, lines } from "caprange/async";
import { describe, expect, test } from "vitest";
import { never, probe, tick, upTo } from "./support.js";

const isSmall = (x: number) => x < 2;

describe.each<[string, () => any]>([
  ["an array", () => fromAsync(upTo(5))],
  ["an iterator", () => fromAsync(upTo(5).values())],
  ["a stream", () => fromAsync(probe(upTo(5)))],
  ["lines", () => lines(new Blob([upTo(5).join("\n")])).map(Number)],
])("a loan of %s", (_, make) => {
  test.each<[string, (lent: any) => any, unknown[], number[]]>([
    ["takeWhile", (r) => r.takeWhile(isSmall), [0, 1], [2, 3, 4]],
    ["an async takeWhile", (r) => r.takeWhile((x: number) => tick().then(() => x < 2)), [0, 1], [2, 3, 4]],
    ["two of takeWhile", (r) => r.takeWhile((x: number) => x < 4).takeWhile(isSmall), [0, 1], [2, 3, 4]],
    ["takeWhile and the rest", (r) => r.takeWhile(isSmall).chain(r.take(1)), [0, 1, 2], [3, 4]],
    ["stride", (r) => r.stride(2).takeWhile(isSmall), [0], [2, 3, 4]],
    ["chunks, which it takes whole", (r) => r.chunks(2).takeWhile(([x]: number[]) => x < 2), [[0, 1]], [4]],
    ["zip", (r) => r.zip("ab"[Symbol.iterator]()).map(String), ["0,a", "1,b"], [2, 3, 4]],
    ["a zip with itself", (r) => r.zip(r, r), [[0, 1, 2]], [3, 4]],
    ["merge", (r) => r.merge([0.5, 0.6]).take(2), [0, 0.5], [1, 2, 3, 4]],
    ["a merge of several", (r) => fromAsync([0.5]).merge([9], r, [8]).takeWhile(isSmall), [0, 0.5, 1], [2, 3, 4]],
    ["a part that has ended", (r) => r.take(1).merge([1, 2]).takeWhile(isSmall), [0, 1], [1, 2, 3, 4]],
  ])("through %s", async (_, borrow, seen, left) => {
    const owner = make();
    expect(await borrow(owner.refRange()).toArray()).toEqual(seen);
    expect(await owner.toArray()).toEqual(left);
  });

  test("counts it in its length, and lends it again", async () => {
    const lent = make().refRange();
    for (const limit of [2, 2, 3]) await lent.takeWhile((x: number) => x < limit).count();
    expect([2, undefined]).toContain(lent.length);
    expect(await lent.toArray()).toEqual([3, 4]);
  });

  test("keeps the element whose test was interrupted", async () => {
    const [owner, controller] = [make(), new AbortController()];
    const stalls = () => (controller.abort("stop"), never());
    await expect(owner.refRange().takeWhile(stalls).withSignal(controller.signal).count()).rejects.toBe("stop");
    expect(await owner.toArray()).toEqual(upTo(5));
  });
});

describe.each<[string, (make: () => any) => any]>([
  ["lines", (make) => make()],
  ["a chain", (make) => lines(new Blob([])).chain(make()).withSignal(new AbortController().signal)],
])("an owner and a borrower that read %s by turns", (_, build) => {
  test.each<[string, (lent: any, next: number) => any]>([
    ["take", (lent) => lent.take(10)],
    ["takeWhile", (lent, next) => lent.takeWhile((line: string) => Number(line) < next + 10)],
  ])("with %s do not start again each time", async (_, borrow) => {
    const bytes = Buffer.from(
      upTo(3000)
        .map((n) => String(n).padStart(9, "0"))
        .join("\n"),
    );
    let total = 0;
    const read = (at: number, length: number) => ((total += length), bytes.subarray(at, at + length));
    const owner = build(() => lines({ size: bytes.length, read }));
    for (let next = 0; next < 3000; next += 10) {
      expect(Number(await owner.first())).toBe(next);
      expect((await borrow(owner.refRange(), next).toArray()).map(Number)).toEqual(upTo(10).map((n) => next + n));
    }
    expect(await owner.toArray()).toEqual([]);
    // Each of the 600 passes checks the first 512 bytes.
    expect(total).toBeLessThan(600 * 1024);
  });
});
