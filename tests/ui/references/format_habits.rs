fn main() {
    let (c, width) = ("red", 1.5);
    istf::css!("color: ${c};", c = c);
    istf::css_vars!("width: {}px;", width);
    istf::global_css!(r#"a { color: ${0}; }"#, c,);
    istf::keyframes!(format!("to {{ color: {c}; }}"));
    istf::css!("color: {c}; &:hover { width: {width:.1}px; top: calc({} * 1px); } a {} --a: {b};");
    istf::css! { color: {c}; };
    istf::tw!("text-{c}-500 w-[${width}px]");
    istf::tw!("p-4", c = c);
}

istf::css_module!(styles { ".a { color: {c}; }" });
