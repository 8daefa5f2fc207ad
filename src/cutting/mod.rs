//! The way of the torch over one plate: pierces, leads, kerf offsets, sequence and time. It knows no order.
//!
//! A part's [`Contours`] are worked out once. They reserve room for its pierces while it is nested, and
//! [`Toolpath::plan`] then lays them on the plate. [`verify`] checks the result with none of that code.

mod facing;
mod machine;
mod names;
pub(crate) mod programs;
mod starting_values;
mod timing;
mod toolpath;
mod verify;

use std::sync::Arc;

pub(crate) use facing::{Facing, SHORTEST_COMMON_LINE, without_stretches};
pub(crate) use machine::{Bed, Format, Lead, Machine, MachineRow, OwnLines, Process, Starts, TorchSetting, Torches};
pub(crate) use names::written_name;
pub(crate) use starting_values::{StartingPierce, StartingValues};
pub use timing::TimeSaved;
pub(crate) use timing::Work;
pub(crate) use toolpath::contours::{Contours, Doubt};
pub(crate) use toolpath::offset::to_the_right;
pub(crate) use toolpath::trimming::trimmed_marks;
pub(crate) use toolpath::{Stroke, StrokeKind, Toolpath};
pub(crate) use verify::{Burn, verify};

use crate::geometry::{Edge, Point, Pose, Shape};
use crate::messages::{Message, ToValue, Value, message};

/// A verified layout, as cutting sees it.
pub(crate) struct Nest<'a> {
    pub plate: &'a Shape,
    pub parts: Vec<NestedPart<'a>>,
    pub leftovers: Vec<&'a Shape>,
    /// Along the leftovers' edges, with the leftover on their left.
    pub crop_lines: &'a [Vec<Point>],
}

#[derive(Clone)]
pub(crate) struct NestedPart<'a> {
    pub name: &'a str,
    /// In its own coordinates, as are its contours.
    pub shape: &'a Shape,
    pub contours: &'a Contours,
    pub pose: Pose,
    /// Its outline may have common lines.
    pub may_share: bool,
    /// In the plate's coordinates, as they are drawn. They are trimmed to the part here.
    pub marks: Vec<Vec<Edge>>,
}

/// A nest with the way of the torch over it: all that a program is written from.
pub(crate) struct Route<'a> {
    pub machine: &'a Machine,
    pub process: Process,
    pub nest: Nest<'a>,
    pub toolpath: Arc<Toolpath>,
}

impl From<&Stroke> for Burn {
    fn from(stroke: &Stroke) -> Self {
        Self { is_mark: stroke.kind == StrokeKind::Mark, moves: stroke.moves().collect(), torches: stroke.torches() }
    }
}

impl Toolpath {
    /// A path that has passed the checks which a program of it must pass. Where several torches find no such path, one cuts
    /// it all.
    pub(crate) fn verified(nest: &Nest, process: &Process) -> Result<Self, Uncuttable> {
        let checked = Self::plan(nest, process).and_then(|toolpath| {
            let burns: Vec<Burn> = toolpath.strokes.iter().map(Burn::from).collect();
            verify(nest, process, &burns, 0.0).map(|()| toolpath)
        });
        match checked {
            Err(_) if process.torches.is_some() => Self::verified(nest, &Process { torches: None, ..*process }),
            checked => checked,
        }
    }
}

/// Why a plate has no program.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) enum Uncuttable {
    Offset { part: String, at: Place },
    NoPierce { part: String, at: Place },
    NoCropPierce { at: Place },
    NotHeld { part: String },
    Unsafe(Message),
}

impl Uncuttable {
    pub(crate) fn message(&self) -> Message {
        match self {
            Self::Offset { part, at } => message!(cutting_offset_fails, part, at),
            Self::NoPierce { part, at } => message!(cutting_no_pierce, part, at),
            Self::NoCropPierce { at } => message!(cutting_no_crop_pierce, at),
            Self::NotHeld { part } => message!(cutting_not_held, part),
            Self::Unsafe(cause) => message!(program_withheld, cause),
        }
    }
}

/// A point as a message names it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Place(pub Point);

impl ToValue for Place {
    fn to_value(&self) -> Value {
        Value::figures(format_args!("({:.1}, {:.1})", self.0.x, self.0.y))
    }
}
