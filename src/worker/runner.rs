//! Keeps a queue's runner going: it ends at the first error of the database, and is started anew here.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use graphile_worker::{WorkerContext, WorkerOptions};

use super::Shutdown;

const POLL: Duration = Duration::from_millis(500);
/// How long a task gets to wind up once its runner ends.
const GRACE: Duration = Duration::from_secs(3);

/// Runs the tasks that `options` defines until the shutdown. An error ends all the runner's tasks, so those that must
/// outlast an outage need a runner each.
pub(crate) async fn keep_running(options: impl Fn() -> WorkerOptions, worker_timeout: Duration, shutdown: &Shutdown) {
    while !shutdown.is_requested() {
        let signal = shutdown.clone();
        let options = options()
            .poll_interval(POLL)
            .heartbeat_interval(worker_timeout / 5)
            .sweep_interval(worker_timeout / 5)
            .sweep_threshold(worker_timeout)
            .recovery_delay(Duration::ZERO)
            .listen_os_shutdown_signals(false)
            .shutdown_signal(async move { signal.requested().await })
            .shutdown_grace_period(GRACE)
            .shutdown_interrupted_job_retry_delay(Duration::ZERO);
        let outcome = match options.init().await {
            Ok(runner) => runner.run().await.map_err(|error| error.to_string()),
            Err(error) => Err(error.to_string()),
        };
        if let Err(error) = outcome {
            tracing::warn!(error, "the queue cannot be read; trying again");
            tokio::time::sleep(POLL).await;
        }
    }
}

/// What a runner's tasks work with, in the form that the runner can carry.
pub(crate) struct Shared<T>(pub Arc<T>);

impl<T: Send + Sync + 'static> Shared<T> {
    pub(crate) fn of(context: &WorkerContext) -> Result<Arc<T>, String> {
        context.get_ext::<Self>().map(|shared| shared.0.clone()).ok_or_else(|| "the runner lacks its state".into())
    }
}

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> fmt::Debug for Shared<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(std::any::type_name::<T>())
    }
}
