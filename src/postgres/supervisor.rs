//! Keeps the private PostgreSQL running, from one thread that lives as long as it should.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::Child;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;

use super::account::Account;

const PAUSE: Duration = Duration::from_millis(250);
/// After a kill, the old server's lock file turns the first starts away. This many take at least half a minute.
const MOST_FAILED_STARTS: u32 = 60;

#[derive(Default)]
struct State {
    process: AtomicU32,
    starts: AtomicU32,
}

pub(super) struct Supervisor {
    state: Arc<State>,
    stop: Sender<()>,
    thread: Option<JoinHandle<()>>,
}

impl Supervisor {
    pub(super) fn start(programs: PathBuf, account: Account, socket_folder: PathBuf, log: &Path) -> io::Result<Self> {
        let log = File::options().create(true).append(true).open(log)?;
        log.set_len(0)?;
        let state = Arc::new(State::default());
        let (stop, stopped) = mpsc::channel();
        let shared = state.clone();
        let thread = thread::Builder::new().name("postgres".into()).spawn(move || {
            let launch = || {
                account
                    .command(&programs.join("postgres"))
                    .arg("-D")
                    .arg(account.home().join("cluster"))
                    .arg("-k")
                    .arg(&socket_folder)
                    .args(["-p", "5432", "-c", "listen_addresses=", "-c", "max_connections=300"])
                    .stdout(log.try_clone()?)
                    .stderr(log.try_clone()?)
                    .spawn()
            };
            loop {
                shared.starts.fetch_add(1, Ordering::Relaxed);
                match launch() {
                    Ok(child) => {
                        shared.process.store(child.id(), Ordering::Relaxed);
                        if watch(child, &stopped) == Ending::Stopped {
                            return;
                        }
                    }
                    Err(error) => drop(writeln!(&log, "cannot run postgres from {}: {error}", programs.display())),
                }
                if stopped.recv_timeout(PAUSE) != Err(RecvTimeoutError::Timeout) {
                    return;
                }
            }
        })?;
        Ok(Self { state, stop, thread: Some(thread) })
    }

    /// Whether the server that holds the cluster under `home` is the one that was started here.
    pub(super) fn owns(&self, home: &Path) -> bool {
        let holder = fs::read_to_string(home.join("cluster/postmaster.pid")).unwrap_or_default();
        holder.lines().next().and_then(|line| line.parse().ok()) == Some(self.state.process.load(Ordering::Relaxed))
    }

    pub(super) fn keeps_failing(&self) -> bool {
        self.state.starts.load(Ordering::Relaxed) > MOST_FAILED_STARTS
    }
}

impl Drop for Supervisor {
    fn drop(&mut self) {
        self.stop.send(()).ok();
        self.thread.take().map(JoinHandle::join);
    }
}

#[derive(PartialEq)]
enum Ending {
    Stopped,
    Died,
}

fn watch(mut child: Child, stopped: &Receiver<()>) -> Ending {
    while stopped.recv_timeout(PAUSE) == Err(RecvTimeoutError::Timeout) {
        if let Ok(Some(status)) = child.try_wait() {
            tracing::warn!(%status, "the private PostgreSQL ended; starting it again");
            return Ending::Died;
        }
    }
    // SIGINT is PostgreSQL's fast shutdown: it ends the sessions and writes a checkpoint.
    kill(Pid::from_raw(child.id().cast_signed()), Signal::SIGINT).ok();
    child.wait().ok();
    Ending::Stopped
}
