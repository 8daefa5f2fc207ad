//! The schedule of `auto`: builds a good packing, then keeps trying for one that is a little better.

use std::time::Duration;

use super::incumbent::Incumbent;
use super::plates::planner::Planner;
use super::plates::plate_sets::try_cheaper_sets;
use super::plates::recombination::recombine;
use super::race::race;
use super::stacking::stack;
use super::threads::Threads;
use super::tiling::tile;
use crate::nesting::collision::{NoFits, Penalty};
use crate::nesting::model::{Instance, Packing, Settings};
use crate::nesting::stack::{Profiles, Stacker};

/// The first pass of patterns is quick, so that a good plan is there early. It takes this long for 1,000 copies.
const QUICK_PASS: Duration = Duration::from_millis(700);
const MOST_QUICK_SHARE: f64 = 0.25;

/// Returns how many evaluations it made.
pub fn search<'a>(no_fits: Vec<NoFits<'a>>, settings: &Settings, incumbent: &Incumbent<'a>) -> u64 {
    let (instance, penalty) = (no_fits[0].instance, Penalty::new(no_fits[0].instance));
    let threads = &mut Threads::new(no_fits, incumbent.scorer, &penalty, settings);

    if !incumbent.is_optimal() {
        let until = instance.tuning.tiling_share.min(threads.patience());
        tile(threads, incumbent.demand, until).inspect(|packing| incumbent.offer(packing));
    }
    if incumbent.is_optimal() || threads.is_spent() {
        return 0;
    }

    let profiles = Profiles::new(instance);
    let stacker = &mut Stacker::new(&profiles, incumbent.scorer, threads.clock);
    let size = OrderSize::of(incumbent);
    if let Some(share) = size.stacking_share() {
        stack(threads, incumbent, stacker, &Packing::default().spare_plates(instance), threads.share_of_rest(share));
    }
    if !size.is_only_stacked() {
        plan_patterns(threads, incumbent);
    }
    share_out_parts(threads, incumbent, stacker);

    race(threads, incumbent, stacker);
    threads.workers.iter().map(|worker| worker.evaluations()).sum()
}

/// Once quickly, and again at length if that pays.
fn plan_patterns(threads: &mut Threads, incumbent: &Incumbent) {
    let (mut planner, copies) = (Planner::new(threads, incumbent), OrderSize::of(incumbent).copies);
    let quick = threads.share_of(QUICK_PASS.mul_f64((copies as f64 / 1000.0).min(1.0)));
    planner.plan(threads, quick.min(MOST_QUICK_SHARE));

    let size = OrderSize::of(incumbent);
    if let Some(share) = size.planning_share().filter(|_| !threads.is_spent() && !size.has_plate_sets()) {
        planner.spare_programs();
        planner.plan(threads, threads.share_of_rest(share));
    }
}

/// Decides anew which parts lie on which plate.
fn share_out_parts(threads: &mut Threads, incumbent: &Incumbent, stacker: &mut Stacker) {
    let (tuning, size) = (&threads.instance.tuning, OrderSize::of(incumbent));
    if size.has_later_parts() || !incumbent.is_complete() {
        return;
    }
    if size.has_plate_sets() {
        try_cheaper_sets(threads, incumbent, stacker, threads.share_of_rest(tuning.plate_sets_share));
    } else if let Some(share) = size.recombination_share() {
        recombine(threads, incumbent, threads.share_of_rest(share));
    }
}

struct OrderSize<'a> {
    instance: &'a Instance<'a>,
    copies: usize,
    /// With those that are due later.
    searched: usize,
    plates: usize,
}

impl<'a> OrderSize<'a> {
    fn of(incumbent: &Incumbent<'a>) -> Self {
        let (scorer, plates) = (incumbent.scorer, incumbent.packing().layouts.len());
        Self {
            instance: scorer.instance,
            copies: incumbent.demand.iter().sum(),
            searched: scorer.searched_copies().iter().sum(),
            plates,
        }
    }

    fn has_later_parts(&self) -> bool {
        self.searched > self.copies
    }

    fn has_too_many_kinds_to_price(&self) -> bool {
        self.instance.kinds.len() > self.instance.tuning.most_priced_kinds
    }

    /// It has too few of each kind for patterns to repeat.
    fn is_mixed(&self) -> bool {
        self.copies < self.instance.tuning.mixed_copies_a_kind * self.instance.kinds.len()
    }

    /// It takes several plates, of many pieces each.
    fn is_crowded(&self) -> bool {
        self.plates > 1 && self.copies >= self.instance.tuning.crowded_pieces * self.plates
    }

    /// Patterns would not beat its stacks.
    fn is_only_stacked(&self) -> bool {
        let is_large = self.is_crowded() && self.copies > self.instance.tuning.most_goal_pieces;
        self.has_too_many_kinds_to_price() || (self.is_mixed() && is_large)
    }

    /// The share of the time that is left for stacking, if it pays. The more pieces, the less the explorers can do.
    fn stacking_share(&self) -> Option<f64> {
        let tuning = &self.instance.tuning;
        let is_recombined = !self.is_crowded() && self.recombination_share().is_some();
        let suits = (self.is_mixed() && !is_recombined) || self.has_too_many_kinds_to_price();
        // Patterns and plate sets need time of their own.
        let is_alone = suits && (self.has_later_parts() || !self.has_plate_sets());
        let by_size = if is_alone { self.searched as f64 / tuning.stacked_copies } else { 0.0 };
        let share = by_size.max(tuning.least_stacking).min(tuning.most_stacking);
        (share > 0.0 && (suits || self.has_later_parts())).then_some(share)
    }

    /// It takes a few plates of several sizes, some of which are counted.
    fn has_plate_sets(&self) -> bool {
        let (tuning, new) = (&self.instance.tuning, || self.instance.plates.iter().filter(|plate| !plate.is_free()));
        let has_choice = new().count() > 1 && new().any(|plate| plate.given.quantity.is_some());
        has_choice && self.is_crowded() && self.plates <= tuning.most_plates_in_a_set
    }

    /// The share of the time that is left for a second, long pass of patterns, if it pays.
    fn planning_share(&self) -> Option<f64> {
        let tuning = &self.instance.tuning;
        // On one size of plate, recombination makes better use of the time.
        let is_recombined = self.instance.plates.len() == 1 && self.recombination_share().is_some();
        match self.plates {
            plates if plates >= tuning.very_many_plates => Some(tuning.very_many_plates_share),
            3.. if self.copies >= tuning.many_copies => Some(tuning.many_copies_share),
            plates => (plates >= tuning.many_plates && !is_recombined).then_some(tuning.many_plates_share),
        }
    }

    /// The same for recombination. It keeps the sizes of the plates, so with several the explorers need more time.
    fn recombination_share(&self) -> Option<f64> {
        let tuning = &self.instance.tuning;
        let pays = (2..=tuning.most_recombined_plates).contains(&self.plates)
            && self.copies <= tuning.most_goal_pieces
            && !self.has_too_many_kinds_to_price();
        pays.then_some(if self.instance.plates.len() == 1 {
            tuning.recombination_of_one
        } else {
            tuning.recombination_of_several
        })
    }
}
