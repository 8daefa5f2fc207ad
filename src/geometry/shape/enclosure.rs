//! Finds which of a shape's rings lie around the start of another, asking only those whose boxes hold that point.

use std::cell::OnceCell;

use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

use super::boundary::Boundary;
use crate::geometry::{Point, Ring};

pub(super) struct Enclosures<'a> {
    /// The outline first. Each boundary is built when it is first asked.
    rings: Vec<(&'a Ring, OnceCell<Boundary>)>,
    /// The boxes of all rings but the outline, with their indices.
    boxes: RTree<GeomWithData<Rectangle<[f64; 2]>, usize>>,
}

impl<'a> Enclosures<'a> {
    /// The outline comes first, and no ring is empty.
    pub fn new(rings: impl IntoIterator<Item = &'a Ring>) -> Self {
        let rings: Vec<_> = rings.into_iter().map(|ring| (ring, OnceCell::new())).collect();
        let boxes = rings.iter().enumerate().skip(1).map(|(index, (ring, _))| {
            let bounds = ring.bounds();
            GeomWithData::new(
                Rectangle::from_corners([bounds.min.x, bounds.min.y], [bounds.max.x, bounds.max.y]),
                index,
            )
        });
        Self { boxes: RTree::bulk_load(boxes.collect()), rings }
    }

    pub fn is_in_outline(&self, ring: usize) -> bool {
        self.encloses(0, self.start_of(ring))
    }

    /// A ring around this one's start, other than the outline and itself.
    pub fn hole_around(&self, ring: usize) -> Option<usize> {
        let start = self.start_of(ring);
        let mut candidates = self.boxes.locate_all_at_point([start.x, start.y]).map(|found| found.data);
        candidates.find(|&other| other != ring && self.encloses(other, start))
    }

    fn start_of(&self, ring: usize) -> Point {
        self.rings[ring].0.vertices[0].point
    }

    fn encloses(&self, ring: usize, point: Point) -> bool {
        let (ring, boundary) = &self.rings[ring];
        boundary.get_or_init(|| Boundary::new([*ring])).encloses(point)
    }
}
