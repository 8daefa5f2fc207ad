//! Builds one pattern: blocks of lattice from the left, then single pieces in the gaps, the holes and along the edges.

use rand::{Rng, RngExt};

use super::lattice::Lattice;
use crate::geometry::Point;
use crate::nesting::catalogue::Catalogue;
use crate::nesting::crew::Worker;
use crate::nesting::filler::{Filler, LEFTWARD};
use crate::nesting::packing::{Nest, Piece};
use crate::nesting::tuning::patterns::{CUT_SHORT, NOISE, WITH_LATTICES};

/// Lattices and origins that are tried for one block.
const BLOCK_TRIALS: usize = 24;
const MOST_BLOCKS: usize = 12;
/// From so many pieces on, kinds of doubling area scout a plate before it is topped up. A filler has 32 scouts.
const SCOUTED_FROM: usize = 30;
const MOST_SCOUTED_KINDS: usize = 32;
/// The most orientations that are tried for one piece.
const MOST_TURNS: usize = 16;

/// What a pattern may hold, and what that is worth.
#[derive(Clone)]
pub struct Wants {
    pub counts: Vec<usize>,
    pub values: Vec<f64>,
}

impl Wants {
    /// Large parts are worth a little more than their area, since they are the hard ones to place last.
    pub fn by_area(catalogue: &Catalogue, counts: Vec<usize>) -> Self {
        Self { counts, values: catalogue.kinds.iter().map(|kind| kind.area.powf(1.15)).collect() }
    }

    /// `area_share` of a kind's value comes from its area, so that a kind in surplus still fills gaps.
    pub fn by_price(catalogue: &Catalogue, counts: Vec<usize>, prices: &[f64], area_share: f64) -> Self {
        let total =
            |each: &dyn Fn(usize) -> f64| (0..counts.len()).map(|kind| each(kind) * counts[kind] as f64).sum::<f64>();
        let (price, area) =
            (total(&|kind| prices[kind]).max(f64::MIN_POSITIVE), total(&|kind| catalogue.kinds[kind].area));
        let value =
            |kind: usize| (1.0 - area_share) * prices[kind] / price + area_share * catalogue.kinds[kind].area / area;
        Self { values: (0..counts.len()).map(value).collect(), counts }
    }

    /// The values, each off by up to `share` of itself.
    pub fn blurred(&self, random: &mut impl Rng, share: f64) -> Vec<f64> {
        self.values.iter().map(|value| value * (1.0 + share * random.random_range(-1.0..1.0))).collect()
    }

    pub fn value_of(&self, catalogue: &Catalogue, nest: &Nest) -> f64 {
        nest.pieces.iter().map(|piece| self.values[catalogue.variant(piece.variant).kind as usize]).sum()
    }

    /// How many of each kind `nest` could still take.
    pub fn beyond(&self, catalogue: &Catalogue, nest: &Nest) -> Vec<usize> {
        let mut counts = self.counts.clone();
        nest.pieces.iter().for_each(|piece| counts[catalogue.variant(piece.variant).kind as usize] -= 1);
        counts
    }
}

/// Each call makes other random choices.
pub fn build(worker: &mut Worker, room: usize, wants: &Wants, lattices: &[Vec<Lattice>]) -> Nest {
    let catalogue = worker.no_fits.catalogue;
    let mut filler = Filler::empty(&worker.no_fits, room);
    let lattice_share = |kind: usize| {
        lattices[kind].iter().map(|lattice| catalogue.kinds[kind].area / lattice.area_each()).fold(0.0, f64::max)
    };
    if worker.random.random_bool(WITH_LATTICES) {
        let kinds = ranked(worker, wants, |kind| lattice_share(kind) * catalogue.kinds[kind].area.powf(0.03));
        for kind in kinds.into_iter().filter(|&kind| !lattices[kind].is_empty()).take(MOST_BLOCKS) {
            let room_for = catalogue.rooms[room].area * lattice_share(kind) / catalogue.kinds[kind].area;
            let share = if worker.random.random_bool(CUT_SHORT) { worker.random.random() } else { 2.0 };
            let most = wants.counts[kind].min((room_for * share) as usize + 1);
            if catalogue.rooms[room].inner.max.x - filler.nest().width(catalogue) < catalogue.kinds[kind].area.sqrt() {
                continue;
            }
            for piece in block(worker, &filler, &lattices[kind], most) {
                filler.place(&worker.no_fits, piece);
            }
        }
    }
    top_up(worker, filler.finish(), wants)
}

