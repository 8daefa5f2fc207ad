//! The HTTP client for the calls that platenest itself makes: the download of PostgreSQL, and webhooks.

pub(crate) fn client() -> reqwest::ClientBuilder {
    // The database's driver links ring already, and the other provider would add a C build for one key exchange.
    #[expect(deprecated, reason = "ring lacks post-quantum key exchange")]
    rustls::crypto::ring::default_provider().install_default().ok();
    reqwest::Client::builder().user_agent(concat!("platenest/", env!("CARGO_PKG_VERSION")))
}
