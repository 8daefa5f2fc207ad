//! One thread's search: sets a goal, separates its pieces, keeps what it gains, and sets the next.

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::goal::Goal;
use super::incumbent::Incumbent;
use super::tightening::{target, tighter};
use crate::nesting::model::{Packing, Piece, Score, Scorer};
use crate::nesting::separate::{Field, Outcome, PROGRESS, Separation, Spot, Worker, polished};

/// While due parts lack a place, this share of the goals is to place one.
const WHILE_SHORT: f64 = 0.8;
/// Of the step: a smaller gain does not end the work on a goal.
const WORTHWHILE: f64 = 0.1;

pub struct Explorer {
    best: Packing,
    score: Score,
    /// The best has been closed up to its exact size.
    is_polished: bool,
    /// Of the next tightening, as a share of the used area.
    step: f64,
    trial: Option<Trial>,
}

/// The work on one goal.
struct Trial {
    goal: Goal,
    separation: Separation,
    /// The least overlap since the last shake, and its spots.
    least_overlap: f32,
    least_spots: Vec<Spot>,
    /// Separations in a row that did no better.
    strikes: usize,
    shakes_left: usize,
}

impl Explorer {
    pub fn new(scorer: &Scorer, start: Packing) -> Self {
        let (score, step) = (scorer.score(&start), scorer.instance.tuning.largest_step);
        Self { best: start, score, is_polished: false, step, trial: None }
    }

    pub fn best(&self) -> &Packing {
        &self.best
    }

    pub fn score(&self) -> Score {
        self.score
    }

    /// Takes over the incumbent if it is better. A goal that would beat it too is kept.
    pub fn follow(&mut self, incumbent: &Incumbent) {
        let packing = incumbent.packing();
        let score = incumbent.scorer.score(&packing);
        if score.beats(&self.score) {
            let is_close = self.score.tighter(0.5 * self.step).beats(&score);
            (self.best, self.score, self.is_polished) = (packing, score, false);
            self.trial.take_if(|_| !is_close);
        }
    }

    /// Searches until the worker's round is over.
    pub fn run(&mut self, worker: &mut Worker) {
        while !worker.is_spent() {
            let Some(mut trial) = self.trial.take().or_else(|| self.begin(worker)) else {
                worker.count_moves(1);
                continue;
            };

            let outcome = trial.separation.run(worker, &mut trial.goal.field, worker.tuning().patience);
            debug_assert!(trial.goal.field.agrees_with_rebuild(worker));
            self.trial = match outcome {
                Outcome::Clear => self.conclude(worker, trial, 0.0),
                Outcome::Stuck(overlap) => self.conclude(worker, trial, overlap),
                Outcome::Paused => return self.trial = Some(trial),
            };
        }
    }

    /// After a separation that left `overlap`. Gives the trial back if it should go on.
    fn conclude(&mut self, worker: &mut Worker, mut trial: Trial, overlap: f32) -> Option<Trial> {
        let (tuning, before) = (worker.tuning(), self.score);
        if overlap < trial.least_overlap {
            trial.goal.harvest(worker, overlap == 0.0).into_iter().for_each(|found| self.keep(worker.scorer, found));
        }

        let is_tightening = trial.goal.tightened_from.is_some();
        let has_gained = self.score.beats(&before.tighter(WORTHWHILE * self.step));
        let factor = if overlap == 0.0 {
            tuning.after_success
        } else if has_gained {
            tuning.after_gain
        } else if trial.goes_on(worker, overlap) {
            return Some(trial);
        } else {
            self.polish(worker);
            tuning.after_failure
        };

        self.step = if is_tightening { (self.step * factor).min(tuning.largest_step) } else { self.step };
        None
    }

    fn keep(&mut self, scorer: &Scorer, packing: Packing) {
        let score = scorer.score(&packing);
        if score.beats(&self.score) {
            (self.best, self.score, self.is_polished) = (packing, score, false);
        }
    }

