//! Files as people save them, and disks as they sometimes are.

use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
use std::process::Command;

use crate::project::{FAILS, PASSES, Project, Ran};

/// The same text, which starts with a comment that holds `é`, as different editors would save it.
fn as_saved(text: &str) -> [Vec<u8>; 4] {
    let latin1 = text.chars().map(|letter| letter as u8).collect();
    [format!("\u{feff}{text}").into(), text.replace('\n', "\r\n").into(), text.trim_end().into(), latin1]
}

fn utf16(text: &str) -> Vec<u8> {
    format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
}

#[test]
fn a_test_gives_the_same_result_however_it_is_saved() {
    let project = Project::new(&[]);
    for source in as_saved(
        "// é\nSystem.print(1) //> 1\nSystem.print(2) // expect: 2\nFiber.abort(\"No.\") //! runtime error: No.\n",
    ) {
        project.write("mes tests/été 1.wren", source);
        project.run("run 'mes tests'").totals(1, 0, 0);
    }
    project.write("wide.wren", utf16(PASSES));
    project.run("run wide.wren -- true").totals(0, 1, 0).says("wide.wren:1: this file is UTF-16LE");
}

#[test]
fn so_do_profiles_and_baselines() {
    let project = Project::new(&[("a b.wren", FAILS)]);
    let saved = |text| as_saved(text).into_iter().chain([utf16(text)]);
    for (profile, baseline) in saved("# é\n[impl.mine]\ncommand = 'echo'\n").zip(saved("# é\na b.wren\n")) {
        project.write("wren-conform.toml", profile);
        project.write("known.txt", baseline);
        project.run("run . --impl mine --baseline known.txt").ends(0, "0 passed, 1 failed, 0 skipped");
    }
}

#[test]
fn links_are_followed_but_not_in_circles() {
    let project = Project::new(&[("t/a.wren", PASSES), ("elsewhere/b.wren", PASSES)]);
    symlink("../elsewhere", project.path("t/more")).unwrap();
    symlink(".", project.path("t/loop")).unwrap();
    assert_eq!(
        project.run("run t").totals(2, 0, 0).stderr,
        "warning: t/loop is a symbolic link loop, and is not followed\n"
    );
}

#[test]
fn a_test_that_cannot_be_read_fails_alone() {
    let project = Project::new(&[("t/a.wren", PASSES)]);
    symlink("gone", project.path("t/dangling.wren")).unwrap();
    symlink("self.wren", project.path("t/self.wren")).unwrap();
    assert!(Command::new("mkfifo").arg(project.path("t/pipe.wren")).status().unwrap().success());
    project.run("run t").totals(1, 3, 0).says("t/pipe.wren:1: cannot be read: not a regular file");
}

