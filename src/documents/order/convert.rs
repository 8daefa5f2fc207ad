//! Between the validated order and its wire form.

use std::sync::Arc;

use super::settings::{ChargesJson, CuttingRowJson, ObjectiveJson};
use super::{
    AlgorithmJson, BlankJson, CutAsJson, CuttingJson, GradeJson, ItemJson, LeftoverRulesJson, OrderJson, PlateJson,
    RotationsJson, SolverJson, SourceJson, TopUpJson, raw,
};
use crate::documents::machine::MachineChoice;
use crate::documents::{GroupRulesJson, RingJson, rings_of, shape_of};
use crate::geometry::{Point, Ring, Shape};
use crate::nesting::{Algorithm, BrkgaSettings, Charges, Objective, Rank, Rotations};
use crate::planning::{
    Allowance, Clearances, CutAs, Cutting, CuttingRow, Grade, Item, LeftoverRules, Mark, Order, Plate, SolverOptions,
    Source, Station, Terms, Warning,
};

/// Charges are square metres on the wire.
const SQUARE_METRE: f64 = 1e6;

impl From<&Order> for OrderJson {
    fn from(order: &Order) -> Self {
        let solver = SolverJson {
            objective: order.objective.map(ObjectiveJson::from),
            charges: (order.charges != Charges::default()).then(|| order.charges.into()),
            ..SolverJson::from(&order.solver)
        };
        Self {
            reference: order.reference.clone(),
            priority: order.priority,
            metadata: raw(order.metadata.as_ref()),
            quote: order.quote,
            items: order.items.iter().map(ItemJson::from).collect(),
            plates: order.plates.iter().map(PlateJson::from).collect(),
            cutting: Some((&order.cutting).into()),
            leftovers: Some(order.leftovers.into()),
            solver: Some(solver),
            pool: order.terms.pool.then_some(true),
            customer: order.terms.customer.clone(),
            due: order.terms.due,
            due_by: order.terms.due_by,
            machine: order.machine().map(|machine| MachineChoice::InPlace(Box::new(machine.into()))),
            machines: order
                .machines
                .iter()
                .map(|machine| MachineChoice::InPlace(Box::new((&**machine).into())))
                .collect(),
            top_up: TopUpJson::of(&order.terms.top_up),
            id: None,
            status: None,
            created_at: None,
            confirm: None,
            warnings: order.all_remarks().iter().map(Into::into).collect(),
            rules: order
                .first_items()
                .into_iter()
                .map(|first| &first.grade)
                .zip(&order.rules)
                .map(GroupRulesJson::from)
                .collect(),
        }
    }
}

impl From<OrderJson> for Order {
    fn from(json: OrderJson) -> Self {
        let (machine, stored_machine) = match json.machine {
            Some(MachineChoice::InPlace(machine)) => (Some(Arc::new((*machine).into())), None),
            Some(MachineChoice::Stored(id)) => (None, Some(id)),
            None => (None, None),
        };
        let (mut machines, mut stored_machines) = (Vec::new(), Vec::new());
        for choice in json.machines {
            match choice {
                MachineChoice::InPlace(machine) => machines.push(Arc::new((*machine).into())),
                MachineChoice::Stored(id) => stored_machines.push(id),
            }
        }
        let solver = json.solver.unwrap_or_default();
        let terms = Terms {
            pool: json.pool == Some(true),
            customer: json.customer,
            due: json.due,
            due_by: json.due_by,
            takes_stock: false,
            top_up: json.top_up.map(Into::into).unwrap_or_default(),
        };
        let mut order = Self {
            reference: json.reference,
            priority: json.priority,
            metadata: json.metadata.map(|raw| raw.get().to_owned()),
            quote: json.quote,
            terms,
            items: json.items.iter().enumerate().map(|(entry, item)| item.to_item(entry)).collect(),
            plates: json.plates.iter().map(Plate::from).collect(),
            cutting: json.cutting.as_ref().map(Cutting::from).unwrap_or_default(),
            machine,
            stored_machine,
            machines,
            stored_machines,
            rules: json.rules.iter().map(Into::into).collect(),
            remarks: Vec::new(),
            leftovers: json.leftovers.map(LeftoverRules::from).unwrap_or_default(),
            solver: SolverOptions::from(&solver),
            objective: solver.objective.map(Objective::from),
            charges: solver.charges.map(Charges::from).unwrap_or_default(),
        };
        order.keep_remarks(&json.warnings.iter().map(Warning::from).collect::<Vec<_>>());
        order.ranked()
    }
}

