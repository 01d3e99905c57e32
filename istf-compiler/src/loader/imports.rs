//! Which file an `@import` in a file of tokens names.

use super::inputs::Inputs;
use std::path::{Path, PathBuf};

/// The path from `folder` of the file that `url` names there. It is `None` for what only a server or
/// a bundler can find, and may not exist if it can only be a file of the package.
pub(super) fn resolve(url: &str, folder: &Path, inputs: &mut Inputs) -> Option<PathBuf> {
    let path = unescaped(url.split(['?', '#']).next()?);
    if path.is_empty() || path.starts_with('/') || path.contains(':') {
        return None;
    }
    let spellings = [path.clone(), format!("{path}.css")];
    if let Some(own) = spellings.into_iter().find(|own| inputs.is_file(&folder.join(own))) {
        return Some(own.into());
    }
    let top = path.split_once('/').map(|(top, _)| top);
    if top.is_some_and(|top| inputs.is_folder(&folder.join(top))) {
        return Some(path.into());
    }
    let mut modules = PathBuf::from("node_modules");
    for _ in folder.canonicalize().ok()?.ancestors() {
        let packaged = modules.join(&path);
        if inputs.is_file(&folder.join(&packaged)) {
            return Some(packaged);
        }
        if inputs.is_folder(&folder.join(&packaged)) {
            return None;
        }
        modules = Path::new("..").join(modules);
    }
    (top.is_none() && path.ends_with(".css")).then(|| path.into())
}

/// `path` with each `%20` and the like as its byte.
fn unescaped(path: &str) -> String {
    let mut pieces = path.split('%');
    let mut bytes: Vec<u8> = pieces.next().into_iter().flat_map(str::bytes).collect();
    for piece in pieces {
        match piece.get(..2).and_then(|digits| u8::from_str_radix(digits, 16).ok()) {
            Some(byte) => bytes.extend([byte].into_iter().chain(piece[2..].bytes())),
            None => bytes.extend([b'%'].into_iter().chain(piece.bytes())),
        }
    }
    String::from_utf8_lossy(&bytes).into()
}
