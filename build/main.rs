//! Prepares the files that go into the program: the pages, the guides, the messages and the migrations.

mod assets;
mod guides;
mod messages;

use std::path::PathBuf;
use std::{env, io};

fn main() -> io::Result<()> {
    // `sqlx::migrate!` does not notice a new file by itself.
    println!("cargo:rerun-if-changed=migrations");

    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets it"));
    assets::list(&out)?;
    guides::list(&out)?;
    messages::check_and_gather(&out)
}
