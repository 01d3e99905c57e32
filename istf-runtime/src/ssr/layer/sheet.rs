//! Serves the extracted sheet.

use crate::css::hash::Hasher;
use crate::ssr::extracted::Extracted;
use bytes::Bytes;
use http::header::{self, HeaderValue};
use http::{Method, Request, Response, StatusCode};
use std::sync::Arc;

pub(super) struct ServedSheet {
    pub extracted: Extracted,
    /// `None` if another server has it.
    path: Option<Vec<u8>>,
    css: &'static str,
    /// In quotes.
    tag: String,
    /// Whether another sheet would have another address.
    is_immutable: bool,
}

/// The answer to a request for the sheet.
pub(super) struct Reply {
    sheet: Arc<ServedSheet>,
    is_cached: bool,
    is_head: bool,
}

impl ServedSheet {
    pub fn new(href: String, css: &'static str) -> Self {
        let mut hasher = Hasher::default();
        hasher.text(css);
        // It is the hash that the extractor puts in a file's name.
        let hash = hasher.finish().digits();
        let path = href.split_once(['?', '#']).map_or(&*href, |(path, _)| path);
        let is_elsewhere = path.starts_with("//") || path.contains("://");
        let from_root = path.trim_start_matches("./").trim_start_matches('/');
        Self {
            path: (!is_elsewhere).then(|| decode(&["/", from_root].concat())),
            is_immutable: href.contains(hash.as_str()),
            tag: ["\"", hash.as_str(), "\""].concat(),
            extracted: Extracted::new(href, css),
            css,
        }
    }

    pub fn reply_to<B>(self: &Arc<Self>, request: &Request<B>) -> Option<Reply> {
        let is_head = request.method() == Method::HEAD;
        let is_read = is_head || request.method() == Method::GET;
        if !is_read || *self.path.as_ref()? != decode(request.uri().path()) {
            return None;
        }
        let lists = request.headers().get_all(header::IF_NONE_MATCH).iter();
        let mut tags = lists.filter_map(|list| list.to_str().ok()).flat_map(|list| list.split(','));
        let is_cached =
            tags.any(|tag| ["*", &self.tag].contains(&tag.trim().trim_start_matches("W/")));
        Some(Reply { sheet: Arc::clone(self), is_cached, is_head })
    }
}

impl Reply {
    pub fn into_response(self) -> Response<Bytes> {
        let ServedSheet { css, tag, is_immutable, .. } = &*self.sheet;
        let body = if self.is_cached || self.is_head { "" } else { css };
        let mut response = Response::new(Bytes::from_static(body.as_bytes()));
        let caching =
            if *is_immutable { "public, max-age=31536000, immutable" } else { "no-cache" };
        let headers = response.headers_mut();
        headers.insert(header::CACHE_CONTROL, HeaderValue::from_static(caching));
        headers.extend(HeaderValue::from_str(tag).ok().map(|tag| (header::ETAG, tag)));
        headers.insert(header::CONTENT_LENGTH, css.len().into());
        if self.is_cached {
            *response.status_mut() = StatusCode::NOT_MODIFIED;
        } else {
            let kind = HeaderValue::from_static("text/css; charset=utf-8");
            headers.insert(header::CONTENT_TYPE, kind);
        }
        response
    }
}

fn decode(path: &str) -> Vec<u8> {
    percent_encoding::percent_decode_str(path).collect()
}
