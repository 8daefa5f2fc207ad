//! Lays blocks of lattice on a plate, from the left.

use rand::RngExt;

use crate::geometry::{Bounds, Point};
use crate::nesting::construct::{LEFTWARD, Lattice, Placer};
use crate::nesting::model::{Layout, Piece};
use crate::nesting::separate::Worker;

/// Lattices and origins that are tried for one block.
const TRIALS: usize = 24;

/// The free part of a plate, where the next block goes.
struct Site {
    /// It has only the pieces near `ahead`.
    placer: Placer,
    /// From a little behind the front of what is there. Gaps further back are for single pieces.
    ahead: Bounds,
    /// From the left of `ahead` to the front.
    behind: f64,
}

/// At most `most` free pieces of one of the lattices: as many as it finds room for, as far left as it can.
pub fn block(worker: &mut Worker, layout: &Layout, lattices: &[Lattice], most: usize) -> Vec<Piece> {
    let mut site = Site::new(worker, layout, 2.0 * lattices[0].area_each().sqrt());
    let merit = |pieces: &[Piece]| (pieces.len(), -pieces.iter().map(|piece| piece.at.x).sum::<f64>());

    let mut best = Vec::new();
    for _ in 0..TRIALS {
        let lattice = &lattices[worker.random.random_range(0..lattices.len())];
        let Some(origin) = site.random_origin(worker, lattice) else { continue };
        let pieces = site.free_pieces(worker, lattice, origin, most);
        if merit(&pieces) > merit(&best) {
            best = pieces;
        }
    }
    best
}

impl Site {
    fn new(worker: &Worker, layout: &Layout, depth: f64) -> Self {
        let (instance, spacing) = (worker.instance(), worker.instance().problem.spacing);
        let (front, mut ahead) = (layout.width(instance), instance.plates[layout.plate].inner);
        ahead.min.x = ahead.min.x.max(front - depth);

        let is_near = |piece: &&Piece| piece.bounds(instance).max.x + 1.5 * spacing > ahead.min.x;
        let near = Layout { plate: layout.plate, pieces: layout.pieces.iter().filter(is_near).copied().collect() };
        let behind = if front > 0.0 { front + spacing - ahead.min.x } else { 0.0 };
        Self { placer: Placer::new(&worker.no_fits, near, ahead), ahead, behind }
    }

    fn range(&self, worker: &Worker, member: &Piece) -> Option<Bounds> {
        let instance = worker.instance();
        instance.plates[self.placer.layout().plate].range_within(&self.ahead, &instance.variant(member.variant).bounds)
    }

    /// One at which the lattice touches the plate's bottom edge, or what lies to its left.
    fn random_origin(&mut self, worker: &mut Worker, lattice: &Lattice) -> Option<Point> {
        let anchor = lattice.motif[worker.random.random_range(0..lattice.motif.len())];
        let first_free = self.placer.position(&mut worker.no_fits, anchor.variant)? - anchor.at;
        let lowest = lattice.motif.iter().filter_map(|member| Some(self.range(worker, member)?.min - member.at));
        let corner = Bounds::of(lowest).max;

        Some(match worker.random.random_range(0..4) {
            0 => first_free,
            1 => Point::new(first_free.x, corner.y),
            2 => corner + Point::new(self.behind, 0.0),
            _ => corner + Point::new(self.behind - worker.random.random::<f64>() * lattice.area_each().sqrt(), 0.0),
        })
    }

    /// The leftmost `most` pieces of the lattice that overlap nothing.
    fn free_pieces(&self, worker: &mut Worker, lattice: &Lattice, origin: Point, most: usize) -> Vec<Piece> {
        let tolerance = worker.instance().plates[self.placer.layout().plate].tolerance;
        let mut pieces = Vec::new();
        for member in &lattice.motif {
            let Some(mut range) = self.range(worker, member) else { continue };
            // No wider than `most` pieces can need, since a plate may have room for millions.
            let needed = most as f64 * lattice.area_each() / range.height().max(lattice.area_each().sqrt());
            let width = 2.0 * needed + 4.0 * (lattice.along.length() + lattice.across.length());
            range.max.x = range.max.x.min(origin.x.max(range.min.x) + width);

            let points = lattice.points_in(origin + member.at, range.grown(tolerance)).take(8 * most + 1000);
            pieces.extend(points.map(|at| Piece { variant: member.variant, at }));
        }

        pieces.sort_by(|a, b| a.at.dot(LEFTWARD).total_cmp(&b.at.dot(LEFTWARD)));
        worker.count_moves(1 + pieces.len() / 64);
        pieces.into_iter().filter(|&piece| self.placer.is_free(&mut worker.no_fits, piece)).take(most).collect()
    }
}
