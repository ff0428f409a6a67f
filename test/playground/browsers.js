// The system's own browsers, headless and with no background networking. Puppeteer drives them, since Playwright needs
// its own build of Firefox, and takes the end of a frame's process for the end of the tab.
import { defaultArgs, launch } from "puppeteer-core";
import { FLAGS } from "../../playground/chromium.js";
import { executable } from "../../playground/executable.js";

/** Puppeteer turns off updates, telemetry and the like. These turn off the rest of what Firefox fetches unasked. */
const OFFLINE = {
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "browser.region.network.url": "",
  "browser.topsites.contile.enabled": false,
  "dom.push.connection.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  // No host name is looked up. The page's server is reached by its address.
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
};

export const BROWSERS = {
  chromium: () =>
    launch({
      executablePath: executable("CHROMIUM", "chromium"),
      ignoreDefaultArgs: true,
      args: [
        // Puppeteer would put a sandboxed frame in its page's process, which a user's Chromium does not.
        ...defaultArgs().map((arg) => arg.replace(",IsolateSandboxedIframes", "")),
        ...FLAGS,
        // So that a test can run out of memory quickly, and without filling the machine's.
        "--js-flags=--max-old-space-size=512",
        // Chromium's own sandbox does not start as root.
        ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
      ],
    }),
  firefox: () =>
    launch({
      browser: "firefox",
      executablePath: executable("FIREFOX", "firefox-esr", "firefox"),
      // Sites have processes of their own, as in a user's Firefox.
      extraPrefsFirefox: { ...OFFLINE, "fission.webContentIsolationStrategy": 1 },
      // Without this, a release of Firefox ignores `services.settings.server`.
      env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" },
    }),
};
