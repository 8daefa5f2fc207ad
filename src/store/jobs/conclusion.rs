//! Turns a job's results into its plan. One transaction stores the plan, counts its parts, reserves the steel that it
//! takes and records the leftovers that it will leave.

use std::collections::{BTreeSet, HashSet};

use futures_util::TryStreamExt;
use sqlx::PgConnection;
use sqlx::types::Json;
use uuid::Uuid;

use super::{Ending, queue, results};
use crate::documents::PlanJson;
use crate::planning::{Group, Order, Plan, PlanLimit};
use crate::store::books::{Books, Grades};
use crate::store::document::off_thread;
use crate::store::floor::plan_rows::{LayoutColumns, PlanRows};
use crate::store::floor::successors::store_live_plan;
use crate::store::jobs;
use crate::store::orders::rows::OrderRows;
use crate::store::steel::pieces::read_pieces;
use crate::store::{Author, Job, Notice, Result, Store, notices};

impl Store {
    /// Stores the job's plan if all its subproblems are solved. Any number of workers may try at once.
    pub(crate) async fn conclude(&self, job_id: Uuid, limit: PlanLimit) -> Result<()> {
        let Some(tokens) = solved_tokens(&mut *self.pool.acquire().await?, job_id).await? else { return Ok(()) };
        let job = self.job(job_id).await?;
        let order = self.order(job.order_id).await?;
        let results = self.results(job_id, limit).await?;
        // A subproblem's position, for each of the plan's groups.
        let positions: Vec<i32> =
            results.iter().zip(0..).flat_map(|(groups, position)| groups.iter().map(move |_| position)).collect();
        let grades: Grades = results.iter().flatten().filter(|_| !order.quote).map(|group| &group.grade).collect();
        let order_id = job.order_id;
        let written = off_thread(move || -> Result<_> {
            let Assembled { plan, order, tops_up } = assemble(Uuid::now_v7(), job_id, (order_id, order), results);
            let plan = plan.priced_by(&order);
            plan.verify_stock(&order)?;
            Ok((PlanRows::of(&plan, &order)?, tops_up.then(|| OrderRows::of(order)).transpose()?))
        });
        let (rows, batch) = written.await?;

        let mut transaction = self.pool.begin().await?;
        // Equal tokens mean that the results read above are still the job's.
        if jobs::lock(&mut transaction, job_id).await?.has_ended()
            || solved_tokens(&mut transaction, job_id).await? != Some(tokens)
        {
            return Ok(());
        }
        let author = sqlx::query_as("SELECT author, key_id FROM jobs WHERE id = $1");
        let author: Author = author.bind(job_id).fetch_one(&mut *transaction).await?;

        let mut books = self.books_within(transaction, grades).await?;
        let losers =
            if rows.plan.quote { Vec::new() } else { losing_groups(&mut books, job_id, &rows.layouts).await? };
        if losers.is_empty() {
            let items = rows.item_ids();
            store_plan(&mut books, rows, batch, &job).await?;
            // The orders were not locked until now, so that a large plan holds up no cut of theirs in another grade.
            if withdrawn_items(&mut books, job_id).await?.iter().any(|id| items.contains(id)) {
                drop(books);
                return Box::pin(self.conclude(job_id, limit)).await;
            }
        } else {
            let lost: BTreeSet<i32> = losers.into_iter().map(|group| positions[group as usize]).collect();
            solve_again(&mut books, job_id, &Vec::from_iter(lost)).await?;
        }
        books.close(&author).await
    }

    /// The best plan so far of a job that has not ended, with the groups that have one. Its id is the job's.
    pub(crate) async fn preview(&self, job: &Job, limit: PlanLimit) -> Result<Option<PlanJson>> {
        let results = self.results(job.id, limit).await?;
        if results.is_empty() {
            return Ok(None);
        }
        let id = job.id;
        let is_whole = results.len() == job.subproblems.len();
        let order = self.order(job.order_id).await?;

        let order_id = job.order_id;
        let mut plan = off_thread(move || {
            let Assembled { plan, order, .. } = assemble(id, id, (order_id, order), results);
            PlanJson::new(&plan, &order)
        })
        .await;
        plan.order_id = Some(job.order_id);
        plan.status = Some("preview".into());
        plan.complete &= is_whole;
        Ok(Some(plan))
    }

