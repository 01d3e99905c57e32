//! The Tailwind engine by itself. `tests/browser/engine.test.mjs` compares its CSS with Tailwind's.

mod invariants;
mod limits;
mod mistakes;
#[path = "../outline/mod.rs"]
mod outline;
mod project;
mod questions;
mod seeded;
