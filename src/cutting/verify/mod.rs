//! Checks what a program would burn against the true shapes. It uses nothing of what made the path: it is told
//! which holes the plan leaves for the drill, but not where a cut should run or which move is a lead.

mod coverage;
mod hold;
mod index;
mod rings;
#[cfg(test)]
mod tests;

use std::collections::HashSet;
use std::f64::consts::PI;
use std::ops::Range;

use self::index::{Regions, Spans};
use super::{Nest, Place, Process, Starts, TorchSetting, Uncuttable};
use crate::geometry::{Boundary, Edge, Point, Ring, Shape, Span, Vertex};
use crate::messages::{Message, message};

/// Millimetres that an edge may be over or under, besides the format's rounding.
const TOLERANCE: f64 = 0.04;

/// The moves between a tool's going on and off.
#[derive(Clone, Debug)]
pub(crate) struct Burn {
    pub is_mark: bool,
    /// Of the first torch.
    pub moves: Vec<Edge>,
    pub torches: TorchSetting,
}

type Check = Result<(), Message>;

/// A burn of one torch, or so much of it as has one loop.
struct Cut {
    /// In the order of cutting.
    spans: Vec<Span>,
    start: Point,
    /// Where it comes back to a point that it has passed.
    closed: Option<Ring>,
    /// The part's ring that its loop follows. A crop line has none.
    follows: Option<RingOf>,
}

/// Parts come first among the bodies, and then leftovers.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct RingOf {
    body: usize,
    ring: usize,
}

struct Verifier<'a> {
    nest: &'a Nest<'a>,
    process: &'a Process,
    radius: f64,
    tolerance: f64,
    bodies: Vec<Shape>,
    body_edges: Spans<RingOf>,
    cuts: Vec<Cut>,
    /// By the numbers of the cuts.
    kerfs: Spans<usize>,
}

/// `rounding` is how far the format may move a point.
pub(crate) fn verify(nest: &Nest, process: &Process, burns: &[Burn], rounding: f64) -> Result<(), Uncuttable> {
    let marks = burns.iter().take_while(|burn| burn.is_mark).count();
    if burns.iter().any(|burn| burn.moves.is_empty()) || burns[marks..].iter().any(|burn| burn.is_mark) {
        return Err(Uncuttable::Unsafe(message!(marks_out_of_order)));
    }

    if marks > 0 && !process.marker {
        return Err(Uncuttable::Unsafe(message!(marks_need_marker)));
    }

    if let Some(TorchSetting { count, spacing }) =
        burns.iter().map(|burn| burn.torches).find(|&own| !can_set(own, process))
    {
        return Err(Uncuttable::Unsafe(message!(torches_cannot_be_set, count, spacing)));
    }

    let verifier = Verifier::new(nest, process, &burns[marks..], TOLERANCE + rounding);
    (verifier.nothing_is_bitten())
        .and_then(|()| verifier.pierces_keep_clear())
        .and_then(|()| verifier.starts_are_solid())
        .and_then(|()| verifier.all_is_cut_free(&burns[..marks]))
        .and_then(|()| verifier.nothing_loose_is_cut())
        .map_err(Uncuttable::Unsafe)
}

fn can_set(TorchSetting { count, spacing }: TorchSetting, process: &Process) -> bool {
    count == 1
        || process.torches.is_some_and(|torches| {
            (2..=torches.count).contains(&count) && (torches.least_spacing..=torches.most_spacing).contains(&spacing)
        })
}

fn spans(ring: &Ring) -> impl Iterator<Item = Span> {
    ring.edges().flat_map(Span::split)
}

impl Cut {
    /// Those of all the burn's torches.
    fn all_in(burn: &Burn) -> Vec<Self> {
        let mut cuts = Vec::new();
        for torch in 0..burn.torches.count {
            let shift = Point::new(0.0, torch as f64 * burn.torches.spacing);
            let moves: Vec<Edge> = burn
                .moves
                .iter()
                .map(|edge| Edge { start: edge.start + shift, end: edge.end + shift, ..*edge })
                .collect();
            let mut rest = &moves[..];
            while !rest.is_empty() {
                cuts.push(Self::taken_from(&mut rest));
            }
        }
        cuts
    }

