//! Joins the project, the pages and the build tool: what a save does, and what a page is told.

use super::answers::Answers;
use super::project::Project;
use super::report;
use super::server::{Listener, Service};
use super::tool::Tool;
use crate::watch::Saved;
use istf_build::__private::shown;
use istf_runtime::__private::lock;
use serde_json::{Value, json};
use std::collections::HashSet;
use std::path::PathBuf;
use std::sync::Mutex;
use std::time::SystemTime;

/// How many mistakes a page shows.
const MOST_SHOWN: usize = 20;

pub struct Session {
    pub project: Project,
    /// `None` once the session is over.
    pub tool: Option<Tool>,
    answers: Answers,
    pages: Vec<Listener>,
    /// The time of the last save, which no other run of the watcher has.
    revision: SystemTime,
    /// What pages have lacked, so that each is said once and starts one build.
    lacks: HashSet<String>,
    /// Whether a save has said that rustc is needed, and no page has loaded since.
    has_named_lack: bool,
    /// Whether no page has loaded since a build began. A mistake may have failed that.
    awaits_build: bool,
}

impl Session {
    pub fn new(project: Project, tool: Tool) -> Self {
        Self {
            project,
            tool: Some(tool),
            answers: Answers::default(),
            pages: Vec::new(),
            revision: SystemTime::now(),
            lacks: HashSet::new(),
            has_named_lack: false,
            awaits_build: true,
        }
    }

    pub fn on_save(&mut self, saved: &Saved) {
        let had_mistakes = !self.project.mistakes().is_empty();
        let change = self.project.update(saved);
        let is_tokens = |path: &&PathBuf| self.project.watched().any(|own| own.has_tokens_in(path));
        let tokens: Vec<&PathBuf> = saved.iter().filter(is_tokens).collect();
        let is_linked = tokens.iter().any(|path| self.answers.is_linked(path));
        self.answers.edited_tokens.extend(tokens.iter().copied().cloned());
        if change.has_new_settings || change.lack.is_some() {
            self.answers.ambient.forget_scan();
        }
        let mistakes = self.project.mistakes();
        let line = report::save(saved, &change, &mistakes, is_linked);
        // Tokens may reach the page some other way, and so may any style where no page has the script.
        let is_unseen = !tokens.is_empty() && !is_linked && change.styles == 0
            || !self.answers.has_met_page && (change.styles > 0 || change.has_new_settings);
        let is_mended = had_mistakes && mistakes.is_empty();
        let needs_build = change.lack.is_some() || is_unseen || is_mended && self.awaits_build;
        let calls = (!change.has_new_settings).then_some(&change.keys[..]);
        self.revision = SystemTime::now();
        self.tell_pages(calls, saved, !needs_build);
        report::say(&line);
        if change.lack.is_some() {
            self.lacks.clear();
            self.has_named_lack = true;
        }
        if needs_build {
            self.build();
        }
    }

    /// For a file that no style is made of.
    pub fn on_other_save(&mut self) {
        self.answers.ambient.forget_scan();
        self.tell_pages(Some(&[]), &Saved::new(), false);
        self.build();
    }

    fn build(&mut self) {
        self.awaits_build = true;
        self.tool.iter().for_each(Tool::build);
    }

    fn tell_pages(&mut self, calls: Option<&[u64]>, saved: &Saved, is_only_styles: bool) {
        let mut event = self.event(calls);
        event["reload"] = self.tool.as_ref().and_then(|tool| tool.reload(is_only_styles)).into();
        event["files"] = saved.iter().map(|path| shown(path)).collect();
        let event = event.to_string();
        self.pages.retain_mut(|page| page.tell(&event));
    }

    /// With no `calls`, any style may have changed.
    fn event(&self, calls: Option<&[u64]>) -> Value {
        let mistakes = self.project.mistakes().into_iter().take(MOST_SHOWN);
        let mistakes: Vec<String> =
            mistakes.map(|own| format!("{}: {own}", own.severity)).collect();
        let calls = calls.map(|keys| keys.iter().map(u64::to_string).collect::<Vec<_>>());
        json!({ "calls": calls, "mistakes": mistakes })
    }

    fn revision(&self) -> String {
        self.revision
            .duration_since(SystemTime::UNIX_EPOCH)
            .map_or(0, |own| own.as_nanos())
            .to_string()
    }
}

impl Service for Mutex<Session> {
    fn answer(&self, question: &[u8]) -> Option<String> {
        let question = serde_json::from_slice(question).ok()?;
        let session = &mut *lock(self);
        let (mut answer, lacks) = session.answers.answer(question, &session.project);
        answer["revision"] = Value::from(session.revision());
        let is_new = |lack: &String| !session.has_named_lack && session.lacks.insert(lack.clone());
        if let Some(lack) = lacks.into_iter().filter(is_new).min() {
            report::say(&format!("rustc is needed for the open page: {lack}"));
            session.build();
        }
        Some(answer.to_string())
    }

    fn welcome(&self, mut page: Listener, revision: &str) {
        let mut session = lock(self);
        session.awaits_build = false;
        session.has_named_lack = false;
        session.tool.iter().for_each(Tool::greet);
        let is_current = revision == session.revision();
        if page.tell(&session.event(is_current.then_some(&[])).to_string()) {
            session.pages.push(page);
        }
    }
}
