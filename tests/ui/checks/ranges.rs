fn main() {
    let _ = istf::css! {
        padding: -1px;
        font-weight: 1200;
        column-count: 0;
        grid-column: 0;
    };
}
