//! What makes new patterns for a pool, and how one thread shares its time among them.

use rand::RngExt;

use super::pattern::Pattern;
use super::pool::PatternPool;
use crate::nesting::model::Packing;
use crate::nesting::separate::Worker;

pub trait Generator: Send {
    /// A few milliseconds of work. New patterns go to `found`. Gives a packing if it has placed the whole demand.
    fn step(&mut self, worker: &mut Worker, pool: &PatternPool, found: &mut Vec<Pattern>) -> Option<Packing>;
}

/// Two generators that take turns at random.
pub struct Generators<'g> {
    /// It opens each round.
    pub first: Box<dyn Generator + 'g>,
    pub second: Box<dyn Generator + 'g>,
    /// That a step is the second's.
    pub chance: f64,
}

#[derive(Default)]
pub struct Generated {
    pub patterns: Vec<Pattern>,
    pub packing: Option<Packing>,
}

impl Generators<'_> {
    /// Works for a round, or until it has a packing.
    pub fn run(&mut self, worker: &mut Worker, pool: &PatternPool) -> Generated {
        let (mut generated, mut generator) = (Generated::default(), &mut self.first);
        loop {
            generated.packing = generator.step(worker, pool, &mut generated.patterns);
            worker.count_moves(1);
            if generated.packing.is_some() || worker.is_spent() {
                return generated;
            }
            generator = if worker.random.random_bool(self.chance) { &mut self.second } else { &mut self.first };
        }
    }
}
