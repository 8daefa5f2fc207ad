//! The tables of a plan's report that say whose the parts are, what their steel costs and which heats it is of.

use std::collections::BTreeMap;

use super::pages::{Column, Pages};
use super::{kilograms, runs};
use crate::formats::exports::{ExportError, Items};
use crate::planning::{Plan, Source};

struct OrderRow<'a> {
    source: &'a Source,
    due: Option<chrono::NaiveDate>,
    parts: usize,
    /// Their numbers in the plan.
    plates: Vec<usize>,
}

/// For a batch.
pub(super) fn orders(plan: &Plan, items: &Items, pages: &mut Pages) -> Result<(), ExportError> {
    let mut orders = BTreeMap::new();
    for (layout, number) in plan.layouts().zip(1..) {
        for tally in items.on(layout)? {
            let Some(source) = &tally.item.source else { continue };
            let row =
                orders.entry(source.order_id).or_insert(OrderRow { source, due: None, parts: 0, plates: Vec::new() });
            row.due = row.due.into_iter().chain(tally.item.due).min();
            row.parts += tally.copies;
            if row.plates.last() != Some(&number) {
                row.plates.push(number);
            }
        }
    }

    let columns = [
        Column::text("Order", 2.5),
        Column::text("Customer", 3.0),
        Column::text("Due", 1.2),
        Column::text("Plate no.", 2.5),
        Column::number("Parts"),
    ];
    let rows = orders.into_values().map(|OrderRow { source, due, parts, plates }| {
        let due = due.map_or_else(String::new, |due| due.to_string());
        [
            source.order_name().into_owned(),
            source.customer.clone().unwrap_or_default(),
            due,
            runs(&plates),
            parts.to_string(),
        ]
    });
    pages.table("Orders", columns, rows);
    Ok(())
}

/// For a quote: a plan's report goes to the floor, which needs no prices.
pub(super) fn costs(plan: &Plan, items: &Items, pages: &mut Pages) -> Result<(), ExportError> {
    let mut rows = Vec::new();
    for group in &plan.groups {
        let Some(cost) = plan.steel_cost(group) else { continue };
        for share in &group.shares {
            let label = items.order.items[items.index(&share.item_id)?].label().into_owned();
            let [each, all] = [share.quantity as f64, 1.0].map(|copies| format!("{:.2}", cost * share.share / copies));
            rows.push([
                label,
                share.quantity.to_string(),
                kilograms(share.parts_kg),
                kilograms(share.steel_kg),
                each,
                all,
            ]);
        }
    }
    let total: Option<f64> = plan.groups.iter().map(|group| plan.steel_cost(group)).sum();
    if let Some(total) = total.filter(|_| !rows.is_empty()) {
        rows.push(["Total", "", "", "", "", &format!("{total:.2}")].map(str::to_owned));
    }

    let [quantity, parts, steel, each, all] =
        ["Quantity", "Parts kg", "With scrap kg", "Cost each", "Cost"].map(Column::number);
    pages.table(
        "Cost of the steel that is used up",
        [Column::text("Item", 4.0), quantity, parts, steel, each, all],
        rows.into_iter(),
    );
    Ok(())
}

pub(super) fn heats(plan: &Plan, pages: &mut Pages) {
    let mut heats: BTreeMap<_, Vec<usize>> = BTreeMap::new();
    for (layout, number) in plan.layouts().zip(1..) {
        let Some(steel) = plan.provenance.get(&layout.id) else { continue };
        if let Some(heat_number) = &steel.heat_number {
            heats.entry((heat_number, &steel.certificate)).or_default().push(number);
        }
    }

    let columns =
        [Column::text("Heat number", 2.0), Column::text("Mill certificate", 2.0), Column::text("Plate no.", 5.0)];
    let rows = heats
        .into_iter()
        .map(|((heat, certificate), plates)| [heat.clone(), certificate.clone().unwrap_or_default(), runs(&plates)]);
    pages.table("Heats", columns, rows);
}
