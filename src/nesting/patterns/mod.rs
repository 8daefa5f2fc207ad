//! Plans a large order as a few patterns, each cut many times.
//!
//! Patterns are built and improved for the prices that the best mix of them gives each kind (column generation). The
//! mix's whole plates are then fixed, and the same is done for what is left.

mod builder;
mod enrich;
mod lattice;
mod mix;
mod pool;

use std::time::Duration;

use rand::RngExt;
use rand::seq::IndexedRandom;
use rayon::prelude::*;

pub use self::builder::Wants;
use self::builder::{build, top_up};
use self::enrich::enrich;
use self::lattice::{Lattice, lattices};
pub use self::mix::{Column, Mix};
pub use self::pool::Pattern;
use self::pool::Pool;
use super::crew::{Crew, Worker};
use super::packing::{Nest, Packing};
use super::record::Record;
use super::shelves::shelves;
use super::tuning::patterns::{
    ENRICHED, EXPECTED_FILL, MOST_STEP_SHARE, PRICINGS, ROUND_SECONDS_A_PIECE, SAMPLE_PLATES, STEP_SHARES, STEPS_A_KIND,
};

/// With more kinds than this, plates are filled one by one from samples of the order.
pub const MOST_PRICED_KINDS: usize = 150;
/// A kind of fewer copies gets no lattice, and only so many kinds get one.
const LEAST_FOR_LATTICE: usize = 6;
const MOST_LATTICE_KINDS: usize = 60;
/// Of more plate sizes, an even sample is planned with.
const MOST_SIZES: usize = 32;

pub struct Planner<'d> {
    demand: &'d [usize],
    /// By kind.
    lattices: Vec<Vec<Lattice>>,
    /// Those that earlier passes chose.
    known: Vec<Pattern>,
}

impl<'d> Planner<'d> {
    pub fn new(crew: &mut Crew, demand: &'d [usize]) -> Self {
        let area = |kind: usize| crew.catalogue.kinds[kind].area * demand[kind] as f64;
        let mut kinds: Vec<usize> = (0..demand.len()).filter(|&kind| demand[kind] >= LEAST_FOR_LATTICE).collect();
        kinds.sort_by(|&a, &b| area(b).total_cmp(&area(a)));
        kinds.truncate(MOST_LATTICE_KINDS);
        let threads = crew.workers.len();
        let share = |(thread, worker): (usize, &mut Worker)| {
            kinds.iter().skip(thread).step_by(threads).map(|&kind| (kind, lattices(worker, kind))).collect::<Vec<_>>()
        };
        let mut lattices = vec![Vec::new(); demand.len()];
        for (kind, found) in crew.workers.par_iter_mut().enumerate().flat_map_iter(share).collect::<Vec<_>>() {
            lattices[kind] = found;
        }
        Self { demand, lattices, known: Vec::new() }
    }

    /// A whole packing, in about `share` of the budget.
    pub fn plan(&mut self, crew: &mut Crew, share: f64, record: &Record) -> Packing {
        let (catalogue, end) = (crew.catalogue, crew.progress() + share);
        let (mut packing, mut left) = (Packing::default(), self.demand.to_vec());
        let mut spare = packing.spare_plates(catalogue);
        let mut patterns = std::mem::take(&mut self.known);
        while left.iter().any(|&count| count > 0) && !crew.clock.expired() {
            let on_hand = || (0..spare.len()).filter(|&room| spare[room] > 0);
            let leftover = on_hand()
                .filter(|&room| catalogue.rooms[room].is_free())
                .max_by_key(|&room| catalogue.rooms[room].area.to_bits());
            let rooms: Vec<usize> = leftover.map_or_else(|| on_hand().collect(), |room| vec![room]);
            let rooms: Vec<usize> = rooms.iter().copied().step_by(rooms.len().div_ceil(MOST_SIZES).max(1)).collect();
            let Some(largest) = rooms.iter().map(|&room| catalogue.rooms[room].area).reduce(f64::max) else { break };
            let area: f64 = catalogue.kinds.iter().zip(&left).map(|(kind, &count)| kind.area * count as f64).sum();
            let (plates, kinds) = (area / (EXPECTED_FILL * largest), left.iter().filter(|&&count| count > 0).count());
            let time_left = (end - crew.progress()).max(0.0);
            let chosen = if kinds > MOST_PRICED_KINDS {
                let until = crew.progress() + time_left * (crew.workers.len() as f64 / plates).min(1.0);
                self.sampled(crew, &rooms, &left, plates, until)
            } else {
                let steps = plates.min(kinds as f64 * STEPS_A_KIND + 1.0).max(1.0)
                    + if leftover.is_some() { on_hand().count() as f64 } else { 0.0 };
                // The mix has a pattern for each kind at most, so this step fixes all but about so many plates.
                let share =
                    (STEP_SHARES / steps).max(if leftover.is_none() { 1.0 - kinds as f64 / plates } else { 0.0 });
                let until = crew.progress() + time_left * share.min(if steps > 1.0 { MOST_STEP_SHARE } else { 1.0 });
                let mut pool = Pool::new(catalogue, &rooms, &spare, &left, patterns);
                self.generate(crew, &mut pool, until);
                let chosen = pool.choice();
                patterns = pool.into_patterns();
                chosen
            };
            let before = packing.nests.len();
            for (pattern, repeats) in
                fixed(&mut crew.workers[0], chosen, &mut left, &mut spare, kinds <= MOST_PRICED_KINDS)
            {
                packing.nests.extend(std::iter::repeat_n(pattern.nest.clone(), repeats));
                self.known.push(pattern);
            }
            if packing.nests.len() == before {
                // Nothing was put on these plates: the cheap placement has the last word on that.
                leftover.inspect(|&room| spare[room] = 0);
                if leftover.is_none() {
                    break;
                }
            }
            record.report();
        }
        packing.nests.extend(shelves(&mut crew.workers[0].no_fits, &left, spare).nests);
        packing
    }

