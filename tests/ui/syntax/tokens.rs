fn main() {
    let _ = istf::css!("background: url(a b.png);");
    let _ = istf::css!("background: url(a.png");
    let _ = istf::css!("top: 0; /* note");
    let _ = istf::css!("top: 0);");
    let _ = istf::css!("top: a\\");
    let _ = istf::css!("// note\n top: 0;");
    let _ = istf::css!("top: ${1 + 1;");
}
