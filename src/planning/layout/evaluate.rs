//! Judges one layout by itself. It gives either every rule that the layout breaks, or its offcuts, figures and toolpath.

use std::collections::HashMap;
use std::sync::Arc;

use uuid::Uuid;

use super::offcuts::{OffcutFinder, Offcuts};
use super::rooms::{LaidPart, rooms};
use super::routing::nest_of;
use super::verify::{Checker, CommonLines, across_rolling};
use crate::cutting::{Stroke, StrokeKind, TimeSaved, Toolpath, Uncuttable, Work};
use crate::geometry::{Bounds, Point, Pose};
use crate::nesting::{self, Problem};
use crate::planning::solve::pierce_room::Machining;
use crate::planning::solve::setup::{Offer, OfferedPlate, Setup, Steel};
use crate::planning::{
    Figures, GroupRules, Layout, LayoutPlate, Leftover, Order, Placement, Rules, Violation, weight_kg,
};

/// Judges parts of `order` that lie on `plate` under `rules`. The layout and its leftovers get new ids.
pub fn evaluate(
    order: &Order,
    plate: LayoutPlate,
    placements: &[Placement],
    rules: Rules,
) -> Result<Layout, Vec<Violation>> {
    let (setup, nested) = Setup::of_layout(order, plate, placements, rules);
    Ok(Evaluator::new(&setup).evaluate(&nested)?.layout.with_new_ids())
}

impl Setup {
    /// With only that plate and the items on it. An unknown item gets an index that no part has.
    pub(crate) fn of_layout(
        order: &Order,
        plate: LayoutPlate,
        placements: &[Placement],
        rules: Rules,
    ) -> (Self, nesting::Layout) {
        let items = order.items_by_id();
        let first = placements.iter().find_map(|placed| items.get(placed.item_id.as_str()));
        let station = first.map(|item| item.station.clone()).unwrap_or_default();
        let group_rules = GroupRules { use_leftovers: true, by_thickness: vec![(plate.grade.thickness, rules)] };
        let mut subproblem = order.empty_subproblem(&plate.grade, &station, group_rules);

        let mut indices: HashMap<&str, usize> = HashMap::new();
        let mut placed = Vec::new();
        for Placement { item_id, pose } in placements {
            let part = *indices.entry(item_id).or_insert_with(|| {
                let Some(&item) = items.get(item_id.as_str()) else { return usize::MAX };
                subproblem.items.push(item.clone());
                subproblem.items.len() - 1
            });
            placed.push(nesting::Placement { part, pose: *pose });
        }
        (Self::with_offers(subproblem, vec![Offer::of_piece(plate)]), nesting::Layout { plate: 0, placements: placed })
    }
}

/// A layout that breaks no rule.
pub(crate) struct Evaluation {
    /// It has no ids and no pattern yet.
    pub layout: Layout,
    /// What it asks of the machine, or why it has no program. `None` if no machine cuts it.
    pub work: Option<Result<Work, Uncuttable>>,
}

/// Judges any number of layouts of one setup, and works out what they share only once.
pub(crate) struct Evaluator<'a> {
    setup: &'a Setup,
    checker: Checker<'a>,
    finder: OffcutFinder<'a>,
    /// By steel, and then by item.
    pub sizes: Vec<Vec<PartSize>>,
    reaches: Reaches,
}

impl<'a> Evaluator<'a> {
    pub fn new(setup: &'a Setup) -> Self {
        Self {
            setup,
            checker: Checker::new(&setup.problem),
            finder: offcut_finder(setup),
            sizes: setup.steels.iter().map(|steel| PartSize::all_in(steel, &setup.problem)).collect(),
            reaches: Reaches::default(),
        }
    }

