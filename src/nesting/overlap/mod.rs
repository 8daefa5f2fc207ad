//! Lets pieces overlap, and pushes them apart again.

mod contacts;
mod descent;
mod field;
mod heats;
mod mover;
mod penalty;
mod salvage;
mod scouting;
mod separation;
mod springs;
mod stamps;
mod survey;

pub use field::{Field, Spot};
pub use heats::{Heats, Verdict};
pub use penalty::Penalty;
pub use salvage::salvage;
pub use separation::{Outcome, PROGRESS, Separation, force_in, relocate};
pub use springs::{compacted, polished, relaxed};
pub use stamps::Stamps;
pub use survey::Survey;
