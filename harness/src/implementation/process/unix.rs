//! Process groups and `poll`, with no thread for any pipe.

use std::fs::File;
use std::io::{self, Read};
use std::os::fd::{AsFd, OwnedFd};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Command, ExitStatus};
use std::time::{Duration, Instant};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::io::Errno;
use rustix::process::{Pid, Signal, WaitId, WaitIdOptions, WaitIdStatus, kill_process_group, waitid};

use super::{Awaited, Bounds, Exit, LINGER, Watched, memory};
use crate::support::signals;
use crate::support::stopwatch::{Stopwatch, TICK};

/// A process and those that it starts, as a process group.
#[derive(Debug)]
pub(super) struct Tree {
    pub root: Child,
    /// Those of stdout and stderr that are still open.
    pipes: [Option<File>; 2],
    exit_notice: Option<OwnedFd>,
    last_weighed: Instant,
}

impl Tree {
    pub(super) fn start(command: &mut Command) -> io::Result<Self> {
        let _uninterrupted = signals::defer();
        let mut root = command.process_group(0).spawn()?;
        let pipes = [root.stdout.take().map(OwnedFd::from), root.stderr.take().map(OwnedFd::from)];
        let (pipes, exit_notice) = (pipes.map(|pipe| pipe.map(File::from)), exit_notice(Pid::from_child(&root)));
        let mut tree = Tree { root, pipes, exit_notice, last_weighed: Instant::now() };
        signals::leftovers().groups.push(tree.root.id());
        // An interrupt just before would have missed it.
        if signals::check().is_err() {
            tree.kill();
        }
        Ok(tree)
    }

    /// Does not reap it.
    pub(super) fn watch(
        &mut self,
        streams: &mut [Vec<u8>; 2],
        peak_memory: &mut Option<u64>,
        bounds: Bounds,
        awaited: Awaited,
    ) -> io::Result<Watched> {
        let Tree { root: child, pipes, exit_notice, last_weighed } = self;
        let (mut stopwatch, mut deadline, mut has_exited) = (Stopwatch::start(), bounds.time, false);
        let (mut buffer, mut weighed_at) = ([0; 16 * 1024], 0);
        loop {
            let now = stopwatch.read();
            if let Some(limit) = bounds.memory.filter(|_| last_weighed.elapsed() >= memory::INTERVAL) {
                *last_weighed = Instant::now();
                if memory::of_group(child.id()) > limit {
                    return Ok(Watched::MustStop(Exit::Crash(format!("more than its {} MiB of memory", limit >> 20))));
                }
            }
            // A script that is to be weighed ends by printing more than a pipe holds, and so cannot exit before this.
            if bounds.is_weighed && streams[0].len().abs_diff(weighed_at) >= 2 * buffer.len() {
                (weighed_at, *peak_memory) = (streams[0].len(), memory::peak_of_group(child.id()).max(*peak_memory));
            }
            // With nothing to announce the exit, look for it often at first and seldom later.
            let is_announced = has_exited || exit_notice.is_some();
            let longest = if bounds.memory.is_some() { memory::INTERVAL } else { TICK };
            let patience = if is_announced { longest } else { longest.min(now / 16) };
            let notice = exit_notice.as_ref().filter(|_| !has_exited);
            let [has_stdout, has_stderr, has_notice] =
                wait_for_any(pipes, notice, deadline.saturating_sub(now).min(patience))?;

            for ((pipe, stream), is_ready) in pipes.iter_mut().zip(&mut *streams).zip([has_stdout, has_stderr]) {
                let Some(file) = pipe.as_mut().filter(|_| is_ready) else { continue };
                match file.read(&mut buffer)? {
                    0 => *pipe = None,
                    // Such a script may print in each of its rounds, and only its last lines are judged.
                    length if stream.len() + length > bounds.output && bounds.is_weighed => {
                        stream.drain(..stream.len() / 2);
                        stream.extend_from_slice(&buffer[..length]);
                    }
                    length if stream.len() + length > bounds.output => return Ok(Watched::MustStop(Exit::Flood)),
                    length => stream.extend_from_slice(&buffer[..length]),
                }
            }
            let peek = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
            // macOS also tells of a child that is only stopped, as by a debugger.
            let is_end = |status: WaitIdStatus| status.exited() || status.killed() || status.dumped();
            if has_notice || (!is_announced && waitid(WaitId::Pid(Pid::from_child(child)), peek)?.is_some_and(is_end)) {
                (deadline, has_exited) = (stopwatch.read() + LINGER, true);
            }
            let is_late = now >= deadline;
            if awaited(streams) {
                return Ok(Watched::AsAwaited);
            } else if has_exited && (is_late || pipes.iter().all(Option::is_none)) {
                return Ok(Watched::Exited);
            } else if is_late {
                return Ok(Watched::MustStop(Exit::Timeout));
            }
        }
    }

    /// Kills what is left of it, and gives the status of its root.
    pub(super) fn end(mut self) -> io::Result<ExitStatus> {
        // Until the process is reaped its id cannot be reused, so this reaches no stranger.
        self.kill();
        signals::leftovers().groups.retain(|&group| group != self.root.id());
        self.root.wait()
    }

    fn kill(&mut self) {
        let _ = kill_process_group(Pid::from_child(&self.root), Signal::KILL);
        // It may have left its group.
        let _ = self.root.kill();
    }
}

pub(super) fn exit_of(status: ExitStatus) -> Exit {
    status.code().map(Exit::Code).unwrap_or_else(|| {
        let signal = status.signal().unwrap_or_default();
        let name = signal_hook::low_level::signal_name(signal).map(|name| format!(" ({name})"));
        Exit::Crash(format!("signal {signal}{}", name.unwrap_or_default()))
    })
}

/// Which of the two pipes and the notice can be read.
fn wait_for_any(pipes: &[Option<File>; 2], notice: Option<&OwnedFd>, time: Duration) -> io::Result<[bool; 3]> {
    let watched = [pipes[0].as_ref().map(File::as_fd), pipes[1].as_ref().map(File::as_fd), notice.map(OwnedFd::as_fd)];
    let mut polled: Vec<_> = watched.iter().flatten().map(|fd| PollFd::new(fd, PollFlags::IN)).collect();
    match poll(&mut polled, Timespec::try_from(time).ok().as_ref()) {
        Ok(_) | Err(Errno::INTR) => {}
        Err(error) => return Err(error.into()),
    }
    let mut events = polled.iter().map(|fd| !fd.revents().is_empty());
    Ok(watched.map(|fd| fd.is_some() && events.next() == Some(true)))
}

/// A descriptor that becomes readable when the process exits.
#[cfg(target_os = "linux")]
fn exit_notice(pid: Pid) -> Option<OwnedFd> {
    rustix::process::pidfd_open(pid, rustix::process::PidfdFlags::empty()).ok()
}

#[cfg(not(target_os = "linux"))]
fn exit_notice(_pid: Pid) -> Option<OwnedFd> {
    None
}
