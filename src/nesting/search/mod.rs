//! Runs a solve: the schedule, the threads, and the best packing so far.

mod auto;
mod brkga;
mod explorer;
mod goal;
mod incumbent;
mod optional;
mod plates;
mod race;
mod rebuild;
mod stacking;
mod stall;
mod threads;
mod tightening;
mod tiling;

use std::time::Duration;

use rayon::prelude::*;

use self::incumbent::Incumbent;
use super::collision::{NoFitCache, NoFits};
use super::construct::{Run, bottom_left, shelves};
use super::model::problem::{Problem, Solution};
use super::model::{Algorithm, Deadline, Instance, Objective, Packing, Progress, Scorer, Settings, Stop};

/// When the cheap placement runs out of plates, Bottom-left gets at least this long to find room for the rest.
const LEAST_TIME_WHEN_SHORT: Duration = Duration::from_secs(1);
/// Up to so many variants, all NFPs are built beforehand. Beyond, most would never be used.
const MOST_PRECOMPUTED_VARIANTS: usize = 128;
/// The share of the time that is kept for putting optional parts in the scrap.
const SCRAP_FILLING_SHARE: f64 = 0.05;

/// Nests `problem`. Whenever it stops, the answer is valid and places all that it can.
pub fn solve(problem: &Problem, settings: &Settings, stop: &dyn Stop, progress: &dyn Progress) -> Solution {
    let deadline = Deadline::start(settings.time_limit, stop);
    let instance = Instance::new(problem, settings, deadline.clock());
    let objective = if settings.algorithm == Algorithm::Auto { problem.objective } else { Objective::Width };
    let (scorer, demand) = (Scorer::new(&instance, objective), instance.demand());

    let has_optional_parts = instance.kinds.iter().any(|kind| kind.quantity > kind.due);
    let mut settings = settings.clone();
    if has_optional_parts {
        settings.time_limit -= settings.time_limit.mul_f64(SCRAP_FILLING_SHARE);
    }

    let (cache, clock) =
        (NoFitCache::new(settings.memory_limit / 5 * 2), deadline.clock().with_limit(settings.time_limit));
    let mut no_fits: Vec<NoFits> =
        (0..settings.threads.max(1)).map(|_| NoFits::new(&instance, &cache, clock)).collect();
    let first = shelves(&mut no_fits[0], &scorer, &demand, Packing::default().spare_plates(&instance));
    let incumbent = Incumbent::new(&scorer, &demand, progress, first);

    let evaluations = match rayon::ThreadPoolBuilder::new().num_threads(no_fits.len()).build() {
        _ if demand.iter().all(|&count| count == 0) => 0,
        Ok(pool) => pool.install(|| improve(no_fits, &settings, &incumbent)),
        Err(_) => improve(no_fits, &settings, &incumbent),
    };

    let mut packing = incumbent.packing();
    if has_optional_parts {
        packing = optional::fill_scrap(&mut NoFits::new(&instance, &cache, deadline.clock()), &scorer, packing);
    }
    Solution { evaluations, ..packing.solution(&instance) }
}

fn improve<'a>(mut no_fits: Vec<NoFits<'a>>, settings: &Settings, incumbent: &Incumbent<'a>) -> u64 {
    precompute(&mut no_fits);
    offer_bottom_left(&mut no_fits[0], settings, incumbent);

    match settings.algorithm {
        Algorithm::Auto => return auto::search(no_fits, settings, incumbent),
        Algorithm::Brkga => brkga::brkga(&mut no_fits, settings, incumbent),
        Algorithm::BottomLeft => {}
    }
    0
}

/// Builds the NFPs in parallel: each thread takes some kinds, in every orientation against the first of each other.
fn precompute(threads: &mut [NoFits]) {
    let (instance, count) = (threads[0].instance, threads.len());
    let usual: Vec<u32> = instance.kinds.iter().flat_map(|kind| kind.usual.clone()).collect();
    if usual.len() > MOST_PRECOMPUTED_VARIANTS {
        return;
    }

    threads.par_iter_mut().enumerate().for_each(|(thread, no_fits)| {
        let firsts = instance.kinds.iter().flat_map(|kind| kind.usual.clone().take(1));
        let pairs = firsts
            .flat_map(|fixed| usual.iter().filter(move |&&moving| moving >= fixed).map(move |&moving| (moving, fixed)));
        for (moving, fixed) in pairs.skip(thread).step_by(count) {
            no_fits.pair(moving, fixed);
        }
    });
}

/// By falling area, and where plate is short, by urgency too.
fn offer_bottom_left(no_fits: &mut NoFits, settings: &Settings, incumbent: &Incumbent) {
    let (scorer, instance, clock) = (incumbent.scorer, no_fits.instance, no_fits.clock);
    if !incumbent.is_complete() {
        no_fits.clock = clock.with_limit(settings.time_limit.max(LEAST_TIME_WHEN_SHORT));
    }

    // With very many kinds, Bottom-left alone would take all of `auto`'s time.
    if settings.algorithm != Algorithm::Auto || instance.kinds.len() <= instance.tuning.most_priced_kinds {
        let plain = bottom_left(no_fits, scorer, Run::all(incumbent.demand));
        if settings.algorithm == Algorithm::BottomLeft && scorer.score(&plain).missing <= incumbent.score().missing {
            incumbent.replace(plain);
        } else {
            incumbent.offer(&plain);
        }
    }

    if scorer.urgencies().len() > 1 && !incumbent.is_complete() {
        incumbent.offer(&bottom_left(no_fits, scorer, Run::by_urgency(instance)));
    }
    no_fits.clock = clock;
}
