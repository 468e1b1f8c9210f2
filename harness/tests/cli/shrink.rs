//! `shrink`, on stand-ins that edit a script before the reference runs it.

use std::path::Path;

use crate::project::{PASSES, Project};

const HARBOR: &str = include_str!("harbor.wren");
const ROUNDS_UP: &str = "s/[.]floor/.ceil/g";
/// No fault, since the order of a map is open.
const WALKS_BACKWARDS: &str = "s/[.]keys[.]toList/&.reduce([]) {|all, key| [key] + all }/g";

/// Its program `./wren` applies this script of `sed`'s.
fn project(fault: &str, files: &[(&str, &str)]) -> Project {
    let project = Project::new(files);
    let reference = Path::new(env!("CARGO_BIN_EXE_wren-conform")).with_file_name("wren-ref");
    project.write("fault.sed", fault);
    let edit = r#"sed -f fault.sed "$1" >"$1.edited""#;
    let crash = r#"grep -q CRASH "$1.edited" && rm "$1.edited" && kill -SEGV $$"#;
    project.program(
        "wren",
        &format!("{edit}\n{crash}\n'{}' \"$1.edited\"; code=$?; rm \"$1.edited\"; exit $code", reference.display()),
    );
    project
}

/// The code of the test that is written, which must pass on the reference and fail on the stand-in.
#[track_caller]
fn shrunk(project: &Project, name: &str) -> String {
    let ran = project.run(&format!("shrink {name} --out out/small.wren -- ./wren"));
    assert_eq!(ran.code, 0, "{ran:#?}");
    project.run("run out/small.wren").totals(1, 0, 0);
    project.run("run out/small.wren -- ./wren").totals(0, 1, 0);
    let test = project.read("out/small.wren");
    test.lines().filter(|line| !line.starts_with("//")).flat_map(|line| [line, "\n"]).collect()
}

#[test]
fn a_program_comes_down_to_its_fault() {
    for (fault, sign, most_lines) in [
        (ROUNDS_UP, ".floor", 1),
        ("s/super[.]speed/super.sped/", "super.speed", 10),
        ("s/Fiber[.]yield/CRASH/", "Fiber.yield", 1),
    ] {
        let project = project(fault, &[("a.wren", HARBOR)]);
        let code = shrunk(&project, "a.wren");
        assert!(code.contains(sign) && code.lines().count() <= most_lines, "{fault}:\n{code}");
        assert_eq!(project.read("a.wren"), HARBOR);
    }
}

#[test]
fn it_does_not_slide_into_what_is_open() {
    let code = shrunk(&project(&format!("{WALKS_BACKWARDS}\ns/continue/break/"), &[("a.wren", HARBOR)]), "a.wren");
    assert!(code.contains("continue") && code.lines().count() <= 6, "{code}");
}

#[test]
fn a_difference_that_is_only_in_what_is_open_is_refused() {
    for (fault, script) in [
        (WALKS_BACKWARDS, "System.print({1: 0, 2: 0, 3: 0}.keys.toList)"),
        ("s/new(1)/new(2)/", "import \"random\" for Random\nSystem.print(Random.new(1).float())"),
        ("s/list.sort/list[-1..0].sort/", "var list = [1, 2, 3]\nSystem.print(list.sort {|a, b| false })"),
        ("", "System.print(System.clock)"),
    ] {
        let ran = project(fault, &[("a.wren", script)]).run("shrink a.wren --out b.wren -- ./wren");
        ran.refuses("only where the specification allows");
    }
    let ran =
        project("s/-1 &/1 \\&/", &[("a.wren", "System.print(-1 & 3)")]).run("shrink a.wren --out b.wren -- ./wren");
    assert!(ran.stderr.contains("`num.bitwise.out-of-range` leaves open"), "{ran:#?}");
}

