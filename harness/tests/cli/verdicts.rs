//! Each way in which a command's run can fall short, and must not pass.

use crate::project::Project;

const PRINTS: &str = "//> a\n//> b\n";
const ABORTS: &str = "\n//! runtime error: No.\n";
const DOES_NOT_COMPILE: &str = "\n//! compile error\n";
const IMPORTS: &str = "import \"./lib\"\n//! runtime error: No.\n";

/// The status and the level reached, when the implementation is this shell script.
fn verdict(source: &str, script: &str) -> String {
    let project = Project::new(&[("t.wren", source), ("wren.sh", &format!("e() {{ printf \"$1\" >&2; }}; {script}"))]);
    let ran = project.run("run t.wren --json out.json -- sh wren.sh");
    let result = &project.json("out.json")["tests"][0];
    assert_eq!(ran.code, i32::from(result["status"] != "pass"));
    format!("{} {}", result["status"].as_str().unwrap(), result["reached"].as_str().unwrap_or("none"))
}

#[track_caller]
fn assert_verdicts(source: &str, cases: &[(&str, &str)]) {
    for (script, expected) in cases {
        assert_eq!(verdict(source, script), *expected, "{script}");
    }
}

#[test]
fn output() {
    assert_verdicts(
        PRINTS,
        &[
            (r"printf 'a\nb\n'", "pass message"),
            (r"printf 'a\r\nb\r\n'", "pass message"),
            (r"printf 'a\nb\n'; e 'warning: slow\n'", "pass message"),
            (r"printf 'a\nc\n'", "fail none"),
            (r"printf 'a\n'", "fail none"),
            (r"printf 'a\nb\nc\n'", "fail none"),
            (r"printf 'b\na\n'", "fail none"),
            (r"printf 'a\r\nb\n'", "fail none"),
            (r"e 'a\nb\n'", "fail none"),
            (r"printf 'a\nb\n'; (sleep 0.05; echo late) &", "fail none"),
        ],
    );
}

