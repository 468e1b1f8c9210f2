use super::*;
use crate::judge::result::judged;
use crate::model::{Ending, Level, Observation, Test};

/// A script, and what an implementation did with it.
type Run = (&'static str, Observation);

fn printed(output: &str) -> Observation {
    Observation { output: output.into(), ..Observation::default() }
}

fn ended(ending: Ending, stderr: &str) -> Observation {
    Observation { ending, stderr: stderr.into(), ..Observation::default() }
}

fn raised(line: u32, message: &str) -> Observation {
    ended(Ending::RuntimeError { line: Some(line), message: Some(message.into()) }, "")
}

fn refused(line: u32, stderr: &str) -> Observation {
    ended(Ending::CompileError { line: Some(line) }, stderr)
}

/// Each test is named for its place in the list.
fn causes(runs: &[Run]) -> Vec<Cause> {
    let tests: Vec<Test> =
        (0..).zip(runs).map(|(index, run)| Test::in_memory(&format!("t/{index}.wren"), run.0.to_owned())).collect();
    let results: Vec<_> = tests.iter().zip(runs).map(|(test, run)| judged(test, &run.1, Level::Message)).collect();
    assert!(results.iter().all(|result| result.failure.is_some()));
    let causes = find(&results, &|result| tests.iter().find(|test| test.id == result.id).map(|test| &*test.source));
    let mut claimed: Vec<_> = causes.iter().flat_map(|cause| &cause.tests).collect();
    claimed.sort();
    assert!(claimed.into_iter().eq(results.iter().map(|result| &result.id)), "each failure has one cause");
    causes
}

fn summaries(runs: &[Run]) -> Vec<String> {
    causes(runs).iter().map(|cause| format!("{} {}", cause.count, cause.summary)).collect()
}

#[test]
fn a_missing_method_is_one_cause_however_it_shows() {
    let missing = |class: &str| format!("{class} does not implement 'take(_)'.");
    let found = causes(&[
        ("System.print([1, 2].take(1).toList) //> [1]", raised(1, &missing("List"))),
        ("(1..2).take(1)", raised(1, &missing("Range"))),
        ("[].take(-1) //! runtime error: Count must be a non-negative integer.", raised(1, &missing("List"))),
        ("System.print(Fiber.new { \"a\".take(1) }.try()) //> null", printed(&missing("String"))),
    ]);
    let [cause] = &found[..] else { panic!("{found:#?}") };
    assert_eq!((&*cause.summary, cause.count), ("Sequence does not implement `take(_)`.", 4));
    assert_eq!(&*cause.example, "t/1.wren");
    assert!(cause.rule.as_ref().is_some_and(|rule| rule.starts_with("sequence.take")), "{cause:?}");
}

#[test]
fn each_missing_helper_of_the_core_library_is_a_cause() {
    let found = summaries(&[
        ("\"a\".bytes[0]", raised(1, "String does not implement 'byteAt_(_)'.")),
        ("\"a\".bytes.count", raised(1, "String does not implement 'byteCount_'.")),
    ]);
    assert_eq!(found, ["1 String does not implement `byteAt_(_)`.", "1 String does not implement `byteCount_`."]);
}

#[test]
fn a_missing_function_of_the_api_is_one_cause_whatever_was_expected() {
    let found = summaries(&[
        ("vm.anyFinalized() //> false", printed("missing function: wrenCollectGarbage\n")),
        ("//> 1\n//> \"tea\"", printed("1\nmissing function: wrenCollectGarbage\n")),
        ("vm.collectGarbage()", printed("missing function: wrenCollectGarbage\n")),
        ("vm.hasModule(\"a\") //> false", printed("missing function: wrenHasModule\n")),
    ]);
    assert_eq!(found, ["3 The library lacks `wrenCollectGarbage`.", "1 The library lacks `wrenHasModule`."]);
}

#[test]
fn a_method_called_on_a_wrong_value_is_not_missing() {
    let found = summaries(&[("a.count", raised(1, "Null does not implement 'count'."))]);
    assert_eq!(found, ["1 Valid code gets the runtime error `… does not implement '…'.`."]);
}

#[test]
fn one_rewording_is_one_cause_even_in_a_caught_message() {
    let found = summaries(&[
        ("//! runtime error: Right operand must be a number.", raised(1, "Other operand must be a number.")),
        ("\n//! runtime error: Right operand must be a string.", raised(2, "Other operand must be a string.")),
        ("//> Right operand must be a class.", printed("Other operand must be a class.")),
        ("//! runtime error: Key must be a value type.", raised(1, "Key must be a value type")),
    ]);
    assert_eq!(
        found,
        [
            "3 Messages such as `Right operand must be a number.` have `Other` for `Right`.",
            "1 Messages such as `Key must be a value type.` lack `.`.",
        ]
    );
}

#[test]
fn a_change_inside_quotes_is_not_described_by_its_blanks() {
    let change = words::change(b"Heron does not implement 'name'.", b"Heron does not implement 'name()'.");
    assert_eq!(words::describe(&change), "have another name or number");
}

#[test]
fn unexpected_errors_are_grouped_without_their_names_and_places() {
    let found = summaries(&[
        ("1", refused(1, "[./t/0 line 1] Error at 'crew': Expect end of file.")),
        ("\n2", refused(2, "[./t/1 line 2] Error at 'mast': Expect end of file.")),
        ("3", refused(1, "[./t/2 line 1] Error at '#': Expected expression.")),
    ]);
    assert_eq!(
        found,
        [
            "2 Valid code gets the compile error `Error at '…': Expect end of file.`.",
            "1 Valid code gets the compile error `Error at '#': Expected expression.`.",
        ]
    );
}

#[test]
fn crashes_are_told_apart_by_their_last_words() {
    let crashed = |stderr| ended(Ending::UnknownExit { code: 101 }, stderr);
    let found = causes(&[
        ("1", crashed("stack is empty")),
        ("2", crashed("index 7 is out of range")),
        ("3", crashed("index 12 is out of range")),
        ("4", ended(Ending::Timeout, "")),
    ]);
    assert_eq!(found.iter().map(|cause| cause.count).collect::<Vec<_>>(), [2, 1, 1]);
    assert!(found[0].summary.ends_with("`index … is out of range`."), "{found:?}");
}

#[test]
fn wrong_lines_are_grouped_by_how_far_off_they_are() {
    let found = summaries(&[
        ("//! compile error", refused(2, "")),
        ("\n\n//! compile error", refused(4, "")),
        ("\n//! runtime error: No.", raised(1, "No.")),
    ]);
    assert_eq!(
        found,
        ["2 A compile error is reported one line late.", "1 A runtime error is reported one line early."]
    );
}

#[test]
fn a_change_in_output_is_a_cause_only_if_it_says_something() {
    let found = summaries(&[
        ("//> infinity", printed("inf")),
        ("//> [1, infinity]", printed("[1, inf]")),
        ("//> true", printed("false")),
        ("//> true", printed("false")),
    ]);
    assert_eq!(found, ["2 Lines of output have `inf` for `infinity`.", "2 The output is wrong in `t`."]);
}

#[test]
fn a_cause_counts_the_tests_that_c_wren_fails_too() {
    let tests: Vec<Test> = wren_test_suite::files().map(Test::embedded).filter(Test::is_runnable).collect();
    let (shared, own): (Vec<_>, Vec<_>) = tests.iter().partition(|test| wren_spec::spec().c_wren_fails(&test.id));
    let results = [shared[0], own[0]].map(|test| judged(test, &ended(Ending::Timeout, ""), Level::Message));
    let found = find(&results, &|_| None);
    assert_eq!(found.iter().map(|cause| (cause.count, cause.c_wren_fails)).collect::<Vec<_>>(), [(2, 1)]);
}
