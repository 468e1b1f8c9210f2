//! From one run to the next: what failed, its file, and its causes.

use crate::project::{FAILS, PASSES, Project};

fn project() -> Project {
    Project::new(&[(".git/HEAD", ""), ("t/a.wren", FAILS), ("t/b.wren", PASSES), ("t/c.wren", FAILS)])
}

#[test]
fn only_what_failed_runs_again_until_none_is_left() {
    let project = project();
    project.run("run --failed").refuses("no run of this implementation is on record");
    project.run("run t").totals(1, 2, 0);
    project.run("run t/b.wren").totals(1, 0, 0);
    project.run("run --failed").totals(0, 2, 0).says("2 failures left.");
    project.write("t/a.wren", PASSES);
    project.run("run --failed").totals(1, 1, 0).says("1 failure left.");
    project.write("t/c.wren", PASSES);
    project.run("run --failed").totals(1, 0, 0).says("No failure left.");
    project.run("run --failed").totals(0, 0, 0).says("No failure left.");
    assert_eq!(project.path(".").read_dir().unwrap().count(), 2);
}

#[test]
fn each_implementation_has_a_record_of_its_own() {
    let project = project();
    project.run("run t").totals(1, 2, 0);
    project.run("run t/b.wren -- sh -c 'echo 2'").totals(0, 1, 0);
    assert_eq!(project.run("run --failed --list -- sh -c 'echo 2'").stdout, "t/b.wren\n");
    assert_eq!(project.run("run --failed --list").stdout, "t/a.wren\nt/c.wren\n");
    project.run("run --failed -- sh -c 'echo 3'").refuses("no run of this implementation");
}

#[test]
fn a_failure_that_has_gone_is_not_taken_for_mended() {
    let project = project();
    project.run("run t");
    std::fs::remove_dir_all(project.path("t")).unwrap();
    let ran = project.run("run --failed");
    assert!(ran.code == 1 && ran.stderr.contains("t/a.wren, t/c.wren"), "{ran:?}");
}

#[test]
fn variants_and_embedded_tests_are_remembered_too() {
    let project = project();
    project.program("once", "echo 1");
    project.run("run t/b.wren --stress hot -- ./once").totals(1, 1, 0);
    project.run("run --failed -- ./once").totals(0, 1, 0).says("t/b.wren@hot").says("1 failure left.");
    let embedded = project.run("run bool --list").stdout.lines().next().unwrap().to_owned();
    project.program("once", "echo wrong");
    project.run(&format!("run {embedded} -- ./once"));
    assert_eq!(project.run("run --failed --list -- ./once").stdout, format!("{embedded}\nt/b.wren@hot\n"));
}

#[test]
fn a_failure_says_how_to_get_its_file() {
    let project = Project::new(&[]);
    let imports = |file: &wren_test_suite::File| {
        file.source.starts_with(b"//@ rule: modules") && String::from_utf8_lossy(file.source).contains("\nimport \"./")
    };
    let test = wren_test_suite::files().find(imports).unwrap().path;
    let failure = project.run(&format!("run {test} -- sh -c 'kill -SEGV $$'")).stdout;
    assert!(!failure.contains("ran:"), "{failure}");
    let export = failure.lines().find_map(|line| line.strip_prefix("  file: wren-conform ")).unwrap();
    let exported = project.run(export).stdout;
    let path = exported.lines().next().unwrap();
    project.run(&format!("run {path}")).totals(1, 0, 0);
    project.run(&format!("run {path} -- sh -c 'kill -SEGV $$'")).says("ran: sh -c");
}

#[test]
fn a_variant_can_be_exported() {
    let project = project();
    project.run("export out t/b.wren@hot").says("out/t/b@hot.wren\n");
    project.run("run out").totals(1, 0, 0);
    project.run("export out t/b.wren").refuses("is a file here already");
}

#[test]
fn saved_results_are_enough_to_see_every_cause() {
    let project = Project::new(&[]);
    project.run("run num --json out.json -- sh -c 'echo 1'");
    let causes = project.json("out.json")["causes"].as_array().unwrap().clone();
    let explained = project.run("explain out.json").stdout;
    assert!(!causes.is_empty() && causes.iter().all(|cause| explained.contains(cause["example"].as_str().unwrap())));
}

#[test]
fn a_test_that_fails_only_in_company_is_said_to() {
    let project = Project::new(&[("t/a.wren", PASSES), ("t/b.wren", PASSES)]);
    // The first two runs wait for each other, and so are sure to meet.
    project.program("wren", "[ -e met ] && exec echo 1; touch $1.on; until [ -e t/a.wren.on -a -e t/b.wren.on ]; do sleep 0.02; done; touch met; echo 2");
    project.run("run t -j2 -- ./wren").totals(0, 2, 0).says("passed alone: t/a.wren, t/b.wren");
}

#[test]
fn a_pass_at_a_looser_level_mends_nothing() {
    let project = Project::new(&[("t.wren", "null.x //! runtime error: Other words."), ("ok.wren", PASSES)]);
    project.run("run .").totals(1, 1, 0);
    project.run("run --failed --match line").totals(1, 0, 0).says("No failure left.");
    project.run("run --failed").totals(0, 1, 0);
    assert_eq!(project.run("run ok.wren --failed").says("1 failure left.").code, 2);
}
