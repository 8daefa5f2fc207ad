//! Judges a planned plate as someone wants it: with other placements, on another machine or on another piece.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use uuid::Uuid;

use super::Candidate;
use super::names::free_id;
use crate::cutting::{Machine, Uncuttable};
use crate::geometry::Pose;
use crate::messages::{Message, Value, message};
use crate::nesting::{self, Solution};
use crate::planning::layout::evaluate::{Evaluation, Evaluator};
use crate::planning::rules::{Demands, Voices};
use crate::planning::solve::setup::Setup;
use crate::planning::{
    Axis, Basis, Equivalents, Fault, FaultCode, GroupRules, Item, Layout, LayoutPlate, Order, Placement, Plan, Rules,
    SolverReport, Station, TopUp, Unsound, Violation, is_same_customer,
};

/// Where someone wants a part.
pub(crate) struct WishedPlacement {
    /// With it, `item_id` names a line of that order. Without it, an item of the layout's plan.
    pub order_id: Option<Uuid>,
    pub item_id: String,
    pub pose: Pose,
}

/// A planned layout, with all that is on record around it.
pub(crate) struct Revision {
    /// The order of its plan, as a batch.
    pub order: Order,
    pub layout: Layout,
    /// The piece that it has reserved.
    pub stock_id: Option<Uuid>,
    /// The lines that it may take parts of, with the copies that wait.
    pub waiting: Vec<Candidate>,
    /// Of the orders that have parts on it.
    pub demands: Vec<Demands>,
    pub equivalents: Equivalents,
}

/// A field that is `None` stays.
#[derive(Default)]
pub(crate) struct Wish {
    pub placements: Option<Vec<WishedPlacement>>,
    pub machine: Option<Arc<Machine>>,
    pub plate: Option<LayoutPlate>,
}

/// A revised layout that breaks no rule.
pub(crate) struct Successor {
    /// A batch of the parts on it.
    order: Order,
    setup: Setup,
    nested: nesting::Layout,
    pub layout: Layout,
}

/// The plate, the machine and the rules that the parts must suit.
struct Table {
    plate: LayoutPlate,
    machine: Option<Arc<Machine>>,
    rules: Rules,
}

impl Revision {
    /// The waiting lines that may join the plate as it is.
    pub(crate) fn welcome_lines(&self) -> impl Iterator<Item = &Item> {
        let table = Table { plate: self.layout.plate.clone(), machine: self.machine(), rules: self.layout.rules };
        self.waiting.iter().filter(move |line| self.objection(line, &table).is_none()).map(|line| &line.item)
    }

    /// The plate as it would lie, and the rules on it. `None` if that machine or that piece is itself a fault.
    pub(crate) fn bounds(&self, wish: &Wish) -> Option<(LayoutPlate, Rules)> {
        self.table(wish.machine.clone(), wish.plate.clone()).ok().map(|table| (table.plate, table.rules))
    }

    /// Gives every fault, or the successor.
    pub(crate) fn judge(self, wish: Wish) -> Result<Successor, Vec<Fault>> {
        let table = self.table(wish.machine, wish.plate).map_err(|fault| vec![fault])?;
        let as_planned =
            |placed: &Placement| WishedPlacement { order_id: None, item_id: placed.item_id.clone(), pose: placed.pose };
        let wished = wish.placements.unwrap_or_else(|| self.layout.placements.iter().map(as_planned).collect());
        let (items, placements, mut faults) = self.parts(&wished, &table);

        let mut order = Order { items, machine: table.machine, machines: Vec::new(), quote: false, ..self.order };
        order.plates.retain(|plate| plate.id == table.plate.id);
        order.rules =
            vec![GroupRules { use_leftovers: true, by_thickness: vec![(table.plate.grade.thickness, table.rules)] }];
        order.terms.top_up = TopUp::None;

        let is_same_plate = table.plate.id == self.layout.plate.id;
        let (mut setup, nested) = Setup::of_layout(&order, table.plate, &placements, table.rules);
        setup.plates[0].cost = self.layout.figures.cost.filter(|_| is_same_plate);
        let evaluation = Evaluator::new(&setup).evaluate(&nested);
        match evaluation {
            Ok(Evaluation { work: Some(Err(cause)), .. }) => faults.push(uncuttable(&cause, &setup, &nested)),
            Ok(Evaluation { layout, .. }) if faults.is_empty() => {
                let layout = Layout { replaces: Some(self.layout.id), ..layout };
                return Ok(Successor { order, setup, nested, layout });
            }
            Ok(_) => {}
            Err(violations) => faults.extend(violations.into_iter().flat_map(faults_of)),
        }
        Err(faults)
    }

    fn machine(&self) -> Option<Arc<Machine>> {
        let first = self.order.items.iter().find(|item| item.id == self.layout.placements[0].item_id)?;
        self.order.machine_of(first).cloned()
    }

