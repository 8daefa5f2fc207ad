//! The account that runs PostgreSQL, which refuses to run as root.

use std::fs::{self, DirBuilder, File};
use std::io;
use std::os::fd::AsRawFd;
use std::os::unix::fs::{DirBuilderExt, MetadataExt, lchown};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use nix::unistd::{User, geteuid};

/// The ids of `nobody`, for a system whose user list has neither it nor `postgres`.
const NOBODY: (u32, u32) = (65534, 65534);

pub(super) struct Account {
    /// The user and group to change to, when this process is root.
    other: Option<(u32, u32)>,
    home: PathBuf,
    /// Keeps `home` valid, where it is a path through this descriptor.
    handle: Option<File>,
}

impl Account {
    /// Chooses the account, and makes `home` its own.
    pub(super) fn settle(home: &Path) -> io::Result<Self> {
        let owner = fs::metadata(home).ok().map(|folder| (folder.uid(), folder.gid())).filter(|&(user, _)| user != 0);
        let named = |name| User::from_name(name).ok().flatten().map(|user| (user.uid.as_raw(), user.gid.as_raw()));
        let other = geteuid()
            .is_root()
            .then(|| owner.or_else(|| named("postgres")).or_else(|| named("nobody")).unwrap_or(NOBODY));
        let mut account = Self { other, home: home.to_owned(), handle: None };
        account.own_folder(home)?;

        // The other user may not pass through the folders above, such as /root. It gets this one as an open
        // descriptor, so that nobody's permissions have to change.
        if other.is_some() && Path::new("/proc/self/fd").is_dir() {
            let handle = File::open(home)?;
            account.home = format!("/proc/self/fd/{}", handle.as_raw_fd()).into();
            account.handle = Some(handle);
        }
        Ok(account)
    }

    /// The home folder, as the programs started by [`Self::command`] reach it.
    pub(super) fn home(&self) -> &Path {
        &self.home
    }

    /// Creates a folder that only this account can enter, or checks that the one that exists is ours.
    pub(super) fn own_folder(&self, path: &Path) -> io::Result<()> {
        match DirBuilder::new().mode(0o700).create(path) {
            Err(error) if error.kind() != io::ErrorKind::AlreadyExists => return Err(error),
            _ => {}
        }
        let folder = fs::symlink_metadata(path)?;
        let ours = folder.uid() == geteuid().as_raw() || self.other.is_some_and(|(user, _)| user == folder.uid());
        if !folder.is_dir() || !ours {
            return Err(io::Error::other(format!("{} is not a folder of this user", path.display())));
        }
        self.give(path)
    }

    pub(super) fn give(&self, path: &Path) -> io::Result<()> {
        self.other.map_or(Ok(()), |(user, group)| lchown(path, Some(user), Some(group)))
    }

    /// A command that runs as this account. On Linux it is interrupted when the thread that spawns it ends.
    #[allow(unsafe_code)]
    pub(super) fn command(&self, program: &Path) -> Command {
        let mut command = Command::new(program);
        // In a process group of its own, Ctrl-C does not stop the database before the workers have handed back.
        command.current_dir("/").stdin(Stdio::null()).process_group(0).env("LC_ALL", "C");
        if let Some((user, group)) = self.other {
            command.uid(user).gid(group);
        }
        let handle = self.handle.as_ref().map(File::as_raw_fd);
        // SAFETY: between fork and exec the closure makes two system calls on plain integers, and allocates nothing.
        unsafe {
            command.pre_exec(move || {
                if let Some(handle) = handle {
                    libc::fcntl(handle, libc::F_SETFD, 0);
                }
                #[cfg(target_os = "linux")]
                libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGINT);
                Ok(())
            });
        }
        command
    }
}
