//! A part's shape as the search sees it: centred, without the holes that nothing fits, and covered by polygons.

use std::sync::OnceLock;

use super::plate::{Fit, SNUG};
use crate::geometry::polygon::{centroid, convex_hull, signed_area};
use crate::geometry::{Bounds, Cover, Detail, Point, Pose, Ring, Shape, Symmetry};

pub struct Form {
    /// Of the form's coordinates, in the part's.
    pub centre: Point,
    /// The true outline, then the holes that may take a part or a defect.
    pub rings: Vec<Ring>,
    pub area: f64,
    /// With the holes filled.
    pub filled_area: f64,
    /// The filled area over the outline's length: half the radius of a disc, and half the width of a long bar.
    pub girth: f64,
    /// Within a thousandth of the size.
    pub hull: Vec<Point>,
    pub symmetry: Symmetry,
    spaced: OnceLock<Cover>,
    /// By fit.
    bare: [OnceLock<Cover>; 2],
    least_holes: LeastHoles,
}

/// The areas below which a hole counts as filled.
#[derive(Clone, Copy)]
pub struct LeastHoles {
    pub for_parts: f64,
    pub for_defects: f64,
}

/// What all the covers of one problem share.
#[derive(Clone, Copy)]
pub struct Coarseness {
    pub spacing: f64,
    /// How far a cover may stray from its shape, as a share of the side of a square of the shape's area.
    pub share: f64,
    /// Of the problem's parts. A vertex takes the same time on any part, so small parts get fewer.
    pub mean_area: f64,
    /// Of one ring.
    pub most_vertices: usize,
}

impl Form {
    pub fn new(shape: &Shape, least_holes: LeastHoles) -> Self {
        let bounds = shape.bounds();
        let points = shape.outline().placed(Pose::shift(-bounds.centre())).flattened(bounds.longer_side() / 1000.0);
        let mut shift = centroid(&points);
        // Symmetric shapes keep their exact middle, and so their round numbers.
        if !(1e-6 * bounds.longer_side()..bounds.longer_side()).contains(&shift.length()) {
            shift = Point::default();
        }
        let centre = bounds.centre() + shift;
        let holes =
            shape.holes().iter().filter(|hole| has_area(hole, least_holes.for_parts.min(least_holes.for_defects)));
        let rings: Vec<Ring> =
            std::iter::once(shape.outline()).chain(holes).map(|ring| ring.placed(Pose::shift(-centre))).collect();
        Self {
            centre,
            area: shape.area(),
            filled_area: shape.outline().signed_area(),
            girth: shape.outline().signed_area() / shape.outline().perimeter(),
            hull: convex_hull(&points).into_iter().map(|point| point - shift).collect(),
            symmetry: Symmetry::of(&rings),
            rings,
            spaced: OnceLock::new(),
            bare: Default::default(),
            least_holes,
        }
    }

    pub fn hull_area(&self) -> f64 {
        signed_area(&self.hull)
    }

    /// Of the true shape.
    pub fn bounds_at(&self, rotation: f64, mirrored: bool) -> Bounds {
        self.rings[0].placed(Pose { rotation, mirrored, ..Pose::default() }).bounds()
    }

    /// Grown by half the spacing: what other parts must keep out of.
    pub fn spaced(&self, coarseness: Coarseness) -> &Cover {
        self.spaced.get_or_init(|| {
            let area = (self.area * coarseness.mean_area).sqrt().min(4.0 * self.area);
            let sagitta = coarseness.share * (area * self.filled_area / self.area).sqrt();
            let detail =
                Detail { sagitta, vertex_area: 0.1 * coarseness.share * area, most_vertices: coarseness.most_vertices };
            Cover::of(&self.rings_from(self.least_holes.for_parts), coarseness.spacing / 2.0, detail)
        })
    }

    /// Not grown: what must stay on the plate.
    pub fn bare(&self, fit: Fit) -> &Cover {
        self.bare[fit as usize].get_or_init(|| {
            let size = self.filled_area.sqrt();
            let detail = match fit {
                Fit::Loose => Detail { sagitta: 0.002 * size, vertex_area: 2e-4 * self.area, most_vertices: 100 },
                Fit::Snug => Detail { sagitta: SNUG * size, vertex_area: 0.0, most_vertices: 1000 },
            };
            Cover::of(&self.rings_from(self.least_holes.for_defects), 0.0, detail)
        })
    }

    /// The outline, and the holes of at least this area.
    fn rings_from(&self, area: f64) -> Vec<Ring> {
        let holes = self.rings[1..].iter().filter(|hole| has_area(hole, area));
        self.rings[..1].iter().chain(holes).cloned().collect()
    }
}

fn has_area(hole: &Ring, area: f64) -> bool {
    -hole.signed_area() >= area * (1.0 - 1e-9)
}
