istf::css_module!(cycle, "../../../tmp/cycle.css");
istf::css_module!(imports, "../../../tmp/import0.css");
istf::css_module!(composes, "../../../tmp/deep_composes.css");
istf::css_module!(aliases, "../../../tmp/doubling_aliases.css");

fn main() {}
