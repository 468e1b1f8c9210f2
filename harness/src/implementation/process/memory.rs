//! How much memory a script's processes hold.
//!
//! It is measured rather than limited, since a JIT or a sanitizer reserves far more than it uses, and a refused
//! allocation would look like any other crash.

use std::collections::HashSet;
use std::fs;
use std::path::PathBuf;
use std::time::Duration;

/// The time between two measurements, and before the first, which most scripts never reach.
pub(super) const INTERVAL: Duration = Duration::from_millis(25);

/// The resident bytes of the processes in this group, or 0 on a system without Linux's `/proc`.
pub(super) fn of_group(leader: u32) -> u64 {
    members(leader).map(|(_, pages)| pages).sum::<u64>() * rustix::param::page_size() as u64
}

/// The sum of the most that each of them has held. The usage that `wait4` reports will not do, since it starts from the
/// harness's own.
pub(super) fn peak_of_group(leader: u32) -> Option<u64> {
    let kibibytes = |(folder, _): (PathBuf, u64)| {
        let status = fs::read_to_string(folder.join("status")).ok()?;
        status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse::<u64>().ok()
    };
    members(leader).filter_map(kibibytes).reduce(|sum, more| sum + more).map(|sum| sum << 10)
}

/// The folder in `/proc` of each process in the group, and its resident pages.
fn members(leader: u32) -> impl Iterator<Item = (PathBuf, u64)> {
    let mut seen = HashSet::new();
    let member = move |entry: fs::DirEntry| {
        entry.file_name().to_str()?.parse::<u32>().ok()?;
        let status = fs::read_to_string(entry.path().join("stat")).ok()?;
        // The fields are those of proc_pid_stat(5), from the one after the program's name.
        let mut fields = status.rsplit_once(") ")?.1.split(' ');
        let (group, resident, stack) = (fields.nth(2)?, fields.nth(18)?, fields.nth(3)?);
        let pages: u64 = resident.parse().ok().filter(|_| group.parse() == Ok(leader))?;
        // A helper that shares its parent's memory, as a sanitizer's does, has the same pages and the same first stack.
        seen.insert((pages, stack.to_owned())).then(|| (entry.path(), pages))
    };
    fs::read_dir("/proc").into_iter().flatten().flatten().filter_map(member)
}
