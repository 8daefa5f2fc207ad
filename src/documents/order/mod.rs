//! The order on the wire. An accepted order has its drawings and catalogue plates copied in, and all defaults but
//! the clearances filled in, and can be posted again.

mod context;
mod convert;
pub(super) mod dispatch;
mod items;
pub(super) mod plates;
mod read;
mod settings;

use chrono::{DateTime, NaiveDate, Utc};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use utoipa::ToSchema;
use uuid::Uuid;

pub use self::context::{DrawingRequest, Drawings, DrawnPart, NoDrawings, OrderContext};
pub(crate) use self::dispatch::AxisJson;
use self::dispatch::{TopUpJson, read_machines};
pub use self::plates::read_plate;
pub use self::read::{Accepted, read_order};
pub use self::settings::{AlgorithmJson, CuttingJson, LeftoverRulesJson, SolverJson};
use super::machine::MachineChoice;
use super::reader::{Field, request};
use super::{GroupRulesJson, RingJson, UnplacedReasonJson, WarningJson};
use crate::messages::message;
use crate::planning::Limits;

request! {
    /// Lengths are millimetres and angles degrees.
    #[derive(Clone, Debug, Default, Serialize, Deserialize)]
    #[schema(as = Order, example = json!({
        "reference": "PO-1042",
        "items": [{"id": "gusset", "quantity": 40, "thickness": 12.5, "outline": [[0, 0], [200, 0], [0, 150]]}],
        "plates": [{"id": "standard", "thickness": 12.5, "width": 3000, "height": 1500}],
        "cutting": {"kerf": 2, "gap": 5, "margin": 10},
        "solver": {"time_limit_s": 2}
    }))]
    pub struct OrderJson(limits: Limits) {
        /// The caller's own name for the order; searchable.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub reference: Option<String> = optional(Field::text),
        /// A higher number is started first.
        #[serde(default)]
        #[schema(minimum = -32767, maximum = 32767)]
        pub priority: i16 = or(0, Field::priority),
        /// Any JSON object, returned as it came.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[schema(value_type = Option<Object>)]
        pub metadata: Option<Box<RawValue>> = optional(Field::metadata),
        /// Plan and price only: reserves no leftover and records none.
        #[serde(default)]
        pub quote: bool = or(false, Field::flag),
        /// The parts wait in the pool, and no job starts.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub pool: Option<bool> = optional(Field::flag),
        /// Searchable.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub customer: Option<String> = optional(Field::trimmed),
        /// For the items without a date of their own. Without it they are due at once.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub due: Option<NaiveDate> = optional(Field::date),
        /// Items that are due after this day are placed only where that saves steel or a table load.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub due_by: Option<NaiveDate> = optional(Field::date),
        #[schema(min_items = 1)]
        pub items: Vec<ItemJson> = unread(),
        /// Without them, the plate catalogue serves.
        #[serde(default)]
        pub plates: Vec<PlateJson> = unread(),
        pub cutting: Option<CuttingJson> = optional(|field| CuttingJson::read(field, ())),
        pub leftovers: Option<LeftoverRulesJson> = optional(|field| LeftoverRulesJson::read(field, ())),
        pub solver: Option<SolverJson> = optional(|field| SolverJson::checked(field, limits)),
        #[serde(skip_serializing_if = "Option::is_none")]
        pub(crate) machine: Option<MachineChoice> = optional(MachineChoice::read),
        /// The ids of stored machines, the preferred first. Each grade goes to the first in service that can cut it.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub(crate) machines: Vec<MachineChoice> = or(Vec::new(), read_machines),
        #[serde(skip_serializing_if = "Option::is_none")]
        pub(crate) top_up: Option<TopUpJson> = optional(TopUpJson::read),
        /// Given by the server, and ignored in a request.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub id: Option<Uuid> = unread(),
        /// Given by the server, and ignored in a request: an `OrderStatus`, or `batch`.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub status: Option<String> = unread(),
        /// Given by the server, and ignored in a request.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub created_at: Option<DateTime<Utc>> = unread(),
        /// Takes everything as it was read. The questions then become `warnings`.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub confirm: Option<bool> = optional(Field::flag),
        /// Given by the server, and ignored in a request: the confirmed questions, and remarks on what is not made.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub warnings: Vec<WarningJson> = unread(),
        /// Given by the server, and ignored in a request: what its job settled on, for each thickness and material.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub rules: Vec<GroupRulesJson> = unread(),
    }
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
    cut_as: Option<CutAsJson>,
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
    /// With `false` it shares no cut with a neighbour, even where others may.
    #[serde(skip_serializing_if = "Option::is_none")]
    common_line: Option<bool>,
    /// This axis of its drawing must lie along the plate's rolling direction.
    #[serde(skip_serializing_if = "Option::is_none")]
    rolling: Option<AxisJson>,
    /// Millimetres that are left for machining, outside its outline and inside its holes.
    #[serde(skip_serializing_if = "Option::is_none")]
    allowance: Option<f64>,
    /// Given by the server, and ignored in a request: the shape that is cut, with the `allowance`.
    #[serde(skip_serializing_if = "Option::is_none")]
    blank: Option<BlankJson>,
    /// Given by the server, and ignored in a request: the one of the order's `machines` that cuts it.
    #[serde(skip_serializing_if = "Option::is_none")]
    machine: Option<String>,
    /// In a batch, and ignored in a request: its customer, on whose own steel it is nested first.
    #[serde(skip_serializing_if = "Option::is_none")]
    steel_owner: Option<String>,
    /// Any JSON object, returned as it came.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(value_type = Option<Object>)]
    pub metadata: Option<Box<RawValue>>,
    /// Texts that stay with the order as `warnings`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub notes: Option<Vec<String>>,
    /// Comes before the order's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub due: Option<NaiveDate>,
    /// Never due: cut only in room that would be scrap, up to its quantity.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub filler: Option<bool>,
    /// In a list for the pool: the reference of its order. The list gives one order for each, and an `id` may repeat
    /// among them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub order: Option<String>,
    /// In a list for the pool: its order's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub customer: Option<String>,
    /// In a batch; ignored in a request.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source: Option<SourceJson>,
    /// In a batch, and ignored in a request: why the item is only listed, and not nested.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub set_aside: Option<UnplacedReasonJson>,
}

