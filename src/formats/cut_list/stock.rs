//! A list of the new plates that a shop has: a cut list's columns, and those of each plate's heat and place.

use serde_json::Value;

use super::header::Header;
use super::item::ItemReader;
use super::tables::{self, Cell};
use super::{Choices, CutList, evidence, headed, rows};
use crate::formats::text::{listed, words};

/// Each field of a delivery that a cut list lacks, and the words of which its heading has one.
const FURTHER: [(&str, &str); 4] = [
    ("certificate", "certificate certificado cert mtc mtr"),
    ("heat_number", "heat corrida cast"),
    ("location", "location local localizacao place rack bay endereco"),
    ("price_per_kg", "price preco cost custo valor"),
];
const FROM_CUT_LIST: [&str; 5] = ["quantity", "thickness", "material", "width", "height"];

/// Each row's item is a delivery.
pub(crate) fn read_stock(bytes: &[u8], choices: &Choices) -> Result<CutList, String> {
    let (tables, mut warnings) = tables::read(bytes)?;
    let cure =
        "add one such as: quantity, thickness, material, length, width, heat, certificate, location, price per kg";
    let (table, mut header) = headed(&tables, choices)?
        .into_iter()
        .next()
        .ok_or(format!("no row has the headings of a stock list; {cure}"))?;
    let further = take_further(&mut header);
    let body = rows::body(table, &header, choices);
    evidence::settle(&mut header, &body)?;
    header.check_twins()?;
    evidence::check_unread(&header, &body, choices)?;

    let conventions = rows::conventions(table, &header, &body, choices)?;
    let mut deliveries = Vec::new();
    for cells in body.into_iter().filter(|cells| !rows::is_note(cells) && !rows::is_total(cells)) {
        let mut reader = ItemReader::new(cells, &conventions);
        reader.shape(&|_| false);
        reader.details();
        reader.row.item.retain(|name, _| FROM_CUT_LIST.contains(&name.as_str()));
        for (field, cell) in further.iter().filter_map(|&(field, index)| Some((field, cells.cell(index)?))) {
            match field {
                "price_per_kg" => reader.set(field, Some(conventions.sides.price(cell))),
                _ => reader.set(field, Some(cell.sound().map(Cell::text))),
            }
        }
        reader.row.faults.extend(rows::shifted_cells(table, &header, cells).map(|fault| ("", fault.to_owned())));
        lay_lengthwise(&mut reader.row.item);
        deliveries.extend((reader.row.item.get("quantity") != Some(&Value::from(0))).then_some(reader.row));
    }

    let unread = listed(header.unread().map(|(_, heading)| heading).filter(|heading| !heading.is_empty()));
    warnings.extend((!unread.is_empty()).then(|| format!("the columns {unread} are not read")));
    if deliveries.is_empty() {
        return Err("no plate follows the header; add a row for each size and heat".into());
    }
    Ok(CutList { rows: deliveries, warnings, unread: None })
}

/// The index of each further column, which the cut list's own rules then leave alone. A price must be for a kilogram.
fn take_further(header: &mut Header) -> Vec<(&'static str, usize)> {
    let mut further = Vec::new();
    for (field, known) in FURTHER {
        let is_for_it = |words: &[String]| {
            let has = |wanted: &str| words.iter().any(|word| word == wanted);
            known.split(' ').any(has) && (field != "price_per_kg" || has("kg"))
        };
        let mut open = header.headings.iter_mut().enumerate().filter(|(_, heading)| !heading.is_chosen);
        if let Some((index, heading)) = open.find(|(_, heading)| is_for_it(&words(&heading.text))) {
            (heading.meaning, heading.is_chosen) = (None, true);
            further.push((field, index));
        }
    }
    further
}

/// A plate lies on the table with its length along x, which is its `width`.
fn lay_lengthwise(plate: &mut serde_json::Map<String, Value>) {
    if let [Some(one), Some(other)] = ["width", "height"].map(|side| plate.get(side)?.as_f64()) {
        plate.extend([("width".into(), one.max(other).into()), ("height".into(), one.min(other).into())]);
    }
}
