//! Writes out the conformance host, and builds it against an implementation that is a C library.

mod api;
mod compiler;
mod registration;
mod workshop;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use bstr::ByteSlice;

pub(crate) use self::api::Lack;
pub(crate) use self::registration::{Registration, Target};
pub(crate) use self::workshop::Library;
use self::workshop::Workshop;
use crate::support::error::{Error, Result};
use crate::support::files;
use crate::support::text::stable_hash;
use crate::support::writer::{self, SEAL};

/// What the host says when it is given no script.
const USAGE: &str = "usage: host SCRIPT";

/// Writes `host.c` into the folder, and returns its path.
pub(crate) fn write_source(folder: &Path) -> Result<PathBuf> {
    let path = folder.join("host.c");
    if path.symlink_metadata().is_ok() && !files::read_regular(&path).is_ok_and(|old| writer::is_generated(&path, &old))
    {
        return Err(in_the_way(&path, "this command did not write it, or it has been edited"));
    }
    writer::write_generated(&path, format!("{}\n// {SEAL}\n", api::SOURCE).as_bytes())?;
    Ok(path)
}

/// Builds the target's program, and returns the functions of `wren.h` that it does without. A build that fails leaves
/// an earlier one as it was.
pub(crate) fn build(target: &Target, library: &Library, jobs: usize) -> Result<Vec<(&'static str, Lack)>> {
    let program = &target.program;
    let mark = format!("built for profile {:016x}", stable_hash(target.name.as_bytes()));
    let earlier = files::read_regular(program).ok();
    // A text that merely quotes the host is not one.
    let is_a_host = |content: &Vec<u8>| content.contains(&0) && content.contains_str(USAGE);
    let is_ours = |content: &Vec<u8>| is_a_host(content) && (target.is_registered() || content.contains_str(&mark));
    if program.symlink_metadata().is_ok() && !earlier.as_ref().is_some_and(is_ours) {
        return Err(in_the_way(program, "this command did not build it for this profile"));
    }
    let mut workshop = Workshop::new(program.parent().unwrap_or(program), library, mark, jobs)?;
    let lacking = workshop.link_all_it_can()?;
    let built = workshop.program();
    check_that_it_starts(&built)?;

    writer::write_unchanged(program, earlier.as_deref(), &fs::read(&built).map_err(Error::file("read", &built))?)?;
    let made_runnable = fs::metadata(&built).and_then(|built| fs::set_permissions(program, built.permissions()));
    made_runnable.map_err(Error::file("write", program))?;
    Ok(lacking)
}

fn in_the_way(path: &Path, why: &str) -> Error {
    Error::Usage(format!("{} is in the way: {why}. Remove it, or give --out another folder", path.display()))
}

/// A shared library that the loader cannot find would otherwise show as a failure of every test.
fn check_that_it_starts(program: &Path) -> Result<()> {
    let output = Command::new(program).stdin(Stdio::null()).output();
    let said = output.map_or_else(|error| error.to_string().into_bytes(), |output| output.stderr);
    match said.contains_str(USAGE) {
        true => Ok(()),
        false => Err(Error::Tool { problem: "the host was built, but does not start on this machine".into(), said }),
    }
}
