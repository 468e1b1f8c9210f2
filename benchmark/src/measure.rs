//! Times commands.

use std::ffi::OsStr;
use std::io::{Read, Seek};
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use wait4::Wait4;

/// The runs of one command.
pub struct Measurement {
    /// The shortest wall-clock time, which is the one least disturbed by the rest of the machine.
    pub seconds: f64,
    /// The shortest processor time, in the program and in the kernel.
    pub processor_seconds: f64,
    /// The highest peak of resident memory.
    pub megabytes: f64,
    /// What each run printed.
    pub outputs: Vec<String>,
}

pub fn command(words: &[&dyn AsRef<OsStr>]) -> Command {
    let mut command = Command::new(words[0]);
    command.args(&words[1..]);
    command
}

/// Runs the commands in turn, again and again, so that a change in the machine's load falls on both. Each run has to
/// end with one of `codes`, or a quick failure could pass for speed.
pub fn side_by_side(mut commands: [Command; 2], rounds: u32, codes: &[i32]) -> Result<[Measurement; 2]> {
    let (seconds, processor_seconds) = (f64::INFINITY, f64::INFINITY);
    let mut measurements =
        [(); 2].map(|()| Measurement { seconds, processor_seconds, megabytes: 0.0, outputs: Vec::new() });
    for _ in 0..rounds {
        for (command, measurement) in commands.iter_mut().zip(&mut measurements) {
            let mut stdout = tempfile::tempfile()?;
            command.stdin(Stdio::null()).stdout(stdout.try_clone()?).stderr(Stdio::null());
            let start = Instant::now();
            let usage = command.spawn().with_context(|| format!("cannot start {command:?}"))?.wait4()?;
            measurement.seconds = measurement.seconds.min(start.elapsed().as_secs_f64());
            let processor_time = usage.rusage.utime + usage.rusage.stime;
            measurement.processor_seconds = measurement.processor_seconds.min(processor_time.as_secs_f64());
            measurement.megabytes = measurement.megabytes.max(usage.rusage.maxrss as f64 / 1e6);
            let is_expected = usage.status.code().is_some_and(|code| codes.contains(&code));
            ensure!(is_expected, "{command:?} ended with {}", usage.status);

            let mut output = Vec::new();
            stdout.rewind()?;
            stdout.read_to_end(&mut output)?;
            measurement.outputs.push(String::from_utf8_lossy(&output).into_owned());
        }
    }
    Ok(measurements)
}

pub fn print_heading(title: &str, [ours, peer]: [&str; 2]) {
    println!("\n{title:<28}{ours:>20}{peer:>20}{:>12}", "time ratio");
}

/// Gives the ratio of the times.
pub fn print_row(name: &str, [ours, peer]: &[Measurement; 2]) -> f64 {
    let cell = |it: &Measurement| format!("{:.3} s {:>6.1} MB", it.seconds, it.megabytes);
    let ratio = ours.seconds / peer.seconds;
    println!("{name:<28}{:>20}{:>20}{ratio:>12.2}", cell(ours), cell(peer));
    ratio
}
