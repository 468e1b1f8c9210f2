//! Runs a test any number of times with its output dropped, and then waits to be weighed.

use super::{Candidate, Classes, Edits, End, Subject, Variables};
use crate::syntax::{Edited, Kind, Node};

/// The statement that says how many times, but for the number.
pub(in crate::stress) const ROUNDS: &str = "var StressRounds = ";
/// The first number of rounds.
pub(in crate::stress) const FEWEST: usize = 2_000;
/// What the script prints once it can be weighed, and then last of all.
pub(in crate::stress) const LAST_LINES: [&str; 2] = ["weighed", "memory stays level"];
/// What the harness needs, as `//@ needs:` says it.
pub(in crate::stress) const NEED: &str = "a measure of the memory that the command uses";
/// So many rounds come between two collections.
const STRETCH: usize = 250;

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
    script.add(format!("if (stressRound % {STRETCH} == 0) System.gc()\nStressMayPrint = true")).add(call).add("}");
    Some(then_weighed(subject, script))
}

/// For a test of the embedding API, whose VMs cannot be made anew in each round. Its last loop is made to go on for
/// longer, and each turn of that counts as a stretch. The test's own count of bytes is taken out, since a host may have
/// none. What its steps print cannot be dropped.
pub(in crate::stress) fn prolonged(subject: &Subject) -> Option<Candidate> {
    let tree = &subject.tree;
    let last_loop = tree.root().children().filter(|node| node.kind() == Kind::For).last()?;
    let mut edits = Edits::default();
    edits.replace(last_loop.children().next()?.span(), format!("1..(StressRounds / {STRETCH}).ceil"));
    edits.wrap(last_loop.children().nth(1)?.span(), "{\nSystem.gc()\n", "\n}");
    edits.replace(last_loop.span().end..tree.source().len(), "\n");
    let calls = |node: Node, name| node.children().any(|call| call.kind() == Kind::Call && call.is(name));
    for node in tree.nodes().filter(|node| node.span().end <= last_loop.span().end) {
        match node.kind() {
            Kind::ExpressionStatement if calls(node, "markHeld") => edits.remove(node.span()),
            Kind::Entry if node.text().starts_with(b"\"reallocateFn\"") => {
                let comma = node.next_token().filter(|token| token.is(","));
                edits.remove(node.span().start..comma.map_or(node.span().end, |comma| comma.span().end));
            }
            _ => {}
        }
    }
    let mut script = Edited::default();
    script.add(format!("{ROUNDS}{FEWEST}")).append(&edits.apply_with_origins(tree.source()));
    Some(then_weighed(subject, script))
}

fn then_weighed(subject: &Subject, mut script: Edited) -> Candidate {
    // This is more than a pipe holds, so the process is still there when the harness starts to read it.
    script.add(format!("for (stressLine in 0...200) System.print(\"{}\")", ".".repeat(1000)));
    LAST_LINES.iter().for_each(|line| _ = script.add(format!("System.print(\"{line}\")")));
    subject.once(script)
}
