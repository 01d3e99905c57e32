//! Styles a few components, prints their classes and CSS, and writes a page that uses them.
//!
//! The page goes to `target/quickstart.html`, or to the path given as an argument.

use istf::ssr::Page;
use istf::{Keyframes, Style, css, css_vars, global_css, include_css, keyframes};
use std::path::{Path, PathBuf};

struct Plan {
    name: &'static str,
    price: u32,
    percent_used: u32,
    accent: &'static str,
    featured: bool,
}

const PLANS: [Plan; 3] = [
    Plan { name: "Sprout", price: 0, percent_used: 35, accent: "#0f766e", featured: false },
    Plan { name: "Grove", price: 12, percent_used: 60, accent: "#6d28d9", featured: true },
    Plan { name: "Forest", price: 48, percent_used: 85, accent: "#b45309", featured: false },
];

static RESET: Style = include_css!("examples/reset.css");

static THEME: Style = global_css! {
    :root {
        color-scheme: light dark;
    }
    body {
        padding: clamp(24px, 8vw, 96px) 24px;
        font:
            16px/1.5 system-ui,
            sans-serif;
        color: light-dark(#1c1917, #f5f5f4);
        background: light-dark(#f5f5f4, #1c1917);
    }
};

static RISE: Keyframes = keyframes! { #![name = "rise"] from { opacity: 0; translate: 0 12px; } };

static ROUNDED: Style = css! { border-radius: 12px; };

static LAYOUT: Style = css! {
    #![name = "layout"]
    display: grid;
    gap: 24px;
    max-width: 900px;
    margin-inline: auto;
    & > header {
        grid-column: 1 / -1;
        text-align: center;
    }
    h1 {
        font-size: 2.5rem;
        letter-spacing: ${-0.02}em;
    }
    @media (min-width: 720px) {
        grid-template-columns: repeat(3, 1fr);
    }
};

fn card(plan: &Plan) -> Style {
    let Plan { accent, featured, .. } = plan;
    css! {
        #![name = "card"]
        ${ROUNDED};
        display: grid;
        gap: 16px;
        padding: 24px;
        background: light-dark(white, #292524);
        box-shadow: 0 8px 24px rgb(0 0 0 / 8%);
        outline: ${featured.then(|| format!("2px solid {accent}"))};
        strong {
            font-size: 2rem;
        }
        @media (prefers-reduced-motion: no-preference) {
            animation: $RISE 0.4s ease-out;
        }
    }
}

fn button(accent: &str, card: &Style) -> Style {
    css! {
        #![name = "button"]
        ${ROUNDED};
        padding: 10px 16px;
        border: none;
        color: white;
        background: $accent;
        cursor: pointer;
        &:focus-visible {
            outline: 2px solid $accent;
            outline-offset: 2px;
        }
        $card:hover & {
            filter: brightness(1.15);
        }
    }
}

fn render(plan: &Plan) -> String {
    let Plan { name, price, percent_used, accent, .. } = plan;
    let card = card(plan);
    let button = button(accent, &card);
    let meter = css_vars! {
        #![name = "meter"]
        ${ROUNDED};
        height: 8px;
        background: linear-gradient(to right, $accent ${percent_used}%, rgb(128 128 128 / 20%) 0);
    };
    if plan.featured {
        for style in [&card, &button] {
            println!("class {}\n{}", style.class(), style.to_pretty_css());
        }
        println!("class {} with style=\"{}\"\n{}\n", meter.class(), meter.style(), meter.to_css());
    }
    format!(
        r#"<section class="{}"><h2>{name}</h2><p><strong>${price}</strong> a month</p>
<div class="{}" style="{}"></div><button class="{}">Choose {name}</button></section>"#,
        card.class(),
        meter.class(),
        meter.style(),
        button.class(),
    )
}

fn main() -> std::io::Result<()> {
    RESET.inject();
    THEME.inject();
    let page = Page::new();
    let body = format!(
        r#"<main class="{}"><header><h1>Pick a plan</h1>
<p>Every style on this page was parsed while the program compiled.</p></header>{}</main>"#,
        LAYOUT.class(),
        PLANS.iter().map(render).collect::<String>(),
    );
    let html = format!(
        r#"<!doctype html><html lang="en"><head><meta charset="utf-8"><title>istf quickstart</title>
<meta name="viewport" content="width=device-width, initial-scale=1">{}</head><body>{body}</body></html>"#,
        page.style_tag(&body),
    );

    let default = || Path::new(env!("CARGO_MANIFEST_DIR")).join("target/quickstart.html");
    let path = std::env::args_os().nth(1).map_or_else(default, PathBuf::from);
    path.parent().map_or(Ok(()), std::fs::create_dir_all)?;
    std::fs::write(&path, html)?;
    println!("wrote {}", path.display());
    Ok(())
}
