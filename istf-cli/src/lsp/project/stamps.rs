//! Tells whether files have changed, by their times and sizes.
//!
//! They are few, so asking costs less than a watcher, and works the same in every editor.

use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

/// The clock that stamps files lags behind the system's by up to this much.
const LAG: Duration = Duration::from_millis(20);

/// A file that is missing has none.
type Stamp = Option<(SystemTime, u64)>;

#[derive(Default)]
pub struct Stamps {
    files: Vec<(PathBuf, Stamp)>,
    /// Whether a file changed so near its reading that the stamp may not be of what was read.
    is_doubtful: bool,
}

impl Stamps {
    /// The stamps of files whose reading `started` then.
    pub fn new(mut paths: Vec<PathBuf>, started: SystemTime) -> Self {
        paths.sort();
        paths.dedup();
        let files: Vec<_> = paths.into_iter().map(|path| (path.clone(), stamp(&path))).collect();
        let reading = started - LAG..SystemTime::now();
        let is_doubtful =
            files.iter().flat_map(|file| file.1).any(|(time, _)| reading.contains(&time));
        Self { files, is_doubtful }
    }

    pub fn are_current(&self) -> bool {
        !self.is_doubtful && self.files.iter().all(|(path, known)| stamp(path) == *known)
    }
}

fn stamp(path: &Path) -> Stamp {
    let file = path.metadata().ok()?;
    Some((file.modified().ok()?, file.len()))
}
