//! Ctrl-C, hang-ups and Ctrl-Z.
//!
//! An interrupt kills the scripts that are running and raises a flag, so that the command can still give its results
//! so far. A command that is slow to end is ended for it, with no process and no temporary file left behind.

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod platform;

pub(crate) use platform::watch;

use crate::support::signals;

/// Raises the flag, and gives the command a few seconds for its results.
fn interrupt(signal: i32) {
    const GRACE: std::time::Duration = std::time::Duration::from_secs(4);
    if signals::raise(signal) {
        platform::kill_scripts();
        std::thread::spawn(|| {
            std::thread::sleep(GRACE);
            end_if_interrupted();
        });
    }
}

/// Ends this process by the signal that interrupted it, if one has, so that a shell's loop ends too.
pub(crate) fn end_if_interrupted() {
    let Some(signal) = signals::raised() else { return };
    let _closed = signals::hold_all();
    platform::kill_scripts();
    for path in &signals::leftovers().paths {
        let _ = std::fs::remove_file(path).or_else(|_| std::fs::remove_dir_all(path));
    }
    platform::die(signal)
}
