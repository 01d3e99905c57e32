//! The three modes. `setup` works once in a process, so each case runs in a child.

use istf::{Config, Mode, css};
use std::process::{Command, Output};

const MODE: &str = "ISTF_TEST_MODE";

/// Runs the test named `test` in a child, which refuses three values of one block.
fn refuse_in_child(test: &str, mode: Option<Mode>) -> Output {
    if std::env::var_os(MODE).is_none() {
        let mut child = Command::new(std::env::current_exe().unwrap());
        return child.args(["--exact", test, "--nocapture"]).env(MODE, "child").output().unwrap();
    }
    mode.inspect(|&mode| istf::setup(Config::new().mode(mode)));
    for text in ["a;", "b;", "c;"] {
        let style = css! { color: $text; top: 0; };
        assert!(style.try_to_css().is_err());
        println!("tried");
        assert_eq!(style.to_css(), format!(".{}{{top:0}}", style.class()));
    }
    std::process::exit(0)
}

fn reports(output: &Output) -> usize {
    String::from_utf8_lossy(&output.stderr).matches("the value of `color` was refused").count()
}

#[test]
fn warn_is_the_default_and_logs_once() {
    let output = refuse_in_child("warn_is_the_default_and_logs_once", None);
    assert_eq!((output.status.success(), reports(&output)), (true, 1));
}

#[test]
fn silent_logs_nothing() {
    let output = refuse_in_child("silent_logs_nothing", Some(Mode::Silent));
    assert_eq!((output.status.success(), reports(&output)), (true, 0));
    assert_eq!(String::from_utf8_lossy(&output.stdout).matches("tried").count(), 3);
}

#[test]
fn strict_panics_but_not_in_try_to_css() {
    let output = refuse_in_child("strict_panics_but_not_in_try_to_css", Some(Mode::Strict));
    assert_eq!((output.status.success(), reports(&output)), (false, 1));
    assert_eq!(String::from_utf8_lossy(&output.stdout).matches("tried").count(), 1);
}
