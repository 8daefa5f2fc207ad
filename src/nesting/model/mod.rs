//! The problem, its prepared instance, packings, and how good they are.

mod availability;
mod clock;
mod form;
mod frontier;
mod instance;
mod layout;
mod orientations;
mod packing;
mod plate;
pub mod problem;
mod settings;
mod tuning;
mod worth;

pub use availability::Availability;
pub use clock::{Clock, Deadline};
pub use frontier::{Frontier, Piston};
pub use instance::{Instance, Kind, Variant};
pub use layout::{Layout, Piece, scrambled};
pub use packing::Packing;
pub use plate::Fit;
pub use problem::{Charges, Objective, Rank};
pub use settings::{Algorithm, BrkgaSettings, Progress, Settings, Stop};
pub use tuning::Tuning;
pub use worth::bound::lower_bound;
pub use worth::leftovers::{Cropping, slices};
pub use worth::objective::{Scorer, TIGHT_FILL};
pub use worth::score::Score;

pub type Random = rand_xoshiro::Xoshiro256PlusPlus;
