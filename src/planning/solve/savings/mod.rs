//! Nests a subproblem so that its machine takes less time: in chains, with common lines, or for several torches.
//!
//! Each [`Way`] puts another problem to the same search, and takes the answer apart into single parts again. All ways get a
//! short trial. Those whose steel and hours cost the least then share the rest of the time.

mod bands;
mod closing_up;
mod clusters;
mod worth;

use std::time::{Duration, Instant};

use self::clusters::Clustering;
use self::worth::{Cost, Judge};
use super::pierce_room::{Machining, Tabs, with_pierce_room};
use super::setup::Setup;
use crate::cutting::{Process, Torches};
use crate::geometry::Ring;
use crate::nesting::{self, Problem, Progress, Settings, Solution, Stop};
use crate::planning::Rules;

/// Of the time limit: for all trials together, and for one at most.
const ALL_TRIALS: f64 = 0.4;
const ONE_TRIAL: f64 = 0.15;
/// Of its time: a trial that took less was ended by its work budget or had stalled, so more time would not help it.
const USED_UP: f64 = 0.5;
/// So many ways get a second search. A short trial is too much a matter of luck to choose one alone.
const FINALISTS: usize = 2;
/// So many numbers of torches are tried.
const MOST_TORCH_COUNTS: usize = 3;
/// The most parts of a cluster, in each way that has clusters.
const CLUSTER_SIZES: [usize; 2] = [2, 4];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Way {
    /// Each outline has room for its own pierce. That can always be cut.
    Pierced,
    /// Outlines start in each other's kerfs. Equal parts are joined in clusters of at most so many.
    Chained { cluster_size: usize },
    /// In bands for so many torches.
    Banded { torches: Torches },
}

struct Race<'a> {
    setup: &'a Setup,
    machinings: Vec<&'a Machining>,
    /// The kerf of common lines, if the rules of all the plates allow them.
    common_kerf: Option<f64>,
    settings: &'a Settings,
    stop: &'a dyn Stop,
}

struct Entry {
    way: Way,
    solution: Solution,
    cost: Cost,
    /// How long its search took, and then its judging.
    searched: Duration,
    judged: Duration,
}

/// Where nothing turns a saving on, this is the plain search.
pub(super) fn search(setup: &Setup, settings: &Settings, stop: &dyn Stop, progress: &dyn Progress) -> Solution {
    let started = Instant::now();
    let rules = setup.steels.iter().map(|steel| steel.rules).reduce(Rules::strictest);
    let race = Race {
        setup,
        machinings: setup.steels.iter().flat_map(|steel| &steel.machining).collect(),
        common_kerf: rules.filter(|rules| rules.common_line && rules.spacing > 0.0).map(|rules| rules.kerf),
        settings,
        stop,
    };
    let ways = race.ways();
    if ways == [Way::Pierced] {
        return nesting::solve(setup.searched(), settings, stop, progress);
    }

    let share = if ways.len() == 1 { 1.0 } else { ONE_TRIAL.min(ALL_TRIALS / ways.len() as f64) };
    let trial = settings.time_limit.mul_f64(share);
    let unheard = |_: &Solution| {};
    let mut entries = vec![race.enter(ways[0], trial, settings.seed, progress)];
    // The entries stay in the order of their costs.
    let run = |entries: &mut Vec<Entry>, way: Way, time: Duration| {
        let entry = race.enter(way, time, settings.seed.wrapping_add(entries.len() as u64), &unheard);
        let rank = entries.partition_point(|other| other.cost <= entry.cost);
        if rank == 0 {
            progress.improved(&entry.solution);
        }
        entries.insert(rank, entry);
    };
    let has_time = || !stop.requested() && started.elapsed() < settings.time_limit;
    ways[1..].iter().take_while(|_| has_time()).for_each(|&way| run(&mut entries, way, trial));

    let finalists = entries.iter().take(FINALISTS).filter(|entry| entry.searched > trial.mul_f64(USED_UP));
    let mut finalists: Vec<(Way, Duration)> = finalists.map(|entry| (entry.way, entry.judged)).collect();
    while let Some((way, judged)) = finalists.pop().filter(|_| has_time()) {
        let left = settings.time_limit.saturating_sub(started.elapsed());
        let time = left.div_f64(1.0 + finalists.len() as f64).saturating_sub(judged);
        if time > trial / 2 {
            run(&mut entries, way, time);
        }
    }

    // A saving must not cost a plate its program.
    if entries[0].cost.without_program > 0 && !ways.contains(&Way::Pierced) {
        run(&mut entries, Way::Pierced, settings.time_limit.mul_f64(ONE_TRIAL).min(Duration::from_secs(1)));
    }
    entries.swap_remove(0).solution
}

