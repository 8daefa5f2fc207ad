//! A subproblem with the very plates that it may take, and how each of them is cut.

use uuid::Uuid;

use super::pierce_room::{Machining, Tabs, with_pierce_room};
use crate::cutting::Contours;
use crate::nesting::{self, Problem};
use crate::planning::{Axis, Grade, LayoutPlate, Plate, Rules, STEEL_DENSITY, StockLeftover, Subproblem};

#[derive(Debug)]
pub(crate) struct Setup {
    pub subproblem: Subproblem,
    /// With the true shapes, under rules that satisfy each of its plates.
    pub problem: Problem,
    /// With a machine: the same, with shapes that cover the true ones and the room for their pierces.
    pub(super) with_room: Option<Problem>,
    /// What the search is given, if that is not all the same. See `top_up` and `turning`.
    pub(super) for_search: Option<Problem>,
    /// For each room that ends the search's plates: the index of its planned plate.
    pub(super) rooms: Vec<usize>,
    /// The items after so many are not nested. They lie on planned plates.
    pub(super) own_items: usize,
    /// One for each of the problem's plates: the new ones, the leftovers, and then the planned ones.
    pub plates: Vec<OfferedPlate>,
    /// One for each grade among the plates.
    pub steels: Vec<Steel>,
}

#[derive(Debug)]
pub(crate) struct OfferedPlate {
    pub plate: LayoutPlate,
    /// An index into [`Setup::steels`].
    pub steel: usize,
    /// As the order or the catalogue states it.
    pub cost: Option<f64>,
    pub planned: Option<Occupancy>,
}

/// What lies on a planned plate.
#[derive(Debug)]
pub(crate) struct Occupancy {
    pub layout_id: Uuid,
    pub placements: Vec<nesting::Placement>,
}

/// A grade of plate on offer.
#[derive(Debug)]
pub(crate) struct Steel {
    pub grade: Grade,
    pub rules: Rules,
    /// `None` without a machine, or without a row of it for this thickness.
    pub machining: Option<Machining>,
}

/// A plate before it is set up.
pub(crate) struct Offer {
    pub plate: LayoutPlate,
    pub quantity: Option<usize>,
    pub cost: Option<f64>,
    pub cost_to_search: f64,
    pub planned: Option<Occupancy>,
}

impl Offer {
    /// One piece that is there already.
    pub fn of_piece(plate: LayoutPlate) -> Self {
        Self { plate, quantity: Some(1), cost: None, cost_to_search: 0.0, planned: None }
    }

    /// The subproblem's new plates, and the few leftovers of `stock` that are worth offering.
    pub fn all_for(subproblem: &Subproblem, stock: &[StockLeftover]) -> Vec<Self> {
        let mut offers: Vec<Self> = subproblem.plates.iter().map(Self::of_size).collect();
        let usual_density = offers.first().map_or(STEEL_DENSITY, |offer| offer.plate.density);
        let shortlist = subproblem.shortlist(&stock.iter().map(StockLeftover::size).collect::<Vec<_>>());
        let leftovers = shortlist.iter().filter_map(|&id| stock.iter().find(|leftover| leftover.id == id));
        offers.extend(leftovers.map(|leftover| Self::of_piece(leftover.plate(usual_density))));
        offers
    }

    fn of_size(size: &Plate) -> Self {
        let length = Axis::of_longer_side(size.shape.bounds());
        let plate = LayoutPlate {
            id: size.id.clone(),
            leftover_id: None,
            grade: size.real_grade().clone(),
            shape: size.shape.clone(),
            density: size.density.unwrap_or(STEEL_DENSITY),
            owner: size.owner.clone(),
            rolling: Some(if size.is_cross_rolled { length.other() } else { length }),
            is_turned: false,
        };
        Self { plate, quantity: size.quantity, cost: size.cost, cost_to_search: size.cost_to_search(), planned: None }
    }
}

impl Setup {
    /// Plate of a thickness that the subproblem has no rules for is left out.
    pub fn with_offers(subproblem: Subproblem, offers: Vec<Offer>) -> Self {
        let mut steels: Vec<Steel> = Vec::new();
        let mut plates = Vec::new();
        let mut searched_plates = Vec::new();
        for Offer { mut plate, quantity, cost, cost_to_search, planned } in offers {
            let Some(steel) = steel_of(&plate.grade, &subproblem, &mut steels) else { continue };
            plate.grade = steels[steel].grade.clone();
            searched_plates.push(nesting::PlateOffer {
                shape: plate.shape.clone(),
                quantity,
                cost: cost_to_search,
                is_loaded: false,
                margin: None,
            });
            plates.push(OfferedPlate { plate, steel, cost, planned });
        }

        // One search serves all the plates, so it keeps to the strictest of their rules.
        let rules = steels.iter().map(|steel| steel.rules).reduce(Rules::strictest);
        let problem =
            Problem { plates: searched_plates, ..subproblem.problem(rules.unwrap_or(subproblem.rules.first())) };
        let machinings: Vec<&Machining> = steels.iter().flat_map(|steel| &steel.machining).collect();
        let with_room = with_pierce_room(&problem, &machinings, Tabs::usual(&machinings));
        let own_items = subproblem.items.len();
        Self { subproblem, problem, with_room, for_search: None, rooms: Vec::new(), own_items, plates, steels }
    }

    pub fn searched(&self) -> &Problem {
        self.for_search.as_ref().unwrap_or(self.with_room())
    }

    /// What leftovers keep clear of.
    pub fn with_room(&self) -> &Problem {
        self.with_room.as_ref().unwrap_or(&self.problem)
    }
}

/// The index in `steels` of the one for a plate of `grade`. It is added if it is new.
fn steel_of(grade: &Grade, subproblem: &Subproblem, steels: &mut Vec<Steel>) -> Option<usize> {
    // A plate that differs only in letter case or rounding goes by the name under which it was ordered.
    let grade = if grade.matches(&subproblem.grade) { &subproblem.grade } else { grade };
    if let Some(known) = steels.iter().position(|steel| steel.grade.matches(grade)) {
        return Some(known);
    }

    let rules = subproblem.rules.for_plate(grade.thickness)?;
    let process = subproblem.machine.as_ref().and_then(|machine| rules.process(machine, grade.thickness));
    let machining = process.map(|process| Machining {
        contours: subproblem.items.iter().map(|item| Contours::of(&item.shape, &process)).collect(),
        process,
    });
    steels.push(Steel { grade: grade.clone(), rules, machining });
    Some(steels.len() - 1)
}
