//! The usual goal: one plate's frontier, pushed in a little.

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::goal::{Goal, spare_plates};
use crate::geometry::Point;
use crate::nesting::model::{Frontier, Layout, Packing, Piece, Piston};
use crate::nesting::separate::Worker;

/// `goal` with its first layout tighter. `step` is a share of the area that is used.
pub fn tighter(worker: &mut Worker, mut goal: Goal, step: f64) -> Option<Goal> {
    let scorer = worker.scorer;
    let (before, plate) = (scorer.frontier(&goal.before[0]), &worker.instance().plates[goal.before[0].plate]);

    // Other plates can take a share of the loss, so the step is of up to two plates.
    let helper = goal.before.get(1).map_or(0.0, |layout| scorer.frontier(layout).area());
    let area = step * (before.area() + helper);
    let pistons = pistons(worker, &goal, &before, area)?;
    let distance = area / pistons.iter().map(Piston::length).sum::<f64>().max(plate.tolerance);
    goal.field.layouts[0].within = before.pushed(plate, &pistons, distance);
    goal.tightened_from = Some(before);

    // The pieces beyond a random seam go in with their piston, so that the overlap is not always at the edge.
    let mut seam = |piston: &Piston| worker.random.random::<f64>() * before.corners()[piston.step].dot(piston.outward);
    let seams: Vec<(&Piston, f64)> = pistons.iter().map(|piston| (piston, seam(piston))).collect();
    goal.settle(worker, 0, |at| {
        let carried = seams.iter().filter(|(piston, seam)| piston.faces(at) && at.dot(piston.outward) > *seam);
        carried.fold(at, |at, (piston, _)| at - piston.outward * distance)
    })?;
    Some(goal)
}

/// Mostly the emptiest plate, with others to take its pieces. For `steel`, at times another plate, by itself.
pub fn target(worker: &mut Worker, packing: &Packing) -> Option<Goal> {
    let (instance, scorer) = (worker.instance(), worker.scorer);
    let emptiest = scorer.emptiest(packing)?;
    if packing.layouts.len() > 1 && worker.random.random_bool(instance.tuning.other_plates) {
        let any = worker.random.random_range(0..packing.layouts.len());
        if scorer.may_keep_more(&packing.layouts[any]) {
            return Some(Goal::alone(instance, packing, any));
        }
    }

    let mut goal = Goal::around(worker, packing, emptiest);
    // Where a table load costs nothing, spare leftovers come in to help a new plate.
    if !scorer.counts_steel() && !instance.plates[goal.before[0].plate].is_free() {
        let mut leftovers = spare_plates(instance, packing);
        leftovers.retain(|&plate| instance.plates[plate].is_free());
        goal.add_spares(worker, &leftovers);
    }
    Some(goal)
}

/// Those that are to win `area` together: one, or all that can move.
fn pistons(worker: &mut Worker, goal: &Goal, frontier: &Frontier, area: f64) -> Option<Vec<Piston>> {
    let layout = &goal.before[0];
    let mut pistons = frontier.pistons(&worker.instance().plates[layout.plate]);
    pistons.retain(|&piston| goal.field.layouts.len() > 1 || !is_blocked(worker, layout, frontier, piston, area));

    let one = *pistons.choose(&mut worker.random)?;
    Some(if worker.random.random_bool(worker.tuning().all_pistons) { pistons } else { vec![one] })
}

/// Whether some piece would fit the frontier in none of its usual turns, if `piston` alone won `area`.
fn is_blocked(worker: &Worker, layout: &Layout, frontier: &Frontier, piston: Piston, area: f64) -> bool {
    let (instance, plate) = (worker.instance(), &worker.instance().plates[layout.plate]);
    let pushed = frontier.pushed(plate, &[piston], area / piston.length().max(plate.tolerance));

    let fits = |variant: u32| pushed.range(plate, &instance.variant(variant).bounds, Point::default()).is_some();
    let has_place = |piece: &Piece| fits(piece.variant) || instance.kind_of(piece.variant).variants.clone().any(fits);
    !layout.pieces.iter().all(has_place)
}
