fn main() {
    let _ = istf::css! {
        a >>> b { top: 0; }
        | { top: 0; }
        a. { top: 0; }
        a: { top: 0; }
        .1a { top: 0; }
        a % b { top: 0; }
        [a]b { top: 0; }
    };
}
