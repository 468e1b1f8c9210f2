//! Runs scripts on the seeded build, without paying for its start-up each time. `c/switch.c` is the other end.

use std::io::{self, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};
use std::time::Duration;

/// What one run of a script did.
pub(crate) struct Run {
    /// As `wait` gives it: the exit code is in the second byte, and a signal in the first.
    pub status: u32,
    pub processor_time: Duration,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
    /// Non-zero at the number of each fault that was reached. Empty if a fault is switched on.
    pub reached: Vec<u8>,
}

/// A process that has made its VM, and forks for each script.
pub(crate) struct Server {
    process: Child,
    requests: ChildStdin,
    replies: BufReader<ChildStdout>,
}

impl Server {
    /// Starts one in `folder`, and tells what its start-up did. With a fault, that may be to crash, which is an error.
    pub(crate) fn start(program: &Path, folder: &Path, fault: Option<usize>) -> io::Result<(Self, Run)> {
        let mut process = Command::new(program)
            .arg("unused")
            .current_dir(folder)
            .env_clear()
            .envs([("SERVE", "1"), ("MILLISECONDS", "300")])
            .envs(fault.map(|number| ("FAULT", number.to_string())))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()?;
        let requests = process.stdin.take().expect("stdin is piped");
        let replies = BufReader::new(process.stdout.take().expect("stdout is piped"));
        let mut server = Self { process, requests, replies };
        let start_up = server.reply()?;
        Ok((server, start_up))
    }

    /// Runs a script for at most `limit` of processor time.
    pub(crate) fn run(&mut self, script: &str, limit: Duration) -> io::Result<Run> {
        let numbers = [limit.as_millis() as u32, script.len() as u32].map(u32::to_ne_bytes);
        self.requests.write_all(&[numbers.as_flattened(), script.as_bytes()].concat())?;
        self.reply()
    }

    fn reply(&mut self) -> io::Result<Run> {
        Ok(Run {
            status: self.number()?,
            processor_time: Duration::from_micros(self.number()?.into()),
            stdout: self.block()?,
            stderr: self.block()?,
            reached: self.block()?,
        })
    }

    fn number(&mut self) -> io::Result<u32> {
        let mut bytes = [0; 4];
        self.replies.read_exact(&mut bytes)?;
        Ok(u32::from_ne_bytes(bytes))
    }

    fn block(&mut self) -> io::Result<Vec<u8>> {
        let length = self.number()?;
        let mut bytes = Vec::new();
        (&mut self.replies).take(length.into()).read_to_end(&mut bytes)?;
        Ok(bytes)
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        // It may have died of its fault already.
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}
