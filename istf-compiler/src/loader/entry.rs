//! A key of `istf.toml` with its value, read as the type that it must have.

use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::place::InFile;
use istf_runtime::__private::guard;
use istf_tw::Sort;
use std::ops::Range;
use toml::Spanned;
use toml::de::{DeString, DeTable, DeValue};

#[derive(Clone)]
pub(super) struct Entry<'a> {
    pub key: &'a str,
    pub value: &'a DeValue<'a>,
    key_range: Range<usize>,
    range: Range<usize>,
}

/// The entries of `table` in the order written, which matters in CSS.
pub(super) fn entries<'a>(table: &'a DeTable<'a>) -> Vec<Entry<'a>> {
    let entry = |(key, value): (&'a Spanned<DeString<'a>>, &'a Spanned<DeValue<'a>>)| Entry {
        key: key.get_ref(),
        value: value.get_ref(),
        key_range: key.span(),
        range: value.span(),
    };
    let mut entries: Vec<Entry<'a>> = table.iter().map(entry).collect();
    entries.order_by_key(|entry| entry.key_range.start);
    entries
}

impl<'a> Entry<'a> {
    pub fn key_error(&self, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(Category::Settings, self.key_range.clone(), message)
    }

    pub fn error(&self, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(Category::Settings, self.range.clone(), message)
    }

    /// The error for a fault in what was made of the entry.
    pub fn blame<P>(&self, cause: Diagnostic<P>) -> Diagnostic {
        cause.within(self.key_range.clone(), &format!("in `{}`", self.key))
    }

    /// The error for the `file` that the value names, and that can't be read.
    pub fn unreadable(&self, file: &str, cause: Diagnostic<()>) -> Diagnostic {
        let error = cause.within(self.range(), &format!("can't read `{file}`"));
        match error.category {
            Category::Io => error.help("the path starts at the folder of `istf.toml`"),
            _ => error,
        }
    }

    /// The error for a fault in that file, whose own place becomes part of the message.
    pub fn quoting(&self, cause: Diagnostic<InFile>) -> Diagnostic {
        let message = Diagnostic { remedy: None, note: None, ..cause.clone() }.to_string();
        Diagnostic { message, fix: None, ..cause.at(self.range()) }
    }

    /// Where the value is.
    pub fn range(&self) -> Range<usize> {
        self.range.clone()
    }

    pub fn must_be(&self, what: &str) -> Diagnostic {
        self.error(format!("`{}` must be {what}", self.key))
    }

    pub fn boolean(&self) -> Result<bool, Diagnostic> {
        self.value.as_bool().ok_or_else(|| self.must_be("true or false"))
    }

    pub fn choice<T: Copy>(&self, choices: &[(&str, T)]) -> Result<T, Diagnostic> {
        let mut names = Vec::new();
        for &(name, value) in choices {
            if self.value.as_str() == Some(name) {
                return Ok(value);
            }
            names.push(format!("{name:?}"));
        }
        let last = names.pop().unwrap_or_default();
        Err(self.must_be(&format!("{} or {last}", names.join(", "))))
    }

    pub fn table(&self) -> Result<Vec<Self>, Diagnostic> {
        self.value.as_table().map(entries).ok_or_else(|| self.must_be("a table"))
    }

    /// The items of an array, each under this key, or else the one value.
    pub fn items(&self) -> Vec<Self> {
        let Some(array) = self.value.as_array() else { return vec![self.clone()] };
        array
            .iter()
            .map(|item| Self { value: item.get_ref(), range: item.span(), ..self.clone() })
            .collect()
    }

    /// A string or a number, as CSS on one line that stays in its declaration or prelude.
    pub fn css(&self) -> Result<String, Diagnostic> {
        match self.value {
            DeValue::String(text) if text.trim().is_empty() => {
                Err(self.must_be("a value, and is empty"))
            }
            DeValue::String(text) => contained(text).map_err(|message| self.error(message)),
            DeValue::Integer(number) if number.radix() == 10 => Ok(number.as_str().into()),
            // TOML's `inf` and `nan` are no numbers in CSS.
            DeValue::Float(number) if !number.as_str().contains('n') => Ok(number.as_str().into()),
            _ => Err(self.must_be("a string or a number")),
        }
    }

    /// The same of each item, with `separator` between them.
    pub fn css_list(&self, separator: &str) -> Result<String, Diagnostic> {
        let items = read_each(&self.items(), &|item| item.css())?;
        if items.is_empty() {
            Err(self.must_be("a value, and is empty"))
        } else {
            Ok(items.join(separator))
        }
    }

    /// The key, as CSS that stays in its prelude.
    pub fn key_css(&self) -> Result<String, Diagnostic> {
        contained(self.key).map_err(|message| self.key_error(message))
    }
}

fn contained(text: &str) -> Result<String, String> {
    let line = text.trim().replace(|character: char| character.is_ascii_control(), " ");
    guard::contained(&line)
        .map_err(|reason| format!("this CSS is refused: {}", reason.message()))?;
    Ok(line)
}

/// What `read` gives for each of the `entries`. Collecting would add twenty functions for each caller
/// to every build.
pub(super) fn read_each<T>(
    entries: &[Entry<'_>],
    read: &dyn Fn(&Entry<'_>) -> Result<T, Diagnostic>,
) -> Result<Vec<T>, Diagnostic> {
    let mut all = Vec::new();
    for entry in entries {
        all.push(read(entry)?);
    }
    Ok(all)
}

/// The items of all the `entries`.
pub(super) fn all_items<'a>(entries: &[Entry<'a>]) -> Vec<Entry<'a>> {
    let mut items = Vec::new();
    entries.iter().for_each(|entry| items.append(&mut entry.items()));
    items
}
