fn main() {
    let _ = istf::css! {
        color: var(--color-acent);
        width: var(--color-accent);
        border: 1px solid var(--space-6);
        margin: var(--space-7) var(--space-6);
    };
}
