// dx and cargo-leptos build again after any save, and then reload the page. After a save that changed
// only styles, the page has them already, so it declines.

/** How many reloads may still come of such saves. */
let needless = 0;
/** Whether anything else has changed since the page loaded. */
let isStale = false;
let hasDeclined = false;

/** @param {"styles" | "other" | "hot"} change With `hot`, the tool may patch what it takes to be its last build. */
export const expectReload = (change) => {
  if (change == "styles") return void needless++;
  isStale = true;
  if (change == "hot" && hasDeclined) location.reload();
};

export const declineReloads = () =>
  /** @type {any} */ (self).navigation?.addEventListener("navigate", (/** @type {any} */ event) => {
    const isTools = event.navigationType == "reload" && !event.userInitiated && !navigator.userActivation.isActive;
    if (!isTools || !event.cancelable || isStale || !needless) return;
    needless--;
    hasDeclined = true;
    event.preventDefault();
  });
