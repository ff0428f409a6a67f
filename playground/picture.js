import { launchChromium } from "./chromium.js";

/**
 * Saves a picture of the page as a first visit finds it.
 *
 * @param {string} url
 * @param {string} path
 */
export async function takePicture(url, path) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1180, height: 640 } });
    await page.goto(url);
    await page.locator("#stages tbody").waitFor();
    await page.getByText("Finished").waitFor();
    await page.screenshot({ path });
  } finally {
    await browser.close();
  }
}
