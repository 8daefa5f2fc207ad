//! What a change of a planned plate or of an order gives.

use chrono::NaiveDate;
use serde::Serialize;
use utoipa::ToSchema;
use uuid::Uuid;

use crate::api::http::error::FaultEntry;
use crate::documents::{FiguresJson, ItemJson, LayoutJson, LayoutPlateJson};
use crate::planning::{Item, Layout, LayoutPlate, Rules};
use crate::store;

/// Whether a revision could be stored.
#[derive(Serialize, ToSchema)]
pub(in crate::api) struct Judgement {
    /// One for each part that a fault concerns.
    errors: Vec<FaultEntry>,
    /// Null if the machine or the piece is itself the fault.
    bounds: Option<RevisionBounds>,
    /// Null if it has errors, as are all that follow.
    figures: Option<FiguresJson>,
    utilization: Option<f64>,
    cutting_s: Option<f64>,
    /// With its leftovers and its crop lines. Its ids name no record.
    layout: Option<LayoutJson>,
}

/// What the parts must keep to, on the machine and the piece that the revision names.
#[derive(Serialize, ToSchema)]
pub(in crate::api) struct RevisionBounds {
    /// As it lies under the placements.
    plate: LayoutPlateJson,
    spacing: f64,
    margin: f64,
    part_in_part: bool,
}

impl RevisionBounds {
    pub fn of(plate: &LayoutPlate, Rules { spacing, margin, part_in_part, .. }: Rules) -> Self {
        Self { plate: plate.into(), spacing, margin, part_in_part }
    }
}

impl Judgement {
    pub fn sound(layout: &Layout) -> Self {
        let json = LayoutJson::from(layout);
        Self {
            errors: Vec::new(),
            bounds: Some(RevisionBounds::of(&layout.plate, layout.rules)),
            figures: Some(json.figures.clone()),
            utilization: Some(json.utilization),
            cutting_s: json.cutting_s,
            layout: Some(json),
        }
    }

    pub fn faulty(errors: Vec<FaultEntry>, bounds: Option<RevisionBounds>) -> Self {
        Self { errors, bounds, figures: None, utilization: None, cutting_s: None, layout: None }
    }
}

/// A line whose parts wait.
#[derive(Serialize, ToSchema)]
pub(in crate::api) struct WaitingPart {
    order_id: Uuid,
    item_id: String,
    reference: Option<String>,
    customer: Option<String>,
    due: Option<NaiveDate>,
    waiting: usize,
    item: ItemJson,
}

impl WaitingPart {
    pub fn of(item: &Item) -> Option<Self> {
        let source = item.source.clone()?;
        Some(Self {
            order_id: source.order_id,
            item_id: source.item_id,
            reference: source.reference,
            customer: source.customer,
            due: item.due,
            waiting: item.quantity,
            item: item.into(),
        })
    }
}

#[derive(Default, Serialize, ToSchema)]
pub(in crate::api) struct MovedPlates {
    pub moved: Vec<MovedPlate>,
    /// Their parts wait again.
    pub discarded: Vec<RefusedPlate>,
    /// They are on the table, and stay.
    pub started: Vec<Uuid>,
}

#[derive(Serialize, ToSchema)]
pub(in crate::api) struct MovedPlate {
    pub from: Uuid,
    /// Its successor.
    pub to: Uuid,
}

#[derive(Serialize, ToSchema)]
pub(in crate::api) struct RefusedPlate {
    pub id: Uuid,
    /// Why the other machine cannot cut it.
    pub errors: Vec<FaultEntry>,
}

/// What a new set of items does to an order's lines. A line that stays as it is is in no list.
#[derive(Serialize, ToSchema)]
pub(in crate::api) struct OrderRevision {
    /// False until it is sent with `confirm`.
    applied: bool,
    added: Vec<LineDifference>,
    changed: Vec<LineDifference>,
    /// Each keeps the parts that are cut.
    removed: Vec<LineDifference>,
}

#[derive(Serialize, ToSchema)]
struct LineDifference {
    item_id: String,
    old_quantity: i32,
    quantity: i32,
    /// It is another shape or another steel. Its planned plates must be discarded or revised first.
    redrawn: bool,
    /// The planned plates that have its parts.
    layout_ids: Vec<Uuid>,
    /// The old parts that are cut already. They count towards the quantity.
    cut: i32,
}

impl OrderRevision {
    pub fn of(store::Differences { added, changed, removed }: store::Differences, applied: bool) -> Self {
        let line = |store::LineDifference { item_id, old_quantity, quantity, is_redrawn, layout_ids, cut }| {
            LineDifference { item_id, old_quantity, quantity, redrawn: is_redrawn, layout_ids, cut }
        };
        let [added, changed, removed] = [added, changed, removed].map(|lines| lines.into_iter().map(line).collect());
        Self { applied, added, changed, removed }
    }
}
