// Runs twind and istf on the same utilities, under the same settings.
import { create, mode } from "twind";
import { compile } from "./compile.mjs";

/** @typedef {{class: string, rules: string[], precedences?: number[]} | null} Outcome */

/** @type {(value: unknown) => string} */
const toml = (value) =>
  Array.isArray(value) ? `[${value.map(toml)}]`
  : typeof value === "object" ? `{${Object.entries(value).map(entry).join()}}`
  : JSON.stringify(value);
/** @type {(entry: [string, unknown]) => string} */
const entry = ([key, value]) => `${JSON.stringify(key === "darkMode" ? "dark-mode" : key)}=${toml(value)}`;

const DEFAULTS = { preflight: false, prefix: false };

/**
 * @param {string[]} texts
 * @param {object} [settings] twind's
 * @returns {{results: Outcome[], utilities: string[], variants: string[], preflight: string}}
 */
export function ours(texts, settings) {
  return compile([{ texts, toml: Object.entries({ ...DEFAULTS, ...settings }).map(entry).join("\n") }])[0];
}

/**
 * @param {object} [settings]
 * @returns {(text: string) => Outcome} `null` for what twind reports
 */
export function twind(settings) {
  /** @type {string[]} */
  const rules = [];
  /** The precedences of the rules, the set of them, and the cache of classes. @type {any[]} */
  const state = [];
  let isReported = false;
  const { tw } = create({
    ...DEFAULTS,
    ...settings,
    mode: mode(() => (isReported = true)),
    sheet: { insert: (rule, index) => rules.splice(index, 0, rule), init: (make) => state.push(make()) },
  });
  return (text) => {
    let outcome = null;
    try {
      const className = tw(text);
      if (!isReported) outcome = { class: className, rules: [...rules], precedences: [...state[0]] };
    } catch {}
    rules.length = state[0].length = 0;
    state[1].clear();
    state[2].clear();
    isReported = false;
    return outcome;
  };
}

/** @returns {Record<string, Record<string, unknown>>} the named sections of twind's default theme */
export function theme(/** @type {string[]} */ sections) {
  let found = {};
  create(DEFAULTS).tw(({ theme }) => ((found = Object.fromEntries(sections.map((name) => [name, theme(name)]))), ""));
  return found;
}
