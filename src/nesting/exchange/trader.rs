//! Trades the waiting pieces into the plates. A kind gets dearer while it waits, until some plate gives others up for it.

use rand::RngExt;

use super::album::Album;
use super::berths::Berthed;
use crate::nesting::crew::Worker;
use crate::nesting::packing::Packing;
use crate::nesting::trade::{Market, trade};
use crate::nesting::tuning::exchange::{IDLE_TRADES, PRICE_GROWTH};

/// No price grows beyond this many times its first.
const DEAREST: f64 = 1e12;

pub struct Trader {
    plates: Vec<Berthed>,
    /// By kind.
    waiting: Vec<usize>,
    prices: Vec<f64>,
    first_prices: Vec<f64>,
    /// The least worth that has waited, at the first prices, and the trades since.
    least: f64,
    idle_trades: usize,
}

impl Trader {
    pub fn new(album: &Album, plates: Vec<Berthed>) -> Self {
        let (waiting, prices) = (album.waiting(&plates), album.wants.values.clone());
        Self { plates, waiting, first_prices: prices.clone(), prices, least: f64::MAX, idle_trades: 0 }
    }

    pub fn is_stale(&self) -> bool {
        self.idle_trades > IDLE_TRADES * self.plates.len()
    }

    /// Once nothing waits.
    pub fn packing(&self) -> Option<Packing> {
        let nests = self.plates.iter().map(|plate| &plate.pattern.nest).filter(|nest| !nest.pieces.is_empty());
        self.waiting.iter().all(|&count| count == 0).then(|| Packing { nests: nests.cloned().collect() })
    }

    /// Tries one trade on one plate. Gives the nest that came of it, taken or not, if it is new to the album.
    pub fn step(&mut self, worker: &mut Worker, album: &Album) -> Option<Berthed> {
        let mut waits = 0.0;
        for kind in (0..self.waiting.len()).filter(|&kind| self.waiting[kind] > 0) {
            waits += self.waiting[kind] as f64 * self.first_prices[kind];
            self.prices[kind] = (self.prices[kind] * (1.0 + PRICE_GROWTH)).min(DEAREST * self.first_prices[kind]);
        }
        (self.least, self.idle_trades) =
            if waits < self.least { (waits, 0) } else { (self.least, self.idle_trades + 1) };
        let plate = worker.random.random_range(0..self.plates.len());
        let Berthed { berth, pattern } = &self.plates[plate];
        let (berth, market) = (*berth, Market { on_offer: &self.waiting, prices: &self.prices });
        let traded = trade(worker, &pattern.nest, album.berths[berth].within, market)?;
        if traded.is_fair {
            self.plates[plate] = Berthed::new(album.catalogue, berth, traded.nest.clone());
            self.waiting = album.waiting(&self.plates);
        }
        album.if_new(berth, traded.nest)
    }
}
