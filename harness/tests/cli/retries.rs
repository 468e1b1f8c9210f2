//! Tests that fail and then pass.

use crate::project::{FAILS, PASSES, Project, Ran};

/// Its implementation is wrong on every other run.
fn project() -> Project {
    let project = Project::new(&[("t.wren", PASSES)]);
    project.program("moody", "if rm wrong 2>/dev/null; then echo 1; else touch wrong; echo 2; fi");
    project
}

#[test]
fn a_flaky_test_is_shown_as_such_in_every_format() {
    let project = project();
    let mut command = project.command("run t.wren --retries 2 --json out.json --junit out.xml -- ./moody");
    Ran::from(command.env("GITHUB_ACTIONS", "true").env("GITHUB_STEP_SUMMARY", "summary.md"))
        .totals(1, 0, 0)
        .says("FLAKY t.wren:1")
        .says("1 flaky")
        .says("::warning file=t.wren,line=1");
    let test = &project.json("out.json")["tests"][0];
    assert_eq!((&test["status"], &test["flaky"][0]["failure"]["actual"]["output"]), (&"pass".into(), &"2\n".into()));
    assert!(project.read("out.xml").contains("<flakyFailure") && project.read("summary.md").contains("1 flaky"));
}

#[test]
fn nothing_is_tried_again_unasked_or_more_often_than_asked() {
    project().run("run t.wren -- ./moody").totals(0, 1, 0);
    let project = Project::new(&[("t.wren", FAILS)]);
    project.run("run t.wren --retries 2 -- sh -c 'echo 1 | tee -a tries'").totals(0, 1, 0);
    assert_eq!(project.read("tries"), "1\n1\n1\n");
}

#[test]
fn a_flaky_entry_may_pass_or_fail_in_its_way_but_not_crash() {
    let project = project();
    project.run("run t.wren --retries 1 --baseline known.txt --update-baseline -- ./moody");
    assert!(project.read("known.txt").ends_with("\nt.wren [output, flaky]\n"));
    project.run("run t.wren --baseline known.txt -- ./moody").ends(0, "0 passed, 1 failed, 0 skipped");
    project.run("run t.wren --baseline known.txt -- ./moody").ends(0, "1 passed, 0 failed, 0 skipped");
    assert_eq!(project.run("run t.wren --baseline known.txt -- sh -c 'kill -SEGV $$'").code, 1);
}

#[test]
fn a_retry_that_fails_as_the_baseline_says_is_a_known_failure() {
    let project = Project::new(&[("t.wren", PASSES), ("known.txt", "t.wren [output]\n"), ("busy", "")]);
    project.program("wren", "if rm busy; then kill -SEGV $$; fi; echo 2");
    project.run("run t.wren --retries 1 --baseline known.txt -- ./wren").ends(0, "0 passed, 1 failed, 0 skipped");
}
