//! What a block may hold.

use istf_compiler::check::{Names, names_in};
use istf_compiler::grammar::generated::PROPERTIES;
use istf_compiler::grammar::node::{Node, Table, lookup};
use istf_compiler::parse::statement::Statement;
use istf_runtime::__private::at_rule::{Contents, contents, unprefixed};

#[derive(Clone, Copy)]
pub enum Scope {
    /// Rules alone, as at the top of a sheet.
    Rules,
    Keyframes,
    Declarations(Names),
}

impl Scope {
    pub const STYLE: Self = Self::Declarations(Names::Properties);

    /// That of the block of `statement`, which stands in this one.
    pub fn within(self, statement: &Statement<'_>) -> Self {
        let Some((name, _)) = statement.at_rule() else { return Self::STYLE };
        match (contents(&name), names_in(unprefixed(&name))) {
            (Contents::Keyframes, _) => Self::Keyframes,
            (Contents::Descriptors, Some(names)) => Self::Declarations(names),
            (Contents::Descriptors | Contents::Scoped, _) => Self::STYLE,
            (Contents::Inherited, _) => self,
        }
    }

    /// The same, as the parser's splitting of statements wants it.
    pub fn contents(self) -> Contents {
        match self {
            Self::Declarations(Names::Descriptors(..)) => Contents::Descriptors,
            _ => Contents::Inherited,
        }
    }

    /// The tables of what may be declared.
    pub fn tables(self) -> [Table<Node>; 2] {
        match self {
            Self::Rules | Self::Keyframes => [&[], &[]],
            Self::Declarations(Names::Properties) => [PROPERTIES, &[]],
            Self::Declarations(Names::Descriptors(_, descriptors)) => [descriptors, &[]],
            Self::Declarations(Names::Page(descriptors)) => [descriptors, PROPERTIES],
        }
    }

    /// The grammar of the property or descriptor `name`.
    pub fn grammar(self, name: &str) -> Option<&'static Node> {
        let name = name.to_ascii_lowercase();
        let find = |name| self.tables().into_iter().find_map(|table| lookup(table, name));
        find(&name).or_else(|| find(unprefixed(&name)))
    }
}
