//! Passes signals on to the command, and ends what it leaves behind.
//!
//! The command stays in this process group, so that it can read the terminal and gets its Ctrl-C.

use istf_runtime::__private::lock;
use rustix::process::{self, Pid, Signal};
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2};
use signal_hook::iterator::SignalsInfo;
use signal_hook::iterator::exfiltrator::WithRawSiginfo;
use std::process::Child;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};
use std::{io, thread};

/// How long a process may take to end before it is killed.
const GRACE: Duration = Duration::from_secs(3);
/// Linux's code for a signal from the terminal, which the whole group has had.
const SI_KERNEL: i32 = 0x80;

pub struct Relay(SignalsInfo<WithRawSiginfo>);

/// The processes that the command has started.
#[derive(Clone, Default)]
pub struct Family {
    /// Those that were there at the last signal. Outside Linux an orphan can't be found later.
    seen: Arc<Mutex<Vec<Pid>>>,
}

impl Relay {
    /// From now on the signals don't end this process.
    pub fn new() -> io::Result<Self> {
        // Without this an orphan is only harder to find.
        #[cfg(target_os = "linux")]
        let _ = process::set_child_subreaper(Some(process::getpid()));
        SignalsInfo::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2]).map(Self)
    }

    pub fn start(mut self, child: &Child) -> Family {
        let child = Pid::from_child(child);
        let family = Family::default();
        let seen = Arc::clone(&family.seen);
        thread::spawn(move || {
            for info in &mut self.0 {
                let Some(signal) = Signal::from_named_raw(info.si_signo) else { continue };
                let all = descendants(vec![process::getpid()]);
                lock(&seen).clone_from(&all);
                let is_in_group =
                    |pid: &Pid| process::getpgid(Some(*pid)) == Ok(process::getpgrp());
                match info.si_signo {
                    SIGINT | SIGQUIT if info.si_code == SI_KERNEL => {}
                    SIGUSR1 | SIGUSR2 => send(&[child], signal),
                    // A shell would wait for its own children, and tell them nothing.
                    _ => send(
                        &all.into_iter()
                            .filter(|own| *own == child || is_in_group(own))
                            .collect::<Vec<_>>(),
                        signal,
                    ),
                }
            }
        });
        family
    }
}

impl Family {
    /// Ends those that outlive the command, but for daemons, which have left its session on purpose.
    pub fn end(&self) {
        let session = process::getsid(None);
        let left = || {
            let mut roots = lock(&self.seen).clone();
            roots.push(process::getpid());
            let mut left = descendants(roots);
            left.retain(|&pid| process::getsid(Some(pid)) == session);
            left
        };
        send(&left(), Signal::TERM);
        let deadline = Instant::now() + GRACE;
        while !left().is_empty() && Instant::now() < deadline {
            thread::sleep(Duration::from_millis(20));
        }
        send(&left(), Signal::KILL);
    }
}

fn send(all: &[Pid], signal: Signal) {
    for &pid in all {
        // It may have ended meanwhile.
        let _ = process::kill_process(pid, signal);
    }
}

/// Those of the `roots` that run, and all that they have started, but for this process.
fn descendants(mut roots: Vec<Pid>) -> Vec<Pid> {
    let running = running();
    let mut next = 0;
    while let Some(&parent) = roots.get(next) {
        let children = running.iter().filter(|own| own.1 == parent && !roots.contains(&own.0));
        roots.extend(children.map(|own| own.0).collect::<Vec<_>>());
        next += 1;
    }
    roots.retain(|&pid| pid != process::getpid() && running.iter().any(|own| own.0 == pid));
    roots
}

/// Each process that runs, and its parent.
fn running() -> Vec<(Pid, Pid)> {
    let pid = |word: &str| Pid::from_raw(word.parse().ok()?);
    let read = |line: &String| match line.split_whitespace().collect::<Vec<_>>()[..] {
        [own, state, parent, ..] if !state.starts_with('Z') => pid(own).zip(pid(parent)),
        _ => None,
    };
    table().iter().filter_map(read).collect()
}

/// A line for each process: its number, its state and its parent's number.
#[cfg(target_os = "linux")]
fn table() -> Vec<String> {
    let line = |entry: std::fs::DirEntry| {
        let stat = std::fs::read(entry.path().join("stat")).ok()?;
        let stat = String::from_utf8_lossy(&stat);
        // The name between the brackets may hold anything.
        Some([stat.split_once('(')?.0, stat.rsplit_once(')')?.1].concat())
    };
    std::fs::read_dir("/proc").into_iter().flatten().flatten().filter_map(line).collect()
}

#[cfg(not(target_os = "linux"))]
fn table() -> Vec<String> {
    let columns = ["-A", "-o", "pid=", "-o", "state=", "-o", "ppid="];
    let output = std::process::Command::new("ps").args(columns).output();
    let text = output.map(|output| output.stdout).unwrap_or_default();
    String::from_utf8_lossy(&text).lines().map(String::from).collect()
}
