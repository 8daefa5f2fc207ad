//! The solver: one subproblem in, layouts out. Synchronous, and free of any file or wire format.
//!
//! Each of its layers uses only those before it: `model`, `collision`, `construct`, `separate`, `patterns`, `search`.

mod collision;
mod construct;
mod model;
mod patterns;
mod search;
mod separate;

use std::time::Duration;

#[doc(hidden)]
pub use model::Tuning;
pub use model::problem::{Layout, Part, Placement, Plate, Problem, Rotations, Solution, Unplaced, UnplacedReason};
pub(crate) use model::{Aims, Cropping, Home, slices};
pub use model::{Algorithm, BrkgaSettings, Charges, Objective, Progress, Rank, Settings, Stop, lower_bound};
use model::{Deadline, Instance};
pub(crate) use search::Task;

/// Nests `problem` for [`Objective::Width`]. Whenever it stops, the answer is valid and places all that it can.
pub fn solve(problem: &Problem, settings: &Settings, stop: &dyn Stop, progress: &dyn Progress) -> Solution {
    solve_counting(problem, settings, stop, progress).0
}

/// For benchmarks only, and may change: also says at how many positions `auto` measured overlap.
#[doc(hidden)]
pub fn solve_counting(
    problem: &Problem,
    settings: &Settings,
    stop: &dyn Stop,
    progress: &dyn Progress,
) -> (Solution, u64) {
    Task { problem, aims: &Aims::WIDTH, settings, tuning: &Tuning::default() }.solve(stop, progress)
}

/// Whether one copy of `part` can lie on the empty `plate`.
pub fn fits(part: &Part, plate: &Plate, margin: f64) -> bool {
    let parts = vec![Part { quantity: 1, ..part.clone() }];
    let problem = Problem { parts, plates: vec![plate.clone()], spacing: 0.0, margin, part_in_part: true };
    homes(&problem, Duration::MAX, &|| false)[0] != Home::None
}

/// For each part, the best that the plates offer it, as far as that is found in about `time`.
pub(crate) fn homes(problem: &Problem, time: Duration, stop: &dyn Stop) -> Vec<Home> {
    let mut homes = vec![Home::Unknown; problem.parts.len()];
    for kind in Instance::new(problem, &Aims::WIDTH, &Tuning::default(), Deadline::start(time, stop).clock()).kinds {
        kind.parts.iter().for_each(|&part| homes[part] = kind.home);
    }
    homes
}
