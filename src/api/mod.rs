//! The JSON routes, the server that answers them and the pages, and the webhooks.

mod access;
mod body;
mod catalogue;
mod downloads;
mod drawings;
mod error;
mod form;
mod health;
mod jobs;
mod leftovers;
mod metrics;
mod observe;
mod openapi;
mod orders;
mod parameters;
mod plans;
mod recent;
mod routes;
mod server;
mod session;
mod tagged;
mod views;
mod watch;
mod webhooks;

use std::ops::Deref;
use std::sync::Arc;
use std::time::Duration;

use metrics_exporter_prometheus::{BuildError, PrometheusHandle};
use tokio::net::TcpListener;
use tokio::sync::Semaphore;
use url::Url;

use self::access::Gate;
use self::watch::JobWatch;
pub(crate) use self::webhooks::Webhooks;
use crate::planning::Limits;
use crate::store::{Notice, Store, off_thread};
use crate::worker::Shutdown;

pub(crate) struct ApiSettings {
    pub limits: Limits,
    pub most_drawing_edges: usize,
    pub most_body_bytes: usize,
    pub most_queued_jobs: i64,
    /// How long a client may send nothing, or read nothing.
    pub client_timeout: Duration,
    /// The address at which people reach the server, if it is not the one in their requests.
    pub public_url: Option<Url>,
    pub webhook_urls: Vec<String>,
    /// The server listens beyond loopback, so it is never open.
    pub exposed: bool,
}

/// What every handler shares.
#[derive(Clone)]
struct Api(Arc<Shared>);

struct Shared {
    store: Store,
    settings: ApiSettings,
    gate: Gate,
    jobs: JobWatch,
    metrics: PrometheusHandle,
    shutdown: Shutdown,
    heavy_work: Arc<Semaphore>,
}

impl Deref for Api {
    type Target = Shared;

    fn deref(&self) -> &Shared {
        &self.0
    }
}

impl Api {
    /// Runs parsing, geometry or drawing off the async threads, a few at a time.
    async fn heavy<T: Send + 'static>(&self, work: impl FnOnce() -> T + Send + 'static) -> T {
        // The permit goes with the work, which runs on even if its client hangs up.
        let permit = self.heavy_work.clone().acquire_owned().await;
        off_thread(move || (work(), permit).0).await
    }

    fn hear(&self, notice: Notice) {
        match notice {
            Notice::JobChanged(id) => self.jobs.changed(id),
            Notice::Solved { seconds, utilization } => metrics::count_solve(seconds, utilization),
        }
    }
}

/// Answers on `listener` until the shutdown.
pub(crate) async fn serve(
    listener: TcpListener,
    store: Store,
    settings: ApiSettings,
    shutdown: Shutdown,
) -> Result<(), BuildError> {
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let api = Api(Arc::new(Shared {
        store,
        gate: Gate::new(settings.exposed),
        settings,
        jobs: JobWatch::new(),
        metrics: metrics::install()?,
        shutdown: shutdown.clone(),
        heavy_work: Arc::new(Semaphore::new(cores * 2)),
    }));
    tokio::select! {
        () = server::run(listener, routes::router(&api), api.settings.client_timeout, shutdown) => {}
        () = api.store.listen(|notice| api.hear(notice)) => {}
        () = metrics::keep_tidy(&api.metrics) => {}
    }
    Ok(())
}
