//! Chooses the database that a command works on, and opens it.

use std::env;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use clap::Args;
use sqlx::postgres::PgConnectOptions;

use super::Outcome;
use crate::postgres::{Archive, Cluster, ClusterError, ProgramSource};
use crate::store::Store;

/// How long a command waits for a database that does not answer, such as one that starts beside it.
const PATIENCE: Duration = Duration::from_secs(30);

#[derive(Args)]
#[command(next_help_heading = "Database")]
pub(super) struct DatabaseOptions {
    /// The PostgreSQL to use in place of the private one; DATABASE_URL sets it too
    #[arg(long, env = "PLATENEST_DATABASE_URL", value_name = "URL", hide_env_values = true, global = true)]
    database_url: Option<String>,
    /// Where the private PostgreSQL keeps its data [default: ~/.local/share/platenest; /var/lib/platenest for root]
    #[arg(long, env = "PLATENEST_DATA_DIR", value_name = "DIR", global = true)]
    data_dir: Option<PathBuf>,
    /// The folder of `initdb` and `postgres` [default: searched for]
    #[arg(long, env = "PLATENEST_POSTGRES_BIN", value_name = "DIR", global = true)]
    postgres_bin: Option<PathBuf>,
    /// A .tar.gz of PostgreSQL to download if none is installed [default: a pinned build]
    #[arg(long, env = "PLATENEST_POSTGRES_URL", value_name = "URL", requires = "postgres_sha256", global = true)]
    postgres_url: Option<String>,
    /// The checksum of that archive
    #[arg(long, env = "PLATENEST_POSTGRES_SHA256", value_name = "HEX", requires = "postgres_url", global = true)]
    postgres_sha256: Option<String>,
}

/// An open database. If this command started it, it runs until the value is dropped.
pub(super) struct Database {
    pub store: Store,
    _cluster: Option<Cluster>,
}

impl DatabaseOptions {
    /// The named database, or else the private one, which this command then runs.
    pub(super) async fn own(&self, connections: u32) -> Outcome<Database> {
        match self.named() {
            Some(url) => connect(&url, connections, None).await,
            None => self.open_private(self.start().await?, connections).await,
        }
    }

    /// The named database, or else the private one, whether or not a server is running it.
    pub(super) async fn share(&self) -> Outcome<Database> {
        if let Some(url) = self.named() {
            return connect(&url, 2, None).await;
        }
        eprintln!("using the private database in {}", self.folder().display());
        let deadline = Instant::now() + PATIENCE;
        loop {
            if let Some(options) = Cluster::address(&self.folder()).and_then(|url| url.parse().ok())
                && let Ok(store) = Store::open(&options, 2).await
            {
                return Ok(Database { store, _cluster: None });
            }
            match self.start().await {
                // A server has the folder, and its database is still starting.
                Err(ClusterError::InUse(_)) if Instant::now() < deadline => {}
                cluster => return self.open_private(cluster?, 2).await,
            }
        }
    }

    /// The named database, or else that of a server on this machine.
    pub(super) async fn join(&self) -> Outcome<Database> {
        let url = self.named().or_else(|| Cluster::address(&self.folder()));
        connect(&url.ok_or("set DATABASE_URL to the database that the servers use")?, 1, None).await
    }

    fn named(&self) -> Option<String> {
        self.database_url.clone().into_iter().chain(env::var("DATABASE_URL")).find(|url| !url.is_empty())
    }

    fn folder(&self) -> PathBuf {
        let shared = env::var_os("XDG_DATA_HOME").filter(|folder| !folder.is_empty()).map(PathBuf::from);
        let home = env::home_dir().filter(|_| !nix::unistd::geteuid().is_root());
        let usual = shared.or(home.map(|home| home.join(".local/share"))).unwrap_or_else(|| "/var/lib".into());
        self.data_dir.clone().unwrap_or_else(|| usual.join("platenest"))
    }

    async fn start(&self) -> Result<Cluster, ClusterError> {
        let archive = self.postgres_url.clone().zip(self.postgres_sha256.clone());
        let archive = archive.map(|(url, sha256)| Archive { url, sha256 });
        Cluster::start(&self.folder(), &ProgramSource { folder: self.postgres_bin.clone(), archive }).await
    }

    async fn open_private(&self, cluster: Cluster, connections: u32) -> Outcome<Database> {
        tracing::info!(folder = %self.folder().display(), "the private PostgreSQL is running");
        let url = cluster.url().to_owned();
        connect(&url, connections, Some(cluster)).await
    }
}

async fn connect(url: &str, connections: u32, cluster: Option<Cluster>) -> Outcome<Database> {
    let options = url.parse::<PgConnectOptions>().ok().filter(|_| url.starts_with("postgres"));
    let options = options.ok_or("DATABASE_URL must be like postgres://user:password@host/database")?;
    let deadline = Instant::now() + PATIENCE;
    loop {
        match Store::open(&options, connections).await {
            Ok(store) => return Ok(Database { store, _cluster: cluster }),
            Err(error) if error.may_pass() && Instant::now() < deadline => {
                tracing::warn!(%error, "waiting for the database");
                tokio::time::sleep(Duration::from_secs(1)).await;
            }
            Err(error) => return Err(format!("{error} (at {}; check DATABASE_URL)", options.get_host()).into()),
        }
    }
}
