//! Wakes dx for a page that has loaded.
//!
//! Once a page has closed its socket, dx 0.7 takes no new one until something else happens, so a
//! reloaded page lacks the patches to `rsx!`. Each line for its screen is such an event. With no
//! screen only a change to a file is.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::thread;
use std::time::Duration;

/// In milliseconds. dx may spend an event on each page that has gone.
const PAUSES: [u64; 4] = [0, 100, 300, 600];

pub struct Dx {
    /// A file that comes and goes in a folder that dx watches, unless dx has its screen.
    alarm: Option<PathBuf>,
}

impl Dx {
    pub fn new(command: &[OsString], root: &Path) -> Self {
        let is_choice =
            |word: &OsString| word.to_string_lossy().starts_with("--interactive") || word == "-i";
        let has_screen = io::stdout().is_terminal() && !command.iter().any(is_choice);
        Self { alarm: (!has_screen).then(|| root.join(".istf-wake.tmp")) }
    }

    pub fn wake(&self) {
        let Some(alarm) = self.alarm.clone() else { return };
        thread::spawn(move || {
            for pause in PAUSES {
                thread::sleep(Duration::from_millis(pause));
                // In a folder that can't be written, the patches come with the next save.
                let _ = File::create(&alarm).map(drop).and_then(|()| fs::remove_file(&alarm));
            }
        });
    }
}
