//! Explorers search apart, and the worst drop out one by one (successive elimination), until all follow the best.

use std::time::Duration;

use super::explorer::Explorer;
use super::incumbent::Incumbent;
use super::rebuild::best_rebuilds;
use super::stall::{Pace, Stall};
use super::threads::Threads;
use crate::nesting::stack::Stacker;

/// A gain of less than this share of the emptiest plate does not put off a stall.
const WORTHWHILE: f64 = 1e-3;
/// After a first stall the search goes on as if this share of the time had passed.
const LATE: f64 = 0.7;
/// A search that may stall is expected to last so many times its patience.
const PATIENCES: f64 = 4.0;
/// Of the budget.
const LONGEST_ROUND: f64 = 0.01;

pub fn race(threads: &mut Threads, incumbent: &Incumbent, stacker: &Stacker) {
    let (tuning, count, start) = (&threads.instance.tuning, threads.workers.len(), threads.progress());
    let scorer = threads.workers[0].scorer;
    let budget = (1.0 - start).min(PATIENCES * threads.patience());
    let mut explorers = starters(threads, incumbent, stacker, budget);

    // The rebuilds have tried a lone part on each plate, and there is nothing to separate.
    if scorer.counts_steel() && incumbent.is_complete() && scorer.searched_copies().iter().sum::<usize>() == 1 {
        return;
    }

    // In a large order each explorer gains in another place, and so they share from the start.
    let is_small = incumbent.packing().pieces() <= tuning.most_goal_pieces;
    let (starters, length) = (explorers.len() as f64, if is_small { tuning.race_length * budget } else { 0.0 });
    let (mut stall, mut milestone) = (Stall::new(start, threads.patience()), incumbent.score());

    while !threads.is_spent() && !incumbent.is_optimal() {
        threads.round(LONGEST_ROUND * budget, &mut explorers[..count], |worker, explorer| explorer.run(worker));
        explorers[..count].iter().for_each(|explorer| incumbent.offer(explorer.best()));
        explorers.rotate_left(count);

        let to_go = start + length - threads.progress();
        if to_go <= 0.0 || threads.least_progress > 0.0 {
            explorers.truncate(count);
            explorers.iter_mut().for_each(|explorer| explorer.follow(incumbent));
        } else if explorers.len() > count.max(starters.powf(to_go / length).ceil() as usize) {
            let worst = (0..explorers.len()).max_by(|&a, &b| explorers[a].score().compare(&explorers[b].score()));
            explorers.remove(worst.unwrap_or(0));
        }

        let has_gained = incumbent.score().beats(&milestone.tighter(WORTHWHILE));
        milestone = if has_gained { incumbent.score() } else { milestone };
        match stall.pace(threads.progress(), has_gained) {
            Pace::Going => {}
            Pace::Slowed => threads.least_progress = LATE,
            Pace::Stalled => return,
        }
    }
}

/// As many as `budget` has time for. For `steel` they start from different plates and frontiers, since an explorer
/// keeps the rough shape that it starts with.
fn starters(threads: &mut Threads, incumbent: &Incumbent, stacker: &Stacker, budget: f64) -> Vec<Explorer> {
    let (scorer, tuning, count) = (threads.workers[0].scorer, &threads.instance.tuning, threads.workers.len());
    let seconds = if scorer.counts_steel() { tuning.seconds_a_started_piece } else { tuning.seconds_a_piece };
    let each = threads.share_of(Duration::from_secs_f64(seconds * incumbent.packing().pieces() as f64));
    let starters = ((count as f64 * budget / each) as usize).min(tuning.most_explorers).max(count);

    let mut starts = vec![incumbent.packing()];
    if scorer.counts_steel() {
        starts.extend(best_rebuilds(threads, incumbent, stacker, tuning.starts_share * budget, starters - 1));
    }
    starts.iter().cycle().take(starters).map(|start| Explorer::new(scorer, start.clone())).collect()
}
