//! The solver: one subproblem in, layouts out. Synchronous, and free of any file or wire format.

mod aims;
mod bottom_left;
mod bound;
mod boxes;
mod brkga;
mod catalogue;
mod clock;
mod crew;
mod exchange;
mod filler;
mod form;
mod homes;
mod no_fits;
mod orientations;
mod overlap;
mod packing;
mod patterns;
mod problem;
mod record;
mod room;
mod search;
mod settings;
mod shelves;
mod stock;
mod trade;
mod tuning;

use std::time::Duration;

pub use aims::{Charges, Objective, Rank};
pub use bound::lower_bound;
pub use problem::{Layout, Part, Placement, Plate, Problem, Rotations, Solution, Unplaced, UnplacedReason};
use rayon::prelude::*;
pub use settings::{Algorithm, BrkgaSettings, Progress, Settings, Stop};

use self::bottom_left::by_falling_area;
use self::catalogue::Catalogue;
use self::clock::Deadline;
pub(crate) use self::homes::Home;
use self::no_fits::{Library, NoFits};
use self::packing::Packing;
use self::record::Record;
use self::shelves::shelves;

/// When the cheap placement runs out of plates, Bottom-left gets at least this long to find room for the rest.
const LEAST_TIME_WHEN_SHORT: Duration = Duration::from_secs(1);
/// Up to so many variants, all NFPs are built beforehand. Beyond, most would never be used.
const MOST_PRECOMPUTED_VARIANTS: usize = 128;

/// Nests `problem`. Whenever it stops, the answer is valid and places all that it can.
pub fn solve(problem: &Problem, settings: &Settings, stop: &dyn Stop, progress: &dyn Progress) -> Solution {
    solve_counting(problem, settings, stop, progress).0
}

/// For benchmarks only, and may change: also says at how many positions `auto` measured overlap.
#[doc(hidden)]
pub fn solve_counting(
    problem: &Problem,
    settings: &Settings,
    stop: &dyn Stop,
    progress: &dyn Progress,
) -> (Solution, u64) {
    let deadline = Deadline::start(settings.time_limit, stop);
    let clock = deadline.clock();
    let catalogue = Catalogue::new(problem, clock);
    let library = Library::new(settings.memory_limit / 5 * 2);
    let count = settings.threads.max(1);
    let mut threads: Vec<NoFits> = (0..count).map(|_| NoFits::new(&catalogue, &library, clock)).collect();
    let demand = catalogue.demand();
    let first = shelves(&mut threads[0], &demand, Packing::default().spare_plates(&catalogue));
    let record = Record::new(&catalogue, &demand, progress, first);
    let evaluations = match rayon::ThreadPoolBuilder::new().num_threads(count).build() {
        _ if demand.iter().all(|&count| count == 0) => 0,
        Ok(pool) => pool.install(|| improve(threads, &demand, settings, &record)),
        Err(_) => improve(threads, &demand, settings, &record),
    };
    (record.solution(), evaluations)
}

fn improve(mut threads: Vec<NoFits>, demand: &[usize], settings: &Settings, record: &Record) -> u64 {
    let (catalogue, clock) = (threads[0].catalogue, threads[0].clock);
    precompute(&mut threads);
    // With very many kinds, Bottom-left alone would take all of `auto`'s time.
    if settings.algorithm != Algorithm::Auto || catalogue.kinds.len() <= patterns::MOST_PRICED_KINDS {
        if !record.is_complete() {
            threads[0].clock = clock.with_limit(settings.time_limit.max(LEAST_TIME_WHEN_SHORT));
        }
        let plain = by_falling_area(&mut threads[0], demand);
        threads[0].clock = clock;
        if settings.algorithm == Algorithm::BottomLeft && plain.score(catalogue).missing <= record.score().missing {
            record.replace(plain);
        } else {
            record.offer(&plain);
        }
    }
    match settings.algorithm {
        Algorithm::Auto => return search::search(threads, demand, settings, record),
        Algorithm::Brkga => brkga::brkga(&mut threads, demand, settings, record),
        Algorithm::BottomLeft => {}
    }
    0
}

/// Whether one copy of `part` can lie on the empty `plate`.
pub fn fits(part: &Part, plate: &Plate, margin: f64) -> bool {
    let parts = vec![Part { quantity: 1, ..part.clone() }];
    let problem = Problem { parts, plates: vec![plate.clone()], spacing: 0.0, margin, part_in_part: true };
    homes(&problem, Duration::MAX, &|| false)[0] != Home::None
}

/// For each part, the best that the plates offer it, as far as that is found in about `time`.
pub(crate) fn homes(problem: &Problem, time: Duration, stop: &dyn Stop) -> Vec<Home> {
    let mut homes = vec![Home::Unknown; problem.parts.len()];
    for kind in Catalogue::new(problem, Deadline::start(time, stop).clock()).kinds {
        kind.parts.iter().for_each(|&part| homes[part] = kind.home);
    }
    homes
}

/// Builds the NFPs in parallel: each thread takes some kinds, in every orientation against the first of each other.
fn precompute(threads: &mut [NoFits]) {
    let (catalogue, count) = (threads[0].catalogue, threads.len());
    let usual: Vec<u32> = catalogue.kinds.iter().flat_map(|kind| kind.usual.clone()).collect();
    if usual.len() > MOST_PRECOMPUTED_VARIANTS {
        return;
    }
    threads.par_iter_mut().enumerate().for_each(|(thread, no_fits)| {
        let firsts = catalogue.kinds.iter().flat_map(|kind| kind.usual.clone().take(1));
        let pairs = firsts
            .flat_map(|fixed| usual.iter().filter(move |&&moving| moving >= fixed).map(move |&moving| (moving, fixed)));
        for (moving, fixed) in pairs.skip(thread).step_by(count) {
            no_fits.pair(moving, fixed);
        }
    });
}
