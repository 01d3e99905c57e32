fn main() {
    let _ = istf::css! {
        display: flexx;
        white-space: no-wrap;
        position: center;
        border: 1px soldi rde;
    };
}
