fn main() {
    let _ = istf::css! {
        background: linear-gradiant(red, blue);
        color: darken(red, 10%);
        color: rgb(1, 2);
        transform: rotate(45);
        transform: scale (2);
        filter: blur(1px, 2px);
        color: rgb();
    };
}
