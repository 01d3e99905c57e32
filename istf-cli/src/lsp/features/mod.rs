//! The answers about a buffer, in its own offsets and with nothing of the protocol.

pub mod colors;
pub mod completion;
pub mod fixes;
pub mod forms;
pub mod highlight;
pub mod hover;
pub mod symbol;
