// Writes a folder of seeds for each target: `node seeds.mjs FOLDER PAGE MANIFEST`. The last two are the
// files that a live build of ./app prints, and that its extraction writes.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** A longer file is cut into pieces, since short inputs run more often. */
const PIECE = 1200;
/** How many seeds one source gives at most. */
const MOST = 600;

const [, , folder, page, manifest] = process.argv;
const root = join(import.meta.dirname, "..");
const corpora = process.env.ISTF_CORPORA;
const read = (/** @type {string} */ path) => readFileSync(path, "utf8");

const tracked = execFileSync("git", ["ls-files", "-z", "docs", "editors", "examples", "fuzz/app", "tests", "istf-*/tests/*"], { cwd: root });
const own = String(tracked).split("\0").map((path) => join(root, path));
const shared = corpora ? readdirSync(corpora, { recursive: true, encoding: "utf8" }).map((path) => join(corpora, path)) : [];

/** @type {(pattern: RegExp) => string[]} */
const files = (pattern) => [...own, ...shared].filter((path) => pattern.test(path)).map(read);

/** @type {(pattern: RegExp) => any[]} */
const cases = (pattern) => files(pattern).flatMap((text) => JSON.parse(text));

/** The first group of each match.
 * @type {(texts: string[], pattern: RegExp) => string[]} */
const matches = (texts, pattern) => texts.flatMap((text) => [...text.matchAll(pattern)].map((match) => match[1]));

/** Each text, cut before the lines that start an item or a rule.
 * @type {(texts: string[]) => string[]} */
const pieces = (texts) => texts.flatMap((text) => (text.length <= PIECE ? [text] : text.split(/(?<=\n[})\]];?\n)/)));

/** Writes an even choice of each list of `sources`, after a first line if one is given.
 * @type {(target: string, sources: string[][], line?: string) => void} */
function write(target, sources, line) {
  mkdirSync(join(folder, target), { recursive: true });
  for (const source of sources) {
    const texts = [...new Set(source)].filter((text) => text.length <= 4 * PIECE);
    const step = Math.ceil(texts.length / MOST);
    for (const text of texts.filter((_, index) => index % step === 0)) {
      const seed = line ? `${line}\n${text}` : text;
      writeFileSync(join(folder, target, createHash("sha1").update(seed).digest("hex")), seed);
    }
  }
}

