//! Axis-aligned bounding boxes.

use super::Point;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    pub min: Point,
    pub max: Point,
}

impl Bounds {
    /// Holds nothing, and is neutral in [`Bounds::union`].
    pub const EMPTY: Self =
        Self { min: Point::new(f64::INFINITY, f64::INFINITY), max: Point::new(f64::NEG_INFINITY, f64::NEG_INFINITY) };

    pub fn of(points: impl IntoIterator<Item = Point>) -> Self {
        points.into_iter().fold(Self::EMPTY, |bounds, point| bounds.union(Self { min: point, max: point }))
    }

    #[inline]
    pub fn union(self, other: Self) -> Self {
        Self {
            min: Point::new(self.min.x.min(other.min.x), self.min.y.min(other.min.y)),
            max: Point::new(self.max.x.max(other.max.x), self.max.y.max(other.max.y)),
        }
    }

    pub fn width(&self) -> f64 {
        self.max.x - self.min.x
    }

    pub fn height(&self) -> f64 {
        self.max.y - self.min.y
    }

    pub fn longer_side(&self) -> f64 {
        self.width().max(self.height())
    }

    pub fn area(&self) -> f64 {
        self.width() * self.height()
    }

    pub fn centre(&self) -> Point {
        (self.min + self.max) * 0.5
    }

    /// Larger by `distance` on every side; smaller where it is negative.
    #[inline]
    pub fn grown(self, distance: f64) -> Self {
        let step = Point::new(distance, distance);
        Self { min: self.min - step, max: self.max + step }
    }

    #[inline]
    pub fn shifted(self, by: Point) -> Self {
        Self { min: self.min + by, max: self.max + by }
    }

    /// Touching counts.
    #[inline]
    pub fn meets(&self, other: &Self) -> bool {
        (self.min.x <= other.max.x)
            & (other.min.x <= self.max.x)
            & (self.min.y <= other.max.y)
            & (other.min.y <= self.max.y)
    }

    /// Touching does not count.
    #[inline]
    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        (self.min.x < other.max.x)
            & (other.min.x < self.max.x)
            & (self.min.y < other.max.y)
            & (other.min.y < self.max.y)
    }

    #[inline]
    pub(crate) fn encloses(&self, other: &Self) -> bool {
        self.contains(other.min) & self.contains(other.max)
    }

    /// `None` unless they meet.
    #[inline]
    pub(crate) fn shared(&self, other: &Self) -> Option<Self> {
        self.meets(other).then(|| Self { min: self.nearest(other.min), max: self.nearest(other.max) })
    }

    /// What lies outside `other`, as boxes that do not overlap.
    pub(crate) fn without(&self, other: &Self) -> Vec<Self> {
        let Some(gone) = self.shared(other).filter(|_| self.overlaps(other)) else { return vec![*self] };
        let parts = [
            Self { max: Point::new(gone.min.x, self.max.y), ..*self },
            Self { min: Point::new(gone.max.x, self.min.y), ..*self },
            Self { min: Point::new(gone.min.x, self.min.y), max: Point::new(gone.max.x, gone.min.y) },
            Self { min: Point::new(gone.min.x, gone.max.y), max: Point::new(gone.max.x, self.max.y) },
        ];
        parts.into_iter().filter(|part| part.area() > 0.0).collect()
    }

    /// The edge counts.
    #[inline]
    pub fn contains(&self, point: Point) -> bool {
        self.meets(&Self { min: point, max: point })
    }

    /// The point of the box that is nearest to `point`.
    #[inline(always)]
    pub(crate) fn nearest(&self, point: Point) -> Point {
        let clamp = |value: f64, low: f64, high: f64| {
            if value > high {
                high
            } else if value > low {
                value
            } else {
                low
            }
        };
        Point::new(clamp(point.x, self.min.x, self.max.x), clamp(point.y, self.min.y, self.max.y))
    }

    /// Counter-clockwise from the bottom left.
    pub fn corners(&self) -> [Point; 4] {
        [self.min, Point::new(self.max.x, self.min.y), self.max, Point::new(self.min.x, self.max.y)]
    }
}
