fn main() {
    let name = "logo";
    istf::css! { background: asset("images/logo.png"); };
    istf::css! { background: asset("cargo.toml#top"); };
    istf::css!("background: asset('Cargo.tmol');");
    istf::css! { background: asset("images/${name}.png"); };
    istf::global_css! { @font-face { font-family: Mono; src: asset($name); } };
    istf::css! { background: asset(logo.png); };
    istf::css! { background: asset("../logo.png"); };
    istf::css! { background: asset("/logo.png"); };
    istf::css! { background: asset("https://example.com/logo.png"); };
    istf::css! { background: asset("images\\logo.png"); };
    istf::css! { background: asset("."); };
    istf::css! { background: asset(""); };
}
