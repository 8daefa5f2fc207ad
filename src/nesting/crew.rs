//! The threads of the `auto` search. They work in rounds and share results only between rounds, so that a work budget
//! gives the same plan every time.

use std::time::Duration;

use rand::SeedableRng;
use rand_xoshiro::Xoshiro256PlusPlus;
use rayon::prelude::*;

use super::Settings;
use super::catalogue::Catalogue;
use super::clock::Clock;
use super::no_fits::NoFits;
use super::overlap::{Penalty, Stamps, Survey};
use super::trade::Failures;

/// The longest round: long enough to hide the wait for the slowest thread, short enough to share soon.
const ROUND_TIME: Duration = Duration::from_millis(100);
const ROUND_MOVES: u64 = 10_000;

/// One thread's means of searching.
pub struct Worker<'a> {
    pub no_fits: NoFits<'a>,
    pub penalty: &'a Penalty,
    pub random: Xoshiro256PlusPlus,
    /// The work done: pieces moved or placed.
    pub moves: u64,
    /// Positions whose overlap was measured.
    pub evaluations: u64,
    /// The share of the time or of the work budget that was used when the round began, or the crew's `least_progress`.
    pub progress: f64,
    /// Room for the weights of the piece that is being moved.
    pub weights: Vec<f32>,
    pub stamps: Stamps,
    pub survey: Survey,
    pub failures: Failures,
    round_clock: Clock<'a>,
    round_moves: u64,
}

impl Worker<'_> {
    /// Whether its round is over.
    pub fn is_spent(&self) -> bool {
        self.moves >= self.round_moves || self.round_clock.expired()
    }
}

pub struct Crew<'a> {
    pub workers: Vec<Worker<'a>>,
    pub catalogue: &'a Catalogue<'a>,
    pub clock: Clock<'a>,
    /// Lets workers go on to their late, fine work before its time.
    pub least_progress: f64,
    settings: &'a Settings,
}

impl<'a> Crew<'a> {
    pub fn new(threads: Vec<NoFits<'a>>, penalty: &'a Penalty, settings: &'a Settings) -> Self {
        let (catalogue, clock) = (threads[0].catalogue, threads[0].clock);
        let mut random = Xoshiro256PlusPlus::seed_from_u64(settings.seed);
        let stamp_bytes = settings.memory_limit / 6 / threads.len();
        let worker = |no_fits: NoFits<'a>| {
            random.jump();
            let (random, weights) = (random.clone(), Vec::new());
            Worker {
                no_fits,
                penalty,
                random,
                moves: 0,
                evaluations: 0,
                progress: 0.0,
                weights,
                stamps: Stamps::new(catalogue, stamp_bytes),
                survey: Survey::default(),
                failures: Failures::default(),
                round_clock: clock,
                round_moves: 0,
            }
        };
        Self { workers: threads.into_iter().map(worker).collect(), catalogue, clock, least_progress: 0.0, settings }
    }

    /// The share of the work budget that is used, or of the time if there is no budget.
    pub fn progress(&self) -> f64 {
        match self.settings.max_moves {
            Some(most) => self.workers.iter().map(|worker| worker.moves).max().unwrap_or(0) as f64 / most.max(1) as f64,
            None => self.clock.elapsed().as_secs_f64() / self.settings.time_limit.as_secs_f64().max(1e-9),
        }
    }

    /// The share of the budget that `time` stands for.
    pub fn share_of(&self, time: Duration) -> f64 {
        match self.settings.max_moves {
            Some(most) => time.div_duration_f64(ROUND_TIME) * ROUND_MOVES as f64 / most.max(1) as f64,
            None => time.as_secs_f64() / self.settings.time_limit.as_secs_f64().max(1e-9),
        }
    }

    /// The bytes that each worker may keep, of this share of the memory limit.
    pub fn bytes_each(&self, share: f64) -> usize {
        (share * self.settings.memory_limit as f64) as usize / self.workers.len()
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
        let (progress, limit) = (self.progress(), self.settings.time_limit);
        let share = share.min(self.share_of(ROUND_TIME)).min(1.0 - progress).max(0.0);
        for worker in &mut self.workers {
            worker.progress = progress.clamp(self.least_progress, 1.0);
            (worker.round_clock, worker.round_moves) = match self.settings.max_moves {
                Some(most) => (self.clock, worker.moves + (share * most as f64).ceil() as u64),
                None => (self.clock.with_limit((self.clock.elapsed() + limit.mul_f64(share)).min(limit)), u64::MAX),
            };
        }
        self.workers.par_iter_mut().zip(states).map(|(worker, state)| work(worker, state)).collect()
    }

    /// One state for each worker.
    pub fn states<S>(&self, state: impl FnMut(usize) -> S) -> Vec<S> {
        (0..self.workers.len()).map(state).collect()
    }
}
