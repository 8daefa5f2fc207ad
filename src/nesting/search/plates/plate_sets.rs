//! Chooses among counted plates of several sizes: picks a cheaper set that should hold the order, and fills it.

use rand::seq::IndexedRandom;

use crate::nesting::model::Layout;
use crate::nesting::search::incumbent::Incumbent;
use crate::nesting::search::stacking::stack;
use crate::nesting::search::threads::Threads;
use crate::nesting::separate::Worker;
use crate::nesting::stack::Stacker;

const ATTEMPTS: usize = 4;
/// The sets that are drawn for one attempt.
const DRAWS: usize = 2000;

/// In `share` of the budget. The fill that it hopes for is halfway between what is reached and what seems too much: a
/// little over that of the fullest plate, or one that has failed.
pub fn try_cheaper_sets(threads: &mut Threads, incumbent: &Incumbent, stacker: &mut Stacker, share: f64) {
    let (instance, end) = (threads.instance, threads.progress() + share);
    let (area, plate_area) = (instance.area_of(incumbent.demand), |layout: &Layout| instance.plates[layout.plate].area);
    let mut failed_fill = 1.0_f64;

    for attempts_left in (1..=ATTEMPTS).rev() {
        let packing = incumbent.packing();
        let fullest =
            packing.layouts.iter().map(|layout| layout.area(instance) / plate_area(layout)).fold(0.0, f64::max);
        let too_full = failed_fill.min(fullest + instance.tuning.set_hope);
        let fill = too_full.midpoint(area / packing.layouts.iter().map(plate_area).sum::<f64>());
        let dearest: f64 = packing.layouts.iter().map(|layout| incumbent.scorer.price(layout.plate)).sum();

        let set = cheapest_set(&mut threads.workers[0], area / fill).filter(|set| set.price < dearest * (1.0 - 1e-9));
        let Some(set) = set else { return };
        let share = (end - threads.progress()).max(0.0) / attempts_left as f64;
        if !stack(threads, incumbent, stacker, &set.counts, share).holds(instance, incumbent.demand) {
            failed_fill = fill;
        }
    }
}

struct PlateSet {
    /// By plate.
    counts: Vec<usize>,
    price: f64,
}

/// Of random sets with at least `area`.
fn cheapest_set(worker: &mut Worker, area: f64) -> Option<PlateSet> {
    let (plates, scorer) = (&worker.instance().plates, worker.scorer);
    let prices: Vec<f64> = (0..plates.len()).map(|plate| scorer.price(plate)).collect();
    // A plate that is a trifle of the order would make each draw long.
    let large: Vec<usize> = (0..plates.len()).filter(|&plate| plates[plate].area > area / 100.0).collect();

    let draw = |_| {
        let (mut set, mut lacking, mut spare) =
            (PlateSet { counts: vec![0; plates.len()], price: 0.0 }, area, large.clone());
        while lacking > 0.0 {
            spare.retain(|&plate| set.counts[plate] < plates[plate].on_hand());
            let plate = *spare.choose(&mut worker.random)?;
            set.counts[plate] += 1;
            (set.price, lacking) = (set.price + prices[plate], lacking - plates[plate].area);
        }
        Some(set)
    };
    (0..DRAWS).filter_map(draw).min_by(|a, b| a.price.total_cmp(&b.price))
}
