//! Times commands.

use std::ffi::OsStr;
use std::io::{Read, Seek};
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use wait4::Wait4;

/// The runs of one command.
#[derive(Default)]
pub(crate) struct Measurement {
    /// The wall-clock time of each.
    pub seconds: Vec<f64>,
    /// The processor time of each, in the program and in the kernel.
    pub processor_seconds: Vec<f64>,
    /// The highest peak of resident memory.
    pub megabytes: f64,
    /// What each run printed.
    pub outputs: Vec<String>,
}

pub(crate) fn command(words: &[&dyn AsRef<OsStr>]) -> Command {
    let mut command = Command::new(words[0]);
    command.args(&words[1..]);
    command
}

/// Runs the commands in turn, again and again, so that a change in the machine's load falls on both. Each run has to
/// end with one of `codes`, or a quick failure could pass for speed.
pub(crate) fn side_by_side(mut commands: [Command; 2], rounds: u32, codes: &[i32]) -> Result<[Measurement; 2]> {
    let mut measurements = <[Measurement; 2]>::default();
    for _ in 0..rounds {
        for (command, measurement) in commands.iter_mut().zip(&mut measurements) {
            let mut stdout = tempfile::tempfile()?;
            command.stdin(Stdio::null()).stdout(stdout.try_clone()?).stderr(Stdio::null());
            let start = Instant::now();
            let usage = command.spawn().with_context(|| format!("cannot start {command:?}"))?.wait4()?;
            measurement.seconds.push(start.elapsed().as_secs_f64());
            measurement.processor_seconds.push((usage.rusage.utime + usage.rusage.stime).as_secs_f64());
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

pub(crate) fn median(values: impl IntoIterator<Item = f64>) -> f64 {
    let mut values = Vec::from_iter(values);
    values.sort_by(f64::total_cmp);
    (values[(values.len() - 1) / 2] + values[values.len() / 2]) / 2.0
}

/// The median of the rounds' ratios. A shared machine has fast and slow spells, which the two runs of a round mostly
/// share. The ratio of the two fastest runs would show which side had happened on a fast spell.
pub(crate) fn ratio(ours: &[f64], peer: &[f64]) -> f64 {
    median(ours.iter().zip(peer).map(|(ours, peer)| ours / peer))
}

pub(crate) fn print_heading(title: &str, [ours, peer]: [&str; 2]) {
    println!("\n{title:<28}{ours:>20}{peer:>20}{:>12}", "time ratio");
}

/// Gives the ratio of the times.
pub(crate) fn print_row(name: &str, [ours, peer]: &[Measurement; 2]) -> f64 {
    let cell = |it: &Measurement| format!("{:.3} s {:>6.1} MB", median(it.seconds.iter().copied()), it.megabytes);
    let ratio = ratio(&ours.seconds, &peer.seconds);
    println!("{name:<28}{:>20}{:>20}{ratio:>12.2}", cell(ours), cell(peer));
    ratio
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_lucky_run_does_not_move_the_ratio() {
        assert_eq!(ratio(&[2.0, 3.0, 2.0], &[4.0, 6.0, 2.0]), 0.5);
        assert_eq!(ratio(&[1.0, 3.0], &[1.0, 1.0]), 2.0);
    }
}
