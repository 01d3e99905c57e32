//! What `StyleLayer` does to responses. Browsers judge the pages in `tests/browser/apps`.

mod bodies;
mod clients;
mod headers;
mod pages;
mod serve;
mod sheet;
