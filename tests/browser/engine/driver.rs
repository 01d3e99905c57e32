//! Answers the questions of the Tailwind engine's tests.

use istf_tw::tailwind::{File, Files, SharedKind, Tailwind};
use serde_json::{Value, json};

/// For each file, the path and the text that each of its requests leads to.
struct Imports<'i>(&'i Value);

impl Files for Imports<'_> {
    fn load(&mut self, request: &str, from: &str) -> Result<File, String> {
        file(&self.0[from][request]).ok_or_else(|| "there is no such file".into())
    }
}

fn file(json: &Value) -> Option<File> {
    Some(File { path: json["path"].as_str()?.into(), text: json["content"].as_str()?.into() })
}

/// The sheet as a page gets it that inserts one name at a time.
fn assembled(tailwind: &Tailwind, names: &[&str]) -> Value {
    let mut base = tailwind.base();
    let mut rules = Vec::new();
    let inline = tailwind.sources().inline.iter().map(String::as_str);
    for name in names.iter().copied().chain(inline) {
        match tailwind.utility(name) {
            Ok(_) if !tailwind.sources().has_utilities => {}
            Ok(utility) => {
                rules.extend(utility.rules.into_iter().map(|rule| (rule.order, rule.css)));
                base.shared.extend(utility.shared);
            }
            Err(_) => base.shared.extend(tailwind.shared_for(&format!("var({name})"))),
        }
    }
    rules.sort();
    rules.dedup();
    let mut seen = std::collections::HashSet::<(SharedKind, &str)>::new();
    let shared = base.shared.iter().filter(|shared| seen.insert((shared.kind, &shared.name)));
    let rules: String = rules.into_iter().map(|rule| rule.1).collect();
    json!({
        "ordered": base.before.concat() + &rules + &base.after.concat(),
        "shared": shared.map(|shared| &*shared.css).collect::<String>(),
    })
}

pub fn answer(request: &Value) -> Value {
    let entry = file(&request["tailwind"]).expect("a request has a stylesheet");
    let tailwind = match Tailwind::load(entry, &mut Imports(&request["imports"])) {
        Ok(tailwind) => tailwind,
        Err(failure) => return json!({ "mistake": failure.mistakes[0].message }),
    };
    let names = request["names"].as_array().into_iter().flatten();
    let names: Vec<&str> = names.filter_map(Value::as_str).collect();
    let carried = Tailwind::decode(&tailwind.encode()).expect("it decodes what it encodes");
    let mut answer = json!({ "sheet": tailwind.sheet(&names) });
    if request["parts"] == true {
        answer["parts"] = assembled(&carried, &names);
    }
    if request["offers"] == true {
        answer["utilities"] = tailwind.utility_names().into();
        answer["variants"] = tailwind.variant_names().into();
    }
    answer
}