    /// The best groups of each subproblem that has some. They are read one by one, so that groups that pass the limit
    /// only together are not all held at once.
    async fn results(&self, job_id: Uuid, limit: PlanLimit) -> Result<Vec<Vec<Group>>> {
        let query = sqlx::query_as("SELECT format, document FROM results WHERE job_id = $1 ORDER BY position");
        let mut stored = query.bind(job_id).fetch(&self.pool);
        let mut results = Vec::new();
        let mut vertices = 0;
        while let Some(result) = stored.try_next().await? {
            let groups = off_thread(move || results::read(&result)).await?;
            vertices = groups.iter().try_fold(vertices, |earlier, group| limit.count(earlier, group))?;
            results.push(groups);
        }
        Ok(results)
    }
}

/// A job's plan, and the order whose items it names.
struct Assembled {
    plan: Plan,
    order: Order,
    /// It has added to planned plates, so `order` is a new batch that has their parts too.
    tops_up: bool,
}

fn assemble(plan_id: Uuid, job_id: Uuid, (order_id, order): (Uuid, Order), results: Vec<Vec<Group>>) -> Assembled {
    let mut groups: Vec<Group> = results.into_iter().flatten().collect();
    let tops_up = groups.iter().any(|group| !group.guests.is_empty());
    let order = if tops_up { order.with_guests(order_id, &mut groups) } else { order };
    Assembled { plan: Plan::assemble(plan_id, Some(job_id), &order, groups), order, tops_up }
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

/// The groups that lie on a leftover or a planned plate that is gone or has changed, or that have parts of a cancelled order.
async fn losing_groups(connection: &mut PgConnection, job_id: Uuid, layouts: &[LayoutColumns]) -> Result<Vec<i32>> {
    let wanted: Vec<Uuid> = layouts.iter().filter_map(|layout| layout.stock_id).collect();
    let mut leftovers = read_pieces(&mut *connection, &wanted).await?;
    let replaced: Vec<Uuid> = layouts.iter().filter_map(|layout| layout.replaces).collect();
    let open =
        sqlx::query_scalar("SELECT id FROM layouts WHERE id = ANY($1) AND status = 'planned' AND started_at IS NULL");
    let mut open: HashSet<Uuid> = open.bind(replaced).fetch_all(&mut *connection).await?.into_iter().collect();
    let withdrawn = withdrawn_items(connection, job_id).await?;

    let has_lost = |layout: &&LayoutColumns| {
        let has_steel = match (layout.replaces, layout.stock_id) {
            (Some(old), _) => open.remove(&old),
            (None, Some(id)) => leftovers.remove(&id).is_some_and(|piece| piece.is_free_as(&layout.plate)),
            (None, None) => true,
        };
        !has_steel || layout.items.keys().any(|id| withdrawn.contains(id))
    };
    let losers: BTreeSet<i32> = layouts.iter().filter(has_lost).map(|layout| layout.group_position).collect();
    Ok(losers.into_iter().collect())
}

/// The job's items whose order was cancelled while it ran.
async fn withdrawn_items(connection: &mut PgConnection, job_id: Uuid) -> Result<HashSet<String>> {
    let query = sqlx::query_scalar("SELECT item_id FROM claims WHERE job_id = $1 AND withdrawn");
    Ok(query.bind(job_id).fetch_all(connection).await?.into_iter().collect())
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

/// A plan that has topped up plates has the `batch` as its order.
async fn store_plan(books: &mut Books, rows: PlanRows, batch: Option<OrderRows>, job: &Job) -> Result<()> {
    let query = sqlx::query("UPDATE jobs SET utilization = $2, unplaced = $3 WHERE id = $1");
    query.bind(job.id).bind(rows.plan.utilization).bind(Json(&rows.plan.unplaced)).execute(&mut **books).await?;
    if let Some(batch) = &batch {
        batch.insert(books, "batch").await?;
    }

    let (plan_id, order_id) = (rows.plan.id, batch.map_or(job.order_id, |batch| batch.id));
    if rows.plan.quote {
        rows.insert(books, order_id).await?;
    } else {
        store_live_plan(books, rows, order_id, None).await?;
    }
    jobs::end(books, job.id, Ending::Succeeded { plan_id }).await
}
