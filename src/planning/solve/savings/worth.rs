//! What a solution costs in steel and in hours, so that the results of several ways can be compared.

use crate::geometry::Shape;
use crate::nesting::{self, Cropping, Solution};
use crate::planning::layout::evaluate::{Evaluation, Evaluator};
use crate::planning::layout::verify::distinct_layouts;
use crate::planning::solve::setup::Setup;
use crate::planning::{STEEL_DENSITY, weight_kg};

/// The steel that an hour on the machine is worth where nothing says so: 300 an hour, at 7 a kilogram.
const USUAL_KG_AN_HOUR: f64 = 43.0;

/// The earlier field decides.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub(super) struct Cost {
    /// Layouts that break a rule.
    faulty: usize,
    /// Due parts.
    unplaced: usize,
    /// Plates.
    pub without_program: usize,
    /// Square millimetres of plate: what is wasted, and the charges.
    area: f64,
}

pub(super) struct Judge<'a> {
    setup: &'a Setup,
    evaluator: Evaluator<'a>,
}

impl<'a> Judge<'a> {
    pub fn new(setup: &'a Setup) -> Self {
        Self { setup, evaluator: Evaluator::new(setup) }
    }

    pub fn cost(&mut self, solution: &Solution) -> Cost {
        let parts = &self.setup.searched().parts;
        let due = solution.unplaced.iter().filter(|left| parts[left.part].rank.is_due());
        let mut cost = Cost { unplaced: due.map(|left| left.quantity).sum(), ..Cost::default() };

        let layouts = self.setup.on_whole_plates(solution);
        let (firsts, pattern_of) = distinct_layouts(&layouts);
        for (pattern, first) in firsts.into_iter().enumerate() {
            let repeats = pattern_of.iter().filter(|&&own| own == pattern).count();
            let Ok(evaluation) = self.evaluator.evaluate(&layouts[first]) else {
                cost.faulty += repeats;
                continue;
            };
            cost.without_program += if matches!(evaluation.work, Some(Err(_))) { repeats } else { 0 };
            cost.area += self.setup.problem.tariff().program + repeats as f64 * self.of_one_plate(&evaluation);
        }
        cost
    }

    /// `changed` with its cost. Each of its layouts that cannot be cut gives way to that of `original`.
    pub fn cuttable_of(&mut self, mut changed: Solution, original: &Solution) -> (Solution, Cost) {
        let cost = self.cost(&changed);
        if cost.faulty + cost.without_program == 0 {
            return (changed, cost);
        }

        let (firsts, pattern_of) = distinct_layouts(&changed.layouts);
        let is_cuttable: Vec<bool> = firsts.iter().map(|&first| self.is_cuttable(&changed.layouts[first])).collect();
        for (index, _) in pattern_of.into_iter().enumerate().filter(|&(_, pattern)| !is_cuttable[pattern]) {
            changed.layouts[index] = original.layouts[index].clone();
        }
        let cost = self.cost(&changed);
        (changed, cost)
    }

    fn is_cuttable(&mut self, layout: &nesting::Layout) -> bool {
        let cost = self.cost(&Solution { layouts: vec![layout.clone()], ..Solution::default() });
        cost.faulty + cost.without_program == 0
    }

    fn of_one_plate(&self, Evaluation { layout, .. }: &Evaluation) -> f64 {
        let plate = &layout.plate.shape;
        let taken = if layout.plate.leftover_id.is_some() { self.worth_of(plate) } else { plate.area() };
        let kept: f64 = layout.leftovers.iter().map(|leftover| self.worth_of(&leftover.shape)).sum();
        let hours = layout.cutting_s.unwrap_or(0.0) / 3600.0;
        taken - kept - layout.figures.parts_area + self.setup.problem.tariff().load + hours * self.area_an_hour()
    }

    /// Of a leftover, less the charge for keeping it.
    fn worth_of(&self, leftover: &Shape) -> f64 {
        let cropping = Cropping::new(&self.setup.problem);
        if leftover.outline().edges().any(|edge| edge.arc().is_some()) {
            return cropping.drop_worth(leftover.area(), &leftover.bounds()).max(0.0);
        }
        cropping.leftovers(cropping.clearings(leftover.rings(), 0.0)).iter().map(|piece| piece.worth).sum()
    }

    /// The order's charge, or else what the machine's hourly rate buys of the plates that have a cost.
    fn area_an_hour(&self) -> f64 {
        let Setup { subproblem, plates, .. } = self.setup;
        let mut prices = plates.iter().filter_map(|offered| Some(offered.cost? / offered.plate.shape.area()));
        let price = prices.find(|&price| price > 0.0);
        let rate = subproblem.machine.as_ref().and_then(|machine| machine.hourly_rate);
        let usual = USUAL_KG_AN_HOUR / weight_kg(1.0, subproblem.grade.thickness, STEEL_DENSITY);
        subproblem.charges.hour.or(rate.zip(price).map(|(rate, price)| rate / price)).unwrap_or(usual)
    }
}
