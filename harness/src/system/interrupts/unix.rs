//! Signals, which have to be passed on to the process groups of scripts.

use std::io::IsTerminal;
use std::{fs, io, thread};

use rustix::process::{Pid, Signal, kill_process_group};
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
use signal_hook::low_level::emulate_default_handler;

use super::interrupt;
use crate::support::signals::{hold_all, leftovers};

/// Starts to watch for signals.
pub(crate) fn watch() {
    let watched = [SIGINT, SIGQUIT, SIGTERM, SIGTSTP].into_iter().chain((!is_under_nohup()).then_some(SIGHUP));
    let Ok(mut signals) = signal_hook::iterator::Signals::new(watched) else { return };
    let handle = |signal| if signal == SIGTSTP { suspend() } else { interrupt(signal) };
    thread::spawn(move || signals.forever().for_each(handle));
}

pub(super) fn kill_scripts() {
    send_to_scripts(Signal::KILL);
}

pub(super) fn die(signal: i32) -> ! {
    let _ = emulate_default_handler(signal);
    std::process::exit(128 + signal)
}

/// Each script has a group of its own, which the terminal's signal does not reach.
fn suspend() {
    let _none_starts = hold_all();
    send_to_scripts(Signal::STOP);
    let _ = emulate_default_handler(SIGTSTP);
    send_to_scripts(Signal::CONT);
}

fn send_to_scripts(signal: Signal) {
    for group in leftovers().groups.iter().filter_map(|&group| Pid::from_raw(group.try_into().ok()?)) {
        let _ = kill_process_group(group, signal);
    }
}

/// Whether hang-ups are being ignored, which they must go on being. Without `/proc`, that is a guess.
fn is_under_nohup() -> bool {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let ignored = status.lines().find_map(|line| u64::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok());
    ignored.map_or(!io::stdout().is_terminal() && !io::stderr().is_terminal(), |set| set & 1 << (SIGHUP - 1) != 0)
}