    /// Another machine or another thickness has other rules.
    fn table(&self, machine: Option<Arc<Machine>>, piece: Option<LayoutPlate>) -> Result<Table, Fault> {
        let planned = &self.layout.plate;
        let pointer = if machine.is_some() { "/machine" } else { "/stock_id" };
        let plate = piece.map_or(planned.clone(), |piece| laid_like(piece, planned));
        if !self.equivalents.are_same(&plate.grade, &planned.grade) {
            let detail = message!(revision_other_grade, found = plate.grade, grade = planned.grade);
            return Err(FaultCode::OtherGrade.at("/stock_id", detail));
        }
        if machine.is_none() && plate.grade.has_thickness(planned.grade.thickness) {
            return Table { plate, machine: self.machine(), rules: self.layout.rules }.on_its_bed(pointer);
        }

        let machine = machine.or(self.machine());
        if machine.as_ref().is_some_and(|machine| machine.row_for(plate.grade.thickness).is_none()) {
            return Err(FaultCode::NoMachine.at(pointer, message!(program_no_row, grade = plate.grade)));
        }
        let voices = Voices {
            job: &self.order.demands(),
            orders: &self.demands.iter().collect::<Vec<_>>(),
            machine: machine.as_deref(),
            thicknesses: &[plate.grade.thickness],
            may_touch: self.layout.rules.basis == Basis::Touching,
        };
        let rules = voices.settle().first();
        Table { plate, machine, rules }.on_its_bed(pointer)
    }

    /// The items of the new batch, and the placements by their ids. One that is at fault names no item.
    fn parts(&self, wished: &[WishedPlacement], table: &Table) -> (Vec<Item>, Vec<Placement>, Vec<Fault>) {
        let mut lines = self.lines(table);
        let planned = self.order.items_by_id();
        let (mut items, mut placements, mut faults) = (Vec::<Item>::new(), Vec::new(), Vec::new());
        let mut taken = HashSet::new();

        for (index, WishedPlacement { order_id, item_id, pose }) in wished.iter().enumerate() {
            let key = order_id.map(|id| (id, item_id.as_str())).or_else(|| line_of(planned.get(item_id.as_str())?));
            let line = key
                .and_then(|key| lines.get_mut(&key))
                .ok_or((FaultCode::UnknownValue, message!(revision_unknown_part, item_id)));
            let place = line.and_then(|line| {
                line.take_one()?;
                Ok(*line.place.get_or_insert_with(|| {
                    let item = Item {
                        id: free_id(line.item, &mut taken),
                        entry: items.len(),
                        quantity: 0,
                        ..line.item.clone()
                    };
                    items.push(
                        Item { station: Station::default(), set_aside: None, ..item }
                            .cut_from(table.plate.grade.clone()),
                    );
                    items.len() - 1
                }))
            });

            let item_id = place.map(|place| {
                items[place].quantity += 1;
                items[place].id.clone()
            });
            let item_id =
                item_id.map_err(|(code, detail)| faults.push(code.at(format!("/placements/{index}"), detail)));
            placements.push(Placement { item_id: item_id.unwrap_or_default(), pose: *pose });
        }
        (items, placements, faults)
    }

    /// Those on the plate, and those that wait.
    fn lines(&self, table: &Table) -> HashMap<(Uuid, &str), Line<'_>> {
        let planned = self.order.items_by_id();
        let mut lines = HashMap::new();
        for item in self.layout.placements.iter().filter_map(|placed| planned.get(placed.item_id.as_str()).copied()) {
            let Some(key) = line_of(item) else { continue };
            let line = lines.entry(key).or_insert(Line::of(item));
            match table.owner_s_objection(item) {
                None => line.copies += 1,
                objection => line.objection = objection,
            }
        }
        for waiting in &self.waiting {
            let Some(key) = line_of(&waiting.item) else { continue };
            let line = lines.entry(key).or_insert(Line::of(&waiting.item));
            match self.objection(waiting, table) {
                None if line.item.is_cut_like(&waiting.item) => line.copies += waiting.item.quantity,
                objection => line.objection = objection,
            }
        }
        lines
    }

    /// Why the parts of a waiting line must not lie there.
    fn objection(&self, line: &Candidate, table: &Table) -> Option<Message> {
        let (grade, id) = (&table.plate.grade, &line.item.id);
        // Where parts may touch, so may those of another order that states no spacing.
        let spacing = if table.rules.basis == Basis::Touching { f64::MIN_POSITIVE } else { table.rules.spacing };
        let by_thickness = vec![(grade.thickness, Rules { spacing, ..table.rules })];
        let rules = GroupRules { use_leftovers: table.plate.leftover_id.is_some(), by_thickness };
        if !self.equivalents.are_same(grade, line.grade()) {
            Some(message!(revision_line_other_grade, id, grade = line.grade()))
        } else if !line.order.allows_machine(table.machine.as_ref()) {
            Some(message!(revision_line_other_machine, id))
        } else if !rules.satisfy(&line.order.demands, &[grade.thickness]) {
            Some(message!(revision_line_other_rules, id))
        } else {
            table.owner_s_objection(&line.item)
        }
    }
}

