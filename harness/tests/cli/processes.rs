//! Scripts and commands that will not stop.

use std::process::Command;
use std::time::Duration;

use crate::project::{PASSES, Project};

/// Starts a child that outlives the script, and notes its id.
const LEAVES_A_CHILD: &str = "sleep 60 & echo $! > child.new; mv child.new child;";

fn eventually(condition: impl Fn() -> bool) {
    assert!((0..2000).any(|_| condition() || {
        std::thread::sleep(Duration::from_millis(10));
        false
    }));
}

fn assert_child_dies(project: &Project) {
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
fn an_interrupt_leaves_no_child_and_no_files() {
    let project = Project::new(&[("tmp/keep", ""), ("known.txt", "# Mine.\n")]);
    let mut command =
        project.command(&format!("run -j1 --baseline known.txt --update-baseline -- sh -c '{LEAVES_A_CHILD} wait'"));
    let mut harness = command.env("TMPDIR", project.path("tmp")).spawn().unwrap();
    eventually(|| project.path("child").exists());
    Command::new("sh").args(["-c", &format!("kill -INT {}", harness.id())]).status().unwrap();
    assert!(!harness.wait().unwrap().success());
    assert_child_dies(&project);
    assert_eq!(project.path("tmp").read_dir().unwrap().count(), 1);
    assert_eq!(project.read("known.txt"), "# Mine.\n");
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
