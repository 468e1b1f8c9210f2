//! Leaves no process and no temporary file behind when the user interrupts a run.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError, RwLock, RwLockReadGuard};

/// Held for reading by work that must not be cut in half, and for writing by the clean-up.
static GATE: RwLock<()> = RwLock::new(());
static LEFTOVERS: Mutex<Leftovers> = Mutex::new(Leftovers { processes: Vec::new(), folders: Vec::new() });

struct Leftovers {
    processes: Vec<u32>,
    folders: Vec<PathBuf>,
}

fn leftovers() -> MutexGuard<'static, Leftovers> {
    LEFTOVERS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Holds off an interrupt until the guard is dropped. Guards must not nest.
pub fn defer() -> RwLockReadGuard<'static, ()> {
    GATE.read().unwrap_or_else(PoisonError::into_inner)
}

pub fn remove_on_interrupt(folder: &Path) {
    leftovers().folders.push(folder.to_owned());
}

/// `process` leads its own group.
pub fn kill_on_interrupt(process: u32) {
    leftovers().processes.push(process);
}

pub fn forget(process: u32) {
    leftovers().processes.retain(|&other| other != process);
}

/// Starts to watch for interrupts. Only the command does so: a library must leave signals to its host.
#[cfg(unix)]
pub fn watch() {
    use std::io::IsTerminal;

    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

    // Under `nohup` no stream is a terminal, and the hang-up must stay ignored.
    let hangup = (std::io::stdout().is_terminal() || std::io::stderr().is_terminal()).then_some(SIGHUP);
    let Ok(mut signals) = signal_hook::iterator::Signals::new([SIGINT, SIGQUIT, SIGTERM].into_iter().chain(hangup))
    else {
        return;
    };
    std::thread::spawn(move || {
        if let Some(signal) = signals.forever().next() {
            let _closed = GATE.write();
            let leftovers = leftovers();
            leftovers.processes.iter().copied().for_each(crate::implementation::process::kill_with_children);
            for folder in &leftovers.folders {
                let _ = std::fs::remove_dir_all(folder);
            }
            let _ = signal_hook::low_level::emulate_default_handler(signal);
            std::process::exit(128 + signal);
        }
    });
}

/// Commands share our console, which sends Ctrl-C to every one of them.
#[cfg(not(unix))]
pub fn watch() {}
