//! Fills all plates but one from the album, and looks for the one nest that the rest needs. A search for given kinds
//! finds a rare nest far sooner than one that may choose them.

use rand::seq::IteratorRandom;
use rustc_hash::FxHashMap;

use super::album::Album;
use super::beam::{self, Rest};
use super::berths::Berthed;
use super::drafts::separated;
use super::stacking::{Wish, Yard};
use crate::nesting::crew::Worker;
use crate::nesting::overlap::{Heats, Verdict};
use crate::nesting::packing::{Nest, Packing};
use crate::nesting::patterns::Pattern;
use crate::nesting::tuning::finisher::{
    ALIKE, DRAFTS, HEATS, LEAST_WORTH, MODELS, OVERLAP_COST, PRICE_BLUR, RESTS, SURPLUS, TRY_COST, WIDTH,
};

/// The attempts are forgotten when there are more.
const MOST_REMEMBERED: usize = 1 << 16;

#[derive(Clone, Copy)]
struct Attempts {
    count: u32,
    least_overlap: f32,
}

pub struct Finisher {
    /// The most hopeful last.
    untried: Vec<Rest>,
    /// By a rest's fingerprint.
    attempts: FxHashMap<u64, Attempts>,
    heats: Heats,
}

impl Finisher {
    pub fn new() -> Self {
        Self { untried: Vec::new(), attempts: FxHashMap::default(), heats: Heats::new(HEATS) }
    }

    /// Lists more rests if it has none to try.
    pub fn has_hope(&mut self, worker: &mut Worker, album: &Album) -> bool {
        if self.attempts.len() > MOST_REMEMBERED {
            self.attempts.clear();
        }
        if self.untried.is_empty()
            && let Some(berth) = album.plain_berths().choose(&mut worker.random)
        {
            self.untried = beam::rests(worker, album, berth, RESTS, |fingerprint| self.doubt(fingerprint));
        }
        !self.untried.is_empty()
    }

    /// Tries a listed rest. The nests that it passes go to `met`, if they are new to the album.
    pub fn step(
        &mut self,
        worker: &mut Worker,
        album: &Album,
        yard: &mut Yard,
        met: &mut Vec<Berthed>,
    ) -> Option<Packing> {
        let rest = self.untried.pop()?;
        let last = self.nest(worker, album, yard, &rest, met)?;
        let nests = rest.others.into_iter().map(|plate| plate.pattern.nest).chain([last]);
        Some(Packing { nests: nests.filter(|nest| !nest.pieces.is_empty()).collect() })
    }

    /// What is added to a rest's worth. It is negative for one that has nearly fitted.
    fn doubt(&self, fingerprint: u64) -> f64 {
        self.attempts.get(&fingerprint).map_or(0.0, |&Attempts { count, least_overlap }| {
            TRY_COST * f64::from(count).sqrt() + OVERLAP_COST * f64::from(least_overlap).ln()
        })
    }

    fn nest(
        &mut self,
        worker: &mut Worker,
        album: &Album,
        yard: &mut Yard,
        &Rest { berth, ref counts, fingerprint, .. }: &Rest,
        met: &mut Vec<Berthed>,
    ) -> Option<Nest> {
        let (catalogue, page, copies) = (album.catalogue, album.page(berth), counts.iter().sum::<usize>());
        let shared =
            |pattern: &Pattern| pattern.counts.iter().map(|&(kind, held)| held.min(counts[kind])).sum::<usize>();
        if let Some(known) = page.iter().find(|pattern| copies == shared(pattern)) {
            return Some(known.nest.clone().taken_from(catalogue, &mut counts.clone()));
        }
        let prices = album.wants.blurred(&mut worker.random, PRICE_BLUR);
        let worth: f64 = counts.iter().zip(&prices).map(|(&count, price)| count as f64 * price).sum();
        let prices: Vec<f64> = prices.iter().map(|price| price / worth).collect();
        let models = models(page, counts, &prices);
        let wish = Wish {
            counts,
            prices: &prices,
            least_worth: LEAST_WORTH,
            models: &models,
            width: WIDTH,
            alike: ALIKE,
            count: DRAFTS,
        };
        let attempts = self.attempts.entry(fingerprint).or_insert(Attempts { count: 0, least_overlap: 100.0 });
        attempts.count += 1;
        for (nest, _) in yard.stack(worker, &album.berths[berth], &wish, &|_| Some(0.0)).into_iter().rev() {
            let mut left = counts.clone();
            let nest = nest.taken_from(catalogue, &mut left);
            let lacking = left.iter().enumerate().flat_map(|(kind, &count)| std::iter::repeat_n(kind, count));
            let lacking: Vec<usize> = lacking.collect();
            let Some(tried) = separated(worker, album, &mut self.heats, (berth, &nest), &lacking) else { continue };
            if tried.verdict == Verdict::Clear {
                return Some(tried.nest);
            }
            attempts.least_overlap = attempts.least_overlap.min(tried.overlap);
            met.extend(tried.new);
        }
        None
    }
}

