//! Nests one subproblem. Whatever becomes of the search, the answer is the best plan that passes its verification.

use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use super::gathering::gather_orders;
use super::grouping::Summary;
use super::savings;
use super::setup::Setup;
use super::supervision::{Mishap, supervise};
use crate::messages::message;
use crate::nesting::{self, Progress, Settings, Solution, Stop, Tuning, UnplacedReason};
use crate::planning::{Group, SolverReport, StockLeftover, Subproblem, Unsound, Warning};

/// What a solve may take of the machine.
#[derive(Clone, Copy, Debug)]
pub struct Resources {
    pub threads: usize,
    /// Bytes.
    pub memory_limit: usize,
}

impl Default for Resources {
    fn default() -> Self {
        let threads = std::thread::available_parallelism().map_or(1, usize::from);
        Self { threads, memory_limit: Settings::default().memory_limit }
    }
}

/// A subproblem that is ready to be nested. Its time limit runs from [`Solver::new`].
#[derive(Debug)]
pub struct Solver {
    setup: Arc<Setup>,
    settings: Settings,
    started: Instant,
    fallback_cause: OnceLock<&'static str>,
}

impl Solver {
    /// `stock` holds available leftovers of the subproblem's grade, however many. A few are offered to the search.
    pub fn new(subproblem: Subproblem, stock: &[StockLeftover], resources: Resources) -> Self {
        let started = Instant::now();
        let options = &subproblem.solver;
        let stated_limit = options.time_limit_s.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
        let settings = Settings {
            algorithm: options.algorithm,
            seed: options.seed.unwrap_or_else(|| rand::random::<u32>().into()),
            threads: resources.threads.max(1),
            time_limit: stated_limit.unwrap_or(Settings::default().time_limit),
            stop_when_stalled: stated_limit.is_none(),
            max_moves: options.max_moves,
            brkga: options.brkga.clone(),
            memory_limit: resources.memory_limit,
            tuning: Tuning::default(),
        };
        Self { setup: Arc::new(Setup::new(subproblem, stock)), settings, started, fallback_cause: OnceLock::new() }
    }

    /// Counts the time limit from `started`, for a caller whose own set-up took time.
    pub fn started_at(self, started: Instant) -> Self {
        Self { started, ..self }
    }

    /// For benchmarks.
    pub fn tuned(mut self, tuning: Tuning) -> Self {
        self.settings.tuning = tuning;
        self
    }

    pub fn subproblem(&self) -> &Subproblem {
        &self.setup.subproblem
    }

    pub fn time_limit(&self) -> Duration {
        self.settings.time_limit
    }

    /// Searches until the time is up or `stop` asks, and verifies the best solution.
    ///
    /// If the search panics, overruns or gives a faulty solution, the answer is the best earlier one, with a warning.
    pub fn solve(&self, stop: &dyn Stop, progress: &dyn Progress) -> Result<Vec<Group>, Unsound> {
        if let Some(solution) = self.without_search() {
            return self.groups(&solution);
        }

        let time_limit = self.settings.time_limit.saturating_sub(self.started.elapsed());
        let setup = self.setup.clone();
        let settings = Settings { time_limit, ..self.settings.clone() };
        let search = move |stop: &dyn Stop, progress: &dyn Progress| savings::search(&setup, &settings, stop, progress);
        let searched = supervise(search, time_limit, stop, progress);

        let answer = searched.answer.and_then(|mut solution| {
            gather_orders(&mut solution.layouts, &self.subproblem().items[..self.setup.own_items]);
            self.groups(&solution).map_err(Mishap::Faulty)
        });
        answer.or_else(|mishap| self.fall_back(&searched.earlier, &mishap))
    }

    /// The answer that needs no search, if no part is due or there is no steel at all.
    fn without_search(&self) -> Option<Solution> {
        let problem = self.setup.searched();
        if !problem.plates.is_empty() && problem.parts.iter().any(|part| part.rank.is_due()) {
            return None;
        }
        let unplaced = problem.parts.iter().enumerate().map(|(index, part)| nesting::Unplaced {
            part: index,
            quantity: part.quantity,
            reason: UnplacedReason::OutOfStock,
        });
        Some(Solution { unplaced: unplaced.collect(), ..Solution::default() })
    }

    /// Why the search failed, if it did: `panic`, `overrun` or `verification`.
    pub(crate) fn fallback_cause(&self) -> Option<&'static str> {
        self.fallback_cause.get().copied()
    }

    fn fall_back(&self, earlier: &[Solution], mishap: &Mishap) -> Result<Vec<Group>, Unsound> {
        let grade = &self.subproblem().grade;
        tracing::error!(%grade, cause = mishap.cause(), "{mishap}; falling back on an earlier plan");
        self.fallback_cause.get_or_init(|| mishap.cause());

        let last_good = earlier.iter().rev().find_map(|solution| self.groups(solution).ok());
        let mut groups = last_good.ok_or_else(|| Unsound(message!(search_left_no_plan, mishap = mishap.message())))?;
        let detail = message!(search_fell_back, grade, mishap = mishap.message());
        groups[0].warnings.push(Warning::new("", Group::FALLBACK, detail));
        Ok(groups)
    }

    /// Cheap enough to call for every solution that `progress` hears of. It verifies nothing.
    pub fn summary(&self, solution: &Solution) -> Summary {
        self.setup.summary(solution)
    }

    /// Verifies `solution`, and adds its patterns, leftovers and figures. Each call gives new ids.
    pub fn groups(&self, solution: &Solution) -> Result<Vec<Group>, Unsound> {
        let Settings { algorithm, seed, threads, .. } = self.settings;
        self.setup
            .groups(solution, SolverReport { algorithm, seed, threads, seconds: self.started.elapsed().as_secs_f64() })
    }
}
