// What the page knows of its styles: how each was made, and what the watcher has made of it since.

/**
 * What `live/note.rs` says of a style.
 * @typedef {object} Note
 * @property {string} hash
 * @property {string[]} calls The keys of the macro calls that it is made of.
 * @property {string[]} brought The hashes of the rules that it brings along.
 * @property {string} recipe Only the watcher reads it.
 * @property {string[]} classes Those of the list that it marks.
 * @property {string} css Its rules, if only the extracted sheet has them otherwise.
 */
/** @typedef {{rank: string, css: string}} Rules */
/**
 * A style as it now is. `added` has the rules among the `brought` ones that are new.
 * @typedef {{css: string, classes: string, brought: string[], added: Rules[]}} Patch
 */

const NOTE = /\/\*live ([\w%.,:()# -]*)\*\/$/;

/** @type {Map<string, Note>} */
export const notes = new Map();
/** @type {Map<string, Patch>} Only styles that differ from the build have one. */
export const patches = new Map();
/** @type {Set<Note>} What the watcher has yet to be asked about. */
export const unasked = new Set();
/** @type {Map<string, Note[]>} */
const byCall = new Map();

/** @type {(rank: string) => string} */
export const hashIn = (rank) => rank.slice(-12);

/** @type {(text: string, separator: string) => string[]} */
export const listIn = (text, separator) => text.split(separator).filter(Boolean);

/**
 * Takes in the note of a style, if it has one, and returns its CSS without that.
 * @type {(rank: string, text: string) => string}
 */
export const takeNote = (rank, text) => {
  const start = text.lastIndexOf("/*live ");
  const found = start < 0 ? null : NOTE.exec(text.slice(start));
  if (!found) return text;
  const hash = hashIn(rank);
  if (!notes.has(hash)) {
    const [calls, brought, recipe, classes, css] = found[1].split(" ").map(decodeURIComponent);
    const note = { hash, calls: listIn(calls, ","), brought: listIn(brought, ","), recipe, classes: listIn(classes, " "), css };
    notes.set(hash, note);
    if (recipe) unasked.add(note);
    for (const call of note.calls) byCall.get(call)?.push(note) ?? byCall.set(call, [note]);
  }
  return text.slice(0, start);
};

/**
 * Has the watcher asked again about the styles of these calls, or about all.
 * @param {string[]} [calls]
 */
export const doubt = (calls) => {
  for (const note of calls?.flatMap((call) => byCall.get(call) ?? []) ?? notes.values()) {
    if (note.recipe) unasked.add(note);
  }
};
