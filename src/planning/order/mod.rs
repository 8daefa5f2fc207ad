//! The validated order: what to cut, from what, and with which clearances.

pub(super) mod allowance;
pub(super) mod amendment;
mod clearance_warnings;
pub(super) mod cutting_warnings;
pub(super) mod limits;
pub(super) mod machining;
pub(super) mod plan_limit;
mod settling;
pub(super) mod stated;
pub(super) mod subproblem;
pub(super) mod terms;
mod warnings;

use std::collections::HashMap;
use std::sync::Arc;

use chrono::NaiveDate;

use self::allowance::Allowance;
use super::{Axis, Cutting, Grade, GroupRules, Owner, Source, Terms, Warning, Weight};
use crate::cutting::Machine;
use crate::geometry::{Edge, Pose, Shape, Vertex};
use crate::nesting::{Algorithm, BrkgaSettings, Charges, Objective, Rank, Rotations, UnplacedReason};

/// Made by [`crate::documents::read_order`]: ids are unique, and every item has a plate of its grade, unless a
/// server will bring one from its stock or with a job of the pool.
#[derive(Clone, Debug)]
pub struct Order {
    pub reference: Option<String>,
    pub priority: i16,
    /// The caller's JSON object, as it was written.
    pub metadata: Option<String>,
    pub quote: bool,
    pub(crate) terms: Terms,
    pub items: Vec<Item>,
    /// The order's own, or those that it took from the catalogue.
    pub plates: Vec<Plate>,
    /// Only what the order states.
    pub cutting: Cutting,
    pub(crate) machine: Option<Arc<Machine>>,
    /// The id of the stored machine that it names. `machine` is a copy of that one, once it is looked up.
    pub(crate) stored_machine: Option<String>,
    /// The preferred first. Each grade goes to the first that can cut it, and `machine` is then `None`.
    pub(crate) machines: Vec<Arc<Machine>>,
    /// The ids of the stored machines that `machines` are to be, until they are looked up.
    pub(crate) stored_machines: Vec<String>,
    /// One for each subproblem, from the moment that a server accepts its job. Nothing changes them afterwards.
    pub(crate) rules: Vec<GroupRules>,
    /// What was confirmed, or is not made, and concerns no single item.
    pub(crate) remarks: Vec<Warning>,
    pub leftovers: LeftoverRules,
    pub solver: SolverOptions,
    /// `None` is the default of whoever nests it.
    pub objective: Option<Objective>,
    pub charges: Charges,
}

impl Order {
    pub fn items_by_id(&self) -> HashMap<&str, &Item> {
        self.items.iter().map(|item| (item.id.as_str(), item)).collect()
    }

    /// Keeps those of `warnings` that last, each with the items that it points to or else with the order.
    pub(crate) fn keep_remarks(&mut self, warnings: &[Warning]) {
        for warning in warnings.iter().filter(|warning| warning.weight >= Weight::Lasting) {
            let Some(entry) = warning.item_entry() else {
                self.remarks.push(warning.clone());
                continue;
            };
            // The items rise by their entries.
            let first = self.items.partition_point(|item| item.entry < entry);
            let of_entry = self.items[first..].iter_mut().take_while(|item| item.entry == entry);
            of_entry.for_each(|item| item.remarks.push(warning.clone()));
        }
    }

    /// Its own remarks and then its items', which point to those items as they are listed now.
    pub(crate) fn all_remarks(&self) -> Vec<Warning> {
        let mut remarks = self.remarks.clone();
        for (index, item) in self.items.iter().enumerate() {
            let pointing = |remark: &Warning| Warning { pointer: format!("/items/{index}"), ..remark.clone() };
            remarks.extend(item.remarks.iter().map(pointing));
        }
        remarks
    }

    /// How many parts it asks for.
    pub fn copies(&self) -> usize {
        self.items.iter().map(|item| item.quantity).sum()
    }
}

#[derive(Clone, Debug)]
pub struct Item {
    pub id: String,
    /// Its index in the posted `items`. The parts of one drawing share one.
    pub entry: usize,
    pub quantity: usize,
    pub(crate) due: Option<NaiveDate>,
    pub(crate) owner: Owner,
    /// In a batch.
    pub(crate) source: Option<Source>,
    /// The steel that it is nested on.
    pub grade: Grade,
    /// The steel that was ordered, if `cut_as` or an equivalent has set `grade` apart from it.
    pub(crate) ordered_as: Option<Grade>,
    /// As it is cut.
    pub shape: Shape,
    pub(crate) allowance: Option<Allowance>,
    /// This axis of its drawing must lie along the plate's rolling direction.
    pub rolling: Option<Axis>,
    pub(crate) station: Station,
    pub marks: Vec<Mark>,
    pub rotations: Rotations,
    pub mirror: bool,
    /// It may share a cut with a neighbour, where the rules allow that.
    pub common_line: bool,
    pub rank: Rank,
    /// Its shape came from a drawing or a cut list, so it is a real part's and holds no kerf.
    pub(crate) is_from_file: bool,
    /// What its reading left in doubt, and what is not made of it.
    pub(crate) remarks: Vec<Warning>,
    /// In a batch: why it is only listed, and not nested.
    pub(crate) set_aside: Option<UnplacedReason>,
    /// The caller's JSON object, as it was written.
    pub metadata: Option<String>,
}

