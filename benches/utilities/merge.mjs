// Prints tailwind-merge's nanoseconds for a new pair and for a repeated one, on the pairs of merge.rs.
import { readFileSync } from "node:fs";
import { twMerge } from "tailwind-merge";

/** @type {string[]} */
const texts = JSON.parse(readFileSync(process.argv[2], "utf8"));
const [rounds, steps, repeated] = process.argv.slice(3).map(Number);
const count = texts.length;

/** @param {(round: number, step: number) => number[]} pair */
function time(pair) {
  const times = Array.from({ length: rounds }, (_, round) => {
    const start = performance.now();
    for (let step = 0; step < steps; step++) {
      const [earlier, later] = pair(round, step);
      twMerge(texts[earlier], texts[later]);
    }
    return ((performance.now() - start) * 1e6) / steps;
  });
  return Math.round(times.sort((left, right) => left - right)[rounds >> 1]);
}

console.log(time((round, step) => [step % count, (step + Math.floor(step / count) + 10 * round) % count]));
console.log(time((_, step) => [(step % repeated) * 13, (step % repeated) * 7]));
