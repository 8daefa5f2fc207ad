//! The ways into a contour that are free on the plate: where to pierce, and how to lead in and out.
//!
//! Both leads lie on one circle that touches the contour. It lies in the free disc around the pierce, so they cannot
//! touch their own part.

use std::f64::consts::FRAC_PI_3;
use std::ops::Range;

use super::contours::SLACK;
use super::edges::{distance_to_segment, line, point_at};
use super::obstacles::Obstacles;
use super::tabs::Site;
use crate::cutting::machine::{Lead, Process, SHORTEST_LEAD, Starts};
use crate::geometry::{Bounds, Edge, Point, Ring};

/// Millimetres beyond the plate's edge at which a cut starts or ends, so that rounding leaves no bridge.
pub(super) const OFF_THE_EDGE: f64 = 0.2;
/// A lead that meets the edge at a slant needs so many times that.
const SLANTS: [f64; 3] = [1.0, 4.0, 16.0];
/// In pierce distances: a part that is this near to the plate's edge is entered from there.
const NEAR_THE_EDGE: f64 = 2.0;
/// The same, for a machine that should pierce as seldom as possible.
const WORTH_A_LONG_LEAD: f64 = 5.0;
/// Millimetres by which the radius of a round hole may vary.
const ROUND: f64 = 0.1;
/// Radians of the circle that the lead-out takes.
const LEAD_OUT: f64 = FRAC_PI_3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Start {
    pub pierce: Point,
    pub entry: Point,
    /// Of the leads' circle. `None` where there is room only for a straight lead in.
    centre: Option<Point>,
    /// It lies off the plate or in an open kerf, and so is no pierce.
    pub is_at_edge: bool,
    /// The outline in whose kerf it lies, and which must be cut first.
    pub source: Option<usize>,
}

/// All that a start's leads may cover.
#[derive(Clone, Copy)]
struct Capsule {
    from: Point,
    to: Point,
    radius: f64,
}

/// What leads must mind on one plate.
pub(crate) struct Surroundings<'a> {
    pub process: &'a Process,
    /// The contours by their numbers, and then the leftovers' kerfs.
    pub paths: &'a Obstacles,
    pub plate_edges: &'a Obstacles,
}

