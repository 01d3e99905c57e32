fn main() {
    let _ = istf::css! {
        color: "red";
        content: hello;
        margin: 0 inherit;
        color: red important;
    };
}
