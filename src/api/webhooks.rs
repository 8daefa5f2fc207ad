//! Tells the configured addresses that a job has ended, and of the events on the floor that they ask for. Calls are
//! signed as <https://www.standardwebhooks.com> describes.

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

use super::views::{Change, Job};
use crate::store::{self, Queue, Store, Subject, Subscription, WEBHOOK_TASK};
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

/// The actions of the log that an address can ask to hear of.
const EVENTS: [&str; 5] = ["layout.cut", "layout.rejected", "layout.uncut", "layout.discarded", "order.finished"];

/// `TYPE` for every address, or `TYPE=URL` for one.
#[derive(Clone)]
pub(crate) struct AskedEvent {
    action: &'static str,
    url: Option<Url>,
}

impl FromStr for AskedEvent {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (name, url) = text.split_once('=').map_or((text, None), |(name, url)| (name, Some(url)));
        let action = EVENTS.into_iter().find(|known| *known == name.trim());
        let url = url.map(|url| Url::parse(url.trim())).transpose().map_err(|error| error.to_string())?;
        Ok(Self { action: action.ok_or_else(|| format!("must be one of {}", EVENTS.join(", ")))?, url })
    }
}

impl AskedEvent {
    /// For each of `urls`, the events that it is to get.
    pub(crate) fn subscriptions(asked: &[Self], urls: &[Url]) -> Result<Vec<Subscription>, &'static str> {
        if asked.iter().flat_map(|event| &event.url).any(|url| !urls.contains(url)) {
            return Err("an address in --webhook-event is not among those of --webhook-url");
        }
        let is_asked = |action, url: &Url| {
            asked.iter().any(|it| it.action == action && it.url.as_ref().is_none_or(|only| only == url))
        };
        let pairs = urls.iter().flat_map(|url| EVENTS.map(|action| (action, url)));
        Ok(pairs
            .filter(|&(action, url)| is_asked(action, url))
            .map(|(action, url)| Subscription { action, url: url.to_string() })
            .collect())
    }
}

#[derive(Serialize)]
struct Event<T> {
    #[serde(rename = "type")]
    kind: String,
    timestamp: Option<DateTime<Utc>>,
    data: T,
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

    async fn body(&self, subject: Subject) -> Result<String, Box<dyn std::error::Error>> {
        Ok(match subject {
            Subject::Job(id) => {
                let job = self.store.job(id).await?;
                let (kind, timestamp) = (format!("job.{}", job.status.name()), job.finished_at);
                serde_json::to_string(&Event { kind, timestamp, data: Job::from(job) })?
            }
            Subject::Change(id) => {
                let change = self.store.change(id).await?;
                let (kind, timestamp) = (change.action.clone(), Some(change.created_at));
                serde_json::to_string(&Event { kind, timestamp, data: Change::from(change) })?
            }
        })
    }

    async fn call(&self, call: store::Call) -> Result<(), String> {
        let url = self.urls.iter().find(|url| url.as_str() == call.url);
        let url = url.ok_or("the settings of this server no longer name the webhook's address")?;
        let body = self.body(call.subject).await.map_err(|error| error.to_string())?;

        // The same on every try, so that a receiver can tell a repeat.
        let (Subject::Job(subject_id) | Subject::Change(subject_id)) = call.subject;
        let id = format!("msg_{}", secrets::hex(&secrets::digest(format!("{subject_id}{url}").as_bytes())[..16]));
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
struct Call(store::Call);

impl TaskHandler for Call {
    const IDENTIFIER: &'static str = WEBHOOK_TASK;

    async fn run(self, context: WorkerContext) -> impl IntoTaskHandlerResult {
        let webhooks = Shared::<Webhooks>::of(&context)?;
        let subject = self.0.subject;
        let outcome = webhooks.call(self.0).await;
        webhooks.store.signal_queue().await.ok();
        outcome.inspect_err(|error| tracing::warn!(?subject, error, "a webhook was not delivered"))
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
