//! Tells every process at once what another has changed, through PostgreSQL's `LISTEN` and `NOTIFY`.
//!
//! A notice is a hint: those sent while the link is down are lost, so whoever waits for one also polls.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use sqlx::PgExecutor;
use sqlx::postgres::PgListener;
use uuid::Uuid;

use super::{Result, Store};

const CHANNEL: &str = "platenest";

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Notice {
    JobChanged(Uuid),
    Solved {
        seconds: f64,
        utilization: f64,
    },
    /// A search failed for this cause.
    FellBack(String),
}

/// Inside a transaction, the notice goes out at the commit.
pub(super) async fn send(executor: impl PgExecutor<'_>, notice: Notice) -> Result<()> {
    let payload = sqlx::types::Json(notice);
    sqlx::query("SELECT pg_notify($1, $2::text)").bind(CHANNEL).bind(payload).execute(executor).await?;
    Ok(())
}

impl Store {
    pub(crate) async fn announce(&self, notice: Notice) -> Result<()> {
        send(&self.pool, notice).await
    }

    /// Passes on every notice, for ever.
    pub(crate) async fn listen(&self, heard: impl Fn(Notice)) {
        self.listen_on(CHANNEL, |payload| serde_json::from_str(payload).into_iter().for_each(&heard)).await;
    }

    /// Passes on each payload for ever, and connects again whenever the link is lost.
    pub(super) async fn listen_on(&self, channel: &str, heard: impl Fn(&str)) {
        loop {
            if let Ok(mut listener) = PgListener::connect_with(&self.pool).await
                && listener.listen(channel).await.is_ok()
            {
                while let Ok(notification) = listener.recv().await {
                    heard(notification.payload());
                }
            }
            tokio::time::sleep(Duration::from_millis(500)).await;
        }
    }
}