/// The nests that are most like one of `counts`, the best first.
fn models<'p>(page: &'p [Pattern], counts: &[usize], prices: &[f64]) -> Vec<&'p Nest> {
    let worth = |&(kind, held): &(usize, usize)| {
        prices[kind] * (held.min(counts[kind]) as f64 + SURPLUS * held.saturating_sub(counts[kind]) as f64)
    };
    let mut ranked: Vec<(f64, &Nest)> =
        page.iter().map(|pattern| (pattern.counts.iter().map(worth).sum(), &pattern.nest)).collect();
    let falling = |a: &(f64, &Nest), b: &(f64, &Nest)| b.0.total_cmp(&a.0);
    if ranked.len() > MODELS {
        ranked.select_nth_unstable_by(MODELS, falling);
        ranked.truncate(MODELS);
    }
    ranked.sort_unstable_by(falling);
    ranked.into_iter().map(|(_, nest)| nest).collect()
}

#[cfg(test)]
mod tests {
    use super::{Finisher, Rest, Yard};
    use crate::nesting::exchange::beam::rests;
    use crate::nesting::exchange::fixtures::{QUARTERS, WHOLE, assert_valid, order, with_album};
    use crate::nesting::patterns::Pattern;

    #[test]
    fn a_rest_and_its_other_plates_add_up_to_the_order() {
        with_album(&order(&QUARTERS, false), |worker, album| {
            let listed = rests(worker, album, WHOLE, 10, |_| -10.0);
            assert_eq!(listed.len(), 10);
            for rest in listed {
                assert_eq!(rest.others.len() + 1, album.berths.iter().map(|berth| berth.count).sum::<usize>());
                assert_eq!(album.waiting(&rest.others), rest.counts);
            }
            assert!(rests(worker, album, WHOLE, 10, |_| 10.0).is_empty());
        });
    }

    #[test]
    fn it_finds_a_nest_of_just_the_kinds_asked_for_and_doubts_those_that_cannot_fit() {
        with_album(&order(&QUARTERS, false), |worker, album| {
            let (mut finisher, mut yard) = (Finisher::new(), Yard::new(album.catalogue, usize::MAX));
            let mut nest = |counts: [usize; 4], fingerprint: u64| {
                let rest = Rest { berth: WHOLE, counts: counts.to_vec(), fingerprint, others: Vec::new() };
                (0..5).find_map(|_| finisher.nest(worker, album, &mut yard, &rest, &mut Vec::new()))
            };
            let found = Pattern::new(album.catalogue, nest([3, 3, 3, 3], 1).unwrap());
            assert_eq!(found.counts, [(0, 3), (1, 3), (2, 3), (3, 3)]);
            assert!(!album.holds(WHOLE, found.fingerprint()));
            assert_valid(album, found.nest);
            assert!(nest([5, 5, 5, 5], 2).is_none());
            assert!(finisher.doubt(2) > finisher.doubt(3));
        });
    }
}
