//! Checks an outline that no single loop follows: some cut must run beside every point of it that the torch can reach.

use super::{Verifier, spans};
use crate::geometry::{Boundary, Point, Span};

/// Millimetres between the points that are tried, unless one straight cut covers a longer stretch.
const STEP: f64 = 0.5;

impl Verifier<'_> {
    pub(super) fn outline_is_covered(&self, body: usize) -> bool {
        spans(self.bodies[body].outline()).all(|span| self.span_is_covered(body, span))
    }

    fn span_is_covered(&self, body: usize, span: Span) -> bool {
        let (chord, length) = ((span.end - span.start).unit(), span.start.distance(span.end));
        let mut along = 0.0_f64;
        loop {
            let on_chord = span.start + chord * along.min(length);
            let point =
                span.circle.map_or(on_chord, |(centre, radius)| centre + (on_chord - centre).unit() * radius.abs());
            let (heading, outward) = (span.heading(point), -span.heading(point).left());
            let middle = point + outward * self.radius;

            // A part lies on the right of its cut. A common line has one on each side.
            let is_right_way = |kerf: &Span| kerf.heading(middle).dot(heading) < 0.0 || self.is_common(body, middle);
            let covering: Vec<Span> =
                self.kerfs.spans_near_point(middle, self.tolerance).filter(is_right_way).collect();
            if covering.is_empty()
                && self.has_room_for_the_torch(body, point + outward * (self.radius + self.tolerance))
            {
                return false;
            }
            if along >= length {
                return true;
            }

            let straight = covering.iter().filter(|kerf| kerf.circle.is_none() && span.circle.is_none());
            let ends = straight.flat_map(|kerf| [kerf.start, kerf.end]);
            let beside = ends.filter(|&end| (end - middle).dot(outward).abs() < self.tolerance);
            along = beside.map(|end| (end - span.start).dot(chord)).fold(along + STEP, f64::max);
        }
    }

    /// Whether another part lies half a kerf from `middle`, and the two may share the cut.
    fn is_common(&self, body: usize, middle: Point) -> bool {
        let may_share = |body: usize| self.nest.parts.get(body).is_some_and(|part| part.may_share);
        let mut beside = self.body_edges.near_point(middle, self.radius + 2.0 * self.tolerance);
        self.process.common_line
            && may_share(body)
            && beside.any(|(_, other)| other.body != body && may_share(other.body))
    }

    /// In an inner corner or a narrow slot, the part itself is in the way.
    fn has_room_for_the_torch(&self, body: usize, middle: Point) -> bool {
        self.body_edges.near_point(middle, self.radius + 0.9 * self.tolerance).all(|(_, owner)| owner.body != body)
            && !Boundary::new(self.bodies[body].rings()).encloses(middle)
    }
}
