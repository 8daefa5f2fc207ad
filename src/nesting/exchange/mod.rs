//! Decides which parts share a plate, by recombining the good plates that the search has met.
//!
//! The goal is the record's plates with the emptiest made narrower. Every good nest goes into an album, whose linear
//! programme prices the kinds. A beam search picks the nests that together hold the most, and from there traders and
//! stirrers try to place the pieces that still wait. Splicers join halves of the album's nests into new ones.

mod album;
mod beam;
mod berths;
mod splicing;
mod stirrer;
mod trader;

use std::time::Duration;

use self::album::Album;
use self::berths::{Berthed, narrowed};
use self::splicing::Splicer;
use self::stirrer::{Stirred, Stirrer};
use self::trader::Trader;
use super::crew::{Crew, Worker};
use super::overlap::polished;
use super::packing::{Nest, Packing};
use super::record::Record;
use super::tuning::exchange::{ROUND_SECONDS_A_PIECE, SPLICING, STIRRING, TRADING};

/// Of the memory limit: for the halves of all the splicers. Their lists can take twice what they hold.
const HALVES_MEMORY: f64 = 0.06;

#[derive(Clone, Copy)]
enum Role {
    Trader,
    Stirrer,
    Splicer,
}

/// One thread's part: a trader, a stirrer and a splicer, which take turns.
struct Desk {
    trader: Trader,
    stirrer: Option<Stirrer>,
    splicer: Splicer,
    /// Each role, its share of the moves, and the moves that it has made.
    turns: [(Role, f64, u64); 3],
    /// The nests of this round that are new to the album.
    met: Vec<Berthed>,
}

/// Meets goal after goal, until the crew's progress is `until` or one goal has taken the share `patience`.
/// The record must be complete.
pub fn exchange(crew: &mut Crew, demand: &[usize], until: f64, patience: f64, record: &Record) {
    let (catalogue, mut known) = (crew.catalogue, Vec::<Nest>::new());
    while !record.is_optimal() && !crew.is_spent() {
        let (best, deadline) = (record.packing(), until.min(crew.progress() + patience));
        let Some((berths, start)) = narrowed(catalogue, &best).filter(|_| best.nests.len() > 1) else { return };
        let pieces = best.nests.iter().map(|nest| nest.pieces.len()).max().unwrap_or(1);
        let slice = crew.share_of(Duration::from_secs_f64(ROUND_SECONDS_A_PIECE * pieces as f64));
        let mut album = Album::new(catalogue, &berths, demand, known.into_iter().chain(best.nests));
        let bytes = crew.bytes_each(HALVES_MEMORY);
        let mut desks: Vec<Desk> =
            crew.workers.iter_mut().map(|worker| Desk::new(worker, &album, &start, bytes)).collect();
        let mut found = Vec::new();
        while found.is_empty() {
            if crew.progress() >= deadline || crew.is_spent() {
                return;
            }
            found.extend(crew.round(slice, &mut desks, |worker, desk| desk.work(worker, &album)).into_iter().flatten());
            album.extend(desks.iter_mut().flat_map(|desk| desk.met.drain(..)));
            found.iter().for_each(|packing| record.offer(packing));
            record.report();
        }
        known = album.into_nests();
    }
}

impl Desk {
    fn new(worker: &mut Worker, album: &Album, start: &[Berthed], splicer_bytes: usize) -> Self {
        Self {
            trader: Trader::new(album, start.to_vec()),
            stirrer: Stirrer::new(worker, album, start),
            splicer: Splicer::new(album, splicer_bytes),
            turns: [(Role::Trader, TRADING, 0), (Role::Stirrer, STIRRING, 0), (Role::Splicer, SPLICING, 0)],
            met: Vec::new(),
        }
    }

    /// Works for a round, or until it has a packing that meets the goal.
    fn work(&mut self, worker: &mut Worker, album: &Album) -> Option<Packing> {
        while !worker.is_spent() {
            let before = worker.moves;
            self.turns.sort_by(|a, b| (a.2 as f64 / a.1).total_cmp(&(b.2 as f64 / b.1)));
            let packed = match self.turns[0].0 {
                Role::Trader => self.trade(worker, album),
                Role::Stirrer => self.stir(worker, album),
                Role::Splicer => {
                    self.met.extend(self.splicer.step(worker, album));
                    None
                }
            };
            worker.moves += 1;
            self.turns[0].2 += worker.moves - before;
            if let Some(mut packing) = packed {
                let emptiest = packing.emptiest(album.catalogue)?;
                let nest = &mut packing.nests[emptiest];
                polished(worker, nest).into_iter().for_each(|closed| *nest = closed);
                return Some(packing);
            }
        }
        None
    }

    fn trade(&mut self, worker: &mut Worker, album: &Album) -> Option<Packing> {
        if self.trader.is_stale() {
            self.trader = Trader::new(album, beam::fullest(worker, album));
        }
        self.met.extend(self.trader.step(worker, album));
        self.trader.packing()
    }

    fn stir(&mut self, worker: &mut Worker, album: &Album) -> Option<Packing> {
        if self.stirrer.is_none() {
            let plates = beam::fullest(worker, album);
            self.stirrer = Stirrer::new(worker, album, &plates);
        }
        match self.stirrer.as_mut()?.run(worker, album, &mut self.met) {
            Stirred::Paused => None,
            Stirred::Ended(packing) => self.stirrer.take().and(packing),
        }
    }
}
