//! Runs a test any number of times with its output dropped, and then waits to be weighed.

use super::{Candidate, Classes, Edits, End, Subject, Variables};
use crate::syntax::{Edited, Kind};

/// The statement that says how many times, but for the number.
pub(in crate::stress) const ROUNDS: &str = "var StressRounds = ";
/// The first number of rounds.
pub(in crate::stress) const FEWEST: usize = 2_000;
/// What the script prints once it can be weighed, and then last of all.
pub(in crate::stress) const LAST_LINES: [&str; 2] = ["weighed", "memory stays level"];
/// What the harness needs, as `//@ needs:` says it.
pub(in crate::stress) const NEED: &str = "a measure of the memory that the command uses";

pub(super) fn repeated(subject: &Subject, classes: Classes) -> Option<Candidate> {
    let mut edits = Edits::default();
    for call in subject.tree.nodes().filter(|node| node.kind() == Kind::Call) {
        let Some((receiver, name)) = call.receiver().zip(call.token()) else { continue };
        match receiver.text() {
            b"System" if name.is_any(&["print", "printAll", "write", "writeAll"]) => {
                edits.replace(receiver.span(), "StressOut")
            }
            b"Meta" if name.is_any(&["compile", "compileExpression"]) => {
                edits.wrap(call.span(), "StressOut.compiled(", ")")
            }
            _ => {}
        }
    }
    let enclosed = subject.enclose(edits, classes, Variables::Local);
    // As in `hot`.
    if enclosed.declares_subclass_fields {
        return None;
    }
    let call = match subject.end {
        End::Success => "StressRun.call()",
        _ => "StressFiber = Fiber.new { StressRun.call() }\nStressFiber.try()",
    };
    let mut script = Edited::default();
    script.add(format!("{ROUNDS}{FEWEST}\nvar StressFiber")).add(include_str!("quiet.wren")).append(&enclosed.module);
    script.add("var StressRun = Fn.new {").append(&enclosed.body).add("}\nfor (stressRound in 0...StressRounds) {");
    script.add("if (stressRound % 250 == 0) System.gc()\nStressMayPrint = true").add(call).add("}");
    // This is more than a pipe holds, so the process is still there when the harness starts to read it.
    script.add(format!("for (stressLine in 0...200) System.print(\"{}\")", ".".repeat(1000)));
    LAST_LINES.iter().for_each(|line| _ = script.add(format!("System.print(\"{line}\")")));
    Some(subject.once(script))
}
