//! The [`exports`](https://nodejs.org/api/packages.html#package-entry-points) of a package, as CSS sees them.

use super::json::Json;

/// The path in the package of what it exports as `subpath`, which is `.` or starts with `./`.
pub fn exported(exports: &Json, subpath: &str) -> Option<String> {
    let entries = match exports {
        Json::Object(entries) if entries.iter().any(|entry| entry.0.starts_with('.')) => entries,
        _ => return target(exports).filter(|_| subpath == ".").map(String::from),
    };
    if let Some(exact) = exports.get(subpath) {
        return target(exact).map(String::from);
    }
    let matches = entries.iter().filter_map(|(pattern, value)| {
        let (start, end) = pattern.split_once('*')?;
        let middle = subpath.strip_prefix(start)?.strip_suffix(end)?;
        Some(((start.len(), end.len()), middle, value))
    });
    let (_, middle, value) = matches.max_by_key(|found| found.0)?;
    Some(target(value)?.replace('*', middle))
}

/// The first path whose conditions hold.
fn target(value: &Json) -> Option<&str> {
    match value {
        Json::Text(path) => Some(path),
        Json::List(fallbacks) => fallbacks.iter().find_map(target),
        Json::Object(conditions) => {
            let holding = conditions.iter().filter(|own| matches!(&*own.0, "style" | "default"));
            holding.map(|own| &own.1).find_map(target)
        }
        Json::Other => None,
    }
}
