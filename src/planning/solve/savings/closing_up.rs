//! Gives common lines to neighbours of any kind, after the search. Where two straight edges face each other across the gap,
//! one part moves up to the other, with its whole cluster, if it then still keeps clear of all the rest.

use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

use crate::cutting::{Facing, SHORTEST_COMMON_LINE};
use crate::geometry::{Boundary, Bounds, Edge, Piece, Point, Ring};
use crate::nesting::{Layout, Problem, Solution};
use crate::planning::layout::verify::distinct_layouts;

/// In spacings: how far a part moves at once.
const FARTHEST_MOVE: f64 = 4.0;
/// A part moves once in a pass.
const PASSES: usize = 4;
/// Heat moves the steel while a cluster is cut, and its last part would be out of true if it had many more.
const MOST_MEMBERS: usize = 16;
/// Of the plate's longer side: what a distance may lack. It is well under what verification allows.
const TOLERANCE_SHARE: f64 = 2e-7;
/// Millimetres. With a narrower kerf, parts that touch could not be told from parts that overlap.
const LEAST_KERF: f64 = 0.05;

/// `outlines` has the true outline of each part that may share lines.
pub(super) fn closed_up(problem: &Problem, outlines: &[Option<&Ring>], kerf: f64, solution: &Solution) -> Solution {
    if kerf < LEAST_KERF {
        return solution.clone();
    }
    let (firsts, pattern_of) = distinct_layouts(&solution.layouts);
    let closed = |first: usize| Plate::new(problem, outlines, kerf, &solution.layouts[first]).closed_up();
    let patterns: Vec<Layout> = firsts.into_iter().map(closed).collect();
    Solution { layouts: pattern_of.into_iter().map(|pattern| patterns[pattern].clone()).collect(), ..solution.clone() }
}

/// A part where the search has put it.
struct Body {
    /// With the room for the pierces in its holes.
    boundary: Boundary,
    /// The straight edges of its true outline that could be shared.
    edges: Vec<Edge>,
    /// The bodies that it could come near to.
    neighbours: Vec<usize>,
}

struct Plate<'a> {
    problem: &'a Problem,
    layout: &'a Layout,
    kerf: f64,
    tolerance: f64,
    edge: Boundary,
    bodies: Vec<Body>,
    /// By body: how far it has moved, and the number of its cluster.
    shifts: Vec<Point>,
    cluster_of: Vec<usize>,
    /// By that number.
    members: Vec<Vec<usize>>,
}

impl<'a> Plate<'a> {
    fn new(problem: &'a Problem, outlines: &[Option<&Ring>], kerf: f64, layout: &'a Layout) -> Self {
        let reach = problem.spacing * (0.5 + PASSES as f64 * FARTHEST_MOVE);
        let (mut bodies, mut boxes) = (Vec::new(), Vec::new());
        for (index, placed) in layout.placements.iter().enumerate() {
            let shape = problem.parts[placed.part].shape.placed(placed.pose);
            let outline = outlines[placed.part].map(|outline| outline.placed(placed.pose));
            let edges = outline.iter().flat_map(Ring::edges);
            let edges = edges.filter(|edge| edge.arc().is_none() && edge.length() >= SHORTEST_COMMON_LINE).collect();
            bodies.push(Body { boundary: Boundary::new(shape.rings()), edges, neighbours: Vec::new() });

            let Bounds { min, max } = shape.bounds().grown(reach);
            boxes.push(GeomWithData::new(Rectangle::from_corners([min.x, min.y], [max.x, max.y]), index));
        }
        let tree = RTree::bulk_load(boxes);
        for (one, other) in
            tree.intersection_candidates_with_other_tree(&tree).filter(|(one, other)| one.data != other.data)
        {
            bodies[one.data].neighbours.push(other.data);
        }

        let plate = &problem.plates[layout.plate].shape;
        Self {
            problem,
            layout,
            kerf,
            tolerance: plate.bounds().longer_side() * TOLERANCE_SHARE,
            edge: Boundary::new(plate.rings()),
            shifts: vec![Point::default(); bodies.len()],
            cluster_of: (0..bodies.len()).collect(),
            members: (0..bodies.len()).map(|body| vec![body]).collect(),
            bodies,
        }
    }

    fn closed_up(mut self) -> Layout {
        for body in 0..self.bodies.len() {
            let own = self.cluster_of[body];
            self.sharing_with(body, Point::default()).into_iter().for_each(|other| self.merge(own, other));
        }

        for _ in 0..PASSES {
            let mut has_moved = vec![false; self.bodies.len()];
            for (body, other, shift) in self.wishes() {
                let cluster = self.cluster_of[body];
                let is_stale = has_moved[other] || self.members[cluster].iter().any(|&member| has_moved[member]);
                if is_stale || cluster == self.cluster_of[other] {
                    continue;
                }
                let Some(joined) = self.joined_by_moving(cluster, shift) else { continue };
                for &member in &self.members[cluster] {
                    self.shifts[member] = self.shifts[member] + shift;
                    has_moved[member] = true;
                }
                joined.into_iter().for_each(|other| self.merge(cluster, other));
            }
        }

        let mut layout = self.layout.clone();
        layout
            .placements
            .iter_mut()
            .zip(&self.shifts)
            .for_each(|(placed, &shift)| placed.pose.offset = placed.pose.offset + shift);
        layout
    }

