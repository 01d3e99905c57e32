fn main() {
    let _ = istf::css! {
        color red;
        top: ;
        left: 0 !importan;
        margin: 0
        padding: 0;
        *zoom: 1;
    };
    let _ = istf::global_css! { color: red; a { top: 0 }; b { top: 0 } };
}
