// Makes a tiny image and a tiny font, each of which shows by a width that it has loaded.
import { deflateSync } from "node:zlib";

/** Big-endian numbers of `size` bytes each. @param {number} size @param {number[]} values */
function numbers(size, values) {
  const bytes = Buffer.alloc(size * values.length);
  values.forEach((value, index) => bytes.writeUIntBE(value < 0 ? value + 256 ** size : value, index * size, size));
  return bytes;
}

const shorts = (...values) => numbers(2, values);
const longs = (...values) => numbers(4, values);
const padded = (bytes) => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);

/** @param {Buffer} bytes */
function crc(bytes) {
  let state = ~0;
  for (const byte of bytes) {
    state ^= byte;
    for (let bit = 0; bit < 8; bit++) state = (state >>> 1) ^ (state & 1 ? 0xedb88320 : 0);
  }
  return ~state >>> 0;
}

/** A black PNG of one row. @param {number} width */
export function png(width) {
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([longs(data.length), body, longs(crc(body))]);
  };
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", Buffer.concat([longs(width, 1), Buffer.from([8, 0, 0, 0, 0])])),
    chunk("IDAT", deflateSync(Buffer.alloc(1 + width))),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

const EM = 1000;
const BOX = shorts(0, 0, EM, EM);

/** A TrueType font whose one letter, `X`, is a triangle in a space of this many `ems`. @param {number} ems */
export function font(ems) {
  return trueType("Wide", [{ letter: "X", advance: ems * EM, contours: [[[0, 0], [0, EM], [EM, 0]]] }]);
}

/** A glyph of straight lines. @param {number[][][]} contours */
function outline(contours) {
  const points = contours.flat();
  const ends = contours.map((_, index) => contours.slice(0, index + 1).flat().length - 1);
  const steps = (axis) => shorts(...points.map((point, index) => point[axis] - (points[index - 1]?.[axis] ?? 0)));
  return padded(Buffer.concat([shorts(contours.length), BOX, shorts(...ends, 0), Buffer.alloc(points.length, 1), steps(0), steps(1)]));
}

/** The table that leads from each of the ascending `codes` to its glyph. @param {number[]} codes */
function characterMap(codes) {
  const segments = [...codes, 0xffff];
  const power = Math.floor(Math.log2(segments.length));
  const search = [2 * segments.length, 2 << power, power, 2 * segments.length - (2 << power)];
  const deltas = [...codes.map((code, index) => index + 1 - code), 1];
  const header = [0, 1, 3, 1, 0, 12, 4, 16 + 8 * segments.length, 0];
  return shorts(...header, ...search, ...segments, 0, ...segments, ...deltas, ...segments.map(() => 0));
}

/**
 * A TrueType font of 1,000 units to the em. The glyphs are in the order of their letters.
 * @param {string} family @param {{letter: string, advance: number, contours: number[][][]}[]} glyphs
 */
export function trueType(family, glyphs) {
  const codes = glyphs.map(({ letter }) => letter.charCodeAt(0));
  const outlines = glyphs.map(({ contours }) => outline(contours));
  const ends = outlines.map((_, index) => Buffer.concat(outlines.slice(0, index + 1)).length / 2);
  const widest = Math.max(...glyphs.map(({ advance }) => advance));
  const mostPoints = Math.max(...glyphs.map(({ contours }) => contours.flat().length));
  const mostContours = Math.max(...glyphs.map(({ contours }) => contours.length));
  const count = glyphs.length + 1;
  const name = Buffer.from(family, "utf16le").swap16();
  const tables = Object.entries({
    "OS/2": Buffer.concat([shorts(0, widest, 400, 5), Buffer.alloc(54), shorts(0x40, codes[0], codes.at(-1), EM, 0, 0, EM, 0)]),
    cmap: characterMap(codes),
    glyf: Buffer.concat(outlines),
    head: Buffer.concat([longs(0x10000, 0x10000, 0, 0x5f0f3cf5), shorts(3, EM), Buffer.alloc(16), BOX, shorts(0, 8, 2, 0, 0)]),
    hhea: shorts(1, 0, EM, 0, 0, widest, 0, 0, EM, 1, 0, 0, 0, 0, 0, 0, 0, count),
    hmtx: shorts(EM, 0, ...glyphs.flatMap(({ advance }) => [advance, 0])),
    loca: shorts(0, 0, ...ends),
    maxp: shorts(1, 0, count, mostPoints, mostContours, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0),
    name: Buffer.concat([shorts(0, 1, 18, 3, 1, 0x409, 1, name.length, 0), name]),
    post: Buffer.concat([shorts(3), Buffer.alloc(30)]),
  });
  const directory = [shorts(1, 0, tables.length, 128, 3, 16 * tables.length - 128)];
  const contents = [];
  let offset = 12 + 16 * tables.length;
  for (const [tag, table] of tables) {
    // Browsers check no checksum.
    directory.push(Buffer.from(tag), longs(0, offset, table.length));
    contents.push(padded(table));
    offset += contents.at(-1).length;
  }
  return Buffer.concat([...directory, ...contents]);
}
