//! Runs one process within bounds, and leaves none of its children behind.

#[cfg(unix)]
mod memory;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(not(unix), path = "windows.rs")]
mod platform;

use std::io;
use std::process::{Command, Stdio};
use std::time::Duration;

use crate::model::Bounds;

/// How long a process's children may go on writing to its pipes after it has exited.
const LINGER: Duration = Duration::from_millis(500);

#[derive(Debug)]
pub(super) struct Finished {
    pub exit: Exit,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
    /// Only if the bounds ask for it, and only on Linux.
    pub peak_memory: Option<u64>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Exit {
    Code(i32),
    /// The name of the signal or exception, or the limit that it passed.
    Crash(String),
    Timeout,
    Flood,
}

pub(super) fn run(command: &mut Command, stdin: &[u8], bounds: Bounds) -> io::Result<Finished> {
    command.stdin(if stdin.is_empty() { Stdio::null() } else { Stdio::piped() });
    command.stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut tree = platform::Tree::start(command)?;
    if let Some(mut pipe) = tree.root.stdin.take() {
        // Few tests have input, so a thread for it costs nothing. A script is free not to read it.
        let stdin = stdin.to_vec();
        std::thread::spawn(move || io::Write::write_all(&mut pipe, &stdin));
    }
    let (mut streams, mut peak_memory) = ([Vec::new(), Vec::new()], None);
    let stopped = platform::collect(&mut tree.root, &mut streams, &mut peak_memory, bounds);
    let status = tree.end()?;
    let [stdout, stderr] = streams;
    Ok(Finished { exit: stopped?.unwrap_or_else(|| platform::exit_of(status)), stdout, stderr, peak_memory })
}