    pub fn evaluate(&mut self, nested: &nesting::Layout) -> Result<Evaluation, Vec<Violation>> {
        let setup = self.setup;
        let rules = setup.steels[setup.plates[nested.plate].steel].rules;
        let may_share = |part: usize| setup.subproblem.items[part].common_line;
        let common_lines = rules.common_line.then_some(CommonLines { kerf: rules.kerf, may_share: &may_share });
        let mut violations = self.checker.check_with(nested, common_lines).err().unwrap_or_default();
        violations.extend(across_rolling(nested, &setup.subproblem.items, setup.plates[nested.plate].plate.rolling));
        if !violations.is_empty() {
            return Err(violations);
        }

        let boxes: Vec<Bounds> =
            nested.placements.iter().map(|placed| self.reaches.bounds(&setup.problem, placed)).collect();
        let mut layout = self.layout(nested, &boxes, self.finder.offcuts(nested, &boxes));
        let Some(machining) = &setup.steels[setup.plates[nested.plate].steel].machining else {
            return Ok(Evaluation { layout, work: None });
        };

        // A crop line that has no room for its pierce moves away from the parts.
        let mut toolpath = self.toolpath(nested, &layout, machining);
        if matches!(toolpath, Err(Uncuttable::NoCropPierce { .. })) {
            let spacing = machining.process.spacing_for_any_crop().max(setup.problem.spacing);
            layout = self.layout(nested, &boxes, offcut_finder(setup).with_spacing(spacing).offcuts(nested, &boxes));
            toolpath = self.toolpath(nested, &layout, machining);
        }

        // Leftovers amid parts may come loose with the kerfs of a cluster, before their own lines are cut.
        if matches!(toolpath, Err(Uncuttable::Unsafe(_))) && machining.process.starts_in_kerfs() {
            layout = self.layout(nested, &boxes, offcut_finder(setup).without_islands().offcuts(nested, &boxes));
            toolpath = self.toolpath(nested, &layout, machining);
        }

        // A crop line that runs within a kerf of another edge of its leftover would bite it. Further out, it is clear.
        if matches!(toolpath, Err(Uncuttable::Unsafe(_))) && !layout.crop_lines.is_empty() {
            let finder = offcut_finder(setup).with_spacing(setup.problem.spacing + 3.0 * machining.process.kerf);
            let wider = self.layout(nested, &boxes, finder.offcuts(nested, &boxes));
            if let Ok(found) = self.toolpath(nested, &wider, machining) {
                (layout, toolpath) = (wider, Ok(found));
            }
        }

        let work = toolpath.map(|(toolpath, work)| {
            layout.cutting_s = Some(work.seconds);
            layout.figures.pierces = lightings(&toolpath.strokes);
            layout.figures.saved = work.saved;
            layout.toolpath = Some(Arc::new(toolpath));
            work
        });
        Ok(Evaluation { layout, work: Some(work) })
    }

    fn toolpath(
        &self,
        nested: &nesting::Layout,
        layout: &Layout,
        machining: &Machining,
    ) -> Result<(Toolpath, Work), Uncuttable> {
        let items = &self.setup.subproblem.items;
        let parts = nested.placements.iter().map(|placed| (&items[placed.part], &machining.contours[placed.part]));
        let nest = nest_of(layout, parts);
        let toolpath = Toolpath::verified(&nest, &machining.process)?;
        let work = toolpath.work(&nest, &machining.process);
        Ok((toolpath, work))
    }

    fn layout(&mut self, nested: &nesting::Layout, boxes: &[Bounds], offcuts: Offcuts) -> Layout {
        let Setup { subproblem, problem, plates, steels, .. } = self.setup;
        let OfferedPlate { plate, steel, .. } = &plates[nested.plate];
        let figures = self.figures(nested, &offcuts);

        let placements = nested
            .placements
            .iter()
            .map(|placed| Placement { item_id: subproblem.items[placed.part].id.clone(), pose: placed.pose });
        let leftovers = offcuts.shapes.into_iter().map(|shape| Leftover {
            id: Uuid::nil(),
            weight_kg: plate.weight_of(shape.area()),
            shape,
        });
        let leftovers: Vec<Leftover> = leftovers.collect();
        let laid = nested.placements.iter().zip(boxes).map(|(placed, &bounds)| {
            let item = &subproblem.items[placed.part];
            LaidPart { item_id: &item.id, shape: &item.shape, pose: placed.pose, bounds }
        });
        Layout {
            rooms: rooms(&laid.collect::<Vec<_>>(), &leftovers),
            counts: true,
            not_cut: Vec::new(),
            replaces: None,
            id: Uuid::nil(),
            pattern: 0,
            plate: plate.clone(),
            rules: steels[*steel].rules,
            used_width: self.reaches.used_width(problem, nested),
            placements: placements.collect(),
            leftovers,
            crop_lines: offcuts.crop_lines,
            figures,
            cutting_s: None,
            toolpath: None,
        }
    }

