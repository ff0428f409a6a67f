import { canFind, count, countUntil, findSplit, map, type Source, splitter, strip, substitute, text } from "caprange";
import * as lib from "caprange";
import { expect, test } from "vitest";

const yes = () => true;

/** Each gives the code points of "a, b". */
const TEXTS: Record<string, () => Source<string>> = {
  retro: () => lib.retro("b ,a"),
  take: () => lib.take("a, bc", 4),
  takeExactly: () => lib.takeExactly("a, bc", 4),
  takeWhile: () => lib.takeWhile("a, b", yes),
  drop: () => lib.drop("xa, b", 1),
  dropBack: () => lib.dropBack("a, bx", 1),
  dropWhile: () => lib.dropWhile("xa, b", (c) => c === "x"),
  tail: () => lib.tail("xa, b", 4),
  stride: () => lib.stride("a-,- -b", 2),
  filter: () => lib.filter("a, b", yes),
  uniq: () => lib.uniq("aa, b"),
  chain: () => lib.chain("a,", " b"),
  cycle: () => lib.take(lib.cycle("a, b"), 4),
  restrict: () => lib.restrict("a, b"),
  refRange: () => lib.refRange("a, b"),
  memoize: () => lib.memoize("a, b"),
  tee: () => lib.tee("a, b", yes),
  decodeUtf8: () => lib.decodeUtf8(lib.encodeUtf8("a, b")),
  "a field": () => splitter("a, b\nc", "\n").front,
  "a borrowed field": () => splitter(lib.restrict("a, b\nc"), "\n").front,
  "a prefix": () => findSplit("a, b=c", "=")[0],
};

test.each(Object.entries(TEXTS))("a string is a subrange of text from %s", (_, make) => {
  expect([canFind(make(), ", "), countUntil(make(), ", "), count(make(), ", ")]).toEqual([true, 1, 1]);
  expect([...map(splitter(make(), ", "), text)]).toEqual(["a", "b"]);
  expect([...map(splitter(make(), ","), text)]).toEqual(["a", " b"]);
  expect(text(substitute(make(), "a", "xy"))).toBe("xy, b");
});

test("where an element may be a longer string, a string is one element", () => {
  const sources = [
    map("a", (c) => c + c),
    lib.chain("b", ["aa"]),
    lib.padLeft("b", "aa", 2),
    lib.padRight("b", "aa", 2),
  ];
  expect(sources.map((source) => canFind(lib.drop(source, 0), "aa"))).toEqual([true, true, true, true]);
});

test("what cannot take a subrange of text says so", () => {
  expect(text(substitute(lib.retro("hello"), "ll", "L"))).toBe("oLeh");
  expect(() => substitute(findSplit("hello=", "=")[0], "ll", "L")).toThrow(/^substitute: .*by: "subrange"/);
  expect(() => strip(lib.retro("hello"), "ol")).toThrow(/^strip: "ol" is not one code point/);
});
