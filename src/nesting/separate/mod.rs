//! Lets pieces overlap, and pushes them apart again.

mod contacts;
mod field;
mod lbfgs;
mod mover;
mod salvage;
mod sampling;
mod separation;
mod springs;
mod starts;
mod worker;

pub use field::{Field, Spot};
pub use salvage::salvage;
pub use separation::{Outcome, PROGRESS, Separation, force_in, relocate};
pub use springs::{compacted, polished, relaxed};
pub use worker::{Round, Worker};
