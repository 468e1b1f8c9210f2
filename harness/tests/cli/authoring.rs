//! `check`, `explain`, `export` and `bless`.

use wren_spec::spec;

use crate::project::{FAILS, PASSES, Project};

const RULE: &str = "range.class.immutable";

#[test]
fn check_finds_each_kind_of_problem() {
    let test = |body: &str| format!("//@ rule: {RULE}\n{body}");
    let project = Project::new(&[
        ("t/annotation.wren", &test("//@ slient\n")),
        ("t/first.wren", &test("import \"./lib/used\"\n// import \"./lib/orphan\"\nSystem.print(1) //> 1\n")),
        ("t/first_again.wren", &test("// In other words.\nimport \"./lib/used\"\nSystem.print(1)   //> 1\n")),
        ("t/lib/orphan.wren", "//@ module\nimport \"./orphan\"\n"),
        ("t/lib/used.wren", "//@ module\nimport \"../lib/used_in_turn\"\n"),
        ("t/lib/used_in_turn.wren", "//@ module\nSystem.print(0) //> 0\n"),
        ("t/no_expectation.wren", &test("var a\n")),
        ("t/no_rule.wren", "System.print(2) //> 2\n"),
        ("t/prints_uncompiled.wren", &test("System.print(3) //> 3\n) //! compile error\n")),
        ("t/silent.wren", &test("//@ silent\nvar b\n")),
        ("t/unknown_rule.wren", &format!("\n//@ rule: {RULE}s\nSystem.print(4) //> 4\n")),
    ]);
    let stdout = project.run("check t").ends(1, "11 files checked, 8 problems").stdout;
    insta::assert_snapshot!(stdout.split_once("\n\n").unwrap().1);
    project.run("check t/silent.wren").ends(0, "1 file checked, 0 problems").says("range ");
}

#[test]
fn the_embedded_suite_is_clean_and_covers_every_rule() {
    Project::new(&[]).run("check").ends(0, &format!("{} files checked, 0 problems", wren_test_suite::files().len()));
}

#[test]
fn a_copy_of_our_suite_must_cover_every_rule_too() {
    let project = Project::new(&[]);
    for file in wren_test_suite::files().filter(|file| !String::from_utf8_lossy(file.source).contains(RULE)) {
        project.write(&format!("suite/{}", file.path), file.source);
    }
    assert_eq!(project.run("check suite").says(&format!("the rule `{RULE}` has no test")).code, 1);
}

#[test]
fn explain_goes_from_rules_to_tests_and_back() {
    let project = Project::new(&[("t.wren", &format!("//@ rule: {RULE}\n{PASSES}"))]);
    let text = spec().rule(RULE).unwrap().summary;
    let listing = project.run(&format!("explain {RULE}")).says(text).stdout;
    project.run(&format!("explain {}:3", listing.lines().last().unwrap().trim())).says(text);
    project.run("explain t.wren").says("2 | System.print(1)").says(text);
    project.run("explain range").says(RULE);
    project.run(&format!("explain {RULE}")).says("In the reference: interpreter/src/library/range.rs:");
    project.run(&format!("explain {RULE}s")).refuses(&format!("did you mean `{RULE}`"));
}

#[test]
fn export_writes_every_file_and_overwrites_none() {
    let project = Project::new(&[]);
    assert_eq!(project.run("export suite").code, 0);
    for file in wren_test_suite::files() {
        assert_eq!(std::fs::read(project.path("suite").join(file.path)).unwrap(), file.source);
    }
    assert_eq!(project.run("export suite").code, 0);
    let edited = format!("suite/{}", wren_test_suite::files().next().unwrap().path);
    project.write(&edited, "Mine.");
    project.run("export suite").refuses("exists and differs");
    assert_eq!(project.read(&edited), "Mine.");
}

#[test]
fn bless_shows_what_it_changed() {
    let project = Project::new(&[
        ("a.wren", "// Sums.\nSystem.print(1 + 1) //> 3\nnull.x\n"),
        ("b.wren", PASSES),
        ("c.wren", "//@ oops"),
    ]);
    insta::assert_snapshot!(project.run("bless .").ends(1, "1 blessed, 1 unchanged, 1 refused, 0 skipped").stdout);
    project.run("run a.wren").totals(1, 0, 0);
}

#[test]
fn bless_refuses_what_is_no_result() {
    let project = Project::new(&[("t.wren", FAILS)]);
    for (command, reason) in [
        ("-- sh -c 'kill -SEGV $$'", "crashed"),
        ("--timeout 0.1 -- sh -c 'sleep 60'", "timed out"),
        ("-- yes", "too much output"),
        ("-- sh -c 'exit 70'", "no line"),
        ("-- sh -c 'echo $$'", "different each time"),
        ("-- cat", "once its annotations are rewritten"),
    ] {
        project
            .run(&format!("bless t.wren {command}"))
            .ends(1, "0 blessed, 0 unchanged, 1 refused, 0 skipped")
            .says(reason);
        assert_eq!(project.read("t.wren"), FAILS);
    }
}
