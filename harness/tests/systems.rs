//! What differs between operating systems, in tests that run on every one. This program is its own stand-in for an
//! implementation, since Windows has no `sh`.

use std::io::Write;
use std::process::{Command, ExitCode, Stdio};
use std::time::Duration;
use std::{env, fs, thread};

use libtest_mimic::{Arguments, Trial};
use tempfile::TempDir;

const STAND_IN: &str = "stand-in";

fn main() -> ExitCode {
    if let [mode, script] = &env::args().skip(1).collect::<Vec<_>>()[..]
        && mode == STAND_IN
    {
        return stand_in(script);
    }
    let tests: [(&str, fn()); 7] = [
        ("a_host_gets_slashes_and_may_answer_in_crlf", a_host_gets_slashes_and_may_answer_in_crlf),
        ("a_crash_is_no_error_and_a_negative_code_no_crash", a_crash_is_no_error_and_a_negative_code_no_crash),
        ("a_time_out_ends_the_whole_tree", a_time_out_ends_the_whole_tree),
        ("wildcards_are_expanded_in_paths_alone", wildcards_are_expanded_in_paths_alone),
        ("stored_files_do_not_show_the_system", stored_files_do_not_show_the_system),
        ("runs_that_update_one_baseline_take_turns", runs_that_update_one_baseline_take_turns),
        ("a_device_and_a_hard_link_are_written_in_place", a_device_and_a_hard_link_are_written_in_place),
    ];
    let trials = tests.map(|(name, test)| {
        Trial::test(name, move || {
            test();
            Ok(())
        })
    });
    libtest_mimic::run(&Arguments::from_args(), trials.into()).exit_code()
}

/// Does what the script's name says.
fn stand_in(script: &str) -> ExitCode {
    match script.rsplit('/').next().unwrap().trim_end_matches(".wren") {
        "crlf" => {
            print!("{script}\r\n");
            eprint!("Oh.\r\n[{} line 2] in (script)\r\n", script.trim_end_matches(".wren"));
            return ExitCode::from(70);
        }
        "abort" => std::process::abort(),
        "negative" => std::process::exit(-1),
        "parent" => drop(Command::new(env::current_exe().unwrap()).args([STAND_IN, "child"]).status()),
        "child" => {
            for _ in 0..600 {
                fs::File::options().create(true).append(true).open("pulse").unwrap().write_all(b".").unwrap();
                thread::sleep(Duration::from_millis(50));
            }
        }
        other => panic!("{other}"),
    }
    ExitCode::SUCCESS
}

struct Project(TempDir);

impl Project {
    fn new(files: &[(&str, &str)]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        for (name, content) in files.iter().chain(&[("wren-conform.toml", "")]) {
            fs::create_dir_all(folder.path().join(name).parent().unwrap()).unwrap();
            fs::write(folder.path().join(name), content).unwrap();
        }
        Project(folder)
    }

    /// Paths in `arguments` are passed as this system spells them, and a last `--` is followed by the stand-in.
    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_wren-conform"));
        command.args(arguments.replace('/', std::path::MAIN_SEPARATOR_STR).split(' '));
        if arguments.ends_with("--") {
            command.arg(env::current_exe().unwrap()).arg(STAND_IN);
        }
        command.current_dir(self.0.path()).env_remove("GITHUB_ACTIONS").env("NO_COLOR", "1");
        command
    }

    #[track_caller]
    fn run(&self, arguments: &str, code: i32, text: &str) {
        let output = self.command(arguments).output().unwrap();
        let said = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(output.status.code() == Some(code) && said.contains(text), "{}, saying:\n{said}", output.status);
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }
}

const PASSES: &str = "System.print(1) //> 1\n";
const FAILS: &str = "System.print(1) //> 2\n";

fn a_host_gets_slashes_and_may_answer_in_crlf() {
    let project = Project::new(&[("a/b/crlf.wren", "//> a/b/crlf.wren\r\n//! runtime error: Oh.\r\n")]);
    project.run("run a/b --", 0, "1 passed, 0 failed");
}

fn a_crash_is_no_error_and_a_negative_code_no_crash() {
    let project = Project::new(&[("abort.wren", "//! any error\n"), ("negative.wren", "//! any error\n")]);
    project.run("run abort.wren --match outcome --", 1, if cfg!(windows) { "exception 0x" } else { "SIGABRT" });
    project.run("run negative.wren --match outcome --", 1, if cfg!(windows) { "code -1" } else { "code 255" });
}

fn a_time_out_ends_the_whole_tree() {
    let project = Project::new(&[("parent.wren", "")]);
    project.run("run parent.wren --timeout 3 --", 1, "TIMEOUT");
    thread::sleep(Duration::from_millis(300));
    let pulse = project.read("pulse");
    thread::sleep(Duration::from_millis(500));
    assert_eq!(project.read("pulse"), pulse);
}

fn wildcards_are_expanded_in_paths_alone() {
    let project = Project::new(&[("t[1]/a1.wren", PASSES), ("t[1]/a2.wren", PASSES), ("t[1]/b.wren", FAILS)]);
    project.run("run t[1]/a?.wren", 0, "2 passed, 0 failed");
    project.run("run t* --filter w.*", 1, "2 passed, 1 failed");
    project.run("run t[1]/c*.wren", 2, "c*.wren");
    project.run("run t[1] --json results-1.json", 1, "2 passed");
    project.run("run t[1] --json results-2.json", 1, "2 passed");
    project.run("diff results-*.json", 0, "0 newly failing");
    project.run("report results-*.json --out site", 0, "index.html");
}

fn stored_files_do_not_show_the_system() {
    let project = Project::new(&[("a/b/fails.wren", FAILS)]);
    project.run("run ./a/b --baseline a/known.txt --update-baseline --json results.json", 0, "1 added");
    assert!(project.read("a/known.txt").ends_with("\na/b/fails.wren [output]\n"));
    assert!(project.read("results.json").contains(r#""path":"a/b/fails.wren""#));
    project.run("run list/insert --list", 0, "list/insert/");
}

fn runs_that_update_one_baseline_take_turns() {
    let names: Vec<String> = (0..6).map(|number| format!("{number}.wren")).collect();
    let project = Project::new(&names.iter().map(|name| (&**name, FAILS)).collect::<Vec<_>>());
    let start = |name| {
        project.command(&format!("run {name} --baseline known.txt --update-baseline")).stdout(Stdio::null()).spawn()
    };
    for run in names.iter().map(start).collect::<Vec<_>>() {
        assert!(run.unwrap().wait().unwrap().success());
    }
    assert_eq!(project.read("known.txt").matches(".wren [output]").count(), names.len());
}

fn a_device_and_a_hard_link_are_written_in_place() {
    let project = Project::new(&[("a.wren", PASSES), ("one.json", "")]);
    project.run(&format!("run a.wren --json {}", if cfg!(windows) { "NUL" } else { "/dev/null" }), 0, "1 passed");
    fs::hard_link(project.0.path().join("one.json"), project.0.path().join("other.json")).unwrap();
    project.run("run a.wren --json one.json", 0, "1 passed");
    assert!(project.read("other.json").contains("a.wren"));
}
