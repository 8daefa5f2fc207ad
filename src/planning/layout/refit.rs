//! Lays a layout on another piece than it was planned for, and finds the offcuts that it leaves there.

use super::evaluate::evaluate;
use crate::geometry::{Point, Pose};
use crate::planning::{Axis, Layout, LayoutPlate, Leftover, Order, Rules};

/// `None` if `plate` does not hold the parts. It is tried in each quarter turn, with its corner at the planned plate's.
pub(crate) fn refit(order: &Order, planned: &Layout, plate: LayoutPlate) -> Option<Layout> {
    let turned = |rotation: f64| {
        let shape = plate.shape.placed(Pose { rotation, ..Pose::default() });
        let shift: Point = planned.plate.shape.bounds().min - shape.bounds().min;
        LayoutPlate { shape: shape.placed(Pose::shift(shift)), rolling: planned.plate.rolling, ..plate.clone() }
    };
    // An operator lays the longer side where the planned plate has it.
    let is_upright = |plate: &LayoutPlate| plate.shape.bounds().height() > plate.shape.bounds().width();
    let turns = if is_upright(&plate) == is_upright(&planned.plate) {
        [0.0, 180.0, 90.0, 270.0]
    } else {
        [90.0, 270.0, 0.0, 180.0]
    };
    // The cut has been made, so a piece that holds the parts within the margin serves too.
    let margins = [planned.rules.margin, 0.0];
    let mut ways = margins.into_iter().flat_map(|margin| turns.map(|rotation| (margin, rotation)));
    let mut layout = ways.find_map(|(margin, rotation)| {
        let mut layout =
            evaluate(order, turned(rotation), &planned.placements, Rules { margin, ..planned.rules }).ok()?;
        // For the same reason it serves whichever way it was rolled.
        layout.plate.rolling = if rotation % 180.0 == 0.0 { plate.rolling } else { plate.rolling.map(Axis::other) };
        Some(layout)
    })?;

    keep_ids(&mut layout.leftovers, &planned.leftovers);
    layout.figures.pierces = planned.figures.pierces;
    layout.figures.saved = planned.figures.saved;
    Some(Layout {
        id: planned.id,
        pattern: planned.pattern,
        replaces: planned.replaces,
        rules: planned.rules,
        cutting_s: planned.cutting_s,
        ..layout
    })
}

/// An offcut keeps the id of the planned one that it overlaps most, since that id is on the papers and the labels.
fn keep_ids(offcuts: &mut [Leftover], planned: &[Leftover]) {
    let mut unused: Vec<&Leftover> = planned.iter().collect();
    for offcut in offcuts {
        let overlap =
            |other: &Leftover| other.shape.bounds().shared(&offcut.shape.bounds()).map_or(0.0, |both| both.area());
        let nearest = (0..unused.len()).max_by(|&one, &other| overlap(unused[one]).total_cmp(&overlap(unused[other])));
        if let Some(index) = nearest.filter(|&index| overlap(unused[index]) > 0.0) {
            offcut.id = unused.swap_remove(index).id;
        }
    }
}
