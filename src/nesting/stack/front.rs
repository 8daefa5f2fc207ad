//! How far each row of a room is filled, and how much of the room that has used up.

use std::ops::Range;

use fearless_simd::f32x16;
use fearless_simd::prelude::*;

use super::profile::Profile;
use super::room::Room;
use crate::geometry::LANES;
use crate::nesting::model::Tuning;

/// What the fronts of one room are judged by. Areas are sums over rows, so their unit is a length.
pub struct Gauge<'r> {
    pub room: &'r Room,
    /// A slot of fewer rows takes no piece, and one of fewer than `roomy` takes few.
    pub thin: usize,
    roomy: usize,
    /// A row with less left than this takes no piece.
    pub short: f32,
    /// The shares of such slots that are expected to stay empty.
    pub thin_loss: f32,
    roomy_loss: f32,
    /// What is expected to be lost along each length of a step in the front.
    pub step_loss: f32,
}

/// By row, between rows that stand for the room's two sides.
#[derive(Clone, Default)]
pub struct Front(pub Vec<f32>);

/// Reused from one judgement to the next.
#[derive(Default)]
pub struct Scratch {
    pub walls: Vec<f32>,
    pub closed: Vec<f32>,
    roomy: Vec<f32>,
}

impl<'r> Gauge<'r> {
    /// `thinnest` is the shorter side of the smallest pieces.
    pub fn new(room: &'r Room, row: f64, thinnest: f64, tuning: &Tuning) -> Self {
        let rows = |height: f64| ((height / row + 0.01) as usize).clamp(1, room.rows().max(1));
        Self {
            room,
            thin: rows(thinnest),
            roomy: rows(tuning.roomy_slot * thinnest),
            short: 0.999 * thinnest as f32,
            thin_loss: tuning.thin_slot_loss,
            roomy_loss: tuning.roomy_slot_loss,
            step_loss: (tuning.step_loss * thinnest / row) as f32,
        }
    }

    /// The index in a front of the room's first row.
    #[inline(always)]
    pub fn first(&self) -> usize {
        self.roomy
    }

    pub fn empty_front(&self) -> Front {
        let side = |rows: usize| std::iter::repeat_n(self.room.length, rows);
        Front(side(self.roomy).chain(self.room.starts.iter().copied()).chain(side(self.roomy + 2 * LANES)).collect())
    }

    /// Where a piece comes to rest if it is pushed in from the right, from `row` up. `None` if it then sticks out.
    #[inline(always)]
    pub fn rest<S: Simd>(&self, simd: S, front: &Front, profile: &Profile, row: usize) -> Option<f32> {
        let x = greatest_excess(simd, &front.0[self.first() + row..], &profile.left);
        let beyond = match self.room.is_ragged {
            true => greatest_excess(simd, &profile.right, &self.room.ends[row..][..profile.rows()]),
            false => profile.width - self.room.length,
        };
        (x + beyond <= self.room.tolerance).then_some(x)
    }

    #[inline(always)]
    pub fn put(&self, front: &mut Front, profile: &Profile, row: usize, x: f32) {
        for (level, right) in front.0[self.first() + row..].iter_mut().zip(&profile.right) {
            *level = level.max(x + right);
        }
    }

    /// Fills the rows within `reach` of `row` to their ends.
    pub fn give_up(&self, front: &mut Front, row: usize, reach: usize) {
        let rows = row.saturating_sub(reach)..(row + reach + 1).min(self.room.rows());
        front.0[self.first()..][rows].fill(self.room.length);
    }

    /// Leaves in `scratch` the highest of each `thin` rows, and the front with its thin slots filled.
    #[inline(always)]
    pub fn close<S: Simd>(&self, simd: S, front: &Front, scratch: &mut Scratch) {
        scratch.walls.clone_from(&front.0);
        slide(simd, &mut scratch.walls, 1..self.thin, Extreme::Highest);
        scratch.closed.clone_from(&scratch.walls);
        slide(simd, &mut scratch.closed, 1..self.thin, Extreme::Lowest);
    }

    /// The index of the room's first row among the closed rows.
    #[inline(always)]
    pub fn first_closed(&self) -> usize {
        self.first() + 1 - self.thin
    }

    /// The area behind the front, and what its slots and steps are expected to cost.
    #[inline(always)]
    pub fn used<S: Simd>(&self, simd: S, front: &Front, scratch: &mut Scratch) -> f32 {
        self.close(simd, front, scratch);
        scratch.roomy.clone_from(&scratch.walls);
        slide(simd, &mut scratch.roomy, self.thin..self.roomy, Extreme::Highest);
        slide(simd, &mut scratch.roomy, 1..self.roomy, Extreme::Lowest);

        let mut used = f32x16::splat(simd, 0.0);
        for row in (0..self.room.rows()).step_by(LANES) {
            // The spare rows end at 0, so they count for nothing.
            let end = run(simd, &self.room.ends, row);
            let level = run(simd, &front.0, self.first() + row).min(end);
            let closed = self.filled(end, run(simd, &scratch.closed, self.first_closed() + row));
            let roomy = self.filled(end, run(simd, &scratch.roomy, 1 + row));
            used += level + (closed - level) * self.thin_loss + (roomy - closed) * self.roomy_loss;

            let around = &scratch.closed[self.first_closed() + row - 1..];
            let (below, own, above) = (run(simd, around, 0), run(simd, around, 1), run(simd, around, 2));
            used += ((below - own).max(0.0) + (above - own).max(0.0)) * self.step_loss;
        }
        used.reduce_sum()
    }

    /// A row that is too short for a piece counts as full.
    #[inline(always)]
    fn filled<S: Simd>(&self, end: f32x16<S>, level: f32x16<S>) -> f32x16<S> {
        (end - level).simd_lt(self.short).select(end, level)
    }
}

#[inline(always)]
pub fn run<S: Simd>(simd: S, values: &[f32], from: usize) -> f32x16<S> {
    f32x16::from_slice(simd, &values[from..][..LANES])
}

/// The most by which one of `values` exceeds its own among `others`, which may be fewer.
#[inline(always)]
fn greatest_excess<S: Simd>(simd: S, values: &[f32], others: &[f32]) -> f32 {
    let ((runs, rest), mut greatest) = (others.as_chunks::<LANES>(), f32x16::splat(simd, f32::MIN));
    for (own, other) in values.as_chunks::<LANES>().0.iter().zip(runs) {
        greatest = greatest.max(f32x16::load_array_ref(simd, own) - f32x16::load_array_ref(simd, other));
    }
    let rest = values[runs.len() * LANES..].iter().zip(rest);
    rest.fold(
        greatest.reduce_max(),
        |greatest, (own, other)| if own - other > greatest { own - other } else { greatest },
    )
}

#[derive(Clone, Copy, PartialEq)]
enum Extreme {
    Highest,
    Lowest,
}

/// Each of `values` is the extreme of `spans.start` rows from its own up. Afterwards it is that of `spans.end` rows.
#[inline(always)]
fn slide<S: Simd>(simd: S, values: &mut [f32], spans: Range<usize>, extreme: Extreme) {
    let mut span = spans.start;
    while span < spans.end {
        let shift = span.min(spans.end - span);
        for at in (0..=values.len() - shift - LANES).step_by(LANES) {
            let (own, further) = (run(simd, values, at), run(simd, values, at + shift));
            let joined = if extreme == Extreme::Highest { own.max(further) } else { own.min(further) };
            joined.store_slice(&mut values[at..][..LANES]);
        }
        span += shift;
    }
}
