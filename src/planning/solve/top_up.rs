//! Lets a search add parts to planned plates, whose own parts stay where they lie.
//!
//! The search sees only the rooms that are free on them, each as a leftover that costs no table load. Its answer is then
//! put together with the parts that were there, and verified on the whole plate.

use std::collections::{BTreeMap, HashSet};

use super::setup::{Occupancy, Offer, Setup};
use super::turning;
use crate::geometry::{Point, Ring, Shape};
use crate::nesting::{self, Objective, PlateOffer, Problem, Solution};
use crate::planning::batch::names::free_id;
use crate::planning::layout::evaluate::Evaluator;
use crate::planning::layout::offcuts::polygon::free_rooms;
use crate::planning::layout::verify::Checker;
use crate::planning::{Item, PlannedPlate, Plate, Rules, Size, StockLeftover, Subproblem, TopUp};

/// The search's time grows with the plates that it may choose from.
const MOST_ROOMS: usize = 16;

impl Subproblem {
    /// Whether its parts may join that plate. A plate has one machine and one set of rules for all its parts.
    pub(crate) fn may_top_up(&self, planned: &PlannedPlate) -> bool {
        let (plate, own) = (&planned.layout.plate, planned.layout.rules);
        let has_rules = |rules: Rules| Rules { basis: own.basis, ..rules } == own;
        let has_machine = match (&self.machine, &planned.machine) {
            (Some(machine), Some(other)) => machine.cuts_like(other, plate.grade.thickness),
            (machine, other) => machine.is_none() && other.is_none(),
        };
        has_machine
            && self.rules.for_plate(plate.grade.thickness).is_some_and(has_rules)
            && (self.rules.use_leftovers || plate.leftover_id.is_none())
    }

    /// A plate that is opened now will be topped up too, so a long one saves table loads and the scrap at plates' ends.
    /// What it has to spare goes back to stock.
    fn prefer_long_plates(&mut self) {
        if self.top_up != TopUp::Any || self.objective != Objective::Steel || !self.rules.use_leftovers {
            return;
        }
        let sizes = self.plates.clone();
        self.plates.retain(|plate| plate.in_stock || !sizes.iter().any(|other| other.is_a_longer(plate)));
    }

    /// Adds the plate's items to its own, unless it has their lines already.
    fn offer_of(&mut self, PlannedPlate { layout, items, .. }: PlannedPlate) -> Offer {
        let mut taken: HashSet<String> = self.items.iter().map(|item| item.id.clone()).collect();
        let mut indices = BTreeMap::new();
        for guest in items {
            let is_same =
                |item: &Item| item.source.iter().zip(&guest.source).any(|(one, other)| one.is_same_line(other));
            let index = self.items.iter().position(is_same).unwrap_or(self.items.len());
            indices.insert(guest.id.clone(), index);
            if index == self.items.len() {
                let guest = Item { id: free_id(&guest, &mut taken), station: self.station.clone(), ..guest };
                self.items.push(guest.cut_from(self.grade.clone()));
            }
        }

        let placements = layout
            .placements
            .iter()
            .map(|placed| nesting::Placement { part: indices[&placed.item_id], pose: placed.pose });
        let planned = Occupancy { layout_id: layout.id, placements: placements.collect() };
        Offer { cost: layout.figures.cost, planned: Some(planned), ..Offer::of_piece(layout.plate) }
    }
}

impl Plate {
    /// Whether it is the same steel as `other` at no higher price, only larger, and there is no end to it.
    fn is_a_longer(&self, other: &Self) -> bool {
        let price = |plate: &Self| plate.cost_to_search() / plate.shape.area();
        let (own, others) = (Size::of(&self.shape), Size::of(&other.shape));
        let is_larger = own.width >= others.width && own.height >= others.height && own.area > others.area;
        self.quantity.is_none()
            && self.shape.is_rectangle()
            && is_larger
            && self.real_grade().matches(other.real_grade())
            && price(self) <= price(other) * (1.0 + 1e-9)
    }
}

