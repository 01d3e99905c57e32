//! Gives a test a process of its own, for what can be set up only once.

use std::process::Command;
use std::{env, thread};

/// Runs `test` in a new process, and checks that it logs one line for each of `messages`.
pub fn alone(messages: &[&str], test: impl FnOnce()) {
    if env::var_os("ISTF_TEST_ALONE").is_some() {
        return test();
    }
    let current = thread::current();
    let output = Command::new(env::current_exe().unwrap())
        .args(["--exact", current.name().unwrap()])
        .env("ISTF_TEST_ALONE", "1")
        .output()
        .unwrap();
    let (results, log) = (String::from_utf8_lossy(&output.stdout), output.stderr);
    assert!(results.contains("ok. 1 passed"), "{results}");
    let log = String::from_utf8(log).unwrap();
    assert_eq!(log.lines().count(), messages.len(), "{log}");
    for (line, message) in log.lines().zip(messages) {
        assert!(line.contains(message), "{line}");
    }
}
