//! A plan as files: DXF for CAM, SVG for screens, a PDF for the floor and CSV for the ERP.

mod appearance;
mod colours;
mod common_lines;
mod dxf;
mod edition;
mod keys;
mod labels;
mod machine_files;
mod patterns;
mod report;
mod svg;
mod tables;

use std::collections::HashMap;

pub(crate) use self::appearance::Appearance;
pub use self::dxf::layout_dxf;
pub use self::edition::Edition;
pub(crate) use self::edition::{Standing, Whereabouts, short_code};
pub(crate) use self::machine_files::{MachineFiles, NamedFile, heading};
pub use self::machine_files::{layout_program, plan_zip};
pub(crate) use self::patterns::{Pattern, is_pattern_file, patterns};
pub use self::report::plan_pdf;
pub(crate) use self::report::{Certificate, certificate_pdf, labels_pdf};
pub use self::svg::layout_svg;
pub use self::tables::parts_csv;
pub(crate) use self::tables::{MovementRow, PurchaseRow, heats_csv, movements_csv, purchases_csv, yield_csv};
use crate::cutting::trimmed_marks;
use crate::geometry::{Edge, Vertex};
use crate::messages::{Message, message};
use crate::planning::{Item, Layout, Mark, NoProgram, Order};

/// Why a file could not be made.
#[derive(Debug, thiserror::Error)]
#[error("{detail}")]
pub struct ExportError {
    pub(crate) detail: Message,
    /// The code of a cause that is no failure of the writer.
    pub(crate) refusal: Option<&'static str>,
}

impl ExportError {
    /// A library's error.
    fn of(error: impl std::fmt::Display) -> Self {
        Self::failed(Message::verbatim(error))
    }

    fn failed(cause: Message) -> Self {
        Self { detail: message!(export_failed, cause), refusal: None }
    }

    pub(crate) fn no_program(cause: impl Into<Message>) -> Self {
        Self { detail: cause.into(), refusal: Some("no_program") }
    }
}

impl From<ExportError> for Message {
    fn from(error: ExportError) -> Self {
        error.detail
    }
}

impl From<NoProgram> for ExportError {
    fn from(cause: NoProgram) -> Self {
        Self::no_program(cause.message())
    }
}

/// The item's marks as the machine makes them. What runs over an edge or a hole would be engraved on a neighbour.
fn marks_on_steel(item: &Item) -> Vec<Mark> {
    let paths: Vec<Vec<Edge>> = item.marks.iter().map(|mark| mark.edges().collect()).collect();
    let as_mark = |path: Vec<Edge>| {
        let starts = path.iter().map(|edge| Vertex { point: edge.start, bulge: edge.bulge });
        Mark { vertices: starts.chain(path.last().map(|edge| edge.end.into())).collect() }
    };
    trimmed_marks(&item.shape, &paths).into_iter().map(as_mark).collect()
}

/// An order's items by their ids.
struct Items<'a> {
    order: &'a Order,
    indices: HashMap<&'a str, usize>,
}

/// An item on a plate.
#[derive(Clone, Copy)]
struct Tally<'a> {
    /// In the order.
    index: usize,
    item: &'a Item,
    copies: usize,
}

impl Tally<'_> {
    /// The copies that were not left when the torch stopped on `layout`, which has this pattern.
    fn made_on(&self, layout: &Layout) -> usize {
        let not_cut = layout.not_cut.iter().filter_map(|&index| layout.placements.get(index));
        self.copies - not_cut.filter(|part| part.item_id == self.item.id).count()
    }
}

impl<'a> Items<'a> {
    fn of(order: &'a Order) -> Self {
        Self { order, indices: order.items.iter().map(|item| item.id.as_str()).zip(0..).collect() }
    }

    fn index(&self, id: &str) -> Result<usize, ExportError> {
        self.indices
            .get(id)
            .copied()
            .ok_or_else(|| ExportError::failed(message!(export_unknown_item, id = format!("{:?}", id))))
    }

    /// In the order's order.
    fn on(&self, layout: &Layout) -> Result<Vec<Tally<'a>>, ExportError> {
        let indices = layout.placements.iter().map(|placement| self.index(&placement.item_id));
        Ok(self.tally(indices.collect::<Result<Vec<_>, _>>()?))
    }

    fn tally(&self, indices: impl IntoIterator<Item = usize>) -> Vec<Tally<'a>> {
        let mut counts = std::collections::BTreeMap::new();
        indices.into_iter().for_each(|index| *counts.entry(index).or_insert(0) += 1);
        counts.into_iter().map(|(index, copies)| Tally { index, item: &self.order.items[index], copies }).collect()
    }
}