/// The width and height of an outline that is exactly the rectangle that they would give.
fn sides(shape: &Shape) -> Option<(f64, f64)> {
    let corner = shape.bounds().max;
    (shape.outline() == Shape::rectangle(corner.x, corner.y).outline()).then_some((corner.x, corner.y))
}

fn stored_shape(
    outline: Option<&RingJson>,
    sides: Option<(f64, f64)>,
    diameter: Option<f64>,
    holes: &[RingJson],
) -> Shape {
    let outline = match (outline, sides) {
        (Some(outline), _) => outline.ring(),
        (None, Some((width, height))) => Shape::rectangle(width, height).outline().clone(),
        (None, None) => Ring::circle(Point::default(), diameter.unwrap_or(0.0) / 2.0),
    };
    Shape::trusted(outline, holes.iter().map(RingJson::ring).collect())
}

impl From<&Item> for ItemJson {
    fn from(item: &Item) -> Self {
        let drawn = item.allowance.as_ref().map_or(&item.shape, |allowance| &allowance.drawn);
        let (outline, holes) = rings_of(drawn);
        let (width, height) = sides(drawn).unzip();
        let radius = drawn.bounds().max.x;
        let diameter = (*drawn.outline() == Ring::circle(Point::default(), radius)).then_some(radius * 2.0);
        let blank = item.allowance.as_ref().map(|_| rings_of(&item.shape));
        // The item of a batch states the steel that it is nested on, and its source what was ordered.
        let stated = if item.source.is_some() { &item.grade } else { item.ordered_grade() };
        Self {
            id: item.id.clone(),
            quantity: Some(item.quantity),
            thickness: Some(stated.thickness),
            material: stated.material.clone(),
            cut_as: CutAs::between(stated, &item.grade).map(Into::into),
            outline: (width.is_none() && diameter.is_none()).then_some(outline),
            width,
            height,
            diameter,
            holes,
            marks: item.marks.iter().map(|mark| RingJson::of(&mark.vertices)).collect(),
            rotations: Some(match &item.rotations {
                Rotations::Listed(angles) => RotationsJson::Listed(angles.clone()),
                Rotations::Free => RotationsJson::Free("free".to_owned()),
            }),
            mirror: Some(item.mirror),
            common_line: (!item.common_line).then_some(false),
            rolling: item.rolling.map(Into::into),
            allowance: item.allowance.as_ref().map(|allowance| allowance.millimetres),
            blank: blank.map(|(outline, holes)| BlankJson { outline, holes }),
            machine: item.station.machine.clone(),
            steel_owner: item.station.steel_owner.clone(),
            metadata: raw(item.metadata.as_ref()),
            due: item.due,
            filler: item.is_filler().then_some(true),
            source: SourceJson::of(item),
            set_aside: item.set_aside.map(Into::into),
            ..Self::default()
        }
    }
}

