fn main() {
    let _ = istf::css! {
        grid-template-areas: "head head" "main";
        grid-template-areas: "a a" "a b";
        grid-template-columns: repeat(auto-fit, 1fr);
        grid-column: span;
    };
}
