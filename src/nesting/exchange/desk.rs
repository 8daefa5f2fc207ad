//! One thread's part in the exchange: each of the roles, in turn.

use super::album::Album;
use super::beam;
use super::berths::Berthed;
use super::finisher::Finisher;
use super::splicing::Splicer;
use super::stacker::Stacker;
use super::stacking::Yard;
use super::stirrer::{Stirred, Stirrer};
use super::trader::Trader;
use crate::nesting::crew::Worker;
use crate::nesting::overlap::polished;
use crate::nesting::packing::Packing;
use crate::nesting::tuning::roles::{FINISHING, SPLICING, STACKING, STIRRING, TRADING};

/// A finisher with no hopeful rest sits out for so many of its moves.
const IDLE_MOVES: u64 = 5000;

#[derive(Clone, Copy)]
enum Role {
    Trader,
    Stirrer,
    Splicer,
    Stacker,
    Finisher,
}

pub struct Desk<'y> {
    trader: Trader,
    stirrer: Option<Stirrer>,
    splicer: Splicer,
    stacker: Stacker,
    finisher: Finisher,
    yard: &'y mut Yard,
    /// Each role, its share of the moves, and the moves that it has made.
    turns: Vec<(Role, f64, u64)>,
    /// The nests of this round that are new to the album.
    pub met: Vec<Berthed>,
}

impl<'y> Desk<'y> {
    /// It uses the yard only if it `stacks`.
    pub fn new(
        worker: &mut Worker,
        album: &Album,
        start: &[Berthed],
        (yard, stacks): (&'y mut Yard, bool),
        splicer_bytes: usize,
    ) -> Self {
        let roles = [
            (Role::Trader, TRADING),
            (Role::Stirrer, STIRRING),
            (Role::Splicer, SPLICING),
            (Role::Stacker, STACKING),
            (Role::Finisher, FINISHING),
        ];
        let stacks = stacks && album.plain_berths().next().is_some();
        let turns = roles.map(|(role, (with, without))| (role, if stacks { with } else { without }, 0));
        Self {
            trader: Trader::new(album, start.to_vec()),
            stirrer: Stirrer::new(worker, album, start),
            splicer: Splicer::new(album, splicer_bytes),
            stacker: Stacker::new(),
            finisher: Finisher::new(),
            yard,
            turns: turns.into_iter().filter(|&(_, share, _)| share > 0.0).collect(),
            met: Vec::new(),
        }
    }

    /// Works for a round, or until it has a packing that meets the goal.
    pub fn work(&mut self, worker: &mut Worker, album: &Album) -> Option<Packing> {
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
                Role::Stacker => {
                    self.met.extend(self.stacker.step(worker, album, self.yard));
                    None
                }
                Role::Finisher => self.finish(worker, album),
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

    fn finish(&mut self, worker: &mut Worker, album: &Album) -> Option<Packing> {
        if !self.finisher.has_hope(worker, album) {
            self.turns[0].2 += IDLE_MOVES;
        }
        self.finisher.step(worker, album, self.yard, &mut self.met)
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
