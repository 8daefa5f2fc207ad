//! Plans a large order as a few patterns, each cut many times.
//!
//! Patterns are built and improved for the prices that the best mix of them gives each kind (column generation). The
//! mix's whole plates are then fixed, and the same is done for what is left.

use std::time::Duration;

use rayon::prelude::*;

use super::fixing::{Choice, Remainder, choose, choose_sparing_programs};
use crate::nesting::construct::{Lattice, lattices, shelves};
use crate::nesting::model::{Frontier, Layout};
use crate::nesting::patterns::{Builder, Enricher, Generators, Pattern, PatternPool, Supply, Terms};
use crate::nesting::search::incumbent::Incumbent;
use crate::nesting::search::threads::Threads;
use crate::nesting::separate::Worker;

/// A kind of fewer copies gets no lattice, and only so many kinds get one.
const LEAST_FOR_LATTICE: usize = 6;
const MOST_LATTICE_KINDS: usize = 60;
/// Finding one lattice counts as so many moves.
const MOVES_A_LATTICE: usize = 10;
/// Of more plate sizes, an even sample is planned with.
const MOST_SIZES: usize = 32;
/// What a part that no pattern holds costs the mix, in plate of its own size.
const SHORTFALL: f64 = 3.0;
/// A new pattern that fetches a smaller share of its cost is not worth its memory.
const LEAST_RETURN: f64 = 0.97;

pub struct Planner<'p, 'a> {
    incumbent: &'p Incumbent<'a>,
    /// By kind.
    lattices: Vec<Vec<Lattice>>,
    /// Those that the last pass chose.
    known: Vec<Layout>,
    spares_programs: bool,
}

/// The plates that one step of the planning fills: the largest leftover, or else the new ones.
struct PlanningStep {
    plates: Vec<usize>,
    leftover: Option<usize>,
    /// How many of the largest the rest of the order would fill.
    plates_needed: f64,
}

impl<'p, 'a> Planner<'p, 'a> {
    pub fn new(threads: &mut Threads, incumbent: &'p Incumbent<'a>) -> Self {
        let (instance, demand, count) = (threads.instance, incumbent.demand, threads.workers.len());
        let area = |kind: usize| instance.kinds[kind].area * demand[kind] as f64;
        let mut kinds: Vec<usize> = (0..demand.len()).filter(|&kind| demand[kind] >= LEAST_FOR_LATTICE).collect();
        kinds.sort_by(|&a, &b| area(b).total_cmp(&area(a)));
        kinds.truncate(MOST_LATTICE_KINDS);

        let share = |(thread, worker): (usize, &mut Worker)| {
            let of_kind = |&kind: &usize| {
                let found = lattices(&mut worker.no_fits, &mut worker.random, kind);
                worker.count_moves(MOVES_A_LATTICE * found.len());
                (kind, found)
            };
            kinds.iter().skip(thread).step_by(count).map(of_kind).collect::<Vec<_>>()
        };
        let mut lattices = vec![Vec::new(); demand.len()];
        for (kind, found) in threads.workers.par_iter_mut().enumerate().flat_map_iter(share).collect::<Vec<_>>() {
            lattices[kind] = found;
        }
        Self { incumbent, lattices, known: Vec::new(), spares_programs: false }
    }

    /// From now on, if programs are charged, it fixes one pattern at a time with an eye to their number.
    pub fn spare_programs(&mut self) {
        let scorer = self.incumbent.scorer;
        self.spares_programs = scorer.program_charge() > 0.0 && scorer.instance.tuning.looked_ahead > 0;
    }

    /// Offers a whole packing, in about `share` of the budget.
    pub fn plan(&mut self, threads: &mut Threads, share: f64) {
        let (instance, end) = (threads.instance, threads.progress() + share);
        let mut rest = Remainder::new(instance, self.incumbent.demand);
        let mut carried = std::mem::take(&mut self.known);

        while let Some(step) = self.next_step(&rest).filter(|_| !threads.clock.expired()) {
            let time_left = (end - threads.progress()).max(0.0);
            let mut chosen = self.priced(threads, &step, &rest, time_left, &mut carried);

            rest.book(&mut chosen);
            if chosen.is_empty() {
                let Some(leftover) = step.leftover else { break };
                rest.spare[leftover] = 0;
            }
            for mut choice in chosen {
                rest.top_up(&mut threads.workers[0], &mut choice);
                rest.packing.layouts.extend(std::iter::repeat_n(choice.pattern.layout.clone(), choice.repeats));
                self.known.push(choice.pattern.layout);
            }
            self.incumbent.report();
        }

        // The cheap placement has the last word on whatever is left.
        let last = shelves(&mut threads.workers[0].no_fits, self.incumbent.scorer, &rest.left, rest.spare);
        rest.packing.layouts.extend(last.layouts);
        self.incumbent.offer(&rest.packing);
    }

    /// `None` once the parts or the plates have run out.
    fn next_step(&self, rest: &Remainder) -> Option<PlanningStep> {
        let (scorer, instance) = (self.incumbent.scorer, self.incumbent.scorer.instance);
        let on_hand = (0..rest.spare.len()).filter(|&plate| rest.spare[plate] > 0);
        let (leftovers, new): (Vec<usize>, Vec<usize>) = on_hand.partition(|&plate| instance.plates[plate].is_free());

        let useful = leftovers.into_iter().filter(|&leftover| new.is_empty() || scorer.is_worth_loading(leftover));
        let leftover = useful.max_by_key(|&leftover| instance.plates[leftover].area.to_bits());
        let sampled = new.iter().copied().step_by(new.len().div_ceil(MOST_SIZES).max(1));
        let plates: Vec<usize> = leftover.map_or_else(|| sampled.collect(), |leftover| vec![leftover]);

        let largest = plates.iter().map(|&plate| instance.plates[plate].area).reduce(f64::max)?;
        let plates_needed = instance.area_of(&rest.left) / (instance.tuning.expected_fill * largest);
        (rest.kinds() > 0).then_some(PlanningStep { plates, leftover, plates_needed })
    }

