//! Holds the best packing so far, and tells the caller of it.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use crate::nesting::model::{Packing, Progress, Score, Scorer};

const REPORT_EVERY: Duration = Duration::from_millis(200);

pub struct Incumbent<'a> {
    pub scorer: &'a Scorer<'a>,
    /// By kind: the copies that must be placed.
    pub demand: &'a [usize],
    progress: &'a dyn Progress,
    best: Mutex<Best>,
}

struct Best {
    packing: Packing,
    score: Score,
    reported: bool,
    last_report: Instant,
}

impl<'a> Incumbent<'a> {
    pub fn new(scorer: &'a Scorer<'a>, demand: &'a [usize], progress: &'a dyn Progress, first: Packing) -> Self {
        progress.improved(&first.solution(scorer.instance));
        let best = Best { score: scorer.score(&first), packing: first, reported: true, last_report: Instant::now() };
        Self { scorer, demand, progress, best: Mutex::new(best) }
    }

    fn best(&self) -> MutexGuard<'_, Best> {
        self.best.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn score(&self) -> Score {
        self.best().score
    }

    pub fn packing(&self) -> Packing {
        self.best().packing.clone()
    }

    pub fn is_complete(&self) -> bool {
        self.best().packing.holds(self.scorer.instance, self.demand)
    }

    pub fn is_optimal(&self) -> bool {
        self.is_complete() && self.scorer.is_optimal(&self.best().packing)
    }

    /// Keeps `packing` if it is better.
    pub fn offer(&self, packing: &Packing) {
        if self.scorer.score(packing).beats(&self.score()) {
            self.replace(packing.clone());
        }
        self.report();
    }

    /// Keeps `packing` even if it is worse.
    pub fn replace(&self, packing: Packing) {
        let mut best = self.best();
        (best.score, best.reported) = (self.scorer.score(&packing), false);
        best.packing = packing;
    }

    /// Tells of a packing that the caller has not heard of, unless it was told of another just now.
    pub fn report(&self) {
        let mut best = self.best();
        if !best.reported && best.last_report.elapsed() >= REPORT_EVERY {
            self.progress.improved(&best.packing.solution(self.scorer.instance));
            (best.reported, best.last_report) = (true, Instant::now());
        }
    }
}
