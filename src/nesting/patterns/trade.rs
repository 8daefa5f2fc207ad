//! Makes one layout worth more: forces a piece or two in, in place of cheaper ones, and separates them. What will not
//! come apart is thrown out, so even a failed separation often gains.

use rand::RngExt;
use rand::seq::{IndexedRandom, index};
use rustc_hash::FxHashMap;

use super::builder::top_up;
use super::generators::Generator;
use super::pattern::Pattern;
use super::pool::PatternPool;
use super::wants::Wants;
use crate::geometry::Point;
use crate::nesting::model::{Frontier, Layout, Packing, Piece, scrambled};
use crate::nesting::separate::{Field, Outcome, Separation, Worker, force_in, salvage};

/// Of a layout's worth: sums of the same prices in another order differ by less.
const NOISE: f64 = 1e-12;
/// The failures are forgotten when there are more.
const MOST_REMEMBERED: usize = 1 << 18;

/// What a layout may take in, by kind.
#[derive(Clone, Copy)]
pub struct Market<'m> {
    pub on_offer: &'m [usize],
    pub prices: &'m [f64],
    pub within: Frontier,
}

struct Swap {
    /// Variants.
    comers: Vec<u32>,
    /// Indexes of the layout's pieces, in falling order.
    leavers: Vec<usize>,
    /// Of the kinds after it, and their plate.
    fingerprint: u64,
    promise: f64,
}

pub struct Traded {
    /// Valid, and with other kinds than before.
    pub layout: Layout,
    /// It is worth more than before, or so little less that a search should go on from it.
    pub is_fair: bool,
}

#[derive(Default)]
pub struct Trader {
    /// How often a set of kinds has failed to fit a plate, by their fingerprint.
    failures: FxHashMap<u64, u32>,
}

impl Trader {
    /// Tries one swap.
    pub fn trade(&mut self, worker: &mut Worker, layout: &Layout, market: Market) -> Option<Traded> {
        let (instance, tuning) = (worker.instance(), worker.tuning());
        worker.count_moves(1);
        let swap = self.best_swap(worker, layout, market)?;

        let mut staying = layout.clone();
        let at = swap.leavers.iter().fold(Point::default(), |_, &leaver| staying.pieces.swap_remove(leaver).at);
        let mut field = Field::of(instance, [&staying]);
        field.layouts[0].within = market.within;
        swap.comers.iter().try_for_each(|&variant| force_in(worker, &mut field, Piece { variant, at }))?;

        let worth: f64 = layout.kinds(instance).into_iter().map(|kind| market.prices[kind]).sum();
        let mean = worth / layout.pieces.len().max(1) as f64;
        let (mut floor, mut found) = (worth - tuning.recorded_loss * mean, None);
        let mut watch = |field: &Field| {
            let salvaged = salvage(instance, field, 0, market.prices, floor + NOISE * worth);
            if let Some((layout, kept)) = salvaged.filter(|(_, kept)| (kept - worth).abs() > NOISE * worth) {
                (floor, found) = (kept, Some(Traded { layout, is_fair: kept >= worth - tuning.fair_loss * mean }));
            }
        };
        watch(&field);

        let tail = worker.random.random_range(tuning.patience_tail_start..1.0).powf(tuning.patience_tail_power);
        let outcome =
            Separation::new(&field).finish(worker, &mut field, (tuning.trade_patience * tail) as usize, watch);
        self.count_attempt(swap.fingerprint, matches!(outcome, Outcome::Clear));
        found
    }

    /// `layout`, and each that came of it in a run of trades.
    pub fn enrich(&mut self, worker: &mut Worker, mut layout: Layout, wants: &Wants) -> Vec<Layout> {
        let (instance, tuning) = (worker.instance(), worker.tuning());
        let (prices, mut found) = (wants.blurred(&mut worker.random, tuning.price_blur), vec![layout.clone()]);
        let within = Frontier::rectangle(instance.plates[layout.plate].inner);

        for _ in 0..tuning.trades_a_run {
            let market = Market { on_offer: &wants.beyond(instance, &layout), prices: &prices, within };
            if let Some(traded) = self.trade(worker, &layout, market) {
                layout = if traded.is_fair { traded.layout.clone() } else { layout };
                found.push(traded.layout);
            }
            if worker.is_spent() {
                break;
            }
        }
        found
    }

