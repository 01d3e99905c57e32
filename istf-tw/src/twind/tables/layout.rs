//! Utilities for display, position, flexible boxes, grids and interaction.

use super::forms::{fixed, keyword, open, themed, word};
use super::parameters::{EQUAL_TRACKS, FLOW, GROUP_NAME, LINE, NUMBER, POSITION, SPAN, TRACKS};
use crate::twind::preset::theme::{is_width, media_query};
use crate::twind::preset::vocabulary::{Gives, Making, Takes, Utility};
use crate::twind::rules::block::Block;

const OVERFLOWS: &str = "auto hidden visible scroll clip overlay";
const OVERSCROLLS: &str = "auto contain none";
const DISTRIBUTIONS: &str = "start=flex-start end=flex-end center between=space-between \
                             around=space-around evenly=space-evenly stretch baseline normal";
const PLACES: &str = "auto start end center stretch baseline normal";
const JUSTIFICATIONS: &str = "auto start end center stretch baseline normal left right flex-start flex-end self-start self-end";
const CURSORS: &str = "auto default none pointer wait text move help not-allowed context-menu \
    progress cell crosshair vertical-text alias copy no-drop grab grabbing all-scroll col-resize \
    row-resize n-resize e-resize s-resize w-resize ne-resize nw-resize se-resize sw-resize \
    ew-resize ns-resize nesw-resize nwse-resize zoom-in zoom-out";

