// Learns in which order a utility tries types on a value in brackets.
import { bracketed, design, probe } from "./probe.mjs";

export const TYPES = ["color", "length", "percentage", "number", "image", "url", "position", "bg-size", "line-width",
  "family-name", "generic-name", "absolute-size", "relative-size", "angle", "vector", "ratio", "integer"];

/** Values of each type, of none, and of several at once. */
const SAMPLES = ["red", "#123", "rgb(0 0 0)", "rgb(calc(1) 0 0)", "1px", "-1px", "--spacing(1)", "calc(1px)", "5%", "1.5%", "-5%",
  "0", "2", "1.5", ".5", "-1", "1/2", "url(a)", "url(calc(1))", "url(a),b", "url(a),url(b)", "linear-gradient(red)",
  "linear-gradient(calc(1deg),red)", "center", "top 1px", "1px 2px", "5% 5%", "1px 2px 3px", "1px,2px", "auto", "auto 1px", "cover",
  "a,cover", "red,cover", "#123,cover", "rgb(0 0 0),cover", "thin", "thin 2", "medium", "serif", "a", "a b", "a,b", "1a", "large", "larger", "1deg",
  "-1deg", "1 2 3", "var(--a)", "a calc(1px)", "1a calc(1px)", "a b calc(1px)", "calc(1px) a", "1px var(--a)", "top var(--a)",
  "auto calc(1px)", "calc(1px),cover", "serif,calc(1px)", "thin calc(1px)", "url(a),calc(1px)"];

const typed = await design(TYPES.map((type) => `@utility ${type}-is-* { a: --value([${type}]) }`).join(""));

/** @type {(type: string, sample: string) => boolean} */
const isOf = (type, sample) =>
  Boolean(typed.utilities.get(`${type}-is`)[0].compileFn({ value: bracketed(sample), modifier: null }));

const members = new Map(TYPES.map((type) => [type, SAMPLES.filter((sample) => isOf(type, sample))]));

/**
 * The shortest list found whose first fitting type explains what `root` does with each sample.
 * @param {string} root
 */
export function inferredTypes(root) {
  /** @type {(sample: string, type: string) => boolean} */
  const explains = (sample, type) =>
    probe(root, { value: bracketed(sample) }).css === probe(root, { value: bracketed(sample, type) }).css;
  const order = [];
  let left = SAMPLES;
  for (;;) {
    const open = left.filter((sample) => !explains(sample, "other"));
    if (open.length === 0) return order;
    const samplesOf = (/** @type {string} */ type) => left.filter((sample) => members.get(type)?.includes(sample));
    const wanted = TYPES.filter((type) => samplesOf(type).some((sample) => open.includes(sample) && explains(sample, type)));
    const obstacles = wanted.flatMap((type) => samplesOf(type).filter((sample) => !explains(sample, type)));
    const worth = (/** @type {string} */ type) =>
      samplesOf(type).reduce((sum, sample) => sum + (open.includes(sample) ? 100 : Number(obstacles.includes(sample))), 0);
    const sound = TYPES.filter((type) => samplesOf(type).every((sample) => explains(sample, type)));
    const [best] = sound.filter(worth).sort((left, right) => worth(right) - worth(left));
    if (!best) throw new Error(`no order of types explains ${root} with ${open}`);
    order.push(best);
    left = left.filter((sample) => !members.get(best)?.includes(sample));
  }
}
