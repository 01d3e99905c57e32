fn main() {
    let _ = istf::css! {
        color: #12345;
        color: #ffg;
        color: ff0000;
    };
}
