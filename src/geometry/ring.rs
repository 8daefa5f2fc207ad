//! A closed contour of straight edges and circular arcs.

use super::{Arc, Bounds, Point, Pose};

/// Of one edge, however thin its boxes should be.
const MOST_BOXES: f64 = 256.0;

/// Below this bulge an arc strays under a billionth of its chord, and its centre is numerically lost.
const LEAST_BULGE: f64 = 2e-9;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Vertex {
    pub point: Point,
    /// Of the edge to the next vertex: the tangent of a quarter of its angle, positive counter-clockwise.
    pub bulge: f64,
}

impl From<Point> for Vertex {
    fn from(point: Point) -> Self {
        Self { point, bulge: 0.0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Edge {
    pub start: Point,
    pub end: Point,
    pub bulge: f64,
}

impl Edge {
    /// `None` for a straight edge.
    pub fn arc(&self) -> Option<Arc> {
        (self.bulge.abs() > LEAST_BULGE && self.start != self.end)
            .then(|| Arc::from_bulge(self.start, self.end, self.bulge))
    }

    /// Boxes that cover it, each about `step` thick at most.
    pub(crate) fn boxes(self, step: f64) -> impl Iterator<Item = Bounds> {
        let (arc, whole) = (self.arc(), Bounds::of([self.start, self.end]));
        let thickness = if arc.is_some() { self.length() } else { whole.width().min(whole.height()) };
        let count = (thickness / step).ceil().clamp(1.0, MOST_BOXES);
        let point = move |index: f64| match arc {
            _ if index == count => self.end,
            Some(arc) => arc.point_at(index / count),
            None => self.start + (self.end - self.start) * (index / count),
        };
        let sagitta = arc.map_or(0.0, |arc| arc.radius * (1.0 - (arc.sweep / count / 2.0).cos()));
        (0..count as u32).map(f64::from).map(move |index| Bounds::of([point(index), point(index + 1.0)]).grown(sagitta))
    }

    pub fn length(&self) -> f64 {
        self.arc().map_or_else(|| self.start.distance(self.end), |arc| arc.length())
    }
}

/// A closed contour, as given. Only a [`super::Shape`] promises that its rings are simple.
#[derive(Clone, Debug, PartialEq)]
pub struct Ring {
    pub vertices: Vec<Vertex>,
}

impl Ring {
    pub fn polygon(points: impl IntoIterator<Item = Point>) -> Self {
        Self { vertices: points.into_iter().map(Vertex::from).collect() }
    }

    pub fn circle(centre: Point, radius: f64) -> Self {
        let half = |x: f64| Vertex { point: centre + Point::new(x, 0.0), bulge: 1.0 };
        Self { vertices: vec![half(-radius), half(radius)] }
    }

    pub fn edges(&self) -> impl Iterator<Item = Edge> + '_ {
        let ends = self.vertices.iter().cycle().skip(1);
        self.vertices.iter().zip(ends).map(|(from, to)| Edge { start: from.point, end: to.point, bulge: from.bulge })
    }

    /// Positive for a counter-clockwise ring.
    pub fn signed_area(&self) -> f64 {
        // Summed about the first vertex: far from the origin, the plain shoelace sum cancels badly.
        let origin = self.vertices.first().map_or_else(Point::default, |vertex| vertex.point);
        self.edges()
            .map(|edge| {
                (edge.start - origin).cross(edge.end - origin) / 2.0
                    + edge.arc().map_or(0.0, |arc| arc.signed_segment_area())
            })
            .sum()
    }

    pub fn perimeter(&self) -> f64 {
        self.edges().map(|edge| edge.length()).sum()
    }

    /// Exact, arcs included.
    pub fn bounds(&self) -> Bounds {
        Bounds::of(self.edges().flat_map(|edge| edge.arc().into_iter().flat_map(Arc::extremes).chain([edge.start])))
    }

    /// The same contour, the other way round.
    pub fn reversed(&self) -> Self {
        let mut vertices: Vec<Vertex> =
            self.edges().map(|edge| Vertex { point: edge.end, bulge: -edge.bulge }).collect();
        vertices.reverse();
        Self { vertices }
    }

    /// The ring at `pose`, with its winding kept.
    pub fn placed(&self, pose: Pose) -> Self {
        let map = pose.mapping();
        let sign = if pose.mirrored { -1.0 } else { 1.0 };
        let vertices =
            self.vertices.iter().map(|vertex| Vertex { point: map(vertex.point), bulge: vertex.bulge * sign + 0.0 });
        let ring = Self { vertices: vertices.collect() };
        if pose.mirrored { ring.reversed() } else { ring }
    }

    /// The ring as a polygon whose vertices lie on it and whose edges stay within `tolerance` of it.
    pub fn flattened(&self, tolerance: f64) -> Vec<Point> {
        let mut points = Vec::with_capacity(self.vertices.len());
        for edge in self.edges() {
            points.push(edge.start);
            if let Some(arc) = edge.arc() {
                let chords = arc.chords_within(tolerance);
                points.extend((1..chords).map(|step| arc.point_at(step as f64 / chords as f64)));
            }
        }
        points
    }
}
