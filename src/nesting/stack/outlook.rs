//! A quick look at where each variant would lie on one front, and how much of the room it would use up there.

use fearless_simd::f32x16;
use fearless_simd::prelude::*;

use super::front::{Front, Gauge, Scratch, run};
use super::profile::Profile;
use crate::geometry::LANES;

const LANE_NUMBERS: [f32; LANES] = [0., 1., 2., 3., 4., 5., 6., 7., 8., 9., 10., 11., 12., 13., 14., 15.];

#[derive(Default)]
pub struct Outlook {
    /// The row that the next piece must cover.
    pub site: usize,
    /// The length that is free there.
    pub depth: f32,
    /// By a piece's first row, and by the row after its last.
    below: Side,
    above: Side,
    /// By index in the front: the sum of the rows before it.
    sums: Vec<f32>,
}

/// What lies beside a piece.
#[derive(Default)]
struct Side {
    /// The next row's level, and the highest level that is near enough to leave a thin slot.
    floors: Vec<f32>,
    walls: Vec<f32>,
    /// What each length of that slot costs.
    slots: Vec<f32>,
    /// Those of a piece's two sides add up to what its rows had used before it, negated.
    credits: Vec<f32>,
}

impl Side {
    /// For pieces whose corners on this side lie at `right`, from the row `at` on.
    #[inline(always)]
    fn cost<S: Simd>(&self, simd: S, gauge: &Gauge, at: usize, right: f32x16<S>) -> f32x16<S> {
        let wall = run(simd, &self.walls, at);
        let slot = (right.min(wall) - run(simd, &self.floors, at)).max(0.0);
        let slot = slot.mul_add(run(simd, &self.slots, at), run(simd, &self.credits, at));
        (right - wall).abs().mul_add(gauge.step_loss, slot)
    }
}

/// Where a variant seems to lie best.
#[derive(Clone, Copy)]
pub struct Glance {
    pub row: usize,
    pub used: f32,
}

impl Outlook {
    /// Looks at the deepest place of `front`, beside its higher wall. False if the room is full.
    #[inline(always)]
    pub fn survey<S: Simd>(&mut self, simd: S, gauge: &Gauge, front: &Front, scratch: &mut Scratch) -> bool {
        gauge.close(simd, front, scratch);
        let (rows, ends) = (gauge.room.rows(), &gauge.room.ends);
        let closed = &scratch.closed[gauge.first_closed() - 1..][..rows + 2];

        let open = (0..rows).filter(|&row| ends[row] - closed[row + 1] >= gauge.short);
        let Some(first) = open.min_by(|&a, &b| closed[a + 1].total_cmp(&closed[b + 1])) else { return false };
        let level = closed[first + 1];
        let is_level = |&row: &usize| closed[row + 1] == level && ends[row] - level >= gauge.short;
        let last = (first..rows).take_while(is_level).last().unwrap_or(first);

        let inset = (gauge.thin / 2).min((last - first) / 2);
        self.site = if closed[first] >= closed[last + 2] { first + inset } else { last - inset };
        self.depth = gauge.room.length - front.0[gauge.first() + self.site];
        self.measure_sides(gauge, front, &scratch.walls, closed);
        true
    }

    /// `closed` starts a row below the room.
    #[inline(always)]
    fn measure_sides(&mut self, gauge: &Gauge, front: &Front, walls: &[f32], closed: &[f32]) {
        let (first, thin, count) = (gauge.first(), gauge.thin, gauge.room.rows() + 1);
        let mut sum = 0.0_f64;
        self.sums.clear();
        self.sums.push(0.0);
        self.sums.extend(front.0.iter().map(|&level| {
            sum += f64::from(level);
            sum as f32
        }));

        for (side, floor, window) in [(&mut self.below, first - 1, first - thin), (&mut self.above, first, first)] {
            front.0[floor..][..count + LANES].clone_into(&mut side.floors);
            walls[window..][..count + LANES].clone_into(&mut side.walls);
            let sums = self.sums[window..].iter().zip(&self.sums[window + thin..]).map(|(from, to)| to - from);
            let slot = |((wall, floor), sum): ((&f32, &f32), f32)| {
                gauge.thin_loss * ((thin as f32 * wall - sum) / (wall - floor).max(1e-9)).min(thin as f32)
            };
            side.slots.clear();
            side.slots.extend(side.walls.iter().zip(&side.floors).zip(sums).map(slot));
            side.credits.resize(count + LANES, 0.0);
        }

        let mut used = 0.0;
        for row in 0..count {
            let (level, step) = (front.0[first + row], (closed[row + 1] - closed[row]).abs());
            self.below.credits[row] = used - gauge.step_loss * (self.below.walls[row] - closed[row]);
            used += gauge.step_loss * step;
            self.above.credits[row] = -used - gauge.step_loss * (self.above.walls[row] - closed[row + 1]);
            used += level + gauge.thin_loss * (closed[row + 1] - level);
        }
    }

    /// Tries each row from which the profile covers the site, sixteen at a time. It minds only the profile's probes.
    #[inline(always)]
    pub fn glance<S: Simd>(&self, simd: S, gauge: &Gauge, front: &Front, profile: &Profile) -> Option<Glance> {
        let (room, rows) = (gauge.room, profile.rows());
        let (lowest, highest) = ((self.site + 1).saturating_sub(rows), self.site.min(room.highest_row(profile)?));

        let (mut least, mut least_row) = (f32x16::splat(simd, f32::MAX), f32x16::splat(simd, 0.0));
        for row in (lowest..=highest).step_by(LANES) {
            let (mut x, mut most) = (f32x16::splat(simd, 0.0), f32x16::splat(simd, room.length - profile.width));
            for probe in &profile.probes {
                x = x.max(run(simd, &front.0, gauge.first() + row + probe.row) - probe.left);
            }
            for probe in profile.probes.iter().filter(|_| room.is_ragged) {
                most = most.min(run(simd, &room.ends, row + probe.row) - probe.right);
            }

            let (spare, numbers) = (most - x, f32x16::load_array(simd, LANE_NUMBERS) + row as f32);
            let lost_end = spare.simd_lt(gauge.short).select(spare * gauge.thin_loss, f32x16::splat(simd, 0.0));
            let sides = self.below.cost(simd, gauge, row, x + profile.right[0])
                + self.above.cost(simd, gauge, row + rows, x + profile.right[rows - 1]);
            let used = (x + lost_end).mul_add(rows as f32, sides);

            let is_better = used.simd_lt(least) & spare.simd_ge(-room.tolerance) & numbers.simd_le(highest as f32);
            (least, least_row) = (is_better.select(used, least), is_better.select(numbers, least_row));
        }

        let used = least.reduce_min();
        let lane = least.simd_eq(used).to_bitmask().trailing_zeros() as usize % LANES;
        let own = profile.right_sum + gauge.step_loss * profile.right_steps;
        (used < f32::MAX).then(|| Glance { row: least_row[lane] as usize, used: used + own })
    }
}
