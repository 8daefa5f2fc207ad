//! Exact distances and crossings of straight edges and arcs, with nothing flattened.

use std::f64::consts::FRAC_PI_2;

use geo::{Distance, Euclidean, Line};

use crate::geometry::{Edge, Point};

/// A flatter arc strays under 5e-8 of its chord, and its far centre would cost more precision than that.
const LEAST_BULGE: f64 = 1e-7;

/// A straight edge, or a piece of an arc of at most a quarter turn.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span {
    pub start: Point,
    pub end: Point,
    /// The centre, and the radius: positive for a counter-clockwise arc.
    pub circle: Option<(Point, f64)>,
}

/// The whole line or circle that a span lies on.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Carrier {
    /// A point of it, and its unit direction.
    Line(Point, Point),
    Circle(Point, f64),
}

impl Span {
    pub fn straight(start: Point, end: Point) -> Self {
        Self { start, end, circle: None }
    }

    /// The edge in pieces along which x and y each only rise or only fall.
    pub fn split(edge: Edge) -> Vec<Self> {
        let Some(arc) = edge.arc().filter(|_| edge.bulge.abs() > LEAST_BULGE) else {
            return vec![Self::straight(edge.start, edge.end)];
        };
        let shares = (0..4).filter_map(|quarter| arc.share_at(f64::from(quarter) * FRAC_PI_2));
        let mut shares: Vec<f64> = shares.filter(|share| (1e-7..1.0 - 1e-7).contains(share)).collect();
        shares.sort_by(f64::total_cmp);
        let inner = shares.into_iter().map(|share| arc.point_at(share));
        let points: Vec<Point> = [edge.start].into_iter().chain(inner).chain([edge.end]).collect();
        let circle = Some((arc.centre, arc.radius.copysign(arc.sweep)));
        points.windows(2).map(|ends| Self { start: ends[0], end: ends[1], circle }).collect()
    }

    /// The span under a rigid motion, which `mirrors` or not.
    pub fn moved(&self, map: impl Fn(Point) -> Point, mirrors: bool) -> Self {
        // Swapping the ends of a mirrored span keeps the material on its left.
        let (start, end) = if mirrors { (self.end, self.start) } else { (self.start, self.end) };
        Self { start: map(start), end: map(end), circle: self.circle.map(|(centre, radius)| (map(centre), radius)) }
    }

    /// How far it strays from its chord.
    pub fn sagitta(&self) -> f64 {
        self.circle.map_or(0.0, |(_, radius)| {
            let half_chord = self.start.distance(self.end) / 2.0;
            half_chord.powi(2) / (radius.abs() + (radius.powi(2) - half_chord.powi(2)).max(0.0).sqrt())
        })
    }

    /// The point `depth` to the left of its middle.
    pub fn beside_middle(&self, depth: f64) -> Point {
        let bow = self.circle.map_or(0.0, |(_, radius)| self.sagitta().copysign(radius));
        (self.start + self.end) * 0.5 + (self.end - self.start).unit().left() * (depth - bow)
    }

    /// The direction of travel at `point`, which lies on it.
    pub fn heading(&self, point: Point) -> Point {
        self.circle.map_or((self.end - self.start).unit(), |(centre, radius)| (point - centre).left() * (1.0 / radius))
    }

    /// The carrier of the points that are `depth` to its left.
    pub fn carrier(&self, depth: f64) -> Carrier {
        match self.circle {
            Some((centre, radius)) => Carrier::Circle(centre, (radius - depth).abs()),
            None => {
                let direction = (self.end - self.start).unit();
                Carrier::Line(self.start + direction.left() * depth, direction)
            }
        }
    }

    pub fn distance_to(&self, point: Point) -> f64 {
        let Some((centre, radius)) = self.circle else {
            return point.distance(point.nearest_on_segment(self.start, self.end));
        };
        let is_abreast = self.heading(self.start).dot(point - self.start) >= 0.0
            && self.heading(self.end).dot(point - self.end) <= 0.0;
        if is_abreast {
            (point.distance(centre) - radius.abs()).abs()
        } else {
            point.distance(self.start).min(point.distance(self.end))
        }
    }