#[rustfmt::skip]
pub(super) static UTILITIES: &[Utility] = &[
    Utility::new("group", GROUP_NAME, Gives::Marker),
    Utility::new("container", Takes::Nothing, Gives::Computed(container)),

    fixed("hidden", "display:none"),
    fixed("block", "display:block"),
    fixed("contents", "display:contents"),
    fixed("flex", "display:flex"),
    fixed("flow-root", "display:flow-root"),
    fixed("grid", "display:grid"),
    fixed("inline", "display:inline"),
    word("inline", "block flex grid table", "display:inline-$"),
    fixed("list-item", "display:list-item"),
    fixed("table", "display:table"),
    word("table", "caption cell column column-group footer-group header-group row row-group", "display:table-$"),
    word("table", "auto fixed", "table-layout:$"),
    word("box", "border content", "box-sizing:$-box"),
    keyword("decoration", "slice clone", "box-decoration-break:$"),
    keyword("float", "left right none inline-start inline-end", "float:$"),
    keyword("clear", "left right both none inline-start inline-end", "clear:$"),
    fixed("isolate", "isolation:isolate"),
    keyword("isolation", "auto isolate", "isolation:$"),
    fixed("visible", "visibility:visible"),
    fixed("invisible", "visibility:hidden"),
    word("object", "contain cover fill none scale-down", "object-fit:$"),
    themed("object", "objectPosition", "object-position:$"),
    open("object", POSITION, "object-position:$"),
    word("overflow", "ellipsis clip", "text-overflow:$"),
    keyword("overflow", OVERFLOWS, "overflow:$"),
    keyword("overflow-x", OVERFLOWS, "overflow-x:$"),
    keyword("overflow-y", OVERFLOWS, "overflow-y:$"),
    keyword("overflow-anchor", "auto none", "overflow-anchor:$"),
    keyword("overflow-wrap", "normal anywhere", "overflow-wrap:$"),
    keyword("overscroll", OVERSCROLLS, "overscroll-behavior:$"),
    keyword("overscroll-x", OVERSCROLLS, "overscroll-behavior-x:$"),
    keyword("overscroll-y", OVERSCROLLS, "overscroll-behavior-y:$"),

    fixed("static", "position:static"),
    fixed("fixed", "position:fixed"),
    fixed("absolute", "position:absolute"),
    fixed("relative", "position:relative"),
    fixed("sticky", "position:sticky"),
    themed("inset", "inset", "^:$").with_sides(),
    themed("inset", "inset", "top:$;right:$;bottom:$;left:$"),
    themed("top", "inset", "top:$"),
    themed("right", "inset", "right:$"),
    themed("bottom", "inset", "bottom:$"),
    themed("left", "inset", "left:$"),
    themed("z", "zIndex", "z-index:$"),

    word("flex", "row row-reverse col=column col-reverse=column-reverse", "flex-direction:$"),
    word("flex", "wrap wrap-reverse nowrap", "flex-wrap:$"),
    themed("flex", "flex", "flex:$"),
    themed("flex-grow", "flexGrow", "flex-grow:$"),
    fixed("flex-grow", "flex-grow:1"),
    open("flex-grow", NUMBER, "flex-grow:$"),
    themed("flex-shrink", "flexShrink", "flex-shrink:$"),
    fixed("flex-shrink", "flex-shrink:1"),
    open("flex-shrink", NUMBER, "flex-shrink:$"),
    themed("order", "order", "order:$"),

    themed("grid-cols", "gridTemplateColumns", "grid-template-columns:$"),
    open("grid-cols", EQUAL_TRACKS, "grid-template-columns:$"),
    keyword("grid-cols", "none subgrid", "grid-template-columns:$"),
    open("grid-cols", TRACKS, "grid-template-columns:$"),
    themed("grid-rows", "gridTemplateRows", "grid-template-rows:$"),
    open("grid-rows", EQUAL_TRACKS, "grid-template-rows:$"),
    keyword("grid-rows", "none subgrid", "grid-template-rows:$"),
    open("grid-rows", TRACKS, "grid-template-rows:$"),
    open("grid-flow", FLOW, "grid-auto-flow:$"),
    themed("auto-cols", "gridAutoColumns", "grid-auto-columns:$"),
    open("auto-cols", TRACKS, "grid-auto-columns:$"),
    themed("auto-rows", "gridAutoRows", "grid-auto-rows:$"),
    open("auto-rows", TRACKS, "grid-auto-rows:$"),
    themed("col", "gridColumn", "grid-column:$"),
    open("col", SPAN, "grid-column:$"),
    themed("col-start", "gridColumnStart", "grid-column-start:$"),
    open("col-start", LINE, "grid-column-start:$"),
    themed("col-end", "gridColumnEnd", "grid-column-end:$"),
    open("col-end", LINE, "grid-column-end:$"),
    themed("row", "gridRow", "grid-row:$"),
    open("row", SPAN, "grid-row:$"),
    themed("row-start", "gridRowStart", "grid-row-start:$"),
    open("row-start", LINE, "grid-row-start:$"),
    themed("row-end", "gridRowEnd", "grid-row-end:$"),
    open("row-end", LINE, "grid-row-end:$"),
    themed("gap", "gap", "gap:$"),
    themed("gap-x", "gap", "column-gap:$"),
    themed("gap-y", "gap", "row-gap:$"),

    keyword("justify", "start=flex-start end=flex-end center between=space-between around=space-around \
                        evenly=space-evenly stretch normal left right", "justify-content:$"),
    keyword("justify-items", JUSTIFICATIONS, "justify-items:$"),
    keyword("justify-self", JUSTIFICATIONS, "justify-self:$"),
    keyword("content", DISTRIBUTIONS, "align-content:$"),
    keyword("items", "start=flex-start end=flex-end center baseline stretch normal flex-start flex-end \
                      self-start self-end", "align-items:$"),
    keyword("self", "auto start=flex-start end=flex-end center baseline stretch normal", "align-self:$"),
    keyword("place-content", "start end center between=space-between around=space-around \
                              evenly=space-evenly stretch baseline normal", "place-content:$"),
    keyword("place-items", PLACES, "place-items:$"),
    keyword("place-self", PLACES, "place-self:$"),

    keyword("appearance", "none auto base-select menulist-button textfield button checkbox listbox menulist \
                           meter progress-bar radio searchfield textarea", "appearance:$"),
    themed("cursor", "cursor", "cursor:$"),
    keyword("cursor", CURSORS, "cursor:$"),
    keyword("pointer-events", "none auto all fill stroke painted visible bounding-box", "pointer-events:$"),
    fixed("resize", "resize:both"),
    keyword("resize", "none x=horizontal y=vertical both horizontal vertical block inline", "resize:$"),
    keyword("select", "none text all auto contain", "user-select:$"),
    fixed("sr-only", "position:absolute;width:1px;height:1px;padding:0;margin:-1px;overflow:hidden;\
                      white-space:nowrap;clip:rect(0,0,0,0);border-width:0"),
    fixed("not-sr-only", "position:static;width:auto;height:auto;padding:0;margin:0;overflow:visible;\
                          white-space:normal;clip:auto"),
];

/// As wide as the widest screen that fits.
fn container(making: &mut Making<'_>) {
    let theme = making.theme;
    let pad = |block: &mut Block, screen: &str| {
        let own = theme.get("container", &["padding-", screen].concat());
        if let Some(padding) = own.or_else(|| theme.get("container", "padding")) {
            block.fill("padding-right:$;padding-left:$", padding, "");
        }
    };
    making.own.declare(&["width:100%"]);
    if theme.get("container", "center") == Some("true") {
        making.own.fill("margin-right:$;margin-left:$", "auto", "");
    }
    pad(&mut making.own, "xs");
    let has_own = theme.keys("container").iter().any(|key| key.starts_with("screens-"));
    let (section, prefix) = if has_own { ("container", "screens-") } else { ("screens", "") };
    for key in theme.keys(section) {
        if let (Some(screen), Some(width)) =
            (key.strip_prefix(prefix), theme.get(section, &key).filter(is_width))
        {
            let mut block = Block::new("&");
            block.conditions.push(media_query(width));
            block.declare(&["max-width:", width]);
            pad(&mut block, screen);
            making.others.push(block);
        }
    }
}
