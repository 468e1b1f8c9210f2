//! Runs a process within bounds, and leaves none of its children behind.

#[cfg(unix)]
mod memory;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(not(unix), path = "windows.rs")]
mod platform;

use std::io::{self, Write};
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

/// Why the watching of a process ended.
#[derive(Debug)]
pub(super) enum Watched {
    /// It wrote what was awaited, and may still be running.
    AsAwaited,
    Exited,
    /// It passed one of its bounds.
    MustStop(Exit),
}

/// Tells from what a process has written so far to stdout and stderr whether that is all that is awaited.
pub(super) type Awaited<'a> = &'a mut dyn FnMut(&[Vec<u8>; 2]) -> bool;

/// A process that has been started, with all that it starts in turn.
#[derive(Debug)]
pub(super) struct Process {
    tree: platform::Tree,
    /// What has been read of stdout and stderr.
    pub streams: [Vec<u8>; 2],
    peak_memory: Option<u64>,
}

impl Process {
    pub(super) fn start(command: &mut Command, stdin: Stdio) -> io::Result<Self> {
        let tree = platform::Tree::start(command.stdin(stdin).stdout(Stdio::piped()).stderr(Stdio::piped()))?;
        Ok(Process { tree, streams: Default::default(), peak_memory: None })
    }

    pub(super) fn write(&mut self, input: &[u8]) -> io::Result<()> {
        self.tree.root.stdin.iter_mut().try_for_each(|pipe| pipe.write_all(input))
    }

    pub(super) fn close_input(&mut self) {
        self.tree.root.stdin = None;
    }

    /// Reads its streams, at least once, until they hold what is awaited, or it has exited or passed its bounds.
    pub(super) fn watch(&mut self, bounds: Bounds, awaited: Awaited) -> io::Result<Watched> {
        self.tree.watch(&mut self.streams, &mut self.peak_memory, bounds, awaited)
    }

    /// Kills what is left of it.
    pub(super) fn end(self, watched: Watched) -> io::Result<Finished> {
        let (status, [stdout, stderr]) = (self.tree.end()?, self.streams);
        let exit = if let Watched::MustStop(exit) = watched { exit } else { platform::exit_of(status) };
        Ok(Finished { exit, stdout, stderr, peak_memory: self.peak_memory })
    }
}

pub(super) fn run(command: &mut Command, stdin: &[u8], bounds: Bounds) -> io::Result<Finished> {
    let mut process = Process::start(command, if stdin.is_empty() { Stdio::null() } else { Stdio::piped() })?;
    if let Some(mut pipe) = process.tree.root.stdin.take() {
        // Few tests have input, so a thread for it costs nothing. A script is free not to read it.
        let stdin = stdin.to_vec();
        std::thread::spawn(move || pipe.write_all(&stdin));
    }
    match process.watch(bounds, &mut |_| false) {
        Ok(watched) => process.end(watched),
        Err(error) => process.end(Watched::Exited).and(Err(error)),
    }
}
