//! A beam search over stacks: tiles that were pushed to the left of a plate, one after another.

use std::hash::BuildHasher;

use fearless_simd::prelude::*;
use fearless_simd::u8x64;
use rand::RngExt;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::Wish;
use super::bands::{Bands, Offer};
use super::barriers::Barriers;
use super::grid::{Grid, Laid, Tile};
use super::skyline::{Gauge, ROWS, Skyline, area};
use crate::geometry::Bounds;
use crate::nesting::crew::Worker;
use crate::nesting::packing::scrambled;
use crate::nesting::tuning::stacking::{BANDS, BEND, GREED, GREED_BLUR, ROUGHNESS, SHALLOW, SHALLOWS};

/// Pushing so many tiles on to a stack is about the work of one move.
const PUSHES_A_MOVE: u64 = 70;
/// The weights of a loss are in sixteenths.
const ONE: f64 = 16.0;

#[derive(Clone, Copy)]
struct Stack {
    skyline: Skyline,
    /// What made it. The empty stack is the first, and has none.
    last: Offer,
    worth: f32,
    credit: i32,
    fingerprint: u64,
    /// A bit for each tile that may still fit.
    open: u128,
}

/// A tile in one search.
struct Terms {
    /// A bit for each row that it may lie in, and the first step that it may not lie at.
    rows: u64,
    nowhere: u8,
    worth: f32,
    /// What comes off the loss for it.
    credit: i32,
}

/// A stack that is worth enough.
pub struct Full {
    pub worth: f32,
    /// Of its kinds.
    pub fingerprint: u64,
    /// Its loss is the less, the more room its last tile has.
    last: Offer,
}

pub struct Search<'s, S: Simd> {
    simd: S,
    grid: &'s Grid,
    wish: &'s Wish<'s>,
    gauge: Gauge<S>,
    cells: i32,
    roughness: i32,
    terms: Vec<Terms>,
    stacks: Vec<Stack>,
    seen: FxHashSet<u64>,
    bands: Bands,
    /// The roomiest for each set of kinds.
    pub full: FxHashMap<u64, Full>,
    pushes: u64,
}

impl<'s, S: Simd> Search<'s, S> {
    #[inline(always)]
    pub fn new(simd: S, worker: &mut Worker, grid: &'s Grid, wish: &'s Wish<'s>, within: Bounds) -> Self {
        let (size, side) = (grid.cells(grid.size(within)), worker.penalty.length);
        let (rows, length) = ((size.y.round() as usize).min(ROWS), size.x.round() as u8);
        let cells = (rows as i32 * i32::from(length)).max(1);
        let blurs: Vec<f64> = wish.prices.iter().map(|_| GREED_BLUR * worker.random.random_range(-1.0..1.0)).collect();
        let terms = |tile: &Tile| {
            let (spare, worth) = (size - grid.cells(tile.bounds.max - tile.bounds.min), wish.prices[tile.kind]);
            let rows = ((spare.y + 1.5 * grid.play.y + 1.0) as usize).min(ROWS);
            Terms {
                rows: !u64::MAX.unbounded_shl(rows as u32),
                nowhere: (spare.x + grid.play.x + 1.0) as u8,
                worth: worth as f32,
                credit: (ONE * GREED * (1.0 + blurs[tile.kind]) * worth.min(1.0) * f64::from(cells)) as i32,
            }
        };
        let open = !u128::MAX.unbounded_shl(grid.tiles.len() as u32);
        let empty = Stack { skyline: [0; ROWS], last: Offer::default(), worth: 0.0, credit: 0, fingerprint: 0, open };
        Self {
            simd,
            grid,
            wish,
            gauge: Gauge::new(simd, rows, length, (SHALLOW * side / grid.cell.x) as u8),
            cells,
            roughness: (ONE * ROUGHNESS * (side / grid.cell.y).min(ROWS as f64)) as i32,
            terms: grid.tiles.iter().map(terms).collect(),
            stacks: vec![empty],
            seen: FxHashSet::default(),
            bands: Bands::new(wish.width),
            full: FxHashMap::default(),
            pushes: 0,
        }
    }

    /// Starts from the first tiles of each seed, up to this share of the plate; or else from the empty plate.
    #[inline(always)]
    pub fn sow(&mut self, seeds: &[Vec<Laid>], share: f64) {
        let open = std::mem::take(&mut self.stacks[0].open);
        for seed in seeds {
            let (mut top, mut left, before) = (0, self.wish.counts.to_vec(), self.stacks.len());
            for &laid in seed {
                let count = &mut left[self.grid.tiles[usize::from(laid.tile)].kind];
                if std::mem::replace(count, count.saturating_sub(1)) == 0 {
                    continue;
                }
                let stack = self.grown(Offer { loss: 0, stack: top as u32, laid });
                if f64::from(area(u8x64::load_array(self.simd, stack.skyline))) > share * f64::from(self.cells) {
                    break;
                }
                top = self.stacks.len();
                self.stacks.push(stack);
            }
            if self.seen.insert(likeness(&self.stacks[top])) {
                self.stacks[top].open = open;
            } else {
                self.stacks.truncate(before);
            }
        }
        if self.stacks.len() == 1 {
            self.stacks[0].open = open;
        }
    }

