//! Rust's [keywords](https://doc.rust-lang.org/reference/keywords.html).

const KEYWORDS: &str = "_ abstract as async await become box break const continue crate do dyn else \
    enum extern false final fn for if impl in let loop macro match mod move mut override priv pub ref \
    return Self self static struct super trait true try type typeof unsafe unsized use virtual where \
    while yield";

/// Whether `name` can't be an identifier in the edition of 2021.
pub fn is_keyword(name: &str) -> bool {
    KEYWORDS.split(' ').any(|keyword| keyword == name)
}
