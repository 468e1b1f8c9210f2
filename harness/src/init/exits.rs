//! Learns a host's exit codes. A code that only some probes of a kind give is taken for a fault.

use super::probes::Kind;
use super::sample::{Sample, evidence, purposes};
use crate::implementation::conventions::ExitCodes;
use crate::support::text::tally;

/// Adds a sentence to `doubts` wherever probes disagree.
pub(super) fn learn(samples: &[Sample], doubts: &mut Vec<String>) -> ExitCodes {
    let [successes, refusals, errors] =
        [Kind::Success, Kind::CompileError, Kind::RuntimeError].map(|kind| witnesses(samples, kind));
    let votes = |witnesses: &[&Sample]| tally(witnesses.iter().filter_map(|sample| sample.code()));
    let usual = |witnesses: &[&Sample]| votes(witnesses).first().map(|&(code, _)| vec![code]);
    let mut codes = ExitCodes::default();
    codes.runtime_error = usual(&errors).unwrap_or(codes.runtime_error);
    codes.compile_error = usual(&refusals).unwrap_or(codes.compile_error);

    // A program that fails as it shuts down may well do so after every script.
    let is_told_apart = |code: i32| ![&codes.compile_error, &codes.runtime_error].iter().any(|codes| codes[0] == code);
    let is_quiet = |success: &&Sample| {
        let start = |sample: &Sample| sample.captured.stderr.first_chunk::<4>().copied();
        start(success).is_none() || errors.iter().all(|error| start(error) == start(success))
    };
    if let [(code, _)] = votes(&successes)[..]
        && is_told_apart(code)
        && successes.iter().all(is_quiet)
    {
        codes.success = vec![code];
    }
    // A parser and a later pass may each have a code of their own.
    let is_free = |code: &i32| !codes.success.contains(code) && !codes.runtime_error.contains(code);
    let second = votes(&refusals).get(1).filter(|(code, count)| is_free(code) && *count > 1).map(|&(code, _)| code);
    codes.compile_error.extend(second);
    codes.compile_error.sort_unstable();

    for (witnesses, meant, ending) in [
        (successes, &codes.success, "success"),
        (refusals, &codes.compile_error, "a compile error"),
        (errors, &codes.runtime_error, "a runtime error"),
    ] {
        for (code, _) in votes(&witnesses) {
            let names = purposes(witnesses.iter().copied().filter(|sample| sample.code() == Some(code)));
            if !meant.contains(&code) {
                doubts
                    .push(format!("It exits with {code} after {names}. That is taken for a fault, not for {ending}."));
            } else if second == Some(code) && meant.len() > 1 {
                doubts.push(format!(
                    "It exits with {code} after {names}, and with another code after other such errors."
                ));
            }
        }
    }
    codes
}

/// The probes of this kind that ended as meant. One that reports less than others do may have broken down unseen.
fn witnesses(samples: &[Sample], kind: Kind) -> Vec<&Sample> {
    let of_kind = samples.iter().filter(|sample| sample.probe.kind == kind && sample.has_ended_as_meant());
    let shown = |sample: &Sample| evidence(&sample.probe, &sample.text());
    let most = of_kind.clone().map(shown).max();
    of_kind.filter(|sample| Some(shown(sample)) == most).collect()
}
