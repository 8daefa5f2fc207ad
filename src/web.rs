//! Serves the pages. They hold no data and need no key: their script calls the JSON API, where the roles apply.

use std::hash::{DefaultHasher, Hash, Hasher};

use axum::Router;
use axum::http::header;
use axum::response::IntoResponse;
use axum::routing::{MethodRouter, get};

/// Every page is this document; its script reads the address.
const DOCUMENT: &str = include_str!("../web/index.html");
const EXAMPLES: &[(&str, &str)] = &[
    ("example.json", include_str!("../examples/order.json")),
    ("machines/oxy-fuel.json", include_str!("../examples/machines/oxy-fuel.json")),
    ("machines/plasma.json", include_str!("../examples/machines/plasma.json")),
];
/// The name and the text of each file in `web/assets`.
const ASSETS: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/assets.rs"));
/// The name and the bytes of each guide that the pages link to, and of its picture.
const GUIDES: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/guides.rs"));

const PAGES: &[&str] = &[
    "/",
    "/jobs/{id}",
    "/plans/{id}",
    "/layouts/{id}",
    "/layouts/{id}/edit",
    "/work",
    "/pool",
    "/orders/new",
    "/orders/{id}",
    "/orders/{id}/revise",
    "/new-plates",
    "/yield",
    "/books",
    "/stock",
    "/stock/{id}",
    "/plates",
    "/machines",
    "/sign-in",
];

/// Only this server's own files run or load, and no script can turn text into markup.
const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; \
    form-action 'self'; base-uri 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'";

pub(crate) fn router<S: Clone + Send + Sync + 'static>() -> Router<S> {
    let pages = PAGES.iter().map(|path| (path.to_string(), file("html", DOCUMENT.as_bytes())));
    let assets =
        ASSETS.iter().chain(EXAMPLES).map(|(name, text)| (format!("/assets/{name}"), file(name, text.as_bytes())));
    let guides = GUIDES.iter().map(|(name, bytes)| (format!("/guides/{name}"), file(name, bytes)));
    pages.chain(assets).chain(guides).fold(Router::new(), |router, (path, file)| router.route(&path, file))
}

/// Serves `bytes` with the type that `name` ends in. Browsers keep it, but ask each time whether an upgrade changed it.
fn file<S: Clone + Send + Sync + 'static>(name: &str, bytes: &'static [u8]) -> MethodRouter<S> {
    let content_type = match name.rsplit('.').next() {
        // The build has turned each guide into HTML.
        Some("html" | "md") => "text/html; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("svg") => "image/svg+xml",
        Some("png") => "image/png",
        _ => "application/json",
    };
    let mut hasher = DefaultHasher::new();
    bytes.hash(&mut hasher);
    let tag = format!("W/\"{:x}\"", hasher.finish());
    get(async move || {
        let headers = [
            (header::CONTENT_TYPE, content_type),
            (header::CONTENT_SECURITY_POLICY, POLICY),
            (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
            (header::REFERRER_POLICY, "same-origin"),
            (header::CACHE_CONTROL, "no-cache"),
            (header::ETAG, &tag),
        ];
        (headers, bytes).into_response()
    })
}
