fn main() {
    let (text, maybe) = ("a", Some(1));
    let _ = istf::css_vars! { order: $maybe; };
    let _ = istf::css_vars! {
        content: "${text}";
        margin-$text: 0;
        & + p { color: $text; }
        @media $text { top: 0 }
        @font-face { font-family: $text; }
    };
}
