fn main() {
    let size = 1;
    let _ = istf::css!(
        "top: ${size}em;
        left: ${size}em; color red;"
    );
    let _ = istf::css!("a { top: calc(1em");
    let _ = istf::css!("content: 'open; top: 0");
    let _ = istf::css!("top: ${1 + ; left: 0");
}
