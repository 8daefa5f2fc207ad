//! The stable name of each kind of fault, by which programs and translations tell them apart.

use serde::Serialize;

use super::Fault;
use crate::geometry::ShapeFaultKind;

/// On the wire it is in snake case. A released name never changes, and `docs/api.md` lists them all.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum FaultCode {
    // The body as a whole.
    Encoding,
    Syntax,
    Incomplete,
    TooSlow,
    MoreFaults,
    IdempotencyKeyReused,
    // One field.
    UnknownField,
    RepeatedField,
    Missing,
    WrongType,
    BelowMinimum,
    AboveMaximum,
    TooFew,
    TooMany,
    TooLong,
    Blank,
    BadCharacter,
    UnknownValue,
    Duplicate,
    Contradiction,
    UnlikelySize,
    // A shape.
    NoShape,
    SeveralShapes,
    NotFinite,
    NoArea,
    CrossesItself,
    CrossesOutline,
    OutsideOutline,
    OverlapsHole,
    // The plates.
    /// The order lists plates, and none is of an item's grade.
    NoPlate,
    /// The order lists no plates, and the catalogue has none of an item's grade.
    NoCataloguePlate,
    MissingCost,
    PlanTooLarge,
    // The files and settings of a form.
    Drawing,
    CutList,
    Archive,
    Setting,
    SeveralOrders,
    NothingToCut,
}

impl FaultCode {
    /// A fault of this kind at a JSON pointer. `detail` says what to change.
    pub(crate) fn at(self, pointer: impl Into<String>, detail: impl Into<String>) -> CodedFault {
        self.of(Fault::new(pointer, detail))
    }

    pub(crate) fn of(self, Fault { pointer, detail }: Fault) -> CodedFault {
        CodedFault { code: self, pointer, detail }
    }
}

impl From<ShapeFaultKind> for FaultCode {
    fn from(kind: ShapeFaultKind) -> Self {
        match kind {
            ShapeFaultKind::NotFinite => Self::NotFinite,
            ShapeFaultKind::NoArea => Self::NoArea,
            ShapeFaultKind::CrossesItself => Self::CrossesItself,
            ShapeFaultKind::CrossesOutline => Self::CrossesOutline,
            ShapeFaultKind::OutsideOutline => Self::OutsideOutline,
            ShapeFaultKind::OverlapsHole(_) => Self::OverlapsHole,
        }
    }
}

/// A [`Fault`] with its code. The public type cannot gain a field, so the crate works with this one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct CodedFault {
    pub code: FaultCode,
    pub pointer: String,
    pub detail: String,
}

impl From<CodedFault> for Fault {
    fn from(CodedFault { pointer, detail, .. }: CodedFault) -> Self {
        Self { pointer, detail }
    }
}