    /// Takes the first loop with its leads, or else all the moves.
    fn taken_from(rest: &mut &[Edge]) -> Self {
        let moves = *rest;
        let closing = |first: usize| Some(first..moves.iter().rposition(|edge| edge.end == moves[first].start)? + 1);
        let ring = |edges: &[Edge]| Ring {
            vertices: edges.iter().map(|edge| Vertex { point: edge.start, bulge: edge.bulge }).collect(),
        };
        // A cut that turns back along its own kerf encloses nothing.
        let encloses = |range: &Range<usize>| range.len() > 1 && ring(&moves[range.clone()]).signed_area().abs() > 1e-6;
        let on_loop = (0..moves.len().min(2)).filter_map(closing).find(encloses).unwrap_or(0..0);

        // A single move after the loop is its lead-out. More run on to another part.
        let runs_on = !on_loop.is_empty() && moves.len() > on_loop.end + 1;
        let (own, later) = moves.split_at(if runs_on { on_loop.end } else { moves.len() });
        *rest = later;
        Self {
            spans: own.iter().copied().flat_map(Span::split).collect(),
            start: moves[0].start,
            closed: (!on_loop.is_empty()).then(|| ring(&moves[on_loop])),
            follows: None,
        }
    }

    fn is_outline(&self) -> bool {
        self.follows.is_some() && self.closed.as_ref().is_some_and(|closed| closed.signed_area() < 0.0)
    }

    fn spans(&self) -> impl Iterator<Item = Span> {
        self.spans.iter().copied()
    }
}

impl<'a> Verifier<'a> {
    fn new(nest: &'a Nest, process: &'a Process, burns: &[Burn], tolerance: f64) -> Self {
        let parts = nest.parts.iter().map(|part| part.shape.placed(part.pose));
        let bodies: Vec<Shape> = parts.chain(nest.leftovers.iter().map(|&leftover| leftover.clone())).collect();
        let rings = bodies
            .iter()
            .enumerate()
            .flat_map(|(body, shape)| shape.rings().enumerate().map(move |(ring, edge)| (edge, RingOf { body, ring })));
        let body_edges = Spans::new(rings.flat_map(|(edge, owner)| spans(edge).map(move |span| (span, owner))));

        let cuts: Vec<Cut> = burns.iter().flat_map(Cut::all_in).collect();
        let kerfs =
            Spans::new(cuts.iter().enumerate().flat_map(|(number, cut)| cut.spans().map(move |span| (span, number))));
        let mut verifier =
            Self { nest, process, radius: process.kerf / 2.0, tolerance, bodies, body_edges, cuts, kerfs };
        for number in 0..verifier.cuts.len() {
            verifier.cuts[number].follows =
                verifier.cuts[number].closed.as_ref().and_then(|closed| verifier.followed_by(closed));
        }
        verifier
    }

    /// The part's ring from which all of the loop keeps half a kerf.
    fn followed_by(&self, closed: &Ring) -> Option<RingOf> {
        let beside = |point| self.body_edges.near_point(point, self.radius + self.tolerance);
        let of_parts = beside(closed.vertices[0].point).filter(|(_, owner)| self.is_part(owner.body));
        let mut points = spans(closed).flat_map(|span| [span.start, span.beside_middle(0.0)]);

        let mut rings: HashSet<RingOf> = of_parts.map(|(_, owner)| owner).collect();
        while let Some(point) = points.next().filter(|_| !rings.is_empty()) {
            rings.retain(|&ring| beside(point).any(|(_, owner)| owner == ring));
        }
        // Across a wall that is thinner than the tolerance, it follows two.
        let is_clockwise = closed.signed_area() < 0.0;
        rings.into_iter().min_by_key(|owner| ((owner.ring == 0) != is_clockwise, owner.body, owner.ring))
    }

    fn is_part(&self, body: usize) -> bool {
        body < self.nest.parts.len()
    }

    fn name(&self, body: usize) -> Message {
        self.nest.parts.get(body).map_or_else(|| message!(body_leftover), |part| message!(body_part, name = part.name))
    }