impl Race<'_> {
    fn processes(&self) -> impl Iterator<Item = &Process> {
        self.machinings.iter().map(|machining| &machining.process)
    }

    /// The first has no clusters and no bands, so it places whatever can be placed.
    fn ways(&self) -> Vec<Way> {
        let starts_in_kerfs = self.processes().next().is_some() && self.processes().all(Process::starts_in_kerfs);
        let mut ways = Vec::new();
        // Chains need steel between the kerfs, and so a wider spacing than such a machine's.
        if !(starts_in_kerfs || self.common_kerf.is_some()) || self.processes().any(Process::kerfs_may_join) {
            ways.push(Way::Pierced);
        }
        if starts_in_kerfs || self.common_kerf.is_some() {
            ways.push(Way::Chained { cluster_size: 1 });
        }

        let parts = || self.setup.searched().parts.iter().filter(|part| part.rank.is_due());
        let most_copies = parts().map(|part| part.quantity).max().unwrap_or(0);
        let sizes = CLUSTER_SIZES.into_iter().filter(|&size| size <= most_copies && self.common_kerf.is_some());
        ways.extend(sizes.map(|cluster_size| Way::Chained { cluster_size }));

        if let Some(torches) = self.processes().find_map(|process| process.torches) {
            let counts = bands::likely_counts(self.setup.searched(), torches, MOST_TORCH_COUNTS);
            ways.extend(counts.into_iter().map(|count| Way::Banded { torches: Torches { count, ..torches } }));
        }
        ways
    }

    fn enter(&self, way: Way, time: Duration, seed: u64, progress: &dyn Progress) -> Entry {
        let started = Instant::now();
        let solve = |problem: &Problem, share: f64, progress: &dyn Progress| {
            let time_limit = time.saturating_sub(started.elapsed()).mul_f64(share);
            nesting::solve(problem, &Settings { time_limit, seed, ..self.settings.clone() }, self.stop, progress)
        };

        let problem = self.problem_for(way);
        let solution = match way {
            Way::Pierced | Way::Chained { cluster_size: 1 } => solve(&problem, 1.0, progress),
            Way::Chained { cluster_size } => {
                let clustering =
                    Clustering::of(&problem, &self.sharers(), self.common_kerf.unwrap_or(0.0), cluster_size);
                clustering.taken_apart(solve(&clustering.problem, 1.0, &|_: &Solution| {}))
            }
            Way::Banded { torches } => {
                bands::nested(&problem, torches, &|problem, share| solve(problem, share, &|_: &Solution| {}))
            }
        };
        let searched = started.elapsed();

        let mut judge = Judge::new(self.setup);
        let (solution, cost) = match (way, self.common_kerf) {
            (Way::Chained { .. }, Some(kerf)) => {
                let closed = closing_up::closed_up(&problem, &self.sharers(), kerf, &solution);
                judge.cuttable_of(closed, &solution)
            }
            _ => {
                let cost = judge.cost(&solution);
                (solution, cost)
            }
        };
        let judged = started.elapsed() - searched;
        tracing::debug!(?way, ?cost, ?searched, ?judged, "tried a way to save machine time");
        Entry { way, solution, cost, searched, judged }
    }

    /// With single parts, and the room for the pierces that this way needs.
    fn problem_for(&self, way: Way) -> Problem {
        let mut problem = self.setup.searched().clone();
        let tabs = if matches!(way, Way::Chained { .. }) { Tabs::InHoles } else { Tabs::Everywhere };
        if tabs != Tabs::usual(&self.machinings) {
            let with_room = with_pierce_room(&self.setup.problem, &self.machinings, tabs);
            let shapes = with_room.into_iter().flat_map(|own| own.parts).map(|part| part.shape);
            problem.parts.iter_mut().zip(shapes).for_each(|(part, shape)| part.shape = shape);
        }
        if tabs == Tabs::InHoles {
            let joining = self.processes().filter(|process| process.kerfs_may_join());
            problem.spacing = joining.map(Process::spacing_with_a_web).fold(problem.spacing, f64::max);
        }
        problem
    }

    /// By part: its true outline, if it may have common lines.
    fn sharers(&self) -> Vec<Option<&Ring>> {
        self.setup.subproblem.items.iter().map(|item| item.common_line.then(|| item.shape.outline())).collect()
    }
}
