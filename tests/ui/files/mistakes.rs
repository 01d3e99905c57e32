fn main() {
    let _: istf::Style = istf::include_css!("../../../tmp/mistakes.css");
}
