fn main() {
    let value = "a";
    istf::global_css! { #![extract] a { color: $value; } };
    istf::css_vars! { & .$value { top: 0; } };
    istf::css_vars! { top: if(media(width > $value): 0; else: $value); };
}
