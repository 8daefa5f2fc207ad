//! Cut lists in CSV, XLSX, XLS and ODS: a row an item, with a drawing's name, a rectangle or a disc.

mod cells;
mod choices;
mod dates;
mod designation;
mod evidence;
mod header;
mod headings;
mod item;
mod numbers;
mod preview;
mod rows;
mod stock;
mod tables;
mod titles;

use serde_json::{Map, Value};

pub(crate) use self::cells::{flag, rotations};
pub(crate) use self::choices::Choices;
use self::choices::cure;
use self::header::Header;
pub(crate) use self::preview::{ListPreview, preview};
pub(crate) use self::stock::read_stock;
use self::tables::{Cell, Table};
use super::text::{folded, listed, quoted};

/// The endings of the files that [`read`] takes, in lower case.
pub(crate) const ENDINGS: [&str; 6] = ["csv", "tsv", "xlsx", "xlsm", "xls", "ods"];

/// The rows of a cut list, as an order's items.
#[derive(Debug)]
pub(crate) struct CutList {
    pub rows: Vec<Row>,
    pub warnings: Vec<String>,
    /// The warning about columns that are not read, which are often why a row lacks a field.
    pub unread: Option<String>,
}

#[derive(Debug)]
pub(crate) struct Row {
    /// As a spreadsheet shows it.
    pub number: usize,
    pub item: Map<String, Value>,
    /// The item's field, and what is wrong with the cell for it.
    pub faults: Vec<(&'static str, String)>,
}

/// Reads a table. A row that gives no shape takes the drawing of its own name, if `has_drawing` knows one.
pub(crate) fn read(bytes: &[u8], choices: &Choices, has_drawing: &dyn Fn(&str) -> bool) -> Result<CutList, String> {
    let (tables, mut warnings) = tables::read(bytes)?;
    let mut headed = headed(&tables, choices)?.into_iter();
    let (table, mut header) = headed.next().ok_or_else(|| no_header(&tables, choices))?;
    if let Some(first) = &table.sheet
        && headed.len() > 0
    {
        let others = listed(headed.filter_map(|(table, _)| table.sheet.as_deref()));
        warnings.push(format!(
            "only the sheet {} was read, and not {others}; the setting sheet (--sheet) chooses another",
            quoted(first)
        ));
    }

    let body = rows::body(table, &header, choices);
    evidence::settle(&mut header, &body)?;
    header.check_twins()?;
    evidence::check_unread(&header, &body, choices)?;

    let is_missing = |heading: &&str| heading.parse::<usize>().is_err() && !header.has_heading(heading);
    let missing = listed(choices.columns.iter().map(|choice| choice.heading.as_str()).filter(is_missing));
    warnings.extend(
        (!missing.is_empty()).then(|| format!("no column has the heading {missing}, which the setting column names")),
    );

    let mut list = rows::read(table, &header, choices, has_drawing)?;
    list.unread = unread_columns(&header);
    list.warnings.splice(0..0, warnings.into_iter().chain(list.unread.clone()));
    Ok(list)
}

/// The tables that the user's choice of a sheet leaves.
fn offered<'a>(tables: &'a [Table], choices: &Choices) -> Result<&'a [Table], String> {
    let Some(wanted) = choices.sheet.as_deref().filter(|_| tables.iter().all(|table| table.sheet.is_some())) else {
        return Ok(tables);
    };
    let names = || tables.iter().filter_map(|table| table.sheet.as_deref());
    let by_number = || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < tables.len());
    match names().position(|name| folded(name) == folded(wanted)).or_else(by_number) {
        Some(index) => Ok(&tables[index..=index]),
        None => Err(format!("no visible sheet is named {}; the sheets are {}", quoted(wanted), listed(names()))),
    }
}

/// The tables that have a header, the one to read first.
fn headed<'a>(tables: &'a [Table], choices: &Choices) -> Result<Vec<(&'a Table, Header)>, String> {
    let with_header = |table| Some((table, Header::find(table, choices)?));
    let mut headed: Vec<(&Table, Header)> = offered(tables, choices)?.iter().filter_map(with_header).collect();
    if tables.iter().all(|table| table.sheet.is_none()) {
        // These are one text split at each separator, and the right one finds the most headings.
        headed.sort_by_key(|(table, header)| std::cmp::Reverse((header.known(), fullest_row(table))));
    }
    Ok(headed)
}

/// How many cells the fullest of the table's first rows has.
fn fullest_row(table: &Table) -> usize {
    table.rows.iter().take(50).map(|row| row.cells.len()).max().unwrap_or(0)
}

fn no_header(tables: &[Table], choices: &Choices) -> String {
    let first_rows = offered(tables, choices).unwrap_or(tables).iter().flat_map(|table| table.rows.first());
    let found = first_rows.max_by_key(|row| row.cells.len()).map(|row| listed(row.cells.iter().map(Cell::text)));
    format!(
        "no row has the headings of a cut list{}; add one such as: id, quantity, thickness, material, drawing, width, \
         height, diameter; or name each column with {}",
        found.map_or_else(String::new, |found| format!(" (the first has {found})")),
        cure("2", "quantity")
    )
}

fn unread_columns(header: &Header) -> Option<String> {
    let unread: Vec<&str> = header.unread().map(|(_, heading)| heading).filter(|heading| !heading.is_empty()).collect();
    let cure = cure(unread.first()?, "MEANING");
    Some(format!("the columns {} are not read; to read one, use {cure}", listed(unread)))
}
