//! The `auto` search: builds a good packing, then keeps trying for one that is a little better.

mod explorer;
mod goal;
mod tiling;

use std::time::Duration;

use self::explorer::Explorer;
use super::Settings;
use super::catalogue::Catalogue;
use super::crew::Crew;
use super::exchange::exchange;
use super::no_fits::NoFits;
use super::overlap::Penalty;
use super::patterns::{MOST_PRICED_KINDS, Planner};
use super::record::Record;
use super::tuning::exchange::{MOST_PLATES, SHARE_OF_ONE, SHARE_OF_SEVERAL};
use super::tuning::{goals, patterns, race};

/// The most that the search for a packing without waste may take.
const TILING_SHARE: f64 = 0.2;
/// The first pass of patterns is quick, so that a good plan is there early.
const QUICK_PASS: Duration = Duration::from_millis(700);
/// The search has stalled when it has gained less than this share of a plate's width…
const WORTHWHILE: f64 = 1e-3;
/// …for this long, and for as long as it took to come so far.
const STALL: Duration = Duration::from_millis(1500);
/// After a first stall it goes on as if this share of the time had passed. A second one ends it.
const LATE: f64 = 0.7;

/// Returns how many evaluations it made.
pub fn search(threads: Vec<NoFits>, demand: &[usize], settings: &Settings, record: &Record) -> u64 {
    let penalty = Penalty::new(threads[0].catalogue);
    let mut crew = Crew::new(threads, &penalty, settings);
    let may_stall = settings.stop_when_stalled && settings.max_moves.is_none();
    if !record.is_optimal() {
        let until = if may_stall { crew.share_of(STALL).min(TILING_SHARE) } else { TILING_SHARE };
        tiling::tile(&mut crew, demand, until).inspect(|packing| record.offer(packing));
    }
    if record.is_optimal() || crew.is_spent() {
        return 0;
    }
    let copies: usize = demand.iter().sum();
    let mut planner = Planner::new(&mut crew, demand);
    let quick = crew.share_of(QUICK_PASS.mul_f64((copies as f64 / 1000.0).min(1.0))).min(0.25);
    record.offer(&planner.plan(&mut crew, quick, record));
    let plates = record.packing().nests.len();
    if let Some(share) = pattern_share(crew.catalogue, copies, plates).filter(|_| !crew.is_spent()) {
        let share = share * (1.0 - crew.progress());
        record.offer(&planner.plan(&mut crew, share, record));
    }
    if let Some(share) = exchange_share(crew.catalogue, copies, plates).filter(|_| record.is_complete()) {
        let until = crew.progress() + share * (1.0 - crew.progress());
        let patience = if may_stall { crew.share_of(STALL) } else { 1.0 };
        exchange(&mut crew, demand, until, patience, record);
    }
    explore(&mut crew, demand, may_stall, record);
    crew.workers.iter().map(|worker| worker.evaluations).sum()
}

/// The share of the time that is left for a second, long pass of patterns, if it pays.
fn pattern_share(catalogue: &Catalogue, copies: usize, plates: usize) -> Option<f64> {
    // On one size of plate, the exchange makes better use of the time.
    let exchanged = catalogue.rooms.len() == 1 && exchange_share(catalogue, copies, plates).is_some();
    match plates {
        _ if plates >= patterns::VERY_MANY_PLATES.0 => Some(patterns::VERY_MANY_PLATES.1),
        3.. if copies >= patterns::MANY_COPIES.0 => Some(patterns::MANY_COPIES.1),
        _ => (plates >= patterns::MANY_PLATES.0 && !exchanged).then_some(patterns::MANY_PLATES.1),
    }
}

/// The same for the exchange. It keeps the sizes of the plates, so with several the explorers need more of the time.
fn exchange_share(catalogue: &Catalogue, copies: usize, plates: usize) -> Option<f64> {
    let pays = (2..=MOST_PLATES).contains(&plates)
        && copies <= goals::MOST_PIECES
        && catalogue.kinds.len() <= MOST_PRICED_KINDS;
    pays.then_some(if catalogue.rooms.len() == 1 { SHARE_OF_ONE } else { SHARE_OF_SEVERAL })
}

/// Explorers take turns on the threads, and the worst drops out until the rest follow the best.
fn explore(crew: &mut Crew, demand: &[usize], may_stall: bool, record: &Record) {
    let (threads, copies, start) = (crew.workers.len(), demand.iter().sum::<usize>(), crew.progress());
    let budget = (1.0 - start).min(if may_stall { crew.share_of(4 * STALL) } else { 1.0 });
    let each = crew.share_of(Duration::from_secs_f64(race::SECONDS_A_PIECE * copies as f64));
    let starters = ((threads as f64 * budget / each) as usize).min(race::MOST_EXPLORERS).max(threads);
    // In a large order each explorer gains in another place, and so they share from the start.
    let race = if copies <= goals::MOST_PIECES { race::LENGTH * budget } else { 0.0 };
    let mut explorers: Vec<Explorer> = (0..starters).map(|_| Explorer::new(crew.catalogue, record.packing())).collect();
    let (mut milestone, mut reached) = (record.score(), start);
    while !crew.is_spent() && !record.is_optimal() {
        crew.round(0.01, &mut explorers[..threads], |worker, explorer| explorer.run(worker, demand));
        explorers[..threads].iter().for_each(|explorer| record.offer(explorer.best()));
        explorers.rotate_left(threads);
        let to_go = start + race - crew.progress();
        if to_go <= 0.0 || crew.least_progress > 0.0 {
            explorers.truncate(threads);
            explorers.iter_mut().for_each(|explorer| explorer.follow(record));
        } else if explorers.len() > threads.max((starters as f64).powf(to_go / race).ceil() as usize) {
            let worst = (0..explorers.len()).max_by(|&a, &b| explorers[a].score().compare(&explorers[b].score()));
            explorers.remove(worst.unwrap_or(0));
        }
        if record.score().beats(&milestone.narrower(WORTHWHILE)) {
            (milestone, reached) = (record.score(), crew.progress());
        } else if may_stall && crew.progress() - reached > (reached - start).max(crew.share_of(STALL)) {
            if std::mem::replace(&mut crew.least_progress, LATE) > 0.0 {
                return;
            }
            reached = crew.progress();
        }
    }
}
