//! Outlines that share common lines: in which order they are cut, and what is left to cut of each.

use crate::cutting::machine::{Process, WEB};
use crate::cutting::toolpath::contours::SLACK;
use crate::cutting::toolpath::edges::{bounds, heading_at, point_at, reversed};
use crate::cutting::toolpath::enclosure::Enclosure;
use crate::cutting::toolpath::obstacles::Obstacles;
use crate::cutting::toolpath::offset::to_the_right;
use crate::cutting::toolpath::sequence::Loop;
use crate::cutting::{Facing, Nest, without_stretches};
use crate::geometry::{Edge, Point, Span};

/// Millimetres. The middles of two kerfs that lie nearer are one line.
const SAME_LINE: f64 = 0.03;
/// Millimetres that a chord may stray from its arc, where only the order of cuts is at stake.
const CHORD_ERROR: f64 = 0.05;

/// A stretch of one outline that is also a stretch of another.
struct CommonLine {
    other: usize,
    /// An index into the first outline's edges.
    edge: usize,
    facing: Facing,
}

pub(crate) struct Clusters<'a> {
    loops: &'a [Loop],
    process: &'a Process,
    /// By loop.
    lines: Vec<Vec<CommonLine>>,
}

/// A later outline of a cluster, with the open paths that the earlier ones have left of it. The last of them sets it free.
pub(super) struct Remainder {
    pub own: usize,
    pub paths: Vec<Vec<Edge>>,
}

impl<'a> Clusters<'a> {
    /// `None` if kerfs also join between parts of different clusters. Chains could set steel loose there.
    pub fn find(nest: &Nest, loops: &'a [Loop], contours: &Obstacles, process: &'a Process) -> Option<Self> {
        let may_share =
            |own: usize| process.common_line && loops[own].is_outline && nest.parts[loops[own].part].may_share;
        let lines_of = |own: usize| {
            let mut lines = Vec::new();
            for (index, edge) in loops[own].path.edges().enumerate().filter(|_| may_share(own)) {
                let near = contours.around(bounds(edge).grown(SAME_LINE));
                for (other, beside) in near.filter(|&(other, _)| other != own && may_share(other)) {
                    let facing = Facing::of(edge, beside).filter(|facing| facing.distance.abs() < SAME_LINE);
                    lines.extend(facing.map(|facing| CommonLine { other, edge: index, facing }));
                }
            }
            lines
        };
        let clusters = Self { loops, process, lines: (0..loops.len()).map(lines_of).collect() };
        let joins = process.kerfs_may_join() && (0..loops.len()).any(|own| clusters.joins_a_stranger(own, contours));
        (!joins).then_some(clusters)
    }

    fn joins_a_stranger(&self, own: usize, contours: &Obstacles) -> bool {
        let members = self.members(own);
        let is_stranger = |other: usize| !self.loops[own].of_part.contains(&other) && !members.contains(&other);
        let least = self.process.apart() - SLACK;
        let is_near = |edge: Edge, other: Edge| {
            Span::split(edge).iter().any(|span| Span::split(other).iter().any(|beside| span.distance(beside) < least))
        };
        self.loops[own].path.edges().any(|edge| {
            contours
                .around(bounds(edge).grown(least))
                .any(|(other, beside)| is_stranger(other) && is_near(edge, beside))
        })
    }

    pub fn is_shared(&self, own: usize) -> bool {
        !self.lines[own].is_empty()
    }

    /// The cluster of `first`, from its nearest members on.
    fn members(&self, first: usize) -> Vec<usize> {
        let mut members = vec![first];
        let mut next = 0;
        while let Some(&own) = members.get(next) {
            for line in &self.lines[own] {
                if !members.contains(&line.other) {
                    members.push(line.other);
                }
            }
            next += 1;
        }
        members
    }

    /// The rest of the cluster, once `first` is cut. Each member starts in the kerf of an earlier one, and none closes a
    /// ring of kerfs around a later one. The error is a member for which there is no such order.
    pub(super) fn after(&self, first: usize) -> Result<Vec<Remainder>, usize> {
        let mut waiting = self.members(first).split_off(1);
        if waiting.is_empty() {
            return Ok(Vec::new());
        }
        let mut cut = vec![first];
        let mut burnt = vec![self.with_kerf(first)];
        let mut remainders = Vec::new();

        while let Some(&nearest) = waiting.first() {
            let borders_a_cut = |own: usize| self.lines[own].iter().any(|line| cut.contains(&line.other));
            let harmless = |own: usize| {
                let enclosure = Enclosure::of(burnt.iter().chain([&self.with_kerf(own)]));
                let loosens = |&other: &usize| other != own && self.is_enclosed(other, &enclosure);
                (!waiting.iter().any(loosens)).then_some((own, enclosure))
            };
            let (own, enclosure) =
                waiting.iter().copied().filter(|&own| borders_a_cut(own)).find_map(harmless).ok_or(nearest)?;

            // The paths beside pockets go first, while the outer one still holds the part.
            let mut paths = self.left_to_cut(own, &cut);
            paths.sort_by_key(|path| path.iter().any(|&edge| enclosure.has_outside(self.left_of(edge))));
            remainders.push(Remainder { own, paths });

            waiting.retain(|&other| other != own);
            cut.push(own);
            burnt.push(self.with_kerf(own));
        }
        Ok(remainders)
    }

    /// From the middle of a kerf to where steel holds nothing any more.
    fn burnt_width(&self) -> f64 {
        self.process.offset() + WEB / 2.0
    }

    /// The part with its kerf, as a polygon.
    fn with_kerf(&self, own: usize) -> Vec<Point> {
        let path = &self.loops[own].path;
        let grown = to_the_right(path, self.burnt_width()).into_iter().find(|ring| ring.signed_area() > 0.0);
        grown.as_ref().unwrap_or(path).flattened(CHORD_ERROR)
    }

    fn is_enclosed(&self, own: usize, enclosure: &Enclosure) -> bool {
        self.loops[own].path.edges().any(|edge| enclosure.has_in_a_pocket(self.left_of(edge)))
    }

    /// A point on the steel just beyond the kerf of `edge`, to its left.
    fn left_of(&self, edge: Edge) -> Point {
        point_at(edge, 0.5) + heading_at(edge, 0.5).left() * (self.burnt_width() + WEB)
    }

    /// In the direction of cutting, with the part on the right.
    fn left_to_cut(&self, own: usize, cut: &[usize]) -> Vec<Vec<Edge>> {
        let made = self.lines[own].iter().filter(|line| cut.contains(&line.other));
        let made: Vec<(usize, Facing)> = made.map(|line| (line.edge, line.facing)).collect();

        // Between two common lines, the way round a sharp corner lies in their kerfs.
        let is_corner =
            |edge: &Edge| edge.bulge > 0.0 && edge.arc().is_some_and(|arc| arc.radius < self.process.offset() + SLACK);
        let paths = without_stretches(&self.loops[own].path, &made).into_iter();
        paths.filter(|path| !path.iter().all(is_corner)).map(|path| reversed(path.into_iter())).collect()
    }
}
