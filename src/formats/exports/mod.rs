//! A plan as files: DXF for CAM, SVG for screens, a PDF for the floor and CSV for the ERP.

mod dxf;
mod report;
mod svg;
mod tables;

use std::collections::HashMap;
use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

pub use self::dxf::layout_dxf;
pub use self::report::report_pdf;
pub(crate) use self::report::{Certificate, certificate_pdf};
pub use self::svg::layout_svg;
pub use self::tables::parts_csv;
pub(crate) use self::tables::{heats_csv, traced_parts_csv, yield_csv};
use super::text::{decimal, folded};
use crate::planning::{Group, Item, Layout, Order, Plan};

/// Why a file could not be made.
#[derive(Debug, thiserror::Error)]
#[error("{detail}")]
pub struct ExportError {
    detail: String,
    /// The file would be too large, which is no failure of the writer.
    pub(crate) is_over_limit: bool,
}

impl ExportError {
    fn of(cause: impl std::fmt::Display) -> Self {
        Self { detail: format!("the file cannot be written: {cause}"), is_over_limit: false }
    }
}

/// A zip with one DXF for each pattern.
pub fn drawings_zip(order: &Order, plan: &Plan) -> Result<Vec<u8>, ExportError> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let mut writer = dxf::Writer::new(order);
    let patterns = patterns(plan);
    writer.check_size(patterns.iter().map(|pattern| pattern.layout))?;
    for pattern in patterns {
        let name = format!("{}.dxf", pattern.file_stem());
        zip.start_file(name, SimpleFileOptions::default()).map_err(ExportError::of)?;
        zip.write_all(&writer.drawing(pattern.layout)?).map_err(ExportError::of)?;
    }
    Ok(zip.finish().map_err(ExportError::of)?.into_inner())
}

/// Identical layouts, which need one program for the machine.
pub(crate) struct Pattern<'a> {
    group: &'a Group,
    /// The first of them.
    pub layout: &'a Layout,
    /// Their numbers among the plan's plates, from 1.
    plates: Vec<usize>,
}

impl Pattern<'_> {
    /// Such as `pattern-02_12.5mm_s355_x3`, in letters that every file system and controller takes.
    pub fn file_stem(&self) -> String {
        let plain = |letter: char| if letter.is_ascii_alphanumeric() { letter } else { '-' };
        let material =
            self.group.grade.material.as_deref().map_or_else(String::new, |material| {
                folded(material).chars().take(24).map(plain).chain(['_']).collect()
            });
        let thickness = decimal(self.group.grade.thickness, 3);
        format!("pattern-{:02}_{thickness}mm_{material}x{}", self.layout.pattern, self.plates.len())
    }
}

/// Whether `name` is a [`Pattern::file_stem`] with a drawing's ending.
pub(crate) fn is_pattern_file(name: &str) -> bool {
    let stem = name.strip_suffix(".dxf").or(name.strip_suffix(".svg")).and_then(|stem| stem.strip_prefix("pattern-"));
    let is_number = |text: Option<&str>| text.is_some_and(|text| text.parse::<f64>().is_ok());
    match stem.unwrap_or_default().split('_').collect::<Vec<_>>()[..] {
        [number, thickness, repeats] | [number, thickness, _, repeats] => {
            is_number(Some(number)) && is_number(thickness.strip_suffix("mm")) && is_number(repeats.strip_prefix('x'))
        }
        _ => false,
    }
}

pub(crate) fn patterns(plan: &Plan) -> Vec<Pattern<'_>> {
    let numbers: HashMap<_, usize> = plan.layouts().map(|layout| layout.id).zip(1..).collect();
    let of_group = |group| Group::patterns(group).into_iter().map(move |layouts| (group, layouts));
    (plan.groups.iter().flat_map(of_group))
        .map(|(group, layouts)| Pattern {
            group,
            layout: layouts[0],
            plates: layouts.iter().map(|layout| numbers[&layout.id]).collect(),
        })
        .collect()
}

/// An order's items by their ids.
struct Items<'a> {
    order: &'a Order,
    indices: HashMap<&'a str, usize>,
}

/// An item on a plate.
struct Tally<'a> {
    /// In the order.
    index: usize,
    item: &'a Item,
    copies: usize,
}

impl<'a> Items<'a> {
    fn of(order: &'a Order) -> Self {
        Self { order, indices: order.items.iter().map(|item| item.id.as_str()).zip(0..).collect() }
    }

    fn index(&self, id: &str) -> Result<usize, ExportError> {
        self.indices
            .get(id)
            .copied()
            .ok_or_else(|| ExportError::of(format!("the plan's item {id:?} is not in the order")))
    }

    /// In the order's order.
    fn on(&self, layout: &Layout) -> Result<Vec<Tally<'a>>, ExportError> {
        let mut counts = std::collections::BTreeMap::new();
        for placement in &layout.placements {
            *counts.entry(self.index(&placement.item_id)?).or_insert(0) += 1;
        }
        Ok(counts.into_iter().map(|(index, copies)| Tally { index, item: &self.order.items[index], copies }).collect())
    }
}
