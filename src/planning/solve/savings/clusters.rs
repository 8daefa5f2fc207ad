//! Joins equal parts along their straight edges before the search, and takes them apart after it.
//!
//! A cluster grows by doubling: a copy of it, moved or turned by half, is laid one kerf from an edge of its convex hull. So
//! two gussets become a rectangle, and two of those a block. The search sees the hull, with the parts' holes.

use std::collections::BTreeMap;

use crate::cutting::{Facing, SHORTEST_COMMON_LINE};
use crate::geometry::polygon::{convex_hull, signed_area};
use crate::geometry::{Bounds, Edge, Point, Pose, Ring, Shape};
use crate::nesting::{Layout, Part, Placement, Problem, Rotations, Solution, Unplaced};

/// Of a cluster's hull: what its outlines must fill. The rest is lost to other parts.
const LEAST_FILL: f64 = 0.92;
/// Of the largest plate. A larger cluster leaves the search too little choice.
const MOST_PLATE_SHARE: f64 = 0.25;
/// So many of the longest edges on a hull are tried.
const TRIED_EDGES: usize = 8;
/// Millimetres that the hull may stand off an arc.
const ARC_ERROR: f64 = 0.5;
/// Millimetres: rounding only.
const EXACT: f64 = 1e-6;

/// A problem in which some copies of its parts are joined.
pub(super) struct Clustering {
    pub problem: Problem,
    /// For each part of that problem: the part that it is made of, and where each copy lies in it.
    members: Vec<(usize, Vec<Pose>)>,
}

/// Copies of one outline. Each is turned by 0 or 180 degrees.
#[derive(Clone)]
struct Cluster {
    poses: Vec<Pose>,
    hull: Vec<Point>,
    /// The straight edges that lie on the hull, the longest first.
    edges: Vec<Edge>,
}

impl Clustering {
    /// `outlines` has the true outline of each part that may share lines.
    pub fn of(single: &Problem, outlines: &[Option<&Ring>], kerf: f64, most_members: usize) -> Self {
        let mut clustering = Self { problem: Problem { parts: Vec::new(), ..single.clone() }, members: Vec::new() };
        for (index, part) in single.parts.iter().enumerate() {
            let outline = outlines[index].filter(|_| part.rank.is_due());
            let sizes = outline.map_or(Vec::new(), |outline| doublings(outline, part, single, kerf, most_members));

            let mut left = part.quantity;
            for cluster in sizes.into_iter().rev() {
                let quantity = left / cluster.poses.len();
                left %= cluster.poses.len();
                clustering.add(Part { quantity, ..cluster.as_part(part) }, index, cluster.poses);
            }
            clustering.add(Part { quantity: left, ..part.clone() }, index, vec![Pose::default()]);
        }
        clustering
    }

    fn add(&mut self, part: Part, made_of: usize, poses: Vec<Pose>) {
        if part.quantity > 0 {
            self.problem.parts.push(part);
            self.members.push((made_of, poses));
        }
    }

    /// A solution of its problem, as one of the single parts.
    pub fn taken_apart(&self, solution: Solution) -> Solution {
        let singles = |placed: &Placement| {
            let (part, poses) = &self.members[placed.part];
            let whole = placed.pose;
            poses.iter().map(move |own| {
                let rotation =
                    if own.rotation == 0.0 { whole.rotation } else { (whole.rotation + 180.0).rem_euclid(360.0) };
                Placement { part: *part, pose: Pose { offset: whole.mapping()(own.offset), rotation, ..whole } }
            })
        };
        let layout = |layout: &Layout| Layout {
            plate: layout.plate,
            placements: layout.placements.iter().flat_map(singles).collect(),
        };

        let mut unplaced: BTreeMap<usize, Unplaced> = BTreeMap::new();
        for left in &solution.unplaced {
            let (part, poses) = &self.members[left.part];
            unplaced.entry(*part).or_insert(Unplaced { part: *part, quantity: 0, ..*left }).quantity +=
                left.quantity * poses.len();
        }
        Solution {
            layouts: solution.layouts.iter().map(layout).collect(),
            unplaced: unplaced.into_values().collect(),
            ..solution
        }
    }
}

/// The best cluster of two, of four and so on, as far as they pack well and fit a plate.
fn doublings(outline: &Ring, part: &Part, problem: &Problem, kerf: f64, most_members: usize) -> Vec<Cluster> {
    let is_good = |cluster: &Cluster| {
        let with_kerf = outline.signed_area() + outline.perimeter() * kerf / 2.0;
        cluster.poses.len() as f64 * with_kerf >= LEAST_FILL * signed_area(&cluster.hull) && cluster.fits(part, problem)
    };
    let doubled = |half: &Cluster| {
        let mut best: Option<(f64, Cluster)> = None;
        for (shared, cluster) in half.doubles(kerf) {
            // Of equally long lines, the one that gives the smaller box wins.
            let merit = shared - Bounds::of(cluster.hull.iter().copied()).area() * EXACT;
            if best.as_ref().is_none_or(|(most, _)| merit > most + EXACT) && is_good(&cluster) {
                best = Some((merit, cluster));
            }
        }
        best.map(|(_, cluster)| cluster)
    };

    let has_room = |half: &&Cluster| 2 * half.poses.len() <= most_members.min(part.quantity);
    let sizes =
        std::iter::successors(Some(Cluster::of_one(outline)), |half| Some(half).filter(has_room).and_then(doubled));
    sizes.skip(1).collect()
}

