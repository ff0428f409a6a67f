import * as main from "caprange";
import * as containers from "caprange/containers";
import * as fuse from "caprange/fuse";
import * as testing from "caprange/testing";
import { describe, expect, test } from "vitest";
import { MAKERS, READERS } from "../../src/pipeline/generated/methods.js";
import { type Operation, operations } from "../catalog/index.js";
import { editor } from "./project.js";

const { completions, deprecations, errors, hovers, types } = editor(`
import * as $ from "caprange";
import * as containers from "caprange/containers";
import * as fuse from "caprange/fuse";
import * as testing from "caprange/testing";
import { ${Object.keys(main)}, type RandomAccessRangeLike, type Range } from "caprange";
declare const array: number[], set: Set<number>, generator: Generator<number>, text_: string;
declare const single: Range<number>, sized: Range<number, "forward" | "length">, endless: Range<number, "forward" | "randomAccess" | "infinite">;
declare const mapped: Range<number, "forward" | "bidirectional" | "length" | "randomAccess" | "slicing">;`);

const METHODS = Object.keys({ ...MAKERS, ...READERS });

/** The text of a catalog entry's call, on `source` and, if it takes two, an array. */
const callOf = ({ call }: Operation, source: string, text = String(call)) =>
  `(${text})(${["$", source, "array"].slice(0, call.length)})`;

/** The compiler lists the members of a union in the order in which it first met them. */
const sorted = (type: string) => type.replace(/"\w+"( \| "\w+")+/g, (names) => names.split(" | ").sort().join(" | "));

/** Notes are left out of the count: the compiler repeats them each time that it names the type. */
const isLong = (message: string) => message.replace(/(,| \|) "[\w ]+ (lost|never had) [\w, ]+"/g, "").length > 600;

describe("hovers", () => {
  test("read as a range or a pipeline and its capabilities", () => {
    const pinned = {
      "map(sized, String)": 'Range<string, "forward" | "length", never>',
      "from(sized).map(String)": 'Pipeline<string, "forward" | "length", never>',
      "from(single).filter((x) => x > 1)": "Pipeline<number, never, never>",
      'retro(chain(array, "ab"))':
        'Range<string | number, "bidirectional" | "forward", "chain lost length, randomAccess, slicing, assignable">',
      "from(sized).assumeSorted()": 'SortedPipeline<number, "forward" | "length", never>',
      "from(sized).pipe(fuse.fuse)": 'Pipeline<number, "forward" | "length", never>',
    };
    expect(types(Object.keys(pinned)).map(sorted)).toEqual(Object.values(pinned));
  });

  test("leave no helper type unevaluated, for any function", () => {
    const calls = ["array", "set", "generator"].flatMap((source) =>
      operations.filter((entry) => source === "array" || !entry.needs).map((entry) => callOf(entry, source)),
    );
    const shown = types(calls).map((type, index) => [calls[index], type]);
    const helper = /\b(?!(Sorted)?(Range|Pipeline)<|Appender<)[A-Z]\w*<|\b\w+(Rule|Capability)\b/;
    expect(shown.filter(([, type]) => helper.test(type))).toEqual([]);
  });

  test("show a method's result as its function's, as a pipeline", () => {
    const pairs = operations
      .filter(({ name }) => METHODS.includes(name))
      .map((entry) => {
        const start = new RegExp(`\\$\\.${entry.name}\\(\\s*a\\b(?:,|(?=\\s*\\)))`);
        const asMethod = String(entry.call).replace(start, `$.from(a).${entry.name}(`);
        return [callOf(entry, "array"), callOf(entry, "array", asMethod)];
      })
      .filter(([byFunction, byMethod]) => byFunction !== byMethod);
    const shown = types(pairs.flat()).map((type) => sorted(type).replaceAll("Pipeline<", "Range<"));
    expect(pairs.length).toBeGreaterThan(80);
    expect(pairs.map(([call], index) => [call, shown[2 * index + 1]])).toEqual(
      pairs.map(([call], index) => [call, shown[2 * index]]),
    );
  });

  test("give every export and method a summary, an example, its needs, what it keeps and its cost", () => {
    const receivers = [
      "from(array)",
      "from([assumeSorted(array)])",
      "from(array).sort()",
      "from(text_)",
      "from(array).enumerate()",
    ];
    const plain = new Set(completions(["range(array)"])[0]);
    const offered = completions(receivers);
    const methods = [...new Set(offered.flat())]
      .filter((name) => !plain.has(name))
      .map((name) => `${receivers[offered.findIndex((names) => names.includes(name))]}.${name}`);
    expect(METHODS.filter((name) => !offered.flat().includes(name))).toEqual([]);
    const exported = Object.entries({ $: main, containers, fuse, testing }).flatMap(([entry, names]) =>
      Object.keys(names).map((name) => `${entry}.${name}`),
    );
    const subjects = [...exported, ...methods];
    const lacking = hovers(subjects).flatMap((hover, index) => {
      const has = [...(hover?.documentation?.length ? ["summary"] : []), ...(hover?.tags ?? []).map((tag) => tag.name)];
      const signature = hover?.displayParts?.map((part) => part.text).join("") ?? "";
      const keeps = /\)(:| =>) (Sorted)?(Range|Pipeline)</.test(signature) ? ["keeps"] : [];
      const missing = ["summary", "example", "needs", ...keeps, "cost"].filter((name) => !has.includes(name));
      return missing.length ? [`${subjects[index]} lacks ${missing}`] : [];
    });
    expect(lacking).toEqual([]);
  });
});

