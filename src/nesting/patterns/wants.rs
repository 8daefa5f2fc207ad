//! What a pattern may hold, and what that is worth.

use rand::{Rng, RngExt};

use crate::nesting::model::{Instance, Layout};

/// By kind.
#[derive(Clone)]
pub struct Wants {
    pub counts: Vec<usize>,
    pub values: Vec<f64>,
}

impl Wants {
    /// Large parts are worth a little more than their area, since they are the hard ones to place last.
    pub fn by_area(instance: &Instance, counts: Vec<usize>) -> Self {
        Self { counts, values: instance.kinds.iter().map(|kind| kind.area.powf(1.15)).collect() }
    }

    /// `area_share` of a kind's value comes from its area, so that a kind in surplus still fills gaps.
    pub fn by_price(instance: &Instance, counts: Vec<usize>, prices: &[f64], area_share: f64) -> Self {
        let total =
            |each: &dyn Fn(usize) -> f64| (0..counts.len()).map(|kind| each(kind) * counts[kind] as f64).sum::<f64>();
        let (price, area) =
            (total(&|kind| prices[kind]).max(f64::MIN_POSITIVE), total(&|kind| instance.kinds[kind].area));
        let value =
            |kind: usize| (1.0 - area_share) * prices[kind] / price + area_share * instance.kinds[kind].area / area;
        Self { values: (0..counts.len()).map(value).collect(), counts }
    }

    /// The values, each off by up to `share` of itself.
    pub fn blurred(&self, random: &mut impl Rng, share: f64) -> Vec<f64> {
        self.values.iter().map(|value| value * (1.0 + share * random.random_range(-1.0..1.0))).collect()
    }

    /// How many of each kind `layout` could still take.
    pub fn beyond(&self, instance: &Instance, layout: &Layout) -> Vec<usize> {
        let mut counts = self.counts.clone();
        layout.pieces.iter().for_each(|piece| counts[piece.kind(instance)] -= 1);
        counts
    }
}
