// Starts headless Chromium: the one that ISTF_CHROMIUM names, or the first on PATH.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** @type {(names: string[], setting: string) => string} */
export function executable(names, setting) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env[setting] ?? candidates.find(existsSync);
  if (!found) throw new Error(`no ${names[0]} on PATH: install it, or set ${setting} to its path`);
  return found;
}

/** @returns {Promise<import("playwright-core").Browser>} */
export function launch() {
  return chromium.launch({
    executablePath: executable(NAMES, "ISTF_CHROMIUM"),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
  });
}
