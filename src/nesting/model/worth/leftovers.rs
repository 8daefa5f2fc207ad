//! Chooses the leftovers in what is free of a plate. The search and the cropping of a finished plan both ask here.
//!
//! A leftover is a few of the largest free rectangles, joined where they overlap widely. Each holds the least size, so
//! it has no whisker, and a neck is no wide overlap, so it makes two leftovers. Few parts fit narrow steel, so that is
//! worth less, and a long narrow arm is a leftover of its own, since the whole could not be lifted.

use crate::geometry::{Bounds, Clearings, Point, Ring};
use crate::nesting::model::problem::Problem;

/// Each adds at most a step to the crop line.
const MOST_RECTANGLES: usize = 5;
/// Of one plate or one hole.
const MOST_LEFTOVERS: usize = 12;
/// Where the order sets no least size, a leftover's sides are still this share of the shortest plate's length.
const LEAST_SIDE_SHARE: f64 = 2e-3;
/// Of the least side: the narrowest joint between two rectangles.
const JOINT: f64 = 0.75;
/// Of the least side: a smaller defect stays in its leftover, as a hole.
const SMALL_DEFECT: f64 = 0.75;
/// Millimetres: narrower steel is worth `NARROW_WORTH` of its area. On small plates it is this share of their length.
const WIDE: f64 = 600.0;
const WIDE_SHARE: f64 = 0.2;
const NARROW_WORTH: f64 = 0.5;
/// In wide sides: the longest narrow arm.
const LONGEST_ARM: f64 = 3.0;
/// Of the wide side: the width of steel that is worth as much as the time for a crop line along it.
const CROP_LINE: f64 = 1.0 / 100.0;
/// A part is kept clear of as so many boxes, one above the other.
const SLICES: usize = 8;

/// The rules for keeping leftovers.
#[derive(Clone, Copy, Debug)]
pub struct Cropping {
    /// The sides of the least rectangle that is worth keeping, the shorter first.
    pub least: [f64; 2],
    /// The least side of steel that has its full worth.
    wide: f64,
    /// Areas.
    pub leftover_charge: f64,
    pub step_charge: f64,
}

pub struct Leftover {
    /// They overlap.
    pub rectangles: Vec<Bounds>,
    /// Its area, of which narrow steel counts in part, less the charges.
    pub worth: f64,
}

impl Cropping {
    pub fn new(problem: &Problem) -> Self {
        let [width, height] = problem.least_leftover;
        let shortest = problem.plates.iter().map(|plate| plate.shape.bounds().longer_side()).fold(f64::MAX, f64::min);
        let floor = if width.min(height) > 0.0 { 0.0 } else { shortest * LEAST_SIDE_SHARE };

        let tariff = problem.tariff();
        let least = [width.min(height), width.max(height)].map(|side| side.max(floor));
        let longest = problem.plates.iter().map(|plate| plate.shape.bounds().longer_side()).fold(0.0, f64::max);
        Self {
            least,
            wide: WIDE.min(WIDE_SHARE * longest),
            leftover_charge: tariff.leftover,
            step_charge: tariff.crop_step,
        }
    }

