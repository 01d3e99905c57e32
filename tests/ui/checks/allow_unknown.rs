fn main() {
    let _ = istf::css! {
        #![allow(unknown)]
        made-up: 1zz;
        &:made-up { display: made-up; }
        color red;
    };
}