#[test]
fn a_closed_pipe_ends_us_quietly_and_loses_no_file() {
    let project = Project::new(&[("t.wren", FAILS)]);
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let ran = Ran::from(project.command("run . --json out.json").stdout(writer));
    assert_eq!((ran.code, &*ran.stderr), (141, ""));
    assert_eq!(project.json("out.json")["tests"][0]["status"], "fail");
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_gets_one_message() {
    let project = Project::new(&[("t.wren", PASSES)]);
    for option in ["--json", "--junit"] {
        let ran = project.run(&format!("run . {option} /dev/full")).ends(2, "1 passed, 0 failed, 0 skipped");
        assert!(
            ran.stderr.starts_with("error: cannot write /dev/full: No space left") && ran.stderr.lines().count() == 1
        );
    }
}

#[test]
fn a_write_that_fails_halfway_leaves_the_old_file() {
    let source = format!("// {}\n{FAILS}", "long ".repeat(1000));
    let project = Project::new(&[("t/a.wren", &source)]);
    let mut limited = Command::new("sh");
    limited.args(["-c", "trap '' XFSZ; ulimit -f 1; exec \"$0\" bless t", env!("CARGO_BIN_EXE_wren-conform")]);
    Ran::from(limited.current_dir(project.path("."))).says("cannot write t/a.wren");
    assert_eq!(project.read("t/a.wren"), source);
    assert_eq!(project.path("t").read_dir().unwrap().count(), 1);
}

#[test]
fn a_rewritten_file_keeps_its_link_and_its_mode() {
    let project = Project::new(&[("real.wren", FAILS)]);
    std::fs::set_permissions(project.path("real.wren"), PermissionsExt::from_mode(0o750)).unwrap();
    symlink("real.wren", project.path("link.wren")).unwrap();
    project.run("bless link.wren");
    assert!(project.path("link.wren").is_symlink());
    assert_eq!(project.read("real.wren"), PASSES);
    assert_eq!(project.path("real.wren").metadata().unwrap().permissions().mode() & 0o777, 0o750);
}

#[test]
fn no_output_replaces_an_input_or_another_output() {
    let files = [
        ("t/a.wren", "import \"./lib\"\n"),
        ("t/lib.wren", "//@ module\n"),
        ("script", PASSES),
        ("known.txt", "# wren-conform baseline, format 1\n"),
        ("wren-conform.toml", "[impl.mine]\ncommand = './wren'\n"),
    ];
    let project = Project::new(&files);
    project.program("wren", "true");
    symlink("t/a.wren", project.path("link.json")).unwrap();
    std::fs::hard_link(project.path("script"), project.path("twin.json")).unwrap();
    for target in files.map(|(name, _)| name).into_iter().chain(["t", "wren", "link.json", "twin.json"]) {
        for option in ["--json", "--junit"] {
            project.run(&format!("run t script --impl mine {option} {target}")).refuses("would write over");
        }
    }
    project.run("run t --json out --junit ./out").refuses("would write over");
    project.run("run t --baseline t/a.wren --update-baseline").refuses("would write over");
    files.iter().for_each(|(name, content)| assert_eq!(project.read(name), *content));
}

#[test]
fn a_pipe_and_our_own_output_are_written_in_place() {
    let project = Project::new(&[("t.wren", PASSES)]);
    project.run("run t.wren --json /dev/stdout").totals(1, 0, 0).says(r#""status":"pass""#);
    assert!(Command::new("mkfifo").arg(project.path("pipe")).status().unwrap().success());
    std::thread::scope(|scope| {
        let reader = scope.spawn(|| project.json("pipe"));
        project.run("run t.wren --json pipe").totals(1, 0, 0);
        assert_eq!(reader.join().unwrap()["tests"][0]["status"], "pass");
    });
    assert!(!project.path("pipe").is_file());
}

#[test]
fn bless_keeps_an_edit_that_was_made_while_it_ran() {
    let project = Project::new(&[("t.wren", FAILS)]);
    project.run("bless t.wren -- sh -c 'echo // Edited. > t.wren; echo 1'").says("has changed since it was read");
    assert_eq!(project.read("t.wren"), "// Edited.\n");
}

#[test]
fn a_rewritten_file_keeps_its_owner() {
    let project = Project::new(&[("t.wren", FAILS)]);
    let owner = || project.path("t.wren").metadata().map(|file| (file.uid(), file.gid())).unwrap();
    // Only root can give a file away, and only root could then lose its owner.
    let _ = chown(project.path("t.wren"), Some(4321), Some(4321));
    let before = owner();
    project.run("bless t.wren");
    assert_eq!((&*project.read("t.wren"), owner()), (PASSES, before));
}

#[test]
fn an_output_replaces_only_a_file_of_its_own_kind() {
    let project =
        Project::new(&[("t.wren", PASSES), ("vm.c", "int main;"), ("package.json", "{\"version\": 1}"), ("new", "")]);
    for _ in 0..2 {
        project.run("run t.wren --json new --junit out.xml").totals(1, 0, 0);
    }
    for options in ["--json vm.c", "--junit vm.c", "--json package.json", "--json out.xml", "--junit new"] {
        project.run(&format!("run t.wren {options}")).refuses("would write over");
    }
}

#[test]
fn only_tests_count_as_tests() {
    let project = Project::new(&[
        ("test/a.wren", PASSES),
        ("test/._a.wren", "\0\u{5}"),
        ("test/benchmark/fib.wren", "System.print(System.clock)"),
        ("test/wren_modules/rope/rope.wren", "class Rope {}"),
        ("empty.txt", ""),
        ("lib.rs", "//! Words."),
    ]);
    symlink("ada@laptop.4242", project.path("test/.#a.wren")).unwrap();
    project.run("run test").totals(1, 0, 0).says("Ran test (but not test/benchmark, test/wren_modules) on reference.");
    project.run("run test/benchmark test/wren_modules").totals(1, 1, 0);
    for file in ["empty.txt", "lib.rs"] {
        project.run(&format!("run test {file}")).refuses("is not a .wren file");
    }
}

#[test]
fn an_input_past_its_limit_is_refused_by_name() {
    let project = Project::new(&[("t.wren", PASSES)]);
    std::fs::File::create(project.path("big")).unwrap().set_len(600 << 20).unwrap();
    for (arguments, limit) in [
        ("run t.wren --baseline big", "16 MiB for a baseline"),
        ("run t.wren --baseline /dev/zero", "16 MiB for a baseline"),
        ("run t.wren --impl mine --config big", "1 MiB for a file of profiles"),
        ("diff big big", "512 MiB for a results file"),
    ] {
        project.run(arguments).refuses(limit);
    }
    project.run("run big").totals(0, 1, 0).says("16 MiB for a script");
}
