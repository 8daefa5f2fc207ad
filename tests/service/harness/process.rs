//! Starts `platenest` processes, signals them, and kills those that a test leaves running.

use std::fs;
use std::process::{Child, Command, ExitStatus, Stdio};

use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;
use tempfile::NamedTempFile;

use super::{Client, eventually};

/// The program, with none of the settings or proxies of whoever runs the tests.
pub fn program() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_platenest"));
    for (name, _) in std::env::vars_os() {
        let upper = name.to_string_lossy().to_uppercase();
        if upper.starts_with("PLATENEST_") || upper.ends_with("_PROXY") || upper == "DATABASE_URL" {
            command.env_remove(name);
        }
    }
    command.current_dir(std::env::temp_dir()).stdin(Stdio::null());
    command
}

pub struct Process {
    child: Child,
    log: NamedTempFile,
}

impl Process {
    pub fn spawn(command: &mut Command) -> Self {
        let log = NamedTempFile::new().unwrap();
        let output = || log.as_file().try_clone().unwrap();
        Self { child: command.stdout(output()).stderr(output()).spawn().unwrap(), log }
    }

    /// `platenest serve` on a free port, once it answers.
    pub async fn serve(database_url: &str, arguments: &[&str]) -> (Self, Client) {
        let mut server = Self::spawn_server(database_url, arguments);
        let client = server.client().await;
        (server, client)
    }

    pub fn spawn_server(database_url: &str, arguments: &[&str]) -> Self {
        Self::spawn(program().env("DATABASE_URL", database_url).args(["serve", "--listen=127.0.0.1:0"]).args(arguments))
    }

    pub fn worker(database_url: &str, arguments: &[&str]) -> Self {
        Self::spawn(program().env("DATABASE_URL", database_url).arg("worker").args(arguments))
    }

    /// Waits until the server says where it listens.
    pub async fn client(&mut self) -> Client {
        eventually("the server listens", async || {
            assert!(self.child.try_wait().unwrap().is_none(), "the server ended");
            self.client_if_listening()
        })
        .await
    }

    pub fn client_if_listening(&self) -> Option<Client> {
        let log = self.log();
        Some(Client::new(log.split_once("platenest is listening on ")?.1.split_once('\n')?.0))
    }

    /// All that it has printed.
    pub fn log(&self) -> String {
        String::from_utf8_lossy(&fs::read(self.log.path()).unwrap()).into_owned()
    }

    pub fn signal(&self, signal: Signal) {
        kill(Pid::from_raw(self.child.id().cast_signed()), signal).unwrap();
    }

    /// `kill -9`.
    pub fn kill(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }

    pub async fn terminate(&mut self) -> ExitStatus {
        self.signal(Signal::SIGTERM);
        self.ended().await
    }

    pub async fn ended(&mut self) -> ExitStatus {
        eventually("the process ends", async || self.child.try_wait().unwrap()).await
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.kill();
        if std::thread::panicking() {
            let log = self.log();
            // Routine lines would bury the test's own message.
            let lines: Vec<&str> = log.lines().filter(|line| !line.contains(r#""level":"INFO""#)).collect();
            eprintln!(
                "process {} ended with:\n{}",
                self.child.id(),
                lines[lines.len().saturating_sub(15)..].join("\n")
            );
        }
    }
}
