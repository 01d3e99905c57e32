// How the users of each library write the design.
//
// Each has its `dependency`, the `head` of its page, its other `files`, and for one component what it
// `imports` and its own `files`. `part` gives the statement that styles an element, and its attributes.
import { MIXINS, TONES } from "./design.mjs";

const indented = (lines, levels) => lines.map((line) => `${"    ".repeat(levels)}${line}\n`).join("");
const byTone = (value) => `match props.tone { ${Object.keys(TONES).map((tone) => `crate::Tone::${tone} => ${value(tone)}`).join(", ")} }`;
const toneColour = byTone((tone) => `"${TONES[tone]}"`);
const eachMixin = (write) => Object.entries(MIXINS).map(([name, lines]) => write(name, lines)).join("\n");

const unstyled = {
  dependency: "",
  files: { "src/mixins.rs": "" },
  component: () => ({ imports: "" }),
  part: ({ hasTone, hasPercent }) => ({ statement: hasTone || hasPercent ? "let _ = props;" : "", attributes: "" }),
};

const istf = (checkout) => ({
  dependency: `istf = { path = ${JSON.stringify(checkout)}, features = ["yew"] }`,
  files: {
    "istf.toml": 'tokens = ["tokens.css"]\n',
    "src/mixins.rs": eachMixin((name, lines) => `pub static ${name.toUpperCase()}: istf::Style = istf::css! {\n${indented(lines, 1)}};\n`),
  },
  component: (parts) => ({ imports: `use crate::mixins;\nuse istf::${parts.some((part) => part.hasPercent) ? "{css, css_vars}" : "css"};` }),
  part({ name, mixins, lines, hasTone, hasPercent }) {
    const all = [...mixins.map((mixin) => `\${mixins::${mixin.toUpperCase()}};`), ...lines];
    if (hasTone) all.push(`background-color: \${${toneColour}};`);
    if (hasPercent) all.push("width: ${props.percent}%;");
    return {
      statement: `let ${name} = ${hasPercent ? "css_vars" : "css"}! {\n${indented(all, 2)}    };`,
      attributes: hasPercent ? `class={${name}.class()} style={${name}.style()}` : `class={${name}}`,
    };
  },
});

/** `files` are those of the manual's set-up for extraction. */
const extracted = (checkout, files) => ({
  ...istf(checkout),
  head: files.get("index.html").match(/<link.*>/g).join("\n"),
  files: {
    ...istf(checkout).files,
    "istf.toml": 'fold = true\ntokens = ["tokens.css"]\n',
    "Trunk.toml": files.get("Trunk.toml"),
    ".cargo/config.toml": files.get(".cargo/config.toml"),
  },
});

// It has no partials, so a mixin is one more class. Its parser for run time is left out.
const stylist = {
  dependency: 'stylist = { version = "0.15", default-features = false, features = ["macros", "yew_use_style"] }',
  files: {
    "src/mixins.rs": eachMixin((name, lines) => `pub fn ${name}() -> stylist::StyleSource {\n    stylist::css!(r#"\n${indented(lines, 2)}    "#)\n}\n`),
  },
  component: () => ({ imports: "use crate::mixins;\nuse stylist::css;" }),
  part({ name, mixins, lines, hasTone, hasPercent }) {
    const [line, value] = hasTone ? ["background-color: ${value};", toneColour] : ["width: ${value}%;", "props.percent"];
    const hasValue = hasTone || hasPercent;
    const classes = [...mixins.map((mixin) => `mixins::${mixin}()`), name];
    return {
      statement: `let ${name} = css!(r#"\n${indented(hasValue ? [...lines, line] : lines, 2)}    "#${hasValue ? `, value = ${value}` : ""});`,
      attributes: `class={${mixins.length ? `classes!(${classes.join(", ")})` : name}}`,
    };
  },
};

const rule = (name, lines) => `.${name} {\n${indented(lines, 1)}}\n`;

// A mixin and a variant are each one more class, and a value is an inline style.
const stylance = {
  dependency: 'stylance = "0.8"',
  head: '<link data-trunk rel="css" href="bundle.css">',
  files: {
    "src/mixins.rs": 'stylance::import_style!(pub shared, "mixins.module.css");\n',
    "src/mixins.module.css": eachMixin(rule),
  },
  component(parts, file) {
    const tones = Object.entries(TONES).map(([tone, colour]) => rule(tone.toLowerCase(), [`background-color: ${colour};`]));
    const rules = [...parts.map(({ name, lines }) => rule(name, lines)), ...(parts.some((part) => part.hasTone) ? tones : [])];
    return {
      imports: `use crate::mixins::shared;\n\nstylance::import_style!(style, "${file}.module.css");`,
      files: { [`src/${file}.module.css`]: rules.join("\n") },
    };
  },
  part({ name, mixins, hasTone, hasPercent }) {
    const classes = [...mixins.map((mixin) => `shared::${mixin}`), `style::${name}`, ...(hasTone ? ["tone"] : [])];
    const inline = hasPercent ? ' style={format!("width:{}%", props.percent)}' : "";
    return {
      statement: hasTone ? `let tone = ${byTone((tone) => `style::${tone.toLowerCase()}`)};` : "",
      attributes: `class={${classes.length > 1 ? `classes!(${classes.join(", ")})` : classes[0]}}${inline}`,
    };
  },
};

export const libraries = (checkout, files) => ({ unstyled, inserted: istf(checkout), extracted: extracted(checkout, files), stylist, stylance });
