//! Ctrl-C, hang-ups and Ctrl-Z.
//!
//! An interrupt kills the scripts that are running and raises a flag, so that the command can still give its results
//! so far. A command that is slow to end is ended for it, with no process and no temporary file left behind.

#[cfg(feature = "cli")]
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod platform;

use std::path::PathBuf;
use std::sync::atomic::{AtomicI32, Ordering::SeqCst};
use std::sync::{Mutex, MutexGuard, PoisonError, RwLock, RwLockReadGuard};

#[cfg(feature = "cli")]
pub use platform::watch;

use super::error::{Error, Result};

/// The signal that interrupted us, or 0.
static INTERRUPTION: AtomicI32 = AtomicI32::new(0);
/// Held for reading by work that must not be cut in half, and for writing by the clean-up.
static GATE: RwLock<()> = RwLock::new(());
static LEFTOVERS: Mutex<Leftovers> = Mutex::new(Leftovers { groups: Vec::new(), paths: Vec::new() });

/// What must not outlive us.
pub struct Leftovers {
    /// The ids of process groups, on Unix.
    #[cfg_attr(not(unix), allow(dead_code))]
    pub groups: Vec<u32>,
    pub paths: Vec<PathBuf>,
}

pub fn leftovers() -> MutexGuard<'static, Leftovers> {
    LEFTOVERS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Holds off the end of the process until the guard is dropped. Guards must not nest.
pub fn defer() -> RwLockReadGuard<'static, ()> {
    GATE.read().unwrap_or_else(PoisonError::into_inner)
}

/// Fails once we have been interrupted.
pub fn check() -> Result<()> {
    if INTERRUPTION.load(SeqCst) == 0 { Ok(()) } else { Err(Error::Interrupted) }
}

/// Raises the flag, and gives the command a few seconds for its results.
#[cfg(feature = "cli")]
fn interrupt(signal: i32) {
    const GRACE: std::time::Duration = std::time::Duration::from_secs(4);
    if INTERRUPTION.compare_exchange(0, signal, SeqCst, SeqCst).is_ok() {
        platform::kill_scripts();
        std::thread::spawn(|| {
            std::thread::sleep(GRACE);
            end_if_interrupted();
        });
    }
}

/// Ends this process by the signal that interrupted it, if one has, so that a shell's loop ends too.
#[cfg(feature = "cli")]
pub fn end_if_interrupted() {
    let signal @ 1.. = INTERRUPTION.load(SeqCst) else { return };
    let _closed = GATE.write();
    platform::kill_scripts();
    for path in &leftovers().paths {
        let _ = std::fs::remove_file(path).or_else(|_| std::fs::remove_dir_all(path));
    }
    platform::die(signal)
}
