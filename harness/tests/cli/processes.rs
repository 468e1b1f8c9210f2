//! Scripts and commands that will not stop.

use std::process::Command;
use std::time::Duration;

use crate::project::{PASSES, Project};

/// Starts a child that outlives the script, and notes its id.
pub(crate) const LEAVES_A_CHILD: &str = "sleep 60 & echo $! > child.new; mv child.new child;";

pub(crate) fn eventually(condition: impl Fn() -> bool) {
    assert!((0..2000).any(|_| condition() || {
        std::thread::sleep(Duration::from_millis(10));
        false
    }));
}

pub(crate) fn assert_child_dies(project: &Project) {
    let id = project.read("child");
    // A process that is dead but not yet reaped may still be listed.
    let is_zombie =
        || std::fs::read_to_string(format!("/proc/{}/stat", id.trim())).is_ok_and(|stat| stat.contains(") Z"));
    let exists = || Command::new("sh").args(["-c", &format!("kill -0 {id}")]).output().unwrap().status.success();
    eventually(|| is_zombie() || !exists());
}

#[test]
fn a_hang_is_killed_with_its_children() {
    let project = Project::new(&[("t.wren", PASSES)]);
    project
        .run(&format!("run t.wren --timeout 1 -- sh -c '{LEAVES_A_CHILD} echo 1; wait'"))
        .totals(0, 1, 0)
        .says("TIMEOUT t.wren");
    assert_child_dies(&project);
}

#[test]
fn closing_its_pipes_does_not_hide_a_hang() {
    let project = Project::new(&[("t.wren", PASSES)]);
    project.run("run t.wren --timeout 0.2 -- sh -c 'echo 1; exec sleep 60 >&- 2>&-'").totals(0, 1, 0).says("TIMEOUT");
}

#[test]
fn a_child_that_holds_the_pipes_does_not_hold_up_the_run() {
    let project = Project::new(&[("t.wren", PASSES)]);
    project.run(&format!("run t.wren --timeout 50 -- sh -c '{LEAVES_A_CHILD} echo 1'")).totals(1, 0, 0);
    assert_child_dies(&project);
}

#[test]
fn runaway_scripts_on_the_reference_fail_alone() {
    let project = Project::new(&[
        ("fine.wren", PASSES),
        ("flood.wren", "var text = \"x\" * 10000\nwhile (true) Fiber.new { System.print(text) }.try()"),
        ("loop.wren", "while (true) {}"),
    ]);
    project.run("run . --timeout 1").totals(1, 2, 0).says("FLOOD flood.wren").says("TIMEOUT loop.wren");
}

#[test]
fn a_script_may_use_more_than_its_share_of_memory() {
    let project = Project::new(&[]);
    (0..63).for_each(|index| project.write(&format!("{index}.wren"), PASSES));
    project.write("large.wren", "System.print(List.filled(4e6, 0).count) //> 4000000");
    project.run("run . --jobs 64").totals(64, 0, 0);
}

#[cfg(target_os = "linux")]
#[test]
fn a_profile_caps_the_memory_of_each_script() {
    let project = Project::new(&[
        ("wren-conform.toml", "[impl.greedy]\ncommand = './greedy'\nmemory = 20\ntimeout = 60"),
        ("small.wren", PASSES),
        ("large.wren", PASSES),
    ]);
    project.program("greedy", "case $1 in *large*) text=$(yes | head -c 50000000); sleep 60 ;; esac; echo 1");
    project.run("run . --impl greedy").totals(1, 1, 0).says("CRASH large.wren").says("20 MiB of memory");
}
