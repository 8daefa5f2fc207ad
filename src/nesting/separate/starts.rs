//! The few spots that a move descends from.

use super::field::Spot;

const STARTS: usize = 3;

/// The cheapest spots so far, in order.
pub struct Starts([(f32, Spot); STARTS]);

impl Starts {
    #[inline(always)]
    pub fn none(stand_in: Spot) -> Self {
        Self([(f32::MAX, stand_in); STARTS])
    }

    #[inline(always)]
    pub fn get(&self, rank: usize) -> Option<Spot> {
        self.0.get(rank).filter(|start| start.0 < f32::MAX).map(|start| start.1)
    }

    /// The cost that a spot must be below to get in.
    #[inline(always)]
    pub fn limit(&self) -> f32 {
        self.0[STARTS - 1].0
    }

    #[inline(always)]
    pub fn offer(&mut self, cost: f32, spot: Spot) {
        if cost < self.limit() {
            let mut rank = STARTS - 1;
            while rank > 0 && cost < self.0[rank - 1].0 {
                self.0[rank] = self.0[rank - 1];
                rank -= 1;
            }
            self.0[rank] = (cost, spot);
        }
    }
}
