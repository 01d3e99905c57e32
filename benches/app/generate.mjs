// Writes the app for one library: a Yew package for Trunk, with a file for each component.
import { readFileSync } from "node:fs";
import { TOKENS, TONES, components } from "./design.mjs";

const manifest = (name, library) => `[package]
name = "app-${name}"
edition = "2024"

[dependencies]
${library.dependency}
yew = { version = "0.23", features = ["csr"] }

[profile.small]
inherits = "release"
opt-level = "z"
lto = true
codegen-units = 1
panic = "abort"

[workspace]
`;

const page = (library) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<link data-trunk rel="rust" data-cargo-profile-release="small" data-wasm-opt="z" data-wasm-opt-params="--enable-bulk-memory --enable-nontrapping-float-to-int">
<link data-trunk rel="css" href="tokens.css">
${library.head ?? ""}
</head>
<body></body>
</html>
`;

const hasProps = (parts) => parts.some((part) => part.hasTone || part.hasPercent);

function component(parts, index, library, imports) {
  const styled = parts.map((part) => ({ ...part, ...library.part(part) }));
  const [root, ...inner] = styled;
  const element = ({ name, tag, attributes }) => `            <${tag} ${attributes}>{ "${name} ${index}" }</${tag}>`;
  return `use yew::prelude::*;
${imports}

#[component]
pub fn Part${index}(${hasProps(parts) ? "props: &crate::Props" : ""}) -> Html {
${styled.filter((part) => part.statement).map((part) => `    ${part.statement}\n`).join("")}    html! {
        <${root.tag} ${root.attributes}>
${inner.map(element).join("\n")}
        </${root.tag}>
    }
}
`;
}

/** A component with properties is shown once in each tone, and each time with another percentage. */
function main() {
  const use = (parts, index) => {
    const tag = `part${index}::Part${index}`;
    const inTone = (tone, at) => `<${tag} tone={Tone::${tone}} percent={${(index + 31 * at) % 100}} />`;
    return `        || html! { ${hasProps(parts) ? `<>${Object.keys(TONES).map(inTone).join("")}</>` : `<${tag} />`} },`;
  };
  return `mod mixins;
${components.map((_, index) => `mod part${index};`).join("\n")}

use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Tone { ${Object.keys(TONES).join(", ")} }

#[derive(PartialEq, Properties)]
pub struct Props {
    tone: Tone,
    percent: u32,
}

#[component]
fn App() -> Html {
    static ALL: [fn() -> Html; ${components.length}] = [
${components.map(use).join("\n")}
    ];
    html! { <main>{ for ALL.iter().map(|part| part()) }</main> }
}

fn main() {
    yew::Renderer::<App>::new().render();
}
`;
}

/** The text at each path. */
export function generate(name, library) {
  const files = {
    "Cargo.toml": manifest(name, library),
    // It has the version of wasm-bindgen that is installed.
    "Cargo.lock": readFileSync(new URL("../../examples/Cargo.lock", import.meta.url), "utf8"),
    "index.html": page(library),
    "tokens.css": TOKENS,
    "src/main.rs": main(),
    ...library.files,
  };
  for (const [index, parts] of components.entries()) {
    const own = library.component(parts, `part${index}`);
    Object.assign(files, own.files, { [`src/part${index}.rs`]: component(parts, index, library, own.imports) });
  }
  return files;
}
