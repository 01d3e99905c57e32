// The table of which longhands each property sets, for `merge!`.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/**
 * @typedef {object} Property
 * @property {string} name
 * @property {string[]} [longhands]
 * @property {string[]} [resetLonghands]
 * @property {string} [legacyAliasOf]
 * @property {string} [logicalPropertyGroup]
 */

/** @type {Property[]} */
const listed = require("@webref/css/css.json").properties;
const compatibility = require("@mdn/browser-compat-data").css.properties;
const byName = new Map(listed.map((property) => [property.name, property]));

/** @type {Record<string, string>} What a shorthand resets in its specification, and not in browsers. */
const SPARED = { "text-align": "text-align-last", background: "background-blend-mode" };

/** @param {string} name */
const exists = (name) => !name.startsWith("-") && (name in compatibility || Boolean(byName.get(name)?.legacyAliasOf));

/**
 * The physical property that a logical one is, in horizontal text whose lines start at `start`.
 * @param {string} name
 * @param {"left" | "right"} start
 */
function physical(name, start) {
  /** @type {Record<string, Record<string, string>>} */
  const sides = { block: { start: "top", end: "bottom" }, inline: { start, end: start === "left" ? "right" : "left" } };
  const found = name
    .replace(/(start|end)-(start|end)/, (_, block, inline) => `${sides.block[block]}-${sides.inline[inline]}`)
    .replace(/(?:inset-)?(block|inline)-(start|end)/, (_, axis, edge) => sides[axis][edge])
    .replace("inline-size", "width")
    .replace("block-size", "height")
    .replace(/inline$/, "x")
    .replace(/block$/, "y");
  if (!byName.has(found)) throw new Error(`${name} has no physical property ${found}`);
  return found;
}

/**
 * The longhands that a property sets. A left or right one counts once for each direction of text.
 * @param {string} name
 * @returns {string[]}
 */
function atoms(name) {
  const { longhands, resetLonghands = [], legacyAliasOf, logicalPropertyGroup } = byName.get(name) ?? {};
  if (legacyAliasOf) return atoms(legacyAliasOf);
  if (longhands) {
    const parts = [...longhands, ...resetLonghands].filter((part) => part !== SPARED[name]);
    // The name itself stands for the longhands that browsers lack.
    return parts.flatMap((part) => (exists(part) ? atoms(part) : [name]));
  }
  if (!logicalPropertyGroup) return [name];
  /** @type {("left" | "right")[]} */
  const starts = ["left", "right"];
  return starts.map((start) => physical(name, start).replace(/left|right/, (side) => `${side} from ${start}`));
}

/** The low half of 64-bit FNV-1a, as the runtime's `Hasher` has it. */
const hash = (/** @type {string} */ name) =>
  Buffer.from(name).reduce((state, byte) => Math.imul(state ^ byte, 0x1b3) >>> 0, 0x84222325);

const properties = listed.map(({ name }) => name).filter(exists).map((name) => ({ name, own: atoms(name) }));

/** @type {Set<string>[]} */
let families = [];
for (const { own } of properties) {
  const touched = families.filter((family) => own.some((atom) => family.has(atom)));
  const joined = new Set([...touched.flatMap((family) => [...family]), ...own]);
  families = [...families.filter((family) => !touched.includes(family)), joined];
}
families = families.filter((family) => properties.filter(({ own }) => family.has(own[0])).length > 1);

const rows = families.flatMap((family, number) => {
  if (family.size > 32) throw new Error(`too many longhands: ${[...family]}`);
  const bits = (/** @type {string[]} */ own) => own.reduce((all, atom) => (all | (1 << [...family].indexOf(atom))) >>> 0, 0);
  const members = properties.filter(({ own }) => family.has(own[0]));
  return members.map(({ name, own }) => ({ name, key: hash(name), number, bits: bits(own) }));
});
if (new Set(rows.map(({ key }) => key)).size < rows.length) throw new Error("two properties have one hash");

export const table = `/// The low half of the hash of a name, its family, and its bits there. A property that shares no
/// longhand with another has no row.
pub static PROPERTIES: &[(u32, u8, u32)] = &[
${rows
  .sort((one, other) => one.key - other.key)
  .map(({ name, key, number, bits }) => `    (0x${key.toString(16).padStart(8, "0")}, ${number}, 0x${bits.toString(16)}), // ${name}\n`)
  .join("")}];
`;
