//! The feature `host`, and the command that builds the conformance host.

use crate::project::{PASSES, Project};

const OF_THE_API: &str = "//@ rule: slots.value.null\nSystem.print(1) //> 1\n";
const PROFILES: &str = "\
[impl.plain]\ncommand = 'sh -c \"echo 1\"'\n\
[impl.embedded]\ncommand = 'sh -c \"echo 1\"'\nfeatures = ['host']\n";

#[test]
fn tests_of_the_api_count_only_where_a_profile_asks_for_them() {
    let project = Project::new(&[("t/a.wren", PASSES), ("t/api.wren", OF_THE_API), ("wren-conform.toml", PROFILES)]);
    project.run("run t --impl plain --deny-skips --json plain.json").totals(1, 0, 0);
    assert_ne!(project.json("plain.json")["partial"], true);
    project.run("run t --impl embedded").totals(2, 0, 0);
    project.run("run t/api.wren --impl plain").refuses("all need the feature `host`");
    project.run("run --rule slots").refuses("all need the feature `host`");
    assert!(!project.run("run --list").says("list/").stdout.contains("slots/"));
    project.run("run --list --impl reference+host").says("slots/");
}

#[test]
fn the_reference_passes_every_test_of_the_api_that_needs_no_locale_or_log_of_an_allocator() {
    let chapters = ["embedding", "slots", "handles", "foreign"];
    let is_of_the_api = |path: &str| chapters.iter().any(|chapter| path.starts_with(&format!("{chapter}/")));
    let needs = ["//@ needs: decimal-comma locale", r#""reallocateFn": "log""#];
    let (with_needs, others): (Vec<_>, Vec<_>) = wren_test_suite::files()
        .filter(|file| is_of_the_api(file.path) && !file.source.starts_with(b"//@ module"))
        .partition(|file| needs.iter().any(|need| String::from_utf8_lossy(file.source).contains(need)));
    assert!(others.len() >= 200);
    let command = format!("run --impl reference+host --rule {}", chapters.join(" --rule "));
    Project::new(&[]).run(&command).totals(others.len(), 0, with_needs.len());
}

#[test]
fn a_run_without_the_feature_keeps_its_entries_in_a_baseline() {
    let project = Project::new(&[("t/a.wren", PASSES), ("t/api.wren", OF_THE_API), ("known", "t/api.wren\n")]);
    project.run("run t --baseline known --update-baseline").says("0 added, 0 removed");
}

#[test]
fn only_a_test_that_declares_a_need_is_skipped_for_the_lack_of_it() {
    let script = |needs: &str, code: &str| format!("{needs}\nSystem.print(\"unavailable: a moon\") //> 1\n{code}\n");
    let project = Project::new(&[
        ("lacks.wren", &script("//@ needs: a moon", "")),
        ("has.wren", &format!("//@ needs: a moon\n{PASSES}")),
        ("wrong/undeclared.wren", &script("", "")),
        ("wrong/other.wren", &script("//@ needs: a sun", "")),
        ("wrong/goes_on.wren", &script("//@ needs: a moon", "System.print(2)")),
        ("wrong/fails.wren", &script("//@ needs: a moon", "null.orbit")),
    ]);
    project.run("run lacks.wren has.wren").totals(1, 0, 1).says("unavailable: a moon");
    project.run("run wrong").totals(0, 4, 0);
    project.run("bless lacks.wren");
    assert_eq!(project.read("lacks.wren"), script("//@ needs: a moon", ""));
}
