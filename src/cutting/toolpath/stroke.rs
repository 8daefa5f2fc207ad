//! One cut or one mark of a toolpath.

use std::f64::consts::PI;

use super::contours::SLACK;
use super::edges::{begun_at, first_vertex, reversed};
use super::fitting::SHORTEST_MOVE;
use super::leads::Start;
use super::sequence::Loop;
use crate::cutting::{Process, TorchSetting};
use crate::geometry::{Edge, Point, Ring};

/// All that the marker or the torch does between going on and off, unless the torch [runs on](Self::runs_on_from).
#[derive(Clone, Debug)]
pub(crate) struct Stroke {
    pub kind: StrokeKind,
    /// An index into the nest's parts.
    pub part: Option<usize>,
    pub lead_in: Option<Edge>,
    /// Never empty.
    pub edges: Vec<Edge>,
    pub lead_out: Option<Edge>,
    /// It starts off the plate or in an open kerf, and so needs no pierce.
    pub starts_at_an_edge: bool,
    /// The parts that further torches cut at the same time, from the nearest on.
    pub followers: Vec<usize>,
    /// Between the torches, if it has followers.
    pub torch_spacing: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StrokeKind {
    Mark,
    Hole,
    Outline,
    Crop,
}

impl Stroke {
    /// With no leads, and for one torch.
    pub(super) fn along(kind: StrokeKind, part: Option<usize>, edges: Vec<Edge>) -> Self {
        Self {
            kind,
            part,
            lead_in: None,
            edges,
            lead_out: None,
            starts_at_an_edge: false,
            followers: Vec::new(),
            torch_spacing: 0.0,
        }
    }

    /// Its own, and then its followers.
    pub(crate) fn parts(&self) -> impl Iterator<Item = usize> + '_ {
        self.part.iter().chain(&self.followers).copied()
    }

    pub(crate) fn torches(&self) -> TorchSetting {
        TorchSetting { count: 1 + self.followers.len(), spacing: self.torch_spacing }
    }

    /// What each of its torches cuts, as a stroke for one torch.
    pub(crate) fn one_by_one(&self) -> impl Iterator<Item = Self> + '_ {
        let parts = std::iter::once(self.part).chain(self.followers.iter().copied().map(Some));
        parts.enumerate().map(|(torch, part)| {
            let shift = Point::new(0.0, torch as f64 * self.torch_spacing);
            let shifted = |edge: Edge| Edge { start: edge.start + shift, end: edge.end + shift, ..edge };
            Self {
                lead_in: self.lead_in.map(shifted),
                lead_out: self.lead_out.map(shifted),
                starts_at_an_edge: self.starts_at_an_edge,
                ..Self::along(self.kind, part, self.edges.iter().copied().map(shifted).collect())
            }
        })
    }

    /// Whether the torch stays lit between the two, since this outline starts where the `previous` one ends.
    pub(crate) fn runs_on_from(&self, previous: &Self) -> bool {
        [self.kind, previous.kind] == [StrokeKind::Outline; 2]
            && self.start() == previous.end()
            && self.torches() == previous.torches()
    }

    /// An outline is open where a neighbour's cut has made the rest of it.
    pub(crate) fn is_closed(&self) -> bool {
        self.edges[0].start.distance(self.edges[self.edges.len() - 1].end) < SLACK
    }

    pub(crate) fn moves(&self) -> impl Iterator<Item = Edge> + '_ {
        self.lead_in.iter().chain(&self.edges).chain(&self.lead_out).copied()
    }

    pub(crate) fn start(&self) -> Point {
        self.lead_in.unwrap_or(self.edges[0]).start
    }

    pub(crate) fn end(&self) -> Point {
        self.lead_out.unwrap_or(self.edges[self.edges.len() - 1]).end
    }

    /// By the diameter of a circle of the hole's area.
    pub(crate) fn is_small_hole(&self, process: &Process) -> bool {
        let area = || Ring { vertices: self.edges.iter().copied().map(first_vertex).collect() }.signed_area();
        self.kind == StrokeKind::Hole && is_slow(area(), process)
    }

    pub(crate) fn speed(&self, process: &Process) -> f64 {
        match self.kind {
            StrokeKind::Mark => process.marking_speed,
            _ if self.is_small_hole(process) => process.hole_speed,
            _ => process.speed,
        }
    }

    /// The part lies on the right, which is the square side of a plasma cut. A hole has no lead-out, since its slug
    /// is loose by then.
    pub(super) fn of_loop(own: &Loop, start: &Start, process: &Process) -> Self {
        let mut vertices = own.path.vertices.iter().map(|vertex| vertex.point);
        let beside = vertices.find(|vertex| vertex.distance(start.entry) < SHORTEST_MOVE);
        let edges =
            begun_at(&reversed(own.path.edges().collect::<Vec<_>>().into_iter()), beside.unwrap_or(start.entry));
        let entry = edges[0].start;
        let lead_out = start.lead_out(process.lead).filter(|_| own.is_outline);
        let kind = if own.is_outline { StrokeKind::Outline } else { StrokeKind::Hole };
        Self {
            lead_in: Some(Edge { end: entry, ..start.lead_in(process.lead) }),
            lead_out: lead_out.map(|lead| Edge { start: entry, ..lead }),
            starts_at_an_edge: start.is_at_edge,
            ..Self::along(kind, Some(own.part), edges)
        }
    }
}

/// Whether a hole is cut slowly, by the area within the middle of its kerf.
pub(super) fn is_slow(area: f64, process: &Process) -> bool {
    2.0 * (area.abs() / PI).sqrt() + process.kerf < process.slow_hole - SLACK
}
