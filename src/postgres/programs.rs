//! Finds the programs of PostgreSQL: on the machine, else in an earlier download, else by downloading them.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use super::{Archive, ClusterError, ProgramSource};

/// The first with `gen_random_uuid` built in.
const OLDEST_MAJOR: u32 = 13;

/// Folders whose entries may each have a `bin`, with how such an entry's name starts: Debian, Red Hat, Homebrew.
const INSTALLATIONS: [(&str, &str); 4] = [
    ("/usr/lib/postgresql", ""),
    ("/usr", "pgsql-"),
    ("/opt/homebrew/opt", "postgresql"),
    ("/usr/local/opt", "postgresql"),
];

/// The folder of `initdb` and `postgres`. An existing cluster opens only with the `major` version that made it.
pub(super) async fn locate(
    data_folder: &Path,
    major: Option<u32>,
    source: &ProgramSource,
) -> Result<PathBuf, ClusterError> {
    let suits = |found: u32| major.map_or(found >= OLDEST_MAJOR, |major| found == major);
    let downloads = data_folder.join("programs");
    let mut folders = source.folder.clone().map_or_else(usual_folders, |folder| vec![folder]);
    folders.push(downloads.join("bin"));
    if let Some(folder) = folders.iter().find(|folder| major_version(folder).is_ok_and(suits)) {
        return folder.canonicalize().map_err(|error| ClusterError::Folder(folder.clone(), error));
    }

    let missing = |download| {
        let wanted = match major {
            Some(major) => format!("PostgreSQL {major}, which made the data in {},", data_folder.display()),
            None => format!("PostgreSQL {OLDEST_MAJOR} or later"),
        };
        ClusterError::NoPrograms { wanted, download }
    };
    if !downloads.exists() {
        let pinned = || Archive::pinned().filter(|_| suits(Archive::PINNED_MAJOR));
        let archive = source.archive.clone().or_else(pinned);
        let archive = archive.ok_or_else(|| missing("no such build is pinned for this machine".into()))?;
        archive.install(&downloads).await.map_err(|cause| missing(format!("its download failed: {cause}")))?;
    }
    match major_version(&downloads.join("bin")) {
        Ok(found) if suits(found) => Ok(downloads.join("bin")),
        Ok(found) => Err(missing(format!("the build in {} is version {found}", downloads.display()))),
        Err(cause) => {
            let needs = Archive::PINNED_NEEDS;
            Err(missing(format!("the build in {} does not run on this machine: {cause}. {needs}", downloads.display())))
        }
    }
}

fn usual_folders() -> Vec<PathBuf> {
    let mut folders: Vec<PathBuf> = env::var_os("PATH").iter().flat_map(env::split_paths).collect();
    folders.extend(output_of(Path::new("pg_config"), "--bindir").map(|folder| folder.trim().into()));
    for (parent, prefix) in INSTALLATIONS {
        let entries = fs::read_dir(parent).into_iter().flatten().flatten();
        let mut installed: Vec<PathBuf> = entries
            .filter(|entry| entry.file_name().to_string_lossy().starts_with(prefix))
            .map(|entry| entry.path().join("bin"))
            .collect();
        installed.sort();
        folders.extend(installed.into_iter().rev());
    }
    folders
}

/// Reads the major version out of a line like `postgres (PostgreSQL) 15.8 (Debian 15.8-0+deb12u1)`.
fn major_version(folder: &Path) -> Result<u32, String> {
    if !folder.join("initdb").is_file() {
        return Err("it has no initdb".into());
    }
    let line = output_of(&folder.join("postgres"), "--version")?;
    let digits = line.split(|letter: char| !letter.is_ascii_digit()).find(|digits| !digits.is_empty());
    digits.and_then(|digits| digits.parse().ok()).ok_or_else(|| format!("it gives its version as {:?}", line.trim()))
}

/// The error is what the program or the system's loader said.
fn output_of(program: &Path, argument: &str) -> Result<String, String> {
    let output = Command::new(program).arg(argument).output().map_err(|error| error.to_string())?;
    match String::from_utf8_lossy(&output.stderr).trim() {
        _ if output.status.success() => Ok(String::from_utf8_lossy(&output.stdout).into_owned()),
        "" => Err(format!("it ended with {}", output.status)),
        said => Err(said.to_owned()),
    }
}
