//! Spells CSS so that Rust's lexer takes it.

use istf_build::__private::{Condition, scan};

/// `css` with the remedy for each slip in its place, such as `${1}em` for `1em`.
pub fn for_rust(css: &str) -> String {
    const OPENING: &str = "css!{";
    let slips = scan(&format!("{OPENING}{css}\n}}"), Condition::Always).slips;
    let mut mended = String::new();
    let mut copied = 0;
    for slip in slips {
        let start = slip.place.start - OPENING.len();
        if let (Some(fix), Some(before)) = (slip.fix, css.get(copied..start)) {
            mended.extend([before, &fix]);
            copied = (slip.place.end - OPENING.len()).min(css.len());
        }
    }
    mended + &css[copied..]
}
