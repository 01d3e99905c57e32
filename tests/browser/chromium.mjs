// Starts headless Chromium: the one that ISTF_CHROMIUM names, or the first on PATH.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** @returns {string} */
function executable() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.ISTF_CHROMIUM ?? candidates.find(existsSync);
  if (!found) throw new Error("no Chromium on PATH: install it, or set ISTF_CHROMIUM to its path");
  return found;
}

/** @returns {Promise<import("playwright-core").Browser>} */
export function launch() {
  return chromium.launch({
    executablePath: executable(),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
  });
}
