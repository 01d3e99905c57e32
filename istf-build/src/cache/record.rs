//! The styles of one file as bytes.

use crate::sheet::{Mapping, Origin, Piece};
use crate::styles::Styles;
use istf_runtime::__private::{Id, Standing};
use std::sync::Arc;

/// Appends the pieces of `styles`, and what it counts for the report.
pub(super) fn write(styles: &Styles, bytes: &mut Vec<u8>) {
    let mut writer = Writer(bytes);
    writer.number(styles.extracted);
    writer.number(styles.left.len());
    for (place, reason) in &styles.left {
        writer.text(place);
        writer.text(reason);
    }
    writer.number(styles.pieces.len());
    let mut previous = None;
    for piece in &styles.pieces {
        writer.piece(piece, previous.replace(&piece.excerpt.1));
    }
}

/// `None` if `bytes` aren't a record.
pub(super) fn read(bytes: &[u8]) -> Option<Styles> {
    let mut reader = Reader(bytes);
    let mut styles = Styles { extracted: reader.number()?, ..Styles::default() };
    for _ in 0..reader.number()? {
        styles.left.push((reader.text()?.into(), String::from(reader.text()?).into()));
    }
    for _ in 0..reader.number()? {
        let piece = reader.piece(styles.pieces.last().map(|last| &last.excerpt.1))?;
        styles.pieces.push(piece);
    }
    reader.0.is_empty().then_some(styles)
}

struct Writer<'b>(&'b mut Vec<u8>);

impl Writer<'_> {
    /// Seven bits to a byte, the lowest first.
    fn number(&mut self, mut number: usize) {
        while number >= 0x80 {
            self.0.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.0.push(number as u8);
    }

    fn text(&mut self, text: &str) {
        self.number(text.len());
        self.0.extend_from_slice(text.as_bytes());
    }

    fn origin(&mut self, (line, column): Origin) {
        self.number(line as usize);
        self.number(column as usize);
    }

    /// The pieces of one call share its excerpt, which may be the `previous` one.
    fn piece(&mut self, piece: &Piece, previous: Option<&Arc<str>>) {
        let Piece {
            id,
            rank,
            utility,
            is_tailwind,
            is_listed,
            css,
            source,
            excerpt,
            start,
            mappings,
        } = piece;
        let is_shared = previous.is_some_and(|previous| Arc::ptr_eq(previous, &excerpt.1));
        self.0.extend([*is_tailwind, *is_listed, utility.is_some(), is_shared].map(u8::from));
        self.0.extend(id.0.to_le_bytes());
        self.text(Standing::stored(rank));
        if let Some((class, package)) = utility {
            self.text(class);
            self.text(package);
        }
        self.text(css);
        self.text(source);
        self.origin(excerpt.0);
        if !is_shared {
            self.text(&excerpt.1);
        }
        self.origin(*start);
        self.number(mappings.len());
        for mapping in mappings {
            self.number(mapping.offset());
            self.origin(mapping.origin);
        }
    }
}

struct Reader<'b>(&'b [u8]);

impl<'b> Reader<'b> {
    fn bytes<const N: usize>(&mut self) -> Option<[u8; N]> {
        self.0.split_off(..N)?.try_into().ok()
    }

    fn number(&mut self) -> Option<usize> {
        let mut number = 0;
        for shift in [0, 7, 14, 21, 28] {
            let [byte] = self.bytes()?;
            number |= usize::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return Some(number);
            }
        }
        None
    }

    fn text(&mut self) -> Option<&'b str> {
        let length = self.number()?;
        str::from_utf8(self.0.split_off(..length)?).ok()
    }

    fn origin(&mut self) -> Option<Origin> {
        Some((self.number()? as u32, self.number()? as u32))
    }

    fn mappings(&mut self) -> Option<Vec<Mapping>> {
        let count = self.number()?;
        let mut mappings = Vec::with_capacity(count.min(self.0.len()));
        for _ in 0..count {
            mappings.push(Mapping::new(self.number()?, self.origin()?));
        }
        Some(mappings)
    }

    fn piece(&mut self, previous: Option<&Arc<str>>) -> Option<Piece> {
        let [is_tailwind, is_listed, is_utility, is_shared] = self.bytes()?.map(|flag| flag == 1);
        Some(Piece {
            id: Id(u64::from_le_bytes(self.bytes()?)),
            rank: Standing::restored(self.text()?.into()),
            utility: if is_utility {
                Some((self.text()?.into(), self.text()?.into()))
            } else {
                None
            },
            is_tailwind,
            is_listed,
            css: self.text()?.into(),
            source: self.text()?.into(),
            excerpt: (
                self.origin()?,
                if is_shared { Arc::clone(previous?) } else { self.text()?.into() },
            ),
            start: self.origin()?,
            mappings: self.mappings()?,
        })
    }
}
