//! Makes new nests from halves of good ones. A half keeps the fits that its pieces have found with each other and with
//! three sides of the plate, so only the seam must be separated.

mod halves;
mod pairing;
mod profile;
#[cfg(test)]
mod tests;

use rand::seq::IteratorRandom;

use self::halves::Halves;
use self::pairing::splices;
use super::album::Album;
use super::berths::Berthed;
use super::drafts::{Draft, Separated, separated};
use crate::nesting::crew::Worker;
use crate::nesting::overlap::{Heats, Verdict};
use crate::nesting::packing::Nest;
use crate::nesting::trade::{Failures, count_attempt};
use crate::nesting::tuning::splicing::{CUT_WORTH, FIRST_CUTS, HEATS};

/// Cutting a nest of so many pieces is about the work of one move.
const CUT_PIECES_A_MOVE: usize = 2;

pub struct Splicer {
    halves: Halves,
    /// Of `halves`. Beyond this they are cut anew, from the best nests.
    most_bytes: usize,
    /// By berth: how many of the album's nests it has seen.
    read: Vec<usize>,
    /// With their berths.
    uncut: Vec<(usize, Nest)>,
    untried: Vec<Draft>,
    failures: Failures,
    heats: Heats,
}

impl Splicer {
    pub fn new(album: &Album, most_bytes: usize) -> Self {
        let best = |berth: usize| {
            let best = album.best(berth, FIRST_CUTS, &album.wants.values).into_iter();
            let good = best.take_while(move |(worth, _)| *worth > CUT_WORTH * album.best_worths[berth]);
            good.map(move |(_, pattern)| (berth, pattern.nest.clone()))
        };
        Self {
            halves: Halves::new(album),
            most_bytes,
            read: (0..album.berths.len()).map(|berth| album.page(berth).len()).collect(),
            uncut: album.plain_berths().flat_map(best).collect(),
            untried: Vec::new(),
            failures: Failures::default(),
            heats: Heats::new(HEATS),
        }
    }

    /// Cuts a nest, tries a splice or looks for more. Gives the nest that came of it, if it is new to the album.
    pub fn step(&mut self, worker: &mut Worker, album: &Album) -> Option<Berthed> {
        if let Some((berth, nest)) = self.uncut.pop() {
            if self.halves.bytes() < self.most_bytes {
                self.halves.cut(album, &nest, album.berths[berth].within);
                worker.moves += (nest.pieces.len() / CUT_PIECES_A_MOVE) as u64;
            }
            return None;
        }
        if let Some(splice) = self.untried.pop() {
            return self.separate(worker, album, splice);
        }
        let berth = album.plain_berths().choose(&mut worker.random)?;
        let untried = splices(worker, album, &self.halves, berth, &self.failures);
        if self.halves.bytes() >= self.most_bytes {
            *self = Self::new(album, self.most_bytes);
        }
        self.untried = untried;
        self.read_on(album);
        None
    }

    fn read_on(&mut self, album: &Album) {
        for berth in album.plain_berths() {
            let (page, floor) = (album.page(berth), CUT_WORTH * album.best_worths[berth]);
            let new = page.iter().skip(std::mem::replace(&mut self.read[berth], page.len()));
            let good = new.filter(|pattern| pattern.worth(&album.wants.values) > floor);
            self.uncut.extend(good.map(|pattern| (berth, pattern.nest.clone())));
        }
    }

    fn separate(&mut self, worker: &mut Worker, album: &Album, splice: Draft) -> Option<Berthed> {
        let Draft { berth, nest, fingerprint } = splice;
        let tried = separated(worker, album, &mut self.heats, (berth, &nest), &[]);
        let is_clear = tried.as_ref().is_some_and(|tried| tried.verdict == Verdict::Clear);
        count_attempt(&mut self.failures, fingerprint, is_clear);
        let Separated { verdict, nest, new, .. } = tried?;
        if verdict == Verdict::Close {
            self.uncut.push((berth, nest));
        }
        new
    }
}
