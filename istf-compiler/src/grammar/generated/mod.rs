//! What CSS has, as static tables. `tools/tables` writes the modules here.

#[rustfmt::skip]
mod at_rules;
#[rustfmt::skip]
mod definitions;
#[rustfmt::skip]
mod names;
#[rustfmt::skip]
mod prefixed_only;
#[rustfmt::skip]
mod properties;

pub use at_rules::{CONTAINER_FEATURES, DESCRIPTORS, MEDIA_FEATURES, PRELUDES};
pub use definitions::DEFINITIONS;
pub use names::{AT_RULES, FUNCTIONS, PSEUDO_CLASSES, PSEUDO_ELEMENTS, RANGE_FEATURES};
pub use prefixed_only::PREFIXED_ONLY;
pub use properties::PROPERTIES;
