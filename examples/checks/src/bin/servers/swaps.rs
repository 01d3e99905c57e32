//! Pages and fragments for htmx and Turbo. `HEAD` is what loads the library.

use crate::{EARLY, LATE, theme};
use axum::extract::Path;
use axum::http::header::CONTENT_TYPE;
use axum::response::Html;
use axum::routing::{get, post};
use axum::{Extension, Router};
use istf::leptos::Global;
use istf::{Style, css, global_css};
use leptos::nonce::Nonce;
use leptos::prelude::{Owner, RenderHtml, view};

fn global(style: Style) -> String {
    Owner::new().with(|| view! { <Global style /> }.to_html())
}

fn both() -> String {
    format!("{} {} ranked", LATE.class(), EARLY.class())
}

fn content(name: &str) -> String {
    match name {
        "late" => format!("{}<p class='{} ranked'></p>", global(theme(1)), LATE.class()),
        "both" => format!("<p class='{}'></p>", both()),
        "themed" => format!("{}<p class='{} ranked'></p>", global(theme(2)), LATE.class()),
        "importing" => {
            let importing = global(global_css! { @import "/imported.css"; });
            format!("{}{importing}<p class='{} ranked'></p>", global(theme(3)), LATE.class())
        }
        "shadow" => format!(
            "<div><template shadowrootmode=open><p class='{}'></p></template></div>",
            both()
        ),
        _ => String::new(),
    }
}

async fn page(Path(name): Path<String>, Extension(nonce): Extension<Nonce>) -> Html<String> {
    let head = std::env::var("HEAD").unwrap_or_default().replace("NONCE", &nonce);
    let link = |to: &str| format!("<a href=/page/{to}>{to}</a>");
    let links = ["late", "both", "themed", "importing", "none"].map(link).concat();
    Html(format!(
        "<!doctype html><html><head><link rel=icon href=data:,>{head}</head>\
         <body><nav hx-boost=true hx-boost:inherited=true>{links}</nav><h1>{name}</h1>\
         <main id=main>{}</main><div id=slot></div><table><tbody></tbody></table>\
         <turbo-frame id=frame></turbo-frame><form method=post action=/stream></form></body></html>",
        content(&name)
    ))
}

async fn fragment(Path(name): Path<String>) -> Html<String> {
    Html(match &*name {
        "row" => format!("<tr><td class='{}'></td></tr>", both()),
        "apart" => format!("<div id=slot hx-swap-oob=true><p class='{}'></p></div>", both()),
        "framed" => format!(
            "<!doctype html><html><head></head><body><b class={}></b>\
             <turbo-frame id=frame>{}</turbo-frame></body></html>",
            EARLY.class(),
            content("both")
        ),
        "text" => {
            let text = "</style></script>/*istf 1 000000000000*/p{left:7px}é\"&amp;";
            format!("<p class={}></p>", css! { &::after { content: "${text}"; } }.class())
        }
        other => content(other),
    })
}

async fn stream() -> impl axum::response::IntoResponse {
    let action = format!(
        "<turbo-stream action=update target=slot><template>{}</template></turbo-stream>",
        content("both")
    );
    ([(CONTENT_TYPE, "text/vnd.turbo-stream.html; charset=utf-8")], action)
}

pub fn router() -> Router {
    Router::new()
        .route("/page/{name}", get(page))
        .route("/fragment/{name}", get(fragment))
        .route("/stream", post(stream))
}
