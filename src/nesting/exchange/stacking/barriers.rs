//! NFPs on a grid: for each row, the runs of steps at which a moving tile would overlap a fixed one.

use std::ops::Range;

use fearless_simd::prelude::*;
use fearless_simd::u8x64;

use super::grid::{Grid, Laid};
use super::skyline::{ROWS, Rows};
use crate::geometry::Point;
use crate::nesting::no_fits::NoFits;

/// At most one run in each row. A pair has as many barriers as any of its rows has runs.
struct Barrier {
    /// From the fixed tile's step, modulo 256. A run is too short to meet the plate twice.
    firsts: Rows,
    lengths: Rows,
}

/// For one grid, made on first use.
pub struct Barriers {
    /// By fixed tile, and then by moving tile.
    pairs: Vec<Vec<Range<u32>>>,
    all: Vec<Barrier>,
    /// Room for the barriers that one moving tile meets, with their fixed tiles.
    met: Vec<(u32, Laid)>,
}

impl Barriers {
    pub fn new(grid: &Grid) -> Self {
        Self { pairs: vec![Vec::new(); grid.tiles.len()], all: Vec::new(), met: Vec::new() }
    }

    pub fn bytes(&self) -> usize {
        self.all.capacity() * size_of::<Barrier>()
    }

    /// Makes those around one fixed tile.
    pub fn prepare(&mut self, no_fits: &mut NoFits, grid: &Grid, fixed: usize) {
        for moving in self.pairs[fixed].len()..grid.tiles.len() {
            let (runs, first) = (runs(no_fits, grid, moving, fixed), self.all.len() as u32);
            for rank in 0..runs.iter().map(Vec::len).max().unwrap_or(0) {
                let run = |row: i32| runs[(row + ROWS as i32) as usize].get(rank).cloned().unwrap_or(0..0);
                let lengths = Rows::new(|row| run(row).len().min(usize::from(u8::MAX)) as u8);
                self.all.push(Barrier { firsts: Rows::new(|row| run(row).start as u8), lengths });
            }
            self.pairs[fixed].push(first..self.all.len() as u32);
        }
    }

    /// For each row, the first step at which `moving` is clear of the prepared tiles `fixed`, or else `nowhere`. Only
    /// the rows whose bits are in `rows` count.
    #[inline(always)]
    pub fn first_clear<S: Simd>(&mut self, simd: S, moving: usize, fixed: &[Laid], rows: u64, nowhere: u8) -> u8x64<S> {
        let mut steps = u8x64::splat(simd, 0);
        self.met.clear();
        for &laid in fixed {
            for barrier in self.pairs[usize::from(laid.tile)][moving].clone() {
                self.met.push((barrier, laid));
            }
        }
        loop {
            let before = steps;
            for &(barrier, laid) in &self.met {
                let Barrier { firsts, lengths } = &self.all[barrier as usize];
                let into = steps - (firsts.seen(simd, laid.row) + laid.step);
                steps = steps.saturating_add(lengths.seen(simd, laid.row).saturating_sub(into));
            }
            steps = steps.min(nowhere);
            if !steps.simd_eq(before).to_bitmask() & rows == 0 {
                return steps;
            }
        }
    }
}

/// By row. A step is barred if it lies in the NFP both a little above the row and a little below. So a key misses
/// a lock that opens along the rows and has no play; the swapped grid finds it.
fn runs(no_fits: &mut NoFits, grid: &Grid, moving: usize, fixed: usize) -> Vec<Vec<Range<i32>>> {
    let (moving, fixed, play) = (&grid.tiles[moving], &grid.tiles[fixed], grid.play);
    let on_grid = |point: Point| {
        grid.cells(grid.turned(point) + moving.bounds.min - fixed.bounds.min) + Point::new(0.0, ROWS as f64)
    };
    let mut crossings: Vec<Vec<(f64, i32)>> = vec![Vec::new(); 2 * ROWS];
    for (start, end) in no_fits.pair(moving.variant, fixed.variant).edges() {
        let (start, end) = (on_grid(start), on_grid(end));
        let winding = if (end.y < start.y) == grid.is_swapped() { -1 } else { 1 };
        for shift in [-play.y, play.y] {
            let [low, high] = [start.y.min(end.y), start.y.max(end.y)].map(|y| (y - shift).ceil() as usize);
            for (row, crossings) in crossings.iter_mut().enumerate().take(high).skip(low) {
                let share = (row as f64 + shift - start.y) / (end.y - start.y);
                crossings.push((start.x + share * (end.x - start.x), winding));
            }
        }
    }
    let [least, most] = [fixed, moving].map(|tile| i32::from(u8::MAX) - (tile.bounds.width() / grid.cell.x) as i32);
    let barred = |mut crossings: Vec<(f64, i32)>| {
        crossings.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
        let mut winding = 0;
        let run = |ends: &[(f64, i32)]| {
            winding += ends[0].1;
            let run = ((ends[0].0 + play.x).ceil() as i32).max(-least)..((ends[1].0 - play.x).ceil() as i32).min(most);
            (winding == 2 && !run.is_empty()).then_some(run)
        };
        crossings.windows(2).filter_map(run).collect()
    };
    crossings.into_iter().map(barred).collect()
}
