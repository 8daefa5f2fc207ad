//! Reads an order's items, with the drawings that they name. One entry may give several items, and a drawing may
//! stand in for its fields, so they are read here and not by their declaration.

use std::collections::HashMap;
use std::sync::LazyLock;

use chrono::NaiveDate;

use super::context::{DrawingRequest, DrawnPart, OrderContext};
use super::{AxisJson, CutAsJson, ItemJson};
use crate::documents::reader::{Field, LONGEST_TEXT, Object, Request, THICKEST, all, names_in_schema, shapes};
use crate::messages::{Message, message};
use crate::nesting::{Rank, Rotations};
use crate::planning::{Axis, CutAs, FaultCode, Grade, Item, Limits, Owner, Station, Warning, Weight};

static NAMES: LazyLock<Vec<String>> = LazyLock::new(names_in_schema::<ItemJson>);
const SHAPE_WAYS: [&str; 4] = ["outline", "width", "diameter", "drawing"];
/// Millimetres. More was meant as something else.
const MOST_ALLOWANCE: f64 = 100.0;
const MOST_LAYERS: usize = 1_000;
const MOST_NOTES: usize = 300;
/// Characters. A note may be a whole warning, with its cure.
const LONGEST_NOTE: usize = 2_000;
/// Degrees. Beyond this an angle is surely a mistake, and loses precision.
const LARGEST_ANGLE: f64 = 36_000.0;

/// The good items; and the grade of each entry that has one, good or not, so that missing plates are reported too.
pub(super) fn read(order: &Object, is_for_pool: bool, context: &OrderContext) -> (Vec<Item>, Vec<(usize, Grade)>) {
    let limits = context.limits;
    let mut reader = ItemReader {
        context,
        is_for_pool,
        customers: HashMap::new(),
        items: Vec::new(),
        grades: Vec::new(),
        ids: HashMap::new(),
    };
    let Some(list) = order.require("items", message!(wanted_items)) else {
        return Default::default();
    };
    let entries = list.list(limits.item_types, || message!(plural_item_types));
    if entries.as_ref().is_some_and(Vec::is_empty) {
        list.fault(FaultCode::TooFew, message!(order_has_no_items));
    }
    for (entry, field) in entries.iter().flatten().enumerate() {
        reader.entry(entry, field);
        if reader.items.len() > limits.item_types {
            list.fault(FaultCode::TooMany, message!(order_too_many_drawn_items, limit = limits.item_types));
            break;
        }
    }
    let copies = reader.items.iter().fold(0_usize, |sum, item| sum.saturating_add(item.quantity));
    if copies > limits.copies {
        list.fault(FaultCode::TooMany, message!(order_too_many_copies, copies, limit = limits.copies));
    }
    (reader.items, reader.grades)
}

struct ItemReader<'a> {
    context: &'a OrderContext<'a>,
    items: Vec<Item>,
    grades: Vec<(usize, Grade)>,
    is_for_pool: bool,
    /// The entry that first took each id, in each order of a list for the pool.
    ids: HashMap<(Option<String>, String), usize>,
    /// Of each order of such a list.
    customers: HashMap<String, String>,
}