impl ItemJson {
    pub(crate) fn to_item(&self, entry: usize) -> Item {
        let stated = Grade::new(self.thickness.unwrap_or(0.0), self.material.as_deref());
        let ordered = self.source.as_ref().and_then(|source| source.ordered_as.as_ref()).map(Grade::from);
        let cut_as = self.cut_as.clone().map(CutAs::from).unwrap_or_default();
        let drawn = stored_shape(self.outline.as_ref(), self.width.zip(self.height), self.diameter, &self.holes);
        let item = Item {
            id: self.id.clone(),
            entry,
            quantity: self.quantity.unwrap_or(1),
            grade: stated.clone(),
            ordered_as: ordered,
            shape: self.blank.as_ref().map_or(drawn.clone(), |blank| shape_of(&blank.outline, &blank.holes)),
            allowance: self.allowance.map(|millimetres| Allowance { millimetres, drawn }),
            rolling: self.rolling.map(Into::into),
            station: Station { machine: self.machine.clone(), steel_owner: self.steel_owner.clone() },
            marks: self.marks.iter().map(|mark| Mark { vertices: mark.vertices() }).collect(),
            rotations: match &self.rotations {
                Some(RotationsJson::Listed(angles)) => Rotations::Listed(angles.clone()),
                Some(RotationsJson::Free(_)) => Rotations::Free,
                None => Item::default_rotations(),
            },
            mirror: self.mirror.unwrap_or(false),
            common_line: self.common_line.unwrap_or(true),
            due: self.due,
            owner: Default::default(),
            source: self.source.clone().map(Source::from),
            is_from_file: false,
            remarks: Vec::new(),
            set_aside: self.set_aside.map(Into::into),
            rank: if self.filler == Some(true) { Rank::Filler } else { Rank::default() },
            metadata: self.metadata.as_ref().map(|raw| raw.get().to_owned()),
        };
        item.cut_from(cut_as.applied_to(&stated))
    }
}

impl From<CutAsJson> for CutAs {
    fn from(CutAsJson { thickness, material }: CutAsJson) -> Self {
        Self { thickness, material }
    }
}

impl From<CutAs> for CutAsJson {
    fn from(CutAs { thickness, material }: CutAs) -> Self {
        Self { thickness, material }
    }
}

impl From<Grade> for GradeJson {
    fn from(Grade { thickness, material }: Grade) -> Self {
        Self { thickness, material }
    }
}

impl From<&GradeJson> for Grade {
    fn from(json: &GradeJson) -> Self {
        Self::new(json.thickness, json.material.as_deref())
    }
}

impl From<&Plate> for PlateJson {
    fn from(plate: &Plate) -> Self {
        let (outline, holes) = rings_of(&plate.shape);
        let (width, height) = sides(&plate.shape).unzip();
        Self {
            id: plate.id.clone(),
            thickness: plate.grade.thickness,
            material: plate.grade.material.clone(),
            width,
            height,
            outline: width.is_none().then_some(outline),
            holes,
            quantity: plate.quantity,
            cost: plate.cost,
            density: plate.density,
            own_grade: plate.own_grade.clone().map(Into::into),
        }
    }
}

impl From<&PlateJson> for Plate {
    fn from(json: &PlateJson) -> Self {
        Self {
            id: json.id.clone(),
            grade: Grade::new(json.thickness, json.material.as_deref()),
            shape: stored_shape(json.outline.as_ref(), json.width.zip(json.height), None, &json.holes),
            quantity: json.quantity,
            cost: json.cost,
            density: json.density,
            own_grade: json.own_grade.as_ref().map(Grade::from),
            in_stock: false,
            owner: None,
            is_cross_rolled: false,
        }
    }
}

impl From<&Cutting> for CuttingJson {
    fn from(cutting: &Cutting) -> Self {
        let row = |row: &CuttingRow| {
            let Clearances { kerf, kerf_per_thickness, gap, margin } = row.clearances;
            CuttingRowJson { thickness: row.thickness, kerf, kerf_per_thickness, gap, margin }
        };
        let Clearances { kerf, kerf_per_thickness, gap, margin } = cutting.usual;
        let by_thickness = cutting.by_thickness.iter().map(row).collect();
        Self {
            kerf,
            kerf_per_thickness,
            gap,
            margin,
            by_thickness,
            part_in_part: cutting.part_in_part.or(Some(true)),
            common_line: cutting.common_line,
        }
    }
}

