fn main() {
    let _ = istf::css! {
        colr: red;
        backgroundColor: red;
        font_size: 1px;
        made-up-thing: 1;
    };
}
