import { deepEqual, equal, match, ok } from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { codeIn, control, gone, grid, leave, run, shown, textOf, textsOf, visit, write } from "./playground.js";

const IMPORT = 'import { from } from "caprange";\n';

describe("the editor", () => {
  let page;
  before(async () => (page = await visit()));
  after(() => leave(page));

  async function enterOn(label) {
    await shown(page, ".cm-tooltip-autocomplete [aria-selected]", label);
    // CodeMirror ignores keys for a moment after the list opens.
    await setTimeout(200);
    await page.keyboard.press("Enter");
  }

  test("shows a type and its documentation, by mouse and by key", async () => {
    const description = ".cm-tooltip-hover .description";
    await write(page, `${IMPORT}from([1]).re‸tro();`);
    await control(page, "i");
    match(await shown(page, description), /Pipeline<number, .*last to first.*needs/s);
    await page.keyboard.press("Escape");
    await gone(page, description);
    const { x, y } = await (await page.$(".cm-line:last-child")).boundingBox();
    await page.mouse.move(x + 20, y + 8);
    match(await shown(page, description), /from<.*Pipeline/s);
    await page.mouse.move(0, 0);
  });

  test("offers only the methods that a range has", async () => {
    const offered = async (source) => {
      await write(page, `${IMPORT}from(${source})`);
      await page.keyboard.type(".re");
      await shown(page, ".cm-completionLabel", "reduce");
      return textsOf(page, ".cm-completionLabel");
    };
    ok((await offered("[1]")).includes("retro"));
    ok(!(await offered("new Set([1])")).includes("retro"));
  });

  for (const [typed, code] of [
    ["roundRob", 'import { from, roundRobin } from "caprange";\nroundRobin'],
    ["RedBlackT", `${IMPORT}import { RedBlackTree } from "caprange/containers";\nRedBlackTree`],
  ]) {
    test(`imports what ${typed} completes to`, async () => {
      await write(page, IMPORT);
      await page.keyboard.type(typed);
      await enterOn(typed);
      await shown(page, ".cm-line:not(:last-child)", typed);
      await page.keyboard.type(";");
      equal(await codeIn(page), `${code};`);
    });
  }

  for (const number of ["32", "0.", "1.5", "1e3", "8n"]) {
    test(`takes Enter after ${number} as a new line`, async () => {
      await write(page, "const size = ");
      await page.keyboard.type(number);
      // The language service answers in order, so by now it would have given a list.
      await grid(page);
      await setTimeout(300);
      await page.keyboard.press("Enter");
      equal(await codeIn(page), `const size = ${number}\n`);
    });
  }

  test("takes Enter after a whole name as a new line", async () => {
    await write(page, "const x1 = 1, x12 = 2;\nconst size = ");
    await page.keyboard.type("x1");
    await enterOn("x1");
    match(await codeIn(page), /size = x1\n$/);
  });

  for (const [code, typed] of [
    ['import {} from "‸";', "caprange/as"],
    ['import {} from "caprange/‸nc";', "asy"],
  ]) {
    test(`completes the path in ${code}`, async () => {
      await write(page, code);
      await page.keyboard.type(typed);
      await enterOn("caprange/async");
      equal(await codeIn(page), 'import {} from "caprange/async";');
    });
  }

  test("starts anew, and adds the import as a name is typed", async () => {
    await write(page, "// mine");
    await page.click("#new");
    equal(await codeIn(page), "");
    await page.keyboard.type("from([1, 2]).");
    await shown(page, ".cm-completionLabel", "chunks");
    equal(await codeIn(page), `${IMPORT}\nfrom([1, 2]).`);
    equal((await grid(page))[1][0], "from(…)");
    ok((await textsOf(page, "option")).includes("mine"));
  });

  test("imports what is pasted, but no name of one's own", async () => {
    await write(page, "const sum = () => 1;\nconsole.log(sum(), toArray(retro(new DList([1, 2]))), [].map(String));");
    await shown(page, ".cm-line", "import { DList }");
    const code = await codeIn(page);
    match(code, /^import { retro, toArray } from "caprange";\nimport { DList } from "caprange\/containers";\n\nconst/);
    equal((await run(page, code)).output, "1 [ 2, 1 ] []\n");
  });

  test("marks an error, and F8 reads it", async () => {
    await write(page, `${IMPORT}‸from([1]).filter(Boolean).length;`);
    await shown(page, ".cm-lintRange-error", "length");
    await page.keyboard.press("F8");
    match(await shown(page, ".cm-diagnostic"), /lost length, so write .*Property 'length' does not exist/);
  });

  test("warns of what is deprecated, in the words of its tag", async () => {
    await write(page, "‸/** @deprecated Use g. */\nfunction f() {}\nf();");
    await shown(page, ".cm-lintRange-warning", "f");
    await page.keyboard.press("F8");
    await shown(page, ".cm-diagnostic", "Deprecated");
    equal(await textOf(page, ".cm-diagnostic"), "Deprecated. Use g.");
  });

  test("lets Tab reach every control", async () => {
    await write(page, "");
    await grid(page);
    await page.focus("#sheets");
    const reached = [];
    for (let i = 0; i < 7; i++) {
      await page.keyboard.press("Tab");
      reached.push(await page.$eval(":focus", (node) => node.id || node.ariaLabel || node.localName));
    }
    deepEqual(reached, ["new", "delete", "share", "run", "TypeScript code", "summary", "output"]);
  });
});
