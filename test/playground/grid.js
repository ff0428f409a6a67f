import { deepEqual, equal, match } from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import { grid, leave, shown, textOf, visit, write } from "./playground.js";

const IMPORTS = `import { chain, filter, from, iota, map, pipe, repeat, retro, take, toArray } from "caprange";
import type { ForwardRange, RandomAccessSource } from "caprange";
import * as ranges from "caprange";
import { fromAsync, paged } from "caprange/async";
import { DList } from "caprange/containers";
const xs = [1, 2, 3];
`;

// The columns are forward, bidirectional, length, randomAccess, slicing, assignable and infinite.
const ARRAY = "●●●●●●·";
const FILTERED = "●●✕✕✕●·";
const XS = ["xs", ARRAY];
const FROM = ["from(…)", ARRAY];
const REFUSED = "does not compile";

/** Each is a program, with the caret at `‸`, and then its rows. */
const CASES = {
  "a method chain": [
    "from(xs).fil‸ter(Boolean).toArray();",
    XS,
    FROM,
    [".filter(Boolean)", FILTERED],
    [".toArray()", "gives number[]"],
  ],
  "nested calls": ["retro(filter(‸xs, Boolean));", XS, ["filter(…, Boolean)", FILTERED], ["retro(…)", "●●···●·"]],
  "a namespace import": ["‸ranges.filter(xs, Boolean);", XS, [".filter(…, Boolean)", FILTERED]],
  "the stages of pipe, from within one": [
    "pipe(xs, retro, (r) => fil‸ter(r, Boolean), toArray);",
    XS,
    ["retro", ARRAY],
    ["(r) => filter(r, Boolean)", FILTERED],
    ["toArray", "gives number[]"],
  ],
  "a stage of pipe that does not fit": [
    "‸pipe(new Set(xs), (r) => map(r, String), (r) => retro(r), toArray);",
    ["new Set(xs)", "●·●····"],
    ["(r) => map(r, String)", "●·●····"],
    ["(r) => retro(r)", REFUSED],
    ["toArray", "type unknown"],
  ],
  "variables, with no semicolons": [
    "const a = from(xs)\nconst b = (a.filter(Boolean))\nb.‸retro()",
    XS,
    FROM,
    [".filter(Boolean)", FILTERED],
    [".retro()", "●●···●·"],
  ],
  "an annotation that hides capabilities": [
    "const a: ForwardRange<number> = from(xs);\n‸a.front;",
    XS,
    FROM,
    ["a", "●✕✕✕✕✕·"],
    [".front", "gives number"],
  ],
  "the input that the caret is in": [
    "chain(xs, ‸new Set(xs));",
    ["new Set(xs)", "●·●····"],
    ["chain(xs, …)", "●·●····"],
  ],
  "the input that cost a join its capabilities": [
    "retro(chain([1, 2], filter([3, 4], Boolean)))‸",
    ["[3, 4]", ARRAY],
    ["filter(…, Boolean)", FILTERED],
    ["chain([1, 2], …)", "●●···●·"],
    ["retro(…)", "●●···●·"],
  ],
  "the argument of a method that did, through a variable": [
    "const some = filter(xs, Boolean);\nfrom(xs).con‸cat(xs, some);",
    XS,
    ["filter(…, Boolean)", FILTERED],
    ["from(xs).concat(xs, …)", "●●···●·"],
  ],
  "the input that made a join endless": [
    "‸chain(xs, repeat(1));",
    ["repeat(1)", "●··●●·●"],
    ["chain(xs, …)", "●··●●·●"],
  ],
  "the first input, where another lacks much but costs nothing": [
    'ranges.joi‸ner(["a", "b"], ", ");',
    ['["a", "b"]', ARRAY],
    ['.joiner(…, ", ")', "●●✕✕✕✕·"],
  ],
  "an argument that is no source": ['take(‸repeat("ab"), 2);', ['repeat("ab")', "●··●●·●"], ["take(…, 2)", "●++●●·✕"]],
  "a pipeline within a callback": ["from(xs).map((n) => ‸iota(n));", ["iota(n)", "●●●●●··"]],
  "a callback with no pipeline": ["filter(xs, (n) => n.to‸Fixed());", XS, ["filter(…, (n) => n.toFixed())", FILTERED]],
  "the statement that the caret ends": ["console.log(from(xs)); // here‸\niota(3);", XS, FROM],
  "a statement that is still being typed": ["from(xs).filter((n) => ‸", XS, FROM, [".filter((n) =>)", REFUSED]],
  "a container": ["const list = new DList(xs);\n‸retro(list);", ["list", "●●···●·"], ["retro(…)", "●●···●·"]],
  "a generator": ["‸from(xs.values());", ["xs.values()", "·······"], ["from(…)", "·······"]],
  "a function of one's own": [
    "const some = (r: ForwardRange<number>) => r;\n‸some(from(xs));",
    XS,
    FROM,
    ["some(…)", "●✕✕✕✕✕·"],
  ],
  "what a type parameter is sure to have": [
    "<S extends RandomAccessSource>(source: S) => ‸retro(source).length;",
    ["source", "●●●●···"],
    ["retro(…)", "●●●●···"],
    [".length", "gives number"],
  ],
  "an async range": [
    "await ‸fromAsync(xs).filter(Boolean).toArray();",
    XS,
    ["fromAsync(…)", "●●●●●✕·"],
    [".filter(Boolean)", "●●✕✕✕··"],
    [".toArray()", "gives Promise<number[]>"],
  ],
  "a paged API": ["const api = { length: 3, pageSize: 3, read: () => xs };\n‸paged(api);", ["paged(api)", "●●●●●··"]],
  "a missing method, though the error is expected": [
    "// @ts-expect-error\nfrom(xs).filter(Boolean).at(0).‸toFixed();",
    XS,
    FROM,
    [".filter(Boolean)", FILTERED],
    [".at(0)", REFUSED],
    [".toFixed()", "type unknown"],
  ],
  "a refused argument": [
    "‸retro(from(new Set(xs)));",
    ["new Set(xs)", "●·●····"],
    ["from(…)", "●·●····"],
    ["retro(…)", REFUSED],
  ],
  "a variable made from itself": ["const a = ‸retro(a);", ["a", REFUSED], ["retro(…)", "type unknown"]],
  "code with no pipeline": ["xs.map(String).‸join();"],
};

