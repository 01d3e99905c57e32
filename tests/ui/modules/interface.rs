istf::css_module!(styles {
    @value a: 1 {}
    :export;
    @value a b c from "../../../tmp/shared.css";
    :import("../../../tmp/shared.css") { b: c d; 1: tone; }
    @value hex: #fff;
    .hex, :local(), :local([href]) { top: 0; }
    .e { composes: ; }
});

fn main() {}
