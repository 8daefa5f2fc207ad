//! The plan on the wire. The fields that only a server knows are optional, and it fills them in.

mod convert;
mod totals;

use std::collections::BTreeMap;

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use utoipa::ToSchema;
use uuid::Uuid;

use super::order::{AxisJson, GradeJson, SourceJson};
use super::{AlgorithmJson, BasisJson, RingJson, UnplacedJson, WarningJson};

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = Plan)]
pub struct PlanJson {
    pub id: Uuid,
    pub job_id: Option<Uuid>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub order_id: Option<Uuid>,
    pub reference: Option<String>,
    /// Follows its layouts, on a server.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub status: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub created_at: Option<DateTime<Utc>>,
    pub quote: bool,
    /// The order's, as it came.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<Object>)]
    pub metadata: Option<Box<RawValue>>,
    /// Every part is placed.
    pub complete: bool,
    /// This and all other sums leave out discarded plates, unless the whole plan is discarded.
    pub plates_used: usize,
    pub utilization: f64,
    pub figures: FiguresJson,
    /// One for each thickness and material.
    pub groups: Vec<GroupJson>,
    pub unplaced: Vec<UnplacedJson>,
    /// `fallback`: a search failed, and its group is the best from before that. It is checked like any other. The
    /// others say what was confirmed or assumed, and what is not made as drawn.
    #[serde(default)]
    pub warnings: Vec<WarningJson>,
    /// The id of the machine that it was made for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub machine: Option<String>,
    /// Part area over plate area, whatever is kept of the rest.
    #[serde(default)]
    pub coverage: f64,
    /// The weight of the new plates that it opens.
    #[serde(default)]
    pub new_kg: f64,
    /// Plates and leftovers that go on the table.
    #[serde(default)]
    pub table_loads: usize,
    /// The sum of its groups', if each has one.
    pub steel_cost: Option<f64>,
    /// On the machine. Absent unless each plate has a program.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cutting_s: Option<f64>,
    /// At the machine's hourly rate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cutting_cost: Option<f64>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = Group)]
pub struct GroupJson {
    /// Of the plate that is really cut, which may be an equivalent of what was ordered.
    pub thickness: f64,
    pub material: Option<String>,
    /// The id of the machine that cuts it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub machine: Option<String>,
    /// The cut's width.
    pub kerf: f64,
    pub spacing: f64,
    pub margin: f64,
    /// Parts may lie in other parts' holes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub part_in_part: Option<bool>,
    /// Neighbours may lie one kerf apart and share a straight cut.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub common_line: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub clearances_from: Option<BasisJson>,
    pub plates_used: usize,
    /// A proven least number of plates.
    pub lower_bound: usize,
    /// The least of its layouts' used widths.
    pub min_used_width: f64,
    /// Part area over plate area less kept leftovers.
    pub utilization: f64,
    pub figures: FiguresJson,
    /// Each item's share of the steel used.
    pub items: Vec<ItemShareJson>,
    pub solver: SolverReportJson,
    /// One for each physical plate.
    pub layouts: Vec<LayoutJson>,
    pub unplaced: Vec<UnplacedJson>,
    /// Part area over plate area, whatever is kept of the rest.
    #[serde(default)]
    pub coverage: f64,
    /// The weight of the new plates that it opens.
    #[serde(default)]
    pub new_kg: f64,
    /// Plates and leftovers that go on the table.
    #[serde(default)]
    pub table_loads: usize,
    /// Its plates less its leftovers at their price, less what its scrap sells for. Null if a plate has no price.
    pub steel_cost: Option<f64>,
    /// On the machine. Absent unless each plate has a program.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cutting_s: Option<f64>,
    /// At the machine's hourly rate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cutting_cost: Option<f64>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = Layout)]
pub struct LayoutJson {
    pub id: Uuid,
    /// Shared by the plan's identical layouts.
    pub pattern: usize,
    /// Whether it is cut, on a server.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub status: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub heat_number: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cut_at: Option<DateTime<Utc>>,
    pub plate: LayoutPlateJson,
    /// From the plate's left edge to the rightmost point of any part.
    pub used_width: f64,
    pub utilization: f64,
    pub figures: FiguresJson,
    pub placements: Vec<PlacementJson>,
    pub leftovers: Vec<LayoutLeftoverJson>,
    /// Open paths that cut the leftovers free.
    pub crop_lines: Vec<RingJson>,
    /// By item: the mm² that its parts take, their empty holes included. The parts share the plate's steel by these.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub rooms: BTreeMap<String, f64>,
    /// It was cut from another steel than was planned, and someone confirmed that.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub deviation: Option<DeviationJson>,
    /// Part area over plate area, whatever is kept of the rest.
    #[serde(default)]
    pub coverage: f64,
    /// While it is planned: false if its new plate is a shortage.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ready: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub certificate: Option<String>,
    /// The name of the key that reported the cut.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cut_by: Option<String>,
    /// Once it is cut: indices into `placements`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rejected: Option<Vec<i32>>,
    /// Indices into `placements`: the parts that were left when the torch stopped. The figures are without them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub not_cut: Vec<usize>,
    /// When it was laid on the table.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub started_at: Option<DateTime<Utc>>,
    /// The layout that was topped up or revised to give this one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub replaces: Option<Uuid>,
    /// Its successor. It is discarded itself.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub replaced_by: Option<Uuid>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub price_per_kg: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub scrap_per_kg: Option<f64>,
    /// On the machine. Absent unless it has a program.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cutting_s: Option<f64>,
    /// At the machine's hourly rate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cutting_cost: Option<f64>,
}

/// The steel that was cut, and the steel that was planned.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = Deviation)]
pub struct DeviationJson {
    thickness: f64,
    material: Option<String>,
    planned_thickness: f64,
    planned_material: Option<String>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = LayoutPlate)]
pub struct LayoutPlateJson {
    /// The order's name for the plate, or the stored leftover's id.
    pub id: String,
    pub leftover_id: Option<Uuid>,
    pub width: f64,
    pub height: f64,
    /// kg/m³.
    pub density: f64,
    /// Left out for a new plate that is a plain rectangle from the origin.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub outline: Option<RingJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub holes: Option<Vec<RingJson>>,
    /// The new plate in stock that it has reserved or consumed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stock_id: Option<Uuid>,
    /// On a server: that of the piece in stock, which may be an equivalent of its group's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub thickness: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub material: Option<String>,
    /// The customer whose steel it is.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub owner: Option<String>,
    /// As it lies in the layout. Absent if it is not known.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) rolling_direction: Option<AxisJson>,
    /// It is a leftover that lies a quarter turn, counter-clockwise, from how the stock has it.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub turned: bool,
}

/// Takes the item's own coordinates, mirrors them if `mirrored` (x becomes −x), rotates them counter-clockwise about
/// the origin, then adds (`x`, `y`).
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = Placement)]
pub struct PlacementJson {
    pub item_id: String,
    pub x: f64,
    pub y: f64,
    pub rotation: f64,
    pub mirrored: bool,
}

