#![deny(deprecated)]

fn main() {
    let _ = istf::css! {
        :hover { top: 0; }
        :root { top: 0; }
        & :focus, :root &, :is(h1, h2) { top: 0; }
    };
}
