//! `init` on hosts that are the reference in disguise, and `run` with what it learned.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use crate::project::{Project, Ran};

/// `cargo test --workspace` builds it, and a test of this package alone has to.
pub(crate) static REFERENCE: LazyLock<PathBuf> = LazyLock::new(|| {
    let path = Path::new(env!("CARGO_BIN_EXE_wren-conform")).with_file_name("wren-ref");
    let profile = if cfg!(debug_assertions) { "dev" } else { "release" };
    let build = ["build", "--quiet", "--package", "wren-ref", "--profile", profile];
    assert!(path.exists() || Command::new(env!("CARGO")).args(build).status().unwrap().success());
    path
});

const TESTS: &[(&str, &str)] = &[
    ("t/prints.wren", "System.print(1) //> 1\nSystem.print(\"done\") //> done\n"),
    ("t/refused.wren", "var a = 1\nvar b = ) //! compile error\n"),
    ("t/aborts.wren", "System.print(1) //> 1\nFn.new {\n  Fiber.abort(\"No.\") //! runtime error: No.\n}.call()\n"),
    ("t/catches.wren", "System.print(Fiber.new { Fiber.abort(\"No.\") }.try()) //> No.\n"),
    ("t/imports.wren", "import \"./lib\" for a\nSystem.print(a) //> 1\n"),
    ("t/lib.wren", "//@ module\nvar a = 1\n"),
];

/// A project with these tests and the host `./host`, in which `wren` runs the reference.
fn hosting(script: &str) -> Project {
    let project = Project::new(TESTS);
    set_host(&project, script);
    project
}

fn set_host(project: &Project, script: &str) {
    project.program("host", &format!("wren() {{ '{}' \"$@\"; }}\n{script}", REFERENCE.display()));
}

#[track_caller]
fn init(project: &Project) -> Ran {
    project.run("init -- ./host").ends(0, "  wren-conform run --impl host")
}

/// Greets, reports on stdout in words of its own, signs off and exits with 0. `BUG` is a filter on what Wren says.
const CHATTY: &str = r#"
echo "Tern 2.1, process $$"
out=$(wren "$1" 2>"err$$"; echo "code $?")
printf %s "${out%code *}" | BUG
BUG <"err$$" | sed -E 's/^\[(.*) line ([0-9]+)\] Error/cannot compile \1@\2/; t
  s/^\[(.*) line ([0-9]+)\] in (.*)/  via \3 <\1@\2>/; t
  x; /./{ x; b; }; s/^/seen/; x; s/^/fault: /'
rm "err$$"
echo "-- tern is finished --""#;

#[test]
fn run_suggests_init_and_then_all_pass() {
    let project = hosting(&CHATTY.replace("BUG", "cat"));
    project.run("run t -- ./host").totals(0, 5, 0).says("wren-conform init -- ./host");
    assert!(!project.path("wren-conform.toml").exists());
    init(&project).says("It reports errors on stdout").says("All are read as they should be.").says("is message");
    project.run("run t --impl host").totals(5, 0, 0);
}