describe("completions", () => {
  const EVERY_RANGE = ["empty", "front", "popFront", "toString"];

  test("of a range are exactly its members", () => {
    const lists = completions(["range(generator)", "range(set)", "endless", "range(array)"]);
    expect(
      lists.map((names) => names.filter((name) => !EVERY_RANGE.includes(name) && name !== "Symbol").sort()),
    ).toEqual([
      [],
      ["length", "save"],
      ["infinite", "opIndex", "save"],
      ["assignable", "back", "length", "opIndex", "opIndexAssign", "opSlice", "popBack", "save"],
    ]);
  });

  test.each([
    ["from(generator)", "map toArray sum forEach some every includes join pipe", "retro save at cycle sort"],
    ["from(endless)", "take at find cycle", "toArray sum forEach join fold count retro"],
    ["from(text_)", "retro encodeUtf8 joiner", "sum mean decodeUtf8 at"],
    ["from(array).enumerate()", "toMap toReversed", "sum"],
    ["from(array)", "sort reverse fill sum opSlice", "lowerBound merge joiner encodeUtf8"],
    ["from(array).map(String)", "retro radial", "sort reverse fill sum"],
    ["from(array).sort()", "lowerBound trisect merge setIntersection release", "sort fill"],
    ["from([array])", "joiner transposed", "sum multiwayMerge"],
    ["from([{ sum: 1 }])", "sortBy", "sum joiner"],
  ])("of %s", (expression, present, absent) => {
    const [names] = completions([expression]);
    expect(present.split(" ").filter((name) => !names.includes(name))).toEqual([]);
    expect(absent.split(" ").filter((name) => names.includes(name))).toEqual([]);
  });

  test("show nothing that the value lacks", () => {
    const values = { "from(array)": main.from([1]), "from(array).sort()": main.from([1]).sort() };
    const lists = completions(Object.keys(values));
    const extra = Object.values(values).flatMap((value, index) => lists[index].filter((name) => !(name in value)));
    expect(extra.filter((name) => name !== "Symbol")).toEqual([]);
  });
});

describe("deprecations", () => {
  test("mark the methods that rewrite the data, and name the way round", () => {
    const calls = { sort: "", sortBy: "String", reverse: "", partition: "Boolean" };
    const methods = Object.entries(calls).map(([name, rest]) => `from(array).slice().${name}(${rest})`);
    const functions = Object.entries(calls).map(([name, rest]) => `${name}(array, ${rest})`);
    expect(deprecations([...methods, ...functions])).toEqual([
      ...Object.keys(calls).map((name) => [name]),
      [],
      [],
      [],
      [],
    ]);
    const texts = hovers(Object.keys(calls).map((name) => `from(array).${name}`)).map(
      (hover) => hover?.tags?.find(({ name }) => name === "deprecated")?.text?.[0].text,
    );
    expect(texts).toEqual(
      [
        /toSorted.*function `sort`/,
        /toSorted.*function `sortBy`/,
        /toReversed.*function `reverse`/,
        /toPartitioned.*function `partition`/,
      ].map((text) => expect.stringMatching(text)),
    );
  });

  test("mark a flatMap whose callback may return a string, and no other", () => {
    const marked = ["String", "(x) => `${x}`", "(x) => (x ? 'a' : ['b'])"];
    const others = ["(x) => [`${x}`]", "() => set", "(x) => JSON.parse(`${x}`)", "JSON.parse('')", "() => null!"];
    const found = deprecations([...marked, ...others].map((fn) => `from(array).flatMap(${fn})`));
    expect(found).toEqual([...marked.map(() => ["flatMap"]), ...others.map(() => [])]);
  });
});

