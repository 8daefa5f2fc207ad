//! A plate as the search sees it. Positions count from the bottom-left corner of the plate's bounding box.

use std::sync::OnceLock;

use super::problem;
use crate::geometry::{Bounds, Clearings, Cover, Detail, Point, Pose, Ring};

/// Of a plate's longer side: the overlap that counts as touching. It is above the noise of `f32` and, with that noise,
/// below the 1e-6 that a plan is allowed.
const TOUCHING: f64 = 3e-7;
/// With more defects, a plate's first plan does without NFPs.
const FEW_DEFECTS: usize = 16;
/// With more, the search sees them in clusters, on a grid of so many cells each way.
const MOST_DEFECTS: usize = 256;
const CLUSTERS_ACROSS: usize = 12;
/// Of all the rings of a plate's cover together.
const MOST_VERTICES: usize = 3000;
/// Of a shape's size: how far a snug cover strays from it.
pub const SNUG: f64 = 2e-5;

/// How closely the covers of a part and of an odd plate follow their shapes.
#[derive(Clone, Copy, PartialEq)]
pub enum Fit {
    Loose,
    /// For a part that fits no plate otherwise.
    Snug,
}

/// A plate in the coordinates of the search, with its margin taken off.
pub struct PreparedPlate<'a> {
    pub given: &'a problem::PlateOffer,
    /// Of the search's coordinates, in the given plate's.
    pub origin: Point,
    /// The bounding box less the margin.
    pub inner: Bounds,
    pub size: f64,
    pub area: f64,
    pub tolerance: f64,
    /// The plate is no plain rectangle, so `inner` alone does not keep parts on it.
    pub irregular: bool,
    margin: f64,
    /// By fit.
    outside: [OnceLock<Cover>; 2],
    clearings: OnceLock<Clearings>,
}

impl<'a> PreparedPlate<'a> {
    pub fn new(plate: &'a problem::PlateOffer, usual_margin: f64) -> Self {
        let (bounds, margin) = (plate.shape.bounds(), plate.margin.unwrap_or(usual_margin));
        Self {
            given: plate,
            origin: bounds.min,
            inner: bounds.shifted(-bounds.min).grown(-margin),
            size: bounds.longer_side(),
            area: plate.shape.area(),
            tolerance: TOUCHING * bounds.longer_side(),
            irregular: !plate.shape.is_rectangle(),
            margin,
            outside: Default::default(),
            clearings: OnceLock::new(),
        }
    }

    pub fn on_hand(&self) -> usize {
        self.given.quantity.unwrap_or(usize::MAX)
    }

    /// Leftovers cost nothing.
    pub fn is_free(&self) -> bool {
        self.given.cost <= 0.0
    }

    /// The inner-fit polygon (IFP) of the bounding box: where a shape with these bounds may have its origin.
    #[inline]
    pub fn range(&self, shape: &Bounds) -> Option<Bounds> {
        self.range_within(&self.inner, shape)
    }

    /// The same, for a part of the plate.
    #[inline]
    pub fn range_within(&self, within: &Bounds, shape: &Bounds) -> Option<Bounds> {
        let (min, max) = (within.min - shape.min, within.max - shape.max);
        ((min.x <= max.x + self.tolerance) & (min.y <= max.y + self.tolerance))
            .then(|| Bounds { min, max: Point::new(max.x.max(min.x), max.y.max(min.y)) })
    }

    /// Covers all that lies off the plate or in its margin.
    pub fn outside(&self, fit: Fit) -> &Cover {
        self.outside[fit as usize].get_or_init(|| {
            let mut rings = self.rings();
            if rings.len() > MOST_DEFECTS {
                let defects = clustered(&rings.split_off(1));
                rings.extend(defects);
            }
            let detail = match fit {
                Fit::Loose => Detail { sagitta: 2e-4 * self.size, vertex_area: 1e-5 * self.area, most_vertices: 200 },
                Fit::Snug => Detail { sagitta: SNUG * self.size, vertex_area: 0.0, most_vertices: 1000 },
            };
            let most_vertices = detail.most_vertices.min(MOST_VERTICES / rings.len());
            Cover::outside(&rings, self.margin, Detail { most_vertices, ..detail })
        })
    }

    /// Its NFPs are too slow for the first plan.
    pub fn is_intricate(&self) -> bool {
        self.given.shape.holes().len() > FEW_DEFECTS
    }

    /// Rectangles in which a part is sure to lie on the plate. They overlap.
    pub fn clearings(&self) -> &Clearings {
        self.clearings.get_or_init(|| Clearings::within(&self.rings(), self.margin, [0.0; 2]))
    }

    /// Whether a shape of these bounds fits without a look at its outline.
    pub fn surely_takes(&self, shape: &Bounds) -> bool {
        let fits = |within: &Bounds| self.range_within(within, shape).is_some();
        fits(&self.inner) && (!self.irregular || self.clearings().rectangles().iter().any(fits))
    }

    /// In the search's coordinates.
    pub fn rings(&self) -> Vec<Ring> {
        self.given.shape.rings().map(|ring| ring.placed(Pose::shift(-self.origin))).collect()
    }
}

/// One box around the defects of each cell of a grid.
fn clustered(defects: &[Ring]) -> Vec<Ring> {
    let boxes: Vec<Bounds> = defects.iter().map(Ring::bounds).collect();
    let whole = boxes.iter().copied().fold(Bounds::EMPTY, Bounds::union);
    let cell = |offset: f64, side: f64| ((offset / side * CLUSTERS_ACROSS as f64) as usize).min(CLUSTERS_ACROSS - 1);

    let mut clusters = vec![Bounds::EMPTY; CLUSTERS_ACROSS * CLUSTERS_ACROSS];
    for bounds in boxes {
        let offset = bounds.centre() - whole.min;
        let cluster = &mut clusters[cell(offset.x, whole.width()) * CLUSTERS_ACROSS + cell(offset.y, whole.height())];
        *cluster = cluster.union(bounds);
    }
    clusters.retain(|cluster| *cluster != Bounds::EMPTY);
    clusters.iter().map(|cluster| Ring::polygon(cluster.corners()).reversed()).collect()
}
