//! How much memory a script's processes hold.
//!
//! It is measured rather than limited, since a JIT or a sanitizer reserves far more than it uses, and a refused
//! allocation would look like any other crash.

use std::fs;
use std::time::Duration;

/// The time between two measurements, and before the first, which most scripts never reach.
pub(super) const INTERVAL: Duration = Duration::from_millis(25);

/// The resident bytes of the processes in this group, or 0 on a system without Linux's `/proc`.
pub(super) fn of_group(leader: u32) -> u64 {
    let pages = |entry: fs::DirEntry| {
        entry.file_name().to_str()?.parse::<u32>().ok()?;
        let status = fs::read_to_string(entry.path().join("stat")).ok()?;
        // The fields are those of proc_pid_stat(5), from the one after the program's name.
        let mut fields = status.rsplit_once(") ")?.1.split(' ');
        let (group, resident) = (fields.nth(2)?, fields.nth(18)?);
        resident.parse::<u64>().ok().filter(|_| group.parse() == Ok(leader))
    };
    let processes = fs::read_dir("/proc").into_iter().flatten().flatten();
    processes.filter_map(pages).sum::<u64>() * rustix::param::page_size() as u64
}
