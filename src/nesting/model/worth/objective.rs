//! The whole objective: what a packing scores, what a plate costs, which frontier to push, and when to stop.

use rustc_hash::FxHashSet;

use super::bound::least_widths;
use super::leftovers::Leftover;
use super::offcuts::Offcuts;
use super::score::Score;
use super::tariff::Tariff;
use crate::geometry::{Bounds, Point};
use crate::nesting::model::frontier::Frontier;
use crate::nesting::model::instance::Instance;
use crate::nesting::model::layout::{Layout, Piece, scrambled};
use crate::nesting::model::packing::Packing;
use crate::nesting::model::problem::{Objective, Rank};

/// Of a later part's worth: how much less the latest is worth than the soonest.
const LATEST_DISCOUNT: f64 = 0.04;
/// The share of its plate that a tight layout of ordinary parts fills.
pub const TIGHT_FILL: f64 = 0.85;

pub struct Scorer<'a> {
    pub instance: &'a Instance<'a>,
    objective: Objective,
    tariff: Tariff,
    offcuts: Offcuts<'a>,
    /// What an area of the cheapest new plate costs.
    cost_of_area: f64,
    /// Those that the parts have, in order.
    ranks: Vec<Rank>,
}

impl<'a> Scorer<'a> {
    pub fn new(instance: &'a Instance<'a>, objective: Objective) -> Self {
        let new_plates = instance.plates.iter().filter(|plate| !plate.is_free());
        let mut ranks: Vec<Rank> = instance.problem.parts.iter().map(|part| part.rank).collect();
        ranks.sort_unstable();
        ranks.dedup();

        let tariff = match objective {
            Objective::Steel => instance.problem.tariff(),
            Objective::Width => Tariff::default(),
        };
        let cost_of_area = new_plates.map(|plate| plate.given.cost / plate.area).fold(f64::MAX, f64::min);
        Self { instance, objective, tariff, offcuts: Offcuts::new(instance), cost_of_area, ranks }
    }

    /// Whether leftovers, table loads and programs count.
    pub fn counts_steel(&self) -> bool {
        self.objective == Objective::Steel
    }

    /// Those of the due parts, the most urgent first.
    pub fn urgencies(&self) -> &[Rank] {
        &self.ranks[..self.ranks.partition_point(|rank| rank.is_due())]
    }

    /// The last due rank, and then each optional one that the search weighs.
    pub fn searched_ranks(&self) -> &[Rank] {
        let end = self.ranks.partition_point(|&rank| rank.is_due() || self.worth_of_area(rank) > 0.0);
        &self.ranks[self.urgencies().len().saturating_sub(1)..end]
    }

    /// By kind: the copies of all those ranks.
    pub fn searched_copies(&self) -> Vec<usize> {
        self.instance.copies_while(|rank| self.searched_ranks().last().is_some_and(|&last| rank <= last))
    }

    pub fn score(&self, packing: &Packing) -> Score {
        let counts = packing.counts(self.instance);
        let widths = packing.layouts.iter().map(|layout| layout.width(self.instance));
        let score = Score { width: widths.fold(f64::MAX, f64::min), ..self.completeness(&counts) };

        match self.objective {
            Objective::Width => self.with_widths(score, packing),
            Objective::Steel => Score {
                cost: self.steel_used(packing) - self.later_worth(&counts),
                stake: self.emptiest(packing).map_or(0.0, |index| packing.layouts[index].area(self.instance)),
                ..score
            },
        }
    }

    fn completeness(&self, counts: &[usize]) -> Score {
        let kinds = || self.instance.kinds.iter().zip(counts);
        let placed: f64 = kinds().map(|(kind, &count)| kind.area * count.min(kind.due) as f64).sum();
        let mut score = Score { missing: -placed, ..Score::default() };

        let lacking = (0..counts.len()).filter_map(|kind| self.instance.next_rank(kind, counts[kind]));
        let urgencies = self.urgencies();
        if let Some(first) = (urgencies.len() > 1).then(|| lacking.min()).flatten().filter(|rank| rank.is_due()) {
            let wanted = self.instance.copies_while(|rank| rank <= first);
            let short: Vec<usize> =
                wanted.iter().zip(counts).map(|(wanted, &count)| wanted.saturating_sub(count)).collect();
            score.lacking_urgencies = urgencies.len() - urgencies.partition_point(|&rank| rank < first);
            score.urgently_missing = self.instance.area_of(&short);
        }
        score
    }

    fn with_widths(&self, mut score: Score, packing: &Packing) -> Score {
        for layout in &packing.layouts {
            let (plate, width) = (&self.instance.plates[layout.plate], layout.width(self.instance));
            if plate.is_free() {
                score.spoiled_area += plate.area;
            } else {
                score.paid_width = if score.cost > 0.0 { score.paid_width.min(width) } else { width };
                score.cost += plate.given.cost;
            }
        }
        score
    }

