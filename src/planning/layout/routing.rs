//! Hands layouts to `cutting`, and takes their toolpaths back.

use std::collections::HashMap;
use std::sync::Arc;

use crate::cutting::{Contours, Nest, NestedPart, Route, Toolpath, Uncuttable};
use crate::messages::{Message, message};
use crate::planning::{Grade, Item, Layout, Order};

#[derive(Clone, Debug, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) enum NoProgram {
    NoMachine,
    NoRow(Grade),
    UnknownItem(String),
    Uncuttable(#[from] Uncuttable),
}

impl NoProgram {
    pub(crate) fn message(&self) -> Message {
        match self {
            Self::NoMachine => message!(program_no_machine),
            Self::NoRow(grade) => message!(program_no_row, grade),
            Self::UnknownItem(item) => message!(layout_item_unknown, item),
            Self::Uncuttable(cause) => cause.message(),
        }
    }
}

/// Routes the layouts of one order, and works out each item's contours once.
pub(crate) struct Cutter<'a> {
    order: &'a Order,
    items: HashMap<&'a str, &'a Item>,
    contours: HashMap<&'a str, Contours>,
}

impl<'a> Cutter<'a> {
    pub(crate) fn of(order: &'a Order) -> Self {
        Self { order, items: order.items_by_id(), contours: HashMap::new() }
    }

    /// It plans the path only if the layout lacks one.
    pub(crate) fn route<'r>(&'r mut self, layout: &'r Layout) -> Result<Route<'r>, NoProgram> {
        let item = |id: &str| self.items.get(id).copied().ok_or_else(|| NoProgram::UnknownItem(id.to_owned()));
        let items: Vec<&Item> =
            layout.placements.iter().map(|placed| item(&placed.item_id)).collect::<Result<_, _>>()?;

        let machine = items.first().and_then(|item| self.order.machine_of(item)).ok_or(NoProgram::NoMachine)?;
        let grade = &layout.plate.grade;
        let process = layout.rules.process(machine, grade.thickness).ok_or_else(|| NoProgram::NoRow(grade.clone()))?;

        for item in &items {
            self.contours.entry(&item.id).or_insert_with(|| Contours::of(&item.shape, &process));
        }
        let nest = nest_of(layout, items.into_iter().map(|item| (item, &self.contours[&*item.id])));
        let toolpath = match &layout.toolpath {
            Some(known) => known.clone(),
            None => Arc::new(Toolpath::verified(&nest, &process)?),
        };
        Ok(Route { machine, process, nest, toolpath })
    }
}

/// `parts` go with the layout's placements.
pub(super) fn nest_of<'a>(layout: &'a Layout, parts: impl Iterator<Item = (&'a Item, &'a Contours)>) -> Nest<'a> {
    let parts = layout.placements.iter().zip(parts).map(|(placement, (item, contours))| NestedPart {
        name: &item.id,
        shape: &item.shape,
        contours,
        pose: placement.pose,
        may_share: item.common_line,
        marks: item.marks.iter().map(|mark| mark.placed(placement.pose).edges().collect()).collect(),
    });
    Nest {
        plate: &layout.plate.shape,
        parts: parts.collect(),
        leftovers: layout.leftovers.iter().map(|leftover| &leftover.shape).collect(),
        crop_lines: &layout.crop_lines,
    }
}
