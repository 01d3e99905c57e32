// Starts the browser that ISTF_BROWSER names: `chromium`, which is the default, or `firefox`.
import { firefox } from "playwright-core";
import { executable, launch as launchChromium } from "../chromium.mjs";

export const isFirefox = process.env.ISTF_BROWSER === "firefox";

/**
 * Firefox is the stock one, driven by WebDriver BiDi, which turns scripts off only for a whole browser.
 * @type {(options?: {runsScripts?: boolean}) => Promise<import("playwright-core").Browser>}
 */
export function launch({ runsScripts = true } = {}) {
  if (!isFirefox) return launchChromium();
  return firefox.launch({
    channel: "moz-firefox",
    executablePath: executable(["firefox-esr", "firefox"], "ISTF_FIREFOX"),
    firefoxUserPrefs: { "javascript.enabled": runsScripts },
  });
}