    fn steel_used(&self, packing: &Packing) -> f64 {
        let (mut steel, mut programs) = (0.0, FxHashSet::default());
        for repeats in packing.layouts.chunk_by(|a, b| a == b) {
            let (layout, fingerprint) = (&repeats[0], repeats[0].fingerprint());
            let kept = self.instance.tuning.leftover_rate * self.offcuts.worth(layout, fingerprint);
            steel += (self.price(layout.plate) - kept) * repeats.len() as f64;

            // Leftovers of one size are different plates, and can share a program.
            let plate = &self.instance.plates[layout.plate];
            programs.insert(fingerprint ^ scrambled(plate.area.to_bits() ^ scrambled(plate.size.to_bits())));
        }
        steel + self.tariff.program * programs.len() as f64
    }

    /// The steel and the share of a table load that the placed parts that are due later save a later job.
    fn later_worth(&self, counts: &[usize]) -> f64 {
        let mut worth = 0.0;
        for (kind, mut left) in
            self.instance.kinds.iter().zip(counts.iter().copied()).filter(|(kind, count)| *count > kind.due)
        {
            for (rank, copies) in self.instance.ranked(kind) {
                let placed = copies.min(left);
                worth += self.worth_of_area(rank) * kind.area * placed as f64;
                left -= placed;
            }
        }
        worth
    }

    /// From 0 for the first rank, and below 1 for the last.
    pub fn lateness(&self, rank: Rank) -> f64 {
        self.ranks.partition_point(|&other| other < rank) as f64 / self.ranks.len() as f64
    }

    /// What placing an area of optional parts of this rank is worth.
    fn worth_of_area(&self, rank: Rank) -> f64 {
        match rank {
            Rank::Later(_) if self.counts_steel() => {
                self.instance.tuning.later_worth * (1.0 - LATEST_DISCOUNT * self.lateness(rank))
            }
            _ => 0.0,
        }
    }

    /// What it costs to take one such plate and keep nothing of it.
    pub fn price(&self, index: usize) -> f64 {
        let (plate, tuning) = (&self.instance.plates[index], &self.instance.tuning);
        match self.objective {
            Objective::Width => plate.given.cost,
            Objective::Steel if plate.is_free() => {
                let worth = self.offcuts.worth(&Layout::empty(index), 0);
                let loading = tuning.cutting_into * plate.area + self.tariff.load;
                tuning.leftover_rate * worth + if plate.given.is_loaded { 0.0 } else { loading }
            }
            Objective::Steel => plate.given.cost / self.cost_of_area + self.tariff.load,
        }
    }

    /// In the unit of [`Scorer::price`].
    pub fn program_charge(&self) -> f64 {
        self.tariff.program
    }

    /// Whether filling a leftover costs less than the same area of new plate.
    pub fn is_worth_loading(&self, leftover: usize) -> bool {
        self.price(leftover) + self.tariff.program < self.instance.plates[leftover].area
    }

    pub fn leftovers(&self, layout: &Layout) -> Vec<Leftover> {
        self.offcuts.leftovers(layout)
    }

    /// The layout that is tightened first.
    pub fn emptiest(&self, packing: &Packing) -> Option<usize> {
        let rank = |layout: &Layout| {
            let plate = &self.instance.plates[layout.plate];
            match self.objective {
                Objective::Width => (plate.is_free(), layout.width(self.instance).to_bits()),
                Objective::Steel => (false, (layout.area(self.instance) / plate.area).to_bits()),
            }
        };
        (0..packing.layouts.len()).min_by_key(|&index| rank(&packing.layouts[index]))
    }

    /// The line around a layout's pieces that is worth pushing in.
    pub fn frontier(&self, layout: &Layout) -> Frontier {
        let (instance, inner) = (self.instance, self.instance.plates[layout.plate].inner);
        if self.objective == Objective::Width {
            return Frontier::rectangle(Bounds { max: Point::new(layout.width(instance), inner.max.y), ..inner });
        }

        // A strip above this is too low to keep, so the pieces may as well have it.
        let highest = inner.max.y + instance.problem.margin - instance.problem.spacing - self.offcuts.cropping.least[0];
        let corner = |piece: &Piece| {
            let corner = piece.bounds(instance).max;
            Point::new(corner.x, if corner.y > highest { inner.max.y } else { corner.y })
        };
        let corners = layout.pieces.iter().map(corner).collect();
        Frontier::over(inner.min, corners, instance.tuning.frontier_steps, self.tariff.crop_step)
    }

    /// Whether a layout keeps a leftover, or has so much room that a tighter one might.
    pub fn may_keep_more(&self, layout: &Layout) -> bool {
        let spare = self.instance.plates[layout.plate].area - layout.area(self.instance) / TIGHT_FILL;
        let [shorter, longer] = self.offcuts.cropping.least;
        self.counts_steel()
            && (spare > shorter * longer + self.tariff.leftover
                || self.offcuts.worth(layout, layout.fingerprint()) > 0.0)
    }

    /// Whether a packing that holds all the due parts is provably the best.
    pub fn is_optimal(&self, packing: &Packing) -> bool {
        let Some(least) = least_widths(self.instance, packing) else { return packing.layouts.is_empty() };
        let width = packing.layouts.iter().map(|layout| layout.width(self.instance)).fold(f64::MAX, f64::min);
        match self.objective {
            Objective::Width => width <= least.by_area.max(least.by_part),
            Objective::Steel => {
                width <= least.by_area && self.ranks.iter().all(|&rank| self.worth_of_area(rank) == 0.0)
            }
        }
    }
}
