//! Makes a style from its recipe, as its macro call would have. The extractor gets its classes and
//! rules this way too, so they are the running program's.

use super::fields::Fields;
use super::frozen::{Frozen, Tag};
use crate::css::hash::Id;
use crate::css::refusal::Reason;
use crate::evaluate::{leak_constant, render_packed};
use crate::lock::lock;
use crate::reference::binder::Binder;
use crate::sorted::SortedMap;
use crate::style::Style;
use crate::style::block::{Block, FirstRule, Kind, Plan};
use crate::style::constant::Constant;
use crate::style::flags::Flags;
use crate::style::gate::StaticText;
use crate::style::instance::Instance;
use crate::style::origin::Origin;
use crate::style::packed::Packed;
use crate::utilities::set_hooks;
use std::sync::Mutex;

/// The style of the one of `variants` that has this class. Each is a class and a recipe.
pub fn thaw_variant(class: &str, variants: &[(&str, &str)], blocks: &[&str]) -> Option<Style> {
    let (_, recipe) = variants.iter().find(|variant| variant.0 == class)?;
    thaw(recipe, blocks)
}

/// The style of `recipe`. `blocks` has the [text](Frozen::text) of each block that it names.
pub fn thaw(recipe: &str, blocks: &[&str]) -> Option<Style> {
    style(&mut Fields(recipe), blocks)
}

fn style(recipe: &mut Fields<'_>, blocks: &[&str]) -> Option<Style> {
    let constant = constant(recipe.number()?, blocks)?;
    let count = recipe.index()?;
    if count == 0 {
        return Some(Style::new(Some(constant), None));
    }
    let mut binder = Binder::new();
    for _ in 0..count {
        match Tag::ALL.get(recipe.index()?)? {
            Tag::Text => binder.slots().push_text(recipe.text()?),
            Tag::Absent => binder.slots().push_absent(),
            Tag::NoPartial => binder.slots().push_styles(|_| {}),
            Tag::Included => {
                let included = style(recipe, blocks)?;
                binder.slots().push_styles(|styles| styles.push(included));
            }
            Tag::Class => binder.slots().push_class(style(recipe, blocks)?),
        }
    }
    Some(binder.finish(constant.block()))
}

/// The block with this seed, and its markers. It is made once and kept, as a static is.
fn constant(seed: u64, blocks: &[&str]) -> Option<&'static Constant> {
    static THAWED: Mutex<SortedMap<u64, &Constant>> = Mutex::new(SortedMap::new());
    if let Some(&known) = lock(&THAWED).get(&seed) {
        return Some(known);
    }
    let text = blocks.iter().find(|text| Fields(text).number() == Some(seed))?;
    let frozen = Frozen::read(String::from(*text).leak())?;
    let need = |&seed: &u64| Some(Instance::Fixed(constant(seed, blocks)?.block()));
    let needs = frozen.needs.iter().map(need).collect::<Option<Vec<_>>>()?.leak();
    let Frozen { kind, name, package, file, line, import_depth, mode, prefix, .. } = frozen;
    let markers = Packed(StaticText::Plain(frozen.markers));
    let plan = plan(&frozen, markers);
    // The flag makes it a twin of the program's own block, whose plan may be a template.
    let flags = if frozen.fixed.is_some() { Flags::new() } else { Flags::extracted() };
    let block = Block {
        kind,
        name,
        seed,
        package,
        file,
        line,
        import_depth,
        mode,
        prefix,
        plan,
        needs,
        origin: Origin::NONE,
        flags,
    };
    Some(
        lock(&THAWED)
            .get_or_insert_with(seed, || leak_constant(Box::leak(Box::new(block)), markers)),
    )
}

fn plan(frozen: &Frozen<'static>, markers: Packed) -> Plan {
    let Some((class, css)) = frozen.fixed else { return Plan::General(markers, render_packed) };
    let css = StaticText::Plain(css);
    let order = frozen.utility_order;
    match frozen.kind {
        Kind::Utility if class.is_empty() => Plan::LaterRule { order, css },
        // It is only ever part of a partial, so no page looks for it by its class.
        Kind::Utility => {
            let enter = |block| {
                set_hooks();
                block
            };
            Plan::FirstRule { order, rule: Box::leak(Box::new(FirstRule { class, css })), enter }
        }
        _ => Plan::Fixed { class, css },
    }
}

/// What the extractor needs of a style.
pub struct Made {
    /// Its identity.
    pub id: Id,
    /// Its class, or the name of its animation.
    pub class: String,
    /// Its own rules.
    pub css: String,
    /// The keyframes and the sheets that it brings along.
    pub needs: Vec<Id>,
}

/// What `style` comes to, or why a part of it is refused.
pub fn made(style: &Style) -> Result<Made, Reason> {
    let instance = style.instance();
    if let Some(refusal) = instance.refusal() {
        return Err(refusal.reason);
    }
    Ok(Made {
        id: instance.id(),
        class: instance.class().into(),
        css: instance.css().into(),
        needs: instance.needs().iter().map(Instance::id).collect(),
    })
}
