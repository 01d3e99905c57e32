fn main() {
    let (list, style, text) = (vec![1], istf::css! { top: 0; }, "top: 0");
    let _ = istf::css! { top: $list; color: $style; $text; };
}
