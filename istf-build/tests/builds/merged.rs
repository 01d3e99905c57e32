//! `merge!` of extracted styles, in an optimized program that reads no rules otherwise.

use super::{Workspace, colours};

const MAIN: &str = r##"
use istf::{css, merge, tw};

const ACCENT: &str = "#ff0001";

fn main() {
    let page = istf::ssr::Page::new().with_extracted("/app.css", istf::extracted_css!());
    let styles = [
        merge!(tw!("px-2 bg-[#ff0002] flex"), tw!("p-4 bg-[#ff0003]"), css! { color: #ff0004; }),
        merge!(css! { color: $ACCENT; }, css! { color: #ff0005; }),
    ];
    for class in styles.map(|style| style.class()) {
        let head = page.style_tag(&format!("<p class='{class}'>"));
        println!("{class}|{}", head.replace('\n', ""));
    }
}"##;

/// It follows the test of folding, whose settings it keeps.
pub fn check(workspace: &Workspace) {
    workspace.write("src/main.rs", MAIN);
    let [output, _] = workspace.succeed("run");
    let lines: Vec<_> = output.lines().filter_map(|line| line.split_once('|')).collect();
    assert!(lines[0].0.starts_with("flex p-4 bg-[#ff0003] main-"), "{output}");
    assert!(!lines[0].1.contains("<style"), "the sheet has all its rules: {output}");
    assert!(lines[1].1.contains("{color:#ff0001;color:#ff0005}"), "{output}");
    assert!(colours(&workspace.text("dist/app.css")).contains(&"ff0003"));
}
