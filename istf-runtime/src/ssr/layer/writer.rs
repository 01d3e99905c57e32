//! Gives each kind of client its styles in the form and the place that it takes them from.

use super::client::Client;
use super::policy::Policy;
use crate::ssr::markup::{KEEPER, Markup, push_attribute};
use crate::ssr::merged::{self, Head};
use crate::ssr::references;
use crate::ssr::selection::Selection;
use crate::ssr::stream::{Occasion, Spot, Writer};
use crate::ssr::tokenizer::{Tag, attribute};

/// Has a keeper that is in the page already take the styles before it.
const CALL: &str = "document[Symbol.for('istf.keeper')]?.()";

/// htmx takes this out of any response, before `hx-select` and `hx-swap` have a say.
const FOR_HTMX: [&str; 2] = ["<div hidden hx-swap-oob=\"beforeend:head\">", "</div>"];
const FOR_TURBO: [&str; 2] =
    ["<turbo-stream action=\"append\" targets=\"head\"><template>", "</template></turbo-stream>"];

pub(super) struct Merged {
    client: Client,
    policy: Policy,
    has_tags: bool,
    /// Whether the page loads htmx, or Turbo, under a name that says so.
    names_htmx: bool,
    names_turbo: bool,
    has_keeper: bool,
}

impl Writer for Merged {
    fn chooses(&mut self, tag: &Tag, text: &[u8], in_head: bool, markup: &mut Markup) -> bool {
        self.has_tags = true;
        match (tag.name.as_bytes(), &self.client) {
            (b"turbo-frame", Client::TurboFrame(id)) => {
                return attribute(text, "id").is_some_and(|own| *references::decode(own) == *id);
            }
            (b"script" | b"body", _) => {
                self.names_htmx |= contains(text, "htmx") || contains(text, " hx-");
                self.names_turbo |= contains(text, "turbo");
            }
            (b"meta", _) if in_head => self.read_meta(text, markup),
            _ => {}
        }
        false
    }

    fn runs_scripts(&self) -> bool {
        self.client == Client::Browser && !self.policy.scripts.is_blocked
    }

    fn write(&mut self, occasion: Occasion<'_>) -> String {
        let Occasion { spot, styles, markup, is_document, replaces_fallback } = occasion;
        let mut html = String::new();
        if !self.has_tags && !is_document {
            return html;
        }
        let ends_head = matches!(spot, Spot::EndOfHead | Spot::ImpliedEndOfHead) && is_document;
        // With no script to move them, styles stay with their content, and go when it goes.
        let goes_last = self.client.keeps_its_head() && !self.policy.scripts.is_blocked;
        let lacks_link = styles.extracted.is_some() && !styles.is_linked;
        let needs_head = ends_head || lacks_link && self.client == Client::Browser;
        match (spot, &self.client) {
            (Spot::End, Client::Htmx | Client::TurboStream) if goes_last => {
                self.push_wrapped(styles, markup, is_document, &mut html);
            }
            (_, Client::Htmx | Client::TurboStream) if goes_last => {}
            (Spot::EndOfHead | Spot::ImpliedEndOfHead, Client::Htmx) => {}
            (Spot::Chosen, _) => self.push_late(styles, markup, false, &mut html),
            (Spot::End, Client::TurboVisit) => {
                // Turbo blanks the nonces of the new head, and the keeper puts them back.
                let needs_keeper = !markup.style_nonce.is_empty() && !self.names_turbo;
                self.push_late(styles, markup, needs_keeper, &mut html);
            }
            _ => {
                if needs_head && !styles.has_written {
                    self.push_head(styles, markup, &mut html);
                } else if needs_head {
                    styles.take_link().inspect(|sheet| sheet.push_link("", markup, &mut html));
                }
                let needs_keeper = self.needs_keeper(styles, markup, replaces_fallback);
                self.push_late(styles, markup, needs_keeper, &mut html);
            }
        }
        html
    }
}

impl Merged {
    pub fn new(client: Client, policy: Policy) -> Self {
        Self {
            client,
            policy,
            has_tags: false,
            names_htmx: false,
            names_turbo: false,
            has_keeper: false,
        }
    }