    /// Each body with a neighbour, and the move that would bring it one kerf from that. The longest lines come first, and of
    /// two the move towards the plate's zero, where the search has packed the parts.
    fn wishes(&self) -> Vec<(usize, usize, Point)> {
        let mut wishes = Vec::new();
        for (body, Body { neighbours, .. }) in self.bodies.iter().enumerate() {
            for &other in neighbours.iter().filter(|&&other| self.cluster_of[other] != self.cluster_of[body]) {
                for (outward, facing) in self.facings(body, Point::default(), other) {
                    let way = facing.distance - self.kerf;
                    if way > 0.0 && way <= FARTHEST_MOVE * self.problem.spacing {
                        wishes.push((
                            facing.length + 0.01 * outward.dot(Point::new(-1.0, -0.5)),
                            (body, other, outward * way),
                        ));
                    }
                }
            }
        }
        wishes.sort_by(|a, b| b.0.total_cmp(&a.0));
        wishes.into_iter().map(|(_, wish)| wish).collect()
    }

    /// Where the edges of `body`, moved by `shift`, face those of `other`. Each comes with the direction out of `body`.
    fn facings(&self, body: usize, shift: Point, other: usize) -> impl Iterator<Item = (Point, Facing)> {
        let apart = self.shifts[other] - self.shifts[body] - shift;
        self.bodies[body].edges.iter().flat_map(move |&ours| {
            let theirs = self.bodies[other].edges.iter().map(move |edge| Edge {
                start: edge.start + apart,
                end: edge.end + apart,
                ..*edge
            });
            let parallel = theirs.filter(move |theirs| {
                (theirs.end - theirs.start).cross((ours.end - ours.start).unit()).abs() < self.tolerance
            });
            let facings = parallel.filter_map(move |theirs| Facing::of(ours, theirs));
            facings
                .filter(|facing| facing.length >= SHORTEST_COMMON_LINE)
                .map(move |facing| (-(ours.end - ours.start).unit().left(), facing))
        })
    }

    /// The clusters with which `body` has a common line, once it is moved by `shift`.
    fn sharing_with(&self, body: usize, shift: Point) -> Vec<usize> {
        let shares = |other: usize| {
            self.facings(body, shift, other).any(|(_, facing)| (facing.distance - self.kerf).abs() < self.tolerance)
        };
        let others = self.bodies[body]
            .neighbours
            .iter()
            .copied()
            .filter(|&other| self.cluster_of[other] != self.cluster_of[body]);
        others.filter(|&other| shares(other)).map(|other| self.cluster_of[other]).collect()
    }

    /// The other clusters that the move links to this one. `None` if it breaks a rule.
    fn joined_by_moving(&self, cluster: usize, shift: Point) -> Option<Vec<usize>> {
        let members = &self.members[cluster];
        let mut joined: Vec<usize> = members.iter().flat_map(|&body| self.sharing_with(body, shift)).collect();
        joined.sort_unstable();
        joined.dedup();
        let size = members.len() + joined.iter().map(|&other| self.members[other].len()).sum::<usize>();

        let keeps_clear = |&body: &usize| {
            let is_near = |boundary: &Boundary, its_shift: Point, least: f64| {
                let apart = its_shift - self.shifts[body] - shift;
                let least = (least - self.tolerance).max(self.tolerance);
                let is_near = |ours: &Piece, theirs: &Piece| {
                    ours.span.distance(&theirs.span.moved(|point| point + apart, false)) < least
                };
                self.bodies[body].boundary.any_pair(boundary, |point| point + apart, least, is_near)
            };
            let is_crowded_by = |&other: &usize| {
                let least = if joined.contains(&self.cluster_of[other]) { self.kerf } else { self.problem.spacing };
                self.cluster_of[other] != cluster && is_near(&self.bodies[other].boundary, self.shifts[other], least)
            };
            !is_near(&self.edge, Point::default(), self.problem.margin)
                && !self.bodies[body].neighbours.iter().any(is_crowded_by)
        };
        (!joined.is_empty() && size <= MOST_MEMBERS && members.iter().all(keeps_clear)).then_some(joined)
    }

    fn merge(&mut self, cluster: usize, other: usize) {
        let moved = std::mem::take(&mut self.members[other]);
        moved.iter().for_each(|&body| self.cluster_of[body] = cluster);
        self.members[cluster].extend(moved);
    }
}