#[test]
fn a_bug_is_not_excused_whether_it_came_before_init_or_after() {
    for (bug, failed, cause) in [
        (r#"awk '/^\[.* line [0-9]+\]/ { $3 = $3 + 1 "]" } 1'"#, 2, "error on the wrong line"),
        (r"sed 's/^No\.$/No!/'", 2, "wrong error message"),
        ("sed '/^done$/d'", 1, "missing output"),
    ] {
        for is_before in [true, false] {
            let project = hosting(&CHATTY.replace("BUG", if is_before { bug } else { "cat" }));
            init(&project);
            set_host(&project, &CHATTY.replace("BUG", bug));
            project.run("run t --impl host").totals(5 - failed, failed, 0).says(cause);
        }
    }
}

#[test]
fn the_way_to_give_a_script_is_found() {
    for (script, path) in [
        ("case $1 in ..* | /*) exit 66 ;; esac; wren \"$1\"", "below"),
        ("case $1 in ./* | ../* | /*) exit 66 ;; esac; wren \"$1\"", "plain"),
        ("case $1 in /*) wren \"$1\" ;; *) exit 66 ;; esac", "absolute"),
        ("case $1 in */*) exit 66 ;; esac; wren \"$1\"", "name"),
        ("wren \"$1.wren\"", "module"),
    ] {
        let project = hosting(script);
        init(&project).says("All are read as they should be.");
        assert!(project.read("wren-conform.toml").contains(&format!("path = \"{path}\"")), "{path}");
        project.write("elsewhere/empty", "");
        Ran::from(project.command("run ../t --impl host").current_dir(project.path("elsewhere"))).totals(5, 0, 0);
    }
}

#[test]
fn what_is_absent_is_skipped_and_what_is_broken_fails() {
    let project =
        hosting(r#"cd "$(mktemp -d)" || exit; cat >alone.wren; wren alone.wren; code=$?; rm -r "$PWD"; exit $code"#);
    init(&project).says("It reads the script from standard input.").says("It cannot import files");
    project.run("run t --impl host").totals(4, 0, 1).says("imports a file");

    let project = hosting("grep -q 'import \"random\"' \"$1\" && kill -SEGV $$; wren \"$1\"");
    init(&project).says("It has the modules `meta` and `random`.").says("crashed");
}

#[test]
fn a_host_that_says_less_is_judged_at_a_lower_level() {
    let project = hosting("wren \"$1\" 2>/dev/null");
    project.run("init -- ./host").ends(0, "  wren-conform run --impl host --match outcome").says("Could not learn");
    project.run("run t --impl host --match outcome").totals(5, 0, 0);

    let project = hosting(r#"wren "$1" 2>"err$$"; code=$?; grep -v '] in ' "err$$" >&2; rm "err$$"; exit $code"#);
    project.run("init -- ./host").ends(0, "  wren-conform run --impl host --match text");
    project.run("run t --impl host --match text").totals(5, 0, 0);

    let project = hosting("wren \"$1\" 2>/dev/null; exit 0");
    let ran = project.run("init -- ./host").says("It cannot be judged yet");
    assert_eq!(ran.code, 1);
}

#[test]
fn a_port_that_lacks_much_is_told_what_it_lacks_and_can_be_judged() {
    let refusal = r#"{ echo "[${1%.wren} line 1] Error: Not yet." >&2; exit 65; }"#;
    let project = hosting(&format!(r#"grep -qE '^(class|while|if|for|import)|\[|\{{' "$1" && {refusal}; wren "$1""#));
    init(&project).says("- a script with a class: unexpected compile error").says("with the fixes that followed");

    let project = hosting("wren \"$1\"; echo \"thread 'main' panicked at src/gc.rs:8:5:\nleak\" >&2; exit 101");
    let ran =
        project.run("init -- ./host").says("even a script that only prints goes wrong: crashed with a Rust panic");
    assert_eq!(ran.code, 1);
}

#[test]
fn a_fault_that_probes_meet_becomes_no_convention() {
    const SPURIOUS: &str = r"printf 'Stack underflow.\n[main line 1] in (script)\n' >&2";
    let with_class = r#"wren "$1"; code=$?; grep -q '^class' "$1" || exit $code;"#;
    let (class, method) = (
        "class Boat {}\nSystem.print(1) //> 1\n",
        "class Boat {\n  static sink() {\n    Fiber.abort(\"No.\") //! runtime error: No.\n  }\n}\nBoat.sink()\n",
    );
    for (host, test, told) in [
        (format!("{with_class} exit 3"), class, "exits with 3 after \"a script with a class\""),
        (format!("{with_class} exit 3"), method, "\"an error in a method\" and \"an error three calls deep\""),
        (format!("{with_class} exit 0"), method, "not for a runtime error"),
        (format!("{with_class} {SPURIOUS}; exit $code"), class, "reports something after \"a script with a class\""),
        (format!("{with_class} echo done; exit $code"), class, "a script with a class: extra output"),
        (format!("wren \"$1\" && {SPURIOUS}"), class, "cannot be judged yet"),
        ("wren \"$1\" || exit; echo 'cannot free' >&2; exit 1".into(), class, "cannot be judged yet"),
    ] {
        let project = hosting(&host);
        project.write("faulty.wren", test);
        project.run("init -- ./host").says(told);
        project.run("run faulty.wren --impl host").totals(0, 1, 0);
    }
}

#[test]
fn an_import_that_breaks_down_is_not_taken_for_a_lack_of_imports() {
    for fault in [
        "kill -SEGV $$",
        "exit 0",
        "exit 1",
        r"{ printf 'panic: no module\n\ngoroutine 1 [running]:\nmain.load()\n\t/vm.go:4\n' >&2; exit 70; }",
    ] {
        let project = hosting(&format!("grep -q '^import' \"$1\" && {fault}; wren \"$1\""));
        init(&project).says("It has the modules `meta` and `random`.");
        project.run("run t --impl host").totals(4, 1, 0);
    }
}

#[test]
fn a_key_that_forgives_is_written_only_for_a_host_that_does_the_thing() {
    let learned = |host: &str| {
        let project =
            hosting(&format!("wren \"$1\" 2>\"err$$\"; code=$?; {host} <\"err$$\" >&2; rm \"err$$\"; exit $code"));
        init(&project);
        project.run("run t --impl host").totals(5, 0, 0);
        ["reports-caught", "drops-full-stop", "errors.ignore"]
            .map(|key| project.read("wren-conform.toml").contains(key))
    };
    assert_eq!(learned("sed 's/\\] in /] /'"), [false; 3]);
    // It reports each error as it is raised, and remarks on one that ends the run.
    let eager = r#"grep -q 'try()' "$1" && echo 'Error: Zq caught' >&2
        sed -E '/^\[/b; s/(implement .*)\.$/\1/; s/^(Zq.*|[A-Z].*[^.])$/Error: &/; t a; s/^[A-Z]/Error: &/; :a
        /^Error.*[.!]$/a Error: a native method failed'"#;
    assert_eq!(learned(eager), [true; 3]);
}

#[test]
fn a_tag_before_each_print_is_a_prefix() {
    let project = hosting(
        r#"sed 's/^System\.print(\([^/]*\))/System.printAll(["TAG: ", \1])/' "$1" >"$1.wren"
        wren "$1.wren"; code=$?; rm "$1.wren"; exit $code"#,
    );
    project.run("init -- ./host").says("It puts text of its own on each line");
    project.run("run t/prints.wren --impl host").totals(1, 0, 0);
}

#[test]
fn the_command_is_kept_as_it_was_meant() {
    let project = hosting("test -d \"${1#--lib=}\" && wren \"$2\"");
    project.write("wren-conform.toml", "[impl.mine]\ncommand = 'old'\ntimeout = 4.5\nfeatures = ['host']\n");
    project.write("vm/lib/empty", "");
    std::os::unix::fs::symlink("..", project.path("vm/result")).unwrap();
    let ran =
        Ran::from(project.command("init --name mine -- ./result/host --lib=./lib").current_dir(project.path("vm")));
    ran.ends(0, "  wren-conform run --impl mine").says("60 passed, and 0 failed");
    let written = project.read("wren-conform.toml");
    for kept in [r#"["./vm/result/host", "--lib=./vm/lib"]"#, "timeout = 4.5", r#""random", "host"]"#] {
        assert!(written.split_once("[impl.mine]").unwrap().1.contains(kept), "{written}");
    }
}

#[test]
fn what_the_file_holds_is_kept() {
    let project = hosting("wren \"$1\"");
    let before = "# Ours.\n[impl.other]\ncommand = 'other'\n\n[impl.host]\ncommand = 'old'\ntimeout = 45\n";
    project.write("wren-conform.toml", before);
    init(&project).says("is kept as [impl.host-old]");
    let after = project.read("wren-conform.toml");
    assert!(after.starts_with(&before.replace("impl.host", "impl.host-old")) && after.contains("timeout = 45.0"));
    init(&project);
    assert_eq!(project.read("wren-conform.toml"), after);
}

#[test]
fn a_command_that_is_no_wren_leaves_nothing_behind() {
    let project = hosting("echo 'usage: host run FILE' >&2; exit 64");
    let files = || std::fs::read_dir(project.path("")).unwrap().count();
    let before = files();
    project.run("init -- ./host").refuses("usage: host run FILE");
    project.run("init -- cat").refuses("does not print what a script prints");
    project.run("init -- ./absent").refuses("absent");
    project.run("init --name reference -- ./host").refuses("choose another with --name");
    assert_eq!(files(), before);
}

#[test]
fn refusing_everything_proves_nothing() {
    let project = hosting("exit 65");
    project.run("run t --match outcome --json out.json -- ./host").totals(1, 4, 0).says("1 unproven");
    let json = project.json("out.json");
    let unproven = json["tests"].as_array().unwrap().iter().filter(|test| test["unproven"] == true);
    assert_eq!(unproven.map(|test| test["path"].as_str().unwrap()).collect::<Vec<_>>(), ["t/refused.wren"]);
}
