//! The file of a cache: records, each after its key, its length and its checksum.
//!
//! New records are appended, and no run locks the file. One that a crash or another run has cut
//! fails its checksum, and is made again.

use super::hash;
use std::collections::HashMap;
use std::fs::{self, File};
use std::io::{self, BufWriter, Read, Write};
use std::ops::Range;
use std::path::PathBuf;

/// No more is read or written.
const MOST_BYTES: usize = 64 << 20;

/// The three numbers before a record.
const HEAD: usize = 24;

/// The [mark](https://bford.info/cachedir/) that Cargo gives a target folder if it is the one to make it.
const TAG: &str = "Signature: 8a477f597d28d172789f06886806bc55\n";

/// What a run has done about one file's record.
pub(super) enum Change {
    None,
    /// It has used the one with this key.
    Kept(u64),
    /// It has made this one, with its head.
    Added(Vec<u8>),
}

impl Change {
    /// For the record that `write` appends.
    pub fn added(key: u64, write: impl FnOnce(&mut Vec<u8>)) -> Self {
        let mut bytes = vec![0; HEAD];
        write(&mut bytes);
        let (head, record) = bytes.split_at_mut(HEAD);
        let numbers = [key, record.len() as u64, hash((key, &*record))];
        head.copy_from_slice(numbers.map(u64::to_le_bytes).as_flattened());
        Self::Added(bytes)
    }
}

pub(super) struct Store {
    /// The folder of builds that it is in.
    target: PathBuf,
    path: PathBuf,
    bytes: Vec<u8>,
    /// Where the last record with each key is, with its head.
    records: HashMap<u64, Range<usize>>,
    /// Whether the file ends where a record does.
    is_whole: bool,
}

/// The key, the length and the checksum that `bytes` start with.
fn head(bytes: &[u8]) -> Option<[u64; 3]> {
    let [key, length, checksum, ..] = *bytes.as_chunks().0 else { return None };
    Some([key, length, checksum].map(u64::from_le_bytes))
}

impl Store {
    /// The one with this `number` within `target`. It is empty if it can't be read.
    pub fn open(target: PathBuf, number: u64) -> Self {
        let path = target.join("istf").join(format!("extract-{number:016x}"));
        let mut bytes = Vec::new();
        let found = path.metadata().ok().filter(|file| file.is_file());
        if let Some(size) = found.map(|file| file.len()).filter(|&size| size <= MOST_BYTES as u64) {
            bytes.reserve(size as usize);
            let _ = File::open(&path).and_then(|file| file.take(size).read_to_end(&mut bytes));
        }
        let mut records = HashMap::new();
        let mut at = 0;
        while let Some([key, length, _]) = head(&bytes[at..])
            && (1..=(bytes.len() - at - HEAD) as u64).contains(&length)
        {
            records.insert(key, at..at + HEAD + length as usize);
            at += HEAD + length as usize;
        }
        let is_whole = at > 0 && at == bytes.len();
        Self { target, path, bytes, records, is_whole }
    }

    /// The record with this key, if it is as it was written.
    pub fn get(&self, key: u64) -> Option<&[u8]> {
        let stored = self.stored(key)?;
        let record = &stored[HEAD..];
        (head(stored)?[2] == hash((key, record))).then_some(record)
    }

    fn stored(&self, key: u64) -> Option<&[u8]> {
        Some(&self.bytes[self.records.get(&key)?.clone()])
    }

    /// Appends the new records, or starts the file anew if most of it would be out of use.
    pub fn save(&self, changes: &[Change]) -> io::Result<()> {
        let mut kept = Vec::new();
        let mut added = Vec::new();
        for change in changes {
            match change {
                Change::None => {}
                Change::Kept(key) => kept.extend(self.stored(*key)),
                Change::Added(bytes) => added.push(bytes.as_slice()),
            }
        }
        let size = |records: &[&[u8]]| records.iter().map(|record| record.len()).sum::<usize>();
        let in_use = size(&kept) + size(&added);
        if added.is_empty() || in_use > MOST_BYTES {
            return Ok(());
        }
        let may_grow =
            self.is_whole && self.bytes.len() + size(&added) <= MOST_BYTES.min(2 * in_use);
        let file = if may_grow {
            kept.clear();
            File::options().append(true).open(&self.path)?
        } else {
            self.create()?
        };
        let mut file = BufWriter::with_capacity(1 << 16, file);
        kept.iter().chain(&added).try_for_each(|record| file.write_all(record))?;
        file.flush()
    }

    fn create(&self) -> io::Result<File> {
        if !self.target.exists() {
            fs::create_dir_all(&self.target)?;
            fs::write(self.target.join("CACHEDIR.TAG"), TAG)?;
        }
        fs::create_dir_all(self.target.join("istf"))?;
        // Some file systems flush a file that is truncated.
        let _ = fs::remove_file(&self.path);
        File::create_new(&self.path)
    }
}
