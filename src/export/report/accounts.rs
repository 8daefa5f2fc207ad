//! The tables of a plan's report that say whose the parts are, what their steel and their cutting cost and where it lies.

use std::collections::BTreeMap;

use super::Report;
use super::figures::runs;
use super::pages::{Column, Pages};
use crate::export::{ExportError, Standing};
use crate::messages::message;
use crate::planning::{Source, TimeSaved};

/// Seconds. A smaller saving is not worth a row.
const LEAST_SAVING: f64 = 30.0;

struct OrderRow<'a> {
    source: &'a Source,
    due: Option<chrono::NaiveDate>,
    parts: usize,
    is_cancelled: bool,
    /// Their numbers in the plan.
    plates: Vec<usize>,
}

/// For a batch.
pub(super) fn orders(
    Report { plan, edition, items, language, .. }: &Report,
    pages: &mut Pages,
) -> Result<(), ExportError> {
    let mut orders = BTreeMap::new();
    for (layout, number) in plan.layouts().zip(1..).filter(|(layout, _)| layout.counts) {
        for tally in items.on(layout)? {
            let Some(source) = &tally.item.source else { continue };
            let is_cancelled = edition.is_cancelled(tally.item);
            let row = orders.entry(source.order_id).or_insert(OrderRow {
                source,
                due: None,
                parts: 0,
                is_cancelled,
                plates: Vec::new(),
            });
            row.due = row.due.into_iter().chain(tally.item.due).min();
            row.parts += tally.made_on(layout);
            if row.plates.last() != Some(&number) {
                row.plates.push(number);
            }
        }
    }

    let columns = [
        Column::text(message!(paper_order), 2.5),
        Column::text(message!(paper_customer), 3.0),
        Column::text(message!(paper_due), 1.2),
        Column::text(message!(paper_plate_number), 2.5),
        Column::number(message!(paper_parts)),
    ];
    let rows = orders.into_values().map(|OrderRow { source, due, parts, is_cancelled, plates }| {
        let name = source.order_name().into_owned();
        let due = due.map_or_else(String::new, |due| language.date(due));
        [
            if is_cancelled { message!(paper_cancelled, what = name).to(*language) } else { name },
            source.customer.clone().unwrap_or_default(),
            due,
            runs(&plates),
            parts.to_string(),
        ]
    });
    pages.table(message!(paper_orders), columns, rows);
    Ok(())
}

/// For a quote: a plan's report goes to the floor, which needs no prices.
pub(super) fn costs(
    Report { plan, items, language, notation, .. }: &Report,
    pages: &mut Pages,
) -> Result<(), ExportError> {
    let mut rows = Vec::new();
    for group in &plan.groups {
        let charges = plan.charges(group);
        for share in &group.shares {
            let Some(cost) = charges.get(share.item_id.as_str()).and_then(|charge| charge.cost) else { continue };
            let label = items.order.items[items.index(&share.item_id)?].label().into_owned();
            let [each, all] = [share.quantity as f64, 1.0].map(|copies| notation.fixed(cost / copies, 2));
            rows.push([
                label,
                share.quantity.to_string(),
                notation.kilograms(share.parts_kg),
                notation.kilograms(share.steel_kg),
                each,
                all,
            ]);
        }
    }
    let total: Option<f64> =
        plan.groups.iter().flat_map(|group| plan.charges(group).into_values()).map(|charge| charge.cost).sum();
    if let Some(total) = total.filter(|_| !rows.is_empty()) {
        let blank = String::new;
        rows.push([message!(paper_total).to(*language), blank(), blank(), blank(), blank(), notation.fixed(total, 2)]);
    }

    let [quantity, parts, steel, each, all] = [
        message!(paper_quantity),
        message!(paper_parts_kg),
        message!(paper_with_scrap_kg),
        message!(paper_cost_each),
        message!(paper_cost),
    ]
    .map(Column::number);
    pages.table(
        message!(paper_steel_cost),
        [Column::text(message!(paper_item), 4.0), quantity, parts, steel, each, all],
        rows.into_iter(),
    );
    Ok(())
}

