//! `wren-conform fuzz`, as a user runs it. Shell scripts stand in for faulty implementations.
#![cfg(unix)]

use std::fs;
use std::path::Path;
use std::process::Command;

const SILENT: &str = "silent=true";
/// Prints nothing, like [`SILENT`], but has two faults.
const FAULTY: &str = r#"faulty=sh -c '
    if grep -q continue "$0"; then echo "no jumps" >&2; exit 3; fi
    if grep -q "[.]sqrt" "$0"; then echo 1; fi'"#;

/// The exit code, and stdout followed by stderr.
fn wren_conform(folder: &Path, arguments: &[&str]) -> (i32, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_wren-conform")).args(arguments).current_dir(folder).output().unwrap();
    (output.status.code().unwrap(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

fn fuzz(folder: &Path, [first, second]: [&str; 2], options: &str) -> (i32, String) {
    let arguments = ["fuzz", "--impl", first, "--impl", second].into_iter().chain(options.split(' '));
    wren_conform(folder, &Vec::from_iter(arguments))
}

fn files(folder: &Path) -> Vec<String> {
    let mut paths = Vec::from_iter(fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()));
    paths.sort();
    paths.iter().map(|path| fs::read_to_string(path).unwrap()).collect()
}

#[test]
fn a_seeded_run_finds_the_reference_deterministic_and_sound() {
    let folder = tempfile::tempdir().unwrap();
    let (code, output) = fuzz(folder.path(), ["reference", "reference"], "--seed 1 --count 300 --out found");
    assert_eq!((code, output.lines().last()), (0, Some("300 programs, 0 differed, 0 causes")), "{output}");
    assert_eq!(files(&folder.path().join("found")), [""; 0]);
}

#[test]
fn each_fault_is_written_once_and_small_whatever_the_jobs() {
    let [one, three] = ["1", "3"].map(|jobs| {
        let folder = tempfile::tempdir().unwrap();
        let result = fuzz(folder.path(), [SILENT, FAULTY], &format!("--seed 7 --count 60 --out found --jobs {jobs}"));
        (result, files(&folder.path().join("found")))
    });
    assert_eq!(one, three);
    let ((code, output), tests) = one;
    assert_eq!((code, tests.len()), (1, 2), "{output}");
    for fault in ["continue", ".sqrt"] {
        let test = tests.iter().find(|test| test.contains(fault)).unwrap();
        assert!(test.lines().count() < 15 && test.contains("with seed 7."), "{test}");
    }
}

#[test]
fn a_written_test_passes_on_the_first_implementation_and_fails_on_the_other() {
    let folder = tempfile::tempdir().unwrap();
    let (code, output) = fuzz(folder.path(), ["reference", SILENT], "--seed 1 --count 20 --out found");
    assert_eq!((code, output.lines().last()), (1, Some("20 programs, 20 differed, 1 cause")), "{output}");
    for (implementation, totals) in [("reference", "1 passed, 0 failed"), (SILENT, "0 passed, 1 failed")] {
        let (_, output) = wren_conform(folder.path(), &["run", "found", "--impl", implementation]);
        assert!(output.contains(totals), "{output}");
    }
}

#[test]
fn implementations_that_both_crash_do_not_agree() {
    let folder = tempfile::tempdir().unwrap();
    let (code, output) = fuzz(folder.path(), ["a=false", "b=false"], "--count 5");
    assert!(code == 1 && output.contains("\n5 programs, 5 differed, 1 cause\n"), "{output}");
}

#[test]
fn a_search_stops_when_programs_keep_timing_out() {
    let folder = tempfile::tempdir().unwrap();
    let (code, output) = fuzz(folder.path(), [SILENT, "stuck=sh -c 'sleep 60'"], "--count 1000 --timeout 0.05");
    assert!(code == 1 && output.contains("995 programs not checked"), "{output}");
}

#[test]
fn bad_usage_exits_with_2() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("file"), "").unwrap();
    for ((code, output), complaint) in [
        (wren_conform(folder.path(), &["fuzz", "--impl", "reference"]), "two or more"),
        (fuzz(folder.path(), ["reference", "gone=./gone"], "--count 1"), "cannot run"),
        (fuzz(folder.path(), ["reference", "reference"], "--count 0"), "--count"),
        (fuzz(folder.path(), ["reference", "reference"], "--out file"), "cannot make the folder file"),
    ] {
        assert!(code == 2 && output.contains(complaint), "{output}");
    }
}

#[test]
fn implementations_that_both_run_nothing_do_not_agree() {
    let folder = tempfile::tempdir().unwrap();
    let (code, output) = fuzz(folder.path(), ["a=true", "b=true"], "--count 5");
    assert!(code == 1 && output.contains("gave neither output nor a readable error"), "{output}");
}

#[test]
fn a_finding_that_has_been_edited_is_kept() {
    let folder = tempfile::tempdir().unwrap();
    let (found, options) = (folder.path().join("found"), "--seed 1 --count 3 --out found");
    let search = || assert_eq!(fuzz(folder.path(), ["reference", SILENT], options).0, 1);
    search();
    search();
    let [finding] = &files(&found)[..] else { panic!("one finding is written once") };
    let edited = format!("{finding}// A note.\n");
    fs::write(fs::read_dir(&found).unwrap().next().unwrap().unwrap().path(), &edited).unwrap();
    search();
    assert!(matches!(&files(&found)[..], [kept, _] if *kept == edited));
}

#[test]
fn an_interrupted_search_gives_what_it_has() {
    let folder = tempfile::tempdir().unwrap();
    let interrupts =
        "b=sh -c 'if [ -e second ]; then kill -INT $PPID; sleep 60; fi; [ -e first ] && touch second; touch first'";
    let arguments = ["fuzz", "--impl", "reference", "--impl", interrupts, "--seed=1", "--jobs=1", "--out=found"];
    let mut command = Command::new(env!("CARGO_BIN_EXE_wren-conform"));
    let output = command.args(arguments).current_dir(folder.path()).output().unwrap();
    let text = String::from_utf8(output.stdout).unwrap();
    assert!(
        !output.status.success() && text.contains("with 998 programs not run. These results are partial."),
        "{text}"
    );
    assert!(text.contains("2 programs, 2 differed, 0 causes, ") && !files(&folder.path().join("found")).is_empty());
}
