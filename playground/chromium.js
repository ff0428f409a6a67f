import { chromium } from "playwright-core";
import { executable } from "./executable.js";

export const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Starts headless Chromium, found on PATH or at $CHROMIUM. */
export function launchChromium() {
  return chromium.launch({ executablePath: executable("CHROMIUM", "chromium"), args: FLAGS });
}
