//! The servers of the browser tests on pages that are swapped, streamed or stored.

mod in_dioxus;
mod in_leptos;
mod swaps;

use checks::serve::{serve, with_files};
use istf::{Style, css, global_css};

/// An element with both is at 3px, whichever is used first.
static EARLY: Style = css! { top: 1px; left: 1px; };
static LATE: Style = css! { top: 3px; };

fn theme(blue: u8) -> Style {
    global_css! { body { color: rgb(0 0 $blue); } .ranked { top: 9px; } }
}

#[tokio::main]
async fn main() {
    global_css! { body { margin: 2px; } }.inject();
    match std::env::args().nth(1).as_deref() {
        Some("dioxus") => serve(in_dioxus::router()).await,
        Some("leptos") => serve(with_files(in_leptos::router().await)).await,
        _ => serve(with_files(swaps::router())).await,
    }
}
