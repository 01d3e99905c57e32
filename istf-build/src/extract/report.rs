//! What an extraction did.

use std::borrow::Cow;
use std::fmt;

/// How many styles were extracted. With `{:#}` it also lists the others, each with its reason.
#[derive(Clone, Debug, Default)]
pub struct Report {
    pub(crate) extracted: usize,
    /// The place of each call that is left, and why.
    pub(crate) left: Vec<(String, Cow<'static, str>)>,
    /// How many of those `fold = true` would take, if that was asked.
    pub(crate) foldable: usize,
    /// How many of Tailwind's utilities were found in plain text.
    pub(crate) plain: usize,
}

impl Report {
    /// The number of macro calls whose rules are in the sheet.
    #[must_use]
    pub fn extracted(&self) -> usize {
        self.extracted
    }

    /// The number of calls that were seen and left to the runtime.
    #[must_use]
    pub fn left(&self) -> usize {
        self.left.len()
    }
}

impl fmt::Display for Report {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let extracted = self.extracted;
        let left = self.left();
        let plural = if extracted == 1 { "" } else { "s" };
        write!(formatter, "extracted {extracted} style{plural}, and left {left} to the runtime")?;
        if self.plain > 0 {
            let noun = if self.plain == 1 { "utility" } else { "utilities" };
            write!(formatter, "; the scan for Tailwind found {} {noun}", self.plain)?;
        }
        if formatter.alternate() {
            for (place, reason) in &self.left {
                write!(formatter, "\n{place}: not extracted: {reason}")?;
            }
            if self.foldable > 0 {
                write!(
                    formatter,
                    "\n`fold = true` in `istf.toml` would extract {} more",
                    self.foldable
                )?;
            }
        }
        Ok(())
    }
}
