//! The theme of a Tailwind file, and the custom properties of its own rules, as design tokens.

use super::tailwind::shown;
use crate::config::TailwindFile;
use crate::design::scan::{Declared, Statement, scan};
use crate::design::{Builder, File, Meaning};
use istf_tw::Sort;
use istf_tw::tailwind::Variable;
use std::path::PathBuf;

/// What the tokens of Tailwind's default theme name as their file, whose path is empty.
const BUILT_IN: &str = "tailwindcss/theme.css";

pub(super) fn add_theme(file: &TailwindFile, builder: &mut Builder) {
    let tailwind = file.project.tailwind();
    let variables = tailwind.variables();
    let in_file = |index: Option<usize>| {
        let is_there = move |own: &&Variable| own.place.as_ref().map(|place| place.file) == index;
        themed(variables.iter().filter(is_there).collect())
    };
    let mut cursor = builder.open(File { path: PathBuf::new(), shown: BUILT_IN.into() }, "");
    in_file(None).into_iter().for_each(|declared| builder.add(declared, &mut cursor));
    for (index, (source, path)) in tailwind.files().iter().zip(file.paths()).enumerate() {
        let mut declared = in_file(Some(index));
        // The engine has reported what is wrong with the file.
        for statement in scan(&source.text).into_iter().flatten() {
            if let Statement::Declared(own) = statement
                && !own.is_in_theme
                && file.project.foundation().declares(&own.name)
            {
                declared.push(without_functions(own));
            }
        }
        declared.order_by_key(|own| own.offset);
        let named = File { path: path.into(), shown: shown(path, &file.folder) };
        let mut cursor = builder.open(named, &source.text);
        declared.into_iter().for_each(|own| builder.add(own, &mut cursor));
    }
}

fn themed(variables: Vec<&Variable>) -> Vec<Declared> {
    let declared = |variable: &Variable| {
        let Variable { name, value, place, .. } = variable;
        let is_alias = value.starts_with("var(");
        let read = is_alias.then(|| scan(&format!("a{{--a:{value}}}")).ok()?.pop()).flatten();
        let meaning = match read {
            Some(Statement::Declared(declared)) => declared.meaning,
            _ if is_alias || value.is_empty() => Meaning::Unset,
            _ if ["initial", "inherit", "unset"].contains(&value.as_str()) => Meaning::Unset,
            _ => Meaning::Literal(value.clone()),
        };
        let offset = place.as_ref().map_or(0, |place| place.range.start);
        let written = value.clone();
        without_functions(Declared {
            name: name.clone(),
            offset,
            written,
            meaning,
            is_in_theme: false,
        })
    };
    variables.into_iter().map(declared).collect()
}

/// What Tailwind's functions give is not known here, so it may be anything.
fn without_functions(declared: Declared) -> Declared {
    let functions = ["theme(", "--spacing(", "--alpha(", "--value(", "--modifier("];
    let has_function = declared.written.contains('(')
        && functions.iter().any(|name| declared.written.contains(name));
    if has_function { Declared { meaning: Meaning::Unset, ..declared } } else { declared }
}