/// Adds single pieces, each in the orientation that lies furthest left, until none that is wanted fits.
pub fn top_up(worker: &mut Worker, nest: Nest, wants: &Wants) -> Nest {
    let catalogue = worker.no_fits.catalogue;
    let (counts, inner) = (wants.beyond(catalogue, &nest), catalogue.rooms[nest.room].inner);
    let mut filler = Filler::new(&worker.no_fits, nest, inner);
    if filler.nest().pieces.len() > SCOUTED_FROM {
        let mut area = 0.0;
        for kind in (0..counts.len()).rev().filter(|&kind| counts[kind] > 0).take(MOST_SCOUTED_KINDS) {
            if catalogue.kinds[kind].area > 2.0 * area {
                area = catalogue.kinds[kind].area;
                filler.scout(&mut worker.no_fits, kind);
            }
        }
    }
    let (size_bias, edge_bias) = (worker.random.random::<f64>().powi(2), worker.random.random::<f64>());
    for kind in ranked(worker, wants, |kind| catalogue.forms[catalogue.kinds[kind].form].filled_area.powf(size_bias)) {
        let usual = catalogue.kinds[kind].usual.clone();
        let mut variants: Vec<u32> = usual.clone().step_by(usual.len().div_ceil(MOST_TURNS).max(1)).collect();
        for _ in 0..counts[kind] {
            let mut best = (f64::MAX, None);
            variants.retain(|&variant| {
                let found =
                    (!worker.no_fits.clock.expired()).then(|| filler.position(&mut worker.no_fits, variant)).flatten();
                let Some(at) = found else { return false };
                let rank = at.dot(LEFTWARD) + edge_bias * catalogue.variant(variant).bounds.max.x;
                if rank < best.0 {
                    best = (rank, Some(Piece { variant, at }));
                }
                true
            });
            worker.moves += 1;
            let Some(piece) = best.1 else { break };
            filler.place(&worker.no_fits, piece);
        }
    }
    filler.finish()
}

/// The wanted kinds, by falling value for their area times `bias`, with some noise.
fn ranked(worker: &mut Worker, wants: &Wants, bias: impl Fn(usize) -> f64) -> Vec<usize> {
    let (catalogue, noise) = (worker.no_fits.catalogue, NOISE * worker.random.random::<f64>());
    let mut kinds: Vec<usize> = (0..wants.counts.len()).filter(|&kind| wants.counts[kind] > 0).collect();
    kinds.sort_by_cached_key(|&kind| {
        let rank = wants.values[kind] / catalogue.kinds[kind].area * bias(kind);
        std::cmp::Reverse((rank * (1.0 + noise * worker.random.random::<f64>())).to_bits())
    });
    kinds
}

/// At most `most` free pieces of one of the lattices: as many as it finds room for, as far left as it can.
fn block(worker: &mut Worker, filler: &Filler, lattices: &[Lattice], most: usize) -> Vec<Piece> {
    let catalogue = worker.no_fits.catalogue;
    let room = &catalogue.rooms[filler.nest().room];
    let mut best: ((usize, f64), Vec<Piece>) = ((0, 0.0), Vec::new());
    // A block starts near the front of what is there. Gaps further back are for single pieces.
    let (front, mut ahead) = (filler.nest().width(catalogue), room.inner);
    ahead.min.x = ahead.min.x.max(front - 2.0 * lattices[0].area_each().sqrt());
    let near = |piece: &&Piece| {
        piece.at.x + f64::from(catalogue.variant(piece.variant).reach[2]) + catalogue.problem.spacing > ahead.min.x
    };
    let pieces = filler.nest().pieces.iter().filter(near).copied().collect();
    let mut filler = Filler::new(&worker.no_fits, Nest { room: filler.nest().room, pieces }, ahead);
    for _ in 0..BLOCK_TRIALS {
        let lattice = &lattices[worker.random.random_range(0..lattices.len())];
        let anchor = lattice.motif[worker.random.random_range(0..lattice.motif.len())];
        let Some(first_free) = filler.position(&mut worker.no_fits, anchor.variant) else { continue };
        // The lattice touches the plate's bottom edge, and what lies to its left.
        let ranges: Vec<_> = lattice
            .motif
            .iter()
            .map(|piece| room.range_within(&ahead, &catalogue.variant(piece.variant).bounds))
            .collect();
        let lowest =
            lattice.motif.iter().zip(&ranges).filter_map(|(piece, range)| Some(range.as_ref()?.min - piece.at));
        let corner = lowest.fold(Point::new(f64::MIN, f64::MIN), |a, b| Point::new(a.x.max(b.x), a.y.max(b.y)));
        let behind = if front > 0.0 { front + catalogue.problem.spacing - ahead.min.x } else { 0.0 };
        let origin = match worker.random.random_range(0..4) {
            0 => first_free - anchor.at,
            1 => Point::new(first_free.x - anchor.at.x, corner.y),
            2 => corner + Point::new(behind, 0.0),
            _ => corner + Point::new(behind - worker.random.random::<f64>() * lattice.area_each().sqrt(), 0.0),
        };
        let mut pieces = Vec::new();
        for (member, mut range) in lattice.motif.iter().zip(ranges).filter_map(|(member, range)| Some((member, range?)))
        {
            // No wider than `most` pieces can need, since a plate may have room for millions.
            let needed = most as f64 * lattice.area_each() / range.height().max(lattice.area_each().sqrt());
            range.max.x = range.max.x.min(
                origin.x.max(range.min.x) + 2.0 * needed + 4.0 * (lattice.along.length() + lattice.across.length()),
            );
            let points = lattice.points_in(origin + member.at, range.grown(room.tolerance)).take(8 * most + 1000);
            pieces.extend(points.map(|at| Piece { variant: member.variant, at }));
        }
        pieces.sort_by(|a, b| a.at.dot(LEFTWARD).total_cmp(&b.at.dot(LEFTWARD)));
        worker.moves += 1 + pieces.len() as u64 / 64;
        let pieces: Vec<Piece> =
            pieces.into_iter().filter(|&piece| filler.is_free(&mut worker.no_fits, piece)).take(most).collect();
        let merit = (pieces.len(), -pieces.iter().map(|piece| piece.at.x).sum::<f64>());
        if merit > best.0 {
            best = (merit, pieces);
        }
    }
    best.1
}
