//! Writes a plan into its tables, and books the steel that it takes and leaves.

use std::collections::{BTreeMap, HashMap, HashSet};

use serde::Serialize;
use serde_json::{Value, json};
use sqlx::PgConnection;
use uuid::Uuid;

use crate::documents::{LayoutJson, PlanJson, RulesJson};
use crate::planning::{Group, Item, LayoutPlate, Order, Plan};
use crate::store::books::changes::Entry;
use crate::store::books::{Books, bulk};
use crate::store::document::Document;
use crate::store::steel::reservations;
use crate::store::steel::stock::{self, NewRow};
use crate::store::{Result, ToolpathRows};

/// A plan in the pieces that its tables take.
pub(crate) struct PlanRows {
    /// Without its layouts.
    pub plan: PlanJson,
    pub layouts: Vec<LayoutColumns>,
    pub steel: PlanSteel,
    document: String,
    groups: Value,
    layout_documents: Vec<String>,
    toolpaths: ToolpathRows,
    takes_stock: bool,
}

#[derive(Serialize)]
pub(crate) struct LayoutColumns {
    pub id: Uuid,
    pub group_position: i32,
    /// The leftover that it lies on.
    pub stock_id: Option<Uuid>,
    plate_kind: &'static str,
    width: f64,
    height: f64,
    density: f64,
    parts: usize,
    kg_per_area: f64,
    plate_area: f64,
    parts_area: f64,
    leftovers_area: f64,
    price_per_kg: Option<f64>,
    cutting_s: Option<f64>,
    cutting_cost: Option<f64>,
    /// By their ids.
    pub items: BTreeMap<String, LaidItem>,
    pub replaces: Option<Uuid>,
    machine: Option<String>,
    owner: Option<String>,
    is_cross_rolled: bool,
    /// As it was when it was searched.
    #[serde(skip)]
    pub plate: LayoutPlate,
}

#[derive(Serialize)]
pub(crate) struct LaidItem {
    copies: usize,
    to_drill: usize,
    room: Option<f64>,
    unit_area: f64,
    /// Its line. The order is the plan's own, unless that is a batch.
    order_id: Option<Uuid>,
    item_id: String,
    revision: i32,
}

/// The leftovers that a plan takes and leaves.
pub(crate) struct PlanSteel {
    layout_ids: Vec<Uuid>,
    /// Each lies on the leftover at its place in `taken`.
    holders: Vec<Uuid>,
    taken: Vec<Uuid>,
    /// The offcuts, as a JSON list of [`NewRow`].
    offcuts: String,
    entries: Vec<Entry>,
}

impl PlanSteel {
    pub(crate) fn of(plan: &Plan) -> Result<Self> {
        let (holders, taken) = plan.layouts().filter_map(|layout| Some((layout.id, layout.plate.leftover_id?))).unzip();
        let mut offcuts = Vec::new();
        let mut entries = Vec::new();
        for layout in plan.layouts() {
            for offcut in &layout.leftovers {
                entries.push(Entry::of_piece(offcut.id, false, "expected").on_layout(layout.id, plan.id));
                offcuts.push(NewRow::offcut(layout, offcut));
            }
        }
        let layout_ids = plan.layouts().map(|layout| layout.id).collect();
        Ok(Self { layout_ids, holders, taken, offcuts: Document::write(&offcuts)?, entries })
    }

    /// For a plan whose layouts are planned, and whose leftovers are available.
    pub(crate) async fn book(self, books: &mut Books) -> Result<()> {
        reservations::reserve(books, &self.holders, &self.taken).await?;
        reservations::cover_shortages(books).await?;
        books.log(self.entries);
        stock::insert(books, &self.offcuts, None).await?;
        reservations::pass_on_to_offcuts(books, &self.layout_ids).await
    }
}