impl Setup {
    /// With the subproblem's new and planned plates, and the few leftovers of `stock` that are worth offering.
    pub fn new(mut subproblem: Subproblem, stock: &[StockLeftover]) -> Self {
        subproblem.prefer_long_plates();
        let mut offers = Offer::all_for(&subproblem, stock);
        let direction = turning::lay(&mut subproblem, &mut offers);
        let (own_items, needs) = (subproblem.items.len(), subproblem.needs());
        for planned in std::mem::take(&mut subproblem.planned) {
            offers.push(subproblem.offer_of(planned));
        }

        let setup = Self { own_items, ..Self::with_offers(subproblem, offers) };
        let own_plates = setup.own_plates();
        if direction.is_none() && own_plates == setup.plates.len() && own_items == setup.problem.parts.len() {
            return setup;
        }

        let mut rooms = setup.free_rooms();
        rooms.retain(|(_, room)| needs.iter().any(|need| need.is_met_by(setup.size_as_a_plate(room))));
        rooms.sort_by(|one, other| other.1.shape.area().total_cmp(&one.1.shape.area()));
        let (rooms, offers): (Vec<usize>, Vec<PlateOffer>) = rooms.into_iter().take(MOST_ROOMS).unzip();

        let mut problem: Problem = setup.with_room().clone();
        problem.parts.truncate(own_items);
        for (part, item) in problem.parts.iter_mut().zip(&setup.subproblem.items) {
            part.rotations = direction.and_then(|axis| item.rotations_along(axis)).unwrap_or(item.rotations.clone());
        }
        problem.plates.truncate(own_plates);
        problem.plates.extend(offers);
        Self { for_search: Some(problem), rooms, ..setup }
    }

    fn own_plates(&self) -> usize {
        self.plates.partition_point(|offered| offered.planned.is_none())
    }

    /// A part's need includes the whole margin, of which a room has only its own.
    fn size_as_a_plate(&self, room: &PlateOffer) -> Size {
        let bounds = room.shape.bounds().grown(room.margin.map_or(0.0, |own| self.problem.margin - own));
        Size { width: bounds.width(), height: bounds.height(), area: room.shape.area() }
    }

    /// Each with the index of its plate.
    fn free_rooms(&self) -> Vec<(usize, PlateOffer)> {
        let Problem { spacing, margin, part_in_part, parts, plates, .. } = self.with_room();
        let mut rooms = Vec::new();
        for (plate, offered) in self.plates.iter().enumerate() {
            let Some(Occupancy { placements, .. }) = &offered.planned else { continue };
            let nested = nesting::Layout { plate, placements: placements.clone() };
            let Some(mut taken) = self.stray_pierces(&nested) else { continue };

            let shapes = placements.iter().map(|placed| parts[placed.part].shape.placed(placed.pose));
            taken.extend(shapes.map(|shape| if *part_in_part { shape } else { shape.filled() }));
            rooms.extend(
                free_rooms(&plates[plate].shape, &taken, *spacing, *margin).into_iter().map(|room| (plate, room)),
            );
        }
        rooms
    }

    /// Parts that were placed by hand may be pierced elsewhere than the search would have it. These discs cover such pierces.
    /// `None` if the plate breaks a rule of this search.
    fn stray_pierces(&self, nested: &nesting::Layout) -> Option<Vec<Shape>> {
        if Checker::new(self.with_room()).check(nested).is_ok() {
            return Some(Vec::new());
        }
        let layout = Evaluator::new(self).evaluate(nested).ok()?.layout;
        let radius = self.steels[self.plates[nested.plate].steel].machining.as_ref()?.process.pierce_distance();
        let disc = |centre: Point| Shape::trusted(Ring::circle(centre, radius), Vec::new());
        let strokes = layout.toolpath.as_ref()?.strokes.iter().filter(|stroke| stroke.part.is_some());
        Some(strokes.map(|stroke| disc(stroke.start())).collect())
    }

    /// The search's layouts on whole plates: those in the rooms of a planned plate become one, after that plate's own parts.
    pub(super) fn on_whole_plates(&self, solution: &Solution) -> Vec<nesting::Layout> {
        let own_plates = self.own_plates();
        let (own, in_rooms): (Vec<_>, Vec<_>) =
            solution.layouts.iter().cloned().partition(|layout| layout.plate < own_plates);

        let mut topped_up: BTreeMap<usize, Vec<nesting::Placement>> = BTreeMap::new();
        for layout in in_rooms {
            let plate = self.rooms[layout.plate - own_plates];
            let fixed = || self.plates[plate].planned.iter().flat_map(|planned| planned.placements.clone()).collect();
            topped_up.entry(plate).or_insert_with(fixed).extend(layout.placements);
        }
        topped_up.into_iter().map(|(plate, placements)| nesting::Layout { plate, placements }).chain(own).collect()
    }
}
