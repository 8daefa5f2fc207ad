//! Holds the best packing so far, and tells the caller of it.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use super::bound::is_optimal;
use super::catalogue::Catalogue;
use super::packing::{Packing, Score};
use super::{Progress, Solution};

const REPORT_EVERY: Duration = Duration::from_millis(200);

pub struct Record<'a> {
    catalogue: &'a Catalogue<'a>,
    demand: &'a [usize],
    progress: &'a dyn Progress,
    best: Mutex<Best>,
}

struct Best {
    packing: Packing,
    score: Score,
    reported: bool,
    last_report: Instant,
}

impl<'a> Record<'a> {
    pub fn new(catalogue: &'a Catalogue<'a>, demand: &'a [usize], progress: &'a dyn Progress, first: Packing) -> Self {
        progress.improved(&first.solution(catalogue));
        let best = Best { score: first.score(catalogue), packing: first, reported: true, last_report: Instant::now() };
        Self { catalogue, demand, progress, best: Mutex::new(best) }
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

    pub fn solution(&self) -> Solution {
        self.best().packing.solution(self.catalogue)
    }

    pub fn is_complete(&self) -> bool {
        self.best().packing.counts(self.catalogue) == self.demand
    }

    pub fn is_optimal(&self) -> bool {
        self.is_complete() && is_optimal(self.catalogue, &self.best().packing)
    }

    /// Keeps `packing` if it is better.
    pub fn offer(&self, packing: &Packing) {
        if packing.score(self.catalogue).beats(&self.score()) {
            self.replace(packing.clone());
        }
        self.report();
    }

    /// Keeps `packing` even if it is worse.
    pub fn replace(&self, packing: Packing) {
        let mut best = self.best();
        (best.score, best.reported) = (packing.score(self.catalogue), false);
        best.packing = packing;
    }

    /// Tells of a packing that the caller has not heard of, unless it was told of another just now.
    pub fn report(&self) {
        let mut best = self.best();
        if !best.reported && best.last_report.elapsed() >= REPORT_EVERY {
            self.progress.improved(&best.packing.solution(self.catalogue));
            (best.reported, best.last_report) = (true, Instant::now());
        }
    }
}
