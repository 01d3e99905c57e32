fn main() {
    let _: istf::Style = istf::include_css!("../../../tmp/latin1.css");
}