impl LayoutColumns {
    fn of(
        (layout, laid_on): (&LayoutJson, &LayoutPlate),
        (group, group_position): (&Group, i32),
        sizes: &HashSet<&str>,
        known: &HashMap<&str, &Item>,
    ) -> Self {
        let LayoutJson { plate, figures, .. } = layout;
        let plate_kind = match (plate.leftover_id, &plate.outline) {
            (Some(_), _) => "leftover",
            (None, Some(_)) => "outline",
            (None, None) if sizes.contains(&*plate.id) => "size",
            (None, None) => "stock",
        };
        let mut items = BTreeMap::new();
        for item in layout.placements.iter().filter_map(|placed| known.get(placed.item_id.as_str())) {
            let source = item.source.as_ref();
            let first = || LaidItem {
                copies: 0,
                to_drill: group.to_drill(&item.id),
                room: layout.rooms.get(&item.id).copied(),
                unit_area: item.shape.area(),
                order_id: source.map(|source| source.order_id),
                item_id: source.map_or(&item.id, |source| &source.item_id).clone(),
                revision: source.map_or(0, |source| source.revision),
            };
            items.entry(item.id.clone()).or_insert_with(first).copies += 1;
        }

        Self {
            id: layout.id,
            group_position,
            stock_id: plate.leftover_id,
            plate_kind,
            width: plate.width,
            height: plate.height,
            density: plate.density,
            parts: figures.parts,
            kg_per_area: figures.plate_kg / figures.plate_area,
            plate_area: figures.plate_area,
            parts_area: figures.parts_area,
            leftovers_area: figures.leftovers_area,
            price_per_kg: layout.price_per_kg,
            cutting_s: layout.cutting_s,
            cutting_cost: layout.cutting_cost,
            items,
            replaces: layout.replaces,
            machine: group.machine.clone(),
            owner: laid_on.owner.clone(),
            is_cross_rolled: laid_on.is_cross_rolled(),
            plate: laid_on.clone(),
        }
    }
}

/// A row of `plan_groups`.
fn group_columns(group: &Group, position: i32, order: &Order) -> Value {
    let cut_alike =
        order.machine_named(group.machine.as_deref()).and_then(|machine| machine.cut_alike(group.grade.thickness));
    json!({
        "position": position,
        "thickness": group.grade.thickness,
        "material": group.grade.material,
        "material_key": group.grade.material_key(),
        "plates_used": group.layouts.len(),
        "utilization": group.figures().utilization(),
        "rules": RulesJson::from(group.rules),
        "thinnest": cut_alike.as_ref().map(|range| range.start()),
        "thickest": cut_alike.as_ref().map(|range| range.end()),
    })
}

impl PlanRows {
    pub(crate) fn of(plan: &Plan, order: &Order) -> Result<Self> {
        let mut json = PlanJson::new(plan, order);
        let sizes: HashSet<&str> = order.plates.iter().map(|plate| &*plate.id).collect();

        // Each layout leaves the plan's document for a row of its own.
        let mut layouts = Vec::new();
        let mut layout_documents = Vec::new();
        let known = order.items_by_id();
        for ((written, group), position) in json.groups.iter_mut().zip(&plan.groups).zip(0..) {
            for (layout, planned) in std::mem::take(&mut written.layouts).into_iter().zip(&group.layouts) {
                layouts.push(LayoutColumns::of((&layout, &planned.plate), (group, position), &sizes, &known));
                layout_documents.push(Document::write(&layout)?);
            }
        }

        let groups = plan.groups.iter().zip(0..).map(|(group, position)| group_columns(group, position, order));
        Ok(Self {
            document: Document::write(&json)?,
            plan: json,
            layouts,
            steel: PlanSteel::of(plan)?,
            groups: groups.collect(),
            layout_documents,
            toolpaths: ToolpathRows::of(order, plan.first_of_each_pattern())?,
            takes_stock: order.terms.takes_stock,
        })
    }

    /// Of the items that it places. A quote holds none.
    pub(crate) fn item_ids(&self) -> HashSet<String> {
        let held = self.layouts.iter().filter(|_| !self.plan.quote);
        held.flat_map(|layout| layout.items.keys().cloned()).collect()
    }

    pub(crate) async fn insert(&self, books: &mut Books, order_id: Uuid) -> Result<()> {
        let status = if self.plan.quote { "quote" } else { "planned" };
        self.insert_plan(books, order_id, status).await?;
        bulk::prepare_for(books, self.layouts.len()).await?;
        self.insert_layouts(books, order_id, status).await?;
        books.log([Entry { plan_id: Some(self.plan.id), job_id: self.plan.job_id, ..Entry::new("plan.stored") }]);
        self.toolpaths.insert(&mut **books, self.plan.id).await
    }

