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
        ("case $1 in /*) wren \"$1\" ;; *) exit 66 ;; esac", "absolute"),
        ("case $1 in */*) exit 66 ;; esac; wren \"$1\"", "name"),
        ("wren \"$1.wren\"", "module"),
    ] {
        let project = hosting(script);
        init(&project);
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

    let project = hosting("wren \"$1\" 2>/dev/null; exit 0");
    let ran = project.run("init -- ./host").says("It cannot be judged yet");
    assert_eq!(ran.code, 1);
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
