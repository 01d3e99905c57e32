//! Tells from a request's headers what will read the response.

use http::HeaderMap;

/// The headers that a cache must tell apart, since each of these clients needs a form of its own.
pub(super) const VARY: &str = "HX-Request, HX-History-Restore-Request, Turbo-Frame, Islands-Router";

#[derive(Clone, PartialEq)]
pub(super) enum Client {
    /// A browser that loads a page, or anything that doesn't say.
    Browser,
    /// Some other script of a page.
    Fetch,
    /// Takes no head, and of the body perhaps a part.
    Htmx,
    /// Leptos's router, which walks the old page and the new in step, and runs no script.
    Islands,
    /// Turbo Drive, which merges the heads.
    TurboVisit,
    /// Takes only the frame with this `id`.
    TurboFrame(Vec<u8>),
    /// Takes only `<turbo-stream>` elements. The response's type tells this one.
    TurboStream,
}

impl Client {
    pub fn of(headers: &HeaderMap) -> Self {
        // Going back, htmx 4 sends only the second.
        if headers.contains_key("hx-request") || headers.contains_key("hx-history-restore-request")
        {
            Self::Htmx
        } else if headers.contains_key("islands-router") {
            Self::Islands
        } else if let Some(id) = headers.get("turbo-frame") {
            Self::TurboFrame(id.as_bytes().into())
        } else if headers.contains_key("x-turbo-request-id") {
            Self::TurboVisit
        } else if headers.get("sec-fetch-dest").is_some_and(|place| place == "empty") {
            Self::Fetch
        } else {
            Self::Browser
        }
    }

    /// Whether it shows nothing before it has everything, so that waiting costs nothing.
    pub fn reads_whole_page(&self) -> bool {
        matches!(self, Self::Islands | Self::TurboVisit | Self::TurboFrame(_))
    }

    /// Whether the response goes into a page that has the styles which every page has.
    pub fn keeps_its_head(&self) -> bool {
        matches!(self, Self::Htmx | Self::TurboStream)
    }
}
