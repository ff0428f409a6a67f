import { deepEqual, equal, match } from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { gzipSync } from "node:zlib";
import {
  codeIn,
  control,
  grid,
  leave,
  openTab,
  result,
  shown,
  textOf,
  textsOf,
  URL_OF_PAGE,
  visit,
  write,
} from "./playground.js";

const CODE = 'console.log("é 🙂 </script> &#%");';
const linkTo = (code) => `#code=${gzipSync(code).toString("base64url")}`;
const NOT_RUN = { status: "Not run yet", output: "" };

async function firstVisit(t, ...args) {
  const page = await visit(...args);
  t.after(() => leave(page));
  return page;
}

const DRAFTS = "[label='Your drafts'] option";

async function pick(page, title) {
  const id = await page.$$eval(DRAFTS, (all, title) => all.find(({ text }) => text === title).value, title);
  await page.select("#sheets", id);
  return codeIn(page);
}

async function reload(page) {
  await page.reload();
  await page.waitForSelector("#sheets option");
}

/** Follows a link in a page that is open. */
const follow = (page, fragment) => page.evaluate((fragment) => void (globalThis.location.hash = fragment), fragment);

async function deleteDraft(page) {
  page.once("dialog", (dialog) => dialog.accept());
  await page.click("#delete");
}

describe("links and drafts", () => {
  test("a link holds the code, which runs only when asked", async (t) => {
    const author = await firstVisit(t, "", "navigator.clipboard.writeText = async (text) => { self.copied = text; };");
    await write(author, CODE);
    await author.click("#share");
    await shown(author, "#notice", "Copied a link");
    const { hash } = new URL(await author.evaluate("copied"));

    const reader = await firstVisit(t, hash);
    await grid(reader);
    deepEqual([await codeIn(reader), await result(reader)], [CODE, NOT_RUN]);
    await reader.click("#run");
    equal((await result(reader)).output, "é 🙂 </script> &#%\n");
  });

  test("a broken link gives a message, and leaves the draft", async (t) => {
    const page = await firstVisit(t);
    const whole = linkTo(CODE);
    const altered = whole.slice(0, 30) + (whole[30] === "A" ? "B" : "A") + whole.slice(31);
    for (const fragment of [whole.slice(0, -4), altered, "#code=", "#code=%%", "#other", linkTo(" ".repeat(1e6))]) {
      await write(page, "// mine");
      await follow(page, fragment);
      await shown(page, "#notice", "That link is damaged");
      equal(await codeIn(page), "// mine");
    }
    const tab = await openTab(page.browserContext(), altered);
    match(await textOf(tab, "#notice"), /That link is damaged/);
    deepEqual([await codeIn(tab), await result(tab)], ["// mine", NOT_RUN]);
  });

  test("no link or example replaces a draft", async (t) => {
    const page = await firstVisit(t);
    await write(page, "// one");
    await follow(page, linkTo(CODE));
    await shown(page, "#notice", "came from a link");
    await write(page, "// two");
    equal(await page.evaluate("location.href"), URL_OF_PAGE);
    await page.select("#sheets", "3-sorting");
    await write(page, "// three");

    await reload(page);
    for (const title of ["one", "two", "three"]) equal(await pick(page, title), `// ${title}`);
    await deleteDraft(page);
    deepEqual(await textsOf(page, DRAFTS), ["one", "two"]);
  });

  test("a draft stays one after its link is copied, and is named by its first line", async (t) => {
    const page = await firstVisit(t);
    await write(page, 'import {\n  from,\n} from "caprange";\n\n// <b>mine‸\n1;');
    await page.click("#share");
    await shown(page, "#notice", "link");
    await reload(page);
    deepEqual(await textsOf(page, DRAFTS), ["<b>mine"]);
    await write(page, `"${"🙂".repeat(50)}";`);
    deepEqual(await textsOf(page, DRAFTS), [`"${"🙂".repeat(38)}…`]);
  });

  test("two tabs share one draft, and neither loses its text", async (t) => {
    const page = await firstVisit(t);
    await write(page, "// one");
    const tab = await openTab(page.browserContext());
    await write(tab, "// two");
    await shown(page, "option:checked", "two");
    equal(await codeIn(page), "// two");
    await write(page, "// three");
    await shown(tab, "option:checked", "three");
    deepEqual([await textsOf(page, DRAFTS), await textsOf(tab, DRAFTS)], [["three"], ["three"]]);

    await deleteDraft(page);
    await shown(tab, "#notice", "Another tab deleted");
    deepEqual([await textOf(tab, "option:checked"), await codeIn(tab)], ["three", "// three"]);
    await tab.bringToFront();
    await tab.focus(".cm-content");
    await control(tab, "End");
    await tab.keyboard.type("!");
    await shown(page, DRAFTS, "three!");
    deepEqual(await textsOf(tab, DRAFTS), ["three!"]);
  });

  test("what was stored with an earlier release opens whole", async (t) => {
    // The page of commit c7f15aa wrote this storage and this link. Never change them.
    const { storage, link, linked } = JSON.parse(readFileSync(new URL("released.json", import.meta.url), "utf8"));
    const page = await firstVisit(
      t,
      "",
      `if (!localStorage.length) Object.assign(localStorage, ${JSON.stringify(storage)});`,
    );
    equal(await codeIn(page), storage[storage["caprange last opened"]]);
    const ids = Object.keys(storage).filter((key) => key.includes("draft"));
    deepEqual(await page.$$eval(DRAFTS, (all) => all.map(({ value }) => value)), ids);
    for (const id of ids) {
      await page.select("#sheets", id);
      await grid(page);
      equal(await codeIn(page), storage[id]);
    }
    await follow(page, link);
    await shown(page, "#notice", "came from a link");
    equal(await codeIn(page), linked);
    await page.click("#run");
    equal((await result(page)).output, "[ 1, 2, 3 ] é 🙂\n");
    deepEqual(
      await page.evaluate((ids) => ids.map((id) => localStorage[id]), ids),
      ids.map((id) => storage[id]),
    );
  });

  test("a browser with no room says so, and keeps the draft while the page is open", async (t) => {
    const page = await firstVisit(t, "", 'Storage.prototype.setItem = () => { throw new Error("full"); };');
    await write(page, "// mine");
    match(await textOf(page, "#notice"), /will not store your draft/);
    await page.select("#sheets", "3-sorting");
    equal(await pick(page, "mine"), "// mine");
  });

  test("code too long for a link is refused", async (t) => {
    const page = await firstVisit(t);
    await write(page, `// ${"x".repeat(1000)}\n`.repeat(200));
    await page.click("#share");
    await shown(page, "#notice", "A link holds at most 200 kB");
  });
});
