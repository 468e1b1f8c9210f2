//! Variants of tests.

use crate::init::REFERENCE;
use crate::project::{FAILS, PASSES, Project, Ran};

/// A project with `./once`, an implementation that prints `1` whatever it is given.
fn project(files: &[(&str, &str)]) -> Project {
    let project = Project::new(files);
    project.program("once", "echo 1");
    project
}

#[test]
fn the_list_of_kinds_is_optional_and_never_swallows_a_path() {
    let project = project(&[("t/a.wren", PASSES)]);
    for arguments in ["t --stress", "--stress t", "--stress t/a.wren", "--stress hot,gc,nested,deep,locale t"] {
        project.run(&format!("run {arguments}")).says("Stress score: 10 of 10").says("Admitted 11 of 11 variants");
    }
    project.run("run --stress hot,deep-wide t").totals(3, 0, 0);
    project.run("run --stress=hot --stress nested t").totals(5, 0, 0);
    project.run("run t --stress nested -- ./once").totals(4, 0, 0);
    project.run("run t --stress hot,nestde").refuses("did you mean `nested`");
    project.run("run t/a.wren@warm").refuses("`warm` in t/a.wren@warm is not a form");
}

#[test]
fn a_failure_names_the_test_its_form_and_the_run_that_went_wrong() {
    let project = project(&[("t/a.wren", &format!("// One.\n{PASSES}"))]);
    project.program("tires", r#"grep -q StressRun "$1" || exec echo 1; yes 1 | head -100; yes 7 | head -200"#);
    let ran = project.run("run t --stress hot -- ./tires").totals(1, 1, 0);
    let ran = ran.says("FAIL t/a.wren:2: wrong output in run 101 (t/a.wren@hot)\n  2 | System.print(1) //> 1\n");
    let ran = ran.says("    - 1\n    + 7\n  stress hot:").says("repeat: wren-conform run t/a.wren@hot -- ./tires");
    ran.says("Plain score: 1 of 1, 100%\nStress score: 0 of ? (hot 0 of 1)\n");
    project.run("run t/a.wren@hot -- ./tires").totals(0, 1, 0);
}

#[test]
fn lines_and_messages_are_judged_and_shown_as_the_tests_own() {
    let project = project(&[("a.wren", "var a = 1\nFiber.abort(\"No.\") //! runtime error: No.\n")]);
    let reports = |name, line: &str, message: &str| {
        let find = r#"grep -n "^$line" "$1" | cut -d: -f1"#;
        let choose = format!("line=Fiber.abort message=No.; grep -q Fn.new \"$1\" && line='{line}' message={message}");
        project.program(
            name,
            &format!("{choose}\nprintf '%s\\n[main line %s] in (script)\\n' $message $({find}) >&2; exit 70"),
        );
    };
    reports("right", "Fiber.abort", "No.");
    reports("early", "var a", "No.");
    reports("vague", "Fiber.abort", "Oh.");
    let run = |options: &str| project.run(&format!("run a.wren --stress nested-function {options}"));
    run("-- ./right").totals(2, 0, 0);
    run("-- ./early")
        .totals(1, 1, 0)
        .says("expected: runtime error on line 2")
        .says("actual:   runtime error on line 1");
    run("-- ./vague").totals(1, 1, 0).says("wrong error message");
    run("--match line -- ./vague").totals(2, 0, 0);
}

#[test]
fn variants_of_a_failing_test_are_not_run() {
    let project = project(&[("a.wren", "System.print(2) //> 2\n"), ("known.txt", "a.wren\n")]);
    project
        .run("run a.wren --stress nested -- ./once")
        .totals(0, 1, 3)
        .says("Not run, 3 variants: the test itself fails");
    assert_eq!(project.run("run a.wren --stress --baseline known.txt --deny-skips -- ./once").code, 0);
}

#[test]
fn variants_of_a_skipped_test_are_skipped() {
    let project = project(&[("t/a.wren", PASSES), ("t/b.wren", "//@ needs: a boat\nSystem.print(1) //> 1\n")]);
    project.program("wren", r#"case $1 in *b.wren) echo 'unavailable: a boat' ;; *) echo 1 ;; esac"#);
    project.run("run t --stress nested -- ./wren").totals(4, 0, 4).says("3 variants: the test itself is skipped");
}

/// Makes `./wren`, which is the reference but for scripts that hold this text.
fn with_fault(project: &Project, text: &str, fault: &str) {
    project
        .program("wren", &format!("grep -q '{text}' \"$1\" && {{ {fault}; }}\nexec '{}' \"$1\"", REFERENCE.display()));
}

#[test]
fn a_form_that_fails_around_an_empty_test_is_one_finding() {
    let aborts = "Fiber.abort(\"No.\") //! runtime error: No.\n";
    let project = project(&[("t/a.wren", PASSES), ("t/b.wren", PASSES), ("t/c.wren", aborts)]);
    let run = |options: &str| project.run(&format!("run {options} -- ./wren"));
    with_fault(&project, "StressDescent", "exit 3");
    let ran = run("t --stress deep").totals(9, 1, 3).says("the form fails by itself").says("Admitted 9 of 9");
    ran.says("3 variants: the form fails even around an empty test");
    run("expressions/grouping/lone_group_does_nothing.wren@deep-stack").totals(0, 1, 0);

    // It has one name in every selection, and is missed once it is mended.
    assert_eq!(run("t --stress deep --baseline known.txt --update-baseline").code, 0);
    assert_eq!(run("t/b.wren --stress deep --baseline known.txt").code, 0);
    with_fault(&project, "StressExpectError", "exit 3");
    assert_eq!(run("t --stress deep --baseline known.txt").says("UNEXPECTED PASS").code, 1);
    run("t --stress hot").totals(5, 1, 1).says("lone_abort");
}

#[test]
fn a_variant_that_could_step_on_a_known_fault_runs_only_where_that_is_mended() {
    let project = project(&[("t/a.wren", "#!key\nclass A {}\nSystem.print(1) //> 1\n"), ("t/b.wren", PASSES)]);
    with_fault(&project, "#!cargo", "exit 3");
    project.run("run t --stress gc -- ./wren").totals(7, 0, 1).says("attribute_survives_collection");
    with_fault(&project, "nothing at all", "exit 3");
    project.run("run t --stress gc -- ./wren").totals(8, 0, 0);
}

#[test]
fn a_baseline_lets_a_test_of_undefined_behavior_end_in_any_way() {
    let project = project(&[]);
    let run = |options| project.run(&format!("run limits/method_name --baseline known.txt {options} -- ./wren")).code;
    with_fault(&project, "doubling", "exit 3");
    assert_eq!(run("--update-baseline"), 0);
    for (text, code) in [("static mmmmmmmmmmmm.*compile error", 0), ("nothing at all", 0), ("print", 1)] {
        with_fault(&project, text, "exit 70");
        assert_eq!(run(""), code, "{text}");
    }
}

#[test]
fn a_test_that_only_a_fork_passes_is_held_to_its_calm_twin() {
    let counts = "class Tally {\n  static next { __n = (__n || 0) + 1 }\n}\nSystem.print(Tally.next.root) //> 1\n";
    let project = project(&[("t/a.wren", "System.print(4.root) //> 2\n"), ("t/b.wren", counts)]);
    let fork = |name| {
        let rename = format!("sed 's/[.]root/.{name}/' \"$file\" >\"$copy/${{file##*/}}\"");
        let all = format!("copy=$(mktemp -d); for file in \"${{1%/*}}\"/*.wren; do {rename}; done");
        format!("{all}\n'{}' \"$copy/${{1##*/}}\"; code=$?; rm -r \"$copy\"; exit $code", REFERENCE.display())
    };
    project.program("fork", &fork("sqrt"));
    project.program("broken", &fork("abs"));
    // A hoisted class keeps its count from run to run, which is the rewriting's doing.
    let ran = project.run("run t --stress hot,gc,nested,deep -- ./fork").totals(12, 0, 2);
    ran.says("Admitted 12 of 20").says("fails with no strain");
    project.program("wren", "grep -q 'System.gc' \"$1\" && exec ./broken \"$1\"; exec ./fork \"$1\"");
    project.run("run t/a.wren --stress gc-steps,deep -- ./wren").totals(3, 1, 0).says("t/a.wren@gc-steps");
}

#[test]
fn locale_names_one_with_a_decimal_comma_or_is_skipped() {
    let project = project(&[("a.wren", "System.print(1.5) //> 1.5\n")]);
    project.program("wren", r#"[ "$LC_ALL $LANG" = 'eo.utf8 eo.utf8' ] && echo 1,5 || echo 1.5"#);
    let run = |locales: &str, options: &str| {
        let answer = r#"[ "$LC_ALL" = eo.utf8 ] && echo , || echo ."#;
        project.program("locale", &format!("[ $1 = -a ] && echo {locales} && exit; {answer}"));
        let mut command = project.command(&format!("run a.wren --stress locale {options} -- ./wren"));
        Ran::from(command.env("PATH", project.path("")).env_remove("LOCPATH"))
    };
    run("C en_US.utf8 eo.utf8", "").totals(1, 1, 0).says("+ 1,5").says("Score under locale: 0 of");
    run("C eo.utf8", "--baseline known.txt --update-baseline").says("1 added");
    run("C en_US.utf8", "--baseline known.txt").ends(0, "1 passed, 0 failed, 1 skipped").says("decimal-comma locale");
}

#[test]
#[cfg(target_os = "linux")]
fn soak_fails_the_test_that_leaks_and_no_other() {
    let project = project(&[("t/a.wren", PASSES), ("t/b.wren", "System.print([1].count) //> 1\n")]);
    let leak = r#"sed 's/^var StressFiber$/&\nvar Kept/; s/StressOut.print(.1..count)/Kept = [Kept, "x" * 200]/'"#;
    project.program("leaks", &format!("{leak} \"$1\" >$$.txt; exec '{}' $$.txt", REFERENCE.display()));
    project.run("run t --stress soak -- ./leaks").totals(3, 1, 0).says("t/b.wren@soak").says("+ memory grows from");
    project.run("run t --stress soak").totals(4, 0, 0);
    assert!(!project.run("run t --stress --list").stdout.contains("soak"));

    // The memory of a program that the command only talks to cannot be seen.
    project.program("remote", &format!("'{}' \"$1\" >$$.txt; cat $$.txt", REFERENCE.display()));
    project.run("run t --stress soak -- ./remote").totals(2, 0, 2).says("unavailable: a measure of the memory");
}

#[test]
#[cfg(target_os = "linux")]
fn a_soaked_script_may_print_without_bound() {
    let project = project(&[("t/a.wren", PASSES)]);
    let flood = "if grep -q StressRounds \"$1\"; then yes chatter | head -c 9000000; fi";
    project
        .program("chatters", &format!("grep -q 'print(1)' \"$1\" && {flood}; exec '{}' \"$1\"", REFERENCE.display()));
    project.run("run t --stress soak -- ./chatters").totals(2, 0, 0);
}

#[test]
fn the_whole_suite_soaks_a_choice_and_a_named_folder_all_its_tests() {
    let project = project(&[]);
    let soaked = |selection: &str| {
        let listed = project.run(&format!("run --list {selection} --stress soak")).stdout;
        Vec::from_iter(
            listed.lines().filter(|line| line.starts_with("list/insert/") && line.ends_with("@soak")).map(String::from),
        )
    };
    let (chosen, all) = (soaked("--skip ^[^l]|^l[^i]|^li[^s]|^list/[^i]"), soaked("list/insert"));
    assert!(!chosen.is_empty() && chosen.len() < all.len() && chosen.iter().all(|name| all.contains(name)));
    assert_eq!(soaked("--filter list/insert"), all);
}

#[test]
fn a_run_is_not_green_while_some_of_what_it_was_asked_ran_on_nothing() {
    let api = "//@ rule: slots.value.null\nSystem.print(1) //> 1\n";
    let project = project(&[("t/a.wren", PASSES), ("t/b.wren", "System.print(2) //> 2\n"), ("api/c.wren", api)]);
    project
        .program("ones", &format!("sed 's/print(2)/print(1)/' \"$1\" >$$.txt; exec '{}' $$.txt", REFERENCE.display()));
    for (command, code, complaint) in [
        ("run t --stress hot --filter @hot -- ./ones", 1, "the test itself fails: see t/b.wren"),
        ("run t/a.wren --stress api,hot", 1, "no variant is admitted for --stress api"),
        ("run api t", 2, "no test selected in api: all need the feature `host`"),
        ("run slots/list list/insert", 2, "no test selected in slots/list"),
    ] {
        let ran = project.run(command);
        assert!(ran.code == code && ran.stderr.contains(complaint), "{command}: {}", ran.stderr);
    }
}

#[test]
fn what_is_left_out_is_said() {
    let heavy = "for (i in 0..1e6) {}\n";
    let project = project(&[
        ("t/fails.wren", FAILS),
        ("t/heavy.wren", heavy),
        ("t/page.md", "```wren\nSystem.print(1) //> 1\n```\n"),
    ]);
    let ran = project
        .run("run t --stress nested-fiber")
        .totals(2, 1, 0)
        .says("Admitted 0 of 3 variants; left out 1 of tests that are heavy");
    assert!(ran.says("1 of tests that the reference does not pass").stderr.contains("no variant is admitted"));
    assert_eq!(project.run("run t/heavy.wren@hot").code, 2);
}

#[test]
fn listed_names_can_be_pasted_back_filtered_and_sharded() {
    let project = project(&[("t/a.wren", PASSES), ("t/b.wren", PASSES), ("t/c.wren", PASSES), ("t/d.wren", PASSES)]);
    let list = |options: &str| project.run(&format!("run --list {options}")).stdout;
    let all = list("t --stress");
    assert_eq!(all.lines().count(), 48);
    assert_eq!(list(&all.replace('\n', " ")), all);
    assert_eq!(list("t/a.wren@hot:1 t/b.wren"), "t/b.wren\nt/a.wren@hot\n");
    assert_eq!(list("t --stress --filter a.wren@gc-[hs]"), "t/a.wren@gc-steps\nt/a.wren@gc-hot\n");
    assert_eq!(list("t --stress --filter 'a.wren$' --skip @[gndl]"), "t/a.wren\nt/a.wren@hot\n");

    let shards = list("t --stress --shard 1/2") + &list("t --stress --shard 2/2");
    let [mut shards, mut all] = [&shards, &all].map(|text| text.lines().collect::<Vec<_>>());
    shards.sort_unstable();
    all.sort_unstable();
    assert_eq!(shards, all);
}

#[test]
fn a_baseline_lists_variants_and_a_plain_run_leaves_them() {
    let project = project(&[("t/a.wren", PASSES)]);
    let run = |options: &str| project.run(&format!("run t --baseline known.txt {options}"));
    assert_eq!(run("--stress hot --update-baseline -- ./once").code, 0);
    assert_eq!(run("--update-baseline -- ./once").stderr, "");
    assert!(project.read("known.txt").ends_with("\nt/a.wren@hot [output]\n"));
    run("--stress hot -- ./once").ends(0, "1 passed, 1 failed, 0 skipped");
    run("--stress hot --impl reference").ends(1, "2 passed, 0 failed, 0 skipped").says("UNEXPECTED PASS t/a.wren@hot");
}

#[test]
fn a_baseline_loses_a_variant_that_is_no_longer_admitted() {
    let project = project(&[("t/a.wren", "for (i in 0..20000) {}\n"), ("known.txt", "t/a.wren@hot [crash]\n")]);
    let run = |options: &str| project.run(&format!("run t --baseline known.txt {options}"));
    run("--stress nested --update-baseline").says("0 removed");
    assert!(run("--stress").stderr.contains("t/a.wren@hot is no longer admitted"));
    run("--stress --update-baseline").says("1 removed");
}

#[test]
fn results_keep_variants_apart_from_the_plain_tests() {
    let project = project(&[("t/a.wren", PASSES)]);
    project.run("run t --stress hot --json new.json --junit new.xml -- ./once").totals(1, 1, 0);
    let results = project.json("new.json");
    assert_eq!((results["tests"].as_array().unwrap().len(), &results["partial"]), (1, &false.into()));
    let (stress, variant) = (&results["stress"], &results["stress"]["tests"][0]);
    assert_eq!((&stress["forms"], &stress["partial"]), (&serde_json::json!(["hot"]), &true.into()));
    assert_eq!((&variant["path"], &variant["run"]), (&"t/a.wren@hot".into(), &2.into()));
    assert_eq!(variant["failure"]["expected"]["output"], "1\n");
    assert!(project.read("new.xml").contains(r#"<testcase name="t/a.wren@hot""#));

    project.run("run t --stress hot --json old.json").totals(2, 0, 0);
    assert_eq!(project.run("diff old.json new.json").says("t/a.wren@hot").code, 1);
}

#[test]
fn written_variants_pass_as_ordinary_tests_with_their_modules() {
    let project = project(&[
        ("t/a/main.wren", "import \"../lib/one\" for One\nSystem.print(One) //> 1\nOne.foo //! runtime error\n"),
        ("t/lib/one.wren", "//@ module\nimport \"../a/one\" for Half\nvar One = Half * 2\n"),
        ("t/a/one.wren", "//@ module\nvar Half = 0.5\n"),
        ("t/b.wren", "1 + //! compile error at line 2\n)\n"),
    ]);
    for _ in 0..2 {
        project.run("run t --stress --write-variants out").ends(0, "Wrote 12 variants to out");
    }
    project.run("run out").totals(12, 0, 0);

    project.write("out/t/b@nested-method.wren", "mine");
    project.run("run t --stress --write-variants out").refuses("b@nested-method.wren");
    assert_eq!(project.read("out/t/b@nested-method.wren"), "mine");
    project.run("run t --write-variants out").refuses("needs --stress");
}

#[test]
fn a_hot_variant_has_more_time_than_its_test() {
    let project = project(&[("a.wren", "//@ silent\n")]);
    project.program("slow", r#"if grep -q StressRun "$1"; then sleep 1.5; fi"#);
    project.run("run a.wren --stress hot --timeout 1 -- ./slow").totals(2, 0, 0);
}

#[test]
fn fail_fast_stops_among_the_variants() {
    let project = project(&[("t/a.wren", PASSES), ("t/b.wren", PASSES)]);
    project.run("run t --stress hot --fail-fast -- ./once").totals(2, 1, 0).says("with 1 test left");
}

#[test]
fn nearly_every_variant_of_a_sample_of_the_suite_is_admitted() {
    let project = project(&[]);
    assert_eq!(project.run("run --stress --shard 1/40 --json results.json").code, 0);
    let stress = &project.json("results.json")["stress"];
    let left_out: u64 = stress["left-out"].as_object().unwrap().values().map(|count| count.as_u64().unwrap()).sum();
    assert!(stress["tests"].as_array().unwrap().len() as u64 > 9 * left_out, "{}", stress["left-out"]);
}
