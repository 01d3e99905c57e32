fn main() {
    let _ = istf::css! {
        color: 12px;
        z-index: 1.5;
        transform: 45deg;
        width: rgb(0 0 0);
    };
}
