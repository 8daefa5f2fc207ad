//! Takes subproblems from the queue, solves them on blocking threads and stores the results.

mod attempt;
mod pool;
pub(crate) mod runner;
mod shutdown;

use std::sync::Arc;
use std::time::Duration;

use graphile_worker::{IntoTaskHandlerResult, TaskHandler, WorkerContext};
use serde::{Deserialize, Serialize};
use tokio::sync::RwLock;
use tracing::Instrument;
use uuid::Uuid;

use self::pool::SolverPool;
use self::runner::Shared;
pub(crate) use self::shutdown::Shutdown;
use crate::store::{self, Claim, SOLVE_TASK, Store, StoreError, Ticket};

#[derive(Clone, Copy)]
pub(crate) struct WorkerSettings {
    /// How many subproblems run at once.
    pub slots: usize,
    /// Shared among the subproblems that run.
    pub threads: usize,
    /// Bytes, for each solve.
    pub memory_limit: usize,
    /// A worker that is silent for this long is given up.
    pub timeout: Duration,
    pub most_tries: i32,
}

pub(crate) struct Worker {
    id: Uuid,
    store: Store,
    settings: WorkerSettings,
    pool: SolverPool,
    shutdown: Shutdown,
    /// Shared by the attempts, except by one that is suspected of killing its worker.
    floor: RwLock<()>,
}

impl Worker {
    pub(crate) fn new(store: &Store, settings: WorkerSettings, shutdown: Shutdown) -> std::io::Result<Self> {
        // A connection for each slot, the queue's listener, its heartbeat and the sweeps.
        let store = store.with_connections(settings.slots.min(16) as u32 + 4);
        // Each slot has a thread for its search and one for its preview.
        let pool = SolverPool::new(settings.slots * 2)?;
        Ok(Self { id: Uuid::new_v4(), store, settings, pool, shutdown, floor: RwLock::default() })
    }

    /// Works until the shutdown, then hands back what it holds.
    pub(crate) async fn run(self) {
        let WorkerSettings { slots, threads, timeout, most_tries, .. } = self.settings;
        let worker = &Arc::new(self);
        tracing::info!(slots, threads, "a worker is ready");
        let options = || {
            let options = worker.store.queue_options().concurrency(slots);
            options.define_job::<Solve>().add_extension(Shared(worker.clone()))
        };
        let hand_back = || async {
            worker.persist(|| worker.store.hand_back_all(worker.id)).await.ok();
        };
        let sweep = async {
            loop {
                tokio::time::sleep(timeout / 5).await;
                worker.store.give_up_silent_attempts(timeout, most_tries).await.ok();
            }
        };
        tokio::select! {
            () = runner::keep_running(options, timeout, &worker.shutdown, hand_back) => {}
            () = sweep => {}
        }
    }

    /// An error leaves the ticket in the queue, to be handed out again.
    async fn take(self: Arc<Self>, ticket: Ticket) -> store::Result<()> {
        let WorkerSettings { slots, most_tries, .. } = self.settings;
        // The last two tries run alone, so that a solve that kills its worker uses up no tries but its own.
        let is_suspect = ticket.failures > 0 && ticket.failures + 2 >= most_tries;
        let _alone = if is_suspect { Some(self.floor.write().await) } else { None };
        let _shared = if is_suspect { None } else { Some(self.floor.read().await) };

        let claim = match self.store.claim(ticket, self.id, slots, most_tries).await {
            Err(StoreError::NotFound(_)) => Claim::Void,
            claim => claim?,
        };
        let outcome = match claim {
            Claim::Granted(assignment) => attempt::solve(&self, ticket, assignment).await,
            Claim::Solved => self.conclude(ticket).await,
            Claim::Void => Ok(()),
        };
        match outcome {
            Err(Failure::Store(error @ StoreError::Away(_))) => return Err(error),
            Err(failure) => {
                let reason = failure.to_string();
                tracing::error!(reason, "an attempt failed");
                self.persist(|| self.store.report_failure(ticket, &reason, most_tries)).await?;
            }
            Ok(()) => {}
        }
        self.store.signal_queue().await.ok();
        Ok(())
    }

    async fn conclude(&self, ticket: Ticket) -> Result<(), Failure> {
        Ok(self.persist(|| self.store.conclude(ticket.job_id)).await?)
    }

    /// Repeats `step` while the database is away, until the shutdown.
    async fn persist<T, Step: Future<Output = store::Result<T>>>(&self, step: impl Fn() -> Step) -> store::Result<T> {
        loop {
            match step().await {
                Err(StoreError::Away(_)) if !self.shutdown.is_requested() => {
                    tokio::time::sleep(Duration::from_millis(250)).await;
                }
                outcome => return outcome,
            }
        }
    }
}

#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error(transparent)]
    Store(#[from] StoreError),
    #[error("{0}")]
    Solve(String),
}

#[derive(Serialize, Deserialize)]
#[serde(transparent)]
struct Solve(Ticket);

impl TaskHandler for Solve {
    const IDENTIFIER: &'static str = SOLVE_TASK;

    async fn run(self, context: WorkerContext) -> impl IntoTaskHandlerResult {
        let Self(ticket) = self;
        let span = tracing::info_span!("attempt", job_id = %ticket.job_id, subproblem = ticket.position);
        Shared::<Worker>::of(&context)?.take(ticket).instrument(span).await.map_err(|error| error.to_string())
    }
}
