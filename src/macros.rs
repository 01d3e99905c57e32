//! The macros. Each passes `$crate` to its procedural half, so that they work under any name for
//! this crate and from other crates' macros.

/// A [`Style`](crate::Style) scoped to one generated class.
///
/// The CSS is written inline or as one string. It may nest, and may hold references to Rust
/// values: `$name`, `${expression}` or `$<expression>`. Without references it is a constant.
///
/// ```
/// use istf::{Style, css};
///
/// static BASE: Style = css! { padding: 8px 16px; };
///
/// let (accent, width) = ("teal", 112);
/// let style = css! {
///     #![name = "button"]
///     ${BASE};
///     width: $<width + 8>px;
///     &:hover { color: $accent; }
/// };
/// let class = style.class();
/// assert!(class.starts_with("button-"));
/// assert_eq!(
///     style.to_css(),
///     format!(".{class}{{padding:8px 16px;width:120px}}.{class}:hover{{color:teal}}"),
/// );
/// ```
///
/// Rust's lexer refuses some CSS, such as `1em` and `#2ecc71`. The string form takes any:
///
/// ```
/// let color = "red";
/// let style = istf::css!(r#"margin: 1em; color: ${color};"#);
/// assert!(style.to_css().ends_with("{margin:1em;color:red}"));
/// ```
#[macro_export]
macro_rules! css {
    ($($css:tt)*) => { $crate::__private::css!($crate { $($css)* }) };
}

/// Like [`css!`], but the references in values become custom properties. It gives
/// [`StyleVars`](crate::StyleVars): one class for all values, and the text of a `style` attribute.
///
/// ```
/// let bar = |percent: u32| istf::css_vars! { width: ${percent}%; height: 8px; };
/// assert_eq!(bar(10).class(), bar(75).class());
/// assert!(bar(75).style().ends_with(":75%"));
/// ```
#[macro_export]
macro_rules! css_vars {
    ($($css:tt)*) => { $crate::__private::css_vars!($crate { $($css)* }) };
}

/// The text of the sheet that `istf-build` has extracted for this package, as a `&'static str`, for
/// a server to serve. See [`Page::with_extracted`](crate::ssr::Page::with_extracted).
///
/// With the feature `tower`, outside a browser, it also brings the files that the sheet names with
/// `asset()` into the program, for `StyleLayer` to serve.
///
/// Without an extracted sheet it is a compile error:
///
/// ```compile_fail
/// static SHEET: &str = istf::extracted_css!();
/// ```
#[macro_export]
macro_rules! extracted_css {
    () => {
        $crate::__private::extracted_css!($crate)
    };
}

/// The file name of the extracted sheet, with its hash if it has one, as a `&'static str`.
///
/// Without an extracted sheet it is a compile error:
///
/// ```compile_fail
/// let href = format!("/assets/{}", istf::extracted_file_name!());
/// ```
#[macro_export]
macro_rules! extracted_file_name {
    () => {
        $crate::__private::extracted_file_name!()
    };
}

/// A [`Style`](crate::Style) of whole rules, with no class of its own.
///
/// ```
/// let page = istf::global_css! { body { margin: 0; & > main { padding: 2rem; } } };
/// assert_eq!(page.to_css(), "body{margin:0}body>main{padding:2rem}");
/// ```
#[macro_export]
macro_rules! global_css {
    ($($css:tt)*) => { $crate::__private::global_css!($crate { $($css)* }) };
}

/// Declares a Rust module for a [CSS Module](https://github.com/css-modules/css-modules), from a
/// file or inline.
///
/// It has a constant for each export: a [`Style`](crate::Style) for a class, and a `&str` for
/// anything else. `.nav-item` and `.navItem` are `NAV_ITEM`; in a module with both, the second is
/// `navItem`. Its function `stylesheet()` gives all its rules as one style. An edit to any file that
/// it imports rebuilds the package.
///
/// ```
/// istf::css_module!(styles {
///     @value gap: 8px;
///     .button { padding: gap; }
///     .primary-button { composes: button; color: teal; }
/// });
///
/// assert_eq!(styles::GAP, "8px");
/// let classes = styles::PRIMARY_BUTTON.class();
/// assert!(classes.starts_with("primary-button-") && classes.ends_with(&*styles::BUTTON.class()));
/// ```
///
/// For a file, write `css_module!(styles, "src/card.css");`. The path starts at the package's
/// `Cargo.toml`. Attributes and a visibility may stand before the name.
#[macro_export]
macro_rules! css_module {
    ($($module:tt)*) => { $crate::__private::css_module! { $crate { $($module)* } } };
}

