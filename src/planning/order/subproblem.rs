//! Splits an order by thickness and material, by machine, and by whose steel its parts may take.

use std::sync::Arc;

use super::machining::holds;
use crate::cutting::{Machine, Process};
use crate::nesting::{self, Charges, Objective, UnplacedReason};
use crate::planning::{
    Basis, Equivalents, Grade, GroupRules, Item, Layout, Order, Plate, Rules, Size, SolverOptions, Station, TopUp,
};

/// A plate that is planned, and that nobody has started.
#[derive(Clone, Debug)]
pub(crate) struct PlannedPlate {
    pub layout: Layout,
    /// Those that its placements name. Each has its source.
    pub items: Vec<Item>,
    pub machine: Option<Arc<Machine>>,
}

/// The items and plates of one grade, with all else that is needed to nest them.
#[derive(Clone, Debug)]
pub struct Subproblem {
    /// As it was ordered. A plate may be of an equivalent one.
    pub grade: Grade,
    pub items: Vec<Item>,
    /// Due items that are not nested at all. Each says why.
    pub(crate) set_aside: Vec<Item>,
    pub plates: Vec<Plate>,
    pub(crate) top_up: TopUp,
    /// Those that it may top up.
    pub(crate) planned: Vec<PlannedPlate>,
    /// The customer of all its items, whose own steel it may take.
    pub(crate) owner: Option<String>,
    pub(crate) station: Station,
    /// Sizes of plate in stock that its machine's bed does not hold.
    pub(crate) beyond_bed: Vec<Size>,
    pub rules: GroupRules,
    pub(crate) machine: Option<Arc<Machine>>,
    /// An offcut is kept if it holds a rectangle of these sides, either way round.
    pub least_leftover: [f64; 2],
    pub solver: SolverOptions,
    pub objective: Objective,
    pub charges: Charges,
}

impl Order {
    /// The first item of each subproblem.
    pub(crate) fn first_items(&self) -> Vec<&Item> {
        let mut firsts: Vec<&Item> = Vec::new();
        for item in &self.items {
            if !firsts.iter().any(|first| first.is_nested_with(item)) {
                firsts.push(item);
            }
        }
        firsts
    }

    /// In the order of their first items. The same order always gives the same list.
    pub fn subproblems(&self) -> Vec<Subproblem> {
        // Without a server there is no job that settles the rules, and there are no equivalents.
        let rules =
            if self.rules.is_empty() { self.rules_by_itself(&Equivalents::default()) } else { self.rules.clone() };
        let empty = |(first, rules): (&Item, GroupRules)| self.empty_subproblem(&first.grade, &first.station, rules);
        let mut subproblems: Vec<Subproblem> = self.first_items().into_iter().zip(rules).map(empty).collect();

        for item in &self.items {
            let is_own = |other: &&mut Subproblem| other.grade.matches(&item.grade) && other.station == item.station;
            subproblems.iter_mut().find(is_own).into_iter().for_each(|subproblem| subproblem.add(item.clone()));
        }
        for plate in &self.plates {
            let takers = subproblems.iter_mut().filter(|subproblem| subproblem.takes(plate));
            share_out(plate, takers.collect());
        }
        subproblems
    }

    pub(crate) fn empty_subproblem(&self, grade: &Grade, station: &Station, rules: GroupRules) -> Subproblem {
        Subproblem {
            grade: grade.clone(),
            items: Vec::new(),
            set_aside: Vec::new(),
            plates: Vec::new(),
            rules,
            top_up: self.terms.top_up.clone(),
            planned: Vec::new(),
            owner: station.steel_owner.clone().or(self.terms.customer.clone()),
            station: station.clone(),
            beyond_bed: Vec::new(),
            machine: self.machine_named(station.machine.as_deref()).cloned(),
            least_leftover: [self.leftovers.min_width, self.leftovers.min_height],
            solver: self.solver.clone(),
            objective: self.objective.unwrap_or_default(),
            charges: self.charges,
        }
    }
}

