istf::css_module!(styles { .a { top: ${1 + 1}px; } });
istf::css_module!(other {
    @value;
    @value a from b;
    :export { a }
    :local(.a, .b), :local(div) { top: 0; }
    .c { composes: .a; &:hover { composes: a; } }
});

fn main() {}
