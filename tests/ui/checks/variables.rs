fn main() {
    let _ = istf::css! {
        color: var(accent);
        color: --accent;
        color: var(--accent red);
        color: var();
        border: 1px soldi var(--accent);
    };
}
