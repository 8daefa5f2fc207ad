//! The order on the wire. An accepted order has its defaults filled in and its drawings and catalogue plates copied
//! in, and can be posted again.

mod additions;
mod convert;

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use utoipa::ToSchema;

pub(super) use self::additions::SQUARE_METRE;
pub(crate) use self::additions::{ItemAdditions, OrderAdditions, OrderDocument, SolverAdditions, SourceJson};
use super::RingJson;

/// Lengths are millimetres and angles degrees.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = Order, example = json!({
    "reference": "PO-1042",
    "items": [{"id": "gusset", "quantity": 40, "thickness": 12.5, "outline": [[0, 0], [200, 0], [0, 150]]}],
    "plates": [{"id": "standard", "thickness": 12.5, "width": 3000, "height": 1500}],
    "cutting": {"kerf": 2, "gap": 5, "margin": 10},
    "solver": {"time_limit_s": 2}
}))]
pub struct OrderJson {
    /// The caller's own name for the order; searchable.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reference: Option<String>,
    /// A higher number is started first.
    #[serde(default)]
    #[schema(minimum = -32767, maximum = 32767)]
    pub priority: i16,
    /// Any JSON object, returned as it came.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<Object>)]
    pub metadata: Option<Box<RawValue>>,
    /// Plan and price only: reserves no leftover and records none.
    #[serde(default)]
    pub quote: bool,
    #[schema(min_items = 1)]
    pub items: Vec<ItemJson>,
    /// Without them, the plate catalogue serves.
    #[serde(default)]
    pub plates: Vec<PlateJson>,
    pub cutting: Option<CuttingJson>,
    pub leftovers: Option<LeftoverRulesJson>,
    pub solver: Option<SolverJson>,
}

/// Its shape is exactly one of `outline`, `width` and `height`, `diameter`, or `drawing`.
#[derive(Clone, Debug, Default, Serialize, Deserialize, ToSchema)]
#[schema(as = Item)]
pub struct ItemJson {
    /// Unique in the order.
    pub id: String,
    /// Copies to cut; 1 by default.
    #[schema(minimum = 1)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub quantity: Option<usize>,
    /// Required, unless the item's drawing states it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub thickness: Option<f64>,
    /// Compared trimmed and without case.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub material: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub outline: Option<RingJson>,
    /// Of a rectangle from the origin.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub width: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub height: Option<f64>,
    /// Of a disc centred on the origin.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub diameter: Option<f64>,
    /// The name of a file that is sent with the order.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub drawing: Option<String>,
    /// Replaces the drawing's own units, such as `mm` or `in`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub units: Option<String>,
    /// The drawing's layers to cut.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub layers: Option<Vec<String>>,
    /// Which of the drawing's parts, from 1. Without it, each becomes an item: `id#1`, `id#2`…
    #[serde(skip_serializing_if = "Option::is_none")]
    pub part: Option<usize>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub holes: Vec<RingJson>,
    /// Open paths that are engraved and not cut.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub marks: Vec<RingJson>,
    /// `[0, 90, 180, 270]` by default.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rotations: Option<RotationsJson>,
    /// The part may be cut face down.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mirror: Option<bool>,
    /// Any JSON object, returned as it came.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<Object>)]
    pub metadata: Option<Box<RawValue>>,
}

/// A list of angles, or `"free"`.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(untagged)]
#[schema(as = Rotations)]
pub enum RotationsJson {
    Listed(Vec<f64>),
    Free(String),
}

/// Its shape is `width` and `height`, or an `outline`.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = Plate, example = json!({"id": "A36-10", "thickness": 10, "material": "A36", "width": 3000, "height": 1500}))]
pub struct PlateJson {
    pub id: String,
    pub thickness: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub material: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub width: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub height: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub outline: Option<RingJson>,
    /// Areas that cannot be used.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub holes: Vec<RingJson>,
    /// How many are on hand; unlimited by default.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub quantity: Option<usize>,
    /// Of one plate; its area by default. All the plates of one thickness and material have it, or none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cost: Option<f64>,
    /// kg/m³; 7,850 by default.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub density: Option<f64>,
}

/// The spacing between parts is `kerf + kerf_per_thickness × thickness + gap`.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(default)]
#[schema(as = Cutting)]
pub struct CuttingJson {
    pub kerf: f64,
    pub kerf_per_thickness: f64,
    pub gap: f64,
    /// The least distance from a part to the plate's edge or to one of its holes.
    pub margin: f64,
    pub by_thickness: Vec<CuttingRowJson>,
    /// Parts may lie in other parts' holes.
    pub part_in_part: bool,
}

/// Numbers that replace those of `cutting` for one thickness.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = CuttingRow)]
pub struct CuttingRowJson {
    pub thickness: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub kerf: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub kerf_per_thickness: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub gap: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub margin: Option<f64>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(default)]
#[schema(as = LeftoverRules)]
pub struct LeftoverRulesJson {
    /// Cut from leftovers in stock before new plates.
    #[serde(rename = "use")]
    pub use_stock: bool,
    /// An offcut is kept if it holds `min_width` by `min_height`, either way round.
    pub min_width: f64,
    pub min_height: f64,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(default)]
#[schema(as = Solver)]
pub struct SolverJson {
    pub algorithm: AlgorithmJson,
    /// Wall clock for each subproblem. Without it: 30 s, ending sooner when the search has stalled.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub time_limit_s: Option<f64>,
    /// With a work budget and the same thread count, the same seed gives the same plan.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seed: Option<u64>,
    /// The work budget of `auto`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_moves: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub population: Option<usize>,
    /// The work budget of `brkga`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub generations: Option<u64>,
    pub elite_fraction: f64,
    pub mutant_fraction: f64,
    /// The chance that a child takes a key from its elite parent.
    pub rho: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "kebab-case")]
#[schema(as = Algorithm)]
pub enum AlgorithmJson {
    Auto,
    Brkga,
    BottomLeft,
}

/// Metadata as the wire holds it. The text was checked when its order was read.
pub(super) fn raw(metadata: Option<&String>) -> Option<Box<RawValue>> {
    metadata.and_then(|text| RawValue::from_string(text.clone()).ok())
}