/// A line whose parts may be placed.
struct Line<'a> {
    item: &'a Item,
    copies: usize,
    /// Why no more copies may be placed, if it is not that there are none.
    objection: Option<Message>,
    /// Among the items of the new batch.
    place: Option<usize>,
}

impl<'a> Line<'a> {
    fn of(item: &'a Item) -> Self {
        Self { item, copies: 0, objection: None, place: None }
    }

    fn take_one(&mut self) -> Result<(), (FaultCode, Message)> {
        self.copies = self.copies.checked_sub(1).ok_or_else(|| match &self.objection {
            Some(objection) => (FaultCode::Contradiction, objection.clone()),
            None => (FaultCode::TooMany, message!(revision_no_more_copies, id = self.item.id)),
        })?;
        Ok(())
    }
}

fn line_of(item: &Item) -> Option<(Uuid, &str)> {
    item.source.as_ref().map(|source| (source.order_id, source.item_id.as_str()))
}

/// A piece lies with its longer side where the planned plate has it.
fn laid_like(piece: LayoutPlate, planned: &LayoutPlate) -> LayoutPlate {
    let length = |plate: &LayoutPlate| Axis::of_longer_side(plate.shape.bounds());
    if length(&piece) == length(planned) { piece } else { piece.turned() }
}

impl Table {
    fn on_its_bed(self, pointer: &str) -> Result<Self, Fault> {
        let bounds = self.plate.shape.bounds();
        if self.machine.as_ref().is_none_or(|machine| machine.holds(bounds.width(), bounds.height())) {
            return Ok(self);
        }
        let [width, height] = [bounds.width(), bounds.height()].map(|side| Value::fixed(side, 0));
        Err(FaultCode::BeyondBed.at(pointer, message!(revision_beyond_bed, width, height)))
    }

    fn owner_s_objection(&self, item: &Item) -> Option<Message> {
        let owner = self.plate.owner.as_deref()?;
        let customer = item.source.as_ref().and_then(|source| source.customer.as_deref());
        (!is_same_customer(Some(owner), customer)).then(|| message!(revision_line_other_owner, id = item.id, owner))
    }
}

/// One for each part that it concerns.
fn faults_of(violation: Violation) -> Vec<Fault> {
    let (code, detail, placements) = match violation {
        // That has been said, with its cause.
        Violation::UnknownPart { .. } => return Vec::new(),
        Violation::ForbiddenPose { placement } => (FaultCode::ForbiddenPose, message!(revision_pose), vec![placement]),
        Violation::AcrossRolling { placement } => {
            (FaultCode::AcrossRolling, message!(revision_rolling), vec![placement])
        }
        Violation::OffPlate { placement, margin } => {
            (FaultCode::OffPlate, message!(revision_off_plate, margin), vec![placement])
        }
        Violation::TooClose { first, second, spacing } => {
            (FaultCode::TooClose, message!(revision_too_close, spacing), vec![first, second])
        }
    };
    placements.into_iter().map(|index| code.at(format!("/placements/{index}"), detail.clone())).collect()
}

/// At the copy of the part that lies nearest to the place, if the cause names them.
fn uncuttable(cause: &Uncuttable, setup: &Setup, nested: &nesting::Layout) -> Fault {
    let (Uncuttable::Offset { part, at } | Uncuttable::NoPierce { part, at }) = cause else {
        return FaultCode::NoProgram.at("/placements", cause.message());
    };
    let items = &setup.subproblem.items;
    let distance = |placed: &nesting::Placement| {
        let bounds = items[placed.part].shape.placed(placed.pose).bounds();
        bounds.nearest(at.0).distance(at.0)
    };
    let copies = nested.placements.iter().enumerate().filter(|(_, placed)| items[placed.part].id == *part);
    let nearest = copies.min_by(|one, other| distance(one.1).total_cmp(&distance(other.1)));
    FaultCode::NoProgram
        .at(nearest.map_or("/placements".into(), |(index, _)| format!("/placements/{index}")), cause.message())
}

impl Successor {
    /// Its batch, and a plan of that one plate.
    pub(crate) fn into_plan(self) -> Result<(Order, Plan), Unsound> {
        let report = SolverReport { algorithm: self.order.solver.algorithm, seed: 0, threads: 1, seconds: 0.0 };
        let mut groups = self.setup.groups(&Solution { layouts: vec![self.nested], ..Solution::default() }, report)?;
        groups[0].layouts[0].replaces = self.layout.replaces;

        let plan = Plan::assemble(Uuid::now_v7(), None, &self.order, groups).priced_by(&self.order);
        plan.verify_stock(&self.order)?;
        Ok((self.order, plan))
    }
}
