//! Settles the rules of a group, field by field, from its job, its orders and its machine. Nothing else decides a
//! clearance.

use super::order::stated::Stated;
use super::{Cutting, Grade};
use crate::cutting::{Machine, MachineRow, Process, StartingValues, Starts};

/// What holds on plate of one thickness. Lengths are millimetres.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rules {
    /// The width of the cut that the path is offset for.
    pub kerf: f64,
    /// The least distance between two parts.
    pub spacing: f64,
    /// The least distance from a part to the plate's edge.
    pub margin: f64,
    /// Parts may lie in other parts' holes.
    pub part_in_part: bool,
    /// Neighbours may lie one kerf apart and share a straight cut.
    pub common_line: bool,
    pub basis: Basis,
}

/// Where the kerf and the spacing came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    /// The job, an order or the machine.
    Stated,
    /// Nothing states them, so they are the starting values for the thickness.
    StartingValues,
    /// Nothing states them, and the outlines are taken to hold the kerf, as in published problems. Parts touch, so the
    /// plan is not for cutting.
    Touching,
    /// Nothing states them, and the machine cannot cut this thickness. Nothing is nested.
    NoMachine,
}

/// The rules of one subproblem, for each thickness of plate that it may be cut from.
#[derive(Clone, Debug, PartialEq)]
pub struct GroupRules {
    pub use_leftovers: bool,
    /// Never empty. The ordered thickness comes first, unless the machine can only cut an equivalent of it.
    pub by_thickness: Vec<(f64, Rules)>,
}

/// What an order asks of the plates that its parts lie on.
#[derive(Clone, Debug)]
pub(crate) struct Demands {
    pub cutting: Cutting,
    pub use_leftovers: Option<bool>,
}

/// All who have a say in the rules of one group.
pub(super) struct Voices<'a> {
    /// What it states holds. An order that is nested by itself is its own job.
    pub job: &'a Demands,
    /// Those with due parts in a batch. The strictest holds where the job is silent.
    pub orders: &'a [&'a Demands],
    pub machine: Option<&'a Machine>,
    /// The ordered thickness, and then its equivalents.
    pub thicknesses: &'a [f64],
    /// See [`Basis::Touching`].
    pub may_touch: bool,
}

