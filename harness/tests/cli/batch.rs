//! A profile's `batch`, on stand-ins that run a test's first line as shell code.

use crate::project::{PASSES, Project};

/// Logs each start, so that a test can count them.
const COMMAND: &str = r#"echo "$1" >>alone.log; way=alone; eval "$(head -n 1 "$1" | cut -c 4-)""#;
const BATCH: &str = r#"
echo >>batch.log; way=batch
while read -r script; do
  code=0; eval "$(head -n 1 "$script" | cut -c 4-)"
  echo "$WREN_CONFORM_END $code"; echo "$WREN_CONFORM_END $code" >&2
done
if test -e at-exit; then . ./at-exit; fi"#;

/// It has ten tests that pass, from `t/a0.wren` on, and these after them.
fn project(settings: &str, tests: &[(&str, &str)]) -> Project {
    let profile = format!("[impl.mine]\ncommand = './alone'\nbatch = './batch'\n{settings}");
    let project = Project::new(&[("wren-conform.toml", &profile), ("alone.log", ""), ("batch.log", "")]);
    project.program("alone", COMMAND);
    project.program("batch", BATCH);
    (0..10).for_each(|index| project.write(&format!("t/a{index}.wren"), format!("// echo 1\n{PASSES}")));
    tests.iter().for_each(|(name, code)| project.write(&format!("t/{name}.wren"), format!("// {code}\n{PASSES}")));
    project
}

/// How often `command` and `batch` were started, since this was last asked.
fn starts(project: &Project) -> [usize; 2] {
    ["alone.log", "batch.log"].map(|log| {
        let count = project.read(log).lines().count();
        project.write(log, "");
        count
    })
}

const RUN: &str = "run t --impl mine -j1";

#[test]
fn one_process_runs_the_tests_under_the_profiles_conventions() {
    let project = project("banner = 'Hello'", &[("banner", "echo Hello; echo 1"), ("no_line_feed", "printf 1")]);
    let report = r#"printf 'No.\n[main line 2] in (script)\n' >&2; code=70"#;
    project.write("t/error.wren", format!("// {report}\nFiber.abort(\"No.\") //! runtime error: No.\n"));
    assert_eq!(project.run(RUN).totals(13, 0, 0).stderr, "");
    assert_eq!(starts(&project), [3, 1]);
    assert_eq!(project.run("diff t --impl reference --impl mine -j1").code, 0);
    assert_eq!(starts(&project), [3, 1]);
}

