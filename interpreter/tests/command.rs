//! The `wren-ref` command: its exit codes, and the shape of its stderr.

use std::fs::File;
use std::process::Command;

/// Runs the command in a folder that holds these files, with the one named `stdin` as that, and gives its exit code, stdout and stderr.
fn wren_ref(arguments: &[&str], files: &[(&str, &str)]) -> (i32, String, String) {
    let folder = tempfile::tempdir().unwrap();
    for (name, source) in [("stdin", "")].iter().chain(files) {
        std::fs::write(folder.path().join(name), source).unwrap();
    }
    let stdin = File::open(folder.path().join("stdin")).unwrap();
    let run = Command::new(env!("CARGO_BIN_EXE_wren-ref"))
        .args(arguments)
        .current_dir(&folder)
        .stdin(stdin)
        .output()
        .unwrap();
    (run.status.code().unwrap(), String::from_utf8(run.stdout).unwrap(), String::from_utf8(run.stderr).unwrap())
}

#[test]
fn success_is_0() {
    let files = [("a.wren", "import \"./b\" for B\nSystem.print(B)"), ("b.wren", "var B = 2")];
    assert_eq!(wren_ref(&["a.wren"], &files), (0, "2\n".into(), String::new()));
}

#[test]
fn a_compile_error_is_65() {
    let stderr = "[./a line 2] Error at ')': Expected an expression.\n";
    assert_eq!(wren_ref(&["a.wren"], &[("a.wren", "System.print(1)\n)")]), (65, String::new(), stderr.into()));
}

#[test]
fn a_runtime_error_is_70_and_keeps_the_output() {
    let source = "class A {\n  construct new() {\n    Fiber.abort(\"No.\")\n  }\n}\nSystem.write(1)\nA.new()";
    let stderr = "No.\n[./a line 3] in init new()\n[./a line 4] in \n[./a line 7] in (script)\n";
    assert_eq!(wren_ref(&["a.wren"], &[("a.wren", source)]), (70, "1".into(), stderr.into()));
}

#[test]
fn the_compile_error_of_an_import_comes_before_the_runtime_error() {
    let (code, _, stderr) = wren_ref(&["a.wren"], &[("a.wren", "import \"./b\""), ("b.wren", ")")]);
    let lines = ["[./b line 1] Error at ')': Expected an expression.", "Could not compile module './b'."];
    assert_eq!((code, stderr.lines().take(2).collect::<Vec<_>>()), (70, lines.into()));
}

#[test]
fn a_missing_script_is_66_and_bad_usage_is_64() {
    let (code, _, stderr) = wren_ref(&["absent.wren"], &[]);
    assert!(code == 66 && stderr.contains("absent.wren"), "{code} {stderr}");
    assert_eq!(wren_ref(&[], &[]).0, 64);
    assert_eq!(wren_ref(&["-e", "1", "a.wren"], &[("a.wren", "")]).0, 64);
}

#[test]
fn code_may_come_from_an_argument_or_from_standard_input() {
    let source = "-1\nimport \"./b\" for B\nSystem.print(B)\nB.fail";
    let files = [("stdin", source), ("b.wren", "var B = 2")];
    for (arguments, module) in [(&["-e", source][..], "(eval)"), (&["-"], "(stdin)")] {
        let stderr = format!("Num does not implement 'fail'.\n[{module} line 4] in (script)\n");
        assert_eq!(wren_ref(arguments, &files), (70, "2\n".into(), stderr));
    }
    assert_eq!(wren_ref(&["-e", "("], &[]).0, 65);
    assert_eq!(wren_ref(&["-"], &[]), (0, String::new(), String::new()));
}

#[test]
fn flags_set_the_limits() {
    for (flag, source, message) in [
        ("--max-memory=2", "List.filled(1e6, 0)", "the memory limit is 2 MiB"),
        ("--max-call-depth=9", "var F = Fn.new { F.call() }\nF.call()", "the call depth limit is 9"),
        ("--max-nesting=3", "((((1))))", "the nesting limit is 3"),
    ] {
        let (_, _, stderr) = wren_ref(&[flag, "a.wren"], &[("a.wren", source)]);
        assert!(stderr.contains(message), "{stderr}");
    }
}
