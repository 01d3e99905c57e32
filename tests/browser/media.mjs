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

/** A TrueType font whose one letter, `X`, is a triangle in a space of this many `ems`. @param {number} ems */
export function font(ems) {
  const em = 1000;
  const advance = ems * em;
  const letter = "X".charCodeAt(0);
  const box = shorts(0, 0, em, em);
  const points = Buffer.concat([Buffer.from([1, 1, 1]), shorts(0, 0, em), shorts(0, em, -em), Buffer.alloc(3)]);
  const glyph = Buffer.concat([shorts(1), box, shorts(2, 0), points]);
  const name = Buffer.from("Wide", "utf16le").swap16();
  const tables = Object.entries({
    "OS/2": Buffer.concat([shorts(0, advance, 400, 5), Buffer.alloc(54), shorts(0x40, letter, letter, em, 0, 0, em, 0)]),
    cmap: shorts(0, 1, 3, 1, 0, 12, 4, 32, 0, 4, 4, 1, 0, letter, 0xffff, 0, letter, 0xffff, 1 - letter, 1, 0, 0),
    glyf: glyph,
    head: Buffer.concat([longs(0x10000, 0x10000, 0, 0x5f0f3cf5), shorts(3, em), Buffer.alloc(16), box, shorts(0, 8, 2, 0, 0)]),
    hhea: shorts(1, 0, em, 0, 0, advance, 0, 0, em, 1, 0, 0, 0, 0, 0, 0, 0, 2),
    hmtx: shorts(em, 0, advance, 0),
    loca: shorts(0, 0, glyph.length / 2),
    maxp: shorts(1, 0, 2, 3, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0),
    name: Buffer.concat([shorts(0, 1, 18, 3, 1, 0x409, 1, name.length, 0), name]),
    post: Buffer.concat([shorts(3), Buffer.alloc(30)]),
  });
  const directory = [shorts(1, 0, tables.length, 128, 3, 16 * tables.length - 128)];
  const contents = [];
  let offset = 12 + 16 * tables.length;
  for (const [tag, table] of tables) {
    const padded = Buffer.concat([table, Buffer.alloc(-table.length & 3)]);
    // Browsers check no checksum.
    directory.push(Buffer.from(tag), longs(0, offset, table.length));
    contents.push(padded);
    offset += padded.length;
  }
  return Buffer.concat([...directory, ...contents]);
}
