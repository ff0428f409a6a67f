import { deepEqual, equal, match } from "node:assert/strict";
import { describe, test } from "node:test";
import { gzipSync } from "node:zlib";
import { codeIn, grid, openTab, result, URL_OF_PAGE, visit, write } from "./playground.js";

const CODE = 'console.log("é 🙂 </script> &#%");';
const linkTo = (code) => `#code=${gzipSync(code).toString("base64url")}`;
const NOT_RUN = { status: "Not run yet", output: "" };

async function firstVisit(t, ...args) {
  const page = await visit(...args);
  t.after(() => page.context().close());
  return page;
}

async function pick(page, label) {
  await page.selectOption("#sheets", { label });
  return codeIn(page);
}

describe("links and drafts", () => {
  test("a link holds the code, which runs only when asked", async (t) => {
    const author = await firstVisit(t);
    await write(author, CODE);
    await author.click("#share");
    await author.getByText("Copied a link").waitFor();
    const { hash } = new URL(await author.evaluate("navigator.clipboard.readText()"));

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
      await page.goto(URL_OF_PAGE + fragment);
      await page.getByText("That link is damaged").waitFor();
      equal(await codeIn(page), "// mine");
    }
    const tab = await openTab(page.context(), altered);
    match(await tab.textContent("#notice"), /That link is damaged/);
    deepEqual([await codeIn(tab), await result(tab)], ["// mine", NOT_RUN]);
  });

  test("no link, example or other tab replaces a draft", async (t) => {
    const page = await firstVisit(t);
    await write(page, "// one");
    await page.goto(URL_OF_PAGE + linkTo(CODE));
    await page.getByText("came from a link").waitFor();
    await write(page, "// two");
    equal(page.url(), URL_OF_PAGE);
    await page.selectOption("#sheets", "3-sorting");
    await write(page, "// three");
    const tab = await openTab(page.context());
    await write(tab, "// three, changed");
    await write(page, "// four");

    await page.reload();
    for (const [index, code] of ["// one", "// two", "// three, changed", "// four"].entries()) {
      equal(await pick(page, `Draft ${index + 1}`), code);
    }
    page.once("dialog", (dialog) => dialog.accept());
    await page.click("#delete");
    deepEqual(await page.locator("[label='Your drafts'] option").allTextContents(), ["Draft 1", "Draft 2", "Draft 3"]);
  });

  test("a browser with no room says so, and keeps the draft while the page is open", async (t) => {
    const page = await firstVisit(t, "", 'Storage.prototype.setItem = () => { throw new Error("full"); };');
    await write(page, "// mine");
    match(await page.textContent("#notice"), /will not store your draft/);
    await page.selectOption("#sheets", "3-sorting");
    equal(await pick(page, "Draft 1"), "// mine");
  });

  test("code too long for a link is refused", async (t) => {
    const page = await firstVisit(t);
    await write(page, `// ${"x".repeat(1000)}\n`.repeat(200));
    await page.click("#share");
    await page.getByText("A link holds at most 200 kB").waitFor();
  });
});
