//! Runs that are watched, interrupted or suspended while they last.

use std::fs::File;
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Command};
use std::time::Duration;

use crate::processes::{LEAVES_A_CHILD, assert_child_dies, eventually};
use crate::project::{FAILS, PASSES, Project};

/// Its output goes to the file `log`.
fn start(project: &Project, arguments: &str) -> Child {
    project.command(arguments).stdout(File::create(project.path("log")).unwrap()).spawn().unwrap()
}

fn send(signal: &str, to: &Child) {
    assert!(Command::new("sh").args(["-c", &format!("kill -{signal} {}", to.id())]).status().unwrap().success());
}

/// A run in which one test has passed, one has failed, and the third hangs.
fn stuck(options: &str) -> (Project, Child) {
    let project = Project::new(&[("t/a.wren", PASSES), ("t/b.wren", FAILS), ("t/c.wren", PASSES), ("known", "#\n")]);
    project.program("wren", &format!("case $1 in *c.wren) {LEAVES_A_CHILD} wait ;; esac; echo 1"));
    let harness = start(&project, &format!("run t -j1 --timeout 60 {options} -- ./wren"));
    eventually(|| project.path("child").exists());
    (project, harness)
}

#[test]
fn a_failure_appears_while_the_run_goes_on() {
    let (project, mut harness) = stuck("");
    eventually(|| project.read("log").contains("FAIL t/b.wren:1"));
    assert!(harness.try_wait().unwrap().is_none());
    send("INT", &harness);
    harness.wait().unwrap();
}

#[test]
fn an_interrupted_run_gives_its_results_so_far_as_partial() {
    for (name, number) in [("INT", 2), ("TERM", 15)] {
        let (project, mut harness) = stuck("--json out.json --junit out.xml --baseline known --update-baseline");
        send(name, &harness);
        assert_eq!(harness.wait().unwrap().signal(), Some(number));
        assert_child_dies(&project);
        let (log, results) = (project.read("log"), project.json("out.json"));
        assert!(log.contains("results are partial") && log.ends_with("1 passed, 1 failed, 0 skipped\n"), "{log}");
        assert!(results["partial"] == true && results["interrupted"] == true);
        assert_eq!(results["tests"].as_array().unwrap().len(), 2);
        assert!(project.read("out.xml").contains("1 test not checked: the run ended early"));
        assert_eq!(project.read("known"), "#\n");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_hang_up_leaves_no_child_unless_it_is_ignored() {
    let status = std::fs::read_to_string("/proc/self/status").unwrap();
    let ignored = status.lines().find_map(|line| line.strip_prefix("SigIgn:")).unwrap().trim();
    let is_under_nohup = u64::from_str_radix(ignored, 16).unwrap() & 1 != 0;
    let (project, mut harness) = stuck("");
    send("HUP", &harness);
    if is_under_nohup {
        send("TERM", &harness);
    }
    assert_eq!(harness.wait().unwrap().signal(), Some(if is_under_nohup { 15 } else { 1 }));
    assert_child_dies(&project);
    assert!(project.read("log").contains("results are partial"));
}

#[test]
fn an_interrupt_leaves_no_temporary_files() {
    let project = Project::new(&[]);
    let mut harness = start(&project, &format!("run -j1 --timeout 60 -- sh -c '{LEAVES_A_CHILD} wait'"));
    eventually(|| project.path("child").exists());
    assert_eq!(project.path(".").read_dir().unwrap().count(), 3);
    send("INT", &harness);
    harness.wait().unwrap();
    assert_eq!(project.path(".").read_dir().unwrap().count(), 2);
}

#[test]
fn an_interrupted_bless_leaves_no_unproved_rewrite() {
    let project = Project::new(&[("t/a.wren", FAILS)]);
    project.program("wren", &format!("grep -q '> 2' \"$1\" || {{ {LEAVES_A_CHILD} wait; }}; echo 1"));
    let mut harness = start(&project, "bless t --timeout 60 -- ./wren");
    eventually(|| project.path("child").exists());
    assert_eq!(project.read("t/a.wren"), FAILS);
    send("INT", &harness);
    harness.wait().unwrap();
    assert_eq!((&*project.read("t/a.wren"), project.path("t").read_dir().unwrap().count()), (FAILS, 1));
}

#[test]
fn time_spent_suspended_is_no_time_out() {
    let project = Project::new(&[("t.wren", PASSES)]);
    project.program("wren", "touch started; until [ -e resumed ]; do sleep 0.05; done; echo 1");
    let mut harness = start(&project, "run t.wren --timeout 3 -- ./wren");
    eventually(|| project.path("started").exists());
    send("STOP", &harness);
    std::thread::sleep(Duration::from_millis(3200));
    send("CONT", &harness);
    std::thread::sleep(Duration::from_millis(100));
    project.write("resumed", "");
    assert!(harness.wait().unwrap().success(), "{}", project.read("log"));
}
