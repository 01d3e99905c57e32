//! A [compact](super::compact) block as one string, which is all that a call leaves in a debug build.
//!
//! Its statics would take rustc nearly as long as the macro does. The price is a look-up at each use.
//!
//! The string has the block's numbers and the lengths of its texts, each before a space, and then the texts.

use super::block::Mode;
use std::fmt::Write;
#[cfg(debug_assertions)]
use {
    super::block::Plan,
    super::compact::{Compact, Home},
    crate::lock::{Lasting, lock},
    crate::sorted::SortedMap,
    std::sync::Mutex,
};

/// What the string holds.
pub struct Sketch<'a> {
    /// The readable start of the block's class, its package and its file.
    pub place: [&'a str; 3],
    /// Its line in that file.
    pub line: u32,
    /// The package's mode.
    pub mode: Mode,
    /// Whether vendor prefixes are added.
    pub prefix: bool,
    /// The block's hash.
    pub seed: u64,
    /// Its [pieces](crate::css::pieces).
    pub text: &'a str,
    /// Its packed markers.
    pub markers: &'a str,
}

impl Sketch<'_> {
    /// The string.
    pub fn write(&self) -> String {
        let Self { place: [name, package, file], line, mode, prefix, seed, text, markers } = *self;
        let mut string = String::with_capacity(text.len() + markers.len() + 128);
        let lengths = [name.len(), package.len(), file.len(), text.len()];
        let _ = write!(string, "{seed} {line} {} {} ", mode as u8, u8::from(prefix));
        lengths.iter().for_each(|length| _ = write!(string, "{length} "));
        string + name + package + file + text + markers
    }
}

#[cfg(debug_assertions)]
impl Sketch<'static> {
    fn read(string: &'static str) -> Option<Self> {
        const MODES: [Mode; 3] = [Mode::Warn, Mode::Strict, Mode::Silent];
        let mut parts = string.splitn(9, ' ');
        let mut number = || parts.next()?.parse::<u64>().ok();
        let seed = number()?;
        let line = number()? as u32;
        let mode = *MODES.get(number()? as usize)?;
        let prefix = number()? == 1;
        let lengths = [number()?, number()?, number()?, number()?];
        let mut markers = parts.next()?;
        let mut texts = [""; 4];
        for (text, length) in texts.iter_mut().zip(lengths) {
            (*text, markers) = markers.split_at_checked(length as usize)?;
        }
        let [name, package, file, text] = texts;
        Some(Self { place: [name, package, file], line, mode, prefix, seed, text, markers })
    }
}

/// The block that `string` stands for. `plan` is that of its [`Home`].
#[cfg(debug_assertions)]
pub(crate) fn compact(string: &'static str, plan: fn(&Compact) -> Plan) -> &'static Compact {
    /// By the address and the length of the string.
    static READ: Mutex<SortedMap<(usize, usize), &Compact>> = Mutex::new(SortedMap::new());
    let make = || {
        let Sketch { place: [name, package, file], line, mode, prefix, seed, text, markers } =
            Sketch::read(string).expect("the macro wrote it");
        let home = Box::leak(Box::new(Home { name, package, file, prefix, plan }));
        let block = Box::leak(Box::new(Lasting::new()));
        &*Box::leak(Box::new(Compact::new(home, mode, seed, line, text, markers, block)))
    };
    lock(&READ).get_or_insert_with((string.as_ptr().addr(), string.len()), make)
}
