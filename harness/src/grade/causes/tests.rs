use super::*;
use crate::judge::result::judged;
use crate::model::{Ending, Form, Level, Observation, Test};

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

/// Each test is named for its place in the list. Some must fail.
fn causes(runs: &[Run]) -> Vec<Cause> {
    let tests: Vec<Test> =
        (0..).zip(runs).map(|(index, run)| Test::in_memory(&format!("t/{index}.wren"), run.0.to_owned())).collect();
    let results: Vec<_> = tests.iter().zip(runs).map(|(test, run)| judged(test, &run.1, Level::Message)).collect();
    causes_of("mine", &tests, &results, &[])
}

fn causes_of(name: &str, tests: &[Test], results: &[TestResult], plain: &[Cause]) -> Vec<Cause> {
    let causes = Diagnosis::new(name, results, Level::Message, &Evidence::gather(tests), plain).causes(|_| true);
    let mut claimed: Vec<_> = causes.iter().flat_map(|cause| &cause.tests).collect();
    let mut failures: Vec<_> = results.iter().filter(|result| result.is_failure()).map(|result| &result.id).collect();
    claimed.sort();
    failures.sort();
    assert!(!claimed.is_empty() && claimed == failures, "each failure has one cause");
    causes
}

/// So many copies of each run, among tests that pass and use the basics.
fn among_passes(runs: &[(usize, Run)]) -> Vec<Run> {
    let passing = (60, ("var a = [1, 2]\nSystem.print(a.count + 1) //> 3", printed("3")));
    runs.iter().chain([&passing]).flat_map(|(count, run)| vec![run.clone(); *count]).collect()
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
    assert_eq!((&*cause.summary, cause.count), ("`Sequence.take(_)` is missing.", 4));
    assert_eq!(&*cause.example, "t/0.wren");
    assert!(cause.rule.as_ref().is_some_and(|rule| rule.starts_with("sequence.take")), "{cause:?}");
}

