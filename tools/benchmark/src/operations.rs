//! Every core method and every kind of instruction on `wren-ref` and on C Wren, at a usual size and at ten times that.

use std::path::Path;

use anyhow::{Context, Result, ensure};

use crate::Bench;
use crate::measure::{command, median, ratio, side_by_side};

const SETUP: &str = include_str!("../operations/setup.wren");
const OPERATIONS: &str = include_str!("../operations/operations.txt");
const SIZES: [u32; 2] = [1_000, 10_000];
/// A turn of the loop repeats the operation, so that the loop itself counts for little.
const COPIES: u32 = 8;
/// A ratio above this gets more rounds, since the top of the table is where noise would mislead.
const DOUBTFUL: f64 = 0.95;
const DOUBTFUL_ROUNDS: usize = 11;
/// Times the operation from inside the script, which leaves starting and setting up out.
const STOPWATCH: &str = include_str!("../operations/stopwatch.wren");
/// What the stopwatch prints after the first turn. Up to there, both implementations have done the same work.
const FIRST_TURN_END: &str = "(end of the first turn)";

/// The seconds that an operation takes once, in each round, on `wren-ref` and on C Wren.
type Times = [Vec<f64>; 2];

struct Row {
    label: &'static str,
    /// For each of the sizes.
    times: [Times; 2],
}

impl Row {
    fn ratios(&self) -> [f64; 2] {
        self.times.each_ref().map(|[ours, peer]| ratio(ours, peer))
    }

    fn worst_ratio(&self) -> f64 {
        self.ratios().into_iter().fold(0.0, f64::max)
    }
}

/// Times the operations whose labels contain `filter`, and prints the worst ratios first.
pub(crate) fn against_c_wren(bench: &Bench, filter: &str) -> Result<()> {
    let chosen: Vec<_> = operations().filter(|(label, _)| label.contains(filter)).collect();
    ensure!(!chosen.is_empty(), "no operation's label contains {filter:?}");
    let scratch = tempfile::tempdir()?;
    let script = scratch.path().join("operation.wren");
    let mut rows = Vec::new();
    for (label, code) in chosen {
        let [usual, large] = SIZES.map(|size| {
            std::fs::write(&script, program(code, size))?;
            time(bench, &script).with_context(|| format!("cannot time {label}"))
        });
        rows.push(Row { label, times: [usual?, large?] });
    }
    rows.sort_by(|left, right| right.worst_ratio().total_cmp(&left.worst_ratio()));

    let [usual, large] = SIZES.map(|size| format!("n = {size}"));
    println!("\n{:<60}{:>22}{:>26}{:>18}", "", "time over C Wren's", format!("ns at {usual}"), "growth");
    println!(
        "{:<60}{usual:>11}{large:>11}{:>15}{:>11}{:>10}{:>8}",
        "operation", "wren-ref", "C Wren", "wren-ref", "C Wren"
    );
    for row in &rows {
        let [usual, large] = row.ratios();
        let [times, large_times] = row.times.clone().map(|sides| sides.map(median));
        let [ours, peer] = times.map(|seconds| seconds * 1e9);
        let [growth, peer_growth] = [0, 1].map(|side| large_times[side] / times[side]);
        println!("{:<60}{usual:>11.2}{large:>11.2}{ours:>15.1}{peer:>11.1}{growth:>10.1}{peer_growth:>8.1}", row.label);
    }
    let [usual, large] = [0, 1].map(|size| crate::geometric_mean(rows.iter().map(|row| row.ratios()[size])));
    println!("{:<60}{usual:>11.2}{large:>11.2}", "geometric mean");
    println!("{} of {} are above 1", rows.iter().filter(|row| row.worst_ratio() > 1.0).count(), rows.len());
    Ok(())
}

/// Each label with its code.
fn operations() -> impl Iterator<Item = (&'static str, &'static str)> {
    let lines = OPERATIONS.lines().filter(|line| !line.is_empty() && !line.starts_with("//"));
    lines.map(|line| line.split_once(" => ").unwrap_or_else(|| panic!("no ` => ` in {line:?}")))
}

fn program(code: &str, size: u32) -> String {
    let body = format!("{{\n{}\n}}\n", code.replace("; ", "\n")).repeat(COPIES as usize);
    let timed = STOPWATCH.replace(r#"System.print("operation")"#, &body);
    SETUP.replace("var n = 1000", &format!("var n = {size}")).replace(r#"System.print("stopwatch")"#, &timed)
}

/// Times the script's operation.
fn time(bench: &Bench, script: &Path) -> Result<Times> {
    let mut times = Times::default();
    add_rounds(&mut times, bench, script, bench.rounds)?;
    while ratio(&times[0], &times[1]) > DOUBTFUL && times[0].len() < DOUBTFUL_ROUNDS {
        add_rounds(&mut times, bench, script, 3)?;
    }
    Ok(times)
}

fn add_rounds(times: &mut Times, bench: &Bench, script: &Path, rounds: u32) -> Result<()> {
    let commands = [&bench.wren_ref, &bench.c_wren].map(|binary| command(&[binary, &script]));
    let mut results = Vec::new();
    for (seconds, measurement) in times.iter_mut().zip(&side_by_side(commands, rounds, &[0])?) {
        for output in &measurement.outputs {
            let (result, rest) = output.split_once(FIRST_TURN_END).context("the first turn does not end")?;
            let (_, turn) = rest.rsplit_once('\n').context("no time is printed")?;
            seconds.push(turn.parse::<f64>()? / f64::from(COPIES));
            results.push(result.to_owned());
        }
    }
    ensure!(results.iter().all(|result| *result == results[0]), "the two print different results");
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use wren_ref::{Limits, NoModules, Vm};

    use super::*;

    #[test]
    fn every_core_method_is_timed() {
        let named: HashSet<&str> = operations().flat_map(|(label, _)| label.split(' ')).collect();
        let all = wren_spec::spec().signatures().iter().map(|method| format!("{}.{}", method.class, method.signature));
        let missing: Vec<String> = all.filter(|method| !named.contains(method.as_str())).collect();
        assert_eq!(missing, ["Fiber.suspend()"]);
    }

    #[test]
    fn every_operation_can_be_repeated() {
        for (label, code) in operations() {
            let source = program(code, 100);
            assert!(source.contains("var n = 100\n") && source.contains("for (turn in"), "{label}");
            let result = Vm::new(NoModules, std::io::sink(), Limits::default()).run("main", source.as_bytes());
            assert!(result.is_ok(), "{label}: {result:?}");
        }
    }
}
