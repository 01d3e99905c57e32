//! A file that is open in the editor, and what has been worked out about it.

use super::positions::{Encoding, Lines, Range};
use super::uri;
use crate::lsp::checks::Checks;
use crate::lsp::project::{Buffer, Project, Projects};
use crate::lsp::syntax::Outline;
use istf_runtime::__private::limits;
use serde::Deserialize;
use std::path::PathBuf;
use std::rc::Rc;

pub struct Document {
    path: PathBuf,
    /// As the editor has it.
    text: String,
    pub version: Option<i64>,
    project: Rc<Project>,
    /// That of this text under this project, once it is needed.
    outline: Option<Outline>,
    checks: Checks,
    pub is_published: bool,
    pub has_run_slow_checks: bool,
}

#[derive(Deserialize)]
pub struct Change {
    /// Without one, `text` is the whole new text.
    range: Option<Range>,
    text: String,
}

impl Document {
    pub fn new(uri: &str, text: String, version: Option<i64>, projects: &mut Projects) -> Self {
        // A buffer that was never saved is in no package.
        let unsaved =
            || std::path::absolute("/untitled.rs").unwrap_or_else(|_| "/untitled.rs".into());
        let path = uri::to_path(uri).unwrap_or_else(unsaved);
        Self {
            project: projects.of(&path),
            path,
            text,
            version,
            outline: None,
            checks: Checks::default(),
            is_published: false,
            has_run_slow_checks: false,
        }
    }

    pub fn change(&mut self, change: Change, encoding: Encoding) {
        match change.range {
            Some(range) => {
                let range = Lines::new(&self.text, encoding).offsets(range);
                self.text.replace_range(range, &change.text);
            }
            None => self.text = change.text,
        }
        self.forget();
    }

    /// Catches up with the files that the answers depend on.
    pub fn follow_files(&mut self, projects: &mut Projects) {
        let project = projects.of(&self.path);
        if !Rc::ptr_eq(&project, &self.project) {
            self.project = project;
            self.checks = Checks::default();
            self.forget();
        }
        self.is_published = self.is_published && self.checks.are_current();
    }

    fn forget(&mut self) {
        self.outline = None;
        self.is_published = false;
        self.has_run_slow_checks = false;
    }

    /// What the lines of an edit must end in.
    pub fn line_end(&self) -> &'static str {
        let first_line = self.text.split_once('\n').map(|(line, _)| line);
        if first_line.is_some_and(|line| line.ends_with('\r')) { "\r\n" } else { "\n" }
    }

    /// The buffer has line feeds alone, which changes no line and no column.
    pub fn open(&mut self) -> (Buffer<'_>, &mut Checks) {
        let outline = self.outline.get_or_insert_with(|| {
            if self.text.len() > limits::FILE {
                return Outline::default();
            }
            let text = match self.text.contains('\r') {
                true => self.text.replace("\r\n", "\n").replace('\r', "\n"),
                false => self.text.clone(),
            };
            Outline::new(&self.path, &self.project.package, text)
        });
        (Buffer { path: &self.path, outline, project: &self.project }, &mut self.checks)
    }
}
