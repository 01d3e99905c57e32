istf::css_module!(styles { .button {} });

fn main() {
    let _ = styles::BUTON;
}
