import { launchChromium } from "./chromium.js";

/**
 * Saves a picture of the page with its first example, to which a mistake has been added for it to explain.
 *
 * @param {string} url
 * @param {string} path
 */
export async function takePicture(url, path) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1180, height: 720 } });
    page.setDefaultTimeout(90_000);
    await page.goto(url);
    await page.getByText("Finished").waitFor();
    await page.locator(".cm-content").press("ControlOrMeta+End");
    await page.keyboard.insertText("const howMany = lucky.length;");
    await page.locator("#stages .advice").waitFor();
    await page.locator(".cm-lintRange-error").waitFor();
    await page.screenshot({ path });
  } finally {
    await browser.close();
  }
}
