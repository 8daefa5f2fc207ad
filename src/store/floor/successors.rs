//! Replaces planned plates with their successors. A stored layout never changes, since its papers are out on the floor.

use std::collections::{HashMap, HashSet};

use serde_json::json;
use sqlx::PgConnection;
use uuid::Uuid;

use super::layouts;
use super::naming::check_not_started;
use super::outcomes::{DISCARD, check_live};
use super::plan_rows::PlanRows;
use crate::messages::message;
use crate::planning::{Item, Order, PlannedPlate, Revision, Subproblem, Successor, TopUp};
use crate::store::books::changes::Entry;
use crate::store::books::{Books, Scope};
use crate::store::orders::lines;
use crate::store::orders::rows::OrderRows;
use crate::store::steel::piece::not_in_stock;
use crate::store::steel::pieces::read_piece;
use crate::store::steel::reservations;
use crate::store::{
    Author, Idempotency, LayoutSummary, LeftoverStatus, Piece, PlanStatus, Result, Store, StoreError, off_thread,
    receipts,
};

/// A search is offered the emptiest few of the plates that it may top up. Some more are read, since their rules may differ.
const MOST_TOPPED_UP: usize = 8;
const MOST_READ: i64 = 24;

impl Store {
    pub(crate) async fn plates_to_top_up(&self, subproblem: &Subproblem) -> Result<Vec<PlannedPlate>> {
        let only = match &subproblem.top_up {
            TopUp::None => return Ok(Vec::new()),
            TopUp::Any => None,
            TopUp::Only(ids) => Some(ids),
        };
        let query = sqlx::query_as(
            "SELECT layouts.id, order_id FROM spellings($1, $2)
             JOIN layouts ON material_key = key AND thickness BETWEEN thinnest AND thickest JOIN plans ON plans.id = plan_id
             WHERE layouts.status = 'planned' AND started_at IS NULL AND machine IS NOT DISTINCT FROM $3
                 AND (owner IS NULL OR folded(owner) = folded($4)) AND ($5::uuid[] IS NULL OR layouts.id = ANY($5))
             GROUP BY layouts.id, order_id ORDER BY plate_area - parts_area DESC, layouts.id LIMIT $6",
        );
        let machine = subproblem.machine.as_ref().and_then(|machine| machine.id.as_ref());
        let query = query.bind(subproblem.grade.thickness).bind(subproblem.grade.material_key()).bind(machine);
        let found: Vec<(Uuid, Uuid)> =
            query.bind(&subproblem.owner).bind(only).bind(MOST_READ).fetch_all(&self.pool).await?;

        let (mut orders, mut plates) = (HashMap::new(), Vec::new());
        for (id, order_id) in found {
            let order = match orders.remove(&order_id) {
                Some(known) => known,
                None => self.order(order_id).await?.into_batch(order_id),
            };
            let layout = layouts::as_planned(&self.pool, id).await?;
            let placed: HashSet<&str> = layout.placements.iter().map(|placed| placed.item_id.as_str()).collect();
            let items: Vec<Item> =
                order.items.iter().filter(|item| placed.contains(item.id.as_str())).cloned().collect();
            let machine = items.first().and_then(|item| order.machine_of(item)).cloned();
            plates
                .extend(Some(PlannedPlate { layout, items, machine }).filter(|planned| subproblem.may_top_up(planned)));
            orders.insert(order_id, order);
            if plates.len() == MOST_TOPPED_UP {
                break;
            }
        }
        Ok(plates)
    }

    /// Refuses a layout that cannot be topped up or revised.
    pub(crate) async fn check_changeable(&self, id: Uuid) -> Result<LayoutSummary> {
        changeable(&mut *self.pool.acquire().await?, id).await
    }

    /// With the waiting lines of the orders that have parts on its plan, and of `order_ids`. `None` takes those of the
    /// pool that are of its steel.
    pub(crate) async fn revision(&self, id: Uuid, order_ids: Option<Vec<Uuid>>) -> Result<Revision> {
        let summary = self.check_changeable(id).await?;
        let layout = layouts::as_planned(&self.pool, id).await?;
        let order = self.order(summary.order_id).await?.into_batch(summary.order_id);

        let placed: HashSet<&str> = layout.placements.iter().map(|placed| placed.item_id.as_str()).collect();
        let orders_of = |items: &mut dyn Iterator<Item = &Item>| -> Vec<Uuid> {
            Vec::from_iter(items.filter_map(|item| Some(item.source.as_ref()?.order_id)).collect::<HashSet<_>>())
        };
        let on_plate = orders_of(&mut order.items.iter().filter(|item| placed.contains(item.id.as_str())));
        let mut demands = Vec::new();
        self.each_order(&on_plate, |_, order| demands.push(order.demands())).await?;

        let takes_pool = order_ids.is_none();
        let order_ids = [orders_of(&mut order.items.iter()), order_ids.unwrap_or_default()].concat();
        let lines = self.waiting_lines_for(&layout.plate.grade, &order_ids, takes_pool).await?;
        let waiting = self.candidates(&lines).await?;
        Ok(Revision {
            order,
            layout,
            stock_id: summary.stock_id,
            waiting,
            demands,
            equivalents: self.equivalents().await?,
        })
    }

