// The tables of vendor prefixes, from @mdn/browser-compat-data.
import { createRequire } from "node:module";

/**
 * @typedef {object} Statement
 * @property {string | false} version_added
 * @property {string} [version_removed]
 * @property {string} [prefix]
 * @property {string} [alternative_name]
 * @property {string | string[]} [notes]
 * @property {boolean} [partial_implementation]
 * @property {object[]} [flags]
 * @typedef {{support: Record<string, Statement | Statement[]>, status?: {standard_track: boolean}}} Compat
 * @typedef {{properties: string[], keyword: string, prefix: string, form: string}} Keyword
 */

const data = createRequire(import.meta.url)("@mdn/browser-compat-data");

/** @type {Record<string, number>} The oldest version of each browser that gets its prefixes. */
const OLDEST = { chrome: 114, chrome_android: 114, edge: 114, firefox: 115, firefox_android: 115, safari: 16.4, safari_ios: 16.4 };

const PREFIX = "-webkit-";

/** @type {Record<string, string>} Features that are only some values of their property, and text that each such value has. */
const SOME_VALUES = { "background-clip.text": "text", "text-decoration.includes_color-and-style": " " };

/** @type {Record<string, Record<string, string>>} Properties that take other keywords with the prefix. The data says so only in prose. */
const RENAMED_KEYWORDS = { "ruby-position": { over: "before", under: "after" } };

/** Each size and its bounds. */
const sizes = (/** @type {string[]} */ ...names) => names.flatMap((name) => [name, `min-${name}`, `max-${name}`]);

/**
 * What the data lacks: Firefox's own keyword, and the logical sizes.
 * @type {Keyword[]}
 */
const ADDED = [
  { properties: sizes("width", "inline-size"), keyword: "stretch", prefix: "", form: "-moz-available" },
  { properties: sizes("inline-size", "block-size"), keyword: "stretch", prefix: "", form: "-webkit-fill-available" },
];

/** Functions, which istf neither copies nor warns of: no browser has the standard form of these. */
const LEFT_OUT = ["types.image.cross-fade", "types.image.element", "properties.background-image.element"];

/** @param {string | false | undefined} version */
const number = (version) => (version && version !== "preview" ? parseFloat(version.replace("≤", "")) : Infinity);

/**
 * The prefixed names of a feature that one version of a browser reads, or none if it reads the standard one.
 * @param {string[]} path
 * @param {Compat} compat
 * @param {string} browser
 * @param {number} version
 * @returns {string[]}
 */
function namesNeeded(path, compat, browser, version) {
  const holds = (/** @type {Statement} */ { flags, version_added, version_removed }) =>
    !flags && number(version_added) <= version && version < number(version_removed);
  const prefixOf = (/** @type {Statement} */ { prefix, notes }) =>
    prefix ?? (String(notes).includes(`only supported by <code>${PREFIX}${path[1]}`) ? PREFIX : "");
  const statements = [compat.support[browser] ?? []].flat().filter(holds);
  const whole = statements.filter((statement) => !statement.partial_implementation);
  const names = (whole.length > 0 ? whole : statements).map((statement) => statement.alternative_name ?? prefixOf(statement) + path.at(-1));
  return names.includes(path[path.length - 1]) ? [] : names.filter((name) => /^:*-/.test(name));
}

/** The released versions of a browser that are in range, oldest first. */
const versions = (/** @type {string} */ browser) =>
  Object.entries(data.browsers[browser].releases)
    .filter(([version, { status }]) => number(version) >= OLDEST[browser] && ["retired", "esr", "current"].includes(status))
    .map(([version]) => number(version))
    .sort((a, b) => a - b);

/**
 * The path and the support of each standard feature.
 * @param {Record<string, any>} node
 * @param {string[]} path
 * @returns {[string[], Compat][]}
 */
const features = (node, path = []) =>
  Object.entries(node).flatMap(([key, inner]) => {
    if (key !== "__compat") return features(inner, [...path, key]);
    return inner.status?.standard_track ? [[path, inner]] : [];
  });

