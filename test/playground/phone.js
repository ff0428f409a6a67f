import { equal, ok } from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import { grid, leave, run, shown, visit, write } from "./playground.js";

const SCREEN = { width: 380, height: 700 };

const boxOf = (page, selector) => page.$eval(selector, (node) => node.getBoundingClientRect().toJSON());
const isOnScreen = ({ left, top, right, bottom }) =>
  left >= 0 && top >= 0 && right <= SCREEN.width + 1 && bottom <= SCREEN.height + 1;

describe("on a phone", () => {
  let page;
  before(async () => {
    page = await visit();
    await page.setViewport(SCREEN);
  });
  after(() => leave(page));

  test("nothing is too wide", async () => {
    await page.select("#sheets", "2-mistakes");
    await grid(page);
    for (const part of ["html", ".grid .scroll", "#output"]) {
      equal(await page.$eval(part, (node) => node.scrollWidth - node.clientWidth), 0, part);
    }
  });

  for (const lines of [0, 30]) {
    test(`a completion's documentation leaves the list in sight, after ${lines} lines`, async () => {
      await write(page, `import { from } from "caprange";\n${"\n".repeat(lines)}from([1])`);
      await page.keyboard.type(".ch");
      await shown(page, ".cm-completionInfo", "needs");
      await page.waitForSelector('.cm-completionInfo[style*="max-height"]');
      const [list, info] = [
        await boxOf(page, ".cm-tooltip-autocomplete > ul"),
        await boxOf(page, ".cm-completionInfo"),
      ];
      ok(isOnScreen(list) && isOnScreen(info) && info.height >= 100, JSON.stringify({ list, info }));
      ok(info.top >= list.bottom - 1 || info.bottom <= list.top + 1, JSON.stringify({ list, info }));
    });
  }

  test("Ctrl+Enter brings the output into view", async () => {
    await run(page, 'import { iota } from "caprange";\niota(30).‸front;\nfor (const n of iota(30)) console.log(n);');
    await grid(page);
    ok(isOnScreen(await boxOf(page, "#status")) && isOnScreen(await boxOf(page, "#output")));
  });
});
