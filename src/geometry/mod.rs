//! Plane geometry in millimetres. Knows nothing of items or plates.

mod arc;
mod bounds;
mod clearings;
mod convolution;
mod cover;
mod no_fit;
mod point;
pub(crate) mod polygon;
mod pose;
mod region;
mod ring;
mod shape;
mod simplify;
mod symmetry;
mod winding;

pub use arc::Arc;
pub use bounds::Bounds;
pub(crate) use clearings::Clearings;
pub use point::Point;
pub use pose::Pose;
pub(crate) use region::LANES;
pub use ring::{Edge, Ring, Vertex};
pub(crate) use shape::{Boundary, Carrier, Piece, Span};
pub use shape::{Shape, ShapeFault, ShapeFaultKind};
pub(crate) use symmetry::Symmetry;
// For benchmarks and tests only: these follow the solver's needs, and may change.
#[doc(hidden)]
pub use {
    cover::{Cover, Detail},
    no_fit::no_fit,
    region::{Contact, Region},
};
