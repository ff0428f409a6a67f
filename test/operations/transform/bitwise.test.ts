import { bitwise, iota, map, retro, toArray } from "caprange";
import { expect, test, vi } from "vitest";
import { agrees, every } from "../../support/adaptors.js";

const digits = (bits: Iterable<boolean>) => Array.from(bits, Number).join("");
const lowBits = (x: number, bits: number) => [...x.toString(2).padStart(bits, "0")].reverse().slice(0, bits);

test("bitwise gives the low bits of each element", () => {
  agrees(
    every,
    (source, n) => bitwise(source, (n % 3) + 1),
    (values, n) => values.flatMap((x) => lowBits(x, (n % 3) + 1)).map((digit) => digit === "1"),
  );
});

test("a typed array gives its own width", () => {
  expect(digits(bitwise(Uint8Array.of(3, 128)))).toBe("1100000000000001");
  expect(digits(bitwise(Int16Array.of(-2)))).toBe("0".padEnd(16, "1"));
  expect(digits(retro(bitwise(BigUint64Array.of(2n ** 63n))))).toBe("1".padEnd(64, "0"));
  expect(() => bitwise(Uint8Array.of(1), 9)).toThrow(/bitwise.*1 to 8, got 9/);
});

test("numbers have bits beyond the 32nd", () => {
  expect(digits(bitwise([2 ** 40 + 1], 42))).toBe(`1${"0".repeat(39)}10`);
  expect(digits(bitwise([-1], 64))).toBe("1".repeat(64));
});

test("a write changes one bit, the sign included", () => {
  const [signed, big] = [Int8Array.of(1, -1), [1n]];
  bitwise(signed).opIndexAssign(true, 7);
  bitwise(signed).back = false;
  bitwise(big, 100).back = true;
  expect([...signed, ...big]).toEqual([-127, 127, 2n ** 99n + 1n]);
  expect(() => (bitwise([1], 64).back = true)).toThrow(RangeError);
});

test("a pass works out each element once, in either direction, and the next pass afresh", () => {
  const array = [1];
  const fn = vi.fn((x: number) => x);
  const r = bitwise(map(array, fn), 4);
  expect(digits(r)).toBe("1000");
  array[0] = 2;
  expect(digits(r)).toBe("0100");
  expect(digits(retro(r))).toBe("0010");
  expect(fn).toHaveBeenCalledTimes(3);
});

test("bitwise refuses a missing width, a fraction and an inexact length", () => {
  expect(() => bitwise([1], undefined as never)).toThrow(/bitwise: the number of bits.*undefined/);
  expect(() => toArray(bitwise([1.5], 8))).toThrow(/bitwise.*1\.5/);
  expect(() => bitwise(iota(2 ** 52), 8)).toThrow(RangeError);
});
