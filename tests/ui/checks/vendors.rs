fn main() {
    let _ = istf::css! {
        -webkt-appearance: none;
        -webkit-user-select: noen;
    };
}
