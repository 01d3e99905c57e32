fn main() {
    let (name, base) = ("media", istf::css! { top: 0; });
    let _ = istf::css! { @${name} print { top: 0; } };
    let _ = istf::keyframes! { ${base}; to { top: 0; } };
}
