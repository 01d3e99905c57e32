//! A file as a [`data:` URL](https://fetch.spec.whatwg.org/#data-urls).

use std::path::Path;

/// The media type of a file, by its extension.
pub fn media_type(path: &Path) -> &'static str {
    let extension = path.extension().unwrap_or_default().to_string_lossy();
    match &*extension.to_ascii_lowercase() {
        "apng" => "image/apng",
        "avif" => "image/avif",
        "bmp" => "image/bmp",
        "cur" | "ico" => "image/x-icon",
        "gif" => "image/gif",
        "heic" => "image/heic",
        "jfif" | "jpeg" | "jpg" => "image/jpeg",
        "jxl" => "image/jxl",
        "png" => "image/png",
        "svg" => "image/svg+xml",
        "tif" | "tiff" => "image/tiff",
        "webp" => "image/webp",
        "eot" => "application/vnd.ms-fontobject",
        "otc" | "ttc" => "font/collection",
        "otf" => "font/otf",
        "ttf" => "font/ttf",
        "woff" => "font/woff",
        "woff2" => "font/woff2",
        "css" => "text/css",
        _ => "application/octet-stream",
    }
}

/// In base 64, which needs no escape in a CSS string or in a `<style>` element.
pub(super) fn encode(media_type: &str, bytes: &[u8]) -> String {
    const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    let digits = |[first, second, third]: [u8; 3]| {
        let bits = (first as usize) << 16 | (second as usize) << 8 | third as usize;
        [DIGITS[bits >> 18], DIGITS[bits >> 12 & 63], DIGITS[bits >> 6 & 63], DIGITS[bits & 63]]
    };
    let (triples, rest) = bytes.as_chunks();
    let mut groups: Vec<[u8; 4]> = triples.iter().map(|triple| digits(*triple)).collect();
    if !rest.is_empty() {
        let mut padded = [0; 3];
        padded[..rest.len()].copy_from_slice(rest);
        let mut last = digits(padded);
        last[rest.len() + 1..].fill(b'=');
        groups.push(last);
    }
    format!("data:{media_type};base64,{}", String::from_utf8_lossy(groups.as_flattened()))
}

#[cfg(test)]
mod tests {
    #[test]
    fn matches_the_vectors_of_rfc_4648() {
        let vectors = ["", "Zg==", "Zm8=", "Zm9v", "Zm9vYg==", "Zm9vYmE=", "Zm9vYmFy"];
        for (length, expected) in vectors.into_iter().enumerate() {
            let url = super::encode("a/b", &b"foobar"[..length]);
            assert_eq!(url, format!("data:a/b;base64,{expected}"));
        }
    }
}
