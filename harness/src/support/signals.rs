//! What work needs to know of an interrupt: whether one has come, and what must be cleaned up after it.
//!
//! Only the command watches for signals. A library must leave them to its host.

use std::path::PathBuf;
use std::sync::atomic::AtomicI32;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::{Mutex, MutexGuard, PoisonError, RwLock, RwLockReadGuard, RwLockWriteGuard};

use super::error::{Error, Result};

/// The signal that interrupted us, or 0.
static INTERRUPTION: AtomicI32 = AtomicI32::new(0);
/// Held for reading by work that must not be cut in half, and for writing by the clean-up.
static GATE: RwLock<()> = RwLock::new(());
static LEFTOVERS: Mutex<Leftovers> = Mutex::new(Leftovers { groups: Vec::new(), paths: Vec::new() });

/// What must not outlive us.
pub struct Leftovers {
    /// The ids of process groups, on Unix.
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

/// Waits for all that was deferred, and lets nothing more start until the guard is dropped.
pub fn hold_all() -> RwLockWriteGuard<'static, ()> {
    GATE.write().unwrap_or_else(PoisonError::into_inner)
}

/// Notes the signal, and says whether it is the first.
pub fn raise(signal: i32) -> bool {
    INTERRUPTION.compare_exchange(0, signal, SeqCst, SeqCst).is_ok()
}

/// The signal that interrupted us, if one has.
pub fn raised() -> Option<i32> {
    Some(INTERRUPTION.load(SeqCst)).filter(|&signal| signal != 0)
}
