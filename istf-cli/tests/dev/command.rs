//! The command gets the setting, the terminal and the signals, and leaves nothing behind.

use crate::run::{folder, istf_in};
use crate::watcher::{MANIFEST, Watcher};
use rustix::process::{Pid, Signal, kill_process};
use std::os::unix::fs::PermissionsExt;

fn shell(name: &str, script: &str) -> Watcher {
    Watcher::start(name, &[("src/lib.rs", "")], &["sh", "-c", script])
}

fn stop(watcher: &mut Watcher, signal: Signal) -> Option<i32> {
    kill_process(Pid::from_child(&watcher.child), signal).unwrap();
    watcher.exit_code()
}

/// An orphan that has ended may wait for a while to be reaped.
#[cfg(target_os = "linux")]
fn is_running(pid: &str) -> bool {
    std::fs::read_to_string(format!("/proc/{pid}/stat")).is_ok_and(|stat| !stat.contains(") Z "))
}

#[test]
fn its_input_output_and_exit_status_are_passed_on() {
    let package = folder("dev/status", &[("Cargo.toml", MANIFEST), ("src/lib.rs", "")]);
    let script = "cat; echo $ISTF_LIVE; echo complaint >&2; exit 7";
    let outcome = istf_in(&package, &["dev", "--port", "0", "--", "sh", "-c", script], "typed ");
    assert_eq!(outcome.code, Some(7));
    assert!(outcome.stdout.starts_with("typed 127.0.0.1:"), "{}", outcome.stdout);
    assert!(outcome.stderr.ends_with("complaint\n"));
    let missing = istf_in(&package, &["dev", "--port", "0", "--", "no-such-program"], "");
    assert!(missing.refusal().contains("error: can't run `no-such-program`: "));
}

#[test]
fn a_signal_reaches_it_and_it_decides_how_to_end() {
    let mut watcher = shell("trap", "trap 'echo bye; exit 3' TERM; echo ready; sleep 600 & wait");
    assert_eq!(watcher.output(), "ready");
    assert_eq!(stop(&mut watcher, Signal::TERM), Some(3));
    assert_eq!(watcher.output(), "bye");
}

#[test]
#[cfg(target_os = "linux")]
fn an_interrupt_leaves_no_process_behind() {
    // A shell's background jobs ignore the signal, and the second of these is an orphan already.
    let mut watcher =
        shell("interrupt", "sleep 600 & echo $!; (sleep 600 & echo $!); exec sleep 600");
    let pids = [watcher.output(), watcher.output()];
    assert!(pids.iter().all(|pid| is_running(pid)));
    assert_eq!(stop(&mut watcher, Signal::INT), Some(130));
    assert!(!pids.iter().any(|pid| is_running(pid)));
}

#[test]
fn trunk_is_told_of_all_that_it_would_watch_but_styles() {
    let tools = folder("dev/tools", &[("trunk", "#!/bin/sh\necho \"$@\"; exec sleep 600")]);
    let trunk = tools.join("trunk");
    std::fs::set_permissions(&trunk, PermissionsExt::from_mode(0o755)).unwrap();
    let files = [("src/lib.rs", ""), ("Trunk.toml", "watch.ignore = ['notes']"), ("notes/a", "")];
    let command = [trunk.to_str().unwrap(), "serve", "--port", "1"];
    let mut watcher = Watcher::start("trunk", &files, &command);
    let arguments = watcher.output();
    let watched =
        arguments.strip_prefix("serve --watch ").unwrap().strip_suffix(" --port 1").unwrap();
    let is_told = || std::fs::read_dir(watched).unwrap().next().is_some();
    for path in ["notes/a", "dist", "src/.lib.rs.swp", "src/lib.rs~"] {
        std::fs::write(watcher.folder.join(path), "text").unwrap();
    }
    assert_eq!(watcher.save("src/lib.rs", "// A remark."), "no style changed");
    // Time for the other files to be dealt with. A slow machine can only hide a fault.
    std::thread::sleep(std::time::Duration::from_secs(1));
    assert!(!is_told());
    std::fs::write(watcher.folder.join("index.html"), "<p>").unwrap();
    assert!((0..6000).any(|_| {
        std::thread::sleep(std::time::Duration::from_millis(10));
        is_told()
    }));
    stop(&mut watcher, Signal::TERM);
    assert!(!std::path::Path::new(watched).exists());
}

/// The first process of a container has no leader of its group or its session there.
#[test]
#[cfg(target_os = "linux")]
fn it_ends_with_its_command_in_a_container() {
    let unshare = ["unshare", "--map-root-user", "--pid", "--fork", "--kill-child", "--mount-proc"];
    let trial = std::process::Command::new(unshare[0]).args(&unshare[1..]).arg("true").output();
    if !trial.is_ok_and(|output| output.status.success()) {
        return eprintln!("skipped: this system doesn't let the user make a namespace");
    }
    let script = "trap 'exit 3' TERM; sleep 600 & kill $PPID; wait";
    let files = [("src/lib.rs", "")];
    let mut watcher = Watcher::start_under(&unshare, "container", &files, &["sh", "-c", script]);
    assert_eq!(watcher.exit_code(), Some(3));
}
