//! The CSS and the colour of a utility.

use super::color::{self, Rgba};
use istf_compiler::config::Config;
use istf_runtime::__private::parts::Parts;

/// The flat CSS of the utilities in `list`, if they give any.
pub fn css(list: &str, config: &Config) -> Option<String> {
    let compiled = config.engine().compile(list);
    let rules = compiled.classes.iter().flat_map(|class| &class.rules);
    Some(rules.map(|rule| rule.css.as_str()).collect::<String>()).filter(|css| !css.is_empty())
}

/// The first colour that the flat `css` of a utility gives a property.
pub fn color(css: &str, config: &Config) -> Option<Rgba> {
    let mut declarations = Parts::new(css).filter_map(|part| part.declaration());
    declarations.find_map(|(_, value)| {
        color::of_value(value.trim_end_matches("!important"), config.tokens.as_deref())
    })
}
