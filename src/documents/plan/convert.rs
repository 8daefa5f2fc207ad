//! Between the plan and its wire form.

use super::{
    DeviationJson, FiguresJson, GroupJson, ItemShareJson, LayoutJson, LayoutLeftoverJson, LayoutPlateJson,
    PlacementJson, PlanJson, SolverReportJson, TimeSavedJson,
};
use crate::documents::order::{SourceJson, raw};
use crate::documents::{RingJson, UnplacedJson, UnplacedReasonJson, rings_of, shape_of};
use crate::geometry::{Point, Pose, Shape, Vertex};
use crate::nesting::UnplacedReason;
use crate::planning::{
    Axis, Basis, Figures, Grade, Group, ItemShare, Layout, LayoutPlate, Leftover, Order, Placement, Plan, Provenance,
    Rules, SolverReport, TimeSaved, Unplaced,
};

/// Converts both ways between two structs that share the named fields. `wire` gives the one that only the wire has.
macro_rules! same_fields {
    ($working:ident, $wire:ident, [$($field:ident),*] $(, wire: $extra:ident)?) => {
        impl From<&$working> for $wire {
            fn from(from: &$working) -> Self {
                Self { $($field: from.$field.to_owned().into(),)* $($extra: from.$extra())? }
            }
        }

        impl From<&$wire> for $working {
            fn from(from: &$wire) -> Self {
                Self { $($field: from.$field.to_owned().into(),)* }
            }
        }
    };
}

same_variants!(UnplacedReason, UnplacedReasonJson: TooLarge, OutOfStock, NoSteel, NoMachine);
same_fields!(Unplaced, UnplacedJson, [item_id, quantity, reason]);
same_fields!(SolverReport, SolverReportJson, [algorithm, seed, threads, seconds]);
same_fields!(
    Figures,
    FiguresJson,
    [parts, plate_area, parts_area, leftovers_area, plate_kg, parts_kg, leftovers_kg, cut_length, crop_length, pierces, cost, saved],
    wire: scrap_kg
);

impl From<TimeSaved> for Option<TimeSavedJson> {
    fn from(saved: TimeSaved) -> Self {
        let TimeSaved { common_lines, edge_starts, torches } = saved;
        (saved != TimeSaved::default()).then_some(TimeSavedJson { common_lines, edge_starts, torches })
    }
}

impl From<Option<TimeSavedJson>> for TimeSaved {
    fn from(json: Option<TimeSavedJson>) -> Self {
        let saved = |TimeSavedJson { common_lines, edge_starts, torches }| Self { common_lines, edge_starts, torches };
        json.map(saved).unwrap_or_default()
    }
}

fn each<'a, A: 'a, B: From<&'a A>>(values: impl IntoIterator<Item = &'a A>) -> Vec<B> {
    values.into_iter().map(B::from).collect()
}

impl PlanJson {
    pub fn new(plan: &Plan, order: &Order) -> Self {
        let figures = plan.figures();
        let mut json = Self {
            id: plan.id,
            job_id: plan.job_id,
            order_id: None,
            reference: plan.reference.clone(),
            status: None,
            created_at: None,
            quote: plan.quote,
            metadata: raw(plan.metadata.as_ref()),
            complete: plan.is_complete(),
            plates_used: plan.layouts().count(),
            utilization: figures.utilization(),
            figures: (&figures).into(),
            groups: each(&plan.groups),
            unplaced: each(plan.unplaced()),
            warnings: each(&plan.warnings),
            machine: order.machine().filter(|_| order.machines.is_empty()).and_then(|machine| machine.id.clone()),
            coverage: 0.0,
            new_kg: 0.0,
            table_loads: 0,
            steel_cost: None,
            cutting_s: None,
            cutting_cost: None,
        };

        let items = order.items_by_id();
        for (group, planned) in json.groups.iter_mut().zip(&plan.groups) {
            for share in &mut group.items {
                share.cutting_cost = order.cutting_cost(planned.machine.as_deref(), share.cutting_s);
                let Some(item) = items.get(share.item_id.as_str()) else { continue };
                share.source = SourceJson::of(item);
                share.metadata = raw(item.metadata.as_ref());
                let ordered = Some(item.ordered_grade()).filter(|ordered| !ordered.matches(&planned.grade));
                share.ordered_as = ordered.cloned().map(Into::into);
            }
            for layout in &mut group.layouts {
                layout.price_per_kg = plan.provenance.get(&layout.id).and_then(|steel| Some(steel.price?.steel));
                layout.cutting_cost = order.cutting_cost(planned.machine.as_deref(), layout.cutting_s);
            }
        }
        json.summed_up()
    }
}