#[test]
fn a_host_that_breaks_down_costs_one_test_and_is_started_again() {
    for (code, told) in [
        ("kill -SEGV $$", "signal 11"),
        ("sleep 60", "timed out"),
        ("yes", "too much output"),
        ("echo 1; exit 3", "exit code 3"),
    ] {
        let project =
            project(if told == "timed out" { "timeout = 3" } else { "timeout = 100" }, &[("b", code), ("c", "echo 1")]);
        project.run(RUN).totals(11, 1, 0).says(told);
        assert_eq!(starts(&project), [4, 2], "{code}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn the_memory_cap_applies() {
    let project = project("memory = 20", &[("b", "echo 1; head -c 90000000 /dev/zero | tail | sleep 5")]);
    project.run(RUN).totals(10, 1, 0).says("20 MiB");
}

#[test]
fn a_garbled_answer_is_never_believed() {
    let (out, both) = ("echo $WREN_CONFORM_END", "| tee /dev/stderr");
    for garble in [
        format!("{out} 0; sleep 60"),
        format!("{out} 0; {out} 70 >&2; continue"),
        format!("{out} zero {both}; continue"),
        "printf '%s 0\\nmore\\n' $WREN_CONFORM_END".into(),
        "exit 0".into(),
    ] {
        let code = format!("test $way = alone && exit; echo 1; {garble}");
        let ran = project("", &[("b", &code), ("c", "echo 1")]).run(RUN).totals(11, 1, 0).says("missing output");
        assert!(ran.stderr.contains("did not end t/b.wren"), "{garble}: {}", ran.stderr);
    }
}

#[test]
fn a_failure_that_comes_from_kept_state_is_not_reported() {
    let project = project("", &[("b", "kept=2; echo 1"), ("c", "echo ${kept-1}"), ("d", "echo ${kept-1}")]);
    let ran = project.run(RUN).totals(13, 0, 0);
    assert!(ran.stderr.contains("keeps state") && ran.stderr.contains("t/c.wren"), "{}", ran.stderr);
    // The three first passes, and the test that disagrees twice, to see that it does not vary by itself.
    assert_eq!(starts(&project), [3 + 2, 2]);
    let ran = project.run("diff t --impl reference --impl mine -j1");
    assert!(ran.code == 0 && ran.stderr.contains("keeps state"), "{ran:?}");
}

#[test]
fn failures_are_confirmed_until_their_cause_is_sure_and_not_if_they_are_known() {
    let project = project("", &[]);
    (0..12).for_each(|index| project.write(&format!("t/b{index}.wren"), format!("// echo one\n{PASSES}")));
    project.run(&format!("{RUN} --baseline known.txt --update-baseline"));
    assert_eq!(starts(&project), [3 + 5, 1]);
    project.run(&format!("{RUN} --baseline known.txt")).ends(0, "10 passed, 12 failed, 0 skipped");
    assert_eq!(starts(&project), [3, 1]);
}

#[test]
fn a_host_that_passes_what_the_command_fails_is_given_up() {
    let project = project("", &[]);
    project.program("alone", "echo 2");
    assert!(project.run(RUN).totals(0, 10, 0).stderr.contains("The remaining scripts go to `command`"));
}

#[test]
fn a_host_that_does_not_speak_the_protocol_is_given_up() {
    let project = project("", &[]);
    project.program("batch", "echo >>batch.log; echo usage >&2; exit 64");
    project.run(RUN).totals(10, 0, 0);
    assert_eq!(starts(&project), [10, 3]);
    std::fs::remove_file(project.path("batch")).unwrap();
    project.run(RUN).refuses("cannot run");
}

#[test]
fn a_test_with_input_or_a_folder_of_its_own_goes_to_the_command() {
    let project = project("", &[]);
    project.write("t/input.wren", "// cat\n// stdin: 1\nSystem.print(1) // expect: 1\n");
    project.write("t/test/moved.wren", format!("// test $way = alone && echo 1\n{PASSES}"));
    assert_eq!(project.run(RUN).totals(12, 0, 0).stderr, "");
}

#[test]
fn a_leak_that_is_reported_at_the_exit_fails_the_run() {
    let project = project("", &[]);
    project.write("at-exit", "echo '==1==ERROR: LeakSanitizer: detected memory leaks' >&2");
    assert!(project.run(RUN).ends(1, "10 passed, 0 failed, 0 skipped").stderr.contains("LeakSanitizer"));
    project.write("at-exit", "exit 23");
    assert!(project.run(RUN).ends(1, "10 passed, 0 failed, 0 skipped").stderr.contains("exit code 23"));
}

#[test]
fn a_crash_that_only_the_host_has_is_named_and_fails_the_run_if_it_was_reported() {
    let report = "echo 'vm.c:3:1: runtime error: bad shift' >&2";
    for (crash, code, told) in [(report, 1, "undefined behavior"), ("kill -SEGV $$", 0, "signal 11")] {
        let project = project("", &[("b", &format!("echo 1; test $way = alone || {crash}"))]);
        assert!(project.run(RUN).ends(code, "11 passed, 0 failed, 0 skipped").stderr.contains(told));
    }
    // One that the command has too is the test's own.
    let project = project("", &[("b", &format!("{report}; exit 1"))]);
    assert_eq!(project.run(RUN).totals(10, 1, 0).stderr, "");
}
