//! Gives the search shapes that bring the room for their own pierces.

use crate::cutting::{Contours, Process};
use crate::geometry::Shape;
use crate::nesting::{self, Part, Problem};

/// How the machine cuts the items from one grade of plate.
#[derive(Debug)]
pub(crate) struct Machining {
    pub process: Process,
    /// By item.
    pub contours: Vec<Contours>,
}

/// Which contours of a part get room for a pierce.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Tabs {
    Everywhere,
    /// Outlines start in the kerfs of their neighbours.
    InHoles,
}

impl Tabs {
    /// Those that leftovers keep clear of. Several torches pierce each outline, and so does one whose kerfs join.
    pub(super) fn usual(machinings: &[&Machining]) -> Self {
        let chains =
            |process: &Process| process.starts_in_kerfs() && process.torches.is_none() && !process.kerfs_may_join();
        if machinings.iter().all(|machining| chains(&machining.process)) { Self::InHoles } else { Self::Everywhere }
    }
}

/// `bare` with parts that have room to be pierced in each of these ways. `None` if there is none.
pub(super) fn with_pierce_room(bare: &Problem, machinings: &[&Machining], tabs: Tabs) -> Option<Problem> {
    let process = machinings.iter().map(|machining| machining.process).reduce(needing_most_room)?;
    let known = machinings.iter().find(|machining| machining.process == process);

    let smallest_part = bare.parts.iter().map(|part| part.shape.outline().signed_area()).fold(f64::MAX, f64::min);
    let least_leftover = bare.least_leftover[0] * bare.least_leftover[1];
    let least_room = if bare.part_in_part { smallest_part.min(least_leftover) } else { least_leftover };

    let with_room = |part: &Part, contours: &Contours| {
        let with = |shape: Shape| Part { shape, ..part.clone() };
        let tabbed =
            (tabs == Tabs::Everywhere).then(|| with(contours.with_pierce_room(&part.shape, &process, least_room)));
        (tabbed.filter(|tabbed| has_a_plate(tabbed, bare)))
            .unwrap_or_else(|| with(contours.with_pierce_room_in_holes(&part.shape, &process, least_room)))
    };
    let parts = bare.parts.iter().enumerate().map(|(index, part)| match known {
        Some(machining) => with_room(part, &machining.contours[index]),
        None => with_room(part, &Contours::of(&part.shape, &process)),
    });
    Some(Problem { parts: parts.collect(), ..bare.clone() })
}

fn needing_most_room(one: Process, other: Process) -> Process {
    Process {
        kerf: one.kerf.max(other.kerf),
        spacing: one.spacing.max(other.spacing),
        pierce_clearance: one.pierce_clearance.max(other.pierce_clearance),
        least_hole: one.least_hole.min(other.least_hole),
        ..one
    }
}

/// Whether a plate that is on hand takes it. Nearly every part is small enough to tell at a glance.
fn has_a_plate(part: &Part, problem: &Problem) -> bool {
    let bounds = part.shape.bounds();
    let needed = bounds.min.distance(bounds.max) + 2.0 * problem.margin;
    let on_hand = || problem.plates.iter().filter(|plate| plate.quantity != Some(0));
    let is_ample =
        |plate: &Shape| plate.is_rectangle() && plate.bounds().width().min(plate.bounds().height()) >= needed;
    on_hand().any(|plate| is_ample(&plate.shape)) || on_hand().any(|plate| nesting::fits(part, plate, problem.margin))
}
