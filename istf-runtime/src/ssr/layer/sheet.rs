//! Serves the extracted sheet, and the files beside it.

use super::assets;
use crate::css::hash::Hasher;
use crate::ssr::extracted::Extracted;
use bytes::Bytes;
use http::header::{self, HeaderValue};
use http::{Method, Request, Response, StatusCode};
use std::collections::HashMap;
use std::sync::Arc;

pub(super) struct ServedSheet {
    pub extracted: Extracted,
    /// Each by its decoded path. There are none if another server has the sheet.
    files: HashMap<Vec<u8>, Arc<File>>,
}

struct File {
    bytes: &'static [u8],
    media_type: &'static str,
    /// In quotes.
    tag: String,
    /// Whether other content would have another address.
    is_immutable: bool,
}

/// The answer to a request for a file.
pub(super) struct Reply {
    file: Arc<File>,
    is_cached: bool,
    is_head: bool,
}

impl ServedSheet {
    pub fn new(href: String, css: &'static str) -> Self {
        let path = href.split_once(['?', '#']).map_or(&*href, |(path, _)| path);
        let mut files = HashMap::new();
        if !path.starts_with("//") && !path.contains("://") {
            let path = ["/", path.trim_start_matches("./").trim_start_matches('/')].concat();
            let folder = path.trim_end_matches(|character| character != '/');
            for asset in assets::named_in(css) {
                files.insert(decode(&[folder, asset.name].concat()), Arc::new(File::asset(asset)));
            }
            files.insert(decode(&path), Arc::new(File::sheet(&href, css)));
        }
        Self { extracted: Extracted::new(href, css), files }
    }

    pub fn reply_to<B>(&self, request: &Request<B>) -> Option<Reply> {
        let is_head = request.method() == Method::HEAD;
        if !is_head && request.method() != Method::GET {
            return None;
        }
        let file = self.files.get(&decode(request.uri().path()))?;
        let lists = request.headers().get_all(header::IF_NONE_MATCH).iter();
        let mut tags = lists.filter_map(|list| list.to_str().ok()).flat_map(|list| list.split(','));
        let is_cached =
            tags.any(|tag| ["*", &file.tag].contains(&tag.trim().trim_start_matches("W/")));
        Some(Reply { file: Arc::clone(file), is_cached, is_head })
    }
}

impl File {
    fn sheet(href: &str, css: &'static str) -> Self {
        let mut hasher = Hasher::default();
        hasher.text(css);
        // It is the hash that the extractor puts in a file's name.
        let hash = hasher.finish().digits();
        Self {
            bytes: css.as_bytes(),
            media_type: "text/css; charset=utf-8",
            tag: ["\"", hash.as_str(), "\""].concat(),
            is_immutable: href.contains(hash.as_str()),
        }
    }

    fn asset(asset: &assets::ServedAsset) -> Self {
        let tag = ["\"", asset.name, "\""].concat();
        Self { bytes: asset.bytes, media_type: asset.media_type, tag, is_immutable: true }
    }
}

impl Reply {
    pub fn into_response(self) -> Response<Bytes> {
        let File { bytes, media_type, tag, is_immutable } = &*self.file;
        let body: &[u8] = if self.is_cached || self.is_head { &[] } else { bytes };
        let mut response = Response::new(Bytes::from_static(body));
        let caching =
            if *is_immutable { "public, max-age=31536000, immutable" } else { "no-cache" };
        let headers = response.headers_mut();
        headers.insert(header::CACHE_CONTROL, HeaderValue::from_static(caching));
        headers.extend(HeaderValue::from_str(tag).ok().map(|tag| (header::ETAG, tag)));
        headers.insert(header::CONTENT_LENGTH, bytes.len().into());
        if self.is_cached {
            *response.status_mut() = StatusCode::NOT_MODIFIED;
        } else {
            headers.insert(header::CONTENT_TYPE, HeaderValue::from_static(media_type));
        }
        response
    }
}

fn decode(path: &str) -> Vec<u8> {
    percent_encoding::percent_decode_str(path).collect()
}
