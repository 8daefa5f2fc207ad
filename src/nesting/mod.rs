//! The solver: one subproblem in, layouts out. Synchronous, and free of any file or wire format.
//!
//! Each of its layers uses only those before it: `model`, `collision`, `construct`, `stack`, `separate`, `patterns`, `search`.

mod collision;
mod construct;
mod model;
mod patterns;
mod search;
mod separate;
mod stack;

use std::time::Duration;

pub use model::problem::{Layout, Part, Placement, PlateOffer, Problem, Rotations, Solution, Unplaced, UnplacedReason};
pub use model::{Algorithm, BrkgaSettings, Charges, Objective, Progress, Rank, Settings, Stop, Tuning, lower_bound};
pub(crate) use model::{Availability, Cropping, slices};
use model::{Deadline, Instance};
pub use search::solve;

/// Whether one copy of `part` can lie on the empty `plate`.
pub fn fits(part: &Part, plate: &PlateOffer, margin: f64) -> bool {
    let parts = vec![Part { quantity: 1, ..part.clone() }];
    let problem = Problem { margin, ..Problem::published(parts, vec![plate.clone()]) };
    availabilities(&problem, Duration::MAX, &|| false)[0] != Availability::None
}

/// For each part, the best that the plates offer it, as far as that is found in about `time`.
pub(crate) fn availabilities(problem: &Problem, time: Duration, stop: &dyn Stop) -> Vec<Availability> {
    let mut availabilities = vec![Availability::Unknown; problem.parts.len()];
    for kind in Instance::new(problem, &Settings::default(), Deadline::start(time, stop).clock()).kinds {
        kind.parts.iter().for_each(|&part| availabilities[part] = kind.availability);
    }
    availabilities
}
