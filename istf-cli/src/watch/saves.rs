//! Turns the events of the file system into saves, each as soon as it is whole.

use notify::event::{AccessKind, AccessMode, CreateKind, ModifyKind};
use notify::{Event, EventHandler, EventKind, RecommendedWatcher, RecursiveMode, Watcher};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

/// Whether the system says when a writer closes its file. Elsewhere only time tells.
const TELLS_CLOSING: bool = cfg!(target_os = "linux");
/// How long the events of one save may be apart.
const QUIET: Duration = Duration::from_millis(if TELLS_CLOSING { 1 } else { 15 });
/// How long an editor may take to write a file, or to put the new one in the place of the old.
const WRITING: Duration = Duration::from_millis(300);

/// The paths that have changed, [resolved](super::resolved).
pub type Saved = BTreeSet<PathBuf>;

/// The files that matter beside those that styles are made of.
pub trait Others {
    /// The folders that they are in.
    fn folders(&self) -> &BTreeSet<PathBuf>;

    /// Whether `path` may be one of them.
    fn covers(&self, path: &Path) -> bool;

    /// Takes in what is now at `path`, and returns whether that is a change.
    fn update(&mut self, path: &Path) -> bool;
}

pub struct Saves<O> {
    watcher: RecommendedWatcher,
    watched: BTreeSet<PathBuf>,
    /// The paths that styles are made of.
    inputs: BTreeSet<PathBuf>,
    others: O,
    /// Those of the inputs that have had events, and when the last came.
    saved: Option<(Saved, Instant)>,
    /// Those of them that are still open.
    unclosed: Saved,
    /// The same for other files.
    touched: Option<(Saved, Instant)>,
}

/// What is ready to be dealt with.
pub enum Ready {
    Inputs(Saved),
    /// One of the [`Others`].
    Other,
}

impl<O: Others> Saves<O> {
    pub fn new(handler: impl EventHandler, others: O) -> notify::Result<Self> {
        let watcher = notify::recommended_watcher(handler)?;
        let (watched, inputs, unclosed) = Default::default();
        Ok(Self { watcher, watched, inputs, others, saved: None, unclosed, touched: None })
    }

    /// Watches these paths from now on. Those that have changed `since` they were read count as saved.
    pub fn follow(
        &mut self,
        inputs: BTreeSet<PathBuf>,
        since: std::time::SystemTime,
    ) -> notify::Result<()> {
        if inputs == self.inputs {
            return Ok(());
        }
        let old = std::mem::replace(&mut self.inputs, inputs);
        self.watch_folders()?;
        let is_newer = |path: &&PathBuf| {
            let modified = path.metadata().and_then(|file| file.modified());
            modified.is_ok_and(|time| (since..std::time::SystemTime::now()).contains(&time))
        };
        let missed: Vec<PathBuf> = self.inputs.difference(&old).filter(is_newer).cloned().collect();
        note(&mut self.saved, missed);
        Ok(())
    }

    /// Editors replace files, so it is their folders that are watched.
    fn watch_folders(&mut self) -> notify::Result<()> {
        let parents: BTreeSet<&Path> =
            self.inputs.iter().filter_map(|path| path.parent()).collect();
        let existing =
            parents.iter().filter_map(|own| own.ancestors().find(|folder| folder.is_dir()));
        self.watched.retain(|folder| folder.is_dir());
        for folder in existing.chain(self.others.folders().iter().map(PathBuf::as_path)) {
            if !self.watched.contains(folder) && folder.is_dir() {
                self.watcher.watch(folder, RecursiveMode::NonRecursive)?;
                self.watched.insert(folder.into());
            }
        }
        Ok(())
    }

    pub fn take(&mut self, event: &Event) {
        if event.need_rescan() {
            return note(&mut self.saved, self.inputs.iter().cloned());
        }
        let is_open = match event.kind {
            EventKind::Access(AccessKind::Close(AccessMode::Write)) => false,
            EventKind::Access(_) => return,
            EventKind::Create(CreateKind::File) | EventKind::Modify(ModifyKind::Data(_)) => {
                TELLS_CLOSING
            }
            EventKind::Modify(ModifyKind::Metadata(_)) if TELLS_CLOSING => return,
            _ => false,
        };
        for path in &event.paths {
            // A folder that was replaced has lost its watch.
            if matches!(event.kind, EventKind::Remove(_) | EventKind::Modify(ModifyKind::Name(_))) {
                self.watched.retain(|folder| !folder.starts_with(path));
            }
            // A new folder may be on the way to a module that was missing.
            let within =
                self.inputs.range(path.clone()..).take_while(|input| input.starts_with(path));
            let within: Vec<PathBuf> = within.cloned().collect();
            if within.is_empty() || path.is_dir() {
                note(&mut self.touched, self.others.covers(path).then(|| path.clone()));
            }
            if is_open && self.inputs.contains(path) {
                self.unclosed.insert(path.clone());
            } else {
                self.unclosed.remove(path);
            }
            note(&mut self.saved, within);
        }
    }

    pub fn has_pending(&self) -> bool {
        self.saved.is_some() || self.touched.is_some()
    }

    /// How long it is until something will be [ready](Self::ready), if no more events come.
    pub fn patience(&self) -> Duration {
        let deadline = self.inputs_deadline().into_iter().chain(self.others_deadline()).min();
        deadline.map_or(Duration::MAX, |own| own.saturating_duration_since(Instant::now()))
    }

    fn inputs_deadline(&self) -> Option<Instant> {
        let (paths, last) = self.saved.as_ref()?;
        let has_text = |path: &PathBuf| path.metadata().is_ok_and(|file| file.len() > 0);
        let is_whole = self.unclosed.is_empty() && paths.iter().all(has_text);
        Some(*last + if is_whole { QUIET } else { WRITING })
    }

    fn others_deadline(&self) -> Option<Instant> {
        self.touched.as_ref().map(|(_, last)| *last + WRITING)
    }

    pub fn ready(&mut self) -> notify::Result<Option<Ready>> {
        let is_past = |deadline: Option<Instant>| deadline.is_some_and(|own| own <= Instant::now());
        let mut ready = None;
        if is_past(self.inputs_deadline()) {
            self.unclosed.clear();
            ready = self.saved.take().map(|(paths, _)| Ready::Inputs(paths));
        } else if is_past(self.others_deadline()) {
            let paths = self.touched.take().into_iter().flat_map(|(paths, _)| paths);
            let paths = paths.filter(|path| !self.inputs.contains(path));
            let changed = paths.filter(|path| self.others.update(path)).count();
            ready = (changed > 0).then_some(Ready::Other);
        }
        self.watch_folders()?;
        Ok(ready)
    }
}

fn note(pending: &mut Option<(Saved, Instant)>, paths: impl IntoIterator<Item = PathBuf>) {
    for path in paths {
        let (all, last) = pending.get_or_insert_with(|| (Saved::new(), Instant::now()));
        all.insert(path);
        *last = Instant::now();
    }
}
