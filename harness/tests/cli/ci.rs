//! The outputs that other programs read.

use crate::project::{FAILS, PASSES, Project, Ran};

fn project() -> Project {
    Project::new(&[
        ("t/known.wren", FAILS),
        ("t/markup, <b>.wren", "Fiber.abort(\"<i>|]]>\\x01\\xff\\n::error::100\\%\")\n"),
        ("t/passes.wren", "//@ rule: boats.hull.floats\nSystem.print(1) //> 1\n"),
        ("t/skipped.wren", "// skip: Not yet.\n"),
        ("known.txt", "t/known.wren\n"),
    ])
}

#[test]
fn json_holds_all_that_a_report_needs() {
    let project = project();
    project.run("run t --json out.json");
    let mut results = project.json("out.json");
    assert_eq!(results["implementation"]["version"].take(), env!("CARGO_PKG_VERSION"));
    insta::assert_snapshot!(serde_json::to_string_pretty(&results).unwrap());
}

#[test]
fn json_is_the_same_byte_for_byte_even_with_temporary_files() {
    let project = project();
    for (name, jobs) in [("one.json", 1), ("two.json", 4)] {
        project.run(&format!("run --filter ^bool/ -j{jobs} --json {name} -- sh -c 'echo $0; echo $0 >&2'"));
    }
    assert_eq!(project.read("one.json"), project.read("two.json"));
    assert_eq!(project.json("one.json")["suite"]["version"], wren_test_suite::VERSION);
}

#[test]
fn shards_together_are_the_whole_run() {
    let project = Project::new(&[]);
    (0..30).for_each(|index| project.write(&format!("{index:02}.wren"), PASSES));
    let paths = |arguments: &str| {
        project.run(&format!("run . --json out.json {arguments}"));
        project.json("out.json")["tests"]
            .as_array()
            .unwrap()
            .iter()
            .map(|test| test["path"].to_string())
            .collect::<Vec<_>>()
    };
    let mut together = ["--shard 1/3", "--shard 2/3", "--shard 3/3"].map(paths).concat();
    together.sort();
    assert_eq!(together, paths(""));
}

#[test]
fn junit_fails_where_the_run_does() {
    let project = project();
    project.run("run t --baseline known.txt --junit out.xml");
    let xml = project.read("out.xml");
    insta::assert_snapshot!(regex::Regex::new(r#"time="\d+\.\d{3}""#).unwrap().replace_all(&xml, r#"time="…""#));
}

#[test]
fn github_gets_annotations_and_a_summary() {
    let project = project();
    project.write("summary.md", "Earlier step.\n");
    let mut command = project.command("run t --baseline known.txt");
    let ran = Ran::from(command.env("GITHUB_ACTIONS", "true").env("GITHUB_STEP_SUMMARY", "summary.md")).totals(1, 2, 1);
    let commands: Vec<&str> = ran.stdout.lines().filter(|line| line.trim_start().starts_with("::")).collect();
    insta::assert_snapshot!(format!("{}\n\n{}", commands.join("\n"), project.read("summary.md")));
}

#[test]
fn github_gets_ten_annotations_that_cover_the_causes() {
    let project = Project::new(&[("t/z.wren", "null.x")]);
    (0..14).for_each(|index| project.write(&format!("t/{index}.wren"), FAILS));
    let ran = Ran::from(project.command("run t").env("GITHUB_ACTIONS", "true")).totals(0, 15, 0);
    assert_eq!(ran.stdout.lines().filter(|line| line.starts_with("::error ")).count(), 10);
    ran.says("::error file=t/z.wren").says("5 more surprises left out");
}

#[test]
fn junit_names_files_except_for_jenkins() {
    let project = project();
    for (variable, names_files) in [("CI", true), ("JENKINS_URL", false)] {
        assert_eq!(Ran::from(project.command("run t --junit out.xml").env(variable, "set")).code, 1);
        assert_eq!(project.read("out.xml").contains(r#" file="t/passes.wren""#), names_files);
    }
}

#[test]
fn a_refusal_is_unproven_where_no_valid_program_passes() {
    let project = Project::new(&[("t/refused.wren", "var //! compile error"), ("t/valid.wren", PASSES)]);
    let run = |command| project.run(&format!("run t --match outcome --json out.json {command}"));
    run("-- sh -c 'exit 65'").totals(1, 1, 0).says("1 unproven");
    assert_eq!(project.json("out.json")["tests"][0]["unproven"], true);
    assert!(!run("").totals(2, 0, 0).stdout.contains("unproven") && !project.read("out.json").contains("unproven"));
}

#[test]
fn published_files_hold_no_argument_variable_or_absolute_path() {
    let project = Project::new(&[("my tests/a.wren", PASSES)]);
    project.program("wren", r#"echo "$0 $*"; echo "$TOKEN in $PWD/vm.c and -I/usr/bin/env" >&2; kill -SEGV $$"#);
    let folder = project.path(".").canonicalize().unwrap().display().to_string();
    let options = format!("--json out.json --junit out.xml -- '{folder}/wren' --key=S3CRET");
    Ran::from(project.command(&format!("run '{folder}/my tests' {options}")).env("TOKEN", "hunter22")).totals(0, 1, 0);
    for text in ["out.json", "out.xml"].map(|name| project.read(name)) {
        assert!(text.contains("$TOKEN in ./vm.c and -I…/env"), "{text}");
        assert!(["S3CRET", "hunter22", &folder].iter().all(|secret| !text.contains(secret)), "{text}");
    }
}

#[test]
fn junit_names_a_file_from_the_root_of_the_repository() {
    let project = Project::new(&[(".git/HEAD", ""), ("vm/wren-conform.toml", ""), ("vm/t/a.wren", PASSES)]);
    Ran::from(project.command("run t --junit out.xml").current_dir(project.path("vm"))).totals(1, 0, 0);
    assert!(project.read("vm/out.xml").contains(r#"name="t/a.wren" classname="t" file="vm/t/a.wren""#));
}

#[test]
fn junit_fails_when_nothing_was_judged() {
    let project = project();
    assert_eq!(project.run("run t/skipped.wren --junit out.xml").code, 2);
    assert!(project.read("out.xml").contains(r#"<error message="nothing was judged"#));
}