#[test]
fn bytes_are_compared_rather_than_replacement_characters() {
    assert_verdicts(r#"//>= "\xff""#, &[(r"printf '\377\n'", "pass message"), (r"printf '\376\n'", "fail none")]);
    assert_verdicts(
        r#"//>= "a\r""#,
        &[(r"printf 'a\r\n'", "pass message"), (r"printf 'a\r\r\n'", "pass message"), ("echo a", "fail none")],
    );
}

#[test]
fn runtime_errors() {
    assert_verdicts(
        ABORTS,
        &[
            (r"e 'No.\n[./t line 2] in (script)\n'; exit 70", "pass message"),
            (r"e 'No.\r\n[./t line 2] in (script)\r\n'; exit 70", "pass message"),
            (
                r"e 'No.\n[core line 9] in f()\n[main line 2] in g()\n[main line 5] in (script)\n'; exit 70",
                "pass message",
            ),
            (r"e 'Yes.\n[./t line 2] in (script)\n'; exit 70", "fail line"),
            (r"e 'No.\nMore.\n[./t line 2] in (script)\n'; exit 70", "fail line"),
            (r"e '[./t line 2] in (script)\n'; exit 70", "fail line"),
            (r"e 'No.\n[./t line 1] in f()\n[./t line 2] in (script)\n'; exit 70", "fail outcome"),
            (r"e 'No.\n'; exit 70", "fail outcome"),
            ("exit 70", "fail outcome"),
            (r"echo extra; e 'No.\n[./t line 2] in (script)\n'; exit 70", "fail none"),
            (r"e 'No.\n[./t line 2] in (script)\n'", "fail none"),
            (r"e '[./t line 2] Error: No.\n'; exit 65", "fail none"),
            ("true", "fail none"),
        ],
    );
}

#[test]
fn only_frames_in_the_tests_own_module_give_its_line() {
    assert_verdicts(
        IMPORTS,
        &[
            (r"e 'No.\n[./lib line 7] in f()\n[./t line 2] in (script)\n'; exit 70", "pass message"),
            (r#"e "[./lib line 1] Error at 'a\nb': Bad.\nNo.\n[./t line 2] in (script)\n"; exit 70"#, "pass message"),
            (r"e 'No.\n[./lib line 2] in f()\n[./t line 7] in (script)\n'; exit 70", "fail outcome"),
            (r"e 'No.\n[./lib line 2] in (script)\n'; exit 70", "fail outcome"),
            (r"e 'No.\n[./sub/t line 2] in (script)\n'; exit 70", "fail outcome"),
        ],
    );
}

#[test]
fn compile_errors() {
    assert_verdicts(
        DOES_NOT_COMPILE,
        &[
            (r"e '[./t line 2] Error: Any.\n[./t line 3] Error: More.\n'; exit 65", "pass message"),
            (r"e '[./t line 1] Error: Any.\n[./t line 2] Error: More.\n'; exit 65", "fail outcome"),
            ("exit 65", "fail outcome"),
            (r"e 'No.\n[./t line 2] in (script)\n'; exit 70", "fail none"),
            ("true", "fail none"),
        ],
    );
}

#[test]
fn an_error_report_is_not_success_whatever_the_exit_code() {
    let reports = r"e 'No.\n[./t line 1] in (script)\n'";
    assert_verdicts(
        "",
        &[("true", "pass message"), (reports, "fail none"), (r"e '[./t line 1] Error: Any.\n'", "crash none")],
    );
    assert_verdicts("// expect handled runtime error: No.", &[(reports, "pass message"), ("true", "fail none")]);
    assert_verdicts("import \"meta\"", &[(r"e '[./t line 1] Error: In evaluated code.\n'", "pass message")]);
}

#[test]
fn a_crash_or_a_flood_never_stands_for_an_error() {
    assert_verdicts(
        ABORTS,
        &[
            (r"e 'No.\n[./t line 2] in (script)\n'; kill -SEGV $$", "crash none"),
            (r"e 'No.\n[./t line 2] in (script)\n'; exit 101", "crash none"),
            ("yes", "flood none"),
            (r"e 'No.\n[./t line 2] in (script)\n'; yes >&2", "flood none"),
        ],
    );
    assert_verdicts(PRINTS, &[(r"printf 'a\nb\n'; head -c 9000000 /dev/zero", "flood none")]);
}

#[test]
fn input_reaches_the_command() {
    assert_verdicts("// stdin: a\n// expect: a", &[("cat", "pass message")]);
    assert_verdicts("", &[("cat", "pass message")]);
}

#[test]
fn match_chooses_the_level_that_passes() {
    let project = Project::new(&[
        ("line.wren", "null.x //! runtime error: Other words."),
        ("outcome.wren", "null.x\n//! runtime error"),
    ]);
    project.run("run .").totals(0, 2, 0).says("Passes by level: outcome 2, text 1, line 1, message 0");
    project.run("run . --match line").totals(1, 1, 0);
    project.run("run . --match outcome").totals(2, 0, 0);
    project.run("run . --match text").totals(1, 1, 0).says("wrong error message");
}

#[test]
fn only_a_real_import_excuses_a_compile_error_after_success() {
    for source in ["// This is important.", "var text = \"import \\\"meta\\\"\"", "/* import \"meta\" */"] {
        assert_verdicts(source, &[(r"e '[./t line 1] Error: Any.\n'", "crash none")]);
    }
}

#[test]
fn stray_text_on_stderr_counts_only_as_part_of_a_message() {
    assert_verdicts("", &[(r"e 'warning: old\n'", "pass message")]);
    assert_verdicts(DOES_NOT_COMPILE, &[(r"e 'warning: old\n[./t line 2] Error: Any.\n'; exit 65", "pass message")]);
    assert_verdicts(
        ABORTS,
        &[
            (r"e 'No.\n[./t line 2] in (script)\nbye\n'; exit 70", "pass message"),
            (r"e 'warning: old\nNo.\n[./t line 2] in (script)\n'; exit 70", "fail line"),
        ],
    );
}

#[test]
fn input_is_as_upstreams_runner_gives_it() {
    assert_verdicts("// stdin: a\r\n// stdin: b\r\n// expect: 3", &[("wc -c | tr -d ' '", "pass message")]);
}

#[test]
fn a_skip_wins_over_mistakes_but_a_remark_is_no_skip() {
    let project = Project::new(&[
        ("skipped.wren", "// skip: Not yet.\n// expect runtime error\n// expect error line x\n"),
        ("remark.wren", "System.print(1) //> 2\nvar a = 1 // skip: the rest is set-up\n"),
    ]);
    project.run("run .").totals(0, 1, 1).says("INVALID remark.wren:2");
}
