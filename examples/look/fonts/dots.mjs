// Writes dots.ttf, which has the four letters of "istf": node dots.mjs
import { writeFileSync } from "node:fs";
import { trueType } from "../../../tests/browser/media.mjs";

// Eight steps make an em.
const STEP = 125;
const DOT = 110;
const LETTERS = {
  f: ["..##", ".#..", "####", ".#..", ".#..", ".#..", ".#.."],
  i: [".#.", "...", "##.", ".#.", ".#.", ".#.", "###"],
  s: ["....", "....", ".###", "#...", ".##.", "...#", "###."],
  t: [".#..", ".#..", "####", ".#..", ".#..", ".#..", "..##"],
};

const square = (x, y) => [[x, y], [x, y + DOT], [x + DOT, y + DOT], [x + DOT, y]];
const dots = (row, height) => [...row].flatMap((mark, column) => (mark === "#" ? [square(column * STEP, height * STEP)] : []));
const glyphs = Object.entries(LETTERS).map(([letter, rows]) => ({
  letter,
  advance: (rows[0].length + 1) * STEP,
  contours: rows.toReversed().flatMap(dots),
}));
writeFileSync(new URL("dots.ttf", import.meta.url), trueType("Dots", glyphs));
