//! Turns a job's results into its plan. One transaction stores the plan, reserves the leftovers that it takes and
//! records those that it will leave.

use std::collections::HashSet;

use futures_util::TryStreamExt;
use serde_json::json;
use sqlx::PgConnection;
use sqlx::types::Json;
use uuid::Uuid;

use super::changes::{self, Entry};
use super::document::{Document, off_thread};
use super::jobs::{self, Ending};
use super::stock::{self, NewRow};
use super::{Author, Job, Notice, Result, Store, notices, queue};
use crate::formats::json::{GroupJson, PlanJson};
use crate::planning::{Group, Plan, PlanLimit};

/// A plan in the pieces that its tables take.
struct Rows {
    /// Without its layouts.
    plan: PlanJson,
    document: String,
    groups: serde_json::Value,
    layouts: LayoutColumns,
    /// The offcuts, as a JSON list of [`NewRow`].
    leftovers: String,
    entries: Vec<Entry>,
}

#[derive(Default)]
struct LayoutColumns {
    ids: Vec<Uuid>,
    groups: Vec<i32>,
    leftover_ids: Vec<Option<Uuid>>,
    documents: Vec<String>,
}

impl Store {
    /// Stores the job's plan if all its subproblems are solved. Any number of workers may try at once.
    pub(crate) async fn conclude(&self, job_id: Uuid, limit: PlanLimit) -> Result<()> {
        let Some(tokens) = solved_tokens(&mut *self.pool.acquire().await?, job_id).await? else { return Ok(()) };
        let job = self.job(job_id).await?;
        let (order, groups) = (self.order(job.order_id).await?, self.best_groups(job_id, limit).await?);
        let rows = off_thread(move || Rows::of(&Plan::assemble(Uuid::now_v7(), Some(job_id), &order, groups))).await?;

        let mut transaction = self.pool.begin().await?;
        // Equal tokens mean that the results read above are still the job's.
        if jobs::lock(&mut transaction, job_id).await?.has_ended()
            || solved_tokens(&mut transaction, job_id).await? != Some(tokens)
        {
            return Ok(());
        }
        let losers = if rows.plan.quote { Vec::new() } else { losing_groups(&mut transaction, &rows.layouts).await? };
        if losers.is_empty() {
            rows.insert(&mut transaction, &job).await?;
        } else {
            tracing::info!(%job_id, "another plan took a leftover first; solving again without it");
            sqlx::query("UPDATE subproblems SET lost_races = lost_races + 1 WHERE job_id = $1 AND position = ANY($2)")
                .bind(job_id)
                .bind(&losers)
                .execute(&mut *transaction)
                .await?;
            queue::enqueue(&mut transaction, job_id, &losers).await?;
            notices::send(&mut *transaction, Notice::JobChanged(job_id)).await?;
        }
        Ok(transaction.commit().await?)
    }

    /// The best plan so far of a job that has not ended, with the groups that have one. Its id is the job's.
    pub(crate) async fn preview(&self, job: &Job, limit: PlanLimit) -> Result<Option<PlanJson>> {
        let groups = self.best_groups(job.id, limit).await?;
        if groups.is_empty() {
            return Ok(None);
        }
        let (id, order, whole) = (job.id, self.order(job.order_id).await?, groups.len() == job.subproblems.len());
        let plan = off_thread(move || PlanJson::from(&Plan::assemble(id, Some(id), &order, groups))).await;
        let complete = plan.complete && whole;
        Ok(Some(PlanJson { order_id: Some(job.order_id), status: Some("preview".into()), complete, ..plan }))
    }

    /// Reads them one by one, so that groups that pass the limit only together are not all held at once.
    async fn best_groups(&self, job_id: Uuid, limit: PlanLimit) -> Result<Vec<Group>> {
        let query = sqlx::query_as("SELECT format, document FROM results WHERE job_id = $1 ORDER BY position");
        let mut results = query.bind(job_id).fetch(&self.pool);
        let (mut groups, mut vertices) = (Vec::new(), 0);
        while let Some(result) = results.try_next().await? {
            let group = off_thread(move || read_group(&result)).await?;
            vertices = limit.count(vertices, &group)?;
            groups.push(group);
        }
        Ok(groups)
    }
}

fn read_group(result: &Document) -> Result<Group> {
    Ok(Group::from(&result.read::<GroupJson>("result")?))
}

/// Whether all the job's subproblems are solved. They are taken in order, so a search from the last ends at once.
pub(super) async fn is_solved(connection: &mut PgConnection, job_id: Uuid) -> Result<bool> {
    let unsolved = sqlx::query(
        "SELECT FROM subproblems WHERE job_id = $1 AND status <> 'succeeded' ORDER BY position DESC LIMIT 1",
    );
    Ok(unsolved.bind(job_id).fetch_optional(connection).await?.is_none())
}

/// The subproblems' tokens, if all are solved.
async fn solved_tokens(connection: &mut PgConnection, job_id: Uuid) -> Result<Option<Vec<i32>>> {
    if !is_solved(connection, job_id).await? {
        return Ok(None);
    }
    let query = sqlx::query_scalar(
        "SELECT array_agg(token ORDER BY position) FROM subproblems WHERE job_id = $1
         HAVING bool_and(status = 'succeeded')",
    );
    Ok(query.bind(job_id).fetch_optional(connection).await?)
}