/// For a quote: the machine's time for each item, and its cost.
pub(super) fn cutting(
    Report { plan, items, language, notation, .. }: &Report,
    pages: &mut Pages,
) -> Result<(), ExportError> {
    let row = |label: String, quantity: Option<usize>, seconds: f64, cost: Option<f64>| {
        let each = cost.zip(quantity).map(|(cost, quantity)| cost / quantity as f64);
        let [each, all] = [each, cost].map(|cost| cost.map_or_else(String::new, |cost| notation.fixed(cost, 2)));
        [
            label,
            quantity.map_or_else(String::new, |quantity| quantity.to_string()),
            notation.duration(seconds),
            each,
            all,
        ]
    };

    let mut rows = Vec::new();
    let mut total_cost = Some(0.0);
    for group in &plan.groups {
        for share in &group.shares {
            let label = items.order.items[items.index(&share.item_id)?].label().into_owned();
            let cost = items.order.cutting_cost(group.machine.as_deref(), share.cutting_s);
            total_cost = total_cost.zip(cost).map(|(sum, cost)| sum + cost);
            rows.extend(share.cutting_s.map(|seconds| row(label, Some(share.quantity), seconds, cost)));
        }
    }
    let total: Option<f64> = plan.counted_layouts().map(|layout| layout.cutting_s).sum();
    let total = total.filter(|_| !rows.is_empty());
    rows.extend(total.map(|seconds| row(message!(paper_total).to(*language), None, seconds, total_cost)));

    let [quantity, time, each, all] =
        [message!(paper_quantity), message!(paper_time), message!(paper_cost_each), message!(paper_cost)]
            .map(Column::number);
    pages.table(
        message!(paper_cutting),
        [Column::text(message!(paper_item), 4.0), quantity, time, each, all],
        rows.into_iter(),
    );
    Ok(())
}

/// The machine's time as it is planned, and without each saving. A plan that saves nothing has no such table.
pub(super) fn savings(Report { plan, language, notation, .. }: &Report, pages: &mut Pages) {
    let Some(planned) = plan.counted_layouts().map(|layout| layout.cutting_s).sum::<Option<f64>>() else { return };
    let TimeSaved { common_lines, edge_starts, torches } = plan.figures().saved;
    let savings = [
        (message!(paper_without_common_lines), common_lines),
        (message!(paper_without_edge_starts), edge_starts),
        (message!(paper_with_one_torch), torches),
    ];
    let savings: Vec<_> = savings.into_iter().filter(|&(_, seconds)| seconds >= LEAST_SAVING).collect();

    let as_planned =
        savings.first().map(|_| [message!(paper_as_planned).to(*language), notation.duration(planned), String::new()]);
    let without = savings
        .iter()
        .map(|(label, saved)| [label.to(*language), notation.duration(planned + saved), notation.duration(*saved)]);
    pages.table(
        message!(paper_machine_time),
        [
            Column::text(message!(paper_cutting), 4.0),
            Column::number(message!(paper_time)),
            Column::number(message!(paper_time_saved)),
        ],
        as_planned.into_iter().chain(without),
    );
}

/// The leftovers and the plates of known origin, so that the yard can fetch them.
pub(super) fn steel(Report { plan, edition, notation, .. }: &Report, pages: &mut Pages) {
    let mut lots: BTreeMap<[String; 6], Vec<usize>> = BTreeMap::new();
    let layouts = plan.groups.iter().flat_map(|group| group.layouts.iter().map(move |layout| (&group.grade, layout)));
    for ((grade, layout), number) in layouts.zip(1..) {
        let origin = plan.provenance.get(&layout.id).cloned().unwrap_or_default();
        let location = edition.steel_of(layout).and_then(|steel| steel.location.clone());
        let is_known = layout.plate.leftover_id.is_some() || location.is_some() || origin.heat_number.is_some();
        if is_known && edition.standing_of(layout) != Standing::Discarded {
            let grade = origin.grade.as_ref().unwrap_or(grade);
            let [location, heat, certificate] =
                [location, origin.heat_number, origin.certificate].map(Option::unwrap_or_default);
            let (name, size) = (notation.plate(&layout.plate), notation.size(&layout.plate.shape));
            lots.entry([name, notation.grade(grade), size, location, heat, certificate]).or_default().push(number);
        }
    }

    let columns = [
        Column::text(message!(paper_plate_number), 1.0),
        Column::text(message!(paper_plate), 2.0),
        Column::text(message!(paper_grade), 1.8),
        Column::text(message!(paper_size), 1.4),
        Column::text(message!(paper_location), 1.3),
        Column::text(message!(paper_heat_number), 1.4),
        Column::text(message!(paper_certificate), 1.4),
    ];
    let mut lots: Vec<_> = lots.into_iter().collect();
    lots.sort_by_key(|(_, plates)| plates[0]);
    let rows = lots.into_iter().map(|([name, grade, size, location, heat, certificate], plates)| {
        [runs(&plates), name, grade, size, location, heat, certificate]
    });
    pages.table(message!(paper_steel_origin), columns, rows);
}
