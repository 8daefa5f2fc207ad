//! Makes one nest worth more: forces a piece or two in, in place of cheaper ones, and separates them. What will not
//! come apart is thrown out, so even a failed separation often gains.

use std::hash::BuildHasher;

use rand::RngExt;
use rand::seq::{IndexedRandom, index};
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::crew::Worker;
use super::overlap::{Field, Outcome, Separation, force_in, salvage};
use super::packing::{Nest, Piece, scrambled};
use super::tuning::trades::{
    DRAWS, FAIR_LOSS, LEAST_ROOM, MOST_LEAVERS, PATIENCE, PATIENCE_TAIL, RECORDED_LOSS, TWO_COMERS,
};
use crate::geometry::{Bounds, Point};

/// Of a nest's worth: sums of the same prices in another order differ by less.
const NOISE: f64 = 1e-12;
/// The failures are forgotten when there are more.
const MOST_REMEMBERED: usize = 1 << 18;

/// How often a set of kinds has failed to fit a plate, by their fingerprint.
pub type Failures = FxHashMap<u64, u32>;

pub fn count_attempt(failures: &mut Failures, fingerprint: u64, fitted: bool) {
    if failures.len() >= MOST_REMEMBERED {
        failures.clear();
    }
    let count = failures.entry(fingerprint).or_default();
    *count = if fitted { 0 } else { *count + 1 };
}

/// What a nest may take in, by kind.
#[derive(Clone, Copy)]
pub struct Market<'m> {
    pub on_offer: &'m [usize],
    pub prices: &'m [f64],
}

struct Swap {
    /// Variants.
    comers: Vec<u32>,
    /// Indexes of the nest's pieces, in falling order.
    leavers: Vec<usize>,
    fingerprint: u64,
    promise: f64,
}

pub struct Traded {
    /// Valid, and with other kinds than before.
    pub nest: Nest,
    /// It is worth more than before, or so little less that a search should go on from it.
    pub is_fair: bool,
}

/// Tries one swap on a nest that must stay inside `within`.
pub fn trade(worker: &mut Worker, nest: &Nest, within: Bounds, market: Market) -> Option<Traded> {
    let catalogue = worker.no_fits.catalogue;
    worker.moves += 1;
    let fits =
        |variant: &u32| catalogue.rooms[nest.room].range_within(&within, &catalogue.variant(*variant).bounds).is_some();
    let offered = (0..market.on_offer.len()).filter(|&kind| market.on_offer[kind] > 0);
    let offered: Vec<u32> = offered.filter_map(|kind| catalogue.kinds[kind].usual.clone().find(fits)).collect();
    let swaps = (0..DRAWS).filter_map(|_| draw(worker, nest, &within, &offered, market));
    let swap = swaps.max_by(|a, b| a.promise.total_cmp(&b.promise))?;

    let mut staying = nest.clone();
    let at = swap.leavers.iter().fold(Point::default(), |_, &leaver| staying.pieces.swap_remove(leaver).at);
    let mut field = Field::of(catalogue, [&staying]);
    field.sheets[0].within = within;
    swap.comers.iter().try_for_each(|&variant| force_in(worker, &mut field, Piece { variant, at }))?;

    let worth: f64 = nest.kinds(catalogue).into_iter().map(|kind| market.prices[kind]).sum();
    let mean = worth / nest.pieces.len().max(1) as f64;
    let (mut floor, mut found) = (worth - RECORDED_LOSS * mean, None);
    let mut watch = |field: &Field| {
        let salvaged = salvage(catalogue, field, 0, market.prices, floor + NOISE * worth);
        if let Some((nest, kept)) = salvaged.filter(|(_, kept)| (kept - worth).abs() > NOISE * worth) {
            (floor, found) = (kept, Some(Traded { nest, is_fair: kept >= worth - FAIR_LOSS * mean }));
        }
    };
    watch(&field);
    let patience = PATIENCE * worker.random.random_range(PATIENCE_TAIL.0..1.0).powf(PATIENCE_TAIL.1);
    let outcome = Separation::new(&field).finish(worker, &mut field, patience as usize, watch);
    count_attempt(&mut worker.failures, swap.fingerprint, matches!(outcome, Outcome::Clear));
    found
}

/// A random swap that gains. It promises most if it needs little room for its gain, and has seldom failed.
fn draw(worker: &mut Worker, nest: &Nest, within: &Bounds, offered: &[u32], market: Market) -> Option<Swap> {
    let (catalogue, random) = (worker.no_fits.catalogue, &mut worker.random);
    let kind = |variant: u32| catalogue.variant(variant).kind as usize;
    let mut comers = vec![*offered.choose(random)?];
    let second = offered.choose(random).filter(|&&second| second != comers[0] || market.on_offer[kind(second)] > 1);
    comers.extend(second.filter(|_| random.random_bool(TWO_COMERS)));
    let mut gain: f64 = comers.iter().map(|&comer| market.prices[kind(comer)]).sum();
    let (least_gain, count) = (1e-3 * gain, random.random_range(0..=MOST_LEAVERS).min(nest.pieces.len()));
    let mut leavers = index::sample(random, nest.pieces.len(), count).into_vec();
    leavers.retain(|&leaver| {
        let leaver = kind(nest.pieces[leaver].variant);
        let leaves = gain - market.prices[leaver] > least_gain && comers.iter().all(|&comer| kind(comer) != leaver);
        gain -= if leaves { market.prices[leaver] } else { 0.0 };
        leaves
    });
    leavers.sort_unstable_by(|a, b| b.cmp(a));
    let area = |variant: u32| catalogue.kind_of(variant).area;
    let brought: f64 = comers.iter().map(|&comer| area(comer)).sum();
    let growth = brought - leavers.iter().map(|&leaver| area(nest.pieces[leaver].variant)).sum::<f64>();
    let staying =
        (0..nest.pieces.len()).filter(|index| !leavers.contains(index)).map(|index| nest.pieces[index].variant);
    let plate = FxBuildHasher.hash_one((nest.room, within.max.x.to_bits()));
    let fingerprint =
        staying.chain(comers.iter().copied()).fold(plate, |sum, variant| sum.wrapping_add(scrambled(kind(variant))));
    let failures = f64::from(worker.failures.get(&fingerprint).copied().unwrap_or(0));
    let promise = gain / (growth.max(0.0) + LEAST_ROOM * brought) / (1.0 + failures);
    Some(Swap { comers, leavers, fingerprint, promise })
}
