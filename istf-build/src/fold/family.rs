//! Makes a style for each combination of the guesses for a block's references.

use super::evaluate::{Context, Evaluator, Folder};
use super::names::Wanted;
use super::reach::needs_class;
use super::value::{
    Blocks, MOST_BYTES, MOST_LEVELS, MOST_VARIANTS, RUN_TIME, Recipe, Unknown, Value, add,
};
use crate::sources::Body;
use istf_compiler::compile::fold::{self, Fold, Guess, Guesses, Variant};
use istf_compiler::compile::precompute::Precomputed;
use istf_compiler::config::Config;
use istf_compiler::lower::Position;
use istf_compiler::text::site::Site;
use istf_compiler::text::source::Reference;
use istf_compiler::{Compiled, Kind};
use istf_runtime::__private::fold::fields::{push, push_number};
use istf_runtime::__private::fold::{Frozen, Made, Tag, made, thaw};
use proc_macro2::TokenTree;
use std::sync::Arc;

/// The styles that one macro call may give.
pub struct Family {
    /// What the manifest knows the call by.
    pub key: u64,
    /// What it tells the macro.
    pub fold: String,
    pub blocks: Blocks,
    pub variants: Vec<Made>,
    /// Whether each variant has the declarations of the block, and no others.
    pub has_own_declarations: bool,
}

/// Why a call is left to the runtime.
pub struct Refusal {
    pub reason: String,
    /// The dependencies that could change that.
    pub wanted: Vec<Wanted>,
}

impl Folder<'_> {
    /// The styles of a call that has been `compiled`, and that has these `references`.
    pub fn fold(
        &self,
        body: Body<'_>,
        compiled: &Compiled,
        references: &[Reference],
        site: &Site,
    ) -> Result<Family, Refusal> {
        let context = Context {
            file: self.names.index_of(body.file),
            offset: body.call.body.start,
            bound: Vec::new(),
        };
        let variants = Evaluator::new(self).variants(compiled, references, site, &context);
        let (guesses, recipes) =
            variants.map_err(|(at, unknown)| Refusal::new(&references[at], unknown))?;
        if compiled.kind == Kind::Scoped
            && !recipes.iter().all(|own| needs_class(&own.made.css, &own.made.class))
        {
            let reason =
                "it has references, and a rule that applies even where its class isn't used";
            return Err(Refusal { reason: reason.into(), wanted: Vec::new() });
        }
        let blocks =
            joined(recipes.iter().flat_map(|recipe| recipe.blocks.iter().cloned()).collect());
        let has_own_declarations = !compiled.lowered.positions.contains(&Some(Position::Partial))
            && !guesses.iter().any(|own| own.options.contains(&Guess::Absent));
        let seeds = blocks.iter().map(|block| block.0).collect();
        let mut fold = Fold { references: guesses, variants: Vec::new(), blocks: seeds };
        let mut variants = Vec::new();
        for Recipe { text, made, .. } in recipes {
            fold.variants.push(Variant { class: made.class.clone(), recipe: text });
            variants.push(made);
        }
        let key = fold::key(compiled.seed, site.line, references);
        Ok(Family { key, fold: fold.text(), blocks, variants, has_own_declarations })
    }
}

impl Refusal {
    /// For a call whose `reference` isn't worked out.
    pub fn at_run_time(reference: &Reference) -> Self {
        Self::new(reference, RUN_TIME)
    }

    fn new(reference: &Reference, unknown: Unknown) -> Self {
        let shown = shown(reference);
        let reason = match &unknown {
            Unknown::RunTime(_) => {
                format!("it has references, which are evaluated at run time: {shown}")
            }
            Unknown::TooDeep => format!(
                "{shown} is part of a cycle, or of a chain of more than {MOST_LEVELS} definitions"
            ),
            Unknown::TooMany => {
                format!("with {shown}, its choices have more than {MOST_VARIANTS} combinations")
            }
            Unknown::TooLarge => {
                format!("with {shown}, it is made of more than {} MiB", MOST_BYTES >> 20)
            }
            Unknown::Refused(reason) => format!("a value is refused: {}", reason.message()),
        };
        let wanted = if let Unknown::RunTime(wanted) = unknown { wanted } else { Vec::new() };
        Self { reason, wanted }
    }
}

/// A reference much as it is written, but short.
fn shown(reference: &Reference) -> String {
    const LONGEST: usize = 60;
    let mut text = String::new();
    let mut after_word = false;
    for token in reference.expression.clone() {
        let is_word = !matches!(token, TokenTree::Punct(_));
        let piece = match token {
            TokenTree::Group(group) => match group.delimiter() {
                proc_macro2::Delimiter::Brace => " {…} ".into(),
                proc_macro2::Delimiter::Bracket => "[…]".into(),
                _ if group.stream().is_empty() => "()".into(),
                _ => "(…)".into(),
            },
            TokenTree::Punct(sign) if after_word && "+-*/%".contains(sign.as_char()) => {
                format!(" {sign} ")
            }
            TokenTree::Punct(sign) if after_word && sign.as_char() == '|' => " |".into(),
            word if is_word && (after_word || text.ends_with("||")) && !text.ends_with(' ') => {
                format!(" {word}")
            }
            other => other.to_string(),
        };
        text.push_str(&piece);
        after_word = is_word;
    }
    let start: String = text.trim_end().chars().take(LONGEST).collect();
    format!("`${{{start}{}}}`", if start.len() < text.trim_end().len() { "…" } else { "" })
}

