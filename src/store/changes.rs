//! The log of changes to stock, plans and jobs: what was done, when, and by whom.

use chrono::{DateTime, Utc};
use serde::Serialize;
use serde_json::{Value, json};
use sqlx::PgConnection;
use sqlx::types::Json;
use uuid::Uuid;

use super::page::Listing;
use super::{Page, PageRequest, Result, Store};

/// Who makes a change.
#[derive(Clone, Debug, sqlx::FromRow)]
pub(crate) struct Author {
    #[sqlx(rename = "author")]
    pub name: String,
    pub key_id: Option<Uuid>,
}

impl Author {
    /// Any caller of a server that has no keys.
    pub(crate) fn anonymous() -> Self {
        Self { name: "anonymous".into(), key_id: None }
    }
}

/// One entry of the log.
#[derive(sqlx::FromRow)]
pub(crate) struct Change {
    pub id: Uuid,
    pub created_at: DateTime<Utc>,
    pub author: String,
    pub key_id: Option<Uuid>,
    pub action: String,
    pub leftover_id: Option<Uuid>,
    pub layout_id: Option<Uuid>,
    pub plan_id: Option<Uuid>,
    pub job_id: Option<Uuid>,
    pub plate_id: Option<String>,
    pub detail: Json<Value>,
}

/// Each field that is set narrows the list.
pub(crate) struct ChangeFilter {
    pub leftover_id: Option<Uuid>,
    pub layout_id: Option<Uuid>,
    pub plan_id: Option<Uuid>,
    pub job_id: Option<Uuid>,
    pub plate_id: Option<String>,
    pub author: Option<String>,
}

/// An entry to be written.
#[derive(Clone, Serialize)]
pub(super) struct Entry {
    pub action: &'static str,
    pub leftover_id: Option<Uuid>,
    pub layout_id: Option<Uuid>,
    pub plan_id: Option<Uuid>,
    pub job_id: Option<Uuid>,
    pub plate_id: Option<String>,
    pub detail: Value,
}

impl Entry {
    pub(super) fn new(action: &'static str) -> Self {
        let detail = json!({});
        Self { action, leftover_id: None, layout_id: None, plan_id: None, job_id: None, plate_id: None, detail }
    }
}

/// Writes `entries` in the transaction that makes their changes.
pub(super) async fn record(connection: &mut PgConnection, author: &Author, entries: &[Entry]) -> Result<()> {
    // Time-ordered ids keep apart the entries that fall in one microsecond.
    let ids: Vec<Uuid> = entries.iter().map(|_| Uuid::now_v7()).collect();
    sqlx::query(
        "INSERT INTO changes (id, author, key_id, action, leftover_id, layout_id, plan_id, job_id, plate_id, detail)
         SELECT new_id, $1, $2, action, leftover_id, layout_id, plan_id, job_id, plate_id, detail
         FROM ROWS FROM (unnest($3::uuid[]), jsonb_to_recordset($4) AS (
             action text, leftover_id uuid, layout_id uuid, plan_id uuid, job_id uuid, plate_id text, detail jsonb
         )) AS entry (new_id)",
    )
    .bind(&author.name)
    .bind(author.key_id)
    .bind(ids)
    .bind(Json(entries))
    .execute(connection)
    .await?;
    Ok(())
}

impl Store {
    pub(crate) async fn changes(&self, filter: ChangeFilter, page: &PageRequest) -> Result<Page<Change>> {
        Listing::new("*", "changes")
            .filter("leftover_id = ?", filter.leftover_id)
            .filter("layout_id = ?", filter.layout_id)
            .filter("plan_id = ?", filter.plan_id)
            .filter("job_id = ?", filter.job_id)
            .filter("plate_id = ?", filter.plate_id)
            .filter("author = ?", filter.author)
            .fetch(&self.pool, page)
            .await
    }
}
