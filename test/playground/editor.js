import { deepEqual, equal, match, ok } from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import { codeIn, grid, visit, write } from "./playground.js";

const IMPORT = 'import { from } from "caprange";\n';

describe("the editor", () => {
  let page;
  before(async () => (page = await visit()));
  after(() => page.context().close());

  test("shows a type and its documentation, by mouse and by key", async () => {
    await write(page, `${IMPORT}from([1]).re‸tro();`);
    await page.keyboard.press("ControlOrMeta+i");
    const description = page.locator(".cm-tooltip-hover .description");
    match(await description.textContent(), /Pipeline<number, .*last to first.*needs/s);
    await page.keyboard.press("Escape");
    await description.waitFor({ state: "detached" });
    await page
      .locator(".cm-line")
      .last()
      .hover({ position: { x: 20, y: 8 } });
    match(await description.textContent(), /has the functions as methods/);
    await page.mouse.move(0, 0);
  });

  test("offers only the methods that a range has", async () => {
    const offered = async (source) => {
      await write(page, `${IMPORT}from(${source})`);
      await page.keyboard.type(".re");
      await page.getByRole("option", { name: "reduce" }).first().waitFor();
      return page.locator(".cm-completionLabel").allTextContents();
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
      await page.locator(".cm-completionInfo", { hasText: typed }).waitFor();
      // CodeMirror ignores keys for a moment after the list opens.
      await page.waitForTimeout(200);
      await page.keyboard.press("Enter");
      await page.locator(".cm-line", { hasText: new RegExp(`import.*${typed}`) }).waitFor();
      await page.keyboard.type(";");
      equal(await codeIn(page), `${code};`);
    });
  }

  test("marks an error, and F8 reads it", async () => {
    await write(page, `${IMPORT}‸from([1]).filter(Boolean).length;`);
    await page.locator(".cm-lintRange-error", { hasText: "length" }).waitFor();
    await page.keyboard.press("F8");
    match(await page.textContent(".cm-diagnostic"), /Property 'length' does not exist/);
  });

  test("lets Tab reach every control", async () => {
    await write(page, "");
    await page.focus("#sheets");
    const reached = [];
    for (let i = 0; i < 6; i++) {
      await page.keyboard.press("Tab");
      reached.push(await page.locator(":focus").evaluate((node) => node.id || node.ariaLabel || node.localName));
    }
    deepEqual(reached, ["delete", "share", "run", "TypeScript code", "summary", "output"]);
  });

  test("fits a phone", async () => {
    await page.setViewportSize({ width: 360, height: 700 });
    await page.selectOption("#sheets", "5-report");
    await grid(page);
    for (const part of ["html", ".grid .scroll", "#output"]) {
      equal(await page.locator(part).evaluate((node) => node.scrollWidth - node.clientWidth), 0, part);
    }
  });
});