request! {
    /// The steel that a part is cut from, in place of the drawn one. A field that is left out stays as it is drawn.
    #[derive(Clone, Debug, Serialize, Deserialize)]
    #[schema(as = CutAs)]
    pub struct CutAsJson {
        #[serde(skip_serializing_if = "Option::is_none")]
        thickness: Option<f64> = optional(Field::thickness),
        #[serde(skip_serializing_if = "Option::is_none")]
        material: Option<String> = optional(Field::trimmed),
    }
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = Blank)]
struct BlankJson {
    outline: RingJson,
    holes: Vec<RingJson>,
}

/// The line that an item of a batch stands for.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = Source)]
pub struct SourceJson {
    order_id: Uuid,
    reference: Option<String>,
    customer: Option<String>,
    item_id: String,
    /// How often the line's drawing had been replaced, if ever.
    #[serde(skip_serializing_if = "Option::is_none")]
    revision: Option<i32>,
    /// The steel that was ordered, if the item is nested on another.
    #[serde(skip_serializing_if = "Option::is_none")]
    ordered_as: Option<GradeJson>,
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
    /// What the plate really is, where it serves under an equivalent thickness or material.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub own_grade: Option<GradeJson>,
}

request! {
    #[derive(Clone, Debug, Serialize, Deserialize)]
    #[schema(as = Grade)]
    pub struct GradeJson {
        pub thickness: f64 = required(message!(wanted_millimetres), Field::thickness),
        pub material: Option<String> = optional(Field::text),
    }
}

/// Metadata as the wire holds it. The text was checked when its order was read.
pub(super) fn raw(metadata: Option<&String>) -> Option<Box<RawValue>> {
    metadata.and_then(|text| RawValue::from_string(text.clone()).ok())
}
