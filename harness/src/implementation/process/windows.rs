//! A thread for each pipe, since Windows cannot poll them, and `taskkill` for a process's children.

use std::io::{self, Read};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, RecvTimeoutError, SyncSender};
use std::thread;
use std::time::Duration;

use super::{Bounds, Exit, LINGER};
use crate::support::stopwatch::Stopwatch;

const TICK: Duration = Duration::from_millis(1);

pub fn spawn(command: &mut Command) -> io::Result<Child> {
    command.spawn()
}

pub fn stop(child: &mut Child) {
    if !matches!(child.try_wait(), Ok(Some(_))) {
        let id = child.id().to_string();
        let _ = Command::new("taskkill")
            .args(["/F", "/T", "/PID", &id])
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .status();
        let _ = child.kill();
    }
}

pub fn exit_of(status: ExitStatus) -> Exit {
    match status.code() {
        Some(code @ 0..) => Exit::Code(code),
        // An unhandled exception's code has the top bit set.
        code => Exit::Crash(format!("exception {:#010x}", code.unwrap_or_default())),
    }
}

/// Reads stdout and stderr until the child has exited, which gives `None`, or has to be stopped.
pub fn collect(child: &mut Child, streams: &mut [Vec<u8>; 2], bounds: Bounds) -> io::Result<Option<Exit>> {
    let (sender, chunks) = mpsc::sync_channel(4);
    forward(child.stdout.take(), 0, sender.clone());
    forward(child.stderr.take(), 1, sender);
    let (mut stopwatch, mut deadline, mut has_exited) = (Stopwatch::start(), bounds.time, false);
    while stopwatch.read() < deadline {
        match chunks.recv_timeout(TICK) {
            Ok((index, chunk)) if streams[index].len() + chunk.len() > bounds.output => return Ok(Some(Exit::Flood)),
            Ok((index, chunk)) => streams[index].extend(chunk),
            Err(RecvTimeoutError::Disconnected) if has_exited => break,
            Err(RecvTimeoutError::Disconnected) => thread::sleep(TICK),
            Err(RecvTimeoutError::Timeout) => {}
        }
        if !has_exited && child.try_wait()?.is_some() {
            (deadline, has_exited) = (stopwatch.read() + LINGER, true);
        }
    }
    Ok((!has_exited).then_some(Exit::Timeout))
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
