//! Tells the configured addresses that a job has ended, signed as <https://www.standardwebhooks.com> describes.

use std::str::FromStr;
use std::sync::Arc;
use std::time::Duration;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use chrono::{DateTime, Utc};
use graphile_worker::{IntoTaskHandlerResult, TaskHandler, WorkerContext};
use hmac::{Hmac, KeyInit, Mac};
use serde::{Deserialize, Serialize};
use sha2::Sha256;
use url::Url;

use super::views::Job;
use crate::store::{Delivery, Queue, Store, WEBHOOK_TASK};
use crate::worker::Shutdown;
use crate::worker::runner::{self, Shared};
use crate::{outbound, secrets};

const CALLS_AT_ONCE: usize = 8;
const ANSWER_TIME: Duration = Duration::from_secs(15);

/// The key that signs the calls.
#[derive(Clone)]
pub(crate) struct WebhookSecret(Hmac<Sha256>);

impl FromStr for WebhookSecret {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let bytes = STANDARD.decode(text.strip_prefix("whsec_").unwrap_or(text)).ok().filter(|bytes| bytes.len() >= 24);
        bytes.and_then(|bytes| Hmac::new_from_slice(&bytes).ok()).map(Self).ok_or(
            "the webhook secret must be whsec_ and at least 24 bytes in base64, as from \
             `echo whsec_$(openssl rand -base64 32)`",
        )
    }
}

impl WebhookSecret {
    fn sign(&self, id: &str, timestamp: i64, body: &str) -> String {
        let signature = self.0.clone().chain_update(format!("{id}.{timestamp}.{body}")).finalize().into_bytes();
        format!("v1,{}", STANDARD.encode(signature))
    }
}

#[derive(Serialize)]
struct Event {
    #[serde(rename = "type")]
    kind: String,
    timestamp: Option<DateTime<Utc>>,
    data: Job,
}

pub(crate) struct Webhooks {
    store: Store,
    urls: Vec<Url>,
    secret: WebhookSecret,
    client: reqwest::Client,
}

impl Webhooks {
    pub(crate) fn new(store: &Store, urls: Vec<Url>, secret: WebhookSecret) -> reqwest::Result<Self> {
        // A redirect would lead to an address that the settings do not name.
        let client = outbound::client().redirect(reqwest::redirect::Policy::none()).timeout(ANSWER_TIME).build()?;
        Ok(Self { store: store.with_connections(3), urls, secret, client })
    }

    pub(crate) async fn run(self, worker_timeout: Duration, shutdown: Shutdown) {
        let (queue, webhooks) = (Queue::new(&self.store), Arc::new(self));
        let options = || {
            let options = queue.runner_options().concurrency(CALLS_AT_ONCE);
            options.define_job::<Call>().add_extension(Shared(webhooks.clone()))
        };
        tokio::select! {
            () = runner::keep_running(options, worker_timeout, &shutdown) => {}
            () = queue.relay() => {}
        }
    }

    async fn call(&self, delivery: Delivery) -> Result<(), String> {
        let url = self.urls.iter().find(|url| url.as_str() == delivery.url);
        let url = url.ok_or("the settings of this server no longer name the webhook's address")?;
        let job = self.store.job(delivery.job_id).await.map_err(|error| error.to_string())?;
        let kind = format!("job.{}", job.status.name());
        let body = serde_json::to_string(&Event { kind, timestamp: job.finished_at, data: job.into() });
        let body = body.map_err(|error| error.to_string())?;
        // The same on every try, so that a receiver can tell a repeat.
        let id =
            format!("msg_{}", secrets::hex(&secrets::digest(format!("{}{url}", delivery.job_id).as_bytes())[..16]));
        let now = Utc::now().timestamp();
        let request = self
            .client
            .post(url.clone())
            .header("content-type", "application/json")
            .header("webhook-signature", self.secret.sign(&id, now, &body))
            .header("webhook-id", id)
            .header("webhook-timestamp", now);
        let status = request.body(body).send().await.map_err(|error| error.without_url().to_string())?.status();
        if status.is_success() { Ok(()) } else { Err(format!("the receiver answered {status}")) }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(transparent)]
struct Call(Delivery);

impl TaskHandler for Call {
    const IDENTIFIER: &'static str = WEBHOOK_TASK;

    async fn run(self, context: WorkerContext) -> impl IntoTaskHandlerResult {
        let webhooks = Shared::<Webhooks>::of(&context)?;
        let job_id = self.0.job_id;
        let outcome = webhooks.call(self.0).await;
        webhooks.store.signal_queue().await.ok();
        outcome.inspect_err(|error| tracing::warn!(%job_id, error, "a webhook was not delivered"))
    }
}

#[cfg(test)]
mod tests {
    use super::WebhookSecret;

    #[test]
    fn the_signature_is_that_of_the_standard_s_test_vector() {
        let secret: WebhookSecret = "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw".parse().unwrap();
        let signature = secret.sign("msg_p5jXN8AQM9LWM0D4loKWxJek", 1_614_265_330, r#"{"test": 2432232314}"#);
        assert_eq!(signature, "v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=");
    }
}
