//! Pushes overlapping pieces apart by guided local search: move each piece, then make the remaining overlaps dearer.

use fearless_simd::{Simd, dispatch};
use rand::seq::SliceRandom;

use super::field::{Field, Spot};
use super::mover::Mover;
use super::worker::Worker;
use crate::nesting::model::Piece;

/// An overlap below this share of the least so far is progress.
pub const PROGRESS: f32 = 0.98;
/// About 20 ms.
const UNINTERRUPTED_MOVES: u64 = 2000;

pub enum Outcome {
    /// Nothing overlaps.
    Clear,
    /// It has stopped gaining. The field is back in its state of least overlap, which this is.
    Stuck(f32),
    /// The worker's round is over. The separation can go on in the next.
    Paused,
}

pub struct Separation {
    least: f32,
    best: Vec<Spot>,
    idle_sweeps: usize,
    /// Those that this sweep has yet to move.
    queue: Vec<usize>,
}

impl Separation {
    /// The field must be measured.
    pub fn new(field: &Field) -> Self {
        Self { least: field.total_overlap(), best: field.spots.clone(), idle_sweeps: 0, queue: Vec::new() }
    }

    /// Sweeps until nothing overlaps, or until `patience` sweeps in a row have made no progress.
    pub fn run(&mut self, worker: &mut Worker, field: &mut Field, patience: usize) -> Outcome {
        self.run_until(worker, field, patience, Worker::is_spent, |_| {})
    }

    /// The same, for a separation that will not be taken up again: a short one goes on past the end of the round.
    pub fn finish(
        mut self,
        worker: &mut Worker,
        field: &mut Field,
        patience: usize,
        watch: impl FnMut(&Field),
    ) -> Outcome {
        let due = worker.moves() + UNINTERRUPTED_MOVES;
        let pause = |worker: &Worker| worker.no_fits.clock.expired() || (worker.moves() > due && worker.is_spent());
        self.run_until(worker, field, patience, pause, watch)
    }

    /// The same, until `pause` says so, showing the field to `watch` after each sweep.
    pub fn run_until<'a>(
        &mut self,
        worker: &mut Worker<'a>,
        field: &mut Field,
        patience: usize,
        pause: impl Fn(&Worker<'a>) -> bool,
        mut watch: impl FnMut(&Field),
    ) -> Outcome {
        while self.least > 0.0 {
            if self.idle_sweeps >= patience {
                field.restore(worker, &self.best);
                return Outcome::Stuck(self.least);
            }

            if self.queue.is_empty() {
                self.queue.extend((0..field.spots.len()).filter(|&index| field.overlaps(index)));
                self.queue.shuffle(&mut worker.random);
            }
            while let Some(&index) = self.queue.last() {
                if self.queue.len() % 16 == 1 && pause(worker) {
                    return Outcome::Paused;
                }
                self.queue.pop();
                if field.overlaps(index) {
                    relocate(worker, field, index);
                }
            }

            let overlap = field.total_overlap();
            self.idle_sweeps = if overlap < PROGRESS * self.least { 0 } else { self.idle_sweeps + 1 };
            if overlap < self.least {
                self.least = overlap;
                self.best.clone_from(&field.spots);
            }
            watch(field);
            field.reweigh(worker.tuning());
        }
        Outcome::Clear
    }
}

/// Adds a piece to the first plate, and moves it to its best spot. `None` if it found none within any plate.
pub fn force_in(worker: &mut Worker, field: &mut Field, piece: Piece) -> Option<()> {
    let index = field.add(worker.instance(), Spot { layout: 0, piece });
    relocate(worker, field, index).then_some(())
}

/// Moves one piece to its best spot. False, with the piece unmoved, if it found none within any plate.
pub fn relocate(worker: &mut Worker, field: &mut Field, index: usize) -> bool {
    dispatch!(worker.no_fits.level, simd => relocate_with(simd, worker, field, index))
}

#[inline(always)]
fn relocate_with<S: Simd>(simd: S, worker: &mut Worker, field: &mut Field, index: usize) -> bool {
    let mut weights = std::mem::take(&mut worker.weights);
    weights.resize(field.spots.len(), 1.0);
    field.links[index].iter().for_each(|link| weights[link.other as usize] = link.weight);

    field.lift(index);
    let found = Mover { worker, field, weights: &weights, index }.best_spot(simd);
    field.links[index].iter().for_each(|link| weights[link.other as usize] = 1.0);
    worker.weights = weights;
    worker.count_moves(1);

    field.put(worker.instance(), index, found.unwrap_or(field.spots[index]));
    field.measure(simd, worker, index);
    found.is_some()
}
