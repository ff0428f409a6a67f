import { deepEqual, equal, ok } from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import { FILES, grid, leave, shown, textsOf, URL_OF_PAGE, visit, write } from "./playground.js";

const PRELUDE = `import { chain, cycle, filter, from, map, pipe, radial, repeat, retro, take, toArray } from "caprange";
import { memoize, count, type ForwardRange } from "caprange";
import { fromAsync } from "caprange/async";
import { SList } from "caprange/containers";
const xs = [1, 2, 3], n = 2, i = 1, p = Boolean;
function* gen() { yield 1; }
`;

/** Each is a mistake, its cause, and the code that is offered in its place. */
const CASES = [
  ["from(xs).filter(p).map(String).length", ".filter(p) lost length", "from(xs).filter(p).map(String).count()"],
  ["filter(xs, p).length", "filter(…, p) lost length", "count(filter(xs, p))"],
  ["retro(gen())", "gen() never had bidirectional", "retro(toArray(gen()))"],
  ["from(new Set(xs)).retro()", "new Set(xs) never had bidirectional", "from(from(new Set(xs)).toArray()).retro()"],
  ["toArray(repeat(1))", "repeat(1) is infinite", "toArray(take(repeat(1), n))"],
  ["from(xs).cycle().sum()", ".cycle() made it infinite", "from(xs).cycle().take(n).sum()"],
  ["retro(repeat(1))", "repeat(1) never had bidirectional", "retro(toArray(take(repeat(1), n)))"],
  ["from(xs).filter(p).at(1)", ".filter(p) lost randomAccess", "from(xs).filter(p).drop(i).first()"],
  ["cycle(gen())", "gen() never had forward", "cycle(memoize(gen()))"],
  ["from(xs).map(Number).fill(0)", ".map(Number) lost assignable", "from(from(xs).map(Number).toArray()).fill(0)"],
  ["chain(xs, filter(xs, p)).length", "filter(…, p) lost length", "count(chain(xs, filter(xs, p)))"],
  ["retro(new SList(xs))", "The range of new SList(xs) never had bidirectional", "retro(toArray(new SList(xs)))"],
  ["const a: ForwardRange<number> = from(xs);\na.length", "The type of a lost length", "count(a)"],
  ["fromAsync(xs).filter(p).length", ".filter(p) lost length", "await fromAsync(xs).filter(p).count()"],
  ["fromAsync(gen()).retro()", "gen() never had bidirectional", "fromAsync(await fromAsync(gen()).toArray()).retro()"],
  [
    "pipe(new Set(xs), (r) => map(r, String), (r) => retro(r))",
    "new Set(xs) never had bidirectional",
    "retro(toArray(r))",
  ],
  ["pipe(gen(), retro)", "gen() never had bidirectional", "(r) => retro(toArray(r))"],
  [
    "let r = from(xs);\nr = r.filter(p)",
    ".filter(p) lost length, randomAccess and slicing",
    "from(r.filter(p).toArray())",
  ],
];

describe("an error about a capability", () => {
  let page;
  before(async () => (page = await visit()));
  after(() => leave(page));

  /** The sentences that the editor has for `code`, which is the last thing in the program. */
  async function adviceOn(code) {
    await write(page, `${PRELUDE}${code};‸`);
    await grid(page);
    return textsOf(page, "#stages .advice span");
  }

  for (const [mistake, cause, remedy] of CASES) {
    test(`has its cause and its remedy: ${mistake}`, async () => {
      const [sentence] = await adviceOn(mistake);
      equal(sentence?.replace(/, to [^,]*\.$/, ""), `${cause}, so write ${remedy}`);
    });
  }

  for (const mistake of ["const all: ForwardRange<number> = from(gen());", "const { save } = from(gen());"]) {
    test(`is explained where it is marked: ${mistake}`, async () => {
      await write(page, `${PRELUDE}‸${mistake}`);
      await shown(page, ".cm-lintRange-error");
      await page.keyboard.press("F8");
      const sentence = await shown(page, ".cm-diagnostic .advice span");
      ok(sentence.startsWith("gen() never had forward, so write from(gen()).memoize(),"), sentence);
    });
  }

  test("is mended by each remedy", async () => {
    const remedies = CASES.map(([, , remedy]) => remedy).filter((remedy) => !remedy.startsWith("(r) =>"));
    await page.setViewport({ width: 1280, height: 1400 });
    await write(
      page,
      `${PRELUDE}const a: ForwardRange<number> = from(xs), r = from(xs);\n${remedies.join(";\n")};\nmissing;`,
    );
    await shown(page, ".cm-lintRange-error", "missing");
    deepEqual(await textsOf(page, ".cm-lintRange"), ["missing"]);
  });

  for (const mistake of ["from(xs).filter(p).lenght", "from(xs).map(String).sum()", 'take(gen(), "2")']) {
    test(`is not seen in ${mistake}`, async () => {
      deepEqual(await adviceOn(mistake), []);
      equal((await textsOf(page, "#stages .problem")).length, 1);
    });
  }

  test("shows the user's code as text", async () => {
    const [sentence] = await adviceOn("from(`<b>`).length");
    ok(sentence.startsWith("`<b>` never had length"), sentence);
  });

  test("links to its section of the manual", async () => {
    await adviceOn(CASES[0][0]);
    const link = await page.$eval(".advice a", ({ href }) => href);
    ok(link.startsWith(URL_OF_PAGE));
    await page.goto(link);
    equal(await shown(page, ":target"), "Capabilities");
  });
});

test("every link among the manual's pages leads somewhere", () => {
  const htmlOf = (path) => Buffer.from(FILES.get(path)).toString();
  const links = [...FILES.keys()]
    .filter((path) => path.endsWith(".html"))
    .flatMap((path) =>
      [...htmlOf(path).matchAll(/<a href="(.*?)"/g)].map(([, href]) => new URL(href, URL_OF_PAGE + path)),
    )
    .filter(({ href }) => href.startsWith(URL_OF_PAGE));
  ok(links.length > 100);
  const works = ({ pathname, hash }) =>
    FILES.has(pathname.slice(1)) && (!hash || htmlOf(pathname.slice(1)).includes(`id="${hash.slice(1)}"`));
  deepEqual(links.filter((link) => !works(link)).map(String), []);
});