impl From<&CuttingJson> for Cutting {
    fn from(json: &CuttingJson) -> Self {
        let by_thickness = json.by_thickness.iter().map(|row| {
            let &CuttingRowJson { thickness, kerf, kerf_per_thickness, gap, margin } = row;
            CuttingRow { thickness, clearances: Clearances { kerf, kerf_per_thickness, gap, margin } }
        });
        let &CuttingJson { kerf, kerf_per_thickness, gap, margin, part_in_part, common_line, .. } = json;
        let usual = Clearances { kerf, kerf_per_thickness, gap, margin };
        Self { usual, by_thickness: by_thickness.collect(), part_in_part, common_line }
    }
}

impl SourceJson {
    /// `None` unless the item is of a batch.
    pub(in crate::documents) fn of(item: &Item) -> Option<Self> {
        let Source { order_id, reference, customer, item_id, revision } = item.source.clone()?;
        Some(Self {
            order_id,
            reference,
            customer,
            item_id,
            revision: (revision > 0).then_some(revision),
            ordered_as: item.ordered_as.clone().map(Into::into),
        })
    }
}

impl From<SourceJson> for Source {
    fn from(SourceJson { order_id, reference, customer, item_id, revision, .. }: SourceJson) -> Self {
        Self { order_id, reference, customer, item_id, revision: revision.unwrap_or(0) }
    }
}

impl From<Charges> for ChargesJson {
    fn from(Charges { load, program, leftover, hour }: Charges) -> Self {
        let [load, program, leftover, hour] = [load, program, leftover, hour].map(|area| Some(area? / SQUARE_METRE));
        Self { load, program, leftover, hour }
    }
}

impl From<ChargesJson> for Charges {
    fn from(ChargesJson { load, program, leftover, hour }: ChargesJson) -> Self {
        let [load, program, leftover, hour] = [load, program, leftover, hour].map(|area| Some(area? * SQUARE_METRE));
        Self { load, program, leftover, hour }
    }
}

impl From<LeftoverRules> for LeftoverRulesJson {
    fn from(LeftoverRules { use_stock, min_width, min_height }: LeftoverRules) -> Self {
        Self { r#use: use_stock.or(Some(true)), min_width, min_height }
    }
}

impl From<LeftoverRulesJson> for LeftoverRules {
    fn from(json: LeftoverRulesJson) -> Self {
        Self { use_stock: json.r#use, min_width: json.min_width, min_height: json.min_height }
    }
}

impl Default for LeftoverRulesJson {
    fn default() -> Self {
        LeftoverRules::default().into()
    }
}

impl From<&SolverOptions> for SolverJson {
    fn from(options: &SolverOptions) -> Self {
        let &SolverOptions { algorithm, time_limit_s, seed, max_moves, .. } = options;
        let BrkgaSettings { population, generations, elite_fraction, mutant_fraction, rho } = options.brkga;
        let algorithm = algorithm.into();
        Self {
            algorithm,
            time_limit_s,
            seed,
            max_moves,
            population,
            generations,
            elite_fraction,
            mutant_fraction,
            rho,
            objective: None,
            charges: None,
        }
    }
}

impl From<&SolverJson> for SolverOptions {
    fn from(json: &SolverJson) -> Self {
        let &SolverJson { population, generations, elite_fraction, mutant_fraction, rho, .. } = json;
        Self {
            algorithm: json.algorithm.into(),
            time_limit_s: json.time_limit_s,
            seed: json.seed,
            max_moves: json.max_moves,
            brkga: BrkgaSettings { population, generations, elite_fraction, mutant_fraction, rho },
        }
    }
}

impl Default for SolverJson {
    fn default() -> Self {
        (&SolverOptions::default()).into()
    }
}

same_variants!(Algorithm, AlgorithmJson: Auto, Brkga, BottomLeft);
same_variants!(Objective, ObjectiveJson: Steel, Width);