    fn figures(&self, nested: &nesting::Layout, offcuts: &Offcuts) -> Figures {
        let OfferedPlate { plate, cost, steel, .. } = &self.setup.plates[nested.plate];
        let sizes = &self.sizes[*steel];
        let placed = || nested.placements.iter().map(|placement| &sizes[placement.part]);
        let parts_area = placed().map(|size| size.area).sum();
        let leftovers_area = offcuts.shapes.iter().fold(0.0, |sum, shape| sum + shape.area());
        let crop_edges = offcuts.crop_lines.iter().flat_map(|line| line.windows(2));
        Figures {
            parts: nested.placements.len(),
            plate_area: plate.shape.area(),
            parts_area,
            leftovers_area,
            plate_kg: plate.weight_of(plate.shape.area()),
            parts_kg: plate.weight_of(parts_area),
            leftovers_kg: plate.weight_of(leftovers_area),
            cut_length: placed().map(|size| size.perimeter).sum(),
            crop_length: crop_edges.fold(0.0, |sum, edge| sum + edge[0].distance(edge[1])),
            pierces: placed().map(|size| size.rings).sum(),
            cost: *cost,
            saved: TimeSaved::default(),
        }
    }
}

/// How often a torch is lit.
fn lightings(strokes: &[Stroke]) -> usize {
    let chains = strokes.chunk_by(|one, next| next.runs_on_from(one)).filter(|chain| chain[0].kind != StrokeKind::Mark);
    chains.map(|chain| chain[0].torches().count).sum()
}

pub(super) fn offcut_finder(setup: &Setup) -> OffcutFinder<'_> {
    let finder = OffcutFinder::new(setup.with_room());
    let mut machinings = setup.steels.iter().flat_map(|steel| &steel.machining);
    if machinings.any(|machining| machining.process.kerfs_may_join()) { finder.without_islands() } else { finder }
}

impl LayoutPlate {
    /// Kilograms of `area` mm² of this plate.
    pub(crate) fn weight_of(&self, area: f64) -> f64 {
        weight_kg(area, self.grade.thickness, self.density)
    }
}

impl Layout {
    pub(crate) fn with_new_ids(mut self) -> Self {
        self.id = Uuid::now_v7();
        self.leftovers.iter_mut().for_each(|leftover| leftover.id = Uuid::now_v7());
        self
    }
}

pub(crate) struct PartSize {
    pub area: f64,
    pub perimeter: f64,
    pub rings: usize,
}

impl PartSize {
    /// A hole that is left for the drill is neither pierced nor cut.
    fn all_in(steel: &Steel, problem: &Problem) -> Vec<Self> {
        let size = |(index, part): (usize, &nesting::Part)| {
            let is_cut = |ring: usize| steel.machining.as_ref().is_none_or(|it| it.contours[index].is_cut(ring));
            let cut = || part.shape.rings().enumerate().filter(|(ring, _)| is_cut(*ring));
            Self {
                area: part.shape.area(),
                perimeter: cut().map(|(_, ring)| ring.perimeter()).sum(),
                rings: cut().count(),
            }
        };
        problem.parts.iter().enumerate().map(size).collect()
    }
}

/// The bounds of true outlines, worked out once for each part and orientation.
#[derive(Default)]
pub(crate) struct Reaches(HashMap<(usize, u64, bool), Bounds>);

impl Reaches {
    fn bounds(&mut self, problem: &Problem, placement: &nesting::Placement) -> Bounds {
        let turn = Pose { offset: Point::default(), ..placement.pose };
        let key = (placement.part, turn.rotation.to_bits(), turn.mirrored);
        let turned =
            self.0.entry(key).or_insert_with(|| problem.parts[placement.part].shape.outline().placed(turn).bounds());
        turned.shifted(placement.pose.offset)
    }

    pub fn used_width(&mut self, problem: &Problem, layout: &nesting::Layout) -> f64 {
        let left = problem.plates[layout.plate].shape.bounds().min.x;
        layout.placements.iter().map(|placement| self.bounds(problem, placement).max.x - left).fold(0.0, f64::max)
    }
}
