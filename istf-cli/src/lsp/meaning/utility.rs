//! The CSS and the colour of a utility.

use super::color::{self, Rgba};
use istf_compiler::config::Config;
use istf_runtime::__private::parts::Parts;
use istf_runtime::__private::pretty;
use istf_tw::tailwind::{SharedKind, names};

/// The rules of some utilities.
#[derive(Default)]
pub struct Rules {
    flat: String,
    /// The variables of the theme that they use.
    variables: Vec<String>,
}

impl Rules {
    /// Those of the utilities in `list`, if they give any. What Tailwind puts round all its
    /// utilities is left out: their layer, and the `@property` rules.
    pub fn of(list: &str, config: &Config) -> Option<Self> {
        let mut found = Self::default();
        if let Some(project) = config.project() {
            let names = names(list).0;
            for utility in
                names.iter().filter_map(|name| project.tailwind().utility(&name.name).ok())
            {
                found.flat.extend(utility.rules.iter().map(|rule| without_layer(&rule.css)));
                let variables =
                    utility.shared.iter().filter(|shared| shared.kind == SharedKind::Variable);
                found.variables.extend(variables.map(|variable| variable.name.clone()));
            }
        } else {
            let classes = config.engine().compile(list).classes;
            found.flat.extend(classes.iter().flat_map(|class| &class.rules).map(|rule| &*rule.css));
        }
        found.variables.sort();
        found.variables.dedup();
        (!found.flat.is_empty()).then_some(found)
    }

    /// The CSS indented, and after it the value of each variable.
    pub fn shown(&self, config: &Config) -> String {
        let mut css = pretty(&self.flat);
        let tokens = self.variables.iter().filter_map(|name| config.tokens.as_ref()?.get(name));
        css.extend(
            tokens.map(|token| format!("/* {}: {} */\n", token.name, token.definitions[0].written)),
        );
        css
    }

    /// The first colour that they give a property.
    pub fn color(&self, config: &Config) -> Option<Rgba> {
        let mut declarations = Parts::new(&self.flat).filter_map(|part| part.declaration());
        declarations.find_map(|(_, value)| {
            color::of_value(value.trim_end_matches("!important"), config.tokens.as_deref())
        })
    }
}

fn without_layer(rule: &str) -> &str {
    let inside = rule.strip_prefix("@layer utilities{").and_then(|rest| rest.strip_suffix('}'));
    inside.unwrap_or(rule)
}
