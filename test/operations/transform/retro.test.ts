import { retro, toArray } from "caprange";
import { expect, test } from "vitest";
import { agrees, bidirectional } from "../../support/adaptors.js";

test("retro undoes itself", () => {
  agrees(
    bidirectional,
    (source) => retro(retro(source)),
    (values) => values,
  );
});

test("a surrogate pair stays whole, and a lone half is an element", () => {
  expect(toArray(retro("a😀"))).toEqual(["😀", "a"]);
  expect(toArray(retro("\ude00\ud83d"))).toEqual(["\ud83d", "\ude00"]);
});

test("a source without a back is refused by name", () => {
  expect(() => retro(new Set([1]) as never)).toThrow(/retro.*"bidirectional"/);
});
