// dx and cargo-leptos build again after any save, and then reload the page. After a save that changed
// only styles, the page has them already, so it declines.

/** How many reloads may still come of such saves. */
let needless = 0;
/** Whether anything else has changed since the page loaded. */
let isStale = false;
let hasDeclined = false;
/** @type {Set<string>} The files of those saves, whose lines may differ between the page and the tool's last build. */
const restyled = new Set();

/**
 * With `hot`, the tool may patch the page by the lines of these files.
 * @type {(change: "styles" | "other" | "hot", files: string[]) => void}
 */
export const expectReload = (change, files) => {
  if (change == "styles") {
    needless++;
    return files.forEach((file) => restyled.add(file));
  }
  isStale = true;
  if (change == "hot" && hasDeclined && files.some((file) => restyled.has(file))) location.reload();
};

export const declineReloads = () =>
  /** @type {any} */ (self).navigation?.addEventListener("navigate", (/** @type {any} */ event) => {
    const isTools = event.navigationType == "reload" && !event.userInitiated && !navigator.userActivation.isActive;
    if (!isTools || !event.cancelable || isStale || !needless) return;
    needless--;
    hasDeclined = true;
    event.preventDefault();
    // dx's notice of its build would stay until the next load.
    /** @type {any} */ (self).closeDXToast?.();
  });
