//! What each at-rule is called and what it holds.

use super::marker::RuleType;

const NAMED_TYPES: [(RuleType, &str); 14] = [
    (RuleType::Charset, "charset"),
    (RuleType::Import, "import"),
    (RuleType::Media, "media"),
    (RuleType::FontFace, "font-face"),
    (RuleType::Page, "page"),
    (RuleType::Keyframes, "keyframes"),
    (RuleType::Namespace, "namespace"),
    (RuleType::CounterStyle, "counter-style"),
    (RuleType::Supports, "supports"),
    (RuleType::Document, "document"),
    (RuleType::FontFeatureValues, "font-feature-values"),
    (RuleType::Viewport, "viewport"),
    (RuleType::RegionStyle, "region"),
    (RuleType::CustomMedia, "custom-media"),
];

const DEFINITIONS: [&str; 11] = [
    "color-profile",
    "counter-style",
    "font-face",
    "font-feature-values",
    "font-palette-values",
    "function",
    "page",
    "position-try",
    "property",
    "view-transition",
    "viewport",
];

/// What an at-rule's block holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contents {
    /// Whatever may stand where the at-rule stands, as in `@media`. Unknown at-rules count as such.
    Inherited,
    /// Rules relative to a scoping root.
    Scoped,
    /// Keyframe rules.
    Keyframes,
    /// Descriptors, which no selector governs, as in `@font-face`.
    Descriptors,
}

/// What the block of the at-rule with this lower-case name holds.
pub fn contents(name: &str) -> Contents {
    match unprefixed(name) {
        "scope" => Contents::Scoped,
        "keyframes" => Contents::Keyframes,
        name if DEFINITIONS.contains(&name) => Contents::Descriptors,
        _ => Contents::Inherited,
    }
}

/// Whether the descriptor with this lower-case name takes whatever a custom property does.
pub fn is_free_form(descriptor: &str) -> bool {
    matches!(descriptor, "initial-value" | "result")
}

/// `name` without a vendor prefix such as `-webkit-`.
pub fn unprefixed(name: &str) -> &str {
    let Some(rest) = name.strip_prefix('-') else {
        return name;
    };
    match rest.bytes().position(|byte| byte == b'-') {
        Some(dash) if dash > 0 => rest.get(dash + 1..).unwrap_or(name),
        _ => name,
    }
}

/// The name that a rule type stands for, if it stands for one.
pub fn name_of(rule_type: RuleType) -> Option<&'static str> {
    NAMED_TYPES.iter().find(|entry| entry.0 == rule_type).map(|entry| entry.1)
}

/// The rule type of the at-rule with this lower-case name, vendor-prefixed or not.
pub fn type_of(name: &str) -> RuleType {
    let name = unprefixed(name);
    NAMED_TYPES.iter().find(|entry| entry.1 == name).map_or(RuleType::Other, |entry| entry.0)
}

/// Whether rules of this type end with a semicolon and have no block.
pub fn is_statement(rule_type: RuleType) -> bool {
    use RuleType::{Charset, CustomMedia, Import, Namespace};
    matches!(rule_type, Charset | Import | Namespace | CustomMedia)
}
