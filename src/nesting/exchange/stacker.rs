//! Stacks nests that are worth much at the album's prices and new to it, and separates them.

use rand::RngExt;
use rand::seq::IteratorRandom;

use super::album::Album;
use super::berths::Berthed;
use super::drafts::{Draft, separated};
use super::stacking::{Wish, Yard};
use crate::nesting::crew::Worker;
use crate::nesting::overlap::{Heats, Verdict};
use crate::nesting::packing::Nest;
use crate::nesting::trade::{Failures, count_attempt};
use crate::nesting::tuning::stacker::{
    DRAFTS, FAILURE_COST, FORGIVEN, HEATS, LEAST_WORTH, LEFT_OUT, MODEL_BLUR, MODELS, PRICE_BLUR, WIDTH,
};

pub struct Stacker {
    untried: Vec<Draft>,
    failures: Failures,
    heats: Heats,
}

impl Stacker {
    pub fn new() -> Self {
        Self { untried: Vec::new(), failures: Failures::default(), heats: Heats::new(HEATS) }
    }

    /// Tries a draft or stacks more. Gives the nest that came of it, if it is new to the album.
    pub fn step(&mut self, worker: &mut Worker, album: &Album, yard: &mut Yard) -> Option<Berthed> {
        let Some(Draft { berth, nest, fingerprint }) = self.untried.pop() else {
            self.untried = self.drafts(worker, album, yard)?;
            return None;
        };
        let tried = separated(worker, album, &mut self.heats, (berth, &nest), &[]);
        let verdict = tried.as_ref().map_or(&Verdict::Far, |tried| &tried.verdict);
        if *verdict != Verdict::Close || !worker.random.random_bool(FORGIVEN) {
            count_attempt(&mut self.failures, fingerprint, *verdict == Verdict::Clear);
        }
        tried?.new
    }

    fn drafts(&self, worker: &mut Worker, album: &Album, yard: &mut Yard) -> Option<Vec<Draft>> {
        let random = &mut worker.random;
        let (berth, prices) = (album.plain_berths().choose(random)?, album.wants.blurred(random, PRICE_BLUR));
        let best = album.best(berth, 1, &prices).first()?.0;
        let prices: Vec<f64> = prices.iter().map(|price| price / best).collect();
        let models = album.best(berth, MODELS, &album.wants.blurred(random, MODEL_BLUR));
        let models: Vec<&Nest> = models.into_iter().map(|(_, pattern)| &pattern.nest).collect();
        let thinned = |&count: &usize| (0..count).filter(|_| !random.random_bool(LEFT_OUT)).count();
        let counts: Vec<usize> = album.wants.counts.iter().map(thinned).collect();
        let wish = Wish {
            counts: &counts,
            prices: &prices,
            least_worth: LEAST_WORTH,
            models: &models,
            width: WIDTH,
            alike: 1,
            count: DRAFTS,
        };
        let doubt = |fingerprint: u64| {
            let failures = self.failures.get(&(fingerprint ^ berth as u64)).copied().unwrap_or(0);
            (!album.holds(berth, fingerprint)).then_some(FAILURE_COST * failures as f32)
        };
        let draft = |(nest, kinds): (Nest, u64)| Draft { berth, nest, fingerprint: kinds ^ berth as u64 };
        Some(yard.stack(worker, &album.berths[berth], &wish, &doubt).into_iter().map(draft).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::{Nest, Stacker, Yard};
    use crate::nesting::exchange::fixtures::{QUARTERS, WHOLE, assert_valid, order, with_album};

    #[test]
    fn stacks_give_valid_nests_that_hold_more_than_bottom_left_s() {
        with_album(&order(&QUARTERS, false), |worker, album| {
            let area = |nest: &Nest| nest.area(album.catalogue);
            let before = album.page(WHOLE).iter().map(|pattern| area(&pattern.nest)).fold(0.0, f64::max);
            let (mut stacker, mut yard, mut after) = (Stacker::new(), Yard::new(album.catalogue, usize::MAX), 0.0_f64);
            for _ in 0..150 {
                if let Some(new) = stacker.step(worker, album, &mut yard) {
                    after = after.max(new.pattern.nest.area(album.catalogue));
                    assert_valid(album, new.pattern.nest.clone());
                    album.extend(std::iter::once(new));
                }
            }
            assert!(after > before, "{after} against {before}");
        });
    }
}
