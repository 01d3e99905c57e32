istf::css_module!(styles {
    @value hue from "../../../tmp/shared.css";
    @value gap: 1px;
    @value gap: 2px;
    .a { composes: missing; }
    .b { composes: c; }
    .c { composes: b; }
    .d:hover { composes: a; }
    @media print { :export { key: value; } }
});

fn main() {
    let _ = styles::A;
}
