fn main() {
    let _ = istf::css! {
        @media (width => 600px) { top: 0; }
        @media (400px < width > 600px) { top: 0; }
    };
}
