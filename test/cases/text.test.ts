// Text stays text, so a string is looked for in it as a run of characters.
import {
  byCodeUnit,
  byGrapheme,
  cache,
  canFind,
  chain,
  chunks,
  count,
  countUntil,
  drop,
  encodeUtf8,
  findSplit,
  from,
  joiner,
  map,
  padLeft,
  padRight,
  range,
  repeat,
  restrict,
  roundRobin,
  splitter,
  startsWith,
  substitute,
  text,
  toArray,
  walkLength,
} from "caprange";
import { expect, test } from "vitest";

test("a second substitute finds its needle", () => {
  expect(text(substitute(substitute("a cat sat", "cat", "dog"), "sat", "ran"))).toBe("a dog ran");
});

test.each<[string, any]>([
  ["byCodeUnit", byCodeUnit("a😀b")],
  ["a chain of code units", drop(chain(byCodeUnit("xa"), byCodeUnit("😀b")), 1)],
  ["substitute by a test", substitute("a😀c", (c) => c === "c", "b")],
  ["padLeft", padLeft("😀b", "a", 3)],
  ["padRight", padRight("a😀", "b", 3)],
  ["cache", cache("a😀b")],
  ["roundRobin", roundRobin("ab", "😀")],
  ["joiner of strings", joiner(["a", "b"], "😀")],
  ["joiner of fields", joiner(splitter("a,😀,b", ","))],
  ["a chunk of a single pass", chunks(restrict("a😀b"), 3).front],
  ["a container", { toRange: () => range("a😀b") }],
])("%s is text", (_, source) => {
  expect([canFind(source, "😀b"), countUntil(source, "😀b"), count(source, "😀b"), canFind(source, "ba")]).toEqual([
    true,
    1,
    1,
    false,
  ]);
  expect(toArray(map(splitter(source, "😀"), (field) => text(field)))).toEqual(["a", "b"]);
  expect([startsWith(source, "a😀"), text(findSplit(source, "😀")[2])]).toEqual([true, "b"]);
  expect(text(substitute(source, "😀b", "😀😀", { by: "subrange" }))).toBe("a😀😀");
});

test("what may give longer strings is searched by element", () => {
  expect([
    canFind(
      map("ab", (c) => c + c),
      "aa",
    ),
    canFind(byGrapheme("ab"), "ab"),
  ]).toEqual([true, false]);
});

test("text in two kinds of unit refuses a needle that they spell differently", () => {
  const mixed = chain("😀", byCodeUnit("ab"));
  expect(canFind(mixed, "ab")).toBe(true);
  expect(() => canFind(mixed, "😀a")).toThrow(/^canFind: the text mixes/);
});

test("a subrange that nearly matches everywhere is read a fixed number of times", () => {
  let reads = 0;
  const letters = map(repeat("a", 3000), (c) => (reads++, c));
  const needle = "a".repeat(300) + "b";
  expect(walkLength(splitter(letters, needle, { by: "subrange" }))).toBe(1);
  expect(walkLength(substitute(letters, needle, "", { by: "subrange" }))).toBe(3000);
  expect(reads).toBeLessThan(4 * 3000);
});

test("a needle may be as long as the text", () => {
  const s = "a".repeat(2e5);
  expect([text(substitute(s, s, "x")), walkLength(substitute(s, `${s.slice(1e5)}b`, ""))]).toEqual(["x", 2e5]);
});

test("encodeUtf8 reads no further than a character", () => {
  expect(encodeUtf8(chain(["\ud83d"], repeat("\ude00\ud83d"))).front).toBe(240);
  expect(encodeUtf8(["a".repeat(1.2e8)]).front).toBe(97);
});

test("text stays text through concat and flat", () => {
  expect(from("a ca").concat("t!").substitute("cat", "dog").text()).toBe("a dog!");
  const units = from(byCodeUnit("a")).concat("😀", "b");
  expect([units.length, units.includes("😀b")]).toEqual([4, true]);
  expect([from("ab").flat().includes("ab"), from("a b").splitter(" ").flat().includes("ab")]).toEqual([true, true]);
  expect(from(["a"]).concat("bc").toArray()).toEqual(["a", "bc"]);
});

test.each([
  ["a field", () => splitter("cat,dog", ",").front],
  ["part of a string", () => drop("scat", 1)],
])("in text, %s is looked for as a run, as a string is", (_, needle: any) => {
  const line = from("a cat, a cat");
  expect([canFind(line, needle()), canFind("a cot", needle()), line.includes(needle())]).toEqual([true, false, true]);
  expect([count(line, needle()), line.indexOf(needle()), line.lastIndexOf(needle())]).toEqual([2, 2, 9]);
  expect([text(substitute(line, needle(), "dog")), text(splitter(line, needle()), "|")]).toEqual([
    "a dog, a dog",
    "a |, a |",
  ]);
});