    /// What is free `clearance` inside `rings`, an outline and then its holes, before any part lies there.
    pub fn clearings<'r>(&self, rings: impl IntoIterator<Item = &'r Ring>, clearance: f64) -> Clearings {
        let is_large = |ring: &Ring| ring.bounds().longer_side() >= SMALL_DEFECT * self.least[0];
        let minded = rings.into_iter().enumerate().filter(|&(index, ring)| index == 0 || is_large(ring));
        Clearings::within(minded.map(|(_, ring)| ring), clearance, self.least)
    }

    /// The largest first. They may touch each other.
    pub fn leftovers(&self, mut free: Clearings) -> Vec<Leftover> {
        let mut leftovers = Vec::new();
        for _ in 0..MOST_LEFTOVERS {
            let Some(leftover) = self.largest(free.rectangles()) else { break };
            leftover.rectangles.iter().for_each(|&rectangle| free.remove(rectangle));
            leftovers.extend((leftover.worth > 0.0).then_some(leftover));
        }
        leftovers
    }

    /// Of the whole drop from a hole, which needs no crop line. It lies within `bounds`.
    pub fn drop_worth(&self, area: f64, bounds: &Bounds) -> f64 {
        let is_wide = self.is_wide(bounds) && area > bounds.area() / 2.0;
        area * if is_wide { 1.0 } else { NARROW_WORTH } - self.leftover_charge
    }

    fn is_wide(&self, rectangle: &Bounds) -> bool {
        rectangle.width().min(rectangle.height()) >= self.wide
    }

    /// Starts from the largest rectangle, a wide one if there is any. It joins the one that adds the most, while that
    /// wins its step.
    fn largest(&self, free: &[Bounds]) -> Option<Leftover> {
        let first = *free.iter().max_by_key(|rectangle| (self.is_wide(rectangle), rectangle.area().to_bits()))?;
        let mut leftover = Leftover { rectangles: vec![first], worth: self.gain(first, &[]) - self.leftover_charge };

        while leftover.rectangles.len() < MOST_RECTANGLES {
            let own = &leftover.rectangles;
            let joining = free.iter().filter(|rectangle| self.joins(rectangle, own) && self.can_lift(rectangle, own));
            let gains = joining.map(|&rectangle| (self.gain(rectangle, own) - self.step_charge, rectangle));
            let Some((gain, next)) = gains.max_by(|a, b| a.0.total_cmp(&b.0)).filter(|&(gain, _)| gain > 0.0) else {
                break;
            };
            leftover.rectangles.push(next);
            leftover.worth += gain;
        }
        Some(leftover)
    }

    /// What `rectangle` adds to the worth of `others`.
    fn gain(&self, rectangle: Bounds, others: &[Bounds]) -> f64 {
        let added = beyond(rectangle, others.iter());
        let crop_line: f64 = added.iter().map(Bounds::longer_side).sum();
        let gain = NARROW_WORTH * added.iter().map(Bounds::area).sum::<f64>() - CROP_LINE * self.wide * crop_line;
        if !self.is_wide(&rectangle) {
            return gain;
        }
        gain + (1.0 - NARROW_WORTH) * self.beyond_wide(rectangle, others).iter().map(Bounds::area).sum::<f64>()
    }

    /// Whether `others` with `rectangle` have no long narrow arm, or are all one narrow strip.
    fn can_lift(&self, rectangle: &Bounds, others: &[Bounds]) -> bool {
        let is_long = |arm: &Bounds| arm.longer_side() > LONGEST_ARM * self.wide;
        let is_long_arm = |own: &Bounds| !self.is_wide(own) && self.beyond_wide(*own, others).iter().any(is_long);
        let whole = others.iter().copied().fold(*rectangle, Bounds::union);
        !self.is_wide(&whole) || !(is_long_arm(rectangle) || is_long_arm(&others[0]))
    }

    fn beyond_wide(&self, rectangle: Bounds, others: &[Bounds]) -> Vec<Bounds> {
        beyond(rectangle, others.iter().filter(|other| self.is_wide(other)))
    }

    /// Whether `rectangle` meets some of `others`, and none by just a corner that a third does not cover.
    fn joins(&self, rectangle: &Bounds, others: &[Bounds]) -> bool {
        let joints = || others.iter().filter_map(|other| other.shared(rectangle));
        let is_wide = |joint: &Bounds| joint.longer_side() >= JOINT * self.least[0];
        let is_sound = |joint: Bounds| joints().any(|other| is_wide(&other) && other.encloses(&joint));
        joints().next().is_some() && joints().all(is_sound)
    }
}

/// Boxes that make up the part of `rectangle` that none of `others` covers.
fn beyond<'o>(rectangle: Bounds, others: impl Iterator<Item = &'o Bounds>) -> Vec<Bounds> {
    others.fold(vec![rectangle], |parts, other| parts.iter().flat_map(|part| part.without(other)).collect())
}

/// A few boxes that cover all within `clearance` of what `outline` surrounds.
pub fn slices(outline: &Ring, clearance: f64) -> Vec<Bounds> {
    let bounds = outline.bounds();
    let height = bounds.height() / SLICES as f64;
    let level = |slice: usize| if slice == SLICES { bounds.max.y } else { bounds.min.y + height * slice as f64 };
    let empty =
        |slice: usize| Bounds { min: Point::new(f64::MAX, level(slice)), max: Point::new(f64::MIN, level(slice + 1)) };
    let mut slices: Vec<Bounds> = (0..SLICES).map(empty).collect();

    for cover in outline.edges().flat_map(|edge| edge.boxes(bounds.width().min(bounds.height()) / 40.0)) {
        for slice in slices.iter_mut().filter(|slice| cover.min.y <= slice.max.y && slice.min.y <= cover.max.y) {
            slice.min.x = slice.min.x.min(cover.min.x.max(bounds.min.x));
            slice.max.x = slice.max.x.max(cover.max.x.min(bounds.max.x));
        }
    }

    let runs = slices.chunk_by(|a, b| (a.min.x, a.max.x) == (b.min.x, b.max.x));
    runs.map(|run| run[0].union(run[run.len() - 1]).grown(clearance)).collect()
}