impl ItemReader<'_> {
    fn entry(&mut self, entry: usize, field: &Field) -> Option<()> {
        let limits = self.context.limits;
        let fields = field.object(&NAMES)?;
        let id = fields.required("id", message!(wanted_item_id), Field::name);
        let owner = id.as_ref().map_or_else(|| message!(owner_unnamed_item), |id| message!(owner_item, id));
        let whose = self.whose(&fields);
        id.iter().for_each(|id| self.claim(id, &whose, entry, &fields));
        let quantity = fields.get("quantity").and_then(|field| field.whole(1, limits.copies));
        let thickness = fields.get("thickness").map(|field| field.thickness());
        let material = fields.get("material").map(|field| field.text());
        let cut_as =
            fields.get("cut_as").and_then(|field| CutAsJson::read(&field, ())).map(CutAs::from).unwrap_or_default();
        let parts = self.parts(&fields, &owner);
        let marks = fields.get("marks").and_then(|field| shapes::marks(&field, &owner, limits)).unwrap_or_default();
        let rotations = fields.get("rotations").and_then(|field| rotations(&field, limits));
        let mirror = fields.get("mirror").and_then(|field| field.flag());
        let common_line = fields.get("common_line").and_then(|field| field.flag());
        let metadata = fields.get("metadata").and_then(|field| Some(field.metadata()?.get().to_owned()));
        let rolling = fields.get("rolling").and_then(|field| AxisJson::read(&field)).map(Axis::from);
        let allowance = fields.get("allowance").and_then(|field| field.number(0.0, MOST_ALLOWANCE)).unwrap_or(0.0);
        let (due, rank) = urgency(&fields);
        fields.get("notes").and_then(|notes| keep_notes(&notes, &field.pointer));

        let mut grade_of = |part: Option<&DrawnPart>| {
            let drawn = part.and_then(|part| part.thickness).filter(|thickness| (1e-6..=THICKEST).contains(thickness));
            if thickness.is_none() && drawn.is_none() && (part.is_some() || fields.get("drawing").is_none()) {
                fields.require("thickness", message!(wanted_item_thickness));
            }
            let material = match &material {
                Some(stated) => Some(stated.as_deref()?),
                None => part.and_then(|part| part.material.as_deref()),
            };
            let grade = Grade::new(thickness.unwrap_or(drawn)?, material);
            self.grades.push((entry, cut_as.applied_to(&grade)));
            Some(grade)
        };
        let Some(parts) = parts else {
            grade_of(None);
            return None;
        };
        let grades: Vec<Grade> = parts.iter().map(|part| grade_of(Some(part))).collect::<Option<_>>()?;
        let (id, count) = (id?, parts.len());
        if count > 1 {
            let detail = message!(item_becomes_several, owner, count, id);
            field.findings.warn(Warning::new(&field.pointer, "drawing_remark", detail));
        }
        for ((part, grade), number) in parts.into_iter().zip(grades).zip(1..) {
            let id = if count > 1 { format!("{id}#{number}") } else { id.clone() };
            self.claim(&id, &whose, entry, &fields);
            let cut_from = cut_as.applied_to(&grade);
            let item = Item {
                ordered_as: None,
                allowance: None,
                rolling,
                station: Station::default(),
                id,
                entry,
                quantity: quantity.or(part.quantity).unwrap_or(1).max(1),
                grade,
                shape: part.shape,
                marks: [part.marks, marks.clone()].concat(),
                rotations: rotations.clone().unwrap_or_else(Item::default_rotations),
                mirror: mirror.unwrap_or(false),
                common_line: common_line.unwrap_or(true),
                metadata: metadata.clone(),
                rank,
                due,
                owner: whose.clone(),
                source: None,
                is_from_file: fields.get("drawing").is_some(),
                remarks: Vec::new(),
                set_aside: None,
            };
            let Some(item) = item.with_allowance(allowance) else {
                fields.fault_at(FaultCode::NoShape, "allowance", message!(allowance_fails, owner));
                return None;
            };
            self.items.push(item.cut_from(cut_from));
        }
        Some(())
    }

    /// Only the pool takes several orders at once, so elsewhere the item is simply its order's.
    fn whose(&mut self, fields: &Object) -> Owner {
        let [reference, customer] = ["order", "customer"].map(|name| fields.get(name)?.trimmed());
        if !self.is_for_pool {
            return Owner::default();
        }
        if let Some((reference, customer)) = reference.as_ref().zip(customer.as_ref()) {
            let known = self.customers.entry(reference.clone()).or_insert_with(|| customer.clone());
            if known.to_lowercase() != customer.to_lowercase() {
                let detail = message!(order_has_two_customers, reference, customer = *known);
                fields.fault_at(FaultCode::Contradiction, "customer", detail);
            }
        }
        Owner { reference, customer }
    }

    fn claim(&mut self, id: &str, whose: &Owner, entry: usize, fields: &Object) {
        let first = self.ids.insert((whose.reference.clone(), id.to_owned()), entry).unwrap_or(entry);
        let lists_orders = !self.is_for_pool && fields.get("order").is_some();
        if first != entry && lists_orders {
            fields.fault_at(FaultCode::Duplicate, "id", message!(item_id_repeated_among_orders, id, first));
        } else if first != entry {
            fields.fault_at(FaultCode::Duplicate, "id", message!(item_id_repeated, id, first));
        } else if id.chars().count() > LONGEST_TEXT {
            fields.fault_at(FaultCode::TooLong, "id", message!(item_id_too_long));
        }
    }

    /// The entry's one shape, or those of its drawing.
    fn parts(&self, fields: &Object, owner: &Message) -> Option<Vec<DrawnPart>> {
        let way = shapes::way(fields, &SHAPE_WAYS, owner)?;
        if way == "drawing" {
            return self.drawn_parts(fields, owner);
        }
        for option in ["units", "layers", "part"].into_iter().filter_map(|name| fields.get(name)) {
            option.fault(FaultCode::Contradiction, message!(item_option_needs_drawing));
        }
        let shape = shapes::given(fields, &[way], owner, self.context.limits)?;
        let (marks, warnings) = Default::default();
        Some(vec![DrawnPart { shape, marks, thickness: None, material: None, quantity: None, warnings }])
    }

    fn drawn_parts(&self, fields: &Object, owner: &Message) -> Option<Vec<DrawnPart>> {
        let limits = self.context.limits;
        let drawing = fields.get("drawing")?;
        let name = drawing.name();
        let units = fields.get("units").and_then(|field| field.name());
        let layers =
            fields.get("layers").and_then(|field| field.each(MOST_LAYERS, || message!(plural_layers), Field::name));
        let request = DrawingRequest { name: name?, units, layers: layers.unwrap_or_default() };
        let mut parts =
            self.context.drawings.parts(&request).map_err(|detail| drawing.fault(FaultCode::Drawing, detail)).ok()?;
        if parts.is_empty() {
            return drawing.refuse(FaultCode::Drawing, message!(item_drawing_is_empty, name = request.name));
        }
        if let Some(field) = fields.get("part") {
            parts = vec![parts.swap_remove(field.whole(1, parts.len())? - 1)];
        }
        for warning in &parts[0].warnings {
            drawing.findings.warn(Warning { pointer: drawing.pointer.clone(), ..warning.clone() });
        }
        all(parts.into_iter().map(|mut part| {
            if fields.get("holes").is_some() {
                let (outline, holes) = (part.shape.outline().clone(), part.shape.holes().to_vec());
                part.shape = shapes::with_holes(fields, "drawing", Some(outline), holes, owner, limits)?;
            }
            shapes::within_limit(&drawing, part.shape.rings().map(|ring| ring.vertices.len()).sum(), owner, limits)?;
            Some(part)
        }))
    }
}

