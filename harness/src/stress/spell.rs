//! Gives a candidate the annotations that make it an ordinary test.

use bstr::ByteSlice;

use super::forms::Candidate;
use super::forms::soak::{LAST_LINES, NEED};
use crate::load::annotations::{Dialect, spelling};
use crate::model::{Annotations, ExpectedEnding};
use crate::syntax::Edited;

/// The script with its annotations. There is none if the line of the test's error is not in it.
pub(super) fn annotated(candidate: &Candidate, test: &Annotations, ending: &ExpectedEnding) -> Option<Edited> {
    let mut script = heading(test);
    // The error's annotation goes first, since code that does not compile may swallow all that follows it.
    if let Some(line) = ending.line() {
        let index = candidate.script.origins.iter().position(|&origin| origin == Some(line))?;
        let place = format!("at line {}", script.origins.len() + index + 2);
        let annotation = match ending {
            ExpectedEnding::CompileError { .. } => format!("//! compile error {place}").into_bytes(),
            ExpectedEnding::RuntimeError { message: Some(message), .. } => {
                [format!("//! runtime error {place}: ").as_bytes(), message].concat()
            }
            _ => format!("//! runtime error {place}").into_bytes(),
        };
        script.push(&annotation, Some(line));
    } else if test.expectation.output.is_empty() {
        script.add("//@ silent");
    }
    script.append(&candidate.script);

    let mut output = Edited::default();
    for line in &test.expectation.output {
        output.push(&spelling::output(&line.text, Dialect::Native), Some(line.line));
    }
    for _ in 0..candidate.runs {
        script.append(&output);
    }
    Some(script)
}

/// The same for the form `soak`, which prints none of the test's output and catches its error.
pub(super) fn soaking(candidate: &Candidate, test: &Annotations) -> Edited {
    let (mut script, [after, last]) = (heading(&Annotations { needs: None, ..test.clone() }), LAST_LINES);
    script.add(format!("//@ needs: {NEED}\n//@ after: {after}\n//> {last}")).append(&candidate.script);
    script
}

fn heading(test: &Annotations) -> Edited {
    let mut script = Edited::default();
    if !test.rules.is_empty() {
        script.add(format!("//@ rule: {}", test.rules.join(", ")));
    }
    if let Some(need) = &test.needs {
        script.add(format!("//@ needs: {need}"));
    }
    for line in test.stdin.split_str("\n").filter(|_| !test.stdin.is_empty()) {
        script.add([b"// stdin: ", line].concat());
    }
    script
}
