//! Naming tests, and leaving them out.

use std::os::unix::fs::symlink;

use crate::project::{FAILS, PASSES, Project, Ran};

fn project() -> Project {
    Project::new(&[
        (".git/HEAD", ""),
        ("t/a.wren", PASSES),
        ("t/deep/b.wren", FAILS),
        ("t/later.wren", "// skip: Not yet.\n"),
    ])
}

#[test]
fn list_names_the_tests_and_runs_none() {
    let project = project();
    let listed = project.run("run t --list --skip later -- sh -c 'touch ran'");
    assert_eq!((listed.code, &*listed.stdout), (0, "t/a.wren\nt/deep/b.wren\n"));
    assert!(!project.path("ran").exists());
}

#[test]
fn a_run_that_skip_thinned_is_partial() {
    let project = project();
    project.run("run t --skip deep --skip later --json out.json").totals(1, 0, 0);
    assert_eq!(project.json("out.json")["partial"], true);
    project.run("run t --skip .").refuses("--skip leaves out all");
}

#[test]
fn deny_skips_fails_on_a_skip_and_still_counts_it_as_one() {
    let project = project();
    project.run("run t --skip deep").totals(1, 0, 1);
    project.run("run t --skip deep --deny-skips").ends(1, "1 passed, 0 failed, 1 skipped").says("t/later.wren");
    project.run("run t/a.wren --deny-skips").totals(1, 0, 0);
}

#[test]
fn what_diff_skipped_is_not_agreement() {
    let (project, totals) = (project(), "0 agreed, 0 differed, 0 inconclusive, 1 skipped");
    let diff = |option| project.run(&format!("diff t/later.wren --impl reference --impl other=false {option}"));
    assert!(diff("").ends(2, totals).stderr.contains("nothing was judged"));
    diff("--deny-skips").ends(1, totals);
}

#[test]
fn a_printed_name_can_be_pasted_back() {
    let project = project();
    let failures = project.run("run list/insert -- true").stdout;
    let place = failures.lines().find_map(|line| line.strip_prefix("FAIL ")?.split(' ').next()).unwrap();
    assert!(place.starts_with("list/insert/") && place.ends_with(':'), "{place}");
    project.run(&format!("run {place}")).totals(1, 0, 0);
    project.run("run t/deep/b.wren:1").totals(0, 1, 0);
    Ran::from(project.command("run t/a.wren").current_dir(project.path("t/deep"))).totals(1, 0, 0);
    project.run("run list/no_such_topic").refuses("cannot read list/no_such_topic");
}

#[test]
fn a_test_has_one_id_from_any_folder_and_by_any_spelling() {
    let project = project();
    symlink("t", project.path("link")).unwrap();
    project.run("run t --baseline known.txt --update-baseline");
    let (absolute, known) = (project.path("t").display().to_string(), project.path("known.txt"));
    let spellings = [(".", "./t/"), (".", "t/deep/.."), (".", "link"), (".", &absolute), ("t", "."), ("t/deep", "..")];
    for (folder, path) in spellings {
        let run = |options: &str| {
            Ran::from(project.command(&format!("run '{path}' {options}")).current_dir(project.path(folder)))
        };
        assert_eq!(run("--list").stdout, "t/a.wren\nt/deep/b.wren\nt/later.wren\n", "{path} in {folder}");
        assert_eq!(run("--list --shard 1/2").stdout, project.run("run t --list --shard 1/2").stdout);
        run(&format!("--baseline '{}'", known.display())).ends(0, "1 passed, 1 failed, 1 skipped");
    }
}

#[test]
fn a_test_that_is_named_twice_runs_once() {
    project().run("run t ./t/a.wren t/deep/../a.wren").totals(1, 1, 1);
}

#[test]
fn a_message_that_the_docs_do_not_give_is_excused_but_not_claimed() {
    let expecting = |message| format!("//@ rule: list.count.result\n[][0] //! runtime error: {message}\n");
    let project = Project::new(&[
        ("t/right.wren", &expecting("Subscript out of bounds.")),
        ("t/wrong.wren", &expecting("Index out of bounds.")),
    ]);
    project.run("run t").says("1 passed, 1 failed");
    project.run("run t --basis documented --json out.json").says("2 passed, 0 failed");
    let stored: serde_json::Value = serde_json::from_str(&project.read("out.json")).unwrap();
    assert_eq!([0, 1].map(|test| stored["tests"][test]["reached"].as_str().unwrap()), ["message", "line"]);
    project.run("report out.json --out site").says("1 passed, 1 failed, 0 skipped\n  documented: 2 passed, 0 failed");
}

#[test]
fn a_fault_that_was_not_judged_is_no_news() {
    let test = "//@ rule: list.count.result\n[][0] //! runtime error: Index out of bounds.\n";
    let project = Project::new(&[("t/wrong.wren", test)]);
    project.run("run t --impl reference --baseline known.txt --update-baseline --json full.json");
    let known = project.read("known.txt");
    assert!(known.contains("t/wrong.wren [message]"), "{known}");
    for looser in ["--match line", "--basis documented"] {
        let run = format!("run t --impl reference --baseline known.txt {looser} --json loose.json");
        project.run(&run).ends(0, "1 passed, 0 failed, 0 skipped");
        project.run(&format!("{run} --update-baseline"));
        assert_eq!(project.read("known.txt"), known);
    }
    assert_eq!(project.run("diff full.json loose.json").code, 0);
}

#[test]
fn a_test_with_no_basis_is_judged_under_any() {
    let project = Project::new(&[
        ("t/cites.wren", "//@ rule: list.count.result\nSystem.print([].count) //> 0\n"),
        ("t/plain.wren", "System.print(1) //> 2\n"),
    ]);
    project.run("run t --basis documented").ends(1, "1 passed, 1 failed, 0 skipped");
    project.run("explain t/plain.wren").says("Basis of the test: none");
    project.run("explain t/cites.wren").says("Basis of the test: documented");
}

#[test]
fn the_bases_part_the_suite() {
    let project = project();
    let count = |options: &str| project.run(&format!("run list --list {options}")).stdout.lines().count();
    let (documented, others) = (count("--basis documented"), count("--basis tested,observed,decided"));
    assert!(documented > 0 && others > 0);
    assert_eq!(documented + others, count(""));
    project.run("run --basis rumored").refuses("rumored");
}

#[test]
fn a_test_that_cannot_be_understood_is_never_left_out_for_what_it_seems_to_say() {
    let good = "//@ rule: system.print.line\nSystem.print(1) //> 1\n";
    let project = Project::new(&[("t/good.wren", good), ("t/slip.wren", "//@ rules: list\n[].add(1)\n")]);
    for selection in ["--stage 1", "--basis documented", "--rule system"] {
        assert_ne!(project.run(&format!("run t {selection}")).says("t/slip.wren").code, 0, "{selection}");
    }
}

#[test]
fn stages_lead_a_young_port_on() {
    let project = Project::new(&[]);
    project.run("run --stage 14").refuses("a stage is a number from 1 to 13");
    let green = project.run("run --stage 1").says("The next stage is 2, Operators and variables: run --stage 2");
    assert_eq!(green.code, 0);

    project.program("young", "echo \"[${1%.wren} line 2] Error: No.\" >&2; exit 65");
    let young = project.run("run --stage 1 --json young.json -- ./young");
    assert!(young.code == 1 && young.stdout.starts_with("Stage 1 of 13, Literals and printing, fails "), "{young:?}");
    let stages = &project.json("young.json")["stages"];
    assert!(stages[0]["failed"].as_u64() > Some(30) && stages[1]["failed"] == 0, "{stages}");
}