describe("the grid", () => {
  let page;
  before(async () => (page = await visit()));
  after(() => leave(page));

  for (const [name, [code, ...rows]] of Object.entries(CASES)) {
    test(`shows ${name}`, async () => {
      await write(page, IMPORTS + code);
      deepEqual(await grid(page), rows);
    });
  }

  test("follows the caret, names variables, and says its marks in words", async () => {
    await write(page, `${IMPORTS}const all = from(xs);\nall‸.filter(Boolean);`);
    await grid(page);
    match(await textOf(page, "tr[aria-current=true]"), /^from\(…\)= all · elements: number/);
    await page.keyboard.press("ArrowRight");
    await shown(page, "tr[aria-current=true]", ".filter");
    equal((await page.$$('td [aria-label="loses length"]')).length, 1);
  });

  test("says that a container's marks are those of its range", async () => {
    await write(page, `${IMPORTS}‸retro(new DList(xs));`);
    await grid(page);
    const [container, range] = await page.$$eval("#stages tbody tr", (rows) =>
      rows.map(({ cells }) => [cells[0].lastChild.textContent, cells[3].title]),
    );
    deepEqual(container, ["container: the marks are its range's · elements: number", "its range lacks length"]);
    deepEqual(range, ["elements: number", "lacks length"]);
  });

  test("shows code as text", async () => {
    await write(page, `${IMPORTS}‸from("<b>bold</b>");`);
    equal((await grid(page))[0][0], '"<b>bold</b>"');
  });
});
