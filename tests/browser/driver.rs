//! Compiles CSS for the browser tests: a JSON array of requests in, one of results out.

#[path = "../on_the_fly/mod.rs"]
mod on_the_fly;

use istf_compiler::Kind;
use serde_json::{Value, json};

fn answer(request: &Value) -> Value {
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
