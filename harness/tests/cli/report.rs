//! `report`. What the page does in a browser is for `.ci/browser-test`.

use std::fs;

use pulldown_cmark::{Event, Options, Parser, Tag};
use serde_json::{Value, json};

use crate::project::{FAILS, PASSES, Project, Ran};

/// Twelve tests in two folders, of which one fails.
pub(crate) fn project() -> Project {
    let project = Project::new(&[("t/hull/leaks.wren", FAILS)]);
    (0..11).for_each(|index| project.write(&format!("t/mast/{index}.wren"), PASSES));
    project
}

pub(crate) fn report(project: &Project, inputs: &str) -> Ran {
    project.run(&format!("report {inputs} --out site")).ends(0, "Wrote site/index.html")
}

/// Every file of the report, by name.
pub(crate) fn site(project: &Project) -> Vec<(String, String)> {
    let names = fs::read_dir(project.path("site")).unwrap().map(|entry| entry.unwrap().file_name());
    let mut names: Vec<String> = names.map(|name| name.into_string().unwrap()).collect();
    names.sort();
    names.into_iter().map(|name| (name.clone(), project.read(&format!("site/{name}")))).collect()
}

/// The data that the page's script is given.
pub(crate) fn details(project: &Project) -> Value {
    let page = project.read("site/index.html");
    let (_, rest) = page.split_once(r#"type="application/json">"#).unwrap();
    serde_json::from_str(rest.split_once("</script>").unwrap().0).unwrap()
}

fn chapter_titles(project: &Project) -> Vec<Value> {
    details(project)["chapters"].as_array().unwrap().iter().map(|chapter| chapter["title"].clone()).collect()
}

pub(crate) fn edit(project: &Project, from: &str, to: &str, change: impl FnOnce(&mut Value)) {
    let mut results = project.json(from);
    change(&mut results);
    project.write(to, results.to_string());
}

/// Checks that the terminal, the page and the README all give the warning.
#[track_caller]
pub(crate) fn warns(project: &Project, ran: &Ran, warning: &str) {
    for text in [ran.stderr.clone(), project.read("site/index.html"), project.read("site/README.md")] {
        assert!(text.contains(warning), "no `{warning}` in:\n{text:.3000}");
    }
}

#[test]
fn the_readme_has_every_level_and_chapter() {
    let project = project();
    project.write("t/hull/sinks.wren", "Fiber.abort(\"Glug.\") //! runtime error: Glug.\n");
    project.write("t/hull/floats.wren", PASSES);
    project.write("t/hull/later.wren", "// skip: Not yet.\n");
    project.program("port", r"case $1 in *sinks*) printf 'Oh.\n[main line 1] in x\n' >&2; exit 70;; esac; echo 1");
    project.run("run t --json reference.json");
    project.run("run t --json port.json --match outcome -- ./port");
    edit(&project, "reference.json", "reference.json", |results| results["implementation"]["version"] = json!("9"));

    let ran = report(&project, "reference.json port.json").says("port: 12 passed, 2 failed, 1 skipped\n");
    assert_eq!(ran.stderr, "");
    assert!(project.read("site/badge-port.svg").contains(">80.0%<"));
    insta::assert_snapshot!(project.read("site/README.md"));
}

#[test]
fn shards_in_any_order_give_the_bytes_of_a_whole_run() {
    let project = project();
    project.run("run t --json whole.json");
    (1..=2).for_each(|index| drop(project.run(&format!("run t --shard {index}/2 --json {index}.json"))));
    report(&project, "whole.json");
    let whole = site(&project);
    assert_eq!(report(&project, "2.json 1.json").stderr, "");
    assert_eq!(site(&project), whole);
}

#[test]
fn a_missing_shard_of_unknown_size_leaves_no_pass_rate() {
    let project = project();
    project.run("run t/mast --shard 1/2 --json 1.json");
    let ran = report(&project, "1.json").says("0 failed, 0 skipped, an unknown number not run");
    warns(&project, &ran, "reference: Shard 2/2 is missing.");
    for name in ["site/README.md", "site/badge-reference.svg"] {
        let text = project.read(name);
        assert!(text.contains("incomplete") && !text.contains('%'), "{text}");
    }
}

#[test]
fn another_column_shows_how_much_is_missing() {
    let project = project();
    project.run("run t --json whole.json --impl 'port=sh -c \"echo 1\"'");
    project.run("run t --filter mast/[012].wren --json part.json");
    let ran = report(&project, "part.json whole.json").says("reference: 3 passed, 0 failed, 0 skipped, 9 not run");
    warns(&project, &ran, "reference: The run is partial");
    assert!(project.read("site/badge-reference.svg").contains(">25.0%, incomplete<"));
}

#[test]
fn a_part_of_the_embedded_suite_is_rated_against_all_of_it() {
    let project = Project::new(&[]);
    project.run("run --filter ^bool/ --json part.json");
    report(&project, "part.json");
    let readme = project.read("site/README.md");
    let row = |start: &str| readme.lines().find(|line| line.starts_with(start)).unwrap();
    assert!(row("| Bool |").ends_with("| 100% |") && row("| List |").ends_with("| not run |"), "{readme}");
    assert!(row("| reference *(incomplete)* |").contains("| 0."), "{readme}");
}

#[test]
fn a_repeated_shard_counts_once_at_its_worst_and_fills_no_gap() {
    let project = project();
    project.run("run t/mast --shard 1/2 --json good.json --impl 'port=sh -c \"echo 1\"'");
    project.run("run t/mast --shard 1/2 --json bad.json --impl port=false");
    let count = project.json("bad.json")["tests"].as_array().unwrap().len();
    for inputs in ["good.json bad.json", "bad.json good.json good.json"] {
        let ran = report(&project, inputs).says(&format!("port: 0 passed, {count} failed"));
        warns(&project, &ran, "port: Shard 2/2 is missing. Shard 1/2 is repeated.");
        warns(&project, &ran, "the worse result counts");
    }
}

#[test]
fn shards_of_different_splits_or_suites_do_not_complete_each_other() {
    let project = project();
    project.run("run t --shard 1/2 --json first.json");
    project.run("run t --shard 2/6 --json second.json");
    edit(&project, "second.json", "huge.json", |results| results["shard"]["count"] = json!(u32::MAX));
    let ran = report(&project, "first.json huge.json");
    warns(&project, &ran, "Shard 2/2 is missing.");
    warns(&project, &ran, "and 4294967286 more are missing.");

    project.write("t/hull/leaks.wren", PASSES);
    project.run("run t --shard 2/2 --json second.json");
    let ran = report(&project, "first.json second.json");
    warns(&project, &ran, "reference: Shard 2/2 is missing.");
    warns(&project, &ran, "reference (2): It ran a different suite version");
}

#[test]
fn a_smaller_suite_earns_no_higher_rate() {
    let project = project();
    project.run("run t --json all.json");
    project.run("run t/mast --json easy.json --impl 'port=sh -c \"echo 1\"'");
    let ran = report(&project, "all.json easy.json");
    warns(&project, &ran, project.json("easy.json")["suite"]["version"].as_str().unwrap());
    assert!(project.read("site/badge-port.svg").contains(">91.6%, different suite<"));
}

#[test]
fn sources_from_another_version_of_the_suite_are_marked() {
    let project = Project::new(&[]);
    project.run("run --filter ^bool/ --json old.json");
    edit(&project, "old.json", "old.json", |results| results["suite"]["version"] = json!("0.0.1+old"));
    warns(&project, &report(&project, "old.json"), "The results are for suite version 0.0.1+old, but");
    assert_eq!(details(&project)["tests"][0]["notes"][0]["otherSource"], true);
}

#[test]
fn namesakes_share_a_column_only_if_they_agree() {
    let project = project();
    project.run("run t --json one.json -- sh -c 'echo 1'");
    project.run("run t --json two.json -- sh -c 'echo 2'");
    let ran =
        report(&project, "one.json two.json one.json").says("sh: 11 passed, 1 failed, 0 skipped\nsh (2): 1 passed");
    warns(&project, &ran, "sh: There are duplicate results for 12 tests");
    warns(&project, &ran, "sh (2): An earlier run has the same name");
}

#[test]
fn one_folder_reached_by_two_paths_lines_up() {
    let project = project();
    project.run("run t --json near.json");
    project.run(&format!("run '{}' --json far.json -- true", project.path("t").display()));
    assert_eq!(report(&project, "near.json far.json").says("true: 0 passed, 12 failed, 0 skipped\n").stderr, "");
}

#[test]
fn tests_are_grouped_by_rule_or_else_by_folder() {
    let project = Project::new(&[
        ("t/top.wren", PASSES),
        ("t/range/a.wren", PASSES),
        ("t/core/list/deep/b.wren", "//@ rule: boats.hull.floats\n"),
        ("t/core/list/c.wren", "//@ rule: range.class.immutable\n"),
    ]);
    project.run("run t --json out.json");
    report(&project, "out.json");
    assert_eq!(chapter_titles(&project), ["Range", "t", "core/list", "range"]);
}

#[test]
fn hostile_text_stays_text_in_every_file() {
    let project = project();
    let name = "../<script>alert(1)</script> | *a* _b_ `c` ![d](e) &amp; \\\n# \u{1b}[31m\u{202e}";
    project.program("port", r"printf '</script><!--\033\377\342\200\256' | tee /dev/stderr");
    project.run("run t --json out.json -- ./port");
    edit(&project, "out.json", "out.json", |results| {
        results["implementation"] = json!({ "name": name, "version": name });
        results["suite"]["version"] = json!(name);
        results["partial"] = json!(true);
        results["tests"][0]["path"] = json!(format!("t/{}/x.wren", name.replace('/', "")));
        results["tests"][0]["rules"] = json!([name]);
        results["tests"][0]["source"] = json!(name);
        results["tests"][1]["origin"] = json!(name);
        results["tests"][1]["reason"] = json!(name);
    });
    let ran = report(&project, "out.json");

    let files = site(&project);
    assert_eq!(files.len(), 3);
    for text in files.iter().map(|(_, text)| text).chain([&ran.stdout, &ran.stderr]) {
        assert!(!text.contains(|letter: char| (letter.is_control() && letter != '\n') || letter == '\u{202e}'));
    }
    assert!(files.iter().all(|(_, text)| !text.contains("<script>alert") && !text.contains("</script><!--")));
    assert_eq!(details(&project)["tests"][0]["notes"][0]["stderr"][0], r"</script><!--\x1b\xff\u202e");

    let readme = project.read("site/README.md");
    let (_signature, readme) = readme.split_once('\n').unwrap();
    let mut text = String::new();
    for event in Parser::new_ext(readme, Options::ENABLE_TABLES) {
        match event {
            Event::Html(_) | Event::InlineHtml(_) => panic!("{event:?} in:\n{readme}"),
            Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                assert!(files.iter().any(|(name, _)| **name == *dest_url), "a link to {dest_url}");
            }
            Event::Text(part) => text += &part,
            _ => {}
        }
    }
    assert!(text.contains(r"../<script>alert(1)</script> | *a* _b_ `c` ![d](e) &amp; \\n#"), "{text}");
}

