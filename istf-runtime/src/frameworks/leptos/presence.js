// Tells when an element leaves the page or comes back, in a shadow root too. Only a custom element hears of that.
// Browsers get `generated/presence.js`, which `tools/tables/generate.mjs` makes of this.

/** @typedef {HTMLElement & {check?: () => void}} Sensor */

const NAME = "istf-presence";

/**
 * The element is a `<template>`, whose own children are neither shown nor serialized. It counts as
 * present at first, since it is about to be added.
 * @type {(element: Element, tell: (isInPage: boolean) => void) => void}
 */
export const watch = (element, tell) => {
  if (!customElements.get(NAME)) {
    class Presence extends HTMLElement {
      connectedCallback() {
        queueMicrotask(() => /** @type {Sensor} */ (this).check?.());
      }
      disconnectedCallback() {
        this.connectedCallback();
      }
    }
    customElements.define(NAME, Presence);
  }
  let wasInPage = true;
  const check = () => wasInPage != element.isConnected && tell((wasInPage = element.isConnected));
  element.append(Object.assign(document.createElement(NAME), { check }));
  queueMicrotask(check);
};
