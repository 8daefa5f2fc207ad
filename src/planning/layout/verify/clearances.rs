//! The rules of one layout: every part in an allowed pose, within the margin, and the spacing away from every other.
//! Within a cluster of common lines, parts need only keep the kerf apart.

use std::cell::OnceCell;

use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

use super::Violation;
use super::body::{Body, Frame, Motion};
use super::common_lines::CommonLines;
use crate::geometry::{Bounds, Pose};
use crate::nesting::{Layout, Part, Problem, Rotations};

/// A plan may break a clearance by 1e-6 of its plate's longer side. A quarter of that is left for whoever checks the
/// plan again with flattened arcs.
const TOLERANCE_SHARE: f64 = 7.5e-7;

/// Degrees by which a rotation may differ from a listed one: rounding only.
const ANGLE_TOLERANCE: f64 = 1e-7;

pub struct Checker<'a> {
    problem: &'a Problem,
    parts: Vec<OnceCell<Body>>,
    surrounds: Vec<OnceCell<Body>>,
}

impl<'a> Checker<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let cells = |count: usize| (0..count).map(|_| OnceCell::new()).collect();
        Self { problem, parts: cells(problem.parts.len()), surrounds: cells(problem.plates.len()) }
    }

    /// Where parts may not lie in holes, a part takes up all that its outline surrounds.
    fn part(&self, index: usize) -> &Body {
        let shape = &self.problem.parts[index].shape;
        self.parts[index]
            .get_or_init(|| if self.problem.part_in_part { Body::part(shape) } else { Body::part(&shape.filled()) })
    }

    /// Gives every rule that the layout breaks.
    pub fn check(&self, layout: &Layout) -> Result<(), Vec<Violation>> {
        self.check_with(layout, None)
    }

    /// The same, on a plate that may have common lines.
    pub(crate) fn check_with(&self, layout: &Layout, common_lines: Option<CommonLines>) -> Result<(), Vec<Violation>> {
        // Distances mean nothing for a part that is unknown, or that lies at no finite place.
        let mut violations = self.of_poses(layout);
        if violations.is_empty() {
            violations = self.of_distances(layout, common_lines);
        }
        if violations.is_empty() { Ok(()) } else { Err(violations) }
    }

    fn of_poses(&self, layout: &Layout) -> Vec<Violation> {
        let placements = layout.placements.iter().enumerate();
        let violations = placements.filter_map(|(placement, placed)| match self.problem.parts.get(placed.part) {
            None => Some(Violation::UnknownPart { placement }),
            Some(part) => (!allows(part, placed.pose)).then_some(Violation::ForbiddenPose { placement }),
        });
        violations.collect()
    }

    fn of_distances(&self, layout: &Layout, common_lines: Option<CommonLines>) -> Vec<Violation> {
        let mut violations = Vec::new();
        let Problem { spacing, margin, .. } = *self.problem;
        let plate = &self.problem.plates[layout.plate].shape;
        let surround = self.surrounds[layout.plate].get_or_init(|| Body::surround(plate));
        let tolerance = surround.bounds().longer_side() * TOLERANCE_SHARE;
        // How deep an overlap may be where the clearance is under the tolerance; never so shallow that rounding decides.
        let allowed_depth = |clearance: f64| (tolerance - clearance).max(tolerance / 8.0);
        let placed: Vec<(&Body, Frame)> =
            layout.placements.iter().map(|placement| (self.part(placement.part), Frame::of(placement.pose))).collect();
        let boxes: Vec<Bounds> = placed
            .iter()
            .map(|(body, frame)| Bounds::of(body.bounds().corners().map(|corner| frame.place(corner))))
            .collect();

        let surely_inside = if plate.is_rectangle() { surround.bounds().grown(-margin) } else { Bounds::EMPTY };
        for (index, (&(body, frame), bounds)) in placed.iter().zip(&boxes).enumerate() {
            let motion = Motion::new(frame, Frame::of(Pose::default()));
            let strays = if surely_inside.contains(bounds.min) && surely_inside.contains(bounds.max) {
                false
            } else if margin > tolerance {
                surround.is_nearer(body, motion, margin - tolerance)
            } else {
                surround.is_penetrated(body, motion, [allowed_depth(margin), 0.0])
            };
            if strays {
                violations.push(Violation::OffPlate { placement: index, margin });
            }
        }

        // Boxes that overlap by less than the tolerance allows hold parts that do.
        let growth = if spacing > tolerance { (spacing - tolerance) / 2.0 } else { -allowed_depth(spacing) / 2.0 };
        let entries = boxes.iter().enumerate().map(|(index, bounds)| {
            let Bounds { min, max } = bounds.grown(growth);
            GeomWithData::new(Rectangle::from_corners([min.x, min.y], [max.x, max.y]), index)
        });
        let tree = RTree::bulk_load(entries.collect());
        let are_nearer = |[first, second]: [usize; 2], distance: f64| {
            let ((body, frame), (other, other_frame)) = (placed[first], placed[second]);
            let motion = Motion::new(other_frame, frame);
            if distance > tolerance {
                body.is_nearer(other, motion, distance - tolerance)
            } else {
                body.is_penetrated(other, motion, [allowed_depth(distance) / 2.0; 2])
            }
        };
        let pairs =
            tree.intersection_candidates_with_other_tree(&tree).map(|(first, second)| [first.data, second.data]);
        let mut close: Vec<[usize; 2]> = pairs.filter(|&pair| pair[0] < pair[1] && are_nearer(pair, spacing)).collect();

        if let Some(common_lines) = common_lines {
            let clusters = common_lines.clusters(self.problem, layout, &close, tolerance);
            close.retain(|&pair| clusters[pair[0]] != clusters[pair[1]] || are_nearer(pair, common_lines.kerf));
        }
        violations.extend(close.into_iter().map(|[first, second]| Violation::TooClose { first, second, spacing }));
        violations
    }
}

fn allows(part: &Part, pose: Pose) -> bool {
    let is_near = |angle: &f64| ((pose.rotation - angle + 180.0).rem_euclid(360.0) - 180.0).abs() < ANGLE_TOLERANCE;
    let may_turn = match &part.rotations {
        Rotations::Listed(angles) => angles.iter().any(is_near),
        Rotations::Free => pose.rotation.is_finite(),
    };
    may_turn && (part.mirror || !pose.mirrored) && pose.offset.x.is_finite() && pose.offset.y.is_finite()
}
