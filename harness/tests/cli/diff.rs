//! Comparing implementations, and saved runs.

use crate::project::{FAILS, PASSES, Project};

#[test]
fn disagreements_are_grouped_by_who_agrees() {
    let project = Project::new(&[
        ("t/alike.wren", "System.print(1)"),
        ("t/error.wren", "System.print(1)\nFiber.abort(\"No.\")"),
        ("t/skipped.wren", "// skip: Not yet."),
        ("t/two.wren", "System.print(2) //> 2"),
    ]);
    project.program("one", "echo 1");
    project.program("sly", r"case $1 in *two*) printf '2\r\n' ;; *) echo 1 ;; esac");
    let ran = project.run("diff t --impl reference --impl one=./one --impl sly=./sly");
    insta::assert_snapshot!(ran.ends(1, "1 agreed, 2 differed, 0 inconclusive, 1 skipped").stdout);
}

#[test]
fn agreement_does_not_depend_on_annotations() {
    let project = Project::new(&[("a.wren", FAILS), ("b.wren", "null.x //! runtime eror")]);
    project
        .run("diff . --impl reference --impl reference")
        .ends(0, "1 agreed, 1 stopped on the same error, 0 differed, 0 inconclusive, 0 skipped");
}

#[test]
fn match_sets_what_counts_as_a_difference() {
    let project = Project::new(&[("t.wren", "null.x")]);
    project.program("terse", "echo Oops. >&2; echo '[./t line 1] in (script)' >&2; exit 70");
    assert_eq!(project.run("diff t.wren --impl reference --impl terse=./terse").code, 1);
    assert_eq!(project.run("diff t.wren --impl reference --impl terse=./terse --match line").code, 0);
}

#[test]
fn failing_alike_to_run_is_not_agreement() {
    let project = Project::new(&[("t.wren", PASSES)]);
    project.run("diff . --impl a=false --impl b=false").ends(1, "0 agreed, 0 differed, 1 inconclusive, 0 skipped");
    project.run("diff . --impl reference").refuses("at least twice");
}

#[test]
fn saved_runs_show_what_changed() {
    let project = Project::new(&[
        ("t/breaks.wren", PASSES),
        ("t/mends.wren", FAILS),
        ("t/goes.wren", PASSES),
        ("t/hides.wren", PASSES),
    ]);
    project.run("run t --json old.json");
    project.write("t/breaks.wren", FAILS);
    project.write("t/mends.wren", PASSES);
    project.write("t/hides.wren", "// skip: Hard.");
    std::fs::remove_file(project.path("t/goes.wren")).unwrap();
    project.run("run t --json new.json");
    insta::assert_snapshot!(
        project.run("diff old.json new.json").ends(1, "1 newly failing, 1 newly passing, 2 other changes").stdout
    );
    project.run("diff new.json new.json").ends(0, "0 newly failing, 0 newly passing, 0 other changes");
}

#[test]
fn damaged_results_are_refused() {
    let project = Project::new(&[("t.wren", FAILS)]);
    project.run("run t.wren --json good.json");
    let good = project.read("good.json");
    for (content, message) in [
        (good[..good.len() / 2].to_owned(), "bad.json:1: this results file is truncated"),
        (String::new(), "truncated"),
        ("[]".to_owned(), "not a results file"),
        (good.replacen("\"version\":1", "\"version\":2", 1), "format version 2"),
        (good.replace("\"fail\"", "\"pass\""), "contradicts"),
    ] {
        project.write("bad.json", content);
        project.run("diff good.json bad.json").refuses(message);
    }
}

#[test]
fn a_script_that_varies_is_no_difference() {
    let project = Project::new(&[("t.wren", "System.print(1)")]);
    project.program("dice", "echo $$");
    let ran = project.run("diff t.wren --impl reference --impl dice=./dice");
    ran.ends(1, "0 agreed, 0 differed, 1 inconclusive, 0 skipped").says("it varies between runs on dice");
}

#[test]
fn what_a_run_says_that_it_left_out_is_counted_and_is_no_difference() {
    let project = Project::new(&[]);
    (0..8).for_each(|index| project.write(&format!("t/{index}.wren"), PASSES));
    project.run("run t --stress hot --json whole.json");
    for (options, count) in [("--filter 1", "7 tests"), ("--shard 1/2", " tests that"), ("", "8 stress variants")] {
        project.run(&format!("run t {options} --json part.json"));
        for files in ["whole.json part.json", "part.json whole.json"] {
            project
                .run(&format!("diff {files}"))
                .ends(0, "0 newly failing, 0 newly passing, 0 other changes")
                .says(count);
        }
    }
}

#[test]
fn scripts_may_all_print_one_text_if_the_implementations_can_print_another() {
    let project = Project::new(&[("a.wren", "System.print(\"ok\")"), ("b.wren", "System.print(\"o\" + \"k\")")]);
    project.program("sound", r#"if grep -q true "$1"; then echo 1; else echo ok; fi"#);
    project.run("diff . --impl a=./sound --impl b=./sound").ends(0, "2 agreed, 0 differed, 0 inconclusive, 0 skipped");
    project.program("sound", "echo ok");
    project.run("diff . --impl a=./sound --impl b=./sound").ends(1, "0 agreed, 0 differed, 2 inconclusive, 0 skipped");
}

#[test]
fn a_run_that_stopped_or_lost_a_test_is_not_taken_for_a_selection() {
    let project = Project::new(&[("t/a.wren", FAILS), ("t/b.wren", PASSES), ("t/c.wren", PASSES)]);
    project.run("run t --json old.json");
    project.run("run t --fail-fast --json stopped.json");
    std::fs::remove_file(project.path("t/c.wren")).unwrap();
    project.run("run t --skip b.wren --json lost.json");
    for (new, gap) in
        [("stopped.json", "ended before"), ("lost.json", "lacks 2 tests, and says that it left out only 1")]
    {
        let ran = project.run(&format!("diff old.json {new}"));
        assert!(ran.code == 1 && ran.stderr.contains(gap), "{ran:?}");
    }
}