/// An offcut that is worth keeping, in its plate's coordinates.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = LayoutLeftover)]
pub struct LayoutLeftoverJson {
    pub id: Uuid,
    pub outline: RingJson,
    pub holes: Vec<RingJson>,
    pub width: f64,
    pub height: f64,
    pub area: f64,
    pub weight_kg: f64,
}

/// The plate's weight is that of the parts, the leftovers and the scrap. Areas are mm².
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = Figures)]
pub struct FiguresJson {
    pub parts: usize,
    pub plate_area: f64,
    pub parts_area: f64,
    pub leftovers_area: f64,
    pub plate_kg: f64,
    pub parts_kg: f64,
    pub leftovers_kg: f64,
    pub scrap_kg: f64,
    /// Around every outline and hole that is cut.
    pub cut_length: f64,
    /// Along the crop lines.
    pub crop_length: f64,
    /// How often the program lights the torch. Without a program, one for every outline and hole.
    pub pierces: usize,
    /// Of the new plates that have a cost.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cost: Option<f64>,
    /// Absent if nothing is saved.
    #[serde(rename = "saved_s", skip_serializing_if = "Option::is_none")]
    pub saved: Option<TimeSavedJson>,
}

/// The seconds that the machine would take longer for the same parts without each saving.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = TimeSaved)]
pub struct TimeSavedJson {
    pub common_lines: f64,
    /// Starts at the plate's edge or in a kerf, and cuts that run on from part to part.
    pub edge_starts: f64,
    /// Less the time to set them.
    pub torches: f64,
}

/// What all the placed copies of one item take.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = ItemShare)]
pub struct ItemShareJson {
    pub item_id: String,
    pub quantity: usize,
    pub parts_kg: f64,
    /// The parts and their share of the scrap, by the room that they take.
    pub steel_kg: f64,
    /// Of the group's steel used, from 0 to 1.
    pub share: f64,
    pub cut_length: f64,
    pub pierces: usize,
    /// How many holes of one part the machine does not cut.
    #[serde(default)]
    pub to_drill: usize,
    /// The steel that was ordered, if that is not its group's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ordered_as: Option<GradeJson>,
    /// Its order was cancelled after it was planned.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub cancelled: bool,
    /// In the plan of a batch.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source: Option<SourceJson>,
    /// The item's, as it came.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<Object>)]
    pub metadata: Option<Box<RawValue>>,
    /// Its share of the group's `steel_cost`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub steel_cost: Option<f64>,
    /// On the machine. Absent unless each plate of its group has a program.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cutting_s: Option<f64>,
    /// At the machine's hourly rate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cutting_cost: Option<f64>,
}

/// What is needed to run the search again.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = SolverReport)]
pub struct SolverReportJson {
    pub algorithm: AlgorithmJson,
    pub seed: u64,
    pub threads: usize,
    pub seconds: f64,
}
