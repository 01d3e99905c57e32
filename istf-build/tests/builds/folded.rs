//! What an optimized program holds of its folded styles.

use super::{Workspace, colours};

/// With `READ` replaced, it also reads their rules.
const MAIN: &str = r##"
use istf::{Keyframes, Style, css, keyframes};

const ACCENT: &str = "#ff0001";
static GAP: f32 = 1.5;
static BASE: Style = css! { color: #ff0002; };
static TURN: Keyframes = keyframes! { to { color: #ff0003; } };
enum Tone { Calm, Loud, Plain }

#[inline(never)]
fn button(tone: &Tone, is_wide: bool) -> Style {
    let own = css! { $BASE; background: $ACCENT; };
    css! {
        $own;
        border-color: ${match tone { Tone::Calm => "#ff0004", Tone::Loud => ACCENT, Tone::Plain => "#ff0005" }};
        padding: ${if is_wide { GAP * 2.0 } else { GAP }}px;
        ${is_wide.then(|| css! { outline-color: #ff0006; })};
        animation: $TURN 1s;
        $BASE:hover & { caret-color: ${is_wide.then_some("#ff0007")}; }
    }
}

fn main() {
    for tone in std::hint::black_box(&[Tone::Calm, Tone::Loud, Tone::Plain]) {
        let style = button(tone, std::hint::black_box(true));
        let style = std::hint::black_box(&style);
        println!("{}", style.class());
        /* READ */
    }
}"##;

/// Only the evaluator has these words. The optimizer would turn a short text into instructions.
const EVALUATOR: &str = "a partial's nested rule can't stand among descriptors";

/// It follows the test that has compiled the dependencies in `workspace`.
pub fn check(workspace: &Workspace) {
    workspace.write("istf.toml", "fold = true");
    workspace.write("src/main.rs", MAIN);
    let [classes, _] = workspace.succeed("run");
    let sheet = workspace.text("dist/app.css");
    assert_eq!(classes.lines().count(), 3);
    assert!(classes.lines().all(|class| sheet.contains(&format!(".{class}{{"))), "{classes}");
    assert_eq!(colours(&workspace.binary()), [""; 0]);
    assert!(!workspace.binary().contains(EVALUATOR));

    workspace
        .write("src/main.rs", &MAIN.replace("/* READ */", r#"println!("{}", style.to_css());"#));
    let [rules, _] = workspace.succeed("run");
    assert!(colours(&rules).contains(&"ff0007"));
    assert!(workspace.binary().contains(EVALUATOR));
}
