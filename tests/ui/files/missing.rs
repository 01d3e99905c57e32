fn main() {
    let _: istf::Style = istf::include_css!("styles/missing.css");
}
