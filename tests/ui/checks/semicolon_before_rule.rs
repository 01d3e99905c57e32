fn main() {
    let _ = istf::css! {
        color: red
        &:hover { color: blue; }
        top: 0
        @media print { top: 1px; }
    };
}
