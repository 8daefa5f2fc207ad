//! Finds the spans that are near a span, and the regions around a point.

use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use crate::geometry::{Boundary, Bounds, Point, Ring, Span};

type Entry<T> = GeomWithData<Rectangle<[f64; 2]>, T>;

fn entry<T>(Bounds { min, max }: Bounds, data: T) -> Entry<T> {
    GeomWithData::new(Rectangle::from_corners([min.x, min.y], [max.x, max.y]), data)
}

/// Each with its owner.
pub(super) struct Spans<Owner>(RTree<Entry<(Span, Owner)>>);

impl<Owner: Copy> Spans<Owner> {
    pub fn new(spans: impl Iterator<Item = (Span, Owner)>) -> Self {
        Self(RTree::bulk_load(
            spans.map(|(span, owner)| entry(Bounds::of([span.start, span.end]), (span, owner))).collect(),
        ))
    }

    /// The owners of the spans that are nearer than `distance` to `span`, among those that `counts`.
    pub fn near(
        &self,
        span: Span,
        distance: f64,
        counts: impl Fn(Owner) -> bool,
    ) -> impl Iterator<Item = (Span, Owner)> {
        let boxed = self.in_box(Bounds::of([span.start, span.end]).grown(distance.max(0.0)));
        boxed.filter(move |(other, owner)| counts(*owner) && other.distance(&span) < distance)
    }

    /// Each with its distance.
    pub fn near_point(&self, point: Point, distance: f64) -> impl Iterator<Item = (f64, Owner)> {
        let boxed = self.in_box(Bounds::of([point]).grown(distance.max(0.0)));
        boxed.map(move |(span, owner)| (span.distance_to(point), owner)).filter(move |(found, _)| *found < distance)
    }

    pub fn spans_near_point(&self, point: Point, distance: f64) -> impl Iterator<Item = Span> {
        let boxed = self.in_box(Bounds::of([point]).grown(distance)).map(|(span, _)| span);
        boxed.filter(move |span| span.distance_to(point) < distance)
    }

    fn in_box(&self, Bounds { min, max }: Bounds) -> impl Iterator<Item = (Span, Owner)> {
        self.0
            .locate_in_envelope_intersecting(AABB::from_corners([min.x, min.y], [max.x, max.y]))
            .map(|found| found.data)
    }
}

/// Each is what an odd number of its rings surround.
pub(super) struct Regions(RTree<Entry<(usize, Boundary)>>);

impl Regions {
    /// Each with its number. Its first ring is around the others.
    pub fn new<'a>(regions: impl Iterator<Item = (usize, Vec<&'a Ring>)>) -> Self {
        let entries = regions.map(|(number, rings)| entry(rings[0].bounds(), (number, Boundary::new(rings))));
        Self(RTree::bulk_load(entries.collect()))
    }

    pub fn around(&self, point: Point) -> impl Iterator<Item = usize> {
        let boxed = self.0.locate_all_at_point([point.x, point.y]).map(|found| &found.data);
        boxed.filter(move |(_, boundary)| boundary.encloses(point)).map(|(number, _)| *number)
    }
}
