//! What `run` selects, and what it prints.

use crate::project::{FAILS, PASSES, Project, Ran};

#[test]
fn each_kind_of_failure_is_shown() {
    let project = Project::new(&[
        ("t/annotation.wren", "null.x //! runtime eror: x\n"),
        ("t/extra.wren", "System.print(\"\\e[31m##[error]\")\n"),
        ("t/fine.wren", PASSES),
        ("t/invisible.wren", "System.print(1) //> 1\nSystem.print(\"a\\tb \") //> a b\n"),
        ("t/line.wren", "null.x\n//! runtime error\n"),
        ("t/message.wren", "Fiber.abort(\"No\") //! runtime error: No.\n"),
        ("t/module.wren", "//@ module\nSystem.print(1)\n"),
        ("t/no error.wren", "var a //! compile error\n"),
        ("t/skipped.wren", "// skip: Not yet.\n"),
    ]);
    insta::assert_snapshot!(project.run("run t").totals(1, 6, 1).stdout);
}

#[test]
fn color_comes_only_when_asked_for() {
    let project = Project::new(&[("t.wren", FAILS)]);
    assert!(!project.run("run t.wren").stdout.contains('\x1b'));
    Ran::from(project.command("run t.wren").env("CLICOLOR_FORCE", "1")).says("\x1b[31m- 2");
}

#[test]
fn a_failure_quotes_its_rule() {
    let rule = &wren_spec::spec().rules()[0];
    let project = Project::new(&[("t.wren", &format!("//@ rule: {}\n{FAILS}", rule.id))]);
    project.run("run t.wren").says(&format!("rule {}: {}", rule.id, rule.summary.replace('\n', " ")));
}

#[test]
fn the_repeat_command_repeats_the_failure() {
    let project = Project::new(&[("it's here/a b.wren", FAILS), ("it's here/c.wren", FAILS)]);
    for arguments in ["run \"it's here\" --match line", "run --fail-fast -- sh -c 'exit 3'"] {
        let first = project.run(arguments).stdout;
        let repeat = first.lines().find_map(|line| line.strip_prefix("  repeat: wren-conform ")).unwrap();
        project.run(repeat).totals(0, 1, 0).says(first.lines().next().unwrap());
    }
}

#[test]
fn many_failures_are_grouped_by_cause() {
    let project = Project::new(&[]);
    for index in 0..40 {
        let rule = ["boats.hull.floats", "boats.hull.floats", "boats.oars.row", "carts.wheels.turn"][index % 4];
        project.write(&format!("{index:02}.wren"), format!("//@ rule: {rule}\nSystem.print({index}) //> 3\n"));
    }
    let stdout = project.run("run .").totals(1, 39, 0).stdout;
    insta::assert_snapshot!(&stdout[stdout.find("What to fix first").unwrap()..]);
}

#[test]
fn results_do_not_depend_on_the_number_of_jobs() {
    let project = Project::new(&[]);
    (0..30).for_each(|index| project.write(&format!("{index:02}.wren"), if index % 7 == 6 { FAILS } else { PASSES }));
    assert_eq!(project.run("run . -j1").totals(26, 4, 0).stdout, project.run("run . -j8").stdout);
    project.run("run . -j8 --fail-fast").totals(6, 1, 0).says("23 tests left");
}

#[test]
fn tests_are_selected_by_path_pattern_and_rule() {
    let project = Project::new(&[
        ("t/a.wren", "//@ rule: boats.hull.floats\n"),
        ("t/b.wren", "//@ rule: boats.hulls.stack\n"),
        ("t/notes.txt", FAILS),
    ]);
    project.run("run t ./t/a.wren t/../t").totals(2, 0, 0);
    project.run("run t --filter 'b\\.w'").totals(1, 0, 0);
    project.run("run t --rule boats").totals(2, 0, 0);
    project.run("run t --rule boats.hull").totals(1, 0, 0);
}

#[test]
fn judging_nothing_is_an_error() {
    let project =
        Project::new(&[("t/a.wren", "//@ rule: boats.hull.floats\n"), ("lib/m.wren", "//@ module"), ("empty/x", "")]);
    for (arguments, message) in [
        ("run empty", "found no tests in empty"),
        ("run lib", "only modules"),
        ("run t missing", "cannot read missing"),
        ("run t --filter zzz", "no path matches"),
        ("run t --filter (", "--filter"),
        ("run t --rule boats.hull.float", "did you mean `boats.hull.floats`"),
        ("run t --rule boats --rule carts", "`carts`"),
        ("run t --shard 0/2", "from 1 to N"),
        ("run t --shard 1/1000000", "is empty"),
        ("run t --jobs 0", "--jobs"),
        ("run t --timeout nan", "seconds"),
        ("run t --update-baseline", "--baseline"),
        ("run t --impl reference -- wren", "cannot be used with"),
        ("run t --impl nobody", "NAME=COMMAND"),
        ("run t -- ./missing", "cannot run"),
    ] {
        project.run(arguments).refuses(message);
    }
}

#[test]
fn a_run_of_skips_alone_is_not_green() {
    let ran = Project::new(&[("t.wren", "// skip: Later.")]).run("run .").ends(2, "0 passed, 0 failed, 1 skipped");
    assert!(ran.stderr.contains("every test was skipped"));
}

#[test]
fn a_test_folder_runs_from_its_parent_wherever_the_user_is() {
    let source = "import \"./gone\" // expect runtime error: Could not load module './test/a/gone'.";
    let project =
        Project::new(&[("far/test/a/t.wren", source), ("message.txt", "Could not load module './test/a/gone'.\n")]);
    project.program(
        "wren",
        r#"[ "$2" = test/a/t.wren ] && [ -f "$2" ] && cat "$1" >&2; echo '[./test/a/t line 1] in x' >&2; exit 70"#,
    );
    project.run("run far/test").totals(1, 0, 0);
    project.run("run far -- ./wren message.txt").totals(1, 0, 0);
    Ran::from(project.command("run t.wren").current_dir(project.path("far/test/a"))).totals(1, 0, 0);
}

#[test]
fn braces_stand_for_the_script() {
    let project = Project::new(&[("a b.wren", "//> --file=a b.wren last")]);
    project.run("run 'a b.wren' -- echo --file={} last").totals(1, 0, 0);
}

#[test]
fn a_command_finds_embedded_tests_and_their_modules_as_files() {
    let imports =
        |file: &wren_test_suite::File| file.path.starts_with("modules/") && file.source.starts_with(b"//@ rule");
    let test = wren_test_suite::files()
        .filter(imports)
        .find(|file| String::from_utf8_lossy(file.source).contains("import \"./"))
        .unwrap();
    let project = Project::new(&[]);
    // Like some hosts, this one takes the script's path to be relative.
    project.program("wren", r#"cp "./$1" copy; find "${1%/modules/*}" -name '*.wren' | wc -l > count; echo "$1""#);
    project.run(&format!("run --filter ^{}$ -- ./wren", test.path)).says(&format!("+ ./{}", test.path));
    assert_eq!(project.read("copy").as_bytes(), test.source);
    assert_eq!(project.read("count").trim(), wren_test_suite::files().len().to_string());
}

#[test]
fn completions_and_help_cover_the_commands() {
    let project = Project::new(&[]);
    project.run("completions bash").says("--update-baseline");
    for command in ["", "run", "diff", "check", "explain", "export", "bless"] {
        project.run(&format!("{command} --help")).says("Example");
    }
}

#[test]
fn a_name_that_is_not_on_disk_is_said_to_be_embedded() {
    Project::new(&[]).run("run bool").says("Ran bool of the embedded suite on reference.");
}
