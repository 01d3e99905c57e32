//! Runs a job again whenever one of the files that it read changes.

use super::{Others, Saves, cant_watch, resolved};
use crate::console::{self, Reported};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::mpsc;
use std::time::SystemTime;

/// What a job depends on.
pub struct Watched {
    /// Paths, some of which don't exist.
    pub paths: Vec<PathBuf>,
    /// The folders in which any new file matters.
    pub folders: Vec<PathBuf>,
}

/// This returns only if watching fails.
pub fn repeat(job: &dyn Fn() -> Watched) -> Result<(), Reported> {
    loop {
        let started = SystemTime::now();
        wait_for_change(&job(), started).map_err(cant_watch)?;
    }
}

/// It starts to watch after the job, whose own files would count as new.
fn wait_for_change(watched: &Watched, since: SystemTime) -> notify::Result<()> {
    let (sender, events) = mpsc::channel::<notify::Result<notify::Event>>();
    let mut saves = Saves::new(sender, Arrivals::new(&watched.folders))?;
    saves.follow(watched.paths.iter().map(|path| resolved(path)).collect(), since)?;
    if !saves.has_pending() {
        console::say("watching for changes");
    }
    loop {
        match events.recv_timeout(saves.patience()) {
            Ok(event) => saves.take(&event?),
            Err(_) if saves.ready()?.is_some() => return Ok(()),
            Err(_) => {}
        }
    }
}

/// What is new in some folders.
struct Arrivals {
    folders: BTreeSet<PathBuf>,
    known: BTreeSet<PathBuf>,
}

impl Arrivals {
    fn new(folders: &[PathBuf]) -> Self {
        let folders: BTreeSet<PathBuf> = folders.iter().map(|path| resolved(path)).collect();
        let entries = folders.iter().flat_map(|folder| folder.read_dir()).flatten().flatten();
        Self { known: entries.map(|entry| entry.path()).collect(), folders }
    }
}

impl Others for Arrivals {
    fn folders(&self) -> &BTreeSet<PathBuf> {
        &self.folders
    }

    fn covers(&self, path: &Path) -> bool {
        path.parent().is_some_and(|folder| self.folders.contains(folder))
    }

    fn update(&mut self, path: &Path) -> bool {
        if !path.exists() {
            self.known.remove(path);
        }
        // A folder may have taken another's place.
        path.is_dir() || path.exists() && !self.known.contains(path)
    }
}