/** @type {string[]} */
const always = [];
/** @type {[property: string, text: string][]} */
const sometimes = [];
/** @type {Keyword[]} */
const keywords = [];
/** @type {[property: string, keyword: string | undefined, form: string][]} */
const prefixedOnly = [];

/** @param {Keyword} added */
function addKeyword(added) {
  const row = keywords.find(({ form }) => form === added.form);
  if (row) row.properties = [...new Set([...row.properties, ...added.properties])];
  else keywords.push({ ...added });
}

ADDED.forEach(addKeyword);
for (const [path, compat] of features(data.css)) {
  const inRange = Object.keys(OLDEST).flatMap((browser) => versions(browser).flatMap((version) => namesNeeded(path, compat, browser, version)));
  if (inRange.length === 0 || LEFT_OUT.includes(path.join("."))) continue;
  const [section, property, keyword] = path;
  const form = inRange.find((name) => name.startsWith(PREFIX));
  if (section !== "properties" || !form) throw new Error(`${path.join(".")} needs ${inRange[0]}, which the tables can't express`);
  // Where Chromium reads only the prefixed form, a copy would change what it computes.
  const [inChromium] = namesNeeded(path, compat, "chrome", Math.max(...versions("chrome")));
  if (inChromium) prefixedOnly.push([property, keyword, inChromium]);
  else if (`${property}.${keyword}` in SOME_VALUES) sometimes.push([property, SOME_VALUES[`${property}.${keyword}`]]);
  else if (keyword) addKeyword({ properties: [property], keyword, prefix: "", form });
  else if (property in RENAMED_KEYWORDS) {
    for (const [keyword, form] of Object.entries(RENAMED_KEYWORDS[property])) addKeyword({ properties: [property], keyword, prefix: PREFIX, form });
  } else if (form === PREFIX + property) always.push(property);
  else throw new Error(`${property} needs ${form}, which the tables can't express`);
}
if (always.length + sometimes.length > 32 || keywords.some(({ properties }) => properties.length > 16)) {
  throw new Error("`Prefixer` has too few bits for the tables");
}

export const CREDIT = `//!
//! Generated by \`tools/tables/generate.mjs\`: do not edit. The data is from MDN's \`@mdn/browser-compat-data\` ${data.__meta.version}
//! (CC0 1.0), for Chrome and Edge ${OLDEST.chrome}, Firefox ${OLDEST.firefox}, Safari ${OLDEST.safari} and later, on desktops and phones.
`;

/** @param {string[]} rows */
const array = (rows) => `[\n${rows.map((row) => `    ${row},\n`).join("")}]`;
const quoted = (/** @type {string} */ text) => `"${text}"`;

export const copies = `/// A keyword that some browsers know by another name.
pub struct Keyword {
    pub standard: &'static str,
    /// What stands before the property's name in the copy.
    pub prefix: &'static str,
    /// The keyword in the copy.
    pub form: &'static str,
    pub properties: &'static [&'static str],
}

/// The properties that get a copy whatever their value.
pub const ALWAYS: [&str; ${always.length}] = ${array(always.map(quoted))};

/// The properties that get a copy if their value has this text.
pub const SOMETIMES: [(&str, &str); ${sometimes.length}] = ${array(sometimes.map((row) => `(${row.map(quoted).join(", ")})`))};

/// The keywords that get a copy under another name.
pub const KEYWORDS: [Keyword; ${keywords.length}] = ${array(keywords.map(({ properties, keyword, prefix, form }) =>
  `Keyword { standard: "${keyword}", prefix: "${prefix}", form: "${form}", properties: &[${properties.sort().map(quoted).join(", ")}] }`))};
`;

export const warnings = `/// A property, the keyword at fault unless it is the property, and the prefixed form of that.
pub const PREFIXED_ONLY: &[(&str, Option<&str>, &str)] = &${array(prefixedOnly.map(([property, keyword, form]) =>
  `("${property}", ${keyword ? `Some("${keyword}")` : "None"}, "${form}")`))};
`;