    fn count_attempt(&mut self, fingerprint: u64, fitted: bool) {
        if self.failures.len() >= MOST_REMEMBERED {
            self.failures.clear();
        }
        let count = self.failures.entry(fingerprint).or_default();
        *count = if fitted { 0 } else { *count + 1 };
    }

    fn best_swap(&self, worker: &mut Worker, layout: &Layout, market: Market) -> Option<Swap> {
        let (instance, plate) = (worker.instance(), &worker.instance().plates[layout.plate]);
        let fits =
            |&variant: &u32| market.within.range(plate, &instance.variant(variant).bounds, Point::default()).is_some();
        let offered = (0..market.on_offer.len()).filter(|&kind| market.on_offer[kind] > 0);
        let offered: Vec<u32> = offered.filter_map(|kind| instance.kinds[kind].usual.clone().find(fits)).collect();

        let swaps = (0..instance.tuning.swap_draws).filter_map(|_| self.draw(worker, layout, &offered, market));
        swaps.max_by(|a, b| a.promise.total_cmp(&b.promise))
    }

    /// A random swap that gains. It promises most if it needs little room for its gain, and has seldom failed.
    fn draw(&self, worker: &mut Worker, layout: &Layout, offered: &[u32], market: Market) -> Option<Swap> {
        let (instance, tuning, random) = (worker.instance(), worker.tuning(), &mut worker.random);
        let kind = |variant: u32| instance.variant(variant).kind as usize;
        let mut comers = vec![*offered.choose(random)?];
        let second = offered.choose(random).filter(|&&second| second != comers[0] || market.on_offer[kind(second)] > 1);
        comers.extend(second.filter(|_| random.random_bool(tuning.two_comers)));

        let mut gain: f64 = comers.iter().map(|&comer| market.prices[kind(comer)]).sum();
        let (least_gain, count) = (1e-3 * gain, random.random_range(0..=tuning.most_leavers).min(layout.pieces.len()));
        let mut leavers = index::sample(random, layout.pieces.len(), count).into_vec();
        leavers.retain(|&leaver| {
            let leaver = layout.pieces[leaver].kind(instance);
            let leaves = gain - market.prices[leaver] > least_gain && comers.iter().all(|&comer| kind(comer) != leaver);
            gain -= if leaves { market.prices[leaver] } else { 0.0 };
            leaves
        });
        leavers.sort_unstable_by(|a, b| b.cmp(a));

        let staying = (0..layout.pieces.len()).filter(|index| !leavers.contains(index));
        let after = staying.map(|index| layout.pieces[index].variant).chain(comers.iter().copied());
        let plate = scrambled(market.within.area().to_bits() ^ layout.plate as u64);
        let fingerprint = after.map(|variant| scrambled(kind(variant) as u64)).fold(plate, u64::wrapping_add);
        let failures = f64::from(self.failures.get(&fingerprint).copied().unwrap_or(0));

        let area = |variant: u32| instance.kind_of(variant).area;
        let brought: f64 = comers.iter().map(|&comer| area(comer)).sum();
        let growth = brought - leavers.iter().map(|&leaver| area(layout.pieces[leaver].variant)).sum::<f64>();
        let promise = gain / (growth.max(0.0) + tuning.least_growth * brought) / (1.0 + failures);
        Some(Swap { comers, leavers, fingerprint, promise })
    }
}

/// Tops up a pattern of the mix, and improves it by a run of trades.
#[derive(Default)]
pub struct Enricher(Trader);

impl Generator for Enricher {
    fn step(&mut self, worker: &mut Worker, pool: &PatternPool, found: &mut Vec<Pattern>) -> Option<Packing> {
        // The first prices say too little.
        let mix: Vec<(&Pattern, f64)> = pool.mix().filter(|_| pool.pricings > 2).collect();
        let (old, _) = mix.choose_weighted(&mut worker.random, |&(_, amount)| amount).ok()?;

        let layout = top_up(worker, old.layout.clone(), &pool.wants);
        let layouts = self.0.enrich(worker, layout, &pool.wants);
        found.extend(layouts.into_iter().map(|layout| Pattern::new(pool.instance, old.supply, layout)));
        None
    }
}
