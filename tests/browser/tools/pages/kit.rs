//! A dependency of the app, with a style of its own.

pub static BADGE: istf::Style = istf::css! {
    color: rgb(0, 0, 3);
    &::before { content: "X"; display: inline-block; font: 10px Wide; }
    &::after { content: asset("images/mon été.png"); display: inline-block; }
};
