//! Runs a test hundreds of times, so that inline caches fill and a JIT compiles it.

use super::{Candidate, Classes, Edits, End, Subject, Variables};

/// How many times the test's code runs.
const RUNS: usize = 300;
/// Enough to show what one run leaves behind for the next.
const CALM_RUNS: usize = 6;
/// The code is in a loop as well as in a function, since compilers treat the two differently.
const LAPS: usize = 2;

/// How many times the function that holds the test is called. An error ends a call at its first lap.
pub(super) fn calls(subject: &Subject) -> usize {
    if subject.end == End::Success { runs(subject) / LAPS } else { runs(subject) }
}

fn runs(subject: &Subject) -> usize {
    if subject.is_calm { CALM_RUNS } else { RUNS }
}

/// The code in `before_call` comes before each call, whose number from 0 up is in `stressCall`.
pub(super) fn repeated(subject: &Subject, classes: Classes, before_call: &str) -> Option<Candidate> {
    let enclosed = subject.enclose(Edits::default(), classes, Variables::Local);
    // C Wren corrupts memory when such a declaration runs twice. The suite has a test for that, which says it better.
    if enclosed.declares_subclass_fields {
        return None;
    }
    let end_line = subject.end_of_line();
    let mut script = enclosed.module;
    script.add("var StressRun = Fn.new {\nvar stressLaps = 0\nwhile (true) {").append(&enclosed.body).add(end_line);
    script.add(format!("stressLaps = stressLaps + 1\nif (stressLaps == {LAPS}) break\n}}\n}}"));
    let calls = calls(subject);
    if subject.end == End::Success {
        script.add(format!("for (stressCall in 0...{calls}) {{")).add(before_call).add("StressRun.call()\n}");
    } else {
        script.add(include_str!("failure.wren"));
        script.add(format!("for (stressCall in 0...{}) {{", calls - 1)).add(before_call);
        // The last error is left uncaught, for its line and message to be judged.
        script.add("StressExpectError.call(StressRun)").add(end_line).add("}\nStressRun.call()");
    }
    Some(Candidate { runs: runs(subject), ..subject.once(script) })
}
