//! The markers and rule types of the Interoperable Style Transfer Format.

/// One element of an ISTF array.
///
/// The variants up to [`StringEnd`](Self::StringEnd) are the format's own, in the order of their
/// numbers. A `*Ref` marker holds the number of a slot in the [`Style`](crate::Style), because a
/// static array can't own a value or a closure. `T` is the type of the markers' text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Marker<T = &'static str> {
    /// Opens a rule. Its selectors or its prelude follow, then its contents.
    RuleStart(RuleType),
    /// Closes a rule.
    RuleEnd,
    /// A name that is hashed into a class. In a keyframe rule, the selector.
    RuleName(T),
    /// A simple selector, such as `.foo`, `:hover` or `[href]`.
    Selector(T),
    /// `&`
    ParentSelector,
    /// `*`
    UniversalSelector,
    /// Opens a selector of several parts, which are joined with nothing between them.
    CompoundSelectorStart,
    /// Closes a compound selector.
    CompoundSelectorEnd,
    /// The descendant combinator.
    SpaceCombinator,
    /// `>>`
    DoubledChildCombinator,
    /// `>`
    ChildCombinator,
    /// `+`
    NextSiblingCombinator,
    /// `~`
    SubsequentSiblingCombinator,
    /// A property's name. Its values follow.
    Property(T),
    /// One value. Values in a row are separated by commas.
    Value(T),
    /// Opens a value of several parts, which are separated by spaces.
    CompoundValueStart,
    /// Closes a compound value.
    CompoundValueEnd,
    /// An at-rule's prelude, or a piece of it.
    Condition(T),
    /// Opens a function in a value (`rgb`) or a selector (`:not`).
    FunctionStart(T),
    /// Closes a function.
    FunctionEnd,
    /// The name of a keyframes rule. In a value, a use of a name that the style defines.
    AnimationName(T),
    /// An interpolated selector.
    SelectorRef(u32),
    /// An interpolated property name, or a piece of one.
    PropertyRef(u32),
    /// An interpolated value, or a piece of a string or URL.
    ValueRef(u32),
    /// Interpolated styles, whose contents stand in this place.
    PartialRef(u32),
    /// Opens a string that has references in it, with its quotation mark.
    StringStart(T),
    /// Closes a string.
    StringEnd,
    /// An interpolated piece of an at-rule's prelude.
    ConditionRef(u32),
    /// The name of an at-rule with a block, where the rule type doesn't give it.
    AtRule(T),
    /// The name of an at-rule without a block, where the rule type doesn't give it.
    AtStatement(T),
    /// Joins its neighbours in a value or a property name with nothing between them.
    Join,
}

impl<T> Marker<T> {
    /// The marker's number in the format.
    pub const fn code(&self) -> u8 {
        match self {
            Self::RuleStart(_) => 0,
            Self::RuleEnd => 1,
            Self::RuleName(_) => 2,
            Self::Selector(_) => 3,
            Self::ParentSelector => 4,
            Self::UniversalSelector => 5,
            Self::CompoundSelectorStart => 6,
            Self::CompoundSelectorEnd => 7,
            Self::SpaceCombinator => 8,
            Self::DoubledChildCombinator => 9,
            Self::ChildCombinator => 10,
            Self::NextSiblingCombinator => 11,
            Self::SubsequentSiblingCombinator => 12,
            Self::Property(_) => 13,
            Self::Value(_) => 14,
            Self::CompoundValueStart => 15,
            Self::CompoundValueEnd => 16,
            Self::Condition(_) => 17,
            Self::FunctionStart(_) => 18,
            Self::FunctionEnd => 19,
            Self::AnimationName(_) => 20,
            Self::SelectorRef(_) => 21,
            Self::PropertyRef(_) => 22,
            Self::ValueRef(_) => 23,
            Self::PartialRef(_) => 24,
            Self::StringStart(_) => 25,
            Self::StringEnd => 26,
            Self::ConditionRef(_) => 34,
            Self::AtRule(_) => 64,
            Self::AtStatement(_) => 65,
            Self::Join => 66,
        }
    }

    /// The marker's text, if it has any.
    pub const fn text(&self) -> Option<&T> {
        match self {
            Self::RuleName(text)
            | Self::Selector(text)
            | Self::Property(text)
            | Self::Value(text)
            | Self::Condition(text)
            | Self::FunctionStart(text)
            | Self::AnimationName(text)
            | Self::StringStart(text)
            | Self::AtRule(text)
            | Self::AtStatement(text) => Some(text),
            _ => None,
        }
    }