impl Cluster {
    fn of_one(outline: &Ring) -> Self {
        // The tangents of a convex arc meet outside it.
        let corners = |edge: Edge| {
            let arc = edge.arc().filter(|_| edge.bulge > 0.0);
            let outside = arc.into_iter().flat_map(|arc| {
                let count = arc.chords_within(ARC_ERROR).max(4) as f64;
                let stretch = 1.0 / (arc.sweep / count / 2.0).cos();
                (0..count as usize)
                    .map(move |step| arc.centre + (arc.point_at((step as f64 + 0.5) / count) - arc.centre) * stretch)
            });
            outside.chain([edge.start])
        };
        let straight = outline.edges().filter(|edge| edge.arc().is_none() && edge.length() >= SHORTEST_COMMON_LINE);
        Self::new(vec![Pose::default()], &outline.edges().flat_map(corners).collect::<Vec<_>>(), straight.collect())
    }

    fn new(poses: Vec<Pose>, corners: &[Point], mut edges: Vec<Edge>) -> Self {
        let hull = convex_hull(corners);
        edges.retain(|edge| {
            hull.iter().all(|&corner| (edge.end - edge.start).unit().cross(corner - edge.start) > -EXACT)
        });
        edges.sort_by(|a, b| b.length().total_cmp(&a.length()));
        edges.truncate(TRIED_EDGES);
        Self { poses, hull, edges }
    }

    /// Each way to lay a copy along one of its edges, with the length of the lines that the two then share.
    fn doubles(&self, kerf: f64) -> Vec<(f64, Self)> {
        let mut doubles = Vec::new();
        for rotation in [0.0, 180.0] {
            let turn = Pose { rotation, ..Pose::default() }.mapping();
            for (ours, theirs) in self.edges.iter().flat_map(|ours| self.edges.iter().map(move |theirs| (ours, theirs)))
            {
                let heading = (ours.end - ours.start).unit();
                let (start, end) = (turn(theirs.start), turn(theirs.end));
                if (end - start).dot(heading) > 0.0 || (end - start).cross(heading).abs() > EXACT {
                    continue;
                }
                // The two edges are flush at one end, or at the other.
                for offset in [ours.start - end, ours.end - start] {
                    doubles.push(
                        self.with_copy(
                            Pose { offset: offset - heading.left() * kerf, rotation, mirrored: false },
                            kerf,
                        ),
                    );
                }
            }
        }
        doubles
    }

    fn with_copy(&self, pose: Pose, kerf: f64) -> (f64, Self) {
        let place = pose.mapping();
        let edges: Vec<Edge> =
            self.edges.iter().map(|edge| Edge { start: place(edge.start), end: place(edge.end), ..*edge }).collect();
        let facings =
            self.edges.iter().flat_map(|&ours| edges.iter().filter_map(move |&theirs| Facing::of(ours, theirs)));
        let shared =
            facings.filter(|facing| (facing.distance - kerf).abs() < 10.0 * EXACT).map(|facing| facing.length).sum();

        let copy =
            |own: &Pose| Pose { offset: place(own.offset), rotation: (own.rotation + pose.rotation) % 360.0, ..*own };
        let poses = self.poses.iter().copied().chain(self.poses.iter().map(copy)).collect();
        let corners: Vec<Point> = self.hull.iter().flat_map(|&corner| [corner, place(corner)]).collect();
        (shared, Self::new(poses, &corners, [self.edges.clone(), edges].concat()))
    }

    /// Those in which each member has one of its own.
    fn rotations(&self, part: &Part) -> Rotations {
        let Rotations::Listed(angles) = &part.rotations else { return Rotations::Free };
        let is_listed = |wanted: f64| angles.iter().any(|angle| (angle - wanted).rem_euclid(360.0) == 0.0);
        let suits_all = |angle: &f64| self.poses.iter().all(|own| is_listed(angle + own.rotation));
        Rotations::Listed(angles.iter().copied().filter(suits_all).collect())
    }

    /// By their boxes.
    fn fits(&self, part: &Part, problem: &Problem) -> bool {
        let angles = match self.rotations(part) {
            Rotations::Listed(angles) => angles,
            Rotations::Free => vec![0.0, 90.0],
        };
        let turned =
            |rotation| Bounds::of(self.hull.iter().copied().map(Pose { rotation, ..Pose::default() }.mapping()));
        let boxes: Vec<Bounds> = angles.into_iter().map(turned).collect();

        let plates = problem.plates.iter().filter(|plate| plate.quantity != Some(0));
        plates.map(|plate| plate.shape.bounds().grown(-problem.margin)).any(|room| {
            signed_area(&self.hull) <= MOST_PLATE_SHARE * room.area()
                && boxes.iter().any(|own| own.width() <= room.width() && own.height() <= room.height())
        })
    }

    fn as_part(&self, part: &Part) -> Part {
        let holes = self.poses.iter().flat_map(|&pose| part.shape.holes().iter().map(move |hole| hole.placed(pose)));
        let hull = Ring::polygon(self.hull.iter().copied());
        // Tidying drops the corners that rounding leaves along a straight side.
        let hull = Shape::new(hull.clone(), Vec::new()).map_or(hull, |tidy| tidy.outline().clone());
        Part { shape: Shape::trusted(hull, holes.collect()), rotations: self.rotations(part), ..part.clone() }
    }
}