impl Voices<'_> {
    pub fn settle(&self) -> GroupRules {
        // Where the machine can cut some of the thicknesses, a plate of another would only lack its program.
        let has_row = |thickness: &f64| self.row(*thickness).is_some();
        let has_any_row = self.thicknesses.iter().any(has_row);
        let offered = self.thicknesses.iter().filter(|thickness| has_row(thickness) || !has_any_row);

        let orders_allow = self.orders.iter().all(|order| order.use_leftovers != Some(false));
        GroupRules {
            use_leftovers: self.job.use_leftovers.unwrap_or(orders_allow),
            by_thickness: offered.map(|&thickness| (thickness, self.rules_at(thickness))).collect(),
        }
    }

    fn row(&self, thickness: f64) -> Option<&MachineRow> {
        self.machine?.row_for(thickness)
    }

    fn rules_at(&self, thickness: f64) -> Rules {
        let row = self.row(thickness);
        let job = self.job.cutting.at(thickness, self.thicknesses);
        let orders: Vec<Stated> =
            self.orders.iter().map(|order| order.cutting.at(thickness, self.thicknesses)).collect();

        let strictest = |field: fn(&Stated) -> Option<f64>, of_machine: Option<f64>| {
            field(&job).or_else(|| orders.iter().filter_map(field).chain(of_machine).reduce(f64::max))
        };
        let stated = Stated {
            kerf: strictest(|stated| stated.kerf, None),
            gap: strictest(|stated| stated.gap, row.map(|row| row.gap)),
            margin: strictest(|stated| stated.margin, row.map(|row| row.margin)),
            ..job
        };
        let part_in_part =
            job.part_in_part.unwrap_or_else(|| orders.iter().all(|order| order.part_in_part != Some(false)));

        // The cut after a common line starts in its kerf, which a machine that must pierce cannot do.
        let usual = row.is_some_and(|row| row.common_line);
        let of_orders = orders.iter().map(|order| order.common_line.unwrap_or(usual)).reduce(|one, other| one && other);
        let must_pierce = self.machine.is_some_and(|machine| machine.starts == Starts::Pierce);
        let common_line = job.common_line.or(of_orders).unwrap_or(usual) && !must_pierce;

        // One order's zeros say that its own outlines hold the kerf. They say nothing of another order's.
        let lends_zeros =
            stated.spacing() == 0.0 && !job.has_spacing() && !orders.iter().all(|order| order.has_spacing());
        if row.is_none() && (!stated.has_spacing() || lends_zeros) {
            return Rules { common_line, ..self.unstated_rules(thickness, stated.margin, part_in_part) };
        }

        // A path that is offset for another kerf than the machine's gives parts of the wrong size.
        let stated_kerf = stated.kerf.unwrap_or(0.0);
        let kerf = row.map_or(stated_kerf, |row| row.kerf);
        Rules {
            kerf,
            spacing: kerf.max(stated_kerf) + stated.gap.unwrap_or(0.0),
            margin: stated.margin.unwrap_or(0.0),
            part_in_part,
            common_line,
            basis: Basis::Stated,
        }
    }

    fn unstated_rules(&self, thickness: f64, margin: Option<f64>, part_in_part: bool) -> Rules {
        if self.may_touch && self.machine.is_none() {
            let margin = margin.unwrap_or(0.0);
            return Rules { kerf: 0.0, spacing: 0.0, margin, part_in_part, common_line: false, basis: Basis::Touching };
        }
        let starting = StartingValues::for_thickness(thickness);
        Rules {
            kerf: starting.kerf,
            spacing: starting.kerf + starting.gap,
            margin: margin.unwrap_or(starting.margin),
            part_in_part,
            common_line: false,
            basis: if self.machine.is_some() { Basis::NoMachine } else { Basis::StartingValues },
        }
    }
}

impl GroupRules {
    /// Those of the thickness that is preferred.
    pub fn first(&self) -> Rules {
        self.by_thickness[0].1
    }

    /// `None` if plate of this thickness does not serve the group.
    pub(crate) fn for_plate(&self, thickness: f64) -> Option<Rules> {
        self.by_thickness.iter().find(|(known, _)| Grade::is_same_thickness(*known, thickness)).map(|&(_, rules)| rules)
    }

    /// Whether the parts of one more order can be added, with no change to these rules.
    pub(super) fn satisfy(&self, order: &Demands, thicknesses: &[f64]) -> bool {
        let holds = |&(thickness, rules): &(f64, Rules)| {
            let stated = order.cutting.at(thickness, thicknesses);
            let is_apart = if stated.has_spacing() { rules.spacing >= stated.spacing() } else { rules.spacing > 0.0 };
            is_apart
                && rules.margin >= stated.margin.unwrap_or(0.0)
                && (!rules.part_in_part || stated.part_in_part != Some(false))
                && (!rules.common_line || stated.common_line != Some(false))
        };
        (!self.use_leftovers || order.use_leftovers != Some(false)) && self.by_thickness.iter().all(holds)
    }
}

impl Rules {
    /// Rules that satisfy both.
    pub(super) fn strictest(self, other: Self) -> Self {
        Self {
            kerf: self.kerf.max(other.kerf),
            spacing: self.spacing.max(other.spacing),
            margin: self.margin.max(other.margin),
            part_in_part: self.part_in_part && other.part_in_part,
            // A common line is exactly as wide as its kerf.
            common_line: self.common_line && other.common_line && self.kerf == other.kerf,
            basis: self.basis,
        }
    }

    /// How `machine` cuts plate of this thickness under these rules. `None` if it has no row for it.
    pub(super) fn process(&self, machine: &Machine, thickness: f64) -> Option<Process> {
        let process = machine.process(machine.row_for(thickness)?, self.kerf, self.spacing);
        Some(Process { common_line: self.common_line, ..process })
    }
}
