//! Compiles CSS for the browser tests: a JSON array of requests in, one of results out.

#[path = "engine/driver.rs"]
mod engine;
#[path = "../on_the_fly/mod.rs"]
mod on_the_fly;

use istf::__private::utilities::CallSite;
use istf::__private::{Block, Mode, tailwind_engine, tw_engine};
use istf_compiler::Kind;
use istf_compiler::compile::manifest::Manifest;
use istf_tw::{Engine, Rule, Twind};
use serde_json::{Value, json};
use std::path::Path;

/// What each of the `texts` compiles to under the `istf.toml`, and all that is known there.
fn utilities(toml: &str, texts: &[Value]) -> Value {
    let config = istf_compiler::loader::parse(toml, ".".as_ref()).expect("the settings are valid");
    let engine = Twind::new(&config.utilities);
    let compile = |text: &Value| {
        let compiled = engine.compile(text.as_str()?);
        let classes: Vec<&str> = compiled.classes.iter().map(|class| &*class.name).collect();
        let mut rules: Vec<&Rule> =
            compiled.classes.iter().flat_map(|class| &class.rules).collect();
        rules.sort_by_key(|rule| (&rule.order, &rule.css));
        rules.dedup();
        let rules: Vec<&str> = rules.iter().map(|rule| &*rule.css).collect();
        compiled.faults.is_empty().then(|| json!({ "class": classes.join(" "), "rules": rules }))
    };
    json!({
        "results": texts.iter().map(compile).collect::<Vec<_>>(),
        "utilities": engine.utilities(),
        "variants": engine.variants(),
        "preflight": engine.preflight().ok(),
    })
}

/// The head of a server's page with these `texts`, compiled at run time under the settings in `folder`.
/// With a `sheet` there, the page links that.
fn head(folder: &Path, texts: &[Value], sheet: Option<&str>) -> Option<String> {
    let config = istf_compiler::loader::load(&folder.join("istf.toml")).ok()?;
    let mut page = istf::ssr::Page::new();
    let mut names = String::new();
    if let Some(sheet) = sheet {
        let read = |name: &str| std::fs::read_to_string(folder.join(name)).ok();
        page = page.with_extracted("/app.css", read(sheet)?.leak());
        names = Manifest::parse(&read(&format!("{sheet}.manifest"))?)?.utilities;
    }
    let block = Block { mode: Mode::Silent, ..Block::unwritten(Kind::Classes) };
    let engine = tailwind_engine(format!("{names}\n{}", config.tailwind?.encoded()).leak());
    let site = &*Box::leak(Box::new(CallSite { block, engine }));
    let styles: Vec<_> =
        texts.iter().filter_map(|text| Some(engine?.0(site, text.as_str()?))).collect();
    let element =
        |style: &istf::Style| format!("<p class=\"{}\">", style.class().replace('&', "&amp;"));
    Some(page.style_tag(&styles.iter().map(element).collect::<String>()))
}

/// The classes that `merge!` gives for each pair of texts under the settings in `folder`, and the
/// head of a page that has those and the texts' own.
fn merged(folder: &Path, pairs: &[Value]) -> Option<Value> {
    let config = istf_compiler::loader::load(&folder.join("istf.toml")).ok()?;
    let engine = match config.tailwind {
        Some(file) => tailwind_engine(format!("\n{}", file.encoded()).leak()),
        None => tw_engine(config.utilities.encode().leak()),
    };
    istf::setup(istf::Config::new().mode(Mode::Silent).registry_limit(1 << 30));
    let block = Block::unwritten(Kind::Classes);
    let site = &*Box::leak(Box::new(CallSite { block, engine }));
    let style = |text: &Value| Some(engine?.0(site, text.as_str()?));
    let mut classes = Vec::new();
    let mut html = String::new();
    for pair in pairs {
        let merged = istf::merge!(style(&pair[0]), style(&pair[1])).class();
        let all = format!("{merged} {} {}", pair[0].as_str()?, pair[1].as_str()?);
        html += &format!("<p class=\"{}\">", all.replace('&', "&amp;").replace('"', "&quot;"));
        classes.push(String::from(merged));
    }
    Some(json!({ "classes": classes, "head": istf::ssr::Page::new().style_tag(&html) }))
}

fn answer(request: &Value) -> Value {
    if let (Some(folder), Some(pairs)) = (request["folder"].as_str(), request["pairs"].as_array()) {
        return merged(folder.as_ref(), pairs).into();
    }
    if let (Some(folder), Some(texts)) = (request["folder"].as_str(), request["texts"].as_array()) {
        return head(folder.as_ref(), texts, request["sheet"].as_str()).into();
    }
    if request["tailwind"].is_object() {
        return engine::answer(request);
    }
    if let (Some(toml), Some(texts)) = (request["toml"].as_str(), request["texts"].as_array()) {
        return utilities(toml, texts);
    }
    let css = request["css"].as_str().expect("a request has `css`");
    let outcome = match request["as"].as_str() {
        Some("css") => on_the_fly::string(css, Kind::Scoped),
        Some("global_css") => on_the_fly::string(css, Kind::Global),
        _ => on_the_fly::file(css),
    };
    let values: Vec<_> =
        request["values"].as_array().into_iter().flatten().map(Value::as_str).collect();
    let style = outcome.style(&values);
    json!({
        "css": style.to_css(),
        "class": *style.class(),
        "refused": style.try_to_css().is_err(),
        "errors": outcome.errors,
        "warnings": outcome.warnings,
    })
}

fn main() -> serde_json::Result<()> {
    let requests: Vec<Value> = serde_json::from_reader(std::io::stdin().lock())?;
    serde_json::to_writer(
        std::io::stdout().lock(),
        &requests.iter().map(answer).collect::<Vec<_>>(),
    )
}