    /// Adds new and improved patterns to the pool, until the crew's progress is `until`.
    fn generate(&self, crew: &mut Crew, pool: &mut Pool, until: f64) {
        let (longest, mut states) = ((until - crew.progress()) / PRICINGS, crew.states(|_| ()));
        for round in 0.. {
            let (wants, favourites) = (pool.wants(), pool.favourites());
            let pieces = favourites.iter().map(|favourite| favourite.0.pieces.len()).max().unwrap_or(1);
            let slice = longest.min(crew.share_of(Duration::from_secs_f64(ROUND_SECONDS_A_PIECE * pieces as f64)));
            let work = |worker: &mut Worker, _: &mut ()| {
                let mut found = Vec::new();
                while found.is_empty() || !worker.is_spent() {
                    let old = favourites.choose_weighted(&mut worker.random, |favourite| favourite.1).ok();
                    if let Some((nest, _)) =
                        old.filter(|_| round > 1 && !found.is_empty() && worker.random.random_bool(ENRICHED))
                    {
                        let nest = top_up(worker, nest.clone(), &wants);
                        found.extend(enrich(worker, nest, &wants));
                    } else {
                        let room = pool.rooms[worker.random.random_range(0..pool.rooms.len())];
                        found.push(build(worker, room, &wants, &self.lattices));
                    }
                }
                found
            };
            let found = crew.round(slice, &mut states, work);
            pool.extend(found.into_iter().flatten());
            if (crew.progress() >= until && round + 1 >= pool.rooms.len().min(4))
                || crew.clock.expired()
                || (round > 3 && pool.can_finish())
            {
                return;
            }
        }
    }

    /// One plate for each worker, each from its own sample of what is left: every so-manyth kind, by falling area.
    fn sampled(
        &self,
        crew: &mut Crew,
        rooms: &[usize],
        left: &[usize],
        plates: f64,
        until: f64,
    ) -> Vec<(Pattern, usize)> {
        let catalogue = crew.catalogue;
        let hands = ((plates / SAMPLE_PLATES) as usize).max(1);
        let busy = if catalogue.rooms[rooms[0]].is_free() { 1 } else { hands };
        let mut states = crew.states(|thread| {
            let mut counts = vec![0; left.len()];
            let kinds = (0..left.len()).filter(|&kind| left[kind] > 0 && thread < busy);
            kinds.skip(thread).step_by(hands).for_each(|kind| counts[kind] = left[kind]);
            (Wants::by_area(catalogue, counts), None::<Nest>)
        });
        let step = |worker: &mut Worker, (wants, nest): &mut (Wants, Option<Nest>)| {
            let worth = |nest: &Nest| wants.value_of(catalogue, nest) / catalogue.rooms[nest.room].plate.cost.max(1e-9);
            let found = match nest.take() {
                Some(nest) => enrich(worker, nest, wants),
                None => rooms.iter().take(6).map(|&room| build(worker, room, wants, &self.lattices)).collect(),
            };
            *nest = found.into_iter().max_by(|a, b| worth(a).total_cmp(&worth(b)));
        };
        loop {
            crew.round(until - crew.progress(), &mut states, step);
            if crew.progress() >= until || crew.is_spent() {
                let nests = states.into_iter().filter_map(|state| state.1).filter(|nest| !nest.pieces.is_empty());
                return nests.map(|nest| (Pattern::new(catalogue, nest), usize::MAX)).collect();
            }
        }
    }
}

/// The `chosen` patterns, each cut as often as the pieces that are `left` and the `spare` plates allow. Both fall by that.
fn fixed(
    worker: &mut Worker,
    mut chosen: Vec<(Pattern, usize)>,
    left: &mut [usize],
    spare: &mut [usize],
    topped_up: bool,
) -> Vec<(Pattern, usize)> {
    let catalogue = worker.no_fits.catalogue;
    chosen.retain_mut(|(pattern, repeats)| {
        let most = (*repeats).min(spare[pattern.nest.room]);
        *repeats = pattern.counts.iter().fold(most, |most, &(kind, count)| most.min(left[kind] / count));
        pattern.counts.iter().for_each(|&(kind, count)| left[kind] -= *repeats * count);
        spare[pattern.nest.room] -= *repeats;
        *repeats > 0
    });
    // Room that stays empty now is lost, whatever the prices say.
    for (pattern, repeats) in chosen.iter_mut().filter(|_| topped_up) {
        let mut counts: Vec<usize> = left.iter().map(|count| count / *repeats).collect();
        pattern.counts.iter().for_each(|&(kind, count)| counts[kind] += count);
        let wants = Wants::by_area(catalogue, counts);
        *pattern = Pattern::new(catalogue, top_up(worker, pattern.nest.clone(), &wants));
        let beyond = wants.beyond(catalogue, &pattern.nest);
        left.iter_mut().zip(beyond).for_each(|(count, each)| *count = *count % *repeats + each * *repeats);
    }
    chosen
}
