//! The width and the indentation, from `rustfmt.toml`, and a text's line ends.

use istf_compiler::loader::parse_toml;
use istf_compiler::read::read_file;
use std::env;
use std::path::{Path, PathBuf};

/// Far above any real setting. It bounds the text that deep nesting makes.
const WIDEST_TAB: usize = 32;

/// rustfmt's settings of the same names.
#[derive(Clone, Copy)]
pub struct Layout {
    pub max_width: usize,
    pub tab_spaces: usize,
    hard_tabs: bool,
}

impl Layout {
    /// The settings that rustfmt has for a file in `folder`.
    pub fn find(folder: &Path) -> Result<Self, String> {
        let home = env::home_dir();
        let config = env::var_os("XDG_CONFIG_HOME").or_else(|| env::var_os("APPDATA"));
        let config = config.map(PathBuf::from).or_else(|| Some(home.as_ref()?.join(".config")));
        let own = config.map(|config| config.join("rustfmt"));
        let folders = folder.ancestors().chain(home.as_deref()).chain(own.as_deref());
        let mut paths = folders.flat_map(|at| [at.join(".rustfmt.toml"), at.join("rustfmt.toml")]);
        let default = Self { max_width: 100, tab_spaces: 4, hard_tabs: false };
        match paths.find(|path| path.is_file()) {
            Some(path) => default
                .read(&path)
                .map_err(|cause| format!("can't use `{}`: {cause}", path.display())),
            None => Ok(default),
        }
    }

    fn read(mut self, path: &Path) -> Result<Self, String> {
        let text = read_file(path).map_err(|cause| cause.to_string())?;
        let table = parse_toml(&text).map_err(|error| {
            let line =
                1 + text.bytes().take(error.place.start).filter(|&byte| byte == b'\n').count();
            format!("line {line}: {}", error.message)
        })?;
        for (key, value) in &table {
            let number = value.get_ref().as_integer();
            let number = number.and_then(|at| usize::from_str_radix(at.as_str(), at.radix()).ok());
            match &**key.get_ref() {
                "max_width" => self.max_width = number.ok_or("`max_width` must be a number")?,
                "tab_spaces" => {
                    let refusal = format!("`tab_spaces` must be a number up to {WIDEST_TAB}");
                    self.tab_spaces =
                        number.filter(|&spaces| spaces <= WIDEST_TAB).ok_or(refusal)?;
                }
                "hard_tabs" => {
                    let flag = value.get_ref().as_bool();
                    self.hard_tabs = flag.ok_or("`hard_tabs` must be `true` or `false`")?;
                }
                _ => {}
            }
        }
        Ok(self)
    }

    /// `indent`, and so many more levels.
    pub fn deeper(&self, indent: &str, levels: usize) -> String {
        match self.hard_tabs {
            true => indent.to_owned() + &"\t".repeat(levels),
            false => indent.to_owned() + &" ".repeat(levels * self.tab_spaces),
        }
    }

    /// The columns that `text` takes.
    pub fn width(&self, text: &str) -> usize {
        text.chars().map(|character| if character == '\t' { self.tab_spaces } else { 1 }).sum()
    }
}

/// What most lines of `text` end in.
pub fn line_end(text: &str) -> &'static str {
    let pairs = text.matches("\r\n").count();
    match text.matches('\n').count() {
        0 if text.contains('\r') => "\r",
        feeds if 2 * pairs > feeds => "\r\n",
        _ => "\n",
    }
}

/// What follows the last line break of `text`.
pub fn last_line(text: &str) -> &str {
    &text[text.rfind('\n').map_or(0, |at| at + 1)..]
}

/// The white space that `line` starts with.
pub fn indent_of(line: &str) -> &str {
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}
