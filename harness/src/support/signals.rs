//! Ctrl-C, hang-ups and Ctrl-Z.
//!
//! An interrupt kills the scripts that are running and raises a flag, so that the command can still give its results
//! so far. A command that is slow to end is ended for it, with no process and no temporary file left behind.

use std::path::PathBuf;
use std::sync::atomic::{AtomicI32, Ordering::SeqCst};
use std::sync::{Mutex, MutexGuard, PoisonError, RwLock, RwLockReadGuard};

use super::error::{Error, Result};

/// The signal that interrupted us, or 0.
static INTERRUPTION: AtomicI32 = AtomicI32::new(0);
/// Held for reading by work that must not be cut in half, and for writing by the clean-up.
static GATE: RwLock<()> = RwLock::new(());
static LEFTOVERS: Mutex<Leftovers> = Mutex::new(Leftovers { groups: Vec::new(), paths: Vec::new() });

/// What must not outlive us.
pub struct Leftovers {
    /// The ids of process groups.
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

#[cfg(all(unix, feature = "cli"))]
pub use unix::{end_if_interrupted, watch};

/// Commands share our console, which sends Ctrl-C to every one of them.
#[cfg(not(unix))]
pub fn watch() {}

#[cfg(not(unix))]
pub fn end_if_interrupted() {}

#[cfg(all(unix, feature = "cli"))]
mod unix {
    use std::io::IsTerminal;
    use std::time::Duration;
    use std::{fs, io, thread};

    use rustix::process::{Pid, Signal, kill_process_group};
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
    use signal_hook::low_level::emulate_default_handler;

    use super::{GATE, INTERRUPTION, SeqCst, leftovers};

    /// How long a command has to give its results.
    const GRACE: Duration = Duration::from_secs(4);

    /// Starts to watch for signals. Only the command does so: a library must leave them to its host.
    pub fn watch() {
        let watched = [SIGINT, SIGQUIT, SIGTERM, SIGTSTP].into_iter().chain((!is_under_nohup()).then_some(SIGHUP));
        let Ok(mut signals) = signal_hook::iterator::Signals::new(watched) else { return };
        thread::spawn(move || signals.forever().for_each(handle));
    }

    fn handle(signal: i32) {
        if signal == SIGTSTP {
            // Each script has a group of its own, which the terminal's signal does not reach.
            let _none_starts = GATE.write();
            send_to_scripts(Signal::STOP);
            let _ = emulate_default_handler(signal);
            send_to_scripts(Signal::CONT);
        } else if INTERRUPTION.compare_exchange(0, signal, SeqCst, SeqCst).is_ok() {
            send_to_scripts(Signal::KILL);
            thread::spawn(|| {
                thread::sleep(GRACE);
                end_if_interrupted();
            });
        }
    }

    fn send_to_scripts(signal: Signal) {
        for group in leftovers().groups.iter().filter_map(|&group| Pid::from_raw(group.try_into().ok()?)) {
            let _ = kill_process_group(group, signal);
        }
    }

    /// Ends this process by the signal that interrupted it, if one has, so that a shell's loop ends too.
    pub fn end_if_interrupted() {
        let signal @ 1.. = INTERRUPTION.load(SeqCst) else { return };
        let _closed = GATE.write();
        send_to_scripts(Signal::KILL);
        for path in &leftovers().paths {
            let _ = fs::remove_file(path).or_else(|_| fs::remove_dir_all(path));
        }
        let _ = emulate_default_handler(signal);
        std::process::exit(128 + signal);
    }

    /// Whether hang-ups are being ignored, which they must go on being. Without `/proc`, that is a guess.
    fn is_under_nohup() -> bool {
        let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
        let ignored =
            status.lines().find_map(|line| u64::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok());
        ignored.map_or(!io::stdout().is_terminal() && !io::stderr().is_terminal(), |set| set & 1 << (SIGHUP - 1) != 0)
    }
}
