//! Every kind of style. Each has a colour of its own, by which a test finds and edits it.

use istf::{Keyframes, Style, StyleVars, css, css_vars, global_css, keyframes, merge, tw};

istf::css_module!(card, "styles/card.css");
istf::css_module!(inline { .note { color: rgb(0, 1, 11); } });

static PAGE: Style = global_css! { #![extract] #global { color: rgb(0, 1, 1); } };
static INCLUDED: Style = istf::include_css!("styles/page.css", extract);
static TOKENS: Style = istf::include_css!("styles/tokens.css");
pub static MOUNTED: Style = global_css! { #mounted { color: rgb(0, 1, 2); } };

static FIRST: Style = css! { color: rgb(0, 1, 3); };
static SECOND: Style = css! { color: rgb(0, 1, 4); };
static LAST: Style = css! { color: rgb(0, 1, 5); };
static TWIN: Style = css! { color: rgb(0, 1, 6); };
static OTHER_TWIN: Style = css! { color: rgb(0, 1, 6); };
static BASE: Style = css! { color: rgb(0, 1, 7); };
static GLOW: Keyframes = keyframes! { from, to { color: rgb(0, 1, 8); } };
static ARRAY: Style = istf::include_istf!("styles/badge.json");

pub fn inject() {
    for global in [&PAGE, &INCLUDED, &TOKENS] {
        global.inject();
    }
}

pub fn gauge(clicks: u32) -> StyleVars {
    let height = clicks + 20;
    css_vars! { color: rgb(0, 1, 9); width: ${clicks}px; height: ${height}px; }
}

/// The `id` and the style of each element.
pub fn boxes(clicks: u32) -> Vec<(&'static str, Style)> {
    let other = clicks + 100;
    let mut boxes = vec![
        ("first", FIRST.clone()),
        ("second", SECOND.clone()),
        ("last", LAST.clone()),
        ("both", tw!(LAST, SECOND)),
        ("twin", TWIN.clone()),
        ("other-twin", OTHER_TWIN.clone()),
        ("string", css!(r#"color: rgb(0, 1, 10); margin: 1em;"#)),
        ("blank", css! { /* nothing yet */ &:hover {} }),
        ("dynamic", css! { color: rgb($clicks, 2, $other); }),
        ("closure", css! { color: rgb(${move || clicks}, 3, 0); }),
        ("partial", css! { ${BASE}; top: ${clicks}px; }),
        ("nested", css! { ${css! { color: rgb(0, 1, 12); }}; }),
        ("selector", css! { ${FIRST} ~ & { color: rgb(0, 1, 13); } }),
        ("keyframes", css! { animation: $GLOW 1000s; }),
        ("module", card::TITLE),
        ("composed", card::PLAIN),
        ("module-partial", css! { ${card::FOOT}; }),
        ("inline", inline::NOTE),
        ("array", ARRAY.clone()),
        ("token", css! { color: var(--accent); }),
        ("list", tw!("p-4 font-bold")),
        ("same-list", tw!("p-4 font-bold")),
        ("conditional", tw!("m-1", "p-2" => clicks < 1000)),
        ("list-partial", css! { ${tw!("p-3")}; }),
        ("merged", merge!(tw!("px-8 m-3"), tw!("m-5"))),
        ("theme", tw!("text-brand")),
        ("applied", css! { @apply text-brand; }),
        ("kit-partial", css! { ${kit::BADGE}; }),
    ];
    boxes.extend(["global", "mounted", "included"].map(|id| (id, css! { left: 0; })));
    boxes.extend(kit::boxes());
    boxes
}