    /// Generates patterns for this step's share of `time_left`, and chooses some. `carried` go from pool to pool.
    fn priced(
        &self,
        threads: &mut Threads,
        step: &PlanningStep,
        rest: &Remainder,
        time_left: f64,
        carried: &mut Vec<Layout>,
    ) -> Vec<Choice> {
        let (instance, until) = (threads.instance, threads.progress() + time_left * self.step_share(step, rest));
        let mut pool = PatternPool::new(instance, self.terms(step, rest));
        pool.extend(carried.drain(..).filter_map(|layout| {
            let supply = step.plates.iter().position(|&plate| plate == layout.plate)?;
            Some(Pattern::new(instance, supply, layout.taken_from(instance, &mut rest.left.clone())))
        }));

        self.generate(threads, &mut pool, until);
        let scorer = self.incumbent.scorer;
        let charge = scorer.program_charge() / self.dearest(step);
        let sparing = self.spares_programs.then(|| choose_sparing_programs(&pool, charge)).flatten();
        let chosen = sparing.map_or_else(|| choose(scorer, &pool), |choice| vec![choice]);
        *carried = pool.into_layouts();
        chosen
    }

    fn step_share(&self, step: &PlanningStep, rest: &Remainder) -> f64 {
        let (tuning, kinds) = (&self.incumbent.scorer.instance.tuning, rest.kinds() as f64);
        let on_hand = rest.spare.iter().filter(|&&spare| spare > 0 && step.leftover.is_some()).count();
        let steps = step.plates_needed.min(kinds * tuning.steps_a_kind + 1.0).max(1.0) + on_hand as f64;

        // The mix has a pattern for each kind at most, so this step fixes all but about so many plates.
        let mut fixed_now = if step.leftover.is_none() { 1.0 - kinds / step.plates_needed } else { 0.0 };
        if self.spares_programs {
            fixed_now = fixed_now.min(if rest.packing.layouts.is_empty() { tuning.first_step_share } else { 0.0 });
        }
        (tuning.step_shares / steps).max(fixed_now).min(if steps > 1.0 { tuning.most_step_share } else { 1.0 })
    }

    fn dearest(&self, step: &PlanningStep) -> f64 {
        step.plates.iter().map(|&plate| self.incumbent.scorer.price(plate)).fold(f64::MIN_POSITIVE, f64::max)
    }

    /// Costs are in units of the dearest plate. A leftover costs as much, so that it is filled as well.
    fn terms(&self, step: &PlanningStep, rest: &Remainder) -> Terms {
        let (scorer, instance) = (self.incumbent.scorer, self.incumbent.scorer.instance);
        let dearest = self.dearest(step);
        let supply = |&plate: &usize| Supply {
            plate,
            within: Frontier::rectangle(instance.plates[plate].inner),
            count: rest.spare[plate],
            cost: if step.leftover.is_some() { 1.0 } else { scorer.price(plate) / dearest },
            is_limit: true,
        };
        let supplies: Vec<Supply> = step.plates.iter().map(supply).collect();

        // An awkward part is dear to leave out, unless plate is short: then only its own area counts.
        let cost_of_area =
            supplies.iter().map(|supply| supply.cost / instance.plates[supply.plate].area).fold(0.0, f64::max);
        let is_short = !self.incumbent.is_complete();
        let size = |kind: usize| match instance.kinds[kind].variants.clone().next() {
            Some(variant) if !is_short => instance.variant(variant).bounds.grown(instance.problem.spacing / 2.0).area(),
            _ => instance.kinds[kind].area,
        };
        let shortfalls = (0..rest.left.len()).map(|kind| SHORTFALL * cost_of_area * size(kind)).collect();

        let (demand, area_share) = (rest.left.clone(), instance.tuning.planning_area_share);
        Terms { supplies, demand, shortfalls, area_share, least_return: Some(LEAST_RETURN) }
    }

    /// Adds new and improved patterns to the pool, until the threads' progress is `until`.
    fn generate(&self, threads: &mut Threads, pool: &mut PatternPool, until: f64) {
        let tuning = &threads.instance.tuning;
        let longest = (until - threads.progress()) / tuning.pricings;
        let mut generators = threads.states(|_| Generators {
            first: Box::new(Builder { lattices: &self.lattices }),
            second: Box::new(Enricher::default()),
            chance: tuning.enriching,
        });

        for round in 1.. {
            let pieces = pool.mix().map(|(pattern, _)| pattern.layout.pieces.len()).max().unwrap_or(1);
            let slice = threads.share_of(Duration::from_secs_f64(tuning.pricing_seconds_a_piece * pieces as f64));
            let found =
                threads.round(slice.min(longest), &mut generators, |worker, generators| generators.run(worker, pool));
            pool.extend(found.into_iter().flat_map(|generated| generated.patterns));

            let is_due = threads.progress() >= until && round >= pool.terms.supplies.len().min(4);
            let can_finish = round > 4 && pool.patterns().iter().any(|pattern| pool.finishes(pattern));
            if is_due || can_finish || threads.clock.expired() {
                return;
            }
        }
    }
}
