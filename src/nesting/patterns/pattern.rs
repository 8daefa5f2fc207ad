//! A pattern is a valid layout, seen as the counts of its kinds on one supply of plates.

use crate::nesting::model::{Frontier, Instance, Layout, scrambled};

/// Equal plates.
#[derive(Clone)]
pub struct Supply {
    pub plate: usize,
    pub within: Frontier,
    pub count: usize,
    /// Of one, in the linear programme.
    pub cost: f64,
    /// Whether the linear programme is held to `count`.
    pub is_limit: bool,
}

#[derive(Clone)]
pub struct Pattern {
    pub supply: usize,
    pub layout: Layout,
    /// (kind, how many).
    pub counts: Vec<(usize, usize)>,
}

impl Pattern {
    pub fn new(instance: &Instance, supply: usize, layout: Layout) -> Self {
        let counts = layout.kinds(instance).chunk_by(|a, b| a == b).map(|run| (run[0], run.len())).collect();
        Self { supply, layout, counts }
    }

    /// `layout` without the pieces that stick out of the supply's frontier.
    pub fn cut(instance: &Instance, supplies: &[Supply], supply: usize, mut layout: Layout) -> Self {
        let plate = &instance.plates[layout.plate];
        layout.pieces.retain(|piece| supplies[supply].within.holds(plate, &piece.bounds(instance)));
        Self::new(instance, supply, layout)
    }

    /// Of its counts and its supply.
    pub fn fingerprint(&self) -> u64 {
        let of_kind = |&(kind, count): &(usize, usize)| scrambled(kind as u64).wrapping_mul(count as u64);
        self.counts.iter().map(of_kind).fold(self.supply as u64, u64::wrapping_add)
    }

    pub fn worth(&self, prices: &[f64]) -> f64 {
        self.counts.iter().map(|&(kind, count)| prices[kind] * count as f64).sum()
    }

    /// How often it can be cut from what is `left` of each kind.
    pub fn most_repeats(&self, left: &[usize]) -> usize {
        self.counts.iter().map(|&(kind, count)| left[kind] / count).min().unwrap_or(0)
    }
}