#[test]
fn a_bad_input_is_named_and_nothing_is_written() {
    let project = project();
    project.run("run t --json good.json");
    project.write("cut.json", &project.read("good.json")[..200]);
    edit(&project, "good.json", "false.json", |results| results["tests"][0]["status"] = json!("pass"));
    project.run("report good.json cut.json --out site").refuses("cut.json:1: this results file is truncated");
    project.run("report false.json --out site").refuses("contradicts");
    project.run("report absent.json --out site").refuses("cannot read absent.json");
    assert!(!project.path("site").exists());
    project.run("report good.json --out cut.json").refuses("cannot write cut.json");
}

#[test]
fn results_with_no_tests_have_no_rate() {
    let project = project();
    project.run("run t --json out.json");
    edit(&project, "out.json", "out.json", |results| results["tests"] = json!([]));
    report(&project, "out.json");
    assert!(project.read("site/badge-reference.svg").contains(">not run<"));
}

#[test]
fn a_whole_run_is_complete_beside_a_run_of_other_tests() {
    let project = project();
    project.write("other/a.wren", PASSES);
    project.run("run t/mast --json mine.json");
    project.run("run t/mast --json peer.json --impl peer=true");
    project.run("run other --json other.json --impl other=true");
    for inputs in ["mine.json peer.json other.json", "other.json mine.json peer.json"] {
        report(&project, inputs).says("reference: 11 passed, 0 failed, 0 skipped\n");
        assert!(project.read("site/badge-reference.svg").contains(">100%<"));
        assert!(project.read("site/badge-other.svg").contains(">0%, different suite<"));
    }
}

