fn main() {
    let _: istf::Style = istf::include_istf!("../../../tmp/unclosed.json");
    let _: istf::Style = istf::include_istf!("missing.json");
    let _: istf::Style = istf::include_istf!("a.json", legacy);
}
