// The playground in a browser, driven as a user drives it.
import { deepEqual } from "node:assert/strict";
import { after, afterEach } from "node:test";
import { buildPage } from "../../playground/build.js";
import { serve } from "../../playground/server.js";
import { BROWSERS } from "./browsers.js";

export const BROWSER = process.env.PLAYGROUND_BROWSER ?? "chromium";
if (!Object.hasOwn(BROWSERS, BROWSER)) {
  throw new Error(`PLAYGROUND_BROWSER must be ${Object.keys(BROWSERS).join(" or ")}, got "${BROWSER}"`);
}

export const FILES = await buildPage();
const browser = await BROWSERS[BROWSER]();
const server = await serve(FILES, 0);
const faults = [];

after(() => browser.close().finally(server.close));
afterEach(() => deepEqual(faults.splice(0), []));

export const URL_OF_PAGE = server.url;

/** A first visit, in a browser profile of its own. `prepare` is code that runs in the page before its scripts. */
export const visit = async (fragment, prepare) => openTab(await browser.createBrowserContext(), fragment, prepare);
export const leave = (page) => page.browserContext().close();

export async function openTab(context, fragment = "", prepare = "") {
  const page = await context.newPage();
  page.setDefaultTimeout(90_000);
  // Firefox logs a program's unhandled rejection as if it were the page's.
  page.on("pageerror", (error) => error.message.includes("on purpose") || faults.push(error));
  page.on("error", (error) => faults.push(error));
  await page.setViewport({ width: 1280, height: 720 });
  if (prepare) await page.evaluateOnNewDocument(`if (self === top) { ${prepare} }`);
  await page.goto(URL_OF_PAGE + fragment);
  await page.waitForSelector("#sheets option");
  return page;
}

export const textOf = (page, selector) => page.$eval(selector, (node) => node.textContent);
export const textsOf = (page, selector) => page.$$eval(selector, (nodes) => nodes.map((node) => node.textContent));

/** Waits until something that matches `selector` has `text` in it, and gives all its text. */
export async function shown(page, selector, text = "") {
  const found = await page.waitForFunction(
    (selector, text) =>
      [...globalThis.document.querySelectorAll(selector)]
        .map((node) => node.textContent)
        .find((all) => all.includes(text)),
    { polling: 25 },
    selector,
    text,
  );
  return found.jsonValue();
}

export async function gone(page, selector) {
  await page.waitForSelector(selector, { hidden: true });
}

/** Presses `key` with Control, or on a Mac with Command. */
export async function control(page, key) {
  const modifier = process.platform === "darwin" ? "Meta" : "Control";
  await page.keyboard.down(modifier);
  await page.keyboard.press(key);
  await page.keyboard.up(modifier);
}

export const paste = (page, text) =>
  page.$eval(
    ".cm-content",
    (editor, text) => {
      const clipboardData = { getData: () => text };
      editor.dispatchEvent(Object.assign(new Event("paste", { bubbles: true }), { clipboardData }));
    },
    text,
  );

/** Replaces the code, and leaves the caret at the `‸`, or else at the end. */
export async function write(page, code) {
  const [before, after = ""] = code.split("‸");
  await page.bringToFront();
  await page.focus(".cm-content");
  await control(page, "a");
  await page.keyboard.press("Delete");
  if (code) await paste(page, before + after);
  for (let left = [...after].length; left > 0; left--) await page.keyboard.press("ArrowLeft");
}

export const codeIn = async (page) =>
  (await page.$(".cm-placeholder")) ? "" : (await textsOf(page, ".cm-line")).join("\n");

export async function result(page) {
  await gone(page, "#stop");
  return { status: await textOf(page, "#status"), output: await textOf(page, "#output") };
}

export async function start(page, code) {
  await write(page, code);
  await control(page, "Enter");
}

export async function run(page, code) {
  await start(page, code);
  return result(page);
}

/** Each row as its label and its marks, in the order of the columns. */
export async function grid(page) {
  await page.waitForSelector("#stages[aria-busy=false]");
  return page.$$eval("#stages tbody tr", (rows) =>
    rows.map(({ cells: [heading, ...cells] }) => [
      heading.firstChild.textContent,
      cells.map((cell) => cell.textContent).join(""),
    ]),
  );
}
