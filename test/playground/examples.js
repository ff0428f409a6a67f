import { deepEqual, equal, match, ok } from "node:assert/strict";
import { after, before, describe, test } from "node:test";
import { codeIn, control, grid, leave, paste, result, shown, textsOf, visit } from "./playground.js";

const OUTPUTS = {
  "1-paging": /^250000 pages.*\norder 998004, .*\nOnly 4 rows were formatted.\n\[ 'order 999777', 'order 998777' \]\n$/,
  "2-mistakes": /^\[ 'Ada', 'Grace' \]\nTypeError: toArray: .* already used/,
  "3-sorting":
    /^\[ 'Cairo', 'Hanoi', 'Lima', 'Oslo' \] \[ 31, 27, 19, 4 \]\n\[ 1, 2, 3 \] \[ 7, 8, 9 \]\n\[ 1, 0, 3, 0, 5, 0 \]\n$/,
  "4-endless": /^0 1 4 9 121 484 676 10201\n1000000000000\n$/,
  "5-report": /^Jan #{20} 200\n[^]*\ntrend: \[ 275, 230, 185 \]\n$/,
  "6-log": /^\[ '99700 ERROR', '98703 ERROR', '97706 ERROR' \]\n\[ '50000 ok', '50001 ok' \]\n$/,
};

describe("the examples", () => {
  let page;
  before(async () => {
    page = await visit();
    // The editor draws only the lines that are in view.
    await page.setViewport({ width: 1280, height: 1400 });
  });
  after(() => leave(page));

  test("are all tested", async () => {
    deepEqual(await page.$$eval("option", (all) => all.map(({ value }) => value)), Object.keys(OUTPUTS));
  });

  for (const [id, expected] of Object.entries(OUTPUTS)) {
    test(`${id} runs, opens on a pipeline, and compiles`, async () => {
      await page.select("#sheets", id);
      const { status, output } = await result(page);
      equal(status, "Finished");
      match(output, expected);
      ok((await grid(page)).length >= 3);
      ok(!/caret \*\/|undefined$/.test(await codeIn(page)));

      // Once the error that is added here shows, the check has run.
      await page.focus(".cm-content");
      await control(page, "End");
      await paste(page, "missing;");
      await shown(page, ".cm-lintRange-error", "missing");
      deepEqual(await textsOf(page, ".cm-lintRange"), ["missing"]);
    });
  }
});
