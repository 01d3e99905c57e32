fn main() {
    let _: istf::Style = istf::include_css!("../../../tmp/latin1.css");
    istf::include_css!("../../../tmp/declared.css");
    istf::include_css!("../../../tmp/wide.css");
}