/// [`global_css!`] of a file. The path starts at the package's `Cargo.toml`, and an edit to the
/// file rebuilds the package. A file has no references. `include_css!("path", extract)` asks for it
/// to be in the extracted sheet, as `#![extract]` does in a block.
///
/// ```
/// static RESET: istf::Style = istf::include_css!("examples/reset.css");
/// assert!(RESET.to_css().contains("box-sizing:border-box"));
/// ```
#[macro_export]
macro_rules! include_css {
    ($($path:tt)*) => { $crate::__private::include_css!($crate { $($path)* }) };
}

/// The [`Style`](crate::Style) of an ISTF array in a JSON file, which is checked and turned into CSS
/// at compile time. The path starts at the package's `Cargo.toml`, and an edit rebuilds the package.
///
/// With no `RULE_NAME` it is a global style. With one name it is that class, and with several,
/// [`named`](crate::Style::named) gives each. `include_istf!("path", legacy_markers)` reads the
/// marker numbers of the format's early draft.
///
/// ```
/// static BADGES: istf::Style = istf::include_istf!("examples/badges.json");
///
/// let class = BADGES.named("alert").unwrap().class();
/// assert!(BADGES.to_css().contains(&format!(".{class}{{color:red}}")));
/// ```
#[macro_export]
macro_rules! include_istf {
    ($($path:tt)*) => { $crate::__private::include_istf!($crate { $($path)* }) };
}

/// [`Keyframes`](crate::Keyframes) with a generated name. Interpolated into a value, they bring
/// their rule along.
///
/// ```
/// use istf::{Keyframes, css, keyframes};
///
/// static FADE: Keyframes = keyframes! { #![name = "fade"] from { opacity: 0; } };
///
/// let css = css! { animation: $FADE 2s; }.to_css();
/// assert!(css.starts_with("@keyframes fade-"));
/// assert!(css.contains("{animation:fade-"));
/// ```
#[macro_export]
macro_rules! keyframes {
    ($($css:tt)*) => { $crate::__private::keyframes!($crate { $($css)* }) };
}

/// A [`Style`](crate::Style) of utility classes, with the names of Tailwind CSS 2 and the grammar
/// of twind. A name that is unknown is a compile error.
///
/// ```
/// use istf::{Style, tw};
///
/// static CARD: Style = tw!("flex sm:(p-4 gap-2)");
/// assert_eq!(&*CARD.class(), "flex sm:p-4 sm:gap-2");
///
/// let is_active = true;
/// let style = tw!("p-4", "font-bold" => is_active, CARD);
/// assert_eq!(&*style.class(), "p-4 font-bold flex sm:p-4 sm:gap-2");
/// assert!(style.to_css().contains(".font-bold{font-weight:700}"));
/// ```
///
/// An argument is a string literal, another style, or an `Option`, list or closure of styles, and may
/// have a condition after `=>`. With the `tw-runtime` feature it may also be any text, or a closure
/// that takes a `tw::Context`.
#[macro_export]
macro_rules! tw {
    ($($arguments:tt)*) => { $crate::__private::tw!($crate { $($arguments)* }) };
}

/// One [`Style`](crate::Style) of several, in which the later argument wins. This is how a
/// component lets its caller override it.
///
/// A utility is dropped when a later one under the same variants sets all that it sets. `css!`
/// styles are joined as partials.
///
/// ```
/// use istf::{Style, merge, tw};
///
/// fn button(class: Option<Style>) -> Style {
///     merge!(tw!("px-2 py-1 flex"), class)
/// }
///
/// assert_eq!(&*button(None).class(), "px-2 py-1 flex");
/// assert_eq!(&*button(Some(tw!("p-4"))).class(), "flex p-4");
/// ```
///
/// An argument is a style, or an `Option`, list or closure of styles.
#[macro_export]
macro_rules! merge {
    ($($style:expr),* $(,)?) => { $crate::__private::merge!($crate { $($style)* }) };
}

#[cfg(feature = "tw-runtime")]
#[doc(hidden)]
#[macro_export]
macro_rules! __inline_directive {
    ($site:expr, $closure:expr) => {
        $crate::__private::tw_runtime::inline($site, $closure)
    };
}

#[cfg(not(feature = "tw-runtime"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __inline_directive {
    ($site:expr, $closure:expr) => {{
        ::core::compile_error!("a closure that takes a context needs the `tw-runtime` feature");
        ::core::option::Option::<$crate::Style>::None
    }};
}
