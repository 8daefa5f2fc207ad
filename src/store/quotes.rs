//! Turns a quote into a plan, as it stands.

use uuid::Uuid;

use super::books::Books;
use super::changes::Entry;
use super::layouts::naming_plates;
use super::plan_rows::Steel;
use super::{Author, PlanStatus, Result, Store, StoreError, bulk, lines, off_thread};
use crate::planning::Plan;

impl Store {
    /// A plan that is live already stays as it is.
    pub(crate) async fn accept_quote(&self, id: Uuid, author: &Author) -> Result<()> {
        let quote = self.plan(id).await?;
        let plates = quote.released.plates_used;
        let steel = off_thread(move || Steel::of(&Plan::from(&quote))).await?;

        let mut books = self.open_books().await?;
        match sqlx::query_scalar("SELECT status FROM plans WHERE id = $1").bind(id).fetch_one(&mut *books).await? {
            PlanStatus::Quote => {}
            PlanStatus::Discarded => {
                return Err(StoreError::conflict("plan_discarded", "the plan was discarded; ask for a new one"));
            }
            _ => return Ok(()),
        }
        bulk::prepare_for(&mut books, plates).await?;
        check_orders_stand(&mut books, id).await?;
        check_steel(&mut books, id, LEFTOVERS_GONE).await?;

        let layout_ids: Vec<Uuid> = sqlx::query_scalar(
            "WITH plan AS (UPDATE plans SET status = 'planned' WHERE id = $1 RETURNING job_id, order_id),
                 job AS (UPDATE jobs SET quote = false FROM plan WHERE id = job_id),
                 own AS (UPDATE orders SET quote = false FROM plan WHERE id = order_id)
             UPDATE layouts SET status = 'planned' WHERE plan_id = $1 RETURNING id",
        )
        .bind(id)
        .fetch_all(&mut *books)
        .await?;
        books.log([Entry { plan_id: Some(id), ..Entry::new("plan.accepted") }]);
        lines::recount_layouts(&mut books, &layout_ids, "parts_taken").await?;

        steel.book(&mut books).await?;
        check_steel(&mut books, id, PLATES_GONE).await?;
        books.close(author).await
    }
}

/// A leftover that has been resized is no longer the one that the quote lies on.
const LEFTOVERS_GONE: &str = "SELECT layouts.id FROM layouts JOIN stock ON stock.id = stock_id
    WHERE plan_id = $1 AND (stock.status <> 'available' OR abs(area - plate_area) > area * 1e-6)";
/// A size that was quoted from the catalogue is only a shortage.
const PLATES_GONE: &str = "SELECT id FROM layouts WHERE plan_id = $1 AND plate_kind = 'stock' AND stock_id IS NULL";

async fn check_steel(books: &mut Books, plan_id: Uuid, gone: &'static str) -> Result<()> {
    let layout_ids: Vec<Uuid> = sqlx::query_scalar(gone).bind(plan_id).fetch_all(&mut **books).await?;
    if layout_ids.is_empty() {
        return Ok(());
    }
    let cause = "ask for a new quote, since the stock no longer has the steel of";
    Err(naming_plates(books, "steel_taken", cause, &layout_ids).await?)
}

async fn check_orders_stand(books: &mut Books, plan_id: Uuid) -> Result<()> {
    let query = sqlx::query_scalar(
        "SELECT coalesce(reference, orders.id::text) FROM layouts JOIN layout_lines ON layout_id = layouts.id
         JOIN lines ON lines.id = line_id JOIN orders ON orders.id = order_id WHERE plan_id = $1 AND cancelled LIMIT 1",
    );
    match query.bind(plan_id).fetch_optional(&mut **books).await? {
        Some::<String>(order) => {
            Err(StoreError::conflict("parts_taken", format!("the order {order} was cancelled; ask for a new quote")))
        }
        None => Ok(()),
    }
}
