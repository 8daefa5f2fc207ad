//! A leftover that turns out to have another shape than its record, and what that does to a layout on it.

use geo::{Area, BooleanOps, Coord, LineString, Polygon};

use super::{Layout, Order, verify};
use crate::geometry::{Point, Pose, Ring, Shape};
use crate::nesting;

/// Millimetres by which a chord may stray from its arc.
const FLATNESS: f64 = 0.05;

/// How a piece was measured anew.
#[derive(Clone, Debug)]
pub(crate) enum Measurement {
    /// One that is left out stays.
    Sides {
        width: Option<f64>,
        height: Option<f64>,
    },
    Outline(Shape),
}

impl Measurement {
    /// The new shape, at the origin. New sides only crop a piece that is no rectangle, so they never invent steel.
    pub(crate) fn applied_to(&self, old: &Shape) -> Option<Shape> {
        let shape = match *self {
            Self::Outline(ref shape) => shape.clone(),
            Self::Sides { width, height } => {
                let bounds = old.bounds();
                let sides = Shape::rectangle(width.unwrap_or(bounds.width()), height.unwrap_or(bounds.height()));
                if old.is_rectangle() { sides } else { within(old, &sides)? }
            }
        };
        Some(at_origin(&shape))
    }
}

impl Layout {
    /// Whether its parts lie on `plate` with their margin, by the checks that every plan passes.
    pub(crate) fn fits(&self, plate: &Shape, order: &Order) -> bool {
        let first = self.placements.first().map(|placement| placement.item_id.as_str());
        let has_its_parts = |items: &[super::Item]| items.iter().any(|item| Some(item.id.as_str()) == first);
        let Some(mut subproblem) = order.subproblems().into_iter().find(|it| has_its_parts(&it.items)) else {
            return false;
        };

        subproblem.items.iter_mut().for_each(|item| item.quantity = 0);
        let mut placements = Vec::new();
        for placement in &self.placements {
            let Some(part) = subproblem.items.iter().position(|item| item.id == placement.item_id) else {
                return false;
            };
            subproblem.items[part].quantity += 1;
            placements.push(nesting::Placement { part, pose: placement.pose });
        }

        let plates = vec![nesting::Plate { shape: plate.clone(), quantity: None, cost: 0.0 }];
        let layouts = vec![nesting::Layout { plate: 0, placements }];
        verify(
            &nesting::Problem { plates, ..subproblem.problem() },
            &nesting::Solution { layouts, ..Default::default() },
        )
        .is_ok()
    }

    /// What remains of each of its leftovers on `plate`, at the origin; `None` for one that is too small to keep.
    pub(crate) fn leftovers_on(&self, plate: &Shape, order: &Order) -> Vec<Option<Shape>> {
        let (one, other) = (order.leftovers.min_width, order.leftovers.min_height);
        let is_kept = |shape: &Shape| {
            let (width, height) = (shape.bounds().width(), shape.bounds().height());
            width >= one && height >= other || width >= other && height >= one
        };
        let remains = self.leftovers.iter().map(|leftover| within(&leftover.shape, plate).filter(is_kept));
        remains.map(|shape| shape.as_ref().map(at_origin)).collect()
    }
}

fn at_origin(shape: &Shape) -> Shape {
    shape.placed(Pose::shift(-shape.bounds().min))
}

/// The largest piece of `shape` that lies in `frame`.
fn within(shape: &Shape, frame: &Shape) -> Option<Shape> {
    let whole = polygon(shape);
    let pieces = whole.intersection(&polygon(frame));
    let largest = pieces.iter().max_by(|a, b| a.unsigned_area().total_cmp(&b.unsigned_area()))?;
    if largest.unsigned_area() >= whole.unsigned_area() * (1.0 - 1e-7) {
        return Some(shape.clone());
    }
    let ring = |line: &LineString| Ring::polygon(line.coords().map(|at| Point::new(at.x, at.y)));
    Shape::new(ring(largest.exterior()), largest.interiors().iter().map(ring).collect()).ok()
}

fn polygon(shape: &Shape) -> Polygon {
    let line =
        |ring: &Ring| ring.flattened(FLATNESS).iter().map(|at| Coord { x: at.x, y: at.y }).collect::<LineString>();
    Polygon::new(line(shape.outline()), shape.holes().iter().map(line).collect())
}
