//! What a profile's `batch` saves.

use anyhow::{Result, ensure};

use crate::Bench;
use crate::measure::{command, print_heading, print_row, side_by_side};

/// Runs the suite, or a shard of it, on one implementation in both ways. Each command is a line as a profile has it.
pub(crate) fn against_command(bench: &Bench, alone: &str, batch: &str, shard: &str) -> Result<()> {
    // Relative paths in a profile start from its folder.
    let config = tempfile::NamedTempFile::new_in(".")?;
    let profiles = format!("[impl.batch]\ncommand = {alone:?}\nbatch = {batch:?}\n[impl.alone]\ncommand = {alone:?}\n");
    std::fs::write(&config, profiles)?;
    let commands = ["batch", "alone"].map(|name| {
        command(&[
            &bench.wren_conform,
            &"run",
            &"--jobs=2",
            &"--shard",
            &shard,
            &"--config",
            &config.path(),
            &"--impl",
            &name,
        ])
    });
    let measurements = side_by_side(commands, bench.rounds, &[0, 1])?;
    let totals =
        Vec::from_iter(measurements.iter().flat_map(|it| &it.outputs).filter_map(|output| output.lines().last()));
    ensure!(totals.iter().all(|line| *line == totals[0]), "the runs differ in their totals: {totals:?}");
    print_heading(&format!("the suite, shard {shard}"), ["batch", "command"]);
    print_row("run", &measurements);
    println!("{}", totals[0]);
    Ok(())
}
