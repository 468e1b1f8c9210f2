//! Job objects, and a thread for each pipe, since Windows cannot poll them.

use std::io::{self, Read};
use std::os::windows::io::AsRawHandle;
use std::os::windows::process::CommandExt;
use std::process::{Child, Command, ExitStatus};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::thread;
use std::time::Duration;

use win32job::{ExtendedLimitInfo, Job};

use super::{Awaited, Bounds, Exit, LINGER, Watched};
use crate::support::signals;
use crate::support::stopwatch::Stopwatch;

/// How often to look for an exit or an interrupt.
const TICK: Duration = Duration::from_millis(2);
/// Keeps the console's Ctrl-C from a script, whose death by it would look like a crash.
const CREATE_NEW_PROCESS_GROUP: u32 = 0x200;

/// A process and those that it starts, as a job. Windows kills them all when the job is closed, as it is if we die.
#[derive(Debug)]
pub(crate) struct Tree {
    pub root: Child,
    /// Each comes with the index of its stream.
    chunks: Receiver<(usize, Vec<u8>)>,
    job: Job,
}

impl Tree {
    pub(crate) fn start(command: &mut Command) -> io::Result<Self> {
        let job = Job::create_with_limit_info(ExtendedLimitInfo::new().limit_kill_on_job_close())?;
        let mut root = command.creation_flags(CREATE_NEW_PROCESS_GROUP).spawn()?;
        // This is refused for a process that has ended already.
        let _ = job.assign_process(root.as_raw_handle() as isize);
        let (sender, chunks) = mpsc::sync_channel(4);
        forward(root.stdout.take(), 0, sender.clone());
        forward(root.stderr.take(), 1, sender);
        Ok(Tree { root, chunks, job })
    }

    pub(super) fn watch(
        &mut self,
        streams: &mut [Vec<u8>; 2],
        _peak_memory: &mut Option<u64>,
        bounds: Bounds,
        awaited: Awaited,
    ) -> io::Result<Watched> {
        let (mut stopwatch, mut deadline, mut has_exited) = (Stopwatch::start(), bounds.time, false);
        loop {
            match self.chunks.recv_timeout(TICK.min(deadline)) {
                Ok((index, chunk)) if streams[index].len() + chunk.len() > bounds.output => {
                    return Ok(Watched::MustStop(Exit::Flood));
                }
                Ok((index, chunk)) => streams[index].extend(chunk),
                Err(RecvTimeoutError::Disconnected) if has_exited => return Ok(Watched::Exited),
                Err(RecvTimeoutError::Disconnected) => thread::sleep(TICK),
                Err(RecvTimeoutError::Timeout) => {}
            }
            if !has_exited && self.root.try_wait()?.is_some() {
                (deadline, has_exited) = (stopwatch.read() + LINGER, true);
            }
            if awaited(streams) {
                return Ok(Watched::AsAwaited);
            } else if stopwatch.read() >= deadline || signals::check().is_err() {
                return Ok(if has_exited { Watched::Exited } else { Watched::MustStop(Exit::Timeout) });
            }
        }
    }

    /// Kills what is left of it, and gives the status of its root.
    pub(crate) fn end(mut self) -> io::Result<ExitStatus> {
        drop(self.job);
        let _ = self.root.kill();
        self.root.wait()
    }
}

pub(crate) fn exit_of(status: ExitStatus) -> Exit {
    let code = status.code().unwrap_or_default();
    // An unhandled exception leaves its own code, which no `exit(-1)` can be mistaken for.
    let name = match code.cast_unsigned() {
        0x8000_0003 => " (breakpoint)",
        0xc000_0005 => " (access violation)",
        0xc000_001d => " (illegal instruction)",
        0xc000_0094 => " (division by zero)",
        0xc000_00fd => " (stack overflow)",
        0xc000_0135 => " (a DLL is missing)",
        0xc000_0374 => " (heap corruption)",
        0xc000_0409 => " (abort, or a buffer overrun)",
        0x8000_0000..0xf000_0000 => "",
        _ => return Exit::Code(code),
    };
    Exit::Crash(format!("exception {code:#010x}{name}"))
}

fn forward(pipe: Option<impl Read + Send + 'static>, index: usize, sender: SyncSender<(usize, Vec<u8>)>) {
    let Some(mut pipe) = pipe else { return };
    thread::spawn(move || {
        let mut buffer = [0; 16 * 1024];
        while let Ok(length @ 1..) = pipe.read(&mut buffer) {
            if sender.send((index, buffer[..length].to_vec())).is_err() {
                break;
            }
        }
    });
}
