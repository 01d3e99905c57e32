//! Extraction and settings under Cargo's rules, judged by real runs of Cargo.

mod assets;
mod copies;
mod downloads;
mod features;
mod fold;
mod fold_programs;
mod packaging;
mod project;
mod registry;
mod settings;
mod tailwind;
mod tokens;
