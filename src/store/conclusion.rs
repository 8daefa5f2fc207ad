//! Turns a job's results into its plan. One transaction stores the plan, counts its parts, reserves the steel that it
//! takes and records the leftovers that it will leave.

use std::collections::{BTreeSet, HashSet};

use futures_util::TryStreamExt;
use sqlx::PgConnection;
use sqlx::types::Json;
use uuid::Uuid;

use super::books::Books;
use super::changes::Entry;
use super::document::{Document, off_thread};
use super::jobs::{self, Ending};
use super::plan_rows::{LayoutColumns, PlanRows};
use super::{Author, Job, Notice, Result, Store, notices, queue};
use crate::formats::json::{GroupDocument, PlanDocument};
use crate::planning::{Group, Plan, PlanLimit};

impl Store {
    /// Stores the job's plan if all its subproblems are solved. Any number of workers may try at once.
    pub(crate) async fn conclude(&self, job_id: Uuid, limit: PlanLimit) -> Result<()> {
        let Some(tokens) = solved_tokens(&mut *self.pool.acquire().await?, job_id).await? else { return Ok(()) };
        let job = self.job(job_id).await?;
        let (order, groups) = (self.order(job.order_id).await?, self.best_groups(job_id, limit).await?);
        let rows = off_thread(move || {
            let plan = Plan::assemble(Uuid::now_v7(), Some(job_id), &order, groups).priced_by(&order);
            plan.verify_stock(&order)?;
            PlanRows::of(&plan, &order)
        });
        let rows = rows.await?;

        let mut transaction = self.pool.begin().await?;
        // Equal tokens mean that the results read above are still the job's.
        if jobs::lock(&mut transaction, job_id).await?.has_ended()
            || solved_tokens(&mut transaction, job_id).await? != Some(tokens)
        {
            return Ok(());
        }
        let author = sqlx::query_as("SELECT author, key_id FROM jobs WHERE id = $1");
        let author: Author = author.bind(job_id).fetch_one(&mut *transaction).await?;

        let mut books = self.books_within(transaction).await?;
        let losers =
            if rows.plan.quote { Vec::new() } else { losing_groups(&mut books, job_id, &rows.layouts).await? };
        if losers.is_empty() {
            store_plan(&mut books, rows, &job).await?;
        } else {
            solve_again(&mut books, job_id, &losers).await?;
        }
        books.close(&author).await
    }

    /// The best plan so far of a job that has not ended, with the groups that have one. Its id is the job's.
    pub(crate) async fn preview(&self, job: &Job, limit: PlanLimit) -> Result<Option<PlanDocument>> {
        let groups = self.best_groups(job.id, limit).await?;
        if groups.is_empty() {
            return Ok(None);
        }
        let (id, order, whole) = (job.id, self.order(job.order_id).await?, groups.len() == job.subproblems.len());
        let mut plan =
            off_thread(move || PlanDocument::new(&Plan::assemble(id, Some(id), &order, groups), &order)).await;
        plan.released.order_id = Some(job.order_id);
        plan.released.status = Some("preview".into());
        plan.released.complete &= whole;
        Ok(Some(plan))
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
    Ok(Group::from(&result.read_extended("result")? as &GroupDocument))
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

/// The groups that lie on a leftover that is gone, or that have parts of an order that is cancelled.
async fn losing_groups(connection: &mut PgConnection, job_id: Uuid, layouts: &[LayoutColumns]) -> Result<Vec<i32>> {
    let (wanted, areas): (Vec<Uuid>, Vec<f64>) =
        layouts.iter().filter_map(|it| Some((it.stock_id?, it.plate_area))).unzip();
    let (free, withdrawn): (Vec<Uuid>, Vec<String>) = sqlx::query_as(
        "SELECT ARRAY(
             SELECT id FROM unnest($1::uuid[], $2::float8[]) AS wish (id, area) JOIN stock USING (id)
             WHERE status = 'available' AND abs(stock.area - wish.area) <= stock.area * 1e-6
         ), ARRAY(SELECT item_id FROM claims WHERE job_id = $3 AND withdrawn)",
    )
    .bind(wanted)
    .bind(areas)
    .bind(job_id)
    .fetch_one(connection)
    .await?;

    let (mut free, withdrawn): (HashSet<_>, HashSet<_>) = (free.into_iter().collect(), withdrawn.into_iter().collect());
    let has_lost = |layout: &&LayoutColumns| {
        layout.stock_id.is_some_and(|id| !free.remove(&id)) || layout.copies.keys().any(|id| withdrawn.contains(id))
    };
    let losers: BTreeSet<i32> = layouts.iter().filter(has_lost).map(|layout| layout.group_position).collect();
    Ok(losers.into_iter().collect())
}

async fn solve_again(connection: &mut PgConnection, job_id: Uuid, positions: &[i32]) -> Result<()> {
    tracing::info!(%job_id, "a leftover or an order went during the search; solving again without it");
    sqlx::query("UPDATE subproblems SET lost_races = lost_races + 1 WHERE job_id = $1 AND position = ANY($2)")
        .bind(job_id)
        .bind(positions)
        .execute(&mut *connection)
        .await?;
    queue::enqueue(connection, job_id, positions).await?;
    notices::send(connection, Notice::JobChanged(job_id)).await
}

async fn store_plan(books: &mut Books, rows: PlanRows, job: &Job) -> Result<()> {
    rows.insert(books, job).await?;
    let PlanRows { plan, steel, .. } = rows;
    books.log([Entry { plan_id: Some(plan.id), job_id: Some(job.id), ..Entry::new("plan.stored") }]);
    if !plan.quote {
        steel.book(books).await?;
    }

    let query = sqlx::query("UPDATE jobs SET utilization = $2, unplaced = $3 WHERE id = $1");
    query.bind(job.id).bind(plan.utilization).bind(Json(&plan.unplaced)).execute(&mut **books).await?;
    jobs::end(books, job.id, Ending::Succeeded { plan_id: plan.id }).await
}