/// Gives a plate to the subproblems that it serves. 9.525 mm serves both 9.52 and 9.53, which do not match each other,
/// so its count is divided: one plate each as far as they go, and the rest by the area of their parts.
fn share_out(plate: &Plate, mut takers: Vec<&mut Subproblem>) {
    takers.retain(|taker| !taker.items.is_empty());
    let Some(on_hand) = plate.quantity.filter(|_| takers.len() > 1) else {
        return takers.into_iter().for_each(|taker| taker.plates.push(plate.clone()));
    };

    let mut spare = on_hand.saturating_sub(takers.len());
    let mut area_left: f64 = takers.iter().map(|taker| taker.parts_area()).sum();
    for (rank, taker) in takers.into_iter().enumerate() {
        let share = ((spare as f64 * taker.parts_area() / area_left).round() as usize).min(spare);
        (spare, area_left) = (spare - share, area_left - taker.parts_area());
        taker.plates.push(Plate { quantity: Some(usize::from(rank < on_hand) + share), ..plate.clone() });
    }
}

impl Subproblem {
    /// How many parts it asks for.
    pub fn copies(&self) -> usize {
        self.items.iter().chain(&self.set_aside).map(|item| item.quantity).sum()
    }

    fn add(&mut self, mut item: Item) {
        if self.rules.first().basis == Basis::NoMachine {
            item.set_aside.get_or_insert(UnplacedReason::NoMachine);
        }
        match item.set_aside {
            None => self.items.push(item),
            Some(_) => self.set_aside.push(item),
        }
    }

    fn takes(&self, plate: &Plate) -> bool {
        // One that stands for the stock is larger than most of its pieces.
        let is_held = plate.in_stock || self.machine.as_ref().is_none_or(|own| holds(own, plate.shape.bounds()));
        is_held && self.grade.matches(&plate.grade) && self.rules.for_plate(plate.real_grade().thickness).is_some()
    }

    /// Nothing of it is nested.
    pub(crate) fn set_all_aside(&mut self, reason: UnplacedReason) {
        self.set_aside.extend(self.items.drain(..).map(|item| Item { set_aside: Some(reason), ..item }));
    }

    /// Leaves out the items with these ids.
    pub(crate) fn withdraw(&mut self, ids: &[String]) {
        self.items.retain(|item| !ids.contains(&item.id));
        self.set_aside.retain(|item| !ids.contains(&item.id));
    }

    /// How the machine cuts the preferred thickness. `None` without a machine, or without a row for it.
    pub(crate) fn process(&self) -> Option<Process> {
        let (thickness, rules) = self.rules.by_thickness[0];
        rules.process(self.machine.as_ref()?, thickness)
    }

    fn parts_area(&self) -> f64 {
        self.items.iter().map(|item| item.shape.area() * item.quantity as f64).sum()
    }

    /// Those that must be placed.
    pub(crate) fn due_items(&self) -> impl Iterator<Item = &Item> {
        self.items.iter().filter(|item| item.rank.is_due())
    }

    /// What the solver is asked, with new plates only. Parts and plates keep their indices.
    pub fn problem(&self, rules: Rules) -> nesting::Problem {
        let part = |item: &Item| nesting::Part {
            shape: item.shape.clone(),
            quantity: item.quantity,
            rotations: item.rotations.clone(),
            mirror: item.mirror,
            rank: item.rank,
        };
        let plate = |plate: &Plate| nesting::PlateOffer {
            shape: plate.shape.clone(),
            quantity: plate.quantity,
            cost: plate.cost_to_search(),
            is_loaded: false,
            margin: None,
        };
        nesting::Problem {
            parts: self.items.iter().map(part).collect(),
            plates: self.plates.iter().map(plate).collect(),
            spacing: rules.spacing,
            margin: rules.margin,
            part_in_part: rules.part_in_part,
            objective: self.objective,
            charges: self.charges,
            least_leftover: self.least_leftover,
        }
    }

    /// As it lies, and not turned.
    pub(crate) fn bed_holds(&self, width: f64, height: f64) -> bool {
        self.machine.as_ref().is_none_or(|machine| machine.holds(width, height))
    }
}