#[test]
fn a_run_that_left_nothing_out_is_complete_whatever_its_options() {
    let project = project();
    for options in ["--filter wren", "--skip nothing", "--fail-fast", "--shard 1/1"] {
        project.run(&format!("run t/mast {options} --json out.json"));
        assert_eq!(report(&project, "out.json").stderr, "", "{options}");
        assert!(project.read("site/badge-reference.svg").contains(">100%<"), "{options}");
    }
    // The first release called every filtered run partial.
    edit(&project, "out.json", "out.json", |results| results["partial"] = json!(true));
    assert_eq!(report(&project, "out.json").stderr, "");
}

#[test]
fn partial_runs_that_hold_every_test_between_them_are_complete() {
    let project = project();
    project.run("run t --filter mast --json mast.json");
    project.run("run t --skip mast --json rest.json");
    assert_eq!(report(&project, "mast.json rest.json").says("reference: 11 passed, 1 failed, 0 skipped\n").stderr, "");
}

#[test]
fn an_interrupted_run_is_partial() {
    let project = project();
    project.program("port", "case $1 in *mast/5*) kill -INT $PPID; sleep 20;; esac; echo 1");
    project.command("run t --jobs 1 --json out.json -- ./port").output().unwrap();
    warns(&project, &report(&project, "out.json"), "port: The run is partial: it was interrupted.");
    let badge = project.read("site/badge-port.svg");
    assert!(badge.contains(" of ?, incomplete<") && !badge.contains('%'), "{badge}");
}

