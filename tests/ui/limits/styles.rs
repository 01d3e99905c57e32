fn main() {
    istf::include_css!("../../../tmp/huge.css");
    istf::include_css!("../../../tmp/deep_rules.css");
    istf::include_css!("../../../tmp/deep_functions.css");
    istf::include_css!("../../../tmp/multiplying.css");
}