const manual = files(/\.md$/);
const fenced = (/** @type {string} */ language) => matches(manual, new RegExp(`^\`\`\`${language}.*\n([^]*?)^\`\`\``, "gm"));
const rust = [...files(/\.rs$/), ...fenced("rust")];
const strings = [...matches(rust, /r#"([^]*?)"#/g), ...matches(rust, /"((?:[^"\\\n]|\\.)+)"/g)];
const having = (/** @type {RegExp} */ pattern) => strings.filter((text) => pattern.test(text));
const sheets = pieces([...files(/\.css$/), ...fenced("css")]);
const blocks = matches(rust, /(?:css|vars|keyframes)! \{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/g);
const values = cases(/serialization.*\.json$/).map(({ property, input }) => `${property}: ${input};`);
const items = pieces([...rust, ...having(/\b(css|tw)!/)]).filter((text) => /(css|tw|vars|keyframes|module)!/.test(text));
const calls = matches(rust, /tw!\("([^"]*)"/g);
const twind = cases(/twind.cases\.json$/).map(({ input }) => String(input));
const tailwind = cases(/tailwind.classes\.json$/);
const directives = [...sheets, ...strings].filter((text) => /@(theme|utility|custom-variant|variant|source|apply|import)/.test(text));
const markup = [...pieces(files(/\.html$/)), ...having(/<\w+[ >]/)];
const app = read(join(root, "fuzz/app/src/main.rs"));

write("css", [sheets, blocks, values, having(/:.*[;}]/)]);
write("fmt", [sheets, blocks]);
write("guard", [having(/^.{1,40}$/), values.map((text) => text.replace(": ", "|"))]);
write("html", [markup.map((text) => text.replace(/class="/g, "$&^ ").replace(/\{\w*\}/g, "^"))]);
write("json", [cases(/istf.examples\.json$/).map(({ istf }) => JSON.stringify(istf)), having(/^\s*\[\s*\[/), fenced("json")]);
write("rust", [items, [app]]);
write("utilities", [calls, twind, twind.map((text, index) => `${text}|${twind.at(index - 1)}`)]);
write("tailwind", [tailwind, directives.map((css, index) => `${calls[index % calls.length]}\n${css}`)]);

const frame = (/** @type {string} */ body) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
const range = { start: { line: 1, character: 11 }, end: { line: 1, character: 14 } };
const params = { textDocument: { uri: "file:///a%20b.rs" }, contentChanges: [{ range, text: "\ud83c" }] };
const messages = [{ method: "textDocument/didChange", params }, { id: 1, method: "shutdown" }, { id: "a", result: null }];
const typed = items.map((text, index) => {
  const cursor = text.indexOf("!") + ((index * 7) % 60);
  return `${text.slice(0, cursor)}^${index % 2 ? text.slice(cursor) : ""}`;
});
write("lsp", [typed, messages.map((message) => frame(JSON.stringify({ jsonrpc: "2.0", ...message })))]);

const recipes = matches([read(page)], /\/\*live \S* \S* (\S+) /g).map(decodeURIComponent);
const request = (/** @type {string} */ recipe) => {
  const styles = [{ hash: "a", recipe, brought: [], isListed: true }];
  const body = JSON.stringify({ styles, sheet: { version: "", listed: "0123456789ab" }, links: ["tokens.css"] });
  return `POST /styles HTTP/1.1\r\nHost: [::1]:80\r\nOrigin: http://a.localhost\r\nContent-Length: ${body.length}\r\n\r\n${body}`;
};
write("live", [recipes], "recipe");
write("live", [recipes.map(request)], "request");
write("live", [[app, ...items.slice(0, 30)]], "source");

const few = (/** @type {string[]} */ texts) => [texts.filter((_, index) => index % Math.ceil(texts.length / 60) === 0)];
write("package", [[read(manifest)]], "manifest");
write("package", [files(/istf\.toml$/), fenced("toml"), having(/^(tokens|fold|\[theme|\[plugins|\[variants)/)], "istf.toml");
write("package", few([...sheets, ...strings].filter((text) => /--[\w-]+:|@property/.test(text))), "tokens.css");
write("package", [directives.filter((text) => text.includes("@source")), ...few(directives)], "tailwind.css");
write("package", [having(/"(exports|style)"/), ['{ "exports": { ".": { "style": "./kit.css" }, "./*": ["./*"] } }']], "node_modules/kit/package.json");
write("package", few([...sheets, ...strings].filter((text) => /composes|@value|asset\(/.test(text))), "card.css");
const encodings = matches([read(join(root, "istf-compiler/src/read/encoding/generated/labels.txt"))], /^(\S+)/gm);
write("package", [encodings.map((name) => `@charset "${name}";\na { --a: "é日本"; }`)], "tokens.css");
write("package", [["\0abc", " abcdefghijklmnopqrstuvwxyz"]], "cache");
write("package", [files(/\.svg$/)], "logo.svg");
write("package", [files(/\.gitignore$/), ["pages/*\n!pages/a/\n**/[a-c]?.html\n\\#a\\ \n"]], ".gitignore");
write("package", few(markup), "a.html");
write("package", few(items.filter((text) => text.includes("class"))), "a.rs");
write("package", [[JSON.stringify(tailwind.slice(0, 3))]], "a.json");
write("package", [["# A title {.flex .p-4}\n"]], "a.md");
write("package", [['p.flex.p-4(class="w-[3px]") text\n']], "a.pug");
