//! Known failures.

use std::collections::BTreeSet;

use crate::project::{FAILS, PASSES, Project};

const VERSION: &str = "# wren-conform baseline, format 3\n";

fn project(baseline: &str) -> Project {
    Project::new(&[("t/a.wren", FAILS), ("t/b.wren", PASSES), ("t/c.wren", FAILS), ("known.txt", baseline)])
}

#[test]
fn only_surprises_exit_1() {
    let totals = "1 passed, 2 failed, 0 skipped";
    let run = |baseline| project(baseline).run("run t --baseline known.txt");
    assert!(!run("t/a.wren\n./t/c.wren # Why.\n").ends(0, totals).says("2 known failures").stdout.contains("FAIL"));
    run("t/a.wren\n").ends(1, totals).says("FAIL t/c.wren:1");
    run("t/a.wren\nt/b.wren\nt/c.wren\n").ends(1, totals).says("UNEXPECTED PASS t/b.wren");
    assert!(run("t/a.wren\nt/c.wren\nt/gone.wren\n").ends(0, totals).stderr.contains("t/gone.wren"));
}

#[test]
fn a_path_matches_however_it_is_spelled() {
    let project = project("t/a.wren\nt/c.wren\n");
    let absolute = project.path("t").canonicalize().unwrap();
    assert_eq!(project.run(&format!("run '{}' --baseline known.txt", absolute.display())).code, 0);
}

#[test]
fn fail_fast_passes_over_known_failures() {
    project("t/a.wren").run("run t --baseline known.txt --fail-fast").ends(1, "1 passed, 2 failed, 0 skipped");
}

#[test]
fn an_update_sorts_and_keeps_comments() {
    let project = project(
        "# Mine.\n\n# About c.\nt/c.wren  # Bug 7.\n# About b.\nt/b.wren\nt/gone.wren\nother/z.wren\n# The end.\n",
    );
    assert_eq!(project.run("run t --baseline known.txt --update-baseline --impl reference").code, 0);
    let expected = format!(
        "{VERSION}# wren-conform implementation: reference\n# Mine.\n\nother/z.wren\nt/a.wren [output]\n# About b.\n# About c.\nt/c.wren [output]  # Bug 7.\n# The end.\n"
    );
    assert_eq!(project.read("known.txt"), expected);
    assert_eq!(project.run("run t --baseline known.txt --update-baseline").code, 0);
    assert_eq!(project.read("known.txt"), expected);
}

#[test]
fn an_update_keeps_what_the_run_did_not_reach() {
    for selection in ["t --filter a.wren", "t/a.wren", "t --shard 1/1 --filter a.wren"] {
        let project = project("t/b.wren\n");
        project.run(&format!("run {selection} --baseline known.txt --update-baseline"));
        assert!(project.read("known.txt").ends_with("\nt/a.wren [output]\nt/b.wren\n"), "{selection}");
    }
}

#[test]
fn awkward_names_survive_a_round_trip() {
    let project = Project::new(&[
        ("#1.wren", FAILS),
        ("a #2.wren", FAILS),
        ("é\n.wren", FAILS),
        ("\"q\".wren", FAILS),
        (" s.wren", FAILS),
    ]);
    project.run("run . --baseline new/known.txt --update-baseline").says("5 added");
    project.run("run . --baseline new/known.txt").ends(0, "0 passed, 5 failed, 0 skipped");
}

#[test]
fn a_file_that_is_no_baseline_is_refused_and_left_alone() {
    project("").run("run t --baseline missing.txt").refuses("cannot read missing.txt");
    for (content, message) in [
        ("# wren-conform baseline, format 4\n", "known.txt:1: this baseline has format 4"),
        ("\n{\"version\": 1.0}", "known.txt:2"),
    ] {
        let project = project(content);
        project.run("run t --baseline known.txt --update-baseline").refuses(message);
        assert_eq!(project.read("known.txt"), content);
    }
}

#[test]
fn an_example_is_stale_only_when_a_run_of_its_page_lacks_it() {
    let project = project("page.md::gone\npage.md::tide\n");
    project.write("page.md", "# Tide\n```wren\nSystem.print(1) //> 2\n```\n");
    project.run("run --baseline known.txt --update-baseline").says("0 added, 0 removed");
    project.run("run page.md --baseline known.txt --update-baseline").says("0 added, 1 removed");
    let baseline = project.read("known.txt");
    assert!(baseline.contains("page.md::tide") && !baseline.contains("page.md::gone"), "{baseline}");
}

#[test]
fn a_known_failure_that_fails_in_another_way_is_news() {
    let project = project("");
    let run = |command: &str| project.run(&format!("run t/a.wren --baseline known.txt {command}"));
    run("--update-baseline -- sh -c 'echo 1'");
    assert_eq!(run("-- echo other output").code, 0);
    for command in ["-- sh -c 'kill -SEGV $$'", "-- sh -c 'exit 70'", "--timeout 0.1 -- sh -c 'sleep 60'", "-- yes"] {
        run(command).ends(1, "0 passed, 1 failed, 0 skipped").says("1 failing in another way");
    }
    run("--update-baseline -- sh -c 'echo 1; kill -SEGV $$'").says("1 changed");
    assert!(project.read("known.txt").ends_with("\nt/a.wren [crash]\n"));
}

