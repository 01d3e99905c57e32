// Prints twind's milliseconds for a first pass over the cases and for a warm one, and the length of its CSS.
import { readFileSync } from "node:fs";
import { create } from "twind";

/** @type {string[]} */
const inputs = JSON.parse(readFileSync(process.argv[2], "utf8")).map((/** @type {{input: string}} */ one) => one.input);
const settings = JSON.parse(process.argv[3]);

function pass() {
  /** @type {string[]} */
  const rules = [];
  const start = performance.now();
  const { tw } = create({ ...settings, sheet: { insert: (rule, index) => void rules.splice(index, 0, rule) } });
  for (const input of inputs) tw(input);
  return { time: performance.now() - start, length: rules.join("").length };
}

const passes = Array.from({ length: 40 }, pass);
const warm = passes.slice(-11).map(({ time }) => time).sort((left, right) => left - right);
console.log(`${passes[0].time} ${warm[5]} ${passes[0].length}`);