#[test]
fn each_missing_helper_of_the_core_library_is_a_cause() {
    let found = summaries(&[
        ("\"a\".bytes[0]", raised(1, "String does not implement 'byteAt_(_)'.")),
        ("\"a\".bytes.count", raised(1, "String does not implement 'byteCount_'.")),
    ]);
    assert_eq!(found, ["1 `String` does not implement `byteAt_(_)`.", "1 `String` does not implement `byteCount_`."]);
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
    assert_eq!(found, ["1 `Null` does not implement `count`."]);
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
    assert_eq!(words::describe(&words::change(b"seven", b"7")), "have a number for `seven`");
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
            "2 Valid code gets the compile error `Error at '…': Expect end of file.`",
            "1 Valid code gets the compile error `Error at '#': Expected expression.`",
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
fn syntax_that_is_missing_is_named_though_all_of_it_has_one_message() {
    let refusal = |line| refused(line, "Expected expression.");
    let found = causes(&among_passes(&[
        (6, ("var a = 1\nwhile (false) a", refusal(2))),
        (4, ("System.print(0x1) //> 1", refusal(1))),
        // These only trip on it, before the error that they are about.
        (2, ("while (false) 1\n\n\n) //! compile error", refusal(1))),
        (1, ("while (false) 1\n0x1", refusal(1))),
    ]));
    let facts: Vec<_> = found.iter().map(|it| (it.thing.as_deref(), it.rule.as_deref(), it.count, it.wins)).collect();
    let (first, second) = (Some("control.while.repeats"), Some("lexical.number.hex"));
    assert_eq!(facts, [(Some("while"), first, 9, Some(8)), (Some("hex-number"), second, 4, Some(4))]);
    assert_eq!(found[0].summary, "`while` is not understood: `Expected expression.`");
}

#[test]
fn a_wrong_result_is_one_cause_wherever_it_shows() {
    let found = summaries(&among_passes(&[
        (5, ("System.print([1, 2].join(\"-\")) //> 1-2", printed("1"))),
        (5, ("System.print([3, 4]) //> [3, 4]", printed("[3]"))),
        (3, ("System.print({1: 2}.keys.toList) //> [1]", printed("[]"))),
    ]));
    assert_eq!(found, ["13 `Sequence.join(_)` gives a wrong result."]);
}

#[test]
fn a_wrong_value_is_blamed_on_what_made_it_and_not_on_what_looks_at_it() {
    let mut runs = vec![(30, ("var a = {1: 2}", printed("")))];
    for looker in
        ["System.print({1: 2}.count) //> 1", "System.print({1: 2}[1]) //> 2", "System.print({1: 2}.remove(1)) //> 2"]
    {
        runs.push((30, (looker, printed("0"))));
    }
    runs.push((30, ("System.print(0) //> 0", printed("0"))));
    assert_eq!(summaries(&among_passes(&runs)), ["90 A map literal gives a wrong result in some cases."]);
}

#[test]
fn a_method_that_is_built_on_a_faulty_one_goes_under_it() {
    let crash = || ended(Ending::crash("SIGSEGV"), "");
    let runs = [
        (5, ("\"a\".codePoints", crash())),
        (9, ("\" a\".trim()", crash())),
        (4, ("2.sqrt", crash())),
        (40, ("\"a\"", printed(""))),
    ];
    assert_eq!(summaries(&among_passes(&runs)), ["14 `String.codePoints` crashes.", "4 `Num.sqrt` crashes."]);
}

#[test]
fn a_method_that_fails_only_where_it_refuses_an_argument_goes_under_a_faulty_abort() {
    let crash = || ended(Ending::crash("SIGSEGV"), "");
    let runs = [
        (9, ("Fiber.abort(\"No.\") //! runtime error: No.", crash())),
        (5, ("\"a\".split(1) //! runtime error: Delimiter must be a non-empty string.", crash())),
        (9, ("\"a\".split(\"b\")", printed(""))),
    ];
    assert_eq!(summaries(&among_passes(&runs)), ["14 `Fiber.abort(_)` crashes."]);
    let always = [runs[0].clone(), (5, ("\"a\".split(\"b\")", crash())), (40, ("\"a\"", printed("")))];
    assert_eq!(summaries(&among_passes(&always)), ["9 `Fiber.abort(_)` crashes.", "5 `String.split(_)` crashes."]);
}

#[test]
fn a_fault_that_seldom_shows_does_not_explain_one_that_always_does() {
    let runs = [
        (12, ("System.print([].add(1)) //> 1", printed("2"))),
        (60, ("[].add(1)", printed(""))),
        (20, ("System.print((1..1).toList.count) //> 1", printed("2"))),
        (400, ("System.print((1..1).from) //> 1", printed("1"))),
    ];
    assert_eq!(
        summaries(&among_passes(&runs)),
        ["20 `Sequence.toList` gives a wrong result.", "12 `List.add(_)` gives a wrong result in some cases."]
    );
}

#[test]
fn a_method_that_fails_for_one_kind_of_value_is_named_with_it() {
    let crash = || ended(Ending::crash("SIGSEGV"), "");
    let runs = [
        (4, ("var a = {}\na[1]\na.count", crash())),
        (4, ("var a = {}\na[1]\na.clear()", crash())),
        (200, ("var a = {1: 2}\na[1]", printed(""))),
        (9, ("var a = {}\na.clear()\na.count", printed(""))),
    ];
    assert_eq!(summaries(&among_passes(&runs)), ["8 `Map.[_]` crashes when its receiver is empty."]);
}

#[test]
fn a_construct_that_is_wrong_for_some_operands_is_one_cause() {
    let runs = [
        (6, ("System.print(\"oar\" || 1) //> oar", printed("true"))),
        (4, ("System.print(\"sail\" || 2) //> sail", printed("true"))),
        (4, ("System.print(7 || 1) //> 7", printed("true"))),
        (30, ("System.print(true || 1) //> true", printed("true"))),
        (400, ("System.print(\"oar\") //> oar", printed("oar"))),
    ];
    assert_eq!(summaries(&among_passes(&runs)), ["14 The operator `||` gives a wrong result in some cases."]);
}

#[test]
fn crashes_that_say_nothing_are_told_apart_by_what_their_tests_use() {
    let crash = || ended(Ending::crash("SIGSEGV"), "");
    let found =
        summaries(&among_passes(&[(5, ("[1, 2].swap(0, 1)", crash())), (4, ("System.print(2.sqrt) //> 1", crash()))]));
    assert_eq!(found, ["5 `List.swap(_,_)` crashes.", "4 `Num.sqrt` crashes."]);
}

#[test]
fn nothing_is_blamed_for_being_used_where_no_test_passes() {
    let found = causes(&vec![("System.print(1.abs) //> 1", printed("2")); 30]);
    assert!(found.iter().all(|cause| cause.thing.is_none()), "{found:?}");
}

#[test]
fn a_variant_that_fails_for_what_its_form_brought_in_goes_under_that() {
    let local = "{\nclass A {}\n}";
    let plain = causes(&among_passes(&[(5, (local, refused(2, "No."))), (9, ("class A {}\n{\n}", printed("")))]));
    let test = Test::in_memory("t/a.wren", "class A {}");
    let variant = TestResult {
        id: test.id.in_form(Form::ALL[0]),
        form_uses: vec!["block".into(), "local-class".into()],
        ..judged(&test, &refused(1, "No."), Level::Message)
    };
    let found = causes_of("mine", &[test], &[variant], &plain);
    assert_eq!((found[0].thing.as_deref(), &found[0].summary), (Some("local-class"), &plain[0].summary));
}

#[test]
fn variants_get_their_cause_however_few_fail_and_however_differently() {
    let local = "{\nclass A {}\n}";
    let plain = causes(&among_passes(&[(5, (local, refused(2, "No."))), (9, ("class A {}\n{\n}", printed("")))]));
    let tests: Vec<_> = (0..60).map(|index| Test::in_memory(&format!("t/{index}.wren"), local)).collect();
    let runs = [refused(1, "No."), raised(1, "Oh."), ended(Ending::Timeout, "")];
    let variant = |(index, test): (usize, &Test)| TestResult {
        id: test.id.in_form(Form::ALL[0]),
        form_uses: vec!["local-class".into()],
        ..judged(test, runs.get(index).unwrap_or(&printed("")), Level::Message)
    };
    let found = causes_of("mine", &tests, &Vec::from_iter(tests.iter().enumerate().map(variant)), &plain);
    assert_eq!(Vec::from_iter(found.iter().map(|it| (it.thing.as_deref(), it.count))), [(Some("local-class"), 3)]);
}

#[test]
fn a_cause_counts_the_tests_that_c_wren_fails_too_unless_it_is_c_wren() {
    let tests: Vec<Test> = wren_test_suite::files().map(Test::embedded).filter(Test::is_runnable).collect();
    let (shared, own): (Vec<_>, Vec<_>) = tests.into_iter().partition(|test| wren_spec::spec().c_wren_fails(&test.id));
    let count = |name, tests: &[Test]| {
        let results: Vec<_> =
            tests.iter().map(|test| judged(test, &ended(Ending::Timeout, ""), Level::Message)).collect();
        causes_of(name, tests, &results, &[]).iter().map(|cause| cause.c_wren_fails).sum::<usize>()
    };
    let mixed = [&shared[..6], &own[..1]].concat();
    assert_eq!([count("mine", &mixed), count("c-wren", &mixed), count("mine", &shared[..6])], [6, 0, 0]);
}
