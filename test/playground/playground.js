// The playground in Chromium, driven as a user drives it.
import { deepEqual } from "node:assert/strict";
import { after, afterEach } from "node:test";
import { buildPage } from "../../playground/build.js";
import { launchChromium } from "../../playground/chromium.js";
import { serve } from "../../playground/server.js";

const server = await serve(await buildPage(), 0);
const browser = await launchChromium();
const faults = [];

after(() => browser.close().finally(server.close));
afterEach(() => deepEqual(faults.splice(0), []));

export const URL_OF_PAGE = server.url;

/** A first visit, in a browser profile of its own. `prepare` runs in the page before its scripts. */
export async function visit(fragment = "", prepare = () => {}) {
  const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
  context.setDefaultTimeout(60_000);
  context.on("weberror", (error) => faults.push(error.error()));
  await context.addInitScript(prepare);
  return openTab(context, fragment);
}

export async function openTab(context, fragment = "") {
  const page = await context.newPage();
  await page.goto(URL_OF_PAGE + fragment);
  await page.locator("#sheets option").first().waitFor({ state: "attached" });
  return page;
}

/** Replaces the code, and leaves the caret at the `‸`, or else at the end. */
export async function write(page, code) {
  const [before, after = ""] = code.split("‸");
  await page.locator(".cm-content").focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("Delete");
  if (after) await page.keyboard.insertText(after);
  await page.keyboard.press("ControlOrMeta+Home");
  if (before) await page.keyboard.insertText(before);
}

export const codeIn = async (page) => (await page.locator(".cm-line").allTextContents()).join("\n");

export async function result(page) {
  await page.locator("#stop").waitFor({ state: "hidden" });
  return { status: await page.textContent("#status"), output: await page.textContent("#output") };
}

export async function run(page, code) {
  await write(page, code);
  await page.keyboard.press("ControlOrMeta+Enter");
  return result(page);
}

/** Each row as its label and its marks, in the order of the columns. */
export async function grid(page) {
  await page.locator("#stages[aria-busy=false]").waitFor();
  return page
    .locator("#stages tbody tr")
    .evaluateAll((rows) =>
      rows.map(({ cells: [heading, ...cells] }) => [
        heading.firstChild.textContent,
        cells.map((cell) => cell.textContent).join(""),
      ]),
    );
}
