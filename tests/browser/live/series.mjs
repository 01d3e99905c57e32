// A file of styles, and a seeded series of edits to it.

const PROPERTIES = ["padding-top", "margin-left", "text-indent", "border-radius"];
const UTILITIES = ["p-1", "p-4", "px-2", "m-2", "mt-3", "flex", "hidden", "text-brand", "font-bold", "sm:p-6", "rounded"];
/** The lists, and the statics that no element has together with another. */
const LISTS = 4;
const LONE = 4;

export class Series {
  #state;
  #copies = 0;
  #blank = 0;

  constructor(seed) {
    this.#state = seed;
    const block = (name, references) => ({ name, references, body: this.#body(references) });
    /** Each two of these meet on an element, so their order shows. */
    this.ranked = ["A", "B", "C"].map((name) => block(name, []));
    this.lone = Array.from({ length: LONE }, (_, index) => block(`L${index}`, []));
    this.dynamic = [0, 1, 2].map((index) => block(`d${index}`, ["$x", "${x + 1}", "$y", "A", "B", "turn"]));
    this.others = { global: this.#declarations([]), frame: this.#declarations([]), vars: this.#variables() };
    this.lists = Array.from({ length: LISTS }, () => this.#list());
  }

  #below(bound) {
    this.#state = (Math.imul(this.#state, 1103515245) + 12345) >>> 0;
    return (this.#state >>> 16) % bound;
  }

  #pick(items) {
    return items[this.#below(items.length)];
  }

  #some(most, make) {
    return Array.from({ length: 1 + this.#below(most) }, make).join(" ");
  }

  #declarations(references) {
    const values = references.filter((own) => own.startsWith("$"));
    const number = () => (values.length && this.#below(2) ? `\${${this.#pick(values).replace(/^\$\{?|\}$/g, "")}}` : 1 + this.#below(900));
    return this.#some(3, () => `${this.#pick(PROPERTIES)}: ${number()}px;`);
  }

  #body(references) {
    const declarations = () => this.#declarations(references);
    const parts = [
      declarations,
      declarations,
      () => `&::after { content: "${this.#below(9)}"; ${declarations()} }`,
      () => `@media (width > ${this.#pick([0, 9000])}px) { ${declarations()} }`,
      () => `@apply ${this.#pick(UTILITIES)};`,
    ];
    if (references.length) {
      parts.push(() => `\${${this.#pick(["A", "B"])}};`, () => `\${A} ~ & { ${declarations()} }`, () => "animation: $TURN 9000s steps(1);");
    }
    return `${declarations()}${"\n".repeat(this.#below(3))} ${this.#some(3, () => this.#pick(parts)())}`;
  }

  #variables() {
    return this.#some(2, () => `${this.#pick(PROPERTIES)}: ${this.#pick(["${x}px", "${y}px", "3px"])};`);
  }

  #list() {
    return this.#some(4, () => this.#pick(UTILITIES));
  }

  /** Changes the file. `needsRustc` says whether the edit may. */
  edit() {
    const rewrite = (blocks) => {
      const block = this.#pick(blocks);
      block.body = this.#body(block.references);
    };
    const edits = [
      ["ranked", false, () => rewrite(this.ranked)],
      ["ranked", false, () => rewrite(this.ranked)],
      ["lone", false, () => rewrite(this.lone)],
      ["equal", false, () => (this.lone[0].body = this.lone[1 + this.#below(LONE - 1)].body)],
      ["references", true, () => rewrite(this.dynamic)],
      ["number", false, () => this.dynamic.forEach((own) => (own.body = own.body.replace(/ \d+px/, ` ${this.#below(90)}px`)))],
      ["global", false, () => (this.others.global = this.#declarations([]))],
      ["keyframes", false, () => (this.others.frame = this.#declarations([]))],
      ["variables", true, () => (this.others.vars = this.#variables())],
      ["list", false, () => (this.lists[this.#below(LISTS)] = this.#list())],
      ["list", false, () => (this.lists[this.#below(LISTS)] = this.#list())],
      ["lines", false, () => this.#blank++],
      ["move", true, () => this.ranked.push(this.ranked.shift())],
      ["copy", true, () => this.lone.unshift({ ...this.#pick(this.lone), name: `COPY${this.#copies++}` })],
    ];
    const before = this.source();
    for (;;) {
      const [name, needsRustc, make] = this.#pick(edits);
      make();
      if (this.source() !== before) return { name, needsRustc };
    }
  }

  source() {
    const { global, frame, vars } = this.others;
    const [first, second, third, fourth] = this.lists.map((list) => `"${list}"`);
    const statics = [...this.ranked, ...this.lone];
    const boxes = [
      ...statics.map(({ name }) => `${name}.clone()`).sort(),
      ...this.dynamic.flatMap(({ name }) => [`${name}(x, 7)`, `${name}(9, x)`, `tw!(C, ${name}(x, 8))`]),
      ...["tw!(A, B)", "tw!(B, C)", "tw!(C, A)", "one()", "two(x)", "merge!(one(), two(x))", "merge!(B, A)", "css! { ${one()}; }"],
    ];
    return `${"\n".repeat(this.#blank)}#![allow(unused)]
use istf::{Keyframes, Style, StyleVars, css, css_vars, global_css, keyframes, merge, tw};
pub static MOUNTED: Style = global_css! { #![extract] main > div { ${global} } };
static TURN: Keyframes = keyframes! { from, to { ${frame} } };
${statics.map(({ name, body }) => `static ${name}: Style = css! { ${body} };`).join("\n")}
${this.dynamic.map(({ name, body }) => `fn ${name}(x: u32, y: u32) -> Style { css! { ${body} } }`).join("\n")}
fn one() -> Style { tw!(${first}) }
fn two(x: u32) -> Style { tw!(${second}, ${third} => x > 0, ${fourth} => x == 0) }
pub fn inject() {}
pub fn gauge(x: u32) -> StyleVars { let y = x + 5; css_vars! { ${vars} } }
pub fn boxes(x: u32) -> Vec<(&'static str, Style)> {
    vec![${boxes.map((style, index) => `("box-${index}", ${style})`).join(",\n")}]
}
`;
  }
}