/// What sets an item's subproblem apart from others of its grade.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Station {
    /// The id of one of its order's `machines`.
    pub machine: Option<String>,
    /// In a batch: its customer, who has steel of this grade in stock.
    pub steel_owner: Option<String>,
}

impl Item {
    pub(crate) fn is_nested_with(&self, other: &Self) -> bool {
        self.grade.matches(&other.grade) && self.station == other.station
    }

    /// Whether the two are the same part of the same steel, so that a planned plate of one serves for the other.
    pub(crate) fn is_cut_like(&self, other: &Self) -> bool {
        (&self.shape, &self.marks, self.rolling) == (&other.shape, &other.marks, other.rolling)
            && (&self.rotations, self.mirror, self.common_line) == (&other.rotations, other.mirror, other.common_line)
            && self.ordered_grade().matches(other.ordered_grade())
    }

    pub(crate) fn ordered_grade(&self) -> &Grade {
        self.ordered_as.as_ref().unwrap_or(&self.grade)
    }

    /// The same, to be nested on `grade`.
    pub(crate) fn cut_from(self, grade: Grade) -> Self {
        let ordered_as = Some(self.ordered_grade().clone()).filter(|ordered| !ordered.matches(&grade));
        Self { grade, ordered_as, ..self }
    }

    pub(crate) fn default_rotations() -> Rotations {
        Rotations::Listed(vec![0.0, 90.0, 180.0, 270.0])
    }
}

/// An open path that is engraved on a part and not cut. A closed one repeats its first point.
#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub vertices: Vec<Vertex>,
}

impl Mark {
    pub fn edges(&self) -> impl Iterator<Item = Edge> + '_ {
        self.vertices.windows(2).map(|pair| Edge { start: pair[0].point, end: pair[1].point, bulge: pair[0].bulge })
    }

    pub fn placed(&self, pose: Pose) -> Self {
        let map = pose.mapping();
        let sign = if pose.mirrored { -1.0 } else { 1.0 };
        let place = |vertex: &Vertex| Vertex { point: map(vertex.point), bulge: vertex.bulge * sign + 0.0 };
        Self { vertices: self.vertices.iter().map(place).collect() }
    }
}

/// A size of new plate.
#[derive(Clone, Debug)]
pub struct Plate {
    pub id: String,
    /// That of the items that it serves.
    pub grade: Grade,
    /// What it really is, if that is an equivalent of `grade`.
    pub(crate) own_grade: Option<Grade>,
    pub shape: Shape,
    /// `None` is unlimited.
    pub quantity: Option<usize>,
    pub cost: Option<f64>,
    /// kg/m³; `None` is steel's.
    pub density: Option<f64>,
    /// It stands for plates in stock, which go before those that must be bought.
    pub(crate) in_stock: bool,
    /// Of a plate in stock: the customer whose steel it is.
    pub(crate) owner: Option<String>,
    /// Of a plate in stock: it was rolled along its shorter side.
    pub(crate) is_cross_rolled: bool,
}

impl Plate {
    /// Of the id of one that stands for plates in stock.
    pub(crate) const STOCK_ID_START: &str = "stock ";

    pub(crate) fn real_grade(&self) -> &Grade {
        self.own_grade.as_ref().unwrap_or(&self.grade)
    }

    /// The same plate, offered to items of `grade`, which is its own or an equivalent.
    pub(crate) fn serving(&self, grade: &Grade) -> Self {
        if self.grade.matches(grade) {
            return self.clone();
        }
        Self { grade: grade.clone(), own_grade: Some(self.real_grade().clone()), ..self.clone() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LeftoverRules {
    /// Cut from leftovers in stock before new plates. They are used unless something says otherwise.
    pub use_stock: Option<bool>,
    /// An offcut is kept if it holds this rectangle, either way round.
    pub min_width: f64,
    pub min_height: f64,
}

impl Default for LeftoverRules {
    fn default() -> Self {
        Self { use_stock: None, min_width: 200.0, min_height: 200.0 }
    }
}

#[derive(Clone, Debug, Default)]
pub struct SolverOptions {
    pub algorithm: Algorithm,
    /// `None` is 30 s, ending sooner when the search has stalled.
    pub time_limit_s: Option<f64>,
    /// `None` is a random one, which the plan reports.
    pub seed: Option<u64>,
    pub max_moves: Option<u64>,
    pub brkga: BrkgaSettings,
}
