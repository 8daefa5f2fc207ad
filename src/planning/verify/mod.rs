//! Checks a solution on the true shapes, with none of the solver's code.

mod body;
mod clearances;
mod counts;
mod stock;

use std::collections::HashMap;

use crate::nesting::{Layout, Problem, Solution};

/// A rule that a solution breaks. It is always the solver's fault, never the order's.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the plan failed its verification: {0}")]
pub struct Violation(pub(super) String);

/// Checks every rule of `problem`, and gives the first that `solution` breaks.
pub fn verify(problem: &Problem, solution: &Solution) -> Result<(), Violation> {
    counts::check(problem, solution)?;
    let checker = clearances::Checker::new(problem);
    distinct_layouts(&solution.layouts).0.into_iter().try_for_each(|number| {
        checker.check(&solution.layouts[number]).map_err(|what| Violation(format!("in layout {number}, {what}")))
    })
}

/// The index of the first layout of each pattern, and each layout's pattern. The order of placements does not matter.
pub(super) fn distinct_layouts(layouts: &[Layout]) -> (Vec<usize>, Vec<usize>) {
    let mut patterns = HashMap::new();
    let mut firsts = Vec::new();
    let pattern_of = layouts.iter().enumerate().map(|(index, layout)| {
        let placements = layout.placements.iter().map(|placement| {
            let pose = placement.pose;
            (placement.part, [pose.offset.x, pose.offset.y, pose.rotation].map(f64::to_bits), pose.mirrored)
        });
        let mut placements: Vec<_> = placements.collect();
        placements.sort_unstable();
        *patterns.entry((layout.plate, placements)).or_insert_with(|| {
            firsts.push(index);
            firsts.len() - 1
        })
    });
    let pattern_of = pattern_of.collect();
    (firsts, pattern_of)
}
