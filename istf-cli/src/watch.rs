//! Runs a job again whenever one of the files that it read changes.

use crate::console::{self, Reported};
use notify::event::ModifyKind;
use notify::{Event, EventKind, RecursiveMode, Watcher};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::mpsc;
use std::time::{Duration, SystemTime};

/// An editor's save is several events. They are over after this much quiet.
const QUIET: Duration = Duration::from_millis(50);

/// What a job depends on.
pub struct Watched {
    /// Paths, some of which don't exist.
    pub paths: Vec<PathBuf>,
    /// The folders in which any new file matters.
    pub folders: Vec<PathBuf>,
}

/// This returns only if watching fails.
pub fn repeat(job: &dyn Fn() -> Watched) -> Result<(), Reported> {
    let failure = |cause: &dyn std::fmt::Display| console::error(&format!("can't watch: {cause}"));
    let (sender, events) = mpsc::channel::<notify::Result<Event>>();
    loop {
        let started = SystemTime::now();
        let watched = job();
        let inputs: BTreeSet<PathBuf> = watched.paths.iter().map(|path| resolved(path)).collect();
        let open: BTreeSet<PathBuf> = watched.folders.iter().map(|path| resolved(path)).collect();
        // Editors replace files, so it is their folders that are watched.
        let mut watcher =
            notify::recommended_watcher(sender.clone()).map_err(|cause| failure(&cause))?;
        let folders = inputs
            .iter()
            .chain(&open)
            .filter_map(|path| path.ancestors().find(|folder| folder.is_dir()));
        for folder in folders.collect::<BTreeSet<&Path>>() {
            watcher.watch(folder, RecursiveMode::NonRecursive).map_err(|cause| failure(&cause))?;
        }
        let is_newer = |path: &PathBuf| {
            let modified = path.metadata().and_then(|file| file.modified());
            modified.is_ok_and(|time| (started..SystemTime::now()).contains(&time))
        };
        let mut has_changed = inputs.iter().any(is_newer);
        if !has_changed {
            console::say("watching for changes");
        }
        while !has_changed {
            let event =
                events.recv().map_err(|cause| failure(&cause))?.map_err(|cause| failure(&cause))?;
            // A new folder may be on the way to a module that was missing.
            let is_arrival =
                matches!(event.kind, EventKind::Create(_) | EventKind::Modify(ModifyKind::Name(_)));
            let matters = |path: &PathBuf| {
                inputs.range(path.clone()..).next().is_some_and(|input| input.starts_with(path))
                    || is_arrival && path.parent().is_some_and(|folder| open.contains(folder))
            };
            has_changed =
                event.need_rescan() || !event.kind.is_access() && event.paths.iter().any(matters);
        }
        drop(watcher);
        std::thread::sleep(QUIET);
        events.try_iter().for_each(drop);
    }
}

/// `path` as events name it: without `..` and links, as far as it exists.
pub fn resolved(path: &Path) -> PathBuf {
    let real = |start: &Path| Some(start.canonicalize().ok()?.join(path.strip_prefix(start).ok()?));
    path.ancestors().find_map(real).map_or_else(|| path.into(), |real| real.components().collect())
}
