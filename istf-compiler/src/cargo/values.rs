//! Looks values up in Cargo's TOML files. One of the wrong type counts as missing.

use toml::de::DeValue;

/// The value at a path of keys.
pub fn value<'a, 'i>(table: &'a DeValue<'i>, keys: &[&str]) -> Option<&'a DeValue<'i>> {
    keys.iter().try_fold(table, |table, key| Some(table.as_table()?.get(*key)?.get_ref()))
}

/// The string at a path of keys.
pub fn string<'a>(table: &'a DeValue<'_>, keys: &[&str]) -> Option<&'a str> {
    value(table, keys)?.as_str()
}

/// The items of the array under `key`.
pub fn list<'a, 'i>(table: &'a DeValue<'i>, key: &str) -> Vec<&'a DeValue<'i>> {
    let array = value(table, &[key]).and_then(DeValue::as_array);
    array.iter().flat_map(|array| array.iter()).map(|item| item.get_ref()).collect()
}

/// The keys and values of the table under `key`.
pub fn pairs<'a, 'i>(table: &'a DeValue<'i>, key: &str) -> Vec<(&'a str, &'a DeValue<'i>)> {
    let pairs = value(table, &[key]).and_then(DeValue::as_table).into_iter().flatten();
    pairs.map(|(key, value)| (key.get_ref().as_ref(), value.get_ref())).collect()
}

/// The names and entries in a manifest's tables of one `kind` of dependency, for any platform.
pub fn dependencies<'a, 'i>(
    manifest: &'a DeValue<'i>,
    kind: &str,
) -> Vec<(&'a str, &'a DeValue<'i>)> {
    let platforms = pairs(manifest, "target").into_iter().map(|(_, platform)| platform);
    platforms.chain([manifest]).flat_map(|table| pairs(table, kind)).collect()
}
