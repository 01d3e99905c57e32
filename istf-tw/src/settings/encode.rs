//! Settings as one string, by which a macro hands its package's to the running program.

use super::options::{DarkMode, Plugin, Preflight, Settings, Table};

/// Follows each field. No setting holds it.
const END: char = '\0';

impl Settings {
    /// Rows of three fields: what is set, a key and a value.
    pub fn encode(&self) -> String {
        let mut text = String::new();
        let mut row = |fields: [&str; 3]| {
            for field in fields {
                text.push_str(field);
                text.push(END);
            }
        };
        let flags = [
            ("hash", self.hash),
            ("plain", !self.prefix),
            ("dark", self.dark_mode == DarkMode::Class),
        ];
        flags.iter().filter(|flag| flag.1).for_each(|flag| row([flag.0, "", ""]));
        let mut tables: Vec<([&str; 3], &Table)> = vec![(["variants", "", ""], &self.variants)];
        match &self.preflight {
            Preflight::Preset(changes) => tables.push((["preflight", "", ""], changes)),
            Preflight::Replaced(css) => row(["replaced", "", css]),
        }
        for section in &self.theme {
            tables.push((
                [if section.extends { "extend" } else { "theme" }, &section.name, ""],
                &section.entries,
            ));
        }
        for (head, table) in tables {
            row(head);
            table.iter().for_each(|(key, value)| row(["", key, value]));
        }
        for (name, plugin) in &self.plugins {
            row(match plugin {
                Plugin::Utilities(text) => ["utilities", name, text],
                Plugin::Css(css) => ["css", name, css],
            });
        }
        text
    }

    /// The settings that [`encode`](Self::encode) gave `text` for.
    #[cfg(feature = "runtime")]
    pub(crate) fn decode(text: &str) -> Self {
        let mut settings = Self::default();
        let fields: Vec<&str> = text.split(END).collect();
        let mut rest = fields.as_chunks::<3>().0;
        while let [[what, key, value], after @ ..] = rest {
            let entries;
            (entries, rest) =
                after.split_at(after.iter().take_while(|row| row[0].is_empty()).count());
            let entries: Table = entries.iter().map(|row| (row[1].into(), row[2].into())).collect();
            let name = String::from(*key);
            let value = String::from(*value);
            match *what {
                "hash" => settings.hash = true,
                "plain" => settings.prefix = false,
                "dark" => settings.dark_mode = DarkMode::Class,
                "variants" => settings.variants = entries,
                "preflight" => settings.preflight = Preflight::Preset(entries),
                "replaced" => settings.preflight = Preflight::Replaced(value),
                "utilities" => settings.plugins.push((name, Plugin::Utilities(value))),
                "css" => settings.plugins.push((name, Plugin::Css(value))),
                _ => settings.theme.push(super::options::Section {
                    name,
                    extends: *what == "extend",
                    entries,
                }),
            }
        }
        settings
    }
}