#[test]
fn it_keeps_to_the_first_of_two_faults() {
    let script = "System.print(2.5.floor)\nfor (n in 1..2) {\n  if (n == 1) continue\n  System.print(n)\n}\n";
    let project = project(&format!("{ROUNDS_UP}\ns/continue/break/"), &[("a.wren", script)]);
    assert!(shrunk(&project, "a.wren").contains(".floor"));
    project.write("a.wren", script.replacen("2.5", "2", 1));
    assert!(shrunk(&project, "a.wren").contains("continue"));
}

#[test]
fn an_error_that_does_not_come_is_a_fault_too() {
    let script = format!("{HARBOR}System.print([1][5])\n");
    let code = shrunk(&project(r"s/\[5\]/[0]/", &[("a.wren", &script)]), "a.wren");
    assert!(code.lines().count() == 1 && code.contains("//! runtime error: Subscript out of bounds."), "{code}");
}

#[test]
fn a_hang_is_shrunk_without_waiting_out_each_time_out() {
    let script = "var n = 0\nvar unused = 1\nwhile (true) {\n  n = n + 1\n  if (n > 3) break\n}\nSystem.print(n)\n";
    let project = project("s/break/continue/", &[("a.wren", script)]);
    project.run("shrink a.wren --out b.wren --timeout 0.5 -- ./wren").says("timed out");
    assert!(!project.read("b.wren").contains("unused"));
}

#[test]
fn imports_become_part_of_the_test_or_are_still_found() {
    let files = [
        ("src/a.wren", "import \"./lib\" for Half as H\nSystem.print(H.floor)\n"),
        ("src/lib.wren", "var Half = 0.5\n"),
    ];
    assert!(!shrunk(&project(ROUNDS_UP, &files), "src/a.wren").contains("import"));
    assert!(
        shrunk(&project("s/ as H/ as CRASH/", &files), "src/a.wren").contains("import \"../src/lib\" for Half as H")
    );
}

#[test]
fn it_takes_a_variant_an_example_and_a_test_of_the_suite() {
    let page = "# Tides\n```wren\nvar level = 2.5\n```\n```wren\nlevel.floor //> 2\n```\n";
    let project = project(ROUNDS_UP, &[("a.wren", "System.print(2.5.floor) //> 2\n"), ("a.md", page)]);
    for name in ["a.wren@gc-steps", "a.md::tides", "num/rounding/floor_goes_down.wren"] {
        let code = shrunk(&project, name);
        assert!(code.lines().count() == 1 && code.contains(".floor"), "{name}:\n{code}");
    }
}

#[test]
fn it_writes_nothing_where_there_is_no_fault_and_never_over_a_users_file() {
    let project = project(ROUNDS_UP, &[("a.wren", "System.print(2.5.floor)\n"), ("b.wren", PASSES)]);
    project.run("shrink b.wren --out c.wren -- ./wren").refuses("nothing to shrink");
    project.run("shrink a.wren --out c.wren").refuses("name the implementation");
    project.run("shrink . --out c.wren -- ./wren").refuses("stands for 2 tests");
    project.run("shrink a.wren --out ./a.wren -- ./wren").refuses("is the script itself");
    project.run("shrink a.wren --out b.wren -- ./wren").refuses("would write over b.wren");
    assert!(!project.path("c.wren").exists() && project.read("b.wren") == PASSES);
}

#[test]
fn an_interrupt_gives_the_smallest_so_far() {
    let project = project(ROUNDS_UP, &[("a.wren", HARBOR)]);
    project.program("tired", "[ $(grep -c . \"$1\") -lt 70 ] && echo >>runs\n[ $(cat runs | wc -l) -gt 20 ] && kill -INT $PPID && sleep 60\nexec ./wren \"$1\"");
    let output = project.command("shrink a.wren --out b.wren -- ./tired").output().unwrap();
    assert!(
        !output.status.success() && String::from_utf8_lossy(&output.stderr).contains("the smallest so far"),
        "{output:?}"
    );
    assert!(project.read("b.wren").len() < HARBOR.len() && !project.read("b.wren").contains("\n\n"));
    project.run("run b.wren").totals(1, 0, 0);
    project.run("run b.wren -- ./wren").totals(0, 1, 0);
}