    fn nothing_is_bitten(&self) -> Check {
        let inside = Regions::new(self.bodies.iter().map(|body| body.rings().collect()).enumerate());
        for cut in &self.cuts {
            let bites = |span: Span| {
                let mut near = self.body_edges.near(span, self.radius - self.tolerance, |_| true);
                near.next().map(|(_, owner)| (owner.body, span.start))
            };
            // A kerf that is no wider than the tolerance could cross an edge unseen.
            let is_deep = |point| self.body_edges.near_point(point, self.tolerance).next().is_none();
            let points = cut.spans().flat_map(|span| [span.start, span.beside_middle(0.0), span.end]);
            let tried = points.take(if self.radius > self.tolerance { 1 } else { usize::MAX });
            let mut within =
                tried.filter(|&point| is_deep(point)).filter_map(|point| Some((inside.around(point).next()?, point)));

            if let Some((body, at)) = cut.spans().find_map(bites).or_else(|| within.next()) {
                return Err(message!(cut_bites, body = self.name(body), at = Place(at)));
            }
        }
        Ok(())
    }

    /// A start off the plate is no pierce, and neither is one in an earlier kerf.
    fn pierces_keep_clear(&self) -> Check {
        let plate = Boundary::new(self.nest.plate.rings());
        for (number, Cut { start, .. }) in self.cuts.iter().enumerate() {
            let is_in_a_kerf = self.kerfs.near_point(*start, self.tolerance).any(|(_, other)| other < number);
            let mut near = self.body_edges.near_point(*start, self.process.pierce_clearance - self.tolerance);

            if let Some((_, owner)) =
                near.find(|(_, owner)| self.is_part(owner.body) && !is_in_a_kerf && plate.encloses(*start))
            {
                return Err(message!(pierce_too_near, at = Place(*start), body = self.name(owner.body)));
            }
        }
        Ok(())
    }

    /// On a machine that must pierce: each start is on the plate, and in no earlier kerf.
    fn starts_are_solid(&self) -> Check {
        if self.process.starts != Starts::Pierce {
            return Ok(());
        }
        let plate = Boundary::new(self.nest.plate.rings());
        for (number, cut) in self.cuts.iter().enumerate() {
            let is_in_a_kerf = self.kerfs.near_point(cut.start, self.radius).any(|(_, other)| other < number);
            if is_in_a_kerf || !plate.encloses(cut.start) {
                return Err(message!(start_not_solid, at = Place(cut.start)));
            }
        }
        Ok(())
    }

    /// Each outline is cut clockwise, in one loop or in pieces. Each hole is cut the other way, or is left for the drill. A marker then
    /// marks its centre or its edge.
    fn all_is_cut_free(&self, marks: &[Burn]) -> Check {
        let done: HashSet<(RingOf, bool)> =
            self.cuts.iter().filter_map(|cut| Some((cut.follows?, cut.is_outline()))).collect();
        let marks =
            Spans::new(marks.iter().flat_map(|mark| &mark.moves).copied().flat_map(Span::split).map(|span| (span, ())));

        for (body, shape) in self.bodies.iter().enumerate().take(self.nest.parts.len()) {
            for (ring, edge) in shape.rings().enumerate() {
                let (is_cut, bounds) = (done.contains(&(RingOf { body, ring }, ring == 0)), edge.bounds());
                let is_marked_at = |point| marks.near_point(point, 2.0 * self.tolerance).next().is_some();
                let diameter = 2.0 * (edge.signed_area().abs() / PI).sqrt();
                let is_right = match ring {
                    0 => is_cut || self.outline_is_covered(body),
                    _ if is_cut => diameter >= self.process.least_hole - TOLERANCE,
                    _ if self.process.marker => is_marked_at(bounds.centre()) || is_marked_at(edge.vertices[0].point),
                    _ => self.nest.parts[body].contours.uncut.binary_search(&ring).is_ok(),
                };
                if !is_right {
                    return Err(message!(not_cut_as_drawn, body = self.name(body), at = Place(edge.vertices[0].point)));
                }
            }
        }
        self.crop_lines_are_cut()
    }

    fn crop_lines_are_cut(&self) -> Check {
        let stretches = self.nest.crop_lines.iter().flat_map(|line| line.windows(2));
        let mut middles = stretches
            .filter(|ends| ends[0].distance(ends[1]) > 4.0 * self.process.kerf)
            .map(|ends| (ends[0] + ends[1]) * 0.5);
        match middles.find(|&middle| self.kerfs.near_point(middle, self.radius + self.tolerance).next().is_none()) {
            Some(middle) => Err(message!(leftover_not_free, at = Place(middle))),
            None => Ok(()),
        }
    }
}