impl Surroundings<'_> {
    /// The free starts of one contour of the part that has the contours `own`. The first is the straight lead at the
    /// first site, if that is free.
    pub fn starts(&self, own: &Range<usize>, sites: impl Iterator<Item = Site>) -> Vec<Start> {
        let mut starts = Vec::new();
        for (index, site) in sites.enumerate() {
            let pierced = self.pierced(own, &site);
            let best = self.entered_from_edge(own, &site).or(pierced);
            starts.extend(pierced.filter(|_| index == 0).or(best.filter(|_| index == 0)));
            starts.extend(best.map(|straight| self.curled(own, straight, &site).unwrap_or(straight)));
        }
        if self.process.starts == Starts::Edge && starts.iter().any(|start| start.is_at_edge) {
            // The first stays, since the nest has reserved room for it.
            let first = starts[0];
            starts.retain(|start| start.is_at_edge || *start == first);
        }
        starts
    }

    /// For a round hole with nothing in it: half circles from its centre, which leave the least trace on its edge.
    pub fn starts_at_centre(
        &self,
        own: &Range<usize>,
        hole: &Ring,
        sites: impl Iterator<Item = Site>,
    ) -> Option<Vec<Start>> {
        let (pierce, radius) = (hole.bounds().centre(), hole.bounds().width() / 2.0);
        let mut points = hole.edges().flat_map(|edge| [edge.start, point_at(edge, 0.5)]);
        let is_round = points.all(|point| (point.distance(pierce) - radius).abs() < ROUND);
        let has_room = radius + self.process.offset() >= self.process.pierce_distance() - SLACK;

        let start = |site: Site| Start {
            pierce,
            entry: site.entry,
            centre: Some((pierce + site.entry) * 0.5),
            is_at_edge: false,
            source: None,
        };
        (is_round && has_room && self.is_clear(own, pierce, pierce, radius)).then(|| sites.map(start).collect())
    }

    fn pierced(&self, own: &Range<usize>, site: &Site) -> Option<Start> {
        let (pierce, process) = (site.pierce(self.process), self.process);
        let rim = if process.starts == Starts::Pierce { process.offset() } else { 0.0 };
        let is_on_plate = self.distance_to_edge(site).is_none_or(|distance| distance > process.pierce_distance() + rim);
        let is_free = is_on_plate
            && self.is_clear(own, pierce, pierce, process.pierce_apart())
            && self.is_clear(own, pierce, site.entry, process.apart());
        is_free.then_some(Start { pierce, entry: site.entry, centre: None, is_at_edge: false, source: None })
    }

    fn entered_from_edge(&self, own: &Range<usize>, site: &Site) -> Option<Start> {
        let process = self.process;
        let to_edge = self.distance_to_edge(site).filter(|_| process.starts != Starts::Pierce)?;
        let out_at = |distance: f64| site.foot(process) + site.outward * distance;
        let distances = SLANTS.map(|slant| (to_edge + slant * OFF_THE_EDGE).max(process.offset() + SHORTEST_LEAD));
        let distance = distances.into_iter().find(|&distance| self.is_off_the_plate(out_at(distance)))?;
        let pierce = out_at(distance);

        let is_beyond_disc = distance > process.pierce_distance();
        let is_free = self.is_clear(own, pierce, site.entry, process.apart())
            && (!is_beyond_disc || self.is_clear(&(0..0), pierce, site.pierce(process), process.kerf));
        is_free.then_some(Start { pierce, entry: site.entry, centre: None, is_at_edge: true, source: None })
    }

    /// `straight` with room for an arc and a lead-out.
    fn curled(&self, own: &Range<usize>, straight: Start, site: &Site) -> Option<Start> {
        let diameter = straight.pierce.distance(site.entry).min(site.pierce(self.process).distance(site.entry));
        let start = Start { centre: Some(site.entry + site.outward * (diameter / 2.0)), ..straight };
        let Capsule { from, to, radius } = start.capsule();
        (radius >= SHORTEST_LEAD && self.is_clear(own, from, to, radius + self.process.apart())).then_some(start)
    }

    fn distance_to_edge(&self, site: &Site) -> Option<f64> {
        let from = site.foot(self.process) - site.outward * SLACK;
        self.plate_edges.first_hit(from, site.outward, self.longest_lead(), |_| true).map(|hit| hit.distance - SLACK)
    }

    /// A longer lead from the plate's edge or from a kerf is not worth the pierce that it saves.
    pub fn longest_lead(&self) -> f64 {
        let distances = if self.process.starts == Starts::Edge { WORTH_A_LONG_LEAD } else { NEAR_THE_EDGE };
        distances * self.process.pierce_distance()
    }

    fn is_off_the_plate(&self, point: Point) -> bool {
        self.plate_edges.near(point, point, OFF_THE_EDGE / 2.0).next().is_none() && !self.plate_edges.surrounds(point)
    }

    fn is_clear(&self, but: &Range<usize>, from: Point, to: Point, distance: f64) -> bool {
        self.paths.near(from, to, distance - SLACK).all(|path| but.contains(&path))
    }
}

impl Start {
    /// A straight lead with no lead-out: from the kerf of the outline `source`, or else from a pierce.
    pub fn straight(from: Point, entry: Point, source: Option<usize>) -> Self {
        Self { pierce: from, entry, centre: None, is_at_edge: source.is_some(), source }
    }

    pub fn shifted(&self, by: Point) -> Self {
        Self {
            pierce: self.pierce + by,
            entry: self.entry + by,
            centre: self.centre.map(|centre| centre + by),
            ..*self
        }
    }

    pub fn is_plain(&self) -> bool {
        self.centre.is_none()
    }

    pub fn lead_in(&self, lead: Lead) -> Edge {
        let is_arc = lead == Lead::Arc && self.centre.is_some() && !self.is_at_edge;
        Edge { start: self.pierce, end: self.entry, bulge: if is_arc { 1.0 } else { 0.0 } }
    }

    pub fn lead_out(&self, lead: Lead) -> Option<Edge> {
        let centre = self.centre?;
        let end = centre + (self.entry - centre).turned(Point::from_angle(LEAD_OUT));
        Some(Edge { start: self.entry, end, bulge: if lead == Lead::Arc { (LEAD_OUT / 4.0).tan() } else { 0.0 } })
    }

    pub fn bounds(&self) -> Bounds {
        let Capsule { from, to, radius } = self.capsule();
        Bounds::of([from, to]).grown(radius)
    }

    /// Whether the kerfs of the two starts' leads would join.
    pub fn crowds(&self, other: &Self, process: &Process) -> bool {
        let (ours, theirs) = (self.capsule(), other.capsule());
        let between = distance_to_segment(line(ours.from, ours.to), theirs.from, theirs.to);
        between < ours.radius + theirs.radius + process.apart() - SLACK
    }

    fn capsule(&self) -> Capsule {
        let Some(centre) = self.centre else { return Capsule { from: self.pierce, to: self.entry, radius: 0.0 } };
        let from = if self.is_at_edge { self.pierce } else { centre };
        Capsule { from, to: centre, radius: centre.distance(self.entry) }
    }
}