    /// Grows the best stacks of each band in turn.
    #[inline(always)]
    pub fn run(&mut self, worker: &mut Worker, barriers: &mut Barriers) {
        let (mut done, mut alike) = (0, FxHashMap::<u64, usize>::default());
        let (mut tiles, mut counts) = (Vec::new(), Vec::new());
        for band in 0..BANDS {
            let most = self.stacks.len() + self.wish.width;
            alike.clear();
            for offer in self.bands.take(band) {
                if self.stacks.len() == most {
                    break;
                }
                let stack = self.grown(offer);
                let count = alike.entry(stack.fingerprint).or_default();
                if *count < self.wish.alike && self.seen.insert(likeness(&stack)) {
                    *count += 1;
                    self.stacks.push(stack);
                }
            }
            for index in std::mem::replace(&mut done, self.stacks.len())..self.stacks.len() {
                if self.stacks[index].open == 0 {
                    continue;
                }
                if index % 16 == 0 && worker.no_fits.clock.expired() {
                    return;
                }
                tiles.clear();
                tiles.extend(self.tiles_of(index as u32));
                tiles.reverse();
                counts.clear();
                counts.extend(self.wish.counts);
                for laid in &tiles {
                    counts[self.grid.tiles[usize::from(laid.tile)].kind] -= 1;
                    barriers.prepare(&mut worker.no_fits, self.grid, usize::from(laid.tile));
                }
                self.branch(barriers, (index, band), &tiles, &counts);
            }
        }
        worker.moves += self.pushes / PUSHES_A_MOVE;
    }

    /// The last first.
    pub fn tiles(&self, full: &Full) -> impl Iterator<Item = Laid> {
        std::iter::once(full.last.laid).chain(self.tiles_of(full.last.stack))
    }

    fn tiles_of(&self, stack: u32) -> impl Iterator<Item = Laid> {
        let below = std::iter::successors(Some(stack), |&stack| Some(self.stacks[stack as usize].last.stack));
        below.take_while(|&stack| stack > 0).map(|stack| self.stacks[stack as usize].last.laid)
    }

    #[inline(always)]
    fn grown(&self, offer: Offer) -> Stack {
        let (below, Laid { tile, row, step }) = (&self.stacks[offer.stack as usize], offer.laid);
        let (tile, terms) = (&self.grid.tiles[usize::from(tile)], &self.terms[usize::from(tile)]);
        let skyline = u8x64::load_array(self.simd, below.skyline);
        Stack {
            skyline: self.gauge.raised(skyline, tile.flank.seen(self.simd, row), step).into(),
            last: offer,
            worth: below.worth + terms.worth,
            credit: below.credit.saturating_add(terms.credit),
            fingerprint: below.fingerprint.wrapping_add(scrambled(tile.kind)),
            open: below.open,
        }
    }

    /// Offers each tile that is `left` at each place where it comes to rest on a stack, which holds `fixed`.
    #[inline(always)]
    fn branch(&mut self, barriers: &mut Barriers, (index, band): (usize, usize), fixed: &[Laid], left: &[usize]) {
        let (simd, gauge, stack) = (self.simd, self.gauge, self.stacks[index]);
        let (skyline, bands_a_cell) = (u8x64::load_array(simd, stack.skyline), BANDS as f32 / self.cells as f32);
        for (number, (tile, terms)) in self.grid.tiles.iter().zip(&self.terms).enumerate() {
            if stack.open >> number & 1 == 0 || left[tile.kind] == 0 {
                continue;
            }
            self.pushes += 1;
            let steps = barriers.first_clear(simd, number, fixed, terms.rows, terms.nowhere);
            let clear = !steps.simd_eq(terms.nowhere).to_bitmask() & terms.rows;
            if clear == 0 {
                self.stacks[index].open &= !(1 << number);
                continue;
            }
            let (mut rests, steps) = (rests(steps, clear), <[u8; ROWS]>::from(steps));
            let (mut roomiest, credit) = (None::<Offer>, stack.credit.saturating_add(terms.credit));
            while rests != 0 {
                let row = rests.trailing_zeros() as usize % ROWS;
                rests &= rests - 1;
                let laid = Laid { tile: number as u8, row: row as u8, step: steps[row] };
                let raised = gauge.raised(skyline, tile.flank.seen(simd, laid.row), laid.step);
                let taken = area(raised);
                let doubt = self.roughness * gauge.roughness(raised) + (ONE * SHALLOWS) as i32 * gauge.shallows(raised);
                let offer = Offer { loss: ONE as i32 * taken + doubt - credit, stack: index as u32, laid };
                self.bands.offer(((taken as f32 * bands_a_cell) as usize).min(BANDS - 1).max(band + 1), offer);
                if roomiest.is_none_or(|roomiest| laid.step < roomiest.laid.step) {
                    roomiest = Some(Offer { loss: i32::from(laid.step) - i32::from(terms.nowhere), ..offer });
                }
            }
            let worth = stack.worth + terms.worth;
            if let Some(last) = roomiest.filter(|_| worth > self.wish.least_worth) {
                let fingerprint = stack.fingerprint.wrapping_add(scrambled(tile.kind));
                let known = self.full.entry(fingerprint).or_insert(Full { worth, fingerprint, last });
                if last.loss < known.last.loss {
                    known.last = last;
                }
            }
        }
    }
}

/// The same for stacks of the same kinds whose skylines differ little.
#[inline(always)]
fn likeness(stack: &Stack) -> u64 {
    FxBuildHasher.hash_one((stack.fingerprint, stack.skyline.map(|steps| steps / 8)))
}

/// A bit for each `clear` row in which a tile touches two things: at the ends of their runs, and where `steps` bends.
#[inline(always)]
fn rests<S: Simd>(steps: u8x64<S>, clear: u64) -> u64 {
    let (above, below) = (steps.slide::<1>(0), u8x64::splat(steps.token(), 0).slide::<{ ROWS - 1 }>(steps));
    let between = (above | below) - ((above ^ below) >> 1);
    let straight = between.saturating_sub(steps.saturating_add(BEND)).simd_eq(0).to_bitmask();
    clear & !(straight & clear << 1 & clear >> 1)
}
