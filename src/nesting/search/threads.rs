//! The threads of the `auto` search. They work in rounds and share results only between rounds, so that a work budget
//! gives the same plan every time.

use std::time::Duration;

use rand::SeedableRng;
use rayon::prelude::*;

use crate::nesting::collision::{NoFits, Penalty};
use crate::nesting::model::{Clock, Instance, Kind, Random, Scorer, Settings};
use crate::nesting::separate::{Round, Worker};

/// The longest round: long enough to hide the wait for the slowest thread, short enough to share soon.
const ROUND_TIME: Duration = Duration::from_millis(100);
const ROUND_MOVES: u64 = 10_000;
/// With no stated time limit, a phase waits for a gain so long for each copy, within these bounds.
const PATIENCE_A_COPY: Duration = Duration::from_millis(50);
const LEAST_PATIENCE: Duration = Duration::from_millis(200);
const MOST_PATIENCE: Duration = Duration::from_millis(1500);

pub struct Threads<'a> {
    pub workers: Vec<Worker<'a>>,
    pub instance: &'a Instance<'a>,
    pub clock: Clock<'a>,
    /// Lets workers go on to their late, fine work before its time.
    pub least_progress: f64,
    settings: &'a Settings,
}

impl<'a> Threads<'a> {
    pub fn new(no_fits: Vec<NoFits<'a>>, scorer: &'a Scorer, penalty: &'a Penalty, settings: &'a Settings) -> Self {
        let (instance, clock) = (no_fits[0].instance, no_fits[0].clock);
        let (mut random, table_bytes) =
            (Random::seed_from_u64(settings.seed), settings.memory_limit / 6 / no_fits.len());
        let worker = |no_fits: NoFits<'a>| {
            random.jump();
            Worker::new(no_fits, scorer, penalty, random.clone(), table_bytes)
        };
        Self { workers: no_fits.into_iter().map(worker).collect(), instance, clock, least_progress: 0.0, settings }
    }

    /// The share of the work budget that is used, or of the time if there is no budget.
    pub fn progress(&self) -> f64 {
        match self.settings.max_moves {
            Some(most) => self.workers.iter().map(Worker::moves).max().unwrap_or(0) as f64 / most.max(1) as f64,
            None => self.share_of(self.clock.elapsed()),
        }
    }

    /// The share of the budget that `time` stands for.
    pub fn share_of(&self, time: Duration) -> f64 {
        match self.settings.max_moves {
            Some(most) => time.div_duration_f64(ROUND_TIME) * ROUND_MOVES as f64 / most.max(1) as f64,
            None => time.as_secs_f64() / self.settings.time_limit.as_secs_f64().max(1e-9),
        }
    }

    /// `share` of what is left of the budget, as a share of the whole.
    pub fn share_of_rest(&self, share: f64) -> f64 {
        share * (1.0 - self.progress())
    }

    /// One that runs out once `share` of the time has passed from now. Under a work budget, only the time limit holds.
    fn clock_for(&self, share: f64) -> Clock<'a> {
        let limit = self.settings.time_limit;
        match self.settings.max_moves {
            Some(_) => self.clock,
            None => self.clock.with_limit((self.clock.elapsed() + limit.mul_f64(share)).min(limit)),
        }
    }

    /// The share of the budget for which a phase may go without a gain. Endless if the budget is to be used in full.
    pub fn patience(&self) -> f64 {
        let copies: usize = self.instance.kinds.iter().map(Kind::weight).sum();
        let patience = PATIENCE_A_COPY.mul_f64(copies as f64).clamp(LEAST_PATIENCE, MOST_PATIENCE);
        let may_stall = self.settings.stop_when_stalled && self.settings.max_moves.is_none();
        if may_stall { self.share_of(patience) } else { f64::INFINITY }
    }

    pub fn is_spent(&self) -> bool {
        self.progress() >= 1.0 || self.clock.expired()
    }

    /// Runs `work` on each worker with its own state, for at most `share` of the budget.
    pub fn round<S: Send, T: Send>(
        &mut self,
        share: f64,
        states: &mut [S],
        work: impl Fn(&mut Worker<'a>, &mut S) -> T + Sync,
    ) -> Vec<T> {
        let progress = self.progress();
        let share = share.min(self.share_of(ROUND_TIME)).min(1.0 - progress).max(0.0);
        let clock = self.clock_for(share);

        for worker in &mut self.workers {
            let last_move =
                self.settings.max_moves.map_or(u64::MAX, |most| worker.moves() + (share * most as f64).ceil() as u64);
            worker.begin(Round { clock, last_move, progress: progress.clamp(self.least_progress, 1.0) });
        }
        self.workers.par_iter_mut().zip(states).map(|(worker, state)| work(worker, state)).collect()
    }

    /// One state for each worker.
    pub fn states<S>(&self, state: impl FnMut(usize) -> S) -> Vec<S> {
        (0..self.workers.len()).map(state).collect()
    }
}
