//! What some kerfs enclose together. That steel is loose once they are cut.

use i_overlay::core::fill_rule::FillRule;
use i_overlay::float::simplify::SimplifyShape;

use crate::geometry::Point;
use crate::geometry::polygon::crossings;

/// The union of some polygons.
pub(super) struct Enclosure {
    outlines: Vec<Vec<Point>>,
    pockets: Vec<Vec<Point>>,
}

impl Enclosure {
    /// Each of `polygons` runs counter-clockwise.
    pub fn of<'a>(polygons: impl Iterator<Item = &'a Vec<Point>>) -> Self {
        let polygons: Vec<Vec<[f64; 2]>> = polygons.map(|own| own.iter().map(|at| [at.x, at.y]).collect()).collect();
        let mut enclosure = Self { outlines: Vec::new(), pockets: Vec::new() };
        for shape in polygons.simplify_shape_as::<i64>(FillRule::NonZero) {
            let mut rings = shape.into_iter().map(|ring| ring.into_iter().map(|[x, y]| Point::new(x, y)).collect());
            enclosure.outlines.extend(rings.next());
            enclosure.pockets.extend(rings);
        }
        enclosure
    }

    /// Whether the polygons lie all around `point`, and none covers it.
    pub fn has_in_a_pocket(&self, point: Point) -> bool {
        self.pockets.iter().any(|pocket| surrounds(pocket, point))
    }

    /// Whether a way leads from `point` to the plate's edge past all the polygons.
    pub fn has_outside(&self, point: Point) -> bool {
        !self.outlines.iter().any(|outline| surrounds(outline, point))
    }
}

fn surrounds(polygon: &[Point], point: Point) -> bool {
    crossings(polygon, point.y).filter(|&x| x > point.x).count() % 2 == 1
}
