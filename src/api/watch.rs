//! The current state of jobs for any number of polling, waiting and streaming clients, at one query a moment.

use std::time::Duration;

use tokio::sync::broadcast::{self, Receiver};
use tokio::time::timeout;
use uuid::Uuid;

use super::Api;
use super::error::{ApiError, Result};
use super::recent::Recent;
use super::tagged::Tagged;
use super::views::Job;

/// A notice ends the memory at once. This bounds it when a notice is lost.
const MEMORY: Duration = Duration::from_millis(250);
const RECHECK: Duration = Duration::from_millis(750);
const QUERY_TIME: Duration = Duration::from_secs(10);

#[derive(Clone)]
pub(super) struct JobState {
    pub has_ended: bool,
    pub body: Tagged,
}

pub(super) struct JobWatch {
    states: Recent<Uuid, JobState>,
    changes: broadcast::Sender<Uuid>,
}

impl JobWatch {
    pub(super) fn new() -> Self {
        Self { states: Recent::new(MEMORY), changes: broadcast::Sender::new(1024) }
    }

    pub(super) fn changed(&self, id: Uuid) {
        self.states.forget(&id);
        self.changes.send(id).ok();
    }
}

/// Follows one job.
pub(super) struct Follower {
    api: Api,
    id: Uuid,
    changes: Receiver<Uuid>,
}

impl Api {
    pub(super) async fn job_state(&self, id: Uuid) -> Result<JobState> {
        let load = async {
            let job = timeout(QUERY_TIME, Box::pin(self.store.job(id))).await.map_err(ApiError::unavailable)??;
            Ok(JobState { has_ended: job.status.has_ended(), body: Tagged::new(&Job::from(job))? })
        };
        self.jobs.states.get(id, load).await
    }

    pub(super) fn follow(&self, id: Uuid) -> Follower {
        Follower { api: self.clone(), id, changes: self.jobs.changes.subscribe() }
    }
}

impl Follower {
    pub(super) async fn state(&self) -> Result<JobState> {
        self.api.job_state(self.id).await
    }

    /// Waits until the job may have changed. False if the server is stopping.
    pub(super) async fn stirs(&mut self) -> bool {
        let notice = async { while self.changes.recv().await.is_ok_and(|id| id != self.id) {} };
        tokio::select! {
            _ = timeout(RECHECK, notice) => true,
            () = self.api.shutdown.requested() => false,
        }
    }
}
