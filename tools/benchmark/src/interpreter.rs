//! `wren-ref` against C Wren.

use std::path::Path;

use anyhow::{Result, ensure};

use crate::measure::{Measurement, command, print_heading, print_row, side_by_side};
use crate::{Bench, geometric_mean, scripts_in};

pub(crate) fn against_c_wren(bench: &Bench, programs: &Path) -> Result<()> {
    print_heading("program", ["wren-ref", "C Wren"]);
    let mut ratios = Vec::new();
    for program in scripts_in(programs)? {
        let commands = [command(&[&bench.wren_ref, &program]), command(&[&bench.c_wren, &program])];
        // Each uses one thread, so its processor time is what it would take on an idle machine.
        let measurements = side_by_side(commands, bench.rounds, &[0])?;
        let measurements = measurements.map(|it| Measurement { seconds: it.processor_seconds.clone(), ..it });
        ensure!(agree(&measurements), "{} does not print the same on both", program.display());
        ratios.push(print_row(&program.file_stem().unwrap_or_default().to_string_lossy(), &measurements));
    }
    println!("{:<68}{:>12.2}", "geometric mean", geometric_mean(ratios.into_iter()));
    Ok(())
}

/// Whether both print the same, but for the lines that change from run to run, such as a program's own timings.
fn agree([ours, peer]: &[Measurement; 2]) -> bool {
    let line = |output: &String, index| output.lines().nth(index).map(str::to_owned);
    let is_steady = |runs: &[String], index| runs.iter().all(|run| line(run, index) == line(&runs[0], index));
    let (first, peer_first) = (&ours.outputs[0], &peer.outputs[0]);
    let mut differences = first.lines().zip(peer_first.lines()).enumerate().filter(|(_, (ours, peer))| ours != peer);
    first.lines().count() == peer_first.lines().count()
        && differences.all(|(index, _)| !is_steady(&ours.outputs, index) || !is_steady(&peer.outputs, index))
}