    fn read_meta(&mut self, text: &[u8], markup: &mut Markup) {
        let name = attribute(text, "http-equiv").unwrap_or_default();
        if name.eq_ignore_ascii_case(b"content-security-policy") {
            let content = references::decode(attribute(text, "content").unwrap_or_default());
            self.policy.add(&String::from_utf8_lossy(&content), true);
            *markup = self.policy.markup(markup.is_utf8);
        }
    }

    /// Whether a page needs the keeper though it has no late styles.
    fn needs_keeper(&self, styles: &Selection, markup: &Markup, replaces_fallback: bool) -> bool {
        // Another response has another nonce, so only a script of this one can take in its styles.
        let is_needed_by_turbo = styles.has_mounted || !markup.script_nonce.is_empty();
        let awaits_swaps = self.names_htmx || self.names_turbo && is_needed_by_turbo;
        replaces_fallback && styles.has_mounted || awaits_swaps && self.client == Client::Browser
    }

    fn push_head(&self, styles: &mut Selection, markup: &Markup, html: &mut String) {
        // The router copies attributes to the old elements, where only the old nonce is good.
        let without_nonce;
        let markup = if self.client == Client::Islands {
            without_nonce = Markup { style_nonce: String::new(), ..markup.clone() };
            &without_nonce
        } else {
            markup
        };
        let rules = styles.take_rules();
        let head = Head::new(&rules, markup);
        let mut shared = String::new();
        head.attributes().iter().for_each(|(name, value)| push_attribute(name, value, &mut shared));
        html.reserve(rules.iter().map(|rules| rules.size()).sum::<usize>() + 512);
        for element in &head.elements {
            if element.key == merged::SCOPED {
                styles.take_link().inspect(|sheet| sheet.push_link(&shared, markup, html));
            }
            // An empty element would only be reported.
            if element.styles.is_empty() && self.policy.styles.is_blocked {
                continue;
            }
            html.push_str("<style");
            push_attribute("data-istf", &element.key, html);
            html.push_str(&shared);
            markup.end_style_tag(html);
            merged::push_text(element.styles, markup, html);
            html.push_str("</style>");
        }
        styles.has_written = true;
    }

    fn push_wrapped(
        &mut self,
        styles: &mut Selection,
        markup: &Markup,
        is_document: bool,
        html: &mut String,
    ) {
        // A new page may have no styles of its own, and still ends those of the old one's `Global`.
        if styles.has_rules() || is_document {
            let [open, close] = if self.client == Client::Htmx { FOR_HTMX } else { FOR_TURBO };
            html.push_str(open);
            self.push_late(styles, markup, true, html);
            html.push_str(close);
        }
    }

    /// Appends the unwritten styles, and the script that takes them into the head.
    fn push_late(
        &mut self,
        styles: &mut Selection,
        markup: &Markup,
        needs_keeper: bool,
        html: &mut String,
    ) {
        let rules = styles.take_rules();
        let runs_scripts = !self.policy.scripts.is_blocked && self.client != Client::Islands;
        let is_swapped = self.client.keeps_its_head() || self.client.reads_whole_page();
        let needs_script = !rules.is_empty() || needs_keeper && !self.has_keeper;
        // The page has another nonce, and would report a `<style>` with this one.
        let script_carries = runs_scripts && is_swapped && !markup.style_nonce.is_empty();
        if !script_carries && !rules.is_empty() {
            html.push_str("<style data-istf-late");
            markup.end_style_tag(html);
            merged::push_text(&rules, markup, html);
            html.push_str("</style>");
        }
        if runs_scripts && needs_script {
            // By this attribute the page's own keeper also removes a script that may not run.
            let mut attribute = String::new();
            if is_swapped {
                let mut text = String::new();
                merged::push_text(if script_carries { &rules } else { &[] }, markup, &mut text);
                push_attribute("data-istf-late", &text, &mut attribute);
            }
            markup.push_script(&attribute, if self.has_keeper { CALL } else { KEEPER }, html);
            self.has_keeper = true;
        }
    }
}

fn contains(text: &[u8], word: &str) -> bool {
    text.windows(word.len()).any(|window| window.eq_ignore_ascii_case(word.as_bytes()))
}
