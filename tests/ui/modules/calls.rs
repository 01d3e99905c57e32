istf::css_module!("card.css");
istf::css_module!(styles, "missing.css");

fn main() {
    let _ = styles::CARD;
}
