//! Forces the waiting pieces in, and separates all the plates as one field. That finds layouts that no trade would.

use super::beam;
use super::generators::Generator;
use super::pattern::Pattern;
use super::pool::PatternPool;
use crate::nesting::model::{Packing, Piece};
use crate::nesting::separate::{Field, Outcome, Separation, Worker, force_in, relaxed, salvage};

/// About the work of three trades.
const MOVES_A_STEP: u64 = 900;

pub struct JointSeparation {
    attempt: Option<Attempt>,
}

struct Attempt {
    field: Field,
    /// By layout.
    supplies: Vec<usize>,
    separation: Separation,
}

impl JointSeparation {
    pub fn new(worker: &mut Worker, pool: &PatternPool, chosen: &[Pattern]) -> Self {
        Self { attempt: Attempt::new(worker, pool, chosen) }
    }
}

impl Attempt {
    /// `None` if a waiting piece finds no plate that it fits.
    fn new(worker: &mut Worker, pool: &PatternPool, chosen: &[Pattern]) -> Option<Self> {
        let mut field = Field::of(pool.instance, chosen.iter().map(|pattern| &pattern.layout));
        let supplies: Vec<usize> = chosen.iter().map(|pattern| pattern.supply).collect();
        field
            .layouts
            .iter_mut()
            .zip(&supplies)
            .for_each(|(layout, &supply)| layout.within = pool.terms.supplies[supply].within);

        for (kind, count) in pool.waiting(chosen).into_iter().enumerate() {
            (0..count).try_for_each(|_| force_in(worker, &mut field, Piece::of_kind(pool.instance, kind)))?;
        }
        Some(Self { separation: Separation::new(&field), field, supplies })
    }
}

impl Generator for JointSeparation {
    fn step(&mut self, worker: &mut Worker, pool: &PatternPool, found: &mut Vec<Pattern>) -> Option<Packing> {
        let Attempt { mut field, supplies, mut separation } = self.attempt.take().or_else(|| {
            let chosen = beam::fullest(worker, pool);
            Attempt::new(worker, pool, &chosen)
        })?;

        let (tuning, due) = (worker.tuning(), worker.moves() + MOVES_A_STEP);
        let watch = |field: &Field| {
            for (index, &supply) in supplies.iter().enumerate() {
                let floor = tuning.recorded_worth * pool.best_worth(supply);
                let salvaged = salvage(pool.instance, field, index, &pool.wants.values, floor);
                found.extend(salvaged.and_then(|(layout, _)| pool.if_new(supply, layout)));
            }
        };
        let pause = |worker: &Worker| worker.moves() > due || worker.is_spent();

        let layouts = match separation.run_until(worker, &mut field, tuning.joint_patience, pause, watch) {
            Outcome::Clear => field.layouts(),
            Outcome::Stuck(_) => {
                let used = field.layouts.iter().enumerate().filter(|(_, loose)| !loose.members.is_empty());
                used.map(|(index, loose)| relaxed(worker, &field.layout(index), loose.within)).collect::<Option<_>>()?
            }
            Outcome::Paused => {
                self.attempt = Some(Attempt { field, supplies, separation });
                return None;
            }
        };
        Some(Packing { layouts })
    }
}
