// Runs the smoke test in headless Chromium, found on PATH or at $CHROMIUM, under a policy that forbids eval.
import { deepStrictEqual } from "node:assert";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { launchChromium } from "../../playground/chromium.js";

const POLICY = "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'";
const PAGE = '<!doctype html><meta charset="utf-8"><body><script type="module" src="/test/smoke/page.js"></script>';

const server = createServer(({ url }, response) => {
  const file = new URL(`../..${url}`, import.meta.url);
  const isScript = /^\/(dist|test\/smoke)\/[\w/-]+\.js$/.test(url) && existsSync(file);
  if (url !== "/" && !isScript) return response.writeHead(404).end();
  response.writeHead(200, {
    "Content-Security-Policy": POLICY,
    "Content-Type": isScript ? "text/javascript" : "text/html",
  });
  response.end(isScript ? readFileSync(file) : PAGE);
}).listen(0, "127.0.0.1");
await once(server, "listening");

const browser = await launchChromium();
try {
  const page = await browser.newPage();
  page.on("pageerror", (error) => console.error(error));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  deepStrictEqual(JSON.parse(await page.textContent("output")), { failures: [], generatesCode: false });
  console.log(`smoke test, Chromium ${browser.version()} under a strict policy: ok`);
} finally {
  await browser.close();
  server.close();
}