    fn polish(&mut self, worker: &mut Worker) {
        if let Some(emptiest) = worker.scorer.emptiest(&self.best).filter(|_| !self.is_polished) {
            if let Some(layout) = polished(worker, &self.best.layouts[emptiest]) {
                let mut packing = self.best.clone();
                packing.layouts[emptiest] = layout;
                self.keep(worker.scorer, packing);
            }
            self.is_polished = true;
        }
    }

    fn begin(&mut self, worker: &mut Worker) -> Option<Trial> {
        let tuning = worker.tuning();
        let least_step = tuning.early_step * (tuning.late_step / tuning.early_step).powf(worker.progress());
        let shakes_left = if self.step <= least_step { tuning.shakes } else { 0 };
        self.step = self.step.max(least_step);

        let goal = self.other_goal(worker);
        let goal = goal.or_else(|| target(worker, &self.best).and_then(|goal| tighter(worker, goal, self.step)));
        let Some(mut goal) = goal else {
            self.step *= tuning.after_failure;
            self.polish(worker);
            return None;
        };

        goal.field.measure_all(worker);
        let separation = Separation::new(&goal.field);
        Some(Trial { goal, separation, least_overlap: f32::MAX, least_spots: Vec::new(), strikes: 0, shakes_left })
    }

    /// At times, one more part or cheaper plates.
    fn other_goal(&self, worker: &mut Worker) -> Option<Goal> {
        let (instance, tuning, counts) = (worker.instance(), worker.tuning(), self.best.counts(worker.instance()));
        let due_rank = |kind: usize| instance.next_rank(kind, counts[kind]).filter(|rank| rank.is_due());
        let short: Vec<usize> = (0..counts.len()).filter(|&kind| due_rank(kind).is_some()).collect();

        // Of two, the more urgent.
        let kind = (0..2).filter_map(|_| short.choose(&mut worker.random).copied()).min_by_key(|&kind| due_rank(kind));
        if let Some(kind) = kind.filter(|_| worker.random.random_bool(WHILE_SHORT)) {
            return Goal::fuller(worker, &self.best, kind);
        }

        let chance = if instance.plates.len() > 1 { tuning.cheaper_of_several } else { tuning.cheaper_of_one };
        worker.random.random_bool(chance).then(|| Goal::cheaper(worker, &self.best)).flatten()
    }
}

impl Trial {
    /// Prepares another separation, unless the goal is given up.
    fn goes_on(&mut self, worker: &mut Worker, overlap: f32) -> bool {
        let field = &mut self.goal.field;
        self.strikes = if overlap < PROGRESS * self.least_overlap { 0 } else { self.strikes + 1 };
        if overlap < self.least_overlap {
            (self.least_overlap, self.least_spots) = (overlap, field.spots.clone());
        }

        if self.strikes >= worker.tuning().strikes {
            let Some(shakes_left) = self.shakes_left.checked_sub(1) else { return false };
            (self.shakes_left, self.strikes, self.least_overlap) = (shakes_left, 0, f32::MAX);
            field.restore(worker, &self.least_spots);
            field.forget_weights();
            swap_large_pieces(worker, field);
        }
        self.separation = Separation::new(field);
        true
    }
}

/// Swaps a large piece that overlaps with another: they hardly ever pass each other by themselves.
fn swap_large_pieces(worker: &mut Worker, field: &mut Field) {
    let instance = worker.instance();
    let kind = |index: usize| field.spots[index].piece.kind(instance);
    let all: Vec<usize> = (0..field.spots.len()).collect();
    let stuck: Vec<usize> = all.iter().copied().filter(|&index| field.overlaps(index)).collect();

    // Kinds are numbered by falling area.
    let mut large = |among: &[usize]| {
        (0..3).filter_map(|_| among.choose(&mut worker.random).copied()).min_by_key(|&index| kind(index))
    };
    let Some(first) = large(&stuck) else { return };
    let Some(second) = (0..20).filter_map(|_| large(&all)).find(|&other| kind(other) != kind(first)) else { return };

    for (index, to) in [(first, field.spots[second]), (second, field.spots[first])] {
        let piece = Piece { at: to.piece.at, ..field.spots[index].piece };
        field.put_within(instance, index, Spot { piece, ..to });
    }
    field.measure_all(worker);
}
