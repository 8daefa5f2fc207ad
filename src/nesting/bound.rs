//! What no plan can beat.

use std::f64::consts::PI;

use super::catalogue::Catalogue;
use super::packing::Packing;
use super::{Plate, Problem, Rotations, Solution};
use crate::geometry::Shape;

/// Plans may overlap by a millionth of a plate's side, so areas prove nothing finer than this.
const SLACK: f64 = 1e-5;

/// A proven least number of plates for the parts that `solution` places.
///
/// Parts grown by half the spacing do not overlap, so their areas must fit the largest plates on hand; and no two parts
/// that each need over half of the largest plate can share one.
pub fn lower_bound(problem: &Problem, solution: &Solution) -> usize {
    let areas: Vec<f64> = problem.parts.iter().map(|part| claimed_area(problem, &part.shape)).collect();
    let placed = || solution.layouts.iter().flat_map(|layout| &layout.placements).map(|placed| areas[placed.part]);
    let mut plates: Vec<(f64, usize)> =
        problem.plates.iter().map(|plate| (capacity(problem, plate), plate.quantity.unwrap_or(usize::MAX))).collect();
    plates.retain(|&(capacity, quantity)| capacity > 0.0 && quantity > 0);
    plates.sort_by(|a, b| b.0.total_cmp(&a.0));
    let (mut area, mut by_area) = (placed().sum::<f64>(), 0);
    for &(capacity, quantity) in &plates {
        let needed = ((area / capacity).ceil().max(0.0) as usize).min(quantity);
        (area, by_area) = (area - needed as f64 * capacity, by_area + needed);
    }
    let by_size = plates.first().map_or(0, |largest| placed().filter(|&area| 2.0 * area > largest.0).count());
    by_area.max(by_size)
}

/// At most the area of the shape grown by half the spacing, by the Brunn–Minkowski inequality.
pub fn claimed_area(problem: &Problem, shape: &Shape) -> f64 {
    let area = if problem.part_in_part { shape.area() } else { shape.outline().signed_area() };
    (area.sqrt() + problem.spacing / 2.0 * PI.sqrt()).powi(2)
}

/// At least the area that the grown parts on one plate can take.
pub fn capacity(problem: &Problem, plate: &Plate) -> f64 {
    let overhang = problem.spacing / 2.0 - problem.margin;
    let bounds = plate.shape.bounds().grown(overhang);
    let by_box = bounds.width().max(0.0) * bounds.height().max(0.0);
    (if overhang <= 0.0 { by_box.min(plate.shape.area()) } else { by_box }) * (1.0 + SLACK)
}

/// Whether a complete packing is provably the best. Only orders with one kind of plate can be proven so.
pub fn is_optimal(catalogue: &Catalogue, packing: &Packing) -> bool {
    let (problem, [room]) = (catalogue.problem, &catalogue.rooms[..]) else { return packing.nests.is_empty() };
    let counts = packing.counts(catalogue);
    let kinds = || catalogue.kinds.iter().zip(&counts).filter(|(_, count)| **count > 0);
    let claimed = |kind: &super::catalogue::Kind| claimed_area(problem, &problem.parts[kind.parts[0]].shape);
    let (capacity, plates) = (capacity(problem, room.plate), packing.nests.len());
    let excess =
        kinds().map(|(kind, &count)| claimed(kind) * count as f64).sum::<f64>() - capacity * (plates - 1) as f64;
    if excess <= 0.0 {
        return false;
    }
    let by_area = excess / (room.inner.height() + problem.spacing) - problem.spacing;
    // A single plate holds the widest part, and the emptiest of several holds some part.
    let narrowest = kinds().map(|(kind, _)| match problem.parts[kind.parts[0]].rotations {
        Rotations::Free => 0.0,
        Rotations::Listed(_) => {
            kind.variants.clone().map(|v| catalogue.variant(v).bounds.width()).fold(f64::MAX, f64::min)
        }
    });
    let by_part = if plates == 1 { narrowest.fold(0.0, f64::max) } else { narrowest.fold(f64::MAX, f64::min) };
    packing.score(catalogue).width
        <= room.inner.min.x
            + by_area.max(by_part)
            + 1.1 * SLACK * room.size * (plates - 1) as f64
            + 4.0 * room.tolerance
}
