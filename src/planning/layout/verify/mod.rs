//! Checks a solution on the true shapes, with none of the solver's code.

mod body;
mod clearances;
mod common_lines;
mod counts;
mod rolling;
mod stock;

use std::collections::HashMap;

pub(crate) use self::clearances::Checker;
pub(crate) use self::common_lines::CommonLines;
pub(crate) use self::counts::check_counts;
pub(crate) use self::rolling::across_rolling;
use crate::messages::{Message, message};
use crate::nesting::{Layout, Problem, Solution};

/// A rule that some placements of one layout break.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("{}", self.message())]
pub enum Violation {
    UnknownPart { placement: usize },
    ForbiddenPose { placement: usize },
    AcrossRolling { placement: usize },
    OffPlate { placement: usize, margin: f64 },
    TooClose { first: usize, second: usize, spacing: f64 },
}

impl Violation {
    pub(crate) fn message(&self) -> Message {
        match self {
            Self::UnknownPart { placement } => message!(violation_unknown_part, placement),
            Self::ForbiddenPose { placement } => message!(violation_pose, placement),
            Self::AcrossRolling { placement } => message!(violation_rolling, placement),
            Self::OffPlate { placement, margin } => message!(violation_outside, placement, margin),
            Self::TooClose { first, second, spacing } => message!(violation_overlap, first, second, spacing),
        }
    }
}

/// Why a solution is withheld. It is always the solver's fault, never the order's.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message())]
pub struct Unsound(pub(crate) Message);

impl Unsound {
    pub(crate) fn message(&self) -> Message {
        message!(unsound_plan, cause = self.0)
    }

    /// It names the first of `violations`.
    pub(crate) fn in_layout(number: usize, violations: &[Violation]) -> Self {
        Self(message!(unsound_in_layout, number, violation = violations[0].message()))
    }
}

/// Checks every rule of `problem`, and gives the first that `solution` breaks.
pub fn verify(problem: &Problem, solution: &Solution) -> Result<(), Unsound> {
    check_counts(problem, solution)?;
    let checker = Checker::new(problem);
    for number in distinct_layouts(&solution.layouts).0 {
        checker.check(&solution.layouts[number]).map_err(|violations| Unsound::in_layout(number, &violations))?;
    }
    Ok(())
}

/// The index of the first layout of each pattern, and each layout's pattern. The order of placements does not matter.
pub(crate) fn distinct_layouts(layouts: &[Layout]) -> (Vec<usize>, Vec<usize>) {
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
