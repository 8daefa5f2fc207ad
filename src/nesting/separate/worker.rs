//! One thread's means of searching, and the work that it has done.

use crate::nesting::collision::{CostGrid, NoFits, Penalty, PenaltyTables};
use crate::nesting::model::{Clock, Instance, Random, Scorer, Tuning};

pub struct Worker<'a> {
    pub no_fits: NoFits<'a>,
    pub random: Random,
    pub scorer: &'a Scorer<'a>,
    pub(super) penalty: &'a Penalty,
    /// Scratch space of a move.
    pub(super) weights: Vec<f32>,
    pub(super) tables: PenaltyTables,
    pub(super) grid: CostGrid,
    pub(super) evaluations: u64,
    moves: u64,
    round: Round<'a>,
}

/// A stretch of work between two meetings of the threads.
#[derive(Clone, Copy)]
pub struct Round<'a> {
    /// It ends with this clock, or when the worker has made so many moves in all.
    pub clock: Clock<'a>,
    pub last_move: u64,
    /// The share of the budget that was used before it.
    pub progress: f64,
}

impl<'a> Worker<'a> {
    pub fn new(
        no_fits: NoFits<'a>,
        scorer: &'a Scorer,
        penalty: &'a Penalty,
        random: Random,
        table_bytes: usize,
    ) -> Self {
        Self {
            round: Round { clock: no_fits.clock, last_move: 0, progress: 0.0 },
            tables: PenaltyTables::new(no_fits.instance, table_bytes),
            no_fits,
            random,
            scorer,
            penalty,
            weights: Vec::new(),
            grid: CostGrid::default(),
            evaluations: 0,
            moves: 0,
        }
    }

    #[inline(always)]
    pub fn instance(&self) -> &'a Instance<'a> {
        self.no_fits.instance
    }

    #[inline(always)]
    pub fn tuning(&self) -> &'a Tuning {
        &self.instance().tuning
    }

    /// The side of a usual part.
    pub fn part_size(&self) -> f64 {
        self.penalty.length
    }

    /// The work done: pieces moved or placed.
    pub fn moves(&self) -> u64 {
        self.moves
    }

    #[inline(always)]
    pub fn count_moves(&mut self, moves: usize) {
        self.moves += moves as u64;
    }

    /// Positions whose overlap was measured.
    pub fn evaluations(&self) -> u64 {
        self.evaluations
    }

    pub fn begin(&mut self, round: Round<'a>) {
        self.round = round;
    }

    #[inline(always)]
    pub fn progress(&self) -> f64 {
        self.round.progress
    }

    /// Whether its round is over.
    pub fn is_spent(&self) -> bool {
        self.moves >= self.round.last_move || self.round.clock.expired()
    }
}
