//! An order's cut parts by heat, as a PDF for its customer.

use uuid::Uuid;

use super::pages::{Column, MARGIN, PAGE, Pages};
use super::paint;
use crate::formats::exports::ExportError;
use crate::planning::HeatParts;

pub(crate) struct Certificate {
    pub order_id: Uuid,
    pub reference: Option<String>,
    pub customer: Option<String>,
    /// The copies of all its lines.
    pub ordered: i64,
    pub parts: Vec<HeatParts>,
}

pub(crate) fn certificate_pdf(certificate: &Certificate) -> Result<Vec<u8>, ExportError> {
    let Certificate { order_id, reference, customer, ordered, parts } = certificate;
    let title = format!("Parts by heat: {}", reference.clone().unwrap_or_else(|| order_id.to_string()));
    let mut pages = Pages::default();
    pages.start(&title, PAGE.x - 2.0 * MARGIN);

    let cut: i64 = parts.iter().map(|parts| parts.quantity).sum();
    let untraced: i64 = parts.iter().filter(|parts| parts.heat_number.is_none()).map(|parts| parts.quantity).sum();
    customer.iter().for_each(|customer| pages.paragraph(&format!("Customer: {customer}")));
    pages.paragraph(&format!("Parts cut: {cut} of {ordered}. Rejected parts are not listed."));
    if untraced > 0 {
        pages.paragraph(&format!("Parts with no heat number on record: {untraced}."));
    }

    let columns = [
        Column::text("Item", 3.0),
        Column::text("Thickness and material", 2.5),
        Column::text("Heat number", 2.0),
        Column::text("Mill certificate", 2.0),
        Column::number("Quantity"),
        Column::number("kg"),
    ];
    let rows = parts.iter().map(|parts| {
        let [heat, number] =
            [&parts.heat_number, &parts.certificate].map(|text| text.as_deref().unwrap_or("–").to_owned());
        [
            parts.item_id.clone(),
            parts.grade.to_string(),
            heat,
            number,
            parts.quantity.to_string(),
            format!("{:.1}", parts.weight_kg),
        ]
    });
    pages.table("Parts", columns, rows);
    pages.add_footers(&title, &format!("Order {order_id}"));
    paint::document(&title, &pages)
}