impl Evaluator<'_, '_> {
    /// The guesses for each of the `references` of a block, and the style of each combination.
    /// `Err` has the index of the reference at fault.
    pub(super) fn variants(
        &mut self,
        compiled: &Compiled,
        references: &[Reference],
        site: &Site,
        context: &Context,
    ) -> Result<(Vec<Guesses>, Vec<Recipe>), (usize, Unknown)> {
        let config = &self.folder.names.files[context.file].package.config;
        let mut start = String::with_capacity(128);
        push_number(compiled.seed, &mut start);
        push_number(references.len() as u64, &mut start);
        let own = (compiled.seed, Arc::from(frozen(compiled, site, config).text()));
        let mut drafts = vec![(start, vec![own])];
        let mut guesses = Vec::new();
        for (at, (reference, position)) in
            references.iter().zip(&compiled.lowered.positions).enumerate()
        {
            let (options, leaves) =
                self.options(reference, context).map_err(|unknown| (at, unknown))?;
            drafts = extended(drafts, &options, *position).map_err(|unknown| (at, unknown))?;
            guesses.push(Guesses { options: options.iter().map(Value::guess).collect(), leaves });
        }
        let recipes = drafts.into_iter().map(|(text, blocks)| recipe(compiled.kind, text, blocks));
        Ok((guesses, recipes.collect::<Result<_, _>>().map_err(|unknown| (0, unknown))?))
    }

    /// The values of a reference, and the indexes of those of each of its leaves.
    fn options(
        &mut self,
        reference: &Reference,
        context: &Context,
    ) -> Result<(Vec<Value>, Vec<Vec<usize>>), Unknown> {
        let tokens: Vec<TokenTree> = reference.expression.clone().into_iter().collect();
        let mut options = Vec::new();
        let indexes =
            |leaf: Vec<Value>| leaf.into_iter().map(|value| add(value, &mut options)).collect();
        let leaves =
            self.leaves(&tokens, context)?.into_iter().map(indexes).collect::<Result<_, _>>()?;
        if options.is_empty() { Err(RUN_TIME) } else { Ok((options, leaves)) }
    }
}

/// The start of a recipe, and the blocks that it names.
type Draft = (String, Blocks);

/// Each of the `drafts` with each of the `options` for a reference in this `position`.
fn extended(
    drafts: Vec<Draft>,
    options: &[Value],
    position: Option<Position>,
) -> Result<Vec<Draft>, Unknown> {
    if drafts.len() * options.len() > MOST_VARIANTS {
        return Err(Unknown::TooMany);
    }
    let mut longer = Vec::new();
    let mut bytes = 0;
    for draft in drafts {
        for (mut draft, value) in std::iter::repeat_n(draft, options.len()).zip(options) {
            push_value(value, position.ok_or(RUN_TIME)?, &mut draft)?;
            bytes += draft.0.len();
            if bytes > MOST_BYTES {
                return Err(Unknown::TooLarge);
            }
            longer.push(draft);
        }
    }
    Ok(longer)
}

/// A value that the position doesn't take is a mistaken guess, or rustc's to report.
fn push_value(
    value: &Value,
    position: Position,
    (text, blocks): &mut Draft,
) -> Result<(), Unknown> {
    let is_keyframes = matches!(value, Value::Style(style) if style.kind == Kind::Keyframes);
    let tag = match (value, position) {
        (Value::Absent, Position::Value | Position::Quoted) => Tag::Absent,
        (Value::Absent, Position::Partial) => Tag::NoPartial,
        (Value::Style(_), Position::Value) if is_keyframes => Tag::Included,
        (Value::Style(_), Position::Partial) if !is_keyframes => Tag::Included,
        (Value::Style(_), Position::Selector) if !is_keyframes => Tag::Class,
        (Value::Text(_) | Value::Number(_), _) if position != Position::Partial => Tag::Text,
        _ => return Err(RUN_TIME),
    };
    push_number(tag as u64, text);
    match value {
        Value::Absent => {}
        Value::Text(own) => push(own, text),
        Value::Number(number) => push(&number.to_string(), text),
        Value::Style(style) => {
            text.push_str(&style.text);
            blocks.extend_from_slice(&style.blocks);
        }
    }
    Ok(())
}

fn joined(mut blocks: Blocks) -> Blocks {
    blocks.sort_by_key(|block| block.0);
    blocks.dedup_by_key(|block| block.0);
    blocks
}

/// Makes the style that `text` describes, with the runtime's own code.
pub(super) fn recipe(kind: Kind, text: String, blocks: Blocks) -> Result<Recipe, Unknown> {
    let blocks = joined(blocks);
    let texts: Vec<&str> = blocks.iter().map(|block| &*block.1).collect();
    if texts.iter().map(|text| text.len()).sum::<usize>() > MOST_BYTES {
        return Err(Unknown::TooLarge);
    }
    let style = thaw(&text, &texts);
    debug_assert!(style.is_some(), "a recipe names only its own blocks");
    let made = made(&style.ok_or(RUN_TIME)?).map_err(Unknown::Refused)?;
    Ok(Recipe { kind, text, blocks, made })
}

/// A block that needs no other.
pub(super) fn frozen<'a>(compiled: &'a Compiled, site: &'a Site, config: &Config) -> Frozen<'a> {
    Frozen {
        seed: compiled.seed,
        kind: compiled.kind,
        name: &compiled.name,
        utility_order: &compiled.utility_order,
        package: &site.package,
        file: &site.file,
        line: site.line,
        import_depth: compiled.import_depth,
        mode: config.mode,
        prefix: config.prefix,
        fixed: match &compiled.precomputed {
            Precomputed::Fixed { class, css } => Some((class, css)),
            _ => None,
        },
        markers: compiled.lowered.markers.packed(),
        needs: Vec::new(),
    }
}