    /// The slot that the marker refers to, if it is a reference.
    #[doc(hidden)]
    pub const fn slot(&self) -> Option<u32> {
        match *self {
            Self::SelectorRef(slot)
            | Self::PropertyRef(slot)
            | Self::ValueRef(slot)
            | Self::PartialRef(slot)
            | Self::ConditionRef(slot) => Some(slot),
            _ => None,
        }
    }

    /// The same marker, with its text converted.
    #[doc(hidden)]
    pub fn map<'a, U>(&'a self, convert: impl FnOnce(&'a T) -> U) -> Marker<U> {
        match self {
            Self::RuleStart(kind) => Marker::RuleStart(*kind),
            Self::RuleEnd => Marker::RuleEnd,
            Self::RuleName(text) => Marker::RuleName(convert(text)),
            Self::Selector(text) => Marker::Selector(convert(text)),
            Self::ParentSelector => Marker::ParentSelector,
            Self::UniversalSelector => Marker::UniversalSelector,
            Self::CompoundSelectorStart => Marker::CompoundSelectorStart,
            Self::CompoundSelectorEnd => Marker::CompoundSelectorEnd,
            Self::SpaceCombinator => Marker::SpaceCombinator,
            Self::DoubledChildCombinator => Marker::DoubledChildCombinator,
            Self::ChildCombinator => Marker::ChildCombinator,
            Self::NextSiblingCombinator => Marker::NextSiblingCombinator,
            Self::SubsequentSiblingCombinator => Marker::SubsequentSiblingCombinator,
            Self::Property(text) => Marker::Property(convert(text)),
            Self::Value(text) => Marker::Value(convert(text)),
            Self::CompoundValueStart => Marker::CompoundValueStart,
            Self::CompoundValueEnd => Marker::CompoundValueEnd,
            Self::Condition(text) => Marker::Condition(convert(text)),
            Self::FunctionStart(text) => Marker::FunctionStart(convert(text)),
            Self::FunctionEnd => Marker::FunctionEnd,
            Self::AnimationName(text) => Marker::AnimationName(convert(text)),
            Self::SelectorRef(slot) => Marker::SelectorRef(*slot),
            Self::PropertyRef(slot) => Marker::PropertyRef(*slot),
            Self::ValueRef(slot) => Marker::ValueRef(*slot),
            Self::PartialRef(slot) => Marker::PartialRef(*slot),
            Self::StringStart(text) => Marker::StringStart(convert(text)),
            Self::StringEnd => Marker::StringEnd,
            Self::ConditionRef(slot) => Marker::ConditionRef(*slot),
            Self::AtRule(text) => Marker::AtRule(convert(text)),
            Self::AtStatement(text) => Marker::AtStatement(convert(text)),
            Self::Join => Marker::Join,
        }
    }
}

/// The type of a rule. `as u8` gives its number in the format, which is its CSSOM constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[repr(u8)]
pub enum RuleType {
    /// An at-rule newer than the format, named by [`Marker::AtRule`] or [`Marker::AtStatement`].
    Other = 0,
    /// A style rule.
    Style = 1,
    /// `@charset`
    Charset = 2,
    /// `@import`
    Import = 3,
    /// `@media`
    Media = 4,
    /// `@font-face`
    FontFace = 5,
    /// `@page`
    Page = 6,
    /// `@keyframes`
    Keyframes = 7,
    /// One step of `@keyframes`.
    Keyframe = 8,
    /// A margin box of `@page`, such as `@top-left`. Its [`Marker::Condition`] is its name.
    Margin = 9,
    /// `@namespace`
    Namespace = 10,
    /// `@counter-style`
    CounterStyle = 11,
    /// `@supports`
    Supports = 12,
    /// `@document`
    Document = 13,
    /// `@font-feature-values`
    FontFeatureValues = 14,
    /// `@viewport`
    Viewport = 15,
    /// `@region`
    RegionStyle = 16,
    /// `@custom-media`
    CustomMedia = 17,
}

impl RuleType {
    /// By number.
    pub(crate) const ALL: [Self; 18] = {
        use RuleType::*;
        [
            Other,
            Style,
            Charset,
            Import,
            Media,
            FontFace,
            Page,
            Keyframes,
            Keyframe,
            Margin,
            Namespace,
            CounterStyle,
            Supports,
            Document,
            FontFeatureValues,
            Viewport,
            RegionStyle,
            CustomMedia,
        ]
    };
}
