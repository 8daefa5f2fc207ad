//! Which parts are linked by common lines: straight edges that lie exactly one kerf apart, along a least length.

use crate::geometry::Edge;
use crate::nesting::{Layout, Problem};

/// Millimetres.
const LEAST_LENGTH: f64 = 40.0;

#[derive(Clone, Copy)]
pub(crate) struct CommonLines<'a> {
    pub kerf: f64,
    /// By the index of a part in the problem.
    pub may_share: &'a dyn Fn(usize) -> bool,
}

impl CommonLines<'_> {
    /// A number for each placement. Those of one cluster have the same. Only the `close` pairs can have a common line.
    pub(super) fn clusters(
        &self,
        problem: &Problem,
        layout: &Layout,
        close: &[[usize; 2]],
        tolerance: f64,
    ) -> Vec<usize> {
        let straight_edges = |placement: usize| {
            let placed = layout.placements[placement];
            let outline = problem.parts[placed.part].shape.outline().placed(placed.pose);
            outline.edges().filter(|edge| (self.may_share)(placed.part) && edge.arc().is_none()).collect::<Vec<Edge>>()
        };

        let mut numbers: Vec<usize> = (0..layout.placements.len()).collect();
        for &pair in close {
            let [ours, theirs] = pair.map(straight_edges);
            let lengths = ours.iter().flat_map(|edge| theirs.iter().map(|other| self.length(edge, other, tolerance)));
            if lengths.sum::<f64>() >= LEAST_LENGTH - tolerance {
                let [old, new] = pair.map(|placement| numbers[placement]);
                numbers.iter_mut().filter(|number| **number == old).for_each(|number| *number = new);
            }
        }
        numbers
    }

    /// Along which the two edges lie one kerf apart.
    fn length(&self, edge: &Edge, other: &Edge, tolerance: f64) -> f64 {
        let heading = (edge.end - edge.start).unit();
        let ends = [other.end - edge.start, other.start - edge.start];
        if ends.iter().any(|end| (end.cross(heading) - self.kerf).abs() > tolerance) {
            return 0.0;
        }
        let [first, last] = ends.map(|end| end.dot(heading).clamp(0.0, edge.length()));
        (last - first).max(0.0)
    }
}