impl From<&PlanJson> for Plan {
    fn from(json: &PlanJson) -> Self {
        let provenance = json.layouts().map(|layout| (layout.id, Provenance::from(layout)));
        let mut groups: Vec<Group> = each(&json.groups);
        let layouts = groups.iter_mut().flat_map(|group| &mut group.layouts);
        let is_given_up = json.is_given_up();
        layouts.zip(json.layouts()).for_each(|(layout, json)| layout.counts = is_given_up || !json.is_discarded());
        Self {
            id: json.id,
            job_id: json.job_id,
            reference: json.reference.clone(),
            quote: json.quote,
            metadata: json.metadata.as_ref().map(|raw| raw.get().to_owned()),
            groups,
            warnings: each(&json.warnings),
            provenance: provenance.collect(),
        }
    }
}

impl From<&LayoutJson> for Provenance {
    fn from(layout: &LayoutJson) -> Self {
        Self {
            grade: layout.plate.thickness.map(|thickness| Grade::new(thickness, layout.plate.material.as_deref())),
            heat_number: layout.heat_number.clone(),
            certificate: layout.certificate.clone(),
            price: layout.price(),
        }
    }
}

impl DeviationJson {
    pub(crate) fn between(planned: &Grade, cut: &Grade) -> Self {
        Self {
            thickness: cut.thickness,
            material: cut.material.clone(),
            planned_thickness: planned.thickness,
            planned_material: planned.material.clone(),
        }
    }
}

impl From<&Group> for GroupJson {
    fn from(group: &Group) -> Self {
        let figures = group.figures();
        Self {
            thickness: group.grade.thickness,
            material: group.grade.material.clone(),
            machine: group.machine.clone(),
            kerf: group.rules.kerf,
            spacing: group.rules.spacing,
            margin: group.rules.margin,
            part_in_part: Some(group.rules.part_in_part),
            common_line: group.rules.common_line,
            clearances_from: Some(group.rules.basis.into()),
            plates_used: group.layouts.len(),
            lower_bound: group.lower_bound,
            min_used_width: group.min_used_width(),
            utilization: figures.utilization(),
            figures: (&figures).into(),
            items: each(&group.shares),
            solver: (&group.solver).into(),
            layouts: each(&group.layouts),
            unplaced: each(&group.unplaced),
            coverage: 0.0,
            new_kg: 0.0,
            table_loads: 0,
            steel_cost: None,
            cutting_s: None,
            cutting_cost: None,
        }
    }
}

impl From<&GroupJson> for Group {
    fn from(json: &GroupJson) -> Self {
        let grade = Grade::new(json.thickness, json.material.as_deref());
        let rules = Rules {
            kerf: json.kerf,
            spacing: json.spacing,
            margin: json.margin,
            part_in_part: json.part_in_part.unwrap_or(true),
            common_line: json.common_line,
            basis: json.clearances_from.map_or(Basis::Stated, Basis::from),
        };
        Self {
            layouts: json.layouts.iter().map(|layout| layout.to_layout(&grade, rules)).collect(),
            grade,
            rules,
            machine: json.machine.clone(),
            guests: Vec::new(),
            lower_bound: json.lower_bound,
            unplaced: each(&json.unplaced),
            shares: each(&json.items),
            solver: (&json.solver).into(),
            warnings: Vec::new(),
        }
    }
}

impl From<&Layout> for LayoutJson {
    fn from(layout: &Layout) -> Self {
        let path = |points: &Vec<Point>| RingJson::of(&points.iter().copied().map(Vertex::from).collect::<Vec<_>>());
        Self {
            id: layout.id,
            pattern: layout.pattern,
            status: None,
            heat_number: None,
            cut_at: None,
            plate: (&layout.plate).into(),
            used_width: layout.used_width,
            utilization: layout.figures.utilization(),
            figures: (&layout.figures).into(),
            placements: each(&layout.placements),
            leftovers: each(&layout.leftovers),
            crop_lines: layout.crop_lines.iter().map(path).collect(),
            rooms: layout.rooms.clone(),
            deviation: None,
            coverage: layout.figures.coverage(),
            ready: None,
            certificate: None,
            cut_by: None,
            rejected: None,
            not_cut: layout.not_cut.clone(),
            started_at: None,
            replaces: layout.replaces,
            replaced_by: None,
            price_per_kg: None,
            scrap_per_kg: None,
            cutting_s: layout.cutting_s,
            cutting_cost: None,
        }
    }
}

