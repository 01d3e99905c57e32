// Shows mistakes over the page. It sets only text, and only through the CSSOM, which any policy allows.

const BOX =
  "position:fixed;inset:auto 16px 16px;max-height:60vh;overflow:auto;z-index:2147483647;display:block;padding:4px 16px;" +
  "border-left:4px solid #f2555a;border-radius:6px;background:#1b1b1f;box-shadow:0 4px 24px #0008";
const TEXT = "color:#f4f4f5;font:13px/1.5 ui-monospace,Menlo,Consolas,monospace";

/** @type {HTMLElement | undefined} */
let box;
let shown = "";

/** @type {(tag: string, style: string, text?: string) => HTMLElement} */
const element = (tag, style, text = "") => {
  const node = document.createElement(tag);
  node.style.cssText = `all:initial;${TEXT};${style}`;
  node.textContent = text;
  return node;
};

/** @param {string[]} mistakes */
export const showMistakes = (mistakes) => {
  if (shown == mistakes.join()) return;
  shown = mistakes.join();
  box?.remove();
  if (!mistakes.length) return;
  const close = element("button", "float:right;margin:12px 0 0 16px;cursor:pointer;text-decoration:underline", "Hide");
  close.onclick = () => box?.remove();
  box = element("istf-mistakes", BOX);
  box.setAttribute("role", "alert");
  box.append(close, ...mistakes.map((text) => element("pre", "display:block;margin:12px 0;white-space:pre", text)));
  // Outside the body no framework meets it, and as a popover it is above the page's dialogs.
  document.documentElement.append(box);
  box.popover = "manual";
  box.showPopover?.();
};
