//! Leads that start in the kerf of a neighbour, and so need neither a pierce nor the room for one.

use super::Chainer;
use crate::cutting::toolpath::contours::SLACK;
use crate::cutting::toolpath::edges::{nearest_share, point_at};
use crate::cutting::toolpath::leads::{Start, Surroundings};
use crate::cutting::toolpath::sequence::Loop;
use crate::cutting::toolpath::tabs::Site;
use crate::geometry::{Bounds, Point};

/// Of the links between two outlines, those are kept that are at most so many times as long as the shortest.
const LONGER_LINKS: f64 = 1.5;
/// The torch runs on only in a direction that leaves the last part by more than this sine.
const LEAST_SLANT: f64 = 0.25;

impl Surroundings<'_> {
    /// The starts of the loop `own` in the kerfs of outlines, at most `longest` millimetres straight out from its sites.
    pub fn links(&self, loops: &[Loop], own: usize, longest: f64) -> Vec<Start> {
        let link = |&Site { entry, outward, .. }: &Site| {
            let hit = self.paths.first_hit(entry + outward * SLACK, outward, longest, |_| true)?;
            let start = Start::straight(entry + outward * (hit.distance + SLACK), entry, Some(hit.path));
            let is_of_a_neighbour = hit.path != own && loops.get(hit.path)?.is_outline;
            (is_of_a_neighbour && self.has_room_for(&loops[own], &start)).then_some(start)
        };
        let links: Vec<Start> = loops[own].sites.iter().filter_map(link).collect();

        let length = |link: &Start| link.pierce.distance(link.entry);
        let is_short = |own: &&Start| {
            links.iter().all(|other| other.source != own.source || length(own) <= LONGER_LINKS * length(other))
        };
        links.iter().filter(is_short).copied().collect()
    }

    pub fn longest_link(&self) -> f64 {
        self.longest_lead().max(2.0 * self.process.spacing_with_a_web())
    }

    /// Whether the straight lead of `start` leaves a web beside all paths but those of its own part. It touches its source,
    /// but not where it enters.
    fn has_room_for(&self, own: &Loop, start: &Start) -> bool {
        let near = |from: Point| self.paths.near(from, start.entry, self.process.apart() - SLACK);
        near(start.entry).all(|path| own.of_part.contains(&path))
            && near(start.pierce).all(|path| own.of_part.contains(&path) || Some(path) == start.source)
    }
}

impl Chainer<'_, '_> {
    /// A lead from where the torch has just closed the outline `last` to a waiting one nearby. The torch then stays lit.
    pub(super) fn running_on(&self, last: usize, came_from: Point) -> Option<(usize, Start)> {
        let outward = (came_from - self.at).unit();
        let near =
            self.around.paths.around(Bounds::of([self.at]).grown(self.around.longest_link())).map(|(own, _)| own);
        let mut near: Vec<usize> = near.filter(|&own| self.waits_beside(own, last)).collect();
        near.sort_unstable();
        near.dedup();

        let lead = |own: usize| {
            let entry = self.nearest_point(own, self.at)?;
            let (direction, length) = ((entry - self.at).unit(), entry.distance(self.at));
            let start = Start::straight(self.at, entry, Some(last));
            let mut met = self.around.paths.hits(self.at + direction * SLACK, direction, length);
            let is_free = length < self.around.longest_link()
                && direction.dot(outward) > LEAST_SLANT
                && met.all(|hit| hit.path != last)
                && self.around.has_room_for(&self.loops[own], &start)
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
            Some(Start::straight(pierce, entry, None))
                .filter(|start| is_far_enough && self.around.has_room_for(&self.loops[own], start))
        };
        self.loops[hole]
            .starts
            .iter()
            .filter(|start| !start.is_at_edge)
            .filter_map(|start| lead(start.pierce))
            .collect()
    }

    /// A straight way from `point` to there cannot touch the loop's part.
    fn nearest_point(&self, own: usize, point: Point) -> Option<Point> {
        let nearest = self.loops[own].path.edges().map(|edge| point_at(edge, nearest_share(edge, point)));
        nearest.min_by(|a, b| point.distance(*a).total_cmp(&point.distance(*b)))
    }
}
