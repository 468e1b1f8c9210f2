//! Tells memory that keeps growing from memory that a collector is only slow to take back.
//!
//! A runtime's peak may grow for a long time with no leak. So its *slack* is measured first, as the growth of a script
//! that makes nothing but garbage. A test fails only if it grows well beyond that, and goes on growing with its rounds.

use std::sync::Mutex;
use std::time::Duration;

use super::admit::{self, with_rounds};
use super::forms::soak::{FEWEST, LAST_LINES, NEED};
use crate::implementation::Runner;
use crate::model::{Ending, Observation, Test};
use crate::support::error::Result;

const HOARD_ROUNDS: usize = 8_000;
const LITTER_ROUNDS: usize = 4_000;
/// Peaks differ by less than this between runs of one script.
const NOISE: u64 = 256 << 10;
/// No growth below this is called a leak, however small the slack.
const LEAST_LEAK: u64 = 8 << 20;

/// A number of bytes, or the run that failed to measure it.
type Measured = std::result::Result<u64, Observation>;

/// What soaking knows of one implementation.
pub(super) struct Scales<'a> {
    runner: &'a Runner,
    slack: Mutex<Option<Measured>>,
}

impl<'a> Scales<'a> {
    pub(super) fn new(runner: &'a Runner) -> Self {
        Scales { runner, slack: Mutex::new(None) }
    }

    /// Runs a variant for more and more rounds until its peaks decide. A leak shows as a wrong last line.
    pub(super) fn observe(&self, variant: &Test, time: Duration) -> Result<Observation> {
        let slack = match self.slack(time)? {
            Ok(slack) => slack,
            Err(failed) => return Ok(failed),
        };
        let (mut peaks, mut rounds) = (Vec::new(), FEWEST);
        loop {
            let (observed, peak) = self.weigh(variant, rounds, time)?;
            let Some(peak) = peak else { return Ok(observed) };
            peaks.push(peak);
            match is_leak(&peaks, slack) {
                None => rounds *= if rounds == FEWEST { 16 } else { 4 },
                Some(false) => return Ok(observed),
                Some(true) => {
                    let [first, last] = [peaks[0], peak].map(|bytes| bytes >> 20);
                    let line = format!("memory grows from {first} MiB in {FEWEST} runs to {last} MiB in {rounds}\n");
                    return Ok(Observation { output: line.into(), ..observed });
                }
            }
        }
    }

    fn slack(&self, time: Duration) -> Result<Measured> {
        let mut known = self.slack.lock().expect("a panic ends the run");
        if let Some(slack) = &*known {
            return Ok(slack.clone());
        }
        // Behind a container's client, say, the memory is not that of any process which the harness started.
        let slack = match self.growth(include_str!("hoard.wren"), HOARD_ROUNDS, time)? {
            Ok(..LEAST_LEAK) => Err(unavailable()),
            Ok(_) => self.growth(include_str!("litter.wren"), LITTER_ROUNDS, time)?,
            failed => failed,
        };
        Ok(known.insert(slack).clone())
    }

    /// How much higher the peak of this code is after so many rounds than after one.
    fn growth(&self, code: &str, rounds: usize, time: Duration) -> Result<Measured> {
        let test = admit::unchecked_soak(code);
        Ok(match (self.weigh(&test, 1, time)?, self.weigh(&test, rounds, time.saturating_mul(10))?) {
            ((_, Some(few)), (_, Some(many))) => Ok(many.saturating_sub(few)),
            ((failed, None), _) | (_, (failed, _)) => Err(failed),
        })
    }

    /// There is a peak only if the script ran to its end.
    fn weigh(&self, variant: &Test, rounds: usize, time: Duration) -> Result<(Observation, Option<u64>)> {
        let patience = (rounds / FEWEST).max(1).try_into().unwrap_or(u32::MAX);
        let observed = self.runner.observe_within(&with_rounds(variant, rounds), time.saturating_mul(patience))?;
        let has_ended = observed.ending == Ending::Success && observed.printed([LAST_LINES[1].as_bytes()].into_iter());
        if has_ended && observed.peak_memory.is_none() {
            return Ok((unavailable(), None));
        }
        let peak = observed.peak_memory.filter(|_| has_ended);
        Ok((observed, peak))
    }
}

fn unavailable() -> Observation {
    Observation { output: format!("unavailable: {NEED}\n").into(), ..Observation::default() }
}

/// The verdict on these peaks, unless it takes another. The second is of 16 times the rounds of the first, and each
/// later one of 4 times as many again. So a leak about quadruples the growth at each step, and slack comes to an end.
fn is_leak(peaks: &[u64], slack: u64) -> Option<bool> {
    let growth = |step: usize| peaks[step].saturating_sub(peaks[0]);
    let has_doubled = |step: usize| growth(step) >= growth(step - 1) * 2;
    let allowance = NOISE.max(slack / 8);
    // Slack that came early could hide a leak from the test of doubling, but not from this one.
    let is_as_slow_per_round =
        |step: usize| peaks[step].saturating_sub(peaks[step - 1]) < (allowance * 3) << (2 * (step - 2));
    match peaks.len() - 1 {
        0 => None,
        1 => (growth(1) < allowance).then_some(false),
        last if !has_doubled(last) => is_as_slow_per_round(last).then_some(false),
        last => (last >= 3 && has_doubled(last - 1) && growth(last) > LEAST_LEAK.max(slack * 2)).then_some(true),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// For a runtime whose peak in bytes is this function of the rounds.
    fn leaks(slack: u64, peak: impl Fn(u64) -> u64) -> bool {
        let peaks: Vec<_> = [1, 16, 64, 256, 1024, 4096].map(|times| peak(times * FEWEST as u64)).into();
        (1..=peaks.len()).find_map(|count| is_leak(&peaks[..count], slack)).expect("six peaks decide")
    }

    #[test]
    fn a_small_leak_is_found_whatever_the_runtime_weighs() {
        for size in [1 << 20, 500 << 20] {
            assert!(leaks(1 << 20, |rounds| size + 16 * rounds));
            assert!(!leaks(1 << 20, |_| size));
        }
        assert!(leaks(64 << 20, |rounds| 400 * rounds));
    }

    #[test]
    fn slack_that_comes_early_hides_no_leak() {
        assert!(leaks(64 << 20, |rounds| 300 * rounds + (2000 * rounds).min(64 << 20)));
    }

    #[test]
    fn a_lazy_collector_and_a_late_compiler_are_no_leaks() {
        for garbage in [50, 500, 5000] {
            assert!(!leaks(200 << 20, |rounds| (garbage * rounds).min(300 << 20)));
        }
        assert!(!leaks(0, |rounds| 10 * rounds.min(100_000) + if rounds > 100_000 { 60 << 20 } else { 0 }));
    }
}
