// Types into blocks all over a file, and prints the median milliseconds from a keystroke to each answer.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { getCSSLanguageService } from "vscode-css-languageservice";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Server } from "./server.mjs";

const [istf, work] = process.argv.slice(2);
const ROUNDS = 2;
const EDITS = 10_000;

const rust = readFileSync(`${work}/css/src/main.rs`, "utf8");
// Each block is a rule, on the same lines.
const css = rust.split("fn main")[0].replace(/^fn (\w+).*\n.*css! \{/gm, "\n.$1 {").replace(/^\}$/gm, "");
const tailwind = Array.from(
  { length: 1000 },
  (_, n) => `fn a${n}() -> Style { tw!("flex p-${n} hover:bg-red-500") }\nfn b${n}() { view! { <p class="grid m-${n} text-sm"/> } }\n`,
).join("");

/** The place just before `start`, in each line of `text` that has it. */
function places(text, start) {
  const all = text.split("\n").map((written, line) => ({ line, character: written.indexOf(start) }));
  return all.filter((place) => place.character >= 0);
}

const moved = ({ line, character }, by) => ({ line, character: character + by });

async function timed(times, name, work) {
  const start = performance.now();
  const result = await work();
  (times[name] ??= []).push(performance.now() - start);
  return result;
}

/** The same interface as `Server`, for a library that runs in this process. */
class Peer {
  #service = getCSSLanguageService();
  #document;
  #sheet;

  async open(text) {
    this.#document = TextDocument.create("file:///a.css", "css", 0, text);
    this.#validate();
  }

  edit(start, length, text, validates = true) {
    TextDocument.update(this.#document, [{ range: { start, end: moved(start, length) }, text }], 0);
    this.#sheet = undefined;
    return validates && this.#validate();
  }

  ask(request, position) {
    if (request === "completion") return this.#service.doComplete(this.#document, position, this.#parse());
    if (request === "documentColor") return this.#service.findDocumentColors(this.#document, this.#parse());
  }

  close() {}

  #parse = () => (this.#sheet ??= this.#service.parseStylesheet(this.#document));
  #validate = () => this.#service.doValidation(this.#document, this.#parse());
}

/** Types `typed` at some of the `spots`, once to time completion and once diagnostics, and takes it back. */
async function type(server, text, spots, typed, offered) {
  const times = {};
  await timed(times, "opening", () => server.open(text));
  for (let round = 0; round < ROUNDS; round++) {
    const spot = spots[(round * 199) % spots.length];
    for (const [index, letter] of [...typed].entries()) {
      let published;
      const list = await timed(times, "completion", () => {
        published = server.edit(moved(spot, index), 0, letter, false);
        return server.ask("completion", moved(spot, index + 1));
      });
      if (index === 2) assert.ok(list.items.some((item) => item.label === offered));
      await published;
    }
    await server.edit(spot, typed.length, "");
    for (const [index, letter] of [...typed].entries()) {
      await timed(times, "diagnostics", () => server.edit(moved(spot, index), 0, letter));
    }
    await timed(times, "colours", () => server.ask("documentColor"));
    if (server instanceof Server) await timed(times, "highlighting", () => server.ask("semanticTokens/full"));
    await server.edit(spot, typed.length, "");
  }
  await server.close();
  const median = (all) => Number(all.sort((one, other) => one - other)[all.length >> 1].toFixed(1));
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]));
}

/** The megabytes after each fifth of the edits, no two of which give the same text. */
async function memory(server, text, spots, written) {
  await server.open(text);
  const lengths = new Map();
  const sizes = {};
  for (let edit = 1; edit <= EDITS; edit++) {
    const spot = spots[edit % spots.length];
    const piece = written(edit);
    await Promise.all([server.edit(spot, lengths.get(spot) ?? 0, piece), server.ask("completion", moved(spot, 3))]);
    lengths.set(spot, piece.length);
    if (edit % (EDITS / 5) === 0) sizes[edit] = Number(server.megabytes().toFixed(1));
  }
  await server.close();
  return sizes;
}

const inCss = () => new Server(istf, `file://${work}/css/src/main.rs`);
const inTailwind = () => new Server(istf, `file://${work}/tailwind/lib.rs`);
console.table({
  istf: await type(inCss(), rust, places(rust, "z-index"), "cursor: pointer; ", "cursor"),
  "vscode-css-languageservice": await type(new Peer(), css, places(css, "z-index"), "cursor: pointer; ", "cursor"),
  "istf, tw!": await type(inTailwind(), tailwind, places(tailwind, "flex"), "items-center ", "items-center"),
  "istf, class": await type(inTailwind(), tailwind, places(tailwind, "grid"), "items-center ", "items-center"),
});
// The first hundred blocks, since each edit also costs a scan of the file.
const few = (text, lines) => text.split("\n").slice(0, 100 * lines).join("\n");
const [fewBlocks, fewCalls] = [few(rust, 14), few(tailwind, 2)];
console.table({
  "MB, css!": await memory(inCss(), fewBlocks, places(fewBlocks, "z-index"), (n) => `top: \${a${n}}px; `),
  "MB, tw!": await memory(inTailwind(), fewCalls, places(fewCalls, "flex"), (n) => `w-[${n}px] `),
});
