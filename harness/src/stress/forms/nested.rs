//! Moves a test from the top level into a function, a method or a fiber.

use super::{Candidate, Classes, Edits, Subject, Variables};

/// Its variables become locals.
pub(super) fn in_function(subject: &Subject, classes: Classes) -> Candidate {
    let enclosed = subject.enclose(Edits::default(), classes, Variables::Local);
    let mut script = enclosed.module;
    script.add("Fn.new {").append(&enclosed.body).add("}.call()");
    subject.once(script)
}

/// The method is a subclass's, and uses a field after every statement. An implementation that renumbers fields for
/// inheritance must find each of those uses among the test's instructions.
pub(super) fn in_method(subject: &Subject, classes: Classes) -> Candidate {
    let edits = subject.filling("_stressSteps = _stressSteps + 1", usize::MAX, |gap| !gap.is_in_class);
    let enclosed = subject.enclose(edits, classes, Variables::Local);
    let mut script = enclosed.module;
    // C Wren corrupts memory if a class with fields is declared among inherited ones. The suite has a test for that.
    script.add(if enclosed.declares_fields { FIELDLESS_BASE } else { include_str!("base.wren") });
    script.add("class StressHost is StressBase {\nconstruct new() {\nsuper()\n_stressSteps = 0\n}\nstressRun() {");
    script.append(&enclosed.body).add("super.stressCheck()\n}\n}\nStressHost.new().stressRun()");
    subject.once(script)
}

const FIELDLESS_BASE: &str = "class StressBase {\nconstruct new() {}\nstressCheck() {}\n}";

/// The fiber yields after each statement of the top level, and its variables are on the stack of its caller.
pub(super) fn in_fiber(subject: &Subject, classes: Classes) -> Candidate {
    let edits = subject.filling("Fiber.yield()", usize::MAX, |gap| gap.is_top_level);
    let enclosed = subject.enclose(edits, classes, Variables::Captured);
    let mut script = enclosed.module;
    script.add("Fn.new {").append(&enclosed.outer).add("var stressFiber = Fiber.new {").append(&enclosed.body);
    script.add("}\nwhile (!stressFiber.isDone) stressFiber.call()\n}.call()");
    subject.once(script)
}