#[test]
fn rules_link_to_the_book() {
    let project = Project::new(&[("t/a.wren", &format!("//@ rule: range.class.equality\n{FAILS}"))]);
    project.run("run t --json out.json");
    for (given, address) in [
        ("https://example.org/wren", "https://example.org/wren/"),
        ("../index.html", "../"),
        ("'my \"book\" (<2>)/'", "my%20%22book%22%20%28%3C2%3E%29/"),
    ] {
        report(&project, &format!("out.json --book {given}"));
        assert!(project.read("site/index.html").contains(&format!(r#"<meta name="book" content="{address}">"#)));
        assert!(project.read("site/README.md").contains(&format!("]({address}rule.html#range.class.equality)")));
    }
    project.run("report out.json --out site --book JavaScript:x").refuses("give an http, https or file address");
    project.run("report out.json --out site --book 'a#b'").refuses("no query or fragment");
}

#[test]
fn an_objection_to_one_shard_marks_the_whole_column_in_every_file() {
    let project = project();
    (1..=2).for_each(|shard| drop(project.run(&format!("run t/mast --shard {shard}/2 --json {shard}.json"))));
    edit(&project, "2.json", "2.json", |results| results["objections"] = json!(["the host \u{1b} crashed"]));
    warns(&project, &report(&project, "1.json 2.json"), "reference: The run failed: the host ");
    let badge = project.read("site/badge-reference.svg");
    assert!(badge.contains(">100%, run failed<") && badge.contains("#b91c1c"), "{badge}");
    assert!(project.read("site/README.md").contains("| reference *(run failed)* |"));
    assert!(site(&project).iter().all(|(_, content)| !content.contains('\u{1b}')));
}

#[test]
fn each_test_comes_with_the_files_that_it_imports_unless_they_lie_outside_the_project() {
    let outside = Project::new(&[("secret.wren", "var Secret = 1")]);
    let secret = outside.path("secret").to_str().unwrap().replace('\\', "/");
    let project = Project::new(&[
        ("test/a.wren", "import \"../lib/one\" for One\nSystem.print(One) //> 1"),
        ("test/b.wren", &format!("import \"../lib/two\"\nimport \"{secret}\"\nimport \"./gone\"")),
        ("test/page.md", "```wren\nimport \"../lib/two\" for Two\nTwo //> 2\n```\n"),
        ("lib/one.wren", "import \"./two\" for Two\nimport \"./one\"\nvar One = Two - 1"),
        ("lib/two.wren", "var Two = 2"),
    ]);
    project.run("run test test/page.md --json out.json");
    assert!(!project.read("out.json").contains("var Secret"));
    report(&project, "out.json");
    let details = details(&project);
    let imports = details["tests"].as_array().unwrap().iter().map(|test| &test["imports"]);
    assert_eq!(json!(Vec::from_iter(imports)), json!([[0, 1], [1], [1]]));
    assert_eq!(details["modules"][1], json!(["lib/two.wren", "var Two = 2"]));
}
