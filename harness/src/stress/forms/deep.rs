//! Runs a test far up the stack, on a stack that keeps growing, and with operands too large for one byte.

use std::sync::LazyLock;

use super::{Candidate, Classes, Edited, Edits, Subject, Variables, probes};
use crate::support::text::stable_hash;

/// More than a byte can count.
const MANY: usize = 260;
/// More than a signed byte can count, and enough short of the 255 allowed to leave room for the test's own.
const LOCALS: usize = 200;
/// No more blocks than this are padded, so that no jump nears the limit.
const PADDED_BLOCKS: usize = 8;

/// A stack that doubles must grow at its 257th call and, with four slots to a call, at about the same place for its
/// slots. Tests differ in how far from that place they start, so it falls before some and inside others.
pub(super) fn under_calls(subject: &Subject, classes: Classes) -> Candidate {
    let depth = if subject.is_calm { 1 } else { 250 + stable_hash(&subject.program.code) % 6 };
    let enclosed = subject.enclose(Edits::default(), classes, Variables::Local);
    let mut script = enclosed.module;
    script.add(include_str!("descent.wren")).add("var StressRun = Fn.new {").append(&enclosed.body);
    script.add(format!("}}\nStressDescent.run({depth}, StressRun)"));
    subject.once(script)
}

/// Each probe calls deeper than the one before, so the stack moves under the test's locals, captures and operands.
pub(super) fn on_moving_stack(subject: &Subject, classes: Classes) -> Candidate {
    let (mut script, edits) = probes::everywhere(&subject.tree, subject.is_calm, include_str!("growing_probe.wren"));
    let enclosed = subject.enclose(edits, classes, Variables::Local);
    script.append(&enclosed.module).add("Fn.new {").append(&enclosed.body).add("}.call()");
    subject.once(script)
}

/// Pushes up the numbers of the test's module variables, locals and constants, and lengthens its jumps.
pub(super) fn with_wide_operands(subject: &Subject, classes: Classes) -> Candidate {
    static MODULE_VARIABLES: LazyLock<String> = LazyLock::new(|| numbered(MANY, |n| format!("var Stress{n}\n")));
    static LOCAL_VARIABLES: LazyLock<String> =
        LazyLock::new(|| numbered(LOCALS, |n| format!("var stress{n} = {n}.25\n")));
    static CONSTANTS: LazyLock<String> =
        LazyLock::new(|| format!("if (Stress1) [{}]", numbered(MANY, |n| format!("{n}.25,"))));

    let edits = subject.filling(&CONSTANTS, PADDED_BLOCKS, |gap| gap.is_first);
    let enclosed = subject.enclose(edits, classes, Variables::Local);
    let mut script = Edited::default();
    script.add(&*MODULE_VARIABLES).append(&enclosed.module);
    script.add("Fn.new {").add(&*LOCAL_VARIABLES).add(&*CONSTANTS).append(&enclosed.body);
    script.add(format!("if (stress1 != 1.25 || stress{LOCALS} != {LOCALS}.25) {{"));
    script.add("Fiber.abort(\"The test changed a local that is not its own.\")\n}\n}.call()");
    subject.once(script)
}

fn numbered(count: usize, text: impl Fn(usize) -> String) -> String {
    (1..=count).map(text).collect()
}
