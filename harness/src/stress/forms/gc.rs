//! Makes the collector run between a test's statements, inside its operations, and while it is compiled.
//!
//! A script can ask for only the first of those. For the others it collects, makes garbage until the next collection
//! is nearly due, and then has the test allocate the rest. How much garbage that takes is reckoned for C Wren's
//! default heap, which most ports keep. The figures decide only where a collection falls, never a verdict.

use super::{Candidate, Classes, Edited, Edits, End, Subject, Variables, hot, probes};
use crate::stress::program::MAIN;
use crate::syntax::{self, Tree};

/// The bytes that can be allocated after `System.gc()` before the next collection, in a program that holds nothing.
const HEADROOM: usize = (1 << 20) - 118_000;
/// The garbage stops this far short of the headroom, and the test reaches as far beyond, since builds differ.
const MARGIN: usize = 5_000;
/// About what each of these takes.
const MODULE_BYTES: usize = 2_000;
const CLASS_BYTES: usize = 9_000;
const FUNCTION_BYTES: usize = 500;
const TOKEN_BYTES: usize = 25;
const ELEMENT_BYTES: usize = 8;
/// How many collections are aimed at a hot test, and at the compiler.
const HOT_SHOTS: usize = 10;
const COMPILING_SHOTS: usize = 3;

pub(super) fn between_statements(subject: &Subject) -> Candidate {
    let probed = |tree: &Tree| {
        let (mut script, edits) = probes::everywhere(tree, subject.is_calm, include_str!("collecting_probe.wren"));
        script.append(&edits.apply_with_origins(tree.source()));
        script
    };
    let modules = subject.program.modules.iter().map(|(file, code)| (file.clone(), probed(&syntax::parse(code)).text));
    Candidate { script: probed(&subject.tree), modules: modules.collect(), runs: 1 }
}

/// Each shot leaves a little more room than the last, so its collection falls on another of the test's allocations.
pub(super) fn while_hot(subject: &Subject, classes: Classes) -> Option<Candidate> {
    if subject.is_calm {
        return hot::repeated(subject, classes, "");
    }
    let doubt = MARGIN + code_bytes(subject) + class_bytes(subject);
    let period = hot::calls(subject) / HOT_SHOTS;
    // A test that allocates little is helped along, to be sure of reaching the collection before the next shot.
    let (most, filler) = (garbage(doubt), (doubt + MARGIN) / period / ELEMENT_BYTES);
    let shot = format!("System.gc()\nList.filled({most} - stressCall, null)");
    hot::repeated(
        subject,
        classes,
        &format!("if (stressCall % {period} == 0) {{\n{shot}\n}}\nList.filled({filler}, null)"),
    )
}

/// Each shot imports a module that holds copies of the test, enough for the collection to come while it is compiled.
pub(super) fn while_compiling(subject: &Subject) -> Option<Candidate> {
    if !subject.program.modules.is_empty() {
        return None;
    }
    let enclosed = subject.enclose(Edits::default(), Classes::Local, Variables::Local);
    let (mut script, mut modules, mut runs) = (Edited::default(), Vec::new(), 0);
    for shot in 0..COMPILING_SHOTS {
        // The modules of earlier shots may still hold their classes.
        let doubt = MARGIN + code_bytes(subject) + shot * (MODULE_BYTES + class_bytes(subject));
        let copies = (doubt + MARGIN).div_ceil(FUNCTION_BYTES + code_bytes(subject));
        let mut module = error_helper(subject);
        module.append(&enclosed.module);
        for _ in 0..copies {
            run_copy(&mut module, subject, &enclosed.body);
        }
        script.add(aim(subject, doubt)).add(format!("import \"./copies{shot}\""));
        modules.push((format!("copies{shot}"), module.text));
        runs += copies;
    }
    Some(then_itself(subject, script, modules, runs))
}

/// For a test that imports modules, or that must stay at the top level. Whole copies of its files are imported until
/// the collection must have come, which may be while one of them is compiled or while one runs.
pub(super) fn while_importing(subject: &Subject) -> Candidate {
    let program = subject.program;
    let doubt = MARGIN + code_bytes(subject);
    let copies = (doubt + MARGIN).div_ceil(MODULE_BYTES + code_bytes(subject));
    let (mut script, mut modules) = (error_helper(subject), Vec::new());
    script.add(aim(subject, doubt));
    for copy in 0..copies {
        run_copy(&mut script, subject, Edited::default().add(format!("import \"./copy{copy}/{MAIN}\"")));
        modules.push((format!("copy{copy}/{MAIN}"), program.code.clone()));
        modules.extend(program.modules.iter().map(|(file, code)| (format!("copy{copy}/{file}"), code.clone())));
    }
    then_itself(subject, script, modules, copies)
}

/// The code that leaves this much room before the next collection.
fn aim(subject: &Subject, room_left: usize) -> String {
    if subject.is_calm { String::new() } else { format!("System.gc()\nList.filled({}, null)", garbage(room_left)) }
}

fn error_helper(subject: &Subject) -> Edited {
    let mut script = Edited::default();
    if subject.end == End::RuntimeError {
        script.add(include_str!("failure.wren"));
    }
    script
}

fn run_copy(script: &mut Edited, subject: &Subject, copy: &Edited) {
    let (start, end) =
        if subject.end == End::Success { ("Fn.new {", "}.call()") } else { ("StressExpectError.call {", "}") };
    script.add(start).add(&copy.text).add(end).add(subject.end_of_line());
}

/// Only the main module's errors have their line judged, so the test itself runs there, after its copies.
fn then_itself(subject: &Subject, mut script: Edited, mut modules: Vec<(String, Vec<u8>)>, copies: usize) -> Candidate {
    script.append(&Edits::default().apply_with_origins(&subject.program.code));
    modules.extend_from_slice(&subject.program.modules);
    Candidate { script, modules, runs: copies + 1 }
}

fn class_bytes(subject: &Subject) -> usize {
    CLASS_BYTES * subject.class_count()
}

fn code_bytes(subject: &Subject) -> usize {
    TOKEN_BYTES * subject.tree.tokens().len()
}

/// The length of a list that takes all the headroom but this much. It is never so short that a shot cannot vary it.
fn garbage(room_left: usize) -> usize {
    (HEADROOM.saturating_sub(room_left) / ELEMENT_BYTES).max(1_000)
}
