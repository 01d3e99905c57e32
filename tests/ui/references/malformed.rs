fn main() {
    let base = istf::css! { top: 0; };
    let _ = istf::css! { $base color: red; };
    let _ = istf::css! { top: ${}; };
    let _ = istf::css! { color: ${"red; top: 0"}; };
    let _ = istf::css!("top: $missing;");
}