impl LayoutJson {
    /// `grade` and `rules` are its group's.
    pub(crate) fn to_layout(&self, grade: &Grade, rules: Rules) -> Layout {
        let points = |path: &RingJson| path.vertices().iter().map(|vertex| vertex.point).collect();
        Layout {
            id: self.id,
            pattern: self.pattern,
            plate: self.plate.to_plate(grade),
            rules,
            used_width: self.used_width,
            placements: each(&self.placements),
            leftovers: each(&self.leftovers),
            crop_lines: self.crop_lines.iter().map(points).collect(),
            figures: (&self.figures).into(),
            rooms: self.rooms.clone(),
            counts: true,
            not_cut: self.not_cut.clone(),
            replaces: self.replaces,
            cutting_s: self.cutting_s,
            toolpath: None,
        }
    }
}

impl From<&ItemShare> for ItemShareJson {
    fn from(share: &ItemShare) -> Self {
        let ItemShare { item_id, quantity, parts_kg, steel_kg, share, cut_length, pierces, to_drill, cutting_s } =
            share.clone();
        Self {
            item_id,
            quantity,
            parts_kg,
            steel_kg,
            share,
            cut_length,
            pierces,
            to_drill,
            cutting_s,
            ordered_as: None,
            cancelled: false,
            source: None,
            metadata: None,
            steel_cost: None,
            cutting_cost: None,
        }
    }
}

impl From<&ItemShareJson> for ItemShare {
    fn from(json: &ItemShareJson) -> Self {
        let &ItemShareJson { quantity, parts_kg, steel_kg, share, cut_length, pierces, to_drill, cutting_s, .. } = json;
        Self {
            item_id: json.item_id.clone(),
            quantity,
            parts_kg,
            steel_kg,
            share,
            cut_length,
            pierces,
            to_drill,
            cutting_s,
        }
    }
}

impl From<&LayoutPlate> for LayoutPlateJson {
    fn from(plate: &LayoutPlate) -> Self {
        let bounds = plate.shape.bounds();
        let (width, height) = (bounds.width(), bounds.height());
        let is_plain = plate.leftover_id.is_none() && plate.shape == Shape::rectangle(width, height);
        let (outline, holes) = (!is_plain).then(|| rings_of(&plate.shape)).unzip();
        Self {
            id: plate.id.clone(),
            leftover_id: plate.leftover_id,
            width,
            height,
            density: plate.density,
            outline,
            holes,
            stock_id: None,
            thickness: None,
            material: None,
            owner: plate.owner.clone(),
            rolling_direction: plate.rolling.map(Into::into),
            turned: plate.is_turned,
        }
    }
}

impl LayoutPlateJson {
    fn to_plate(&self, grade: &Grade) -> LayoutPlate {
        let shape = match &self.outline {
            Some(outline) => shape_of(outline, self.holes.as_deref().unwrap_or_default()),
            None => Shape::rectangle(self.width, self.height),
        };
        let of_new_plate = self.leftover_id.is_none().then(|| Axis::of_longer_side(shape.bounds()));
        LayoutPlate {
            owner: self.owner.clone(),
            rolling: self.rolling_direction.map(Into::into).or(of_new_plate),
            is_turned: self.turned,
            id: self.id.clone(),
            leftover_id: self.leftover_id,
            grade: grade.clone(),
            shape,
            density: self.density,
        }
    }
}

impl From<&Placement> for PlacementJson {
    fn from(placement: &Placement) -> Self {
        let Pose { offset, rotation, mirrored } = placement.pose;
        Self { item_id: placement.item_id.clone(), x: offset.x + 0.0, y: offset.y + 0.0, rotation, mirrored }
    }
}

impl From<&PlacementJson> for Placement {
    fn from(json: &PlacementJson) -> Self {
        let pose = Pose { offset: Point::new(json.x, json.y), rotation: json.rotation, mirrored: json.mirrored };
        Self { item_id: json.item_id.clone(), pose }
    }
}

impl From<&Leftover> for LayoutLeftoverJson {
    fn from(&Leftover { id, ref shape, weight_kg }: &Leftover) -> Self {
        let (outline, holes) = rings_of(shape);
        let bounds = shape.bounds();
        Self { id, outline, holes, width: bounds.width(), height: bounds.height(), area: shape.area(), weight_kg }
    }
}

impl From<&LayoutLeftoverJson> for Leftover {
    fn from(json: &LayoutLeftoverJson) -> Self {
        Self { id: json.id, shape: shape_of(&json.outline, &json.holes), weight_kg: json.weight_kg }
    }
}
