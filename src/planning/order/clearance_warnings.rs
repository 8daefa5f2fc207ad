//! Foresees what the clearances and the bed will do to an order.

use std::f64::consts::PI;

use super::cutting_warnings::about;
use super::machining::holds;
use crate::cutting::Starts;
use crate::messages::{Value, message};
use crate::planning::{Basis, Grade, Item, Order, Rules, Subproblem, Warning};

/// Millimetres. A smaller or thinner plate is a puzzle's or a test's, where parts may touch.
const REAL_PLATE: f64 = 1000.0;
const REAL_THICKNESS: f64 = 1.5;

impl Order {
    /// Those that take no time to find, and that a plan does not repeat.
    pub(crate) fn clearance_warnings(&self, subproblems: &[Subproblem]) -> Vec<Warning> {
        let of_subproblem = |subproblem: &Subproblem| {
            let items = subproblem.items.iter().filter(|_| subproblem.process().is_none());
            let holes = items.filter_map(|item| hole_under_kerf(item, subproblem.rules.first().kerf));
            no_spacing(subproblem).into_iter().chain(self.no_common_lines(subproblem)).chain(holes).collect::<Vec<_>>()
        };
        subproblems.iter().flat_map(of_subproblem).chain(self.plates_beyond_bed()).collect()
    }

    fn no_common_lines(&self, subproblem: &Subproblem) -> Option<Warning> {
        let machine = subproblem.machine.as_ref().filter(|machine| machine.starts == Starts::Pierce)?;
        let is_wanted = self.cutting.common_line.unwrap_or(machine.row_for(subproblem.grade.thickness)?.common_line);
        let detail = message!(common_line_needs_kerf_starts, grade = subproblem.grade);
        is_wanted.then(|| Warning::new("/cutting/common_line", "no_common_line", detail))
    }

    fn plates_beyond_bed(&self) -> impl Iterator<Item = Warning> {
        let beyond = self.plates.iter().filter(|plate| !plate.in_stock);
        beyond.filter(|plate| self.machine().is_some_and(|machine| !holds(machine, plate.shape.bounds()))).map(
            |plate| {
                let detail = message!(plate_beyond_bed, id = plate.id);
                Warning::new("/machine", "beyond_bed", detail)
            },
        )
    }
}

impl Subproblem {
    /// For a plan that opens plates which must be bought.
    pub(crate) fn unused_stock_warnings(&self) -> impl Iterator<Item = Warning> {
        self.beyond_bed.iter().map(|size| {
            let detail = message!(stock_beyond_bed, grade = self.grade, width = size.width, height = size.height);
            Warning::new("/machine", "stock_beyond_bed", detail)
        })
    }

    /// What was assumed for plate of `grade`, and whether the machine lacks a row for it.
    pub(crate) fn steel_warnings(&self, grade: &Grade, rules: Rules) -> Vec<Warning> {
        let lacks_row = self.machine.as_ref().is_some_and(|machine| machine.row_for(grade.thickness).is_none());
        let warning = match rules.basis {
            Basis::StartingValues => {
                let Rules { kerf, spacing, margin, .. } = rules;
                let detail = message!(starting_values_apply, grade, kerf, spacing, margin);
                Warning::new("/cutting", "default_clearances", detail)
            }
            Basis::NoMachine => {
                let detail = message!(machine_cannot_cut, grade);
                Warning::new("/machine", "no_machine", detail)
            }
            Basis::Stated if lacks_row => {
                let detail = message!(machine_has_no_row, grade);
                Warning::new("/machine", "no_machine_row", detail)
            }
            Basis::Stated | Basis::Touching => return Vec::new(),
        };
        vec![warning]
    }
}

fn no_spacing(subproblem: &Subproblem) -> Option<Warning> {
    let is_real = subproblem.grade.thickness >= REAL_THICKNESS
        && subproblem.plates.iter().any(|plate| plate.shape.bounds().longer_side() >= REAL_PLATE);
    (is_real && subproblem.rules.first().spacing == 0.0 && subproblem.copies() > 1).then(|| {
        let detail = message!(parts_will_touch, grade = subproblem.grade);
        Warning::new("/cutting", "no_spacing", detail)
    })
}

fn hole_under_kerf(item: &Item, kerf: f64) -> Option<Warning> {
    let diameters = item.shape.holes().iter().map(|hole| 2.0 * (hole.signed_area().abs() / PI).sqrt());
    let diameter = diameters.reduce(f64::min).filter(|&diameter| diameter < kerf - 1e-6)?;
    let detail =
        message!(hole_under_kerf, id = item.id, diameter = Value::fixed(diameter, 1), kerf = Value::fixed(kerf, 1));
    Some(about(item, "small_hole", detail))
}
