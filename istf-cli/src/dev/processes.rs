//! The processes that run, and how they are related.

use rustix::process::{self, Pid};

/// In a container, a group or a session that began outside it has the number 0, which no [`Pid`] can hold.
#[derive(Clone, Copy)]
pub struct Process {
    pub pid: Pid,
    parent: i32,
    pub group: i32,
    pub session: i32,
}

/// All processes at one time, but for those that have ended and wait to be reaped.
pub struct Processes(Vec<Process>);

impl Processes {
    pub fn now() -> Self {
        Self(running())
    }

    /// This process, unless the system keeps its list from it.
    pub fn own(&self) -> Option<Process> {
        self.0.iter().copied().find(|own| own.pid == process::getpid())
    }

    /// The `roots`, and all that they or this process have started.
    pub fn descendants(&self, roots: &[Pid]) -> Vec<Process> {
        let this = process::getpid();
        let is_root = |own: &Process| own.pid == this || roots.contains(&own.pid);
        let (mut found, mut rest): (Vec<_>, Vec<_>) = self.0.iter().copied().partition(is_root);
        let mut next = 0;
        while let Some(parent) = found.get(next).map(|own| own.pid.as_raw_pid()) {
            found.extend(rest.extract_if(.., |own| own.parent == parent));
            next += 1;
        }
        found.retain(|own| own.pid != this);
        found
    }
}

#[cfg(target_os = "linux")]
fn running() -> Vec<Process> {
    use std::fs;
    // A `/proc` that was mounted for another namespace has other processes under these numbers.
    let own = process::getpid().as_raw_pid().to_string();
    if !fs::read_link("/proc/self").is_ok_and(|link| link.as_os_str() == own.as_str()) {
        return Vec::new();
    }
    let read = |entry: fs::DirEntry| {
        let pid = Pid::from_raw(entry.file_name().to_str()?.parse().ok()?)?;
        let stat = fs::read(entry.path().join("stat")).ok()?;
        let stat = String::from_utf8_lossy(&stat);
        // The name between the brackets may hold anything.
        let mut fields = stat.rsplit_once(')')?.1.split_whitespace();
        fields.next().filter(|state| *state != "Z")?;
        let mut number = || fields.next()?.parse().ok();
        Some(Process { pid, parent: number()?, group: number()?, session: number()? })
    };
    fs::read_dir("/proc").into_iter().flatten().flatten().filter_map(read).collect()
}

#[cfg(not(target_os = "linux"))]
fn running() -> Vec<Process> {
    let columns = ["-A", "-o", "state=", "-o", "pid=", "-o", "ppid=", "-o", "pgid="];
    let Ok(output) = std::process::Command::new("ps").args(columns).output() else {
        return Vec::new();
    };
    let read = |line: &str| {
        let mut fields = line.split_whitespace();
        fields.next().filter(|state| !state.starts_with('Z'))?;
        let mut number = || fields.next()?.parse().ok();
        let pid = Pid::from_raw(number()?)?;
        let parent = number()?;
        // Only the kernel's own have no group.
        let group = number().filter(|group| *group != 0)?;
        let session = process::getsid(Some(pid)).ok()?.as_raw_pid();
        Some(Process { pid, parent, group, session })
    };
    String::from_utf8_lossy(&output.stdout).lines().filter_map(read).collect()
}