    pub fn distance(&self, other: &Self) -> f64 {
        if self.circle.is_none() && other.circle.is_none() {
            let line = |span: &Self| Line::new((span.start.x, span.start.y), (span.end.x, span.end.y));
            return Euclidean.distance(&line(self), &line(other));
        }
        self.nearest_approach(other).1
    }

    /// Whether both are arcs, and one's whole circle lies more than `distance` inside the other's. It costs far less
    /// than their distance, and spares that for arcs about one centre.
    pub fn circle_clears(&self, other: &Self, distance: f64) -> bool {
        self.circle.zip(other.circle).is_some_and(|((centre, radius), (other_centre, other_radius))| {
            let rounding = 1e-12 * (radius.abs() + other_radius.abs());
            (radius.abs() - other_radius.abs()).abs() - centre.distance(other_centre) > distance + rounding
        })
    }

    /// A point of one of the two spans where they are nearest, and their distance there.
    pub fn nearest_approach(&self, other: &Self) -> (Point, f64) {
        let ends = [self.start, self.end, other.start, other.end];
        let crossings = self.carrier(0.0).crossings(other.carrier(0.0));
        let candidates = ends.into_iter().chain(crossings).chain(self.facing(other)).chain(other.facing(self));
        let measured = candidates.map(|point| (point, self.distance_to(point) + other.distance_to(point)));
        measured.fold((self.start, f64::INFINITY), |best, next| if next.1 < best.1 { next } else { best })
    }

    /// The points of an arc's circle where it runs parallel to `other`.
    fn facing(&self, other: &Self) -> impl Iterator<Item = Point> + use<> {
        let across = |centre: Point| other.circle.map_or((other.end - other.start).left(), |circle| circle.0 - centre);
        let points =
            self.circle.map(|(centre, radius)| [radius, -radius].map(|reach| centre + across(centre).unit() * reach));
        points.into_iter().flatten().filter(|point| point.x.is_finite() && point.y.is_finite())
    }

    /// Where it passes the height `y`, which is between those of its ends. For spans that have not been moved.
    pub fn x_at(&self, y: f64) -> f64 {
        match self.circle {
            None => self.start.x + (self.end.x - self.start.x) * (y - self.start.y) / (self.end.y - self.start.y),
            Some((centre, radius)) => {
                let reach = ((radius - (y - centre.y)) * (radius + (y - centre.y))).max(0.0).sqrt();
                centre.x + reach.copysign(self.start.x + self.end.x - 2.0 * centre.x)
            }
        }
    }
}

impl Carrier {
    /// Where the two cross. A circle that misses gives its nearest miss, so that rounding hides no tangent point.
    pub fn crossings(self, other: Self) -> impl Iterator<Item = Point> {
        let either_side = |foot: Point, direction: Point, radius: f64, apart: f64| {
            let reach = ((radius - apart) * (radius + apart)).max(0.0).sqrt();
            [Some(foot + direction * reach), Some(foot - direction * reach)]
        };
        let points = match (self, other) {
            (Self::Line(from, along), Self::Line(through, other)) => {
                [Some(from + along * ((through - from).cross(other) / along.cross(other))), None]
            }
            (Self::Line(from, along), Self::Circle(centre, radius))
            | (Self::Circle(centre, radius), Self::Line(from, along)) => {
                either_side(from + along * (centre - from).dot(along), along, radius, along.cross(centre - from))
            }
            // From the smaller circle, whose numbers are the more precise.
            (Self::Circle(_, first), Self::Circle(_, second)) if first > second => return other.crossings(self),
            (Self::Circle(centre, radius), Self::Circle(far_centre, far_radius)) => {
                let (apart, toward) = (centre.distance(far_centre), (far_centre - centre).unit());
                let to_chord = ((apart - far_radius) * (apart + far_radius) + radius * radius) / (2.0 * apart);
                either_side(centre + toward * to_chord.clamp(-radius, radius), toward.left(), radius, to_chord)
            }
        };
        points.map(|point| point.filter(|point| point.x.is_finite() && point.y.is_finite())).into_iter().flatten()
    }
}
