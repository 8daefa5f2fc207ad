//! Builds nests on a coarse grid, where a piece is tried in all rows at once. They may overlap a little.

mod bands;
mod barriers;
mod grid;
mod search;
mod seeds;
mod skyline;
#[cfg(test)]
mod tests;

use fearless_simd::dispatch;
use rand::RngExt;
use rustc_hash::FxHashMap;

use self::barriers::Barriers;
use self::grid::{Grid, Laid};
use self::search::{Full, Search};
use self::seeds::seed;
use super::berths::Berth;
use super::flips::Images;
use crate::nesting::catalogue::Catalogue;
use crate::nesting::crew::Worker;
use crate::nesting::packing::Nest;
use crate::nesting::tuning::stacking::{MOST_PIECES, SEED_SHARES, SEEDED};

/// A stack has a bit for each.
const MOST_TILES: usize = 128;

/// What one search looks for.
pub struct Wish<'w> {
    /// By kind: the most that a nest may hold, and the price as a share of a full nest's worth.
    pub counts: &'w [usize],
    pub prices: &'w [f64],
    pub least_worth: f32,
    /// Known nests to start from, the best first.
    pub models: &'w [&'w Nest],
    /// The stacks that are grown in each band, and the most of them with the same kinds.
    pub width: usize,
    pub alike: usize,
    /// How many nests are wanted.
    pub count: usize,
}

/// One thread's grids. They outlast the goals.
pub struct Yard {
    images: Images,
    /// By room, and by whether x and y are swapped.
    grids: FxHashMap<(usize, bool), (Grid, Barriers)>,
    /// Beyond this, all grids are dropped.
    most_bytes: usize,
}

impl Yard {
    /// Whether stacking suits an order whose fullest plate has so many pieces.
    pub fn suits(catalogue: &Catalogue, pieces: usize) -> bool {
        pieces <= MOST_PIECES && catalogue.kinds.iter().map(|kind| kind.usual.len()).sum::<usize>() <= MOST_TILES
    }

    pub fn new(catalogue: &Catalogue, most_bytes: usize) -> Self {
        Self { images: Images::new(catalogue), grids: FxHashMap::default(), most_bytes }
    }

    fn bytes(&self) -> usize {
        self.grids.values().map(|(_, barriers)| barriers.bytes()).sum()
    }

    /// Nests for a rectangular berth with their fingerprints, the best last. `doubt` gives what comes off the worth of
    /// a set of kinds, or `None` for one that is not wanted. The order must be one that stacking [suits](Self::suits).
    pub fn stack(
        &mut self,
        worker: &mut Worker,
        &Berth { room, within, .. }: &Berth,
        wish: &Wish,
        doubt: &dyn Fn(u64) -> Option<f32>,
    ) -> Vec<(Nest, u64)> {
        if self.bytes() > self.most_bytes {
            self.grids.clear();
        }
        let (catalogue, random) = (worker.no_fits.catalogue, &mut worker.random);
        let (grid, barriers) = self.grids.entry((room, random.random())).or_insert_with_key(|&(room, swapped)| {
            let grid = Grid::new(catalogue, room, swapped);
            let barriers = Barriers::new(&grid);
            (grid, barriers)
        });
        let count = if !wish.models.is_empty() && random.random_bool(SEEDED) { wish.width } else { 0 };
        let from_model = |_| {
            let model = wish.models[(random.random::<f64>().powi(2) * wish.models.len() as f64) as usize];
            seed(catalogue, (grid, &self.images), model, within, random)
        };
        let seeds: Vec<Vec<Laid>> = (0..count).map(from_model).collect();
        let share = random.random_range(SEED_SHARES.0..SEED_SHARES.1);
        dispatch!(worker.no_fits.level, simd => {
            let mut search = Search::new(simd, worker, grid, wish, within);
            search.sow(&seeds, share);
            search.run(worker, barriers);
            let promise = |full: &Full| Some(full.worth - doubt(full.fingerprint)?);
            let mut best: Vec<_> = search.full.values().filter_map(|full| Some((promise(full)?, full))).collect();
            best.sort_unstable_by(|a, b| b.0.total_cmp(&a.0));
            let nest = |full| Nest { room, pieces: search.tiles(full).map(|laid| grid.piece(laid, within)).collect() };
            best.iter().take(wish.count).rev().map(|(_, full)| (nest(full), full.fingerprint)).collect()
        })
    }
}
