//! Orders, plans, machines and the other requests as JSON. `request!` declares what a user may send, once.
//!
//! [`read_order`] checks what a user sends. The `…Json` structs are what goes out, what the OpenAPI document describes
//! and what the store keeps; turning one back into its working type checks nothing, so it is for our own output only.

/// Converts both ways between two enums with the same variants.
macro_rules! same_variants {
    ($working:ident, $wire:ident: $($variant:ident),*) => {
        impl From<$working> for $wire {
            fn from(working: $working) -> Self {
                match working { $($working::$variant => Self::$variant),* }
            }
        }

        impl From<$wire> for $working {
            fn from(wire: $wire) -> Self {
                match wire { $($wire::$variant => Self::$variant),* }
            }
        }
    };
}

mod machine;
mod order;
mod plan;
mod reader;
mod remark;
pub(crate) mod requests;
mod ring;
mod rules;
mod toolpath;

pub(crate) use machine::{FormatJson, MachineJson, read_machine};
pub use order::{
    Accepted, AlgorithmJson, DrawingRequest, Drawings, DrawnPart, NoDrawings, OrderContext, OrderJson, PlateJson,
    read_order, read_plate,
};
pub(crate) use order::{AxisJson, CutAsJson, GradeJson, ItemJson};
pub(crate) use plan::{DeviationJson, FiguresJson};
pub use plan::{GroupJson, LayoutJson, LayoutPlateJson, PlanJson};
pub use reader::{Refusal, decode};
pub use remark::{UnplacedJson, UnplacedReasonJson, ValidationJson, WarningJson};
pub use requests::read_leftover;
pub use ring::{RingJson, rings_of, shape_of};
pub use rules::{BasisJson, GroupRulesJson, RulesJson};
pub(crate) use toolpath::ToolpathJson;
