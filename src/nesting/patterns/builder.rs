//! Builds one pattern: blocks of lattice from the left, then single pieces in the gaps, the holes and along the edges.

use rand::RngExt;

use super::blocks::block;
use super::generators::Generator;
use super::pattern::Pattern;
use super::pool::PatternPool;
use super::wants::Wants;
use crate::nesting::construct::{Lattice, Placer};
use crate::nesting::model::{Layout, Packing};
use crate::nesting::separate::Worker;

const MOST_BLOCKS: usize = 12;
/// From so many pieces on, kinds of doubling area scout a plate before it is topped up. A placer has 32 scouts.
const SCOUTED_FROM: usize = 30;
const MOST_SCOUTED_KINDS: usize = 32;

pub struct Builder<'l> {
    /// By kind.
    pub lattices: &'l [Vec<Lattice>],
}

impl Generator for Builder<'_> {
    fn step(&mut self, worker: &mut Worker, pool: &PatternPool, found: &mut Vec<Pattern>) -> Option<Packing> {
        let supply = worker.random.random_range(0..pool.terms.supplies.len());
        let layout = build(worker, pool.terms.supplies[supply].plate, &pool.wants, self.lattices);
        found.push(Pattern::new(pool.instance, supply, layout));
        None
    }
}

/// Each call makes other random choices.
fn build(worker: &mut Worker, plate: usize, wants: &Wants, lattices: &[Vec<Lattice>]) -> Layout {
    let mut layout = Layout::empty(plate);
    if worker.random.random_bool(worker.instance().tuning.with_lattices) {
        lay_blocks(worker, &mut layout, wants, lattices);
    }
    top_up(worker, layout, wants)
}

fn lay_blocks(worker: &mut Worker, layout: &mut Layout, wants: &Wants, lattices: &[Vec<Lattice>]) {
    let (instance, plate) = (worker.instance(), &worker.instance().plates[layout.plate]);
    let area = |kind: usize| instance.kinds[kind].area;
    let density =
        |kind: usize| lattices[kind].iter().map(|lattice| area(kind) / lattice.area_each()).fold(0.0, f64::max);

    let kinds = ranked(worker, wants, |kind| density(kind) * area(kind).powf(0.03));
    for kind in kinds.into_iter().filter(|&kind| !lattices[kind].is_empty()).take(MOST_BLOCKS) {
        let plates = if worker.random.random_bool(instance.tuning.cut_short) { worker.random.random() } else { 2.0 };
        let most = wants.counts[kind].min((plates * plate.area * density(kind) / area(kind)) as usize + 1);
        if plate.inner.max.x - layout.width(instance) >= area(kind).sqrt() {
            let pieces = block(worker, layout, &lattices[kind], most);
            layout.pieces.extend(pieces);
        }
    }
}

/// Adds single pieces until none that is wanted fits.
pub fn top_up(worker: &mut Worker, layout: Layout, wants: &Wants) -> Layout {
    let instance = worker.instance();
    let (counts, inner) = (wants.beyond(instance, &layout), instance.plates[layout.plate].inner);
    let mut placer = Placer::new(&worker.no_fits, layout, inner);
    if placer.layout().pieces.len() > SCOUTED_FROM {
        send_scouts(worker, &mut placer, &counts);
    }

    let (size_bias, edge_bias) = (worker.random.random::<f64>().powi(2), worker.random.random::<f64>());
    for kind in ranked(worker, wants, |kind| instance.forms[instance.kinds[kind].form].filled_area.powf(size_bias)) {
        let placed = placer.place_copies(&mut worker.no_fits, kind, counts[kind], edge_bias);
        worker.count_moves(counts[kind].min(placed + 1));
    }
    placer.finish()
}

fn send_scouts(worker: &mut Worker, placer: &mut Placer, counts: &[usize]) {
    let (instance, mut area) = (worker.instance(), 0.0);
    for kind in (0..counts.len()).rev().filter(|&kind| counts[kind] > 0).take(MOST_SCOUTED_KINDS) {
        if instance.kinds[kind].area > 2.0 * area {
            area = instance.kinds[kind].area;
            placer.scout(&mut worker.no_fits, kind);
        }
    }
}

/// The wanted kinds, by falling value for their area times `bias`, with some noise.
fn ranked(worker: &mut Worker, wants: &Wants, bias: impl Fn(usize) -> f64) -> Vec<usize> {
    let (instance, blur) = (worker.instance(), worker.tuning().sequence_blur * worker.random.random::<f64>());
    let mut kinds: Vec<usize> = (0..wants.counts.len()).filter(|&kind| wants.counts[kind] > 0).collect();
    kinds.sort_by_cached_key(|&kind| {
        let rank = wants.values[kind] / instance.kinds[kind].area * bias(kind);
        std::cmp::Reverse((rank * (1.0 + blur * worker.random.random::<f64>())).to_bits())
    });
    kinds
}