/// Locks the leftovers that the layouts lie on, and gives the groups that cannot have theirs.
async fn losing_groups(connection: &mut PgConnection, layouts: &LayoutColumns) -> Result<Vec<i32>> {
    let wanted: Vec<Uuid> = layouts.leftover_ids.iter().flatten().copied().collect();
    let query = sqlx::query_scalar(
        "SELECT id FROM leftovers WHERE id = ANY($1) AND status = 'available' ORDER BY id FOR NO KEY UPDATE",
    );
    let mut free: HashSet<Uuid> = query.bind(wanted).fetch_all(connection).await?.into_iter().collect();
    let wishes = layouts.groups.iter().zip(&layouts.leftover_ids);
    Ok(wishes.filter(|(_, id)| id.is_some_and(|id| !free.remove(&id))).map(|(&group, _)| group).collect())
}

impl Rows {
    fn of(plan: &Plan) -> Result<Self> {
        let mut json = PlanJson::from(plan);
        let (mut layouts, mut groups) = (LayoutColumns::default(), Vec::new());
        for ((group, wire), position) in plan.groups.iter().zip(&mut json.groups).zip(0..) {
            groups.push(json!({
                "position": position, "thickness": wire.thickness, "material": wire.material,
                "material_key": group.grade.material_key(), "plates_used": wire.plates_used,
                "utilization": wire.utilization,
            }));
            for layout in std::mem::take(&mut wire.layouts) {
                layouts.ids.push(layout.id);
                layouts.groups.push(position);
                layouts.leftover_ids.push(layout.plate.leftover_id);
                layouts.documents.push(Document::write(&layout)?);
            }
        }

        let entry = |action| Entry { plan_id: Some(plan.id), ..Entry::new(action) };
        let mut entries = vec![Entry { job_id: plan.job_id, ..entry("plan.stored") }];
        let mut leftovers = Vec::new();
        for group in plan.groups.iter().filter(|_| !plan.quote) {
            for layout in &group.layouts {
                let about = |action, id| Entry { leftover_id: Some(id), layout_id: Some(layout.id), ..entry(action) };
                entries.extend(layout.plate.leftover_id.map(|id| about("leftover.reserved", id)));
                entries.extend(layout.leftovers.iter().map(|offcut| about("leftover.expected", offcut.id)));
                leftovers.extend(layout.leftovers.iter().map(|offcut| NewRow::offcut(&group.grade, layout, offcut)));
            }
        }
        let (document, leftovers) = (Document::write(&json)?, Document::write(&leftovers)?);
        Ok(Self { plan: json, document, groups: groups.into(), layouts, leftovers, entries })
    }

    async fn insert(self, connection: &mut PgConnection, job: &Job) -> Result<()> {
        let Self { plan, layouts, .. } = &self;
        let status = if plan.quote { "quote" } else { "planned" };
        sqlx::query(
            "WITH plan AS (
                 INSERT INTO plans (id, job_id, order_id, status, reference, complete, plates_used, utilization,
                     document)
                 VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9)
             )
             INSERT INTO plan_groups (plan_id, position, thickness, material, material_key, plates_used, utilization)
             SELECT $1, * FROM jsonb_to_recordset($10) AS (
                 position integer, thickness float8, material text, material_key text, plates_used bigint,
                 utilization float8
             )",
        )
        .bind(plan.id)
        .bind(job.id)
        .bind(job.order_id)
        .bind(status)
        .bind(&plan.reference)
        .bind(plan.complete)
        .bind(plan.plates_used as i64)
        .bind(plan.utilization)
        .bind(&self.document)
        .bind(&self.groups)
        .execute(&mut *connection)
        .await?;
        sqlx::query(
            "WITH reserved AS (UPDATE leftovers SET status = 'reserved' WHERE id = ANY($5) AND $2 = 'planned')
             INSERT INTO layouts (plan_id, status, id, group_position, leftover_id, document, position)
             SELECT $1, $2, * FROM unnest($3::uuid[], $4::integer[], $5::uuid[], $6::text[]) WITH ORDINALITY",
        )
        .bind(plan.id)
        .bind(status)
        .bind(&layouts.ids)
        .bind(&layouts.groups)
        .bind(&layouts.leftover_ids)
        .bind(&layouts.documents)
        .execute(&mut *connection)
        .await?;
        stock::insert(connection, &self.leftovers, None).await?;

        let author: Author =
            sqlx::query_as("UPDATE jobs SET utilization = $2, unplaced = $3 WHERE id = $1 RETURNING author, key_id")
                .bind(job.id)
                .bind(plan.utilization)
                .bind(Json(&plan.unplaced))
                .fetch_one(&mut *connection)
                .await?;
        changes::record(connection, &author, &self.entries).await?;
        jobs::end(connection, job.id, Ending::Succeeded { plan_id: plan.id }).await
    }
}
