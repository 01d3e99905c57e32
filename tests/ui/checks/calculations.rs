fn main() {
    let _ = istf::css! {
        width: calc(100% -8px);
        width: calc(100% - 8);
        width: calc(1px 2px);
        width: calc(1px *);
        width: calc(1px * 2px);
        width: clamp(1px, 2px);
        width: calc(auto + 1px);
        width: 100% - 8px;
    };
}