    async fn insert_plan(&self, connection: &mut PgConnection, order_id: Uuid, status: &str) -> Result<()> {
        sqlx::query(
            "WITH plan AS (
                 INSERT INTO plans (id, job_id, order_id, status, reference, complete, plates_used, utilization,
                     document)
                 VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9)
             )
             INSERT INTO plan_groups (plan_id, position, thickness, material, material_key, plates_used, utilization,
                 rules, thinnest, thickest)
             SELECT $1, * FROM jsonb_to_recordset($10) AS (
                 position integer, thickness float8, material text, material_key text, plates_used bigint,
                 utilization float8, rules jsonb, thinnest float8, thickest float8
             )",
        )
        .bind(self.plan.id)
        .bind(self.plan.job_id)
        .bind(order_id)
        .bind(status)
        .bind(&self.plan.reference)
        .bind(self.plan.complete)
        .bind(self.plan.plates_used as i64)
        .bind(self.plan.utilization)
        .bind(&self.document)
        .bind(&self.groups)
        .execute(connection)
        .await?;
        Ok(())
    }

    /// A layout's own price holds while its steel has none. It is the cost that the order gives its plates, or else the
    /// price of the grade in stock: of the plate that is next in turn, or of the last delivery.
    async fn insert_layouts(&self, connection: &mut PgConnection, order_id: Uuid, status: &str) -> Result<()> {
        sqlx::query(
            "WITH prices AS MATERIALIZED (
                 SELECT position AS group_position, priced.* FROM plan_groups AS nested, LATERAL (
                     SELECT price_per_kg AS steel, scrap_per_kg AS scrap
                     FROM spellings(nested.thickness, nested.material_key), LATERAL (
                         SELECT status, created_at, origin_id FROM stock
                         WHERE is_plate AND owner IS NULL AND material_key = key AND thickness BETWEEN thinnest AND thickest OFFSET 0
                     ) AS plate JOIN origins ON origins.id = origin_id WHERE price_per_kg IS NOT NULL
                     ORDER BY CASE WHEN status = 'available' THEN plate.created_at END, plate.created_at DESC LIMIT 1
                 ) AS priced WHERE plan_id = $1
             ), fresh AS (
                 SELECT * FROM ROWS FROM (unnest($4::text[]), json_to_recordset($3::json) AS (
                     id uuid, group_position integer, stock_id uuid, plate_kind text, width float8, height float8,
                     density float8, parts integer, kg_per_area float8, plate_area float8, parts_area float8,
                     leftovers_area float8, price_per_kg float8, cutting_s float8, cutting_cost float8, items json,
                     replaces uuid, machine text, owner text, is_cross_rolled boolean
                 )) WITH ORDINALITY AS listed (document)
             ), laid AS (
                 INSERT INTO layout_lines (layout_id, item_id, line_id, copies, to_drill, room, unit_area, revision)
                 SELECT id, key,
                     (SELECT id FROM lines WHERE order_id = coalesce(item.order_id, $5) AND item_id = item.item_id),
                     copies, to_drill, room, unit_area, revision
                 FROM fresh, json_each(items), json_to_record(value) AS item (
                     copies integer, to_drill integer, room float8, unit_area float8, order_id uuid, item_id text,
                     revision integer
                 )
             )
             INSERT INTO layouts (plan_id, status, id, group_position, position, document, stock_id, origin_id,
                 plate_kind, width, height, density, parts, kg_per_area, plate_area, parts_area, leftovers_area,
                 machine, cutting_s, cutting_cost, price_per_kg, scrap_per_kg, on_leftover, thickness, material,
                 material_key, replaces, owner, is_cross_rolled)
             SELECT $1, $2, id, group_position, ordinality, document, stock_id,
                 (SELECT origin_id FROM stock WHERE stock.id = stock_id), plate_kind, width, height, density, parts,
                 kg_per_area, plate_area, parts_area, leftovers_area, machine, cutting_s, cutting_cost,
                 CASE WHEN $6 THEN coalesce(steel, price_per_kg) ELSE coalesce(price_per_kg, steel) END, scrap,
                 stock_id IS NOT NULL, thickness, material, material_key, replaces, owner, is_cross_rolled
             FROM fresh LEFT JOIN prices USING (group_position)
             JOIN plan_groups ON plan_id = $1 AND position = group_position",
        )
        .bind(self.plan.id)
        .bind(status)
        .bind(Document::write(&self.layouts)?)
        .bind(&self.layout_documents)
        .bind(order_id)
        .bind(self.takes_stock)
        .execute(connection)
        .await?;
        Ok(())
    }
}
