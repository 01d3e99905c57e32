//! A dependency of the app, with a style of its own.

pub static BADGE: istf::Style = istf::css! { color: rgb(0, 0, 3); };
