//! Every core method and every kind of instruction on `wren-ref` and on C Wren, at a usual size and at ten times that.

use std::path::Path;

use anyhow::{Context, Result, ensure};

use crate::Bench;
use crate::measure::{command, side_by_side};

const SETUP: &str = include_str!("../operations/setup.wren");
const OPERATIONS: &str = include_str!("../operations/operations.txt");
const SIZES: [u32; 2] = [1_000, 10_000];
/// A turn of the loop repeats the operation, so that the loop itself counts for little.
const COPIES: u32 = 8;
/// How long the slower implementation is kept busy in one run.
const SECONDS: f64 = 0.01;
/// A ratio above this is measured again with more rounds, since the top of the table is where noise would mislead.
const DOUBTFUL: f64 = 0.9;

/// Prints enough of `result` to show that both did the same work, and then the seconds that it took.
const SUMMARY: &str = "
    var seconds = System.clock - start
    var isPlain = [Num, Bool, Null, String].contains(result.type)
    System.print(isPlain ? result : result is List || result is Map ? result.count : result.type)
    System.write(seconds)";

/// The seconds that an operation takes once, on `wren-ref` and on C Wren.
type Times = [f64; 2];

struct Row {
    label: &'static str,
    /// For each of the sizes.
    times: [Times; 2],
}

impl Row {
    fn ratios(&self) -> [f64; 2] {
        self.times.map(|[ours, peer]| ours / peer)
    }

    fn worst_ratio(&self) -> f64 {
        self.ratios().into_iter().fold(0.0, f64::max)
    }
}

/// Times the operations whose labels contain `filter`, and prints the worst ratios first.
pub fn against_c_wren(bench: &Bench, filter: &str) -> Result<()> {
    let chosen: Vec<_> = operations().filter(|(label, _)| label.contains(filter)).collect();
    ensure!(!chosen.is_empty(), "no operation's label contains {filter:?}");
    let scratch = tempfile::tempdir()?;
    let script = scratch.path().join("operation.wren");
    let timers = SIZES.map(|size| Timer { bench, script: &script, size });
    let mut rows = Vec::new();
    for (label, code) in chosen {
        let time = |timer: &Timer| timer.time(code).with_context(|| format!("cannot time {label}"));
        rows.push(Row { label, times: [time(&timers[0])?, time(&timers[1])?] });
    }
    rows.sort_by(|left, right| right.worst_ratio().total_cmp(&left.worst_ratio()));

    let [usual, large] = SIZES.map(|size| format!("n = {size}"));
    println!("\n{:<60}{:>22}{:>26}{:>18}", "", "time over C Wren's", format!("ns at {usual}"), "growth");
    println!(
        "{:<60}{usual:>11}{large:>11}{:>15}{:>11}{:>10}{:>8}",
        "operation", "wren-ref", "C Wren", "wren-ref", "C Wren"
    );
    for row in &rows {
        let ([usual, large], [times, large_times]) = (row.ratios(), row.times);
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

fn program(code: &str, size: u32, turns: u64) -> String {
    let body = format!("{{\n{}\n}}\n", code.replace("; ", "\n")).repeat(COPIES as usize);
    let timed = format!("var start = System.clock\nfor (turn in 0...{turns}) {{\n{body}}}{SUMMARY}");
    SETUP.replace("var n = 1000", &format!("var n = {size}")).replace(r#"System.print("operation")"#, &timed)
}

/// Times operations at one size.
struct Timer<'a> {
    bench: &'a Bench,
    script: &'a Path,
    size: u32,
}

impl Timer<'_> {
    fn time(&self, code: &str) -> Result<Times> {
        let slower = |turns| self.run(code, turns, 1).map(|[ours, peer]| ours.max(peer));
        let (mut turns, mut seconds) = (1, slower(1)?);
        while seconds < SECONDS / 4.0 {
            turns *= if seconds < SECONDS / 64.0 { 32 } else { 4 };
            seconds = slower(turns)?;
        }
        turns = (turns as f64 * SECONDS / seconds).ceil() as u64;
        let mut times = self.run(code, turns, self.bench.rounds)?;
        if times[0] / times[1] > DOUBTFUL {
            times = self.run(code, turns * 2, self.bench.rounds * 2)?.map(|seconds| seconds / 2.0);
        }
        Ok(times.map(|seconds| seconds / turns as f64 / f64::from(COPIES)))
    }

    /// The shortest time of so many turns, by the script's own clock, which leaves starting and setting up out.
    fn run(&self, code: &str, turns: u64, rounds: u32) -> Result<Times> {
        std::fs::write(self.script, program(code, self.size, turns))?;
        let commands = [&self.bench.wren_ref, &self.bench.c_wren].map(|binary| command(&[binary, &self.script]));
        let (mut times, mut results) = ([f64::INFINITY; 2], Vec::new());
        for (shortest, measurement) in times.iter_mut().zip(&side_by_side(commands, rounds, &[0])?) {
            for output in &measurement.outputs {
                let (result, seconds) = output.rsplit_once('\n').context("no time is printed")?;
                *shortest = shortest.min(seconds.parse()?);
                results.push(result.to_owned());
            }
        }
        ensure!(results.iter().all(|result| *result == results[0]), "the two print different results");
        Ok(times)
    }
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
            let source = program(code, 100, 2);
            assert!(source.contains("var n = 100\n") && source.contains("for (turn in"), "{label}");
            let result = Vm::with_output(NoModules, std::io::sink(), Limits::default()).run("main", source.as_bytes());
            assert!(result.is_ok(), "{label}: {result:?}");
        }
    }
}