#[test]
fn an_entry_that_names_no_way_accepts_every_way() {
    for baseline in ["# wren-conform baseline, format 1\nt/a.wren\n".into(), format!("{VERSION}t/a.wren [any]\n")] {
        assert_eq!(
            project(&baseline).run("run t/a.wren --baseline known.txt -- sh -c 'echo 1; kill -SEGV $$'").code,
            0
        );
    }
    project("\nt/a.wren [crahs]\n").run("run t --baseline known.txt").refuses("known.txt:2: `crahs` is not a way");
}

#[test]
fn shards_that_update_one_baseline_at_once_lose_nothing() {
    let project = Project::new(&[]);
    (0..40).for_each(|index| project.write(&format!("t/{index}.wren"), FAILS));
    // Each shard has read the file before any of them writes it.
    project.program("wren", "touch started-$1; until [ $(ls started-* | wc -l) = 4 ]; do sleep 0.02; done; echo 1");
    std::thread::scope(|scope| {
        for shard in 1..=4 {
            let options = format!("--shard {shard}/4 --timeout 60 --baseline known.txt --update-baseline");
            let mut command = project.command(&format!("run t {options} -- ./wren {shard}"));
            scope.spawn(move || assert!(command.output().unwrap().status.success()));
        }
    });
    assert_eq!(project.read("known.txt").matches(".wren [output]\n").count(), 40);
}

#[test]
fn a_note_without_its_mark_outlives_an_update() {
    let project = project("t/a.wren\nAsk about the flaky ones\nt/c.wren\n");
    let ran = project.run("run t --baseline known.txt --update-baseline");
    assert!(ran.stderr.contains("names no test") && project.read("known.txt").contains("Ask about the flaky ones\n"));
}

#[test]
fn the_errata_explain_just_the_failures_that_c_wrens_baseline_lists() {
    let read = |path| std::fs::read_to_string(format!("{}/../{path}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let tests = |text: &str, pattern| -> BTreeSet<String> {
        regex::Regex::new(pattern).unwrap().captures_iter(text).map(|found| found[1].to_owned()).collect()
    };
    let listed = tests(&read("reports/c-wren.baseline"), r"(?m)^([\w/]+\.wren)(?: |$)");
    let errata = read("spec/errata.md");
    assert!(!listed.is_empty());
    assert_eq!(listed, tests(errata.split("## Other bugs").next().unwrap(), r"(?m)^\| `([\w/]+\.wren)` \|"));
}

#[test]
fn a_skip_is_listed_and_then_held_to() {
    let project = project("");
    let run = |option: &str| project.run(&format!("run t --baseline known.txt {option}"));
    run("--update-baseline");
    project.write("t/b.wren", "// skip: Later.");
    run("").ends(1, "0 passed, 2 failed, 1 skipped").says("SKIP t/b.wren").says("1 newly skipped");
    run("--update-baseline").ends(0, "0 passed, 2 failed, 1 skipped");
    assert!(project.read("known.txt").contains("\nt/b.wren [skip]\n"));
    run("").ends(0, "0 passed, 2 failed, 1 skipped");
    project.write("t/b.wren", FAILS);
    run("").ends(1, "0 passed, 3 failed, 0 skipped").says("1 new");
}

#[test]
fn what_the_machine_lacks_is_no_news_and_changes_no_line() {
    let project = project("");
    let run = |option: &str| project.run(&format!("run t --baseline known.txt {option}"));
    run("--update-baseline --json old.json");
    let written = project.read("known.txt");
    for test in ["t/a.wren", "t/b.wren"] {
        project.write(test, "//@ needs: a locale\nSystem.print(\"unavailable: a locale\") //> 1");
    }
    run("--json new.json").ends(0, "0 passed, 1 failed, 2 skipped").says("Skipped 2: unavailable: a locale");
    assert_eq!(project.run("diff old.json new.json").code, 0);
    run("--update-baseline");
    assert_eq!(project.read("known.txt"), written);
}

#[test]
fn losing_the_feature_host_is_news_though_nothing_is_skipped() {
    let project = Project::new(&[]);
    let run = |options: &str| project.run(&format!("run --rule bool --rule handles --baseline known.txt {options}"));
    run("--impl reference+host --update-baseline");
    assert_eq!(run("--impl reference+host").code, 0);
    let ran = run("--impl reference");
    assert!(ran.code == 1 && ran.stderr.contains("the feature `host`"), "{ran:?}");
}

#[test]
fn a_backslash_parts_folders() {
    project("t\\a.wren [output]\n.\\t\\c.wren\n")
        .run("run t --baseline known.txt")
        .ends(0, "1 passed, 2 failed, 0 skipped");
}

#[test]
fn an_older_baseline_is_not_emptied_by_a_forgotten_option() {
    let project = project("t/b.wren # Ours fails this.\n");
    let ran = project.run("run t --baseline known.txt --update-baseline");
    assert!(ran.code == 2 && ran.stderr.contains("--impl"), "{ran:?}");
    assert_eq!(project.read("known.txt"), "t/b.wren # Ours fails this.\n");
}
