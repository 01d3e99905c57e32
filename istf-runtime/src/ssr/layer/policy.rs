//! Reads what a [Content Security Policy] asks of inline styles and scripts.
//!
//! [Content Security Policy]: https://w3c.github.io/webappsec-csp/#match-element-to-source-list

use crate::ssr::markup::Markup;
use http::HeaderMap;
use http::header::{CONTENT_SECURITY_POLICY, CONTENT_SECURITY_POLICY_REPORT_ONLY};

/// The directives that govern each kind of element. The first that a policy has decides.
const FOR_STYLES: [&str; 3] = ["style-src-elem", "style-src", "default-src"];
const FOR_SCRIPTS: [&str; 3] = ["script-src-elem", "script-src", "default-src"];

/// All of a response's policies together.
#[derive(Default)]
pub(super) struct Policy {
    pub styles: Demand,
    pub scripts: Demand,
    /// That of `istf::setup`, for where no policy has one.
    default_nonce: String,
}

/// What is asked of one kind of inline element.
#[derive(Default)]
pub(super) struct Demand {
    pub nonce: Option<String>,
    /// Whether a policy that is enforced lets none through.
    pub is_blocked: bool,
}

impl Policy {
    pub fn of(headers: &HeaderMap, default_nonce: &str) -> Self {
        let mut policy = Self { default_nonce: default_nonce.into(), ..Self::default() };
        for (name, is_enforced) in
            [(CONTENT_SECURITY_POLICY, true), (CONTENT_SECURITY_POLICY_REPORT_ONLY, false)]
        {
            for value in headers.get_all(name) {
                let list = String::from_utf8_lossy(value.as_bytes());
                list.split(',').for_each(|one| policy.add(one, is_enforced));
            }
        }
        policy
    }

    pub fn add(&mut self, policy: &str, is_enforced: bool) {
        self.styles.add(sources(policy, FOR_STYLES), is_enforced, false);
        self.scripts.add(sources(policy, FOR_SCRIPTS), is_enforced, true);
    }

    pub fn markup(&self, is_utf8: bool) -> Markup {
        let style_nonce = self.styles.nonce.as_ref().unwrap_or(&self.default_nonce);
        // The script gives its nonce to the elements that it makes, if the page has no other.
        let script_nonce = self.scripts.nonce.as_ref().unwrap_or(style_nonce);
        Markup { style_nonce: style_nonce.clone(), script_nonce: script_nonce.clone(), is_utf8 }
    }
}

impl Demand {
    fn add(&mut self, sources: Option<Vec<&str>>, is_enforced: bool, is_script: bool) {
        let Some(sources) = sources else { return };
        let has = |start: &str| sources.iter().any(|source| after(source, start).is_some());
        let nonce = sources.iter().find_map(|source| after(source, "'nonce-")?.strip_suffix('\''));
        let is_strict = has("'sha") || is_script && has("'strict-dynamic'");
        match nonce {
            Some(nonce) => _ = self.nonce.get_or_insert_with(|| nonce.into()),
            None => self.is_blocked |= is_enforced && (is_strict || !has("'unsafe-inline'")),
        }
    }
}

/// The sources of the first of `directives` that `policy` has.
fn sources<'a>(policy: &'a str, directives: [&str; 3]) -> Option<Vec<&'a str>> {
    directives.iter().find_map(|wanted| {
        policy.split(';').find_map(|directive| {
            let mut words = directive.split_ascii_whitespace();
            words.next()?.eq_ignore_ascii_case(wanted).then(|| words.collect())
        })
    })
}

/// What follows `start` in `text`, in any letter case.
fn after<'a>(text: &'a str, start: &str) -> Option<&'a str> {
    let (first, rest) = text.split_at_checked(start.len())?;
    first.eq_ignore_ascii_case(start).then_some(rest)
}
