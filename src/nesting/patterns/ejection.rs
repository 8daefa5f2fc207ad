//! Trades the waiting pieces into the plates. A kind gets dearer while it waits, until some plate gives others up for it.

use rand::RngExt;

use super::beam;
use super::generators::Generator;
use super::pattern::Pattern;
use super::pool::PatternPool;
use super::trade::{Market, Trader};
use crate::nesting::model::Packing;
use crate::nesting::separate::Worker;

/// No price grows beyond this many times its first.
const DEAREST: f64 = 1e12;

#[derive(Default)]
pub struct EjectionChain {
    trader: Trader,
    /// One for each plate.
    chosen: Vec<Pattern>,
    /// By kind.
    waiting: Vec<usize>,
    prices: Vec<f64>,
    first_prices: Vec<f64>,
    /// The least worth that has waited, at the first prices, and the trades since.
    least: f64,
    idle_trades: usize,
}

impl EjectionChain {
    pub fn new(pool: &PatternPool, chosen: Vec<Pattern>) -> Self {
        let mut chain = Self::default();
        chain.start_from(pool, chosen);
        chain
    }

    fn start_from(&mut self, pool: &PatternPool, chosen: Vec<Pattern>) {
        (self.waiting, self.chosen) = (pool.waiting(&chosen), chosen);
        (self.prices, self.first_prices) = (pool.wants.values.clone(), pool.wants.values.clone());
        (self.least, self.idle_trades) = (f64::MAX, 0);
    }

    fn raise_prices(&mut self, growth: f64) {
        let mut waits = 0.0;
        for kind in (0..self.waiting.len()).filter(|&kind| self.waiting[kind] > 0) {
            waits += self.waiting[kind] as f64 * self.first_prices[kind];
            self.prices[kind] = (self.prices[kind] * (1.0 + growth)).min(DEAREST * self.first_prices[kind]);
        }
        (self.least, self.idle_trades) =
            if waits < self.least { (waits, 0) } else { (self.least, self.idle_trades + 1) };
    }
}

impl Generator for EjectionChain {
    /// Tries one trade on one plate.
    fn step(&mut self, worker: &mut Worker, pool: &PatternPool, found: &mut Vec<Pattern>) -> Option<Packing> {
        if self.idle_trades > worker.tuning().idle_trades * self.chosen.len() {
            self.start_from(pool, beam::fullest(worker, pool));
        }
        self.raise_prices(worker.tuning().price_growth);

        let plate = worker.random.random_range(0..self.chosen.len());
        let supply = self.chosen[plate].supply;
        let market =
            Market { on_offer: &self.waiting, prices: &self.prices, within: pool.terms.supplies[supply].within };
        if let Some(traded) = self.trader.trade(worker, &self.chosen[plate].layout, market) {
            if traded.is_fair {
                self.chosen[plate] = Pattern::new(pool.instance, supply, traded.layout.clone());
                self.waiting = pool.waiting(&self.chosen);
            }
            found.extend(pool.if_new(supply, traded.layout));
        }

        let layouts = self.chosen.iter().map(|pattern| &pattern.layout).filter(|layout| !layout.pieces.is_empty());
        self.waiting.iter().all(|&count| count == 0).then(|| Packing { layouts: layouts.cloned().collect() })
    }
}
