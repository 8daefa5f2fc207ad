//! Estimates a moving piece's weighted overlap all over a plate at once, by adding up its neighbours' tables on a grid.

use fearless_simd::f32x16;
use fearless_simd::prelude::*;

use super::penalty_tables::PenaltyTable;
use crate::geometry::{Bounds, LANES, Point};

/// The grid is searched in tiles of one run by so many rows, and each tile offers its best cell.
const TILE_ROWS: usize = 8;

#[derive(Default)]
pub struct CostGrid {
    /// Row after row, each with a spare run at both ends for the tables that stick out.
    costs: Vec<f32>,
    origin: Point,
    cell: f64,
    columns: usize,
    rows: usize,
    stride: usize,
}

impl CostGrid {
    /// Starts an empty grid whose cells' centres lie within half a cell of `window`.
    #[inline(always)]
    pub fn cover(&mut self, window: &Bounds, cell: f64) {
        let count = |side: f64| (side / cell).round() as usize + 1;
        (self.columns, self.rows, self.cell) = (count(window.width()), count(window.height()), cell);
        self.origin = window.centre() - Point::new((self.columns - 1) as f64, (self.rows - 1) as f64) * (cell / 2.0);
        self.stride = self.columns.next_multiple_of(LANES) + 2 * LANES;
        self.costs.clear();
        self.costs.resize(self.stride * self.rows, 0.0);
    }

    /// In runs of cells: a measure of the work that it takes to search the grid.
    pub fn size(&self) -> usize {
        self.costs.len() / LANES
    }

    /// Adds a piece that lies `at` some place.
    #[inline(always)]
    pub fn add<S: Simd>(&mut self, simd: S, at: Point, weight: f32, table: PenaltyTable, entries: &[[u8; LANES]]) {
        let offset = (at - self.origin) * self.cell.recip();
        let column = offset.x.round_ties_even() as i32 + table.corner[0];
        let row = offset.y.round_ties_even() as i32 + table.corner[1];
        let rows = (-row).max(0)..table.rows.min(self.rows as i32 - row);
        let (weight, lanes) = (f32x16::splat(simd, weight * table.unit), LANES as i32);
        for run in 0..table.runs {
            let start = column + run * lanes;
            if start <= -lanes || start >= self.columns as i32 {
                continue;
            }
            for line in rows.clone() {
                let cells = &mut self.costs[(row + line) as usize * self.stride + (start + lanes) as usize..][..LANES];
                let penalties = f32x16::load_array(simd, entries[(line * table.runs + run) as usize].map(f32::from));
                penalties.mul_add(weight, f32x16::from_slice(simd, cells)).store_slice(cells);
            }
        }
    }

    /// Offers each tile's cheapest cell, if it is below the limit, which each offer gives anew.
    #[inline(always)]
    pub fn offer<S: Simd>(&mut self, simd: S, mut limit: f32, mut offer: impl FnMut(f32, Point) -> f32) {
        for row in self.costs.chunks_exact_mut(self.stride) {
            row[LANES + self.columns..][..LANES].fill(f32::MAX);
        }
        for first in (0..self.rows).step_by(TILE_ROWS) {
            let rows = first..(first + TILE_ROWS).min(self.rows);
            for column in (0..self.columns).step_by(LANES) {
                let (mut least, mut least_row) = (f32x16::splat(simd, f32::MAX), f32x16::splat(simd, 0.0));
                for row in rows.clone() {
                    let costs = f32x16::from_slice(simd, &self.costs[row * self.stride + LANES + column..][..LANES]);
                    least_row = costs.simd_lt(least).select(f32x16::splat(simd, row as f32), least_row);
                    least = least.min(costs);
                }
                if least.simd_lt(limit).any_true() {
                    let cost = least.reduce_min();
                    let lane = least.simd_eq(cost).to_bitmask().trailing_zeros() as usize % LANES;
                    let place = Point::new((column + lane) as f64, f64::from(least_row[lane]));
                    limit = offer(cost, self.origin + place * self.cell);
                }
            }
        }
    }
}
