//! Passes signals on to the command, and ends what it leaves behind.
//!
//! The command stays in this process group, so that it can read the terminal and gets its Ctrl-C.

use super::processes::Processes;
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
                let processes = Processes::now();
                let all = processes.descendants(&[]);
                *lock(&seen) = all.iter().map(|own| own.pid).collect();
                match info.si_signo {
                    SIGINT | SIGQUIT if info.si_code == SI_KERNEL => {}
                    SIGUSR1 | SIGUSR2 => send(&[child], signal),
                    _ => {
                        // A shell would wait for its own children, and tell them nothing.
                        let group = processes.own().map(|own| own.group);
                        let in_group = all.iter().filter(|own| Some(own.group) == group);
                        let others = in_group.map(|own| own.pid).filter(|pid| *pid != child);
                        send(&[child], signal);
                        send(&others.collect::<Vec<_>>(), signal);
                    }
                }
            }
        });
        family
    }
}

impl Family {
    /// Ends those that outlive the command, but for daemons, which have left its session on purpose.
    pub fn end(&self) {
        let left = || -> Vec<Pid> {
            let processes = Processes::now();
            let session = processes.own().map(|own| own.session);
            let all = processes.descendants(&lock(&self.seen));
            all.iter().filter(|own| Some(own.session) == session).map(|own| own.pid).collect()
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
