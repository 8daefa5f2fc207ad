//! Accepts an order: it, its job and its subproblems' places in the queue are written in one transaction.

use std::collections::BTreeSet;

use serde_json::json;
use uuid::Uuid;

use super::changes::{self, Entry};
use super::document::{Document, off_thread};
use super::jobs::{read_job, words};
use super::{Author, Job, Result, Store, StoreError, queue};
use crate::formats::json::OrderJson;
use crate::planning::Order;
use crate::secrets::Digest;

/// Keeps a job's entry in the search index small, whatever the order's size.
const MOST_PREFIXES: usize = 1_000;

/// A caller's name for a request, under which a repeat of it has no further effect.
pub(crate) struct Idempotency {
    pub key: String,
    pub body: Digest,
}

impl Idempotency {
    /// The record that an `earlier` request under this key made, if that request was the same.
    pub(super) fn replay(&self, earlier: Option<(Uuid, Digest)>) -> Result<Option<Uuid>> {
        earlier.map(|(id, body)| if body == self.body { Ok(id) } else { Err(StoreError::KeyReused) }).transpose()
    }
}

/// What the server adds to an order as it takes it in.
pub(crate) struct Intake<'a> {
    pub author: &'a Author,
    pub idempotency: Option<&'a Idempotency>,
    pub webhook_urls: &'a [String],
    pub most_queued_jobs: i64,
}

impl Store {
    /// The job that was accepted under the same key.
    pub(crate) async fn earlier_job(&self, idempotency: Option<&Idempotency>) -> Result<Option<Job>> {
        let Some(idempotency) = idempotency else { return Ok(None) };
        let query = sqlx::query_as("SELECT id, body_digest FROM jobs WHERE idempotency_key = $1");
        match idempotency.replay(query.bind(&idempotency.key).fetch_optional(&self.pool).await?)? {
            Some(id) => self.job(id).await.map(Some),
            None => Ok(None),
        }
    }

    /// Once this returns, the order is durable.
    pub(crate) async fn accept(&self, order: Order, intake: Intake<'_>) -> Result<Job> {
        let queued: i64 =
            sqlx::query_scalar("SELECT count(*) FROM jobs WHERE status = 'queued'").fetch_one(&self.pool).await?;
        if queued >= intake.most_queued_jobs {
            return self.earlier_job(intake.idempotency).await?.ok_or(StoreError::QueueFull(intake.most_queued_jobs));
        }
        let (document, subproblems, words, order) = off_thread(move || {
            let rows = order.subproblems().into_iter().zip(0..).map(|(subproblem, position)| {
                let (parts, grade) = (subproblem.copies(), subproblem.grade);
                json!({"position": position, "thickness": grade.thickness, "material": grade.material, "parts": parts})
            });
            (
                Document::write(&OrderJson::from(&order)),
                rows.collect::<serde_json::Value>(),
                search_words(&order),
                order,
            )
        })
        .await;

        let (order_id, job_id) = (Uuid::now_v7(), Uuid::now_v7());
        let mut transaction = self.pool.begin().await?;
        let inserted = sqlx::query(
            "WITH stored AS (INSERT INTO orders (id, document) VALUES ($2, $3))
             INSERT INTO jobs (id, order_id, reference, priority, quote, metadata, words, author, key_id,
                 idempotency_key, body_digest, webhook_urls)
             VALUES ($1, $2, $4, $5, $6, $7::json, array_to_tsvector($8), $9, $10, $11, $12, $13)
             ON CONFLICT (idempotency_key) DO NOTHING",
        )
        .bind(job_id)
        .bind(order_id)
        .bind(document?)
        .bind(&order.reference)
        .bind(order.priority)
        .bind(order.quote)
        .bind(&order.metadata)
        .bind(words)
        .bind(&intake.author.name)
        .bind(intake.author.key_id)
        .bind(intake.idempotency.map(|idempotency| &idempotency.key))
        .bind(intake.idempotency.map(|idempotency| idempotency.body))
        .bind(intake.webhook_urls)
        .execute(&mut *transaction)
        .await?;
        if inserted.rows_affected() == 0 {
            transaction.rollback().await?;
            return self.earlier_job(intake.idempotency).await?.ok_or(StoreError::NotFound("job"));
        }
        let positions: Vec<i32> = sqlx::query_scalar(
            "INSERT INTO subproblems (job_id, position, thickness, material, parts)
             SELECT $1, *
             FROM jsonb_to_recordset($2) AS (position integer, thickness float8, material text, parts bigint)
             RETURNING position",
        )
        .bind(job_id)
        .bind(subproblems)
        .fetch_all(&mut *transaction)
        .await?;
        queue::enqueue(&mut transaction, job_id, &positions).await?;
        let entry = Entry { job_id: Some(job_id), ..Entry::new("job.accepted") };
        changes::record(&mut transaction, intake.author, &[entry]).await?;
        let job = read_job(&mut *transaction, job_id).await?;
        transaction.commit().await?;
        Ok(job)
    }

    pub(crate) async fn order_json(&self, id: Uuid) -> Result<OrderJson> {
        let query = sqlx::query_as("SELECT format, document FROM orders WHERE id = $1");
        let stored: Document = query.bind(id).fetch_optional(&self.pool).await?.ok_or(StoreError::NotFound("order"))?;
        off_thread(move || stored.read("order")).await
    }

    pub(crate) async fn order(&self, id: Uuid) -> Result<Order> {
        let json = self.order_json(id).await?;
        Ok(off_thread(move || Order::from(&json)).await)
    }
}

/// Every beginning of every word, because the index finds a whole term at once but has to scan for a prefix.
fn search_words(order: &Order) -> Vec<String> {
    let materials: BTreeSet<&String> = order.items.iter().filter_map(|item| item.grade.material.as_ref()).collect();
    let texts = order.reference.iter().chain(materials).chain(order.items.iter().map(|item| &item.id));
    let mut prefixes = BTreeSet::new();
    for word in texts.flat_map(|text| words(text)) {
        if prefixes.len() >= MOST_PREFIXES {
            break;
        }
        prefixes.extend(word.char_indices().map(|(start, letter)| word[..start + letter.len_utf8()].to_owned()));
    }
    prefixes.into_iter().collect()
}
