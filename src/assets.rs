//! The macros that hand the files beside the extracted sheet to whatever serves them.

/// Has Dioxus's `dx` bundle the files that the extracted sheet names with `asset()`, beside that
/// sheet. It takes the sheet's folder as Dioxus's `asset!` would.
///
/// Without an extracted sheet it is a compile error:
///
/// ```compile_fail
/// istf::dx_assets!("/dist");
/// ```
#[macro_export]
macro_rules! dx_assets {
    ($folder:literal $(,)?) => {
        $crate::__private::dx_assets!($folder);
    };
}

/// Lets `StyleLayer` find a file.
#[cfg(all(feature = "tower", not(all(target_family = "wasm", target_os = "unknown"))))]
#[doc(hidden)]
#[macro_export]
macro_rules! __offer_asset {
    ($name:literal, $media_type:literal, $path:literal) => {
        $crate::__private::inventory::submit! {
            $crate::__private::ServedAsset {
                name: $name,
                media_type: $media_type,
                bytes: ::core::include_bytes!($path),
            }
        }
    };
}

/// Leaves a file out of a program that can't serve it.
#[cfg(not(all(feature = "tower", not(all(target_family = "wasm", target_os = "unknown")))))]
#[doc(hidden)]
#[macro_export]
macro_rules! __offer_asset {
    ($($file:tt)*) => {};
}
