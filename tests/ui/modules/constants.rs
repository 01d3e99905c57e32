istf::css_module!(styles { .button {} });
istf::css_module!(clash { .nav-item {} .navItem {} });

fn main() {
    let _ = styles::BUTON;
}