/// Notes stay with the order as warnings. The order form sends in them what it was told of the item's files.
fn keep_notes(notes: &Field, item_pointer: &str) -> Option<()> {
    for note in notes.list(MOST_NOTES, || message!(plural_notes))? {
        let Ok(text) = serde_json::from_str::<String>(note.json) else { return note.expected(message!(wanted_text)) };
        let text: String = text.chars().filter(|letter| !letter.is_control()).take(LONGEST_NOTE).collect();
        note.findings.warn(Warning::new(item_pointer, "note", Message::verbatim(text)).with_weight(Weight::Lasting));
    }
    Some(())
}

/// The item's own date, and whether it is a filler. The order ranks the others once it has them all.
fn urgency(fields: &Object) -> (Option<NaiveDate>, Rank) {
    let due = fields.get("due").and_then(|field| field.date());
    let is_filler = fields.get("filler").and_then(|field| field.flag()) == Some(true);
    if is_filler && due.is_some() {
        fields.fault_at(FaultCode::Contradiction, "due", message!(item_filler_is_due));
    }
    (due, if is_filler { Rank::Filler } else { Rank::default() })
}

fn rotations(field: &Field, limits: Limits) -> Option<Rotations> {
    if serde_json::from_str::<String>(field.json).is_ok_and(|word| word.trim().eq_ignore_ascii_case("free")) {
        return Some(Rotations::Free);
    }
    if !field.json.starts_with('[') {
        return field.expected(message!(wanted_rotations));
    }
    let angles = field.list(limits.rotations, || message!(plural_rotations))?;
    if angles.is_empty() {
        return field.refuse(FaultCode::TooFew, message!(item_has_no_rotations));
    }
    all(angles.iter().map(|angle| angle.number(-LARGEST_ANGLE, LARGEST_ANGLE))).map(Rotations::Listed)
}