describe("errors", () => {
  test("name what is missing, on the argument at fault", () => {
    const cases: [code: string, at: string, names: RegExp][] = [
      ["retro(set)", "set", /back, popBack|Bidirectional/],
      ["retro(generator)", "generator", /back, popBack|Bidirectional/],
      ["retro(chain(array, set))", "chain(array, set)", /back, popBack/],
      ["sort(map(array, (x) => x))", "map(array, (x) => x)", /assignable|opIndexAssign/],
      ["sort(from(mapped))", "from(mapped)", /assignable|opIndexAssign/],
      ["minElement(endless)", "endless", /infinite/],
      ["sum(endless)", "endless", /infinite/],
      ["sum(map(array, String))", "map(array, String)", /'string' is not assignable to type 'number'/],
      ["toArray(endless)", "endless", /infinite/],
      ["merge(assumeSorted(array), array)", "array", /[sS]orted/],
      ["from(array).flatMap((x) => x)", "x", /^Type 'number' is not assignable to type 'Source/],
      ["from(array).flatMap(1)", "1", /^Argument of type 'number'/],
      ["from(array).flatMap((x: string) => x)", "(x: string) => x", /^Argument of type/],
      [
        "from(generator).retro()",
        "retro",
        /'retro' does not exist on type 'Pipeline<number, never, "generator never had /,
      ],
      ['retro(chain(array, "ab")).opIndex(0)', "opIndex", /'opIndex' does not exist/],
      ['from(array).opSlice("a", 1)', '"a"', /^Argument of type 'string'/],
      ['sort(array).opSlice("a", 1)', '"a"', /^Argument of type 'string'/],
      ['from(array).sort().opSlice(0, "a")', '"a"', /^Argument of type 'string'/],
      [
        'fill(["a", 1] as [string, ...number[]], 0)',
        '["a", 1] as [string, ...number[]]',
        /the same type in every place/,
      ],
      ['from(array).sort().lowerBound("a")', '"a"', /'string' is not assignable/],
    ];
    const found = errors(cases.map(([code]) => code));
    expect(found).toEqual(cases.map(([, at, names]) => [{ at, message: expect.stringMatching(names) }]));
    expect(found.flat().filter(({ message }) => isLong(message))).toEqual([]);
  });

  test("say what to write, where the compiler cannot accept an array's habit", () => {
    const cases: [code: string, remedy: RegExp][] = [
      ["from(array).map((x) => [x, x]).toMap()", /write \[key, value\] as const/],
      ["from(array).reduce<number[]>((all) => all, null!)", /annotate the seed/],
      ["from(array).fold<string>(String, '')", /annotate the seed/],
      ["from(array).map<string>(String)", /annotate the callback's result/],
      ["from(array).find<1>(Boolean)", /annotate the callback's result/],
    ];
    const firstLines = errors(cases.map(([code]) => code)).map((list) =>
      list.map(({ message }) => message.split("\n")[0]),
    );
    expect(firstLines).toEqual(cases.map(([, remedy]) => [expect.stringMatching(remedy)]));
  });

  test("are short and never about overloads, for any function and any source that falls short", () => {
    const calls = ["set", "generator", "text_", "single", "endless", "mapped", "from(mapped)"].flatMap((source) =>
      operations.filter(({ needs }) => needs).map((entry) => callOf(entry, source)),
    );
    const found = errors(calls).flatMap((list, index) => list.map((error) => ({ call: calls[index], ...error })));
    const refusals = found.filter(({ at }) => at === "a");
    expect(refusals.length).toBeGreaterThan(100);
    expect(found.filter(({ message }) => /No overload|Expected \d/.test(message))).toEqual([]);
    const misleading = /from type '(\w+\[\]|Readonly(Map|Set)<.*)'/;
    expect(refusals.filter(({ message }) => isLong(message) || misleading.test(message))).toEqual([]);
  });

  test("report a range's missing member, or near miss, at its definition", () => {
    const members = {
      basics: "empty = false; front = 1; back = 1; popFront() {} popBack() {} opIndex(i: number) { return i; }",
      length: "length = 1;",
      save: "save() { return this; }",
    };
    const mine = (changes: object) =>
      `{ class Mine implements RandomAccessRangeLike<number> { ${Object.values({ ...members, ...changes }).join(" ")} } }`;
    const found = errors([
      mine({}),
      mine({ length: "" }),
      mine({ save: "get save(): Mine { return this; }" }),
      mine({ slice: "opSlice(lo: number, hi: number) { return [lo, hi]; }" }),
    ]);
    expect(found.map((list) => list.map(({ at }) => at))).toEqual([[], ["save"], ["save"], ["save", "opSlice"]]);
    expect(found[1][0].message).toMatch(/'length' is missing/);
    expect(found.flat().filter(({ message }) => isLong(message))).toEqual([]);
  });
});
