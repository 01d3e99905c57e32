fn main() {
    let _ = istf::css! {
        @media (min-widht: 600px) { top: 0; }
        @media (min-width: 600) { top: 0; }
        @media (orientation: portait) { top: 0; }
        @media (min-width > 600px) { top: 0; }
        @media (min-width 600px) { top: 0; }
        @media (width > var(--wide)) { top: 0; }
        @container (inline-sise > 1px) { top: 0; }
    };
}
