//! What no plan can beat.

use std::f64::consts::PI;

use crate::geometry::Shape;
use crate::nesting::model::instance::{Instance, Kind};
use crate::nesting::model::packing::Packing;
use crate::nesting::model::problem::{PlateOffer, Problem, Rotations, Solution};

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
fn claimed_area(problem: &Problem, shape: &Shape) -> f64 {
    let area = if problem.part_in_part { shape.area() } else { shape.outline().signed_area() };
    (area.sqrt() + problem.spacing / 2.0 * PI.sqrt()).powi(2)
}

/// At least the area that the grown parts on one plate can take.
fn capacity(problem: &Problem, plate: &PlateOffer) -> f64 {
    let overhang = problem.spacing / 2.0 - plate.margin.unwrap_or(problem.margin);
    let bounds = plate.shape.bounds().grown(overhang);
    let by_box = bounds.width().max(0.0) * bounds.height().max(0.0);
    (if overhang <= 0.0 { by_box.min(plate.shape.area()) } else { by_box }) * (1.0 + SLACK)
}

/// Used widths that the emptiest of a packing's plates must have, with no fewer plates possible.
pub struct LeastWidths {
    /// If nothing were wasted.
    pub by_area: f64,
    /// For one part alone.
    pub by_part: f64,
}

/// Only orders with one kind of plate have such a proof. The widths allow for the noise of touching.
pub fn least_widths(instance: &Instance, packing: &Packing) -> Option<LeastWidths> {
    let (problem, [plate]) = (instance.problem, &instance.plates[..]) else { return None };
    let (counts, full_plates) = (packing.counts(instance), packing.layouts.len().checked_sub(1)?);
    let placed = || instance.kinds.iter().zip(&counts).filter(|(_, count)| **count > 0);

    let claimed = |kind: &Kind| claimed_area(problem, &problem.parts[kind.parts[0]].shape);
    let area: f64 = placed().map(|(kind, &count)| claimed(kind) * count as f64).sum();
    let excess = Some(area - capacity(problem, plate.given) * full_plates as f64).filter(|&excess| excess > 0.0)?;
    let by_area = excess / (plate.inner.height() + problem.spacing) - problem.spacing;

    // A single plate holds the widest part, and the emptiest of several holds some part.
    let narrowest = placed().map(|(kind, _)| narrowest(instance, kind));
    let by_part = if full_plates == 0 { narrowest.fold(0.0, f64::max) } else { narrowest.fold(f64::MAX, f64::min) };

    let start = plate.inner.min.x + 1.1 * SLACK * plate.size * full_plates as f64 + 4.0 * plate.tolerance;
    Some(LeastWidths { by_area: start + by_area, by_part: start + by_part })
}

fn narrowest(instance: &Instance, kind: &Kind) -> f64 {
    let widths = kind.variants.clone().map(|variant| instance.variant(variant).bounds.width());
    match instance.problem.parts[kind.parts[0]].rotations {
        Rotations::Free => 0.0,
        Rotations::Listed(_) => widths.fold(f64::MAX, f64::min),
    }
}
