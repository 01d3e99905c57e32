//! The styles of the page in each framework. Each has a colour of its own, by which it is found.

use istf::{Style, css, global_css};

pub static RESET: Style = global_css! {
    #![extract]
    @font-face { font-family: Wide; src: asset("fonts/très large.ttf"); }
    body { color: rgb(0, 0, 1); }
};

// The minifier of Trunk and dx loses `translate` beside `transform`.
pub static TITLE: Style = css! { color: rgb(0, 0, 2); translate: 40px 0; transform: rotate(5deg); };

/// Only the browser renders this one.
pub static READY: Style = css! { color: rgb(0, 0, 4); };

pub fn button(clicks: u32) -> Style {
    css! { color: rgb(0, 9, $clicks); }
}
