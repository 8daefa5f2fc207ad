//! Leads that start in the kerf of a neighbour, and so need neither a pierce nor the room for one.

use super::Chainer;
use crate::cutting::toolpath::contours::SLACK;
use crate::cutting::toolpath::edges::{nearest_share, point_at};
use crate::cutting::toolpath::leads::Start;
use crate::geometry::{Bounds, Point};

/// Of the links between two outlines, those are kept that are at most so many times as long as the shortest.
const LONGER_LINKS: f64 = 1.5;
/// The torch runs on only in a direction that leaves the last part by more than this sine.
const LEAST_SLANT: f64 = 0.25;

/// A way into one loop from the kerf of the outline `from`.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub from: usize,
    pub start: Start,
}

impl Chainer<'_, '_> {
    /// Those of at most `longest` millimetres, straight out from the loop's sites.
    pub(super) fn links(&self, own: usize, longest: f64) -> Vec<Link> {
        let link = |entry: Point, outward: Point| {
            let hit = self.around.paths.first_hit(entry + outward * SLACK, outward, longest, |_| true)?;
            let start = Start::straight(entry + outward * (hit.distance + SLACK), entry, true);
            let is_of_a_neighbour = hit.path != own && self.loops.get(hit.path)?.is_outline;
            let is_free = is_of_a_neighbour && self.passes_only(own, None, entry, entry);
            (is_free && self.passes_only(own, Some(hit.path), start.pierce, entry))
                .then_some(Link { from: hit.path, start })
        };
        let links: Vec<Link> = self.loops[own].sites.iter().filter_map(|site| link(site.entry, site.outward)).collect();

        let length = |link: &Link| link.start.pierce.distance(link.start.entry);
        let is_short = |own: &&Link| {
            links.iter().all(|other| other.from != own.from || length(own) <= LONGER_LINKS * length(other))
        };
        links.iter().filter(is_short).copied().collect()
    }

    /// A lead from where the torch has just closed the outline `last` to a waiting one nearby. The torch then stays lit.
    pub(super) fn running_on(&self, last: usize, came_from: Point) -> Option<(usize, Start)> {
        let outward = (came_from - self.at).unit();
        let near = self.around.paths.around(Bounds::of([self.at]).grown(self.longest_link())).map(|(own, _)| own);
        let mut near: Vec<usize> = near.filter(|&own| self.waits_beside(own, last)).collect();
        near.sort_unstable();
        near.dedup();

        let lead = |own: usize| {
            let entry = self.nearest_point(own, self.at)?;
            let (direction, length) = ((entry - self.at).unit(), entry.distance(self.at));
            let start = Start::straight(self.at, entry, true);
            let mut met = self.around.paths.hits(self.at + direction * SLACK, direction, length);
            let is_free = length < self.longest_link()
                && direction.dot(outward) > LEAST_SLANT
                && met.all(|hit| hit.path != last)
                && self.passes_only(own, None, entry, entry)
                && self.passes_only(own, Some(last), self.at, entry)
                && self.taken.crowding(start).all(|other| other == last);
            is_free.then_some((own, start))
        };
        near.into_iter()
            .filter_map(lead)
            .min_by(|a, b| self.at.distance(a.1.entry).total_cmp(&self.at.distance(b.1.entry)))
    }

    /// Leads to the outline `own` from where the `hole` around it can be pierced. The nest keeps that place free.
    pub(super) fn leads_from_the_pierce_of(&self, hole: usize, own: usize) -> Vec<Start> {
        let lead = |pierce: Point| {
            let entry = self.nearest_point(own, pierce)?;
            let is_far_enough = pierce.distance(entry) > self.around.process.pierce_apart() - SLACK;
            (is_far_enough && self.passes_only(own, None, pierce, entry)).then(|| Start::straight(pierce, entry, false))
        };
        self.loops[hole]
            .starts
            .iter()
            .filter(|start| !start.is_at_edge)
            .filter_map(|start| lead(start.pierce))
            .collect()
    }

    pub(super) fn longest_link(&self) -> f64 {
        self.around.longest_lead().max(2.0 * self.around.process.spacing_with_a_web())
    }

    /// A straight way from `point` to there cannot touch the loop's part.
    fn nearest_point(&self, own: usize, point: Point) -> Option<Point> {
        let nearest = self.loops[own].path.edges().map(|edge| point_at(edge, nearest_share(edge, point)));
        nearest.min_by(|a, b| point.distance(*a).total_cmp(&point.distance(*b)))
    }

    /// Whether a cut between the two points leaves a web beside all paths but those of the loop's part, and `source`.
    fn passes_only(&self, own: usize, source: Option<usize>, from: Point, to: Point) -> bool {
        let mut near = self.around.paths.near(from, to, self.around.process.apart() - SLACK);
        near.all(|path| self.loops[own].of_part.contains(&path) || Some(path) == source)
    }
}