    /// An available piece that a planned plate may move to.
    pub(crate) async fn piece_to_plan_on(&self, id: Uuid) -> Result<Piece> {
        let unknown = || StoreError::conflict("stock_differs", message!(stock_id_unknown));
        let piece = read_piece(&self.pool, id).await?.ok_or_else(unknown)?;
        match piece.status {
            LeftoverStatus::Available if !piece.held => Ok(piece),
            LeftoverStatus::Available | LeftoverStatus::Reserved if piece.is_plate || piece.held => {
                Err(piece_taken(&piece))
            }
            _ => Err(not_in_stock(&piece)),
        }
    }

    /// Stores the successor of the layout `id` in a plan of its own, and gives its id. It lies on `piece`, or on the same.
    pub(crate) async fn revise_layout(
        &self,
        id: Uuid,
        (successor, piece): (Successor, Option<Piece>),
        idempotency: Option<&Idempotency>,
        author: &Author,
    ) -> Result<Uuid> {
        let (batch, rows) = off_thread(move || -> Result<_> {
            let (order, plan): (Order, _) = successor.into_plan()?;
            let rows = PlanRows::of(&plan, &order)?;
            Ok((OrderRows::of(order)?, rows))
        })
        .await?;
        let new_id = rows.layouts[0].id;

        let piece_ids = piece.iter().map(|piece| piece.id).collect();
        let mut books = self.open_books(&Scope { piece_ids, ..Scope::layout(id) }).await?;
        if let Some(earlier) = receipts::issue(&mut books, idempotency, &[new_id]).await? {
            return Ok(earlier[0]);
        }
        changeable(&mut books, id).await?;
        if let Some(earlier) = &piece {
            let now = read_piece(&mut *books, earlier.id).await?.filter(|now| now.is_free_as(&earlier.plate(0.0)));
            now.ok_or_else(|| piece_taken(earlier))?;
        }

        batch.insert(&mut books, "batch").await?;
        store_live_plan(&mut books, rows, batch.id, piece.map(|piece| piece.id)).await?;
        lines::recount_layouts(&mut books, &[id, new_id], "parts_taken").await?;
        lines::check_revisions(&mut books, &[new_id], &[id]).await?;
        books.close(author).await?;
        Ok(new_id)
    }

    /// The machine's planned plates, the oldest first.
    pub(crate) async fn planned_for(&self, machine: &str) -> Result<Vec<Uuid>> {
        let query = sqlx::query_scalar(
            "SELECT id FROM layouts WHERE status = 'planned' AND machine = $1 ORDER BY created_at, position",
        );
        Ok(query.bind(machine).fetch_all(&self.pool).await?)
    }
}

fn piece_taken(piece: &Piece) -> StoreError {
    StoreError::conflict("steel_taken", message!(piece_not_free))
        .with_piece(piece.id)
        .with_layouts(piece.used_by_layout_id)
}

async fn changeable(connection: &mut PgConnection, id: Uuid) -> Result<LayoutSummary> {
    let layout = check_live(layouts::summary(&mut *connection, id).await?)?;
    if layout.status == PlanStatus::Cut {
        return Err(StoreError::conflict("layout_cut", message!(layout_already_cut)));
    }
    check_not_started(connection, &[id]).await?;
    Ok(layout)
}

/// Stores a plan that is no quote, and books its steel. Each successor in it takes over the piece of the layout that it
/// replaces, unless `other_piece` is given. The caller recounts the lines.
pub(crate) async fn store_live_plan(
    books: &mut Books,
    rows: PlanRows,
    order_id: Uuid,
    other_piece: Option<Uuid>,
) -> Result<()> {
    let pairs: Vec<(Uuid, Uuid)> =
        rows.layouts.iter().filter_map(|layout| Some((layout.replaces?, layout.id))).collect();
    for &(old, new) in &pairs {
        retire(books, old, new).await?;
    }
    rows.insert(books, order_id).await?;

    for &(old, new) in &pairs {
        let piece_id = if other_piece.is_some() { other_piece } else { inherit_plate(books, old, new).await? };
        // A leftover is reserved with the rest of the plan's.
        let is_on_new_plate = rows.layouts.iter().any(|layout| layout.id == new && layout.stock_id.is_none());
        if let Some(piece_id) = piece_id.filter(|_| is_on_new_plate) {
            reservations::reserve(books, &[new], &[piece_id]).await?;
        }
    }
    rows.steel.book(books).await
}

/// Discards a layout, and lets no other take its piece yet.
async fn retire(books: &mut Books, old: Uuid, new: Uuid) -> Result<()> {
    let query =
        sqlx::query_scalar("UPDATE layouts SET status = 'discarded', replaced_by = $2 WHERE id = $1 RETURNING plan_id");
    let plan_id = query.bind(old).bind(new).fetch_one(&mut **books).await?;
    books.log([Entry::new("layout.discarded").on_layout(old, plan_id).with(json!({"replaced_by": new}))]);
    DISCARD.apply(books, plan_id, &[old]).await.map(drop)
}

/// The successor has its plate from the same source and at the same price. It gives the piece that the old layout held.
async fn inherit_plate(books: &mut Books, old: Uuid, new: Uuid) -> Result<Option<Uuid>> {
    let query = sqlx::query_scalar(
        "UPDATE layouts SET plate_kind = old.plate_kind, price_per_kg = old.price_per_kg, scrap_per_kg = old.scrap_per_kg
         FROM layouts AS old WHERE old.id = $1 AND layouts.id = $2 RETURNING old.stock_id",
    );
    Ok(query.bind(old).bind(new).fetch_one(&mut **books).await?)
}
