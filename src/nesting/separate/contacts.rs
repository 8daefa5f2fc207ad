//! The neighbours around one position as straight lines, and the best step that these lines promise.
//!
//! The cost is concave in each depth, so its minima lie where two lines meet. Stepping right to such a point reaches
//! exact contact at once, where sampling would only come near it.

use fearless_simd::f32x16;
use fearless_simd::prelude::*;

use crate::geometry::{Bounds, LANES, Point};
use crate::nesting::collision::Penalty;

/// The last four lanes are the sides of the IFP.
const MOST_LINES: usize = LANES - 4;
/// Lines that meet at a smaller sine than this count as parallel.
const PARALLEL: f32 = 0.02;

#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub struct Contacts {
    outward_x: [f32; LANES],
    outward_y: [f32; LANES],
    depths: [f32; LANES],
    weights: [f32; LANES],
    count: usize,
}

impl Contacts {
    #[inline(always)]
    pub fn clear(&mut self) {
        (self.outward_x, self.outward_y, self.count) = ([0.0; LANES], [0.0; LANES], 0);
    }

    /// When all lanes are taken, the farthest neighbour gives way.
    #[inline(always)]
    pub fn push(&mut self, [x, y]: [f32; 2], depth: f32, weight: f32) {
        let mut lane = self.count;
        if lane < MOST_LINES {
            self.count += 1;
        } else {
            lane = (1..MOST_LINES).fold(0, |far, lane| if self.depths[lane] < self.depths[far] { lane } else { far });
            if self.depths[lane] > depth {
                return;
            }
        }
        (self.outward_x[lane], self.outward_y[lane], self.depths[lane], self.weights[lane]) = (x, y, depth, weight);
    }

    /// Adds the lines that were found crossed one `step` away.
    #[inline(always)]
    pub fn learn(&mut self, there: &Self, step: [f32; 2], tolerance: f32) {
        for lane in 0..there.count {
            let outward = [there.outward_x[lane], there.outward_y[lane]];
            if there.depths[lane] > tolerance {
                self.push(
                    outward,
                    there.depths[lane] + outward[0] * step[0] + outward[1] * step[1],
                    there.weights[lane],
                );
            }
        }
    }

    /// The step from `at`, no longer than `trust` and within `range`, with the least predicted cost; and that cost.
    #[inline(always)]
    pub fn best_step<S: Simd>(
        &mut self,
        simd: S,
        penalty: &Penalty,
        (at, range): (Point, &Bounds),
        trust: f32,
        tolerance: f32,
    ) -> ([f32; 2], f32) {
        let (low, high) = (range.min - at, range.max - at);
        let [left, bottom, right, top] = [low.x, low.y, high.x, high.y].map(|value| value as f32);
        self.outward_x[MOST_LINES..].copy_from_slice(&[1.0, 0.0, -1.0, 0.0]);
        self.outward_y[MOST_LINES..].copy_from_slice(&[0.0, 1.0, 0.0, -1.0]);
        self.depths[MOST_LINES..].copy_from_slice(&[left, bottom, -right, -top]);

        let all_x = f32x16::load_array_ref(simd, &self.outward_x);
        let all_y = f32x16::load_array_ref(simd, &self.outward_y);
        let depths = f32x16::load_array_ref(simd, &self.depths);
        let zero = f32x16::splat(simd, 0.0);
        let (mut least, mut best_x, mut best_y) = (f32x16::splat(simd, f32::MAX), zero, zero);

        for line in 0..self.count {
            let (x, y, depth) = (self.outward_x[line], self.outward_y[line], self.depths[line]);
            if depth < -4.0 * tolerance {
                continue;
            }
            // Out to this line, then along it to each of the others.
            let sine = all_y * x - all_x * y;
            let slide = (depths - (all_x * x + all_y * y) * depth) / sine;
            let slide = (sine.abs().simd_gt(PARALLEL) & slide.abs().simd_lt(trust)).select(slide, zero);
            let step_x = slide.mul_add(-y, depth * x).max(left).min(right);
            let step_y = slide.mul_add(x, depth * y).max(bottom).min(top);

            let mut cost = slide.abs() * (1e-6 / trust);
            for other in 0..self.count {
                let left_over =
                    step_x.mul_add(-self.outward_x[other], step_y.mul_add(-self.outward_y[other], self.depths[other]));
                let dearer = penalty.of_each(left_over.max(0.0)).mul_add(self.weights[other], cost);
                cost = left_over.simd_gt(tolerance).select(dearer, cost);
            }
            let better = cost.simd_lt(least);
            (least, best_x, best_y) = (least.min(cost), better.select(step_x, best_x), better.select(step_y, best_y));
        }

        let cost = least.reduce_min();
        let lane = least.simd_eq(cost).to_bitmask().trailing_zeros() as usize % LANES;
        ([best_x[lane], best_y[lane]], cost)
    }
}
