//! Implementations whose conventions are not C Wren's.

use wren_spec::{Feature, Kind, Rule, Version, spec};

use crate::project::{PASSES, Project, Ran};

/// Prints a banner, exits with 1 for both kinds of error, and lists calls from the outermost in.
const ALIEN: &str = r#"
echo 'Alien 2.1'; echo 'debug: started' >&2
case $1 in
  *compile*) echo "$1:1:4: syntax: bad" >&2; exit 1 ;;
  *runtime*) printf '  at %s:9\n  at %s:1\npanic: No.\n' "$1" "$1" >&2; exit 1 ;;
  *) echo 1 ;;
esac"#;

const PROFILE: &str = r#"
[impl.alien]
command = "./alien {}"
version = "2.1"
banner = '^Alien [\d.]+'
exit = { compile-error = 1, runtime-error = [1, 2] }

[impl.alien.stderr]
compile-error = '^(?<module>.*):(?<line>\d+):\d+: syntax'
frame = '^  at (?<module>.*):(?<line>\d+)$'
message = '^panic: (?<message>.*)'
outermost-first = true
ignore = '^debug:'
"#;

fn alien() -> Project {
    let project = Project::new(&[("wren-conform.toml", PROFILE)]);
    project.program("alien", ALIEN);
    for index in 0..10 {
        project.write(&format!("t/compile{index}.wren"), "//! compile error");
        project.write(&format!("t/runtime{index}.wren"), "//! runtime error: No.");
        project.write(&format!("t/prints{index}.wren"), PASSES);
    }
    project
}

#[test]
fn a_profile_teaches_other_conventions() {
    let project = alien();
    project.run("run t --impl alien --json out.json").totals(30, 0, 0);
    assert_eq!(project.json("out.json")["implementation"], serde_json::json!({"name": "alien", "version": "2.1"}));
    Ran::from(project.command("run . --impl alien").current_dir(project.path("t"))).totals(30, 0, 0);
}

#[test]
fn a_shared_exit_code_does_not_blur_the_kinds_of_error() {
    let project = alien();
    project.write("u/compile.wren", "//! runtime error");
    project.write("u/runtime.wren", "//! compile error");
    project.run("run u --impl alien --match outcome").totals(0, 2, 0);
    project.write("alien", "#!/bin/sh\nexit 1");
    project.write("wren-conform.toml", PROFILE.replace("./alien", "sh alien"));
    project.run("run u --impl alien --match outcome").totals(0, 2, 0).says("CRASH");
}

#[test]
fn one_cause_is_named_once_with_its_setting() {
    insta::assert_snapshot!(alien().run("run t -- ./alien").totals(0, 30, 0).stdout.split_once("Cause 2").unwrap().1);
}

#[test]
fn init_is_suggested_for_what_looks_like_a_convention_unless_the_profile_gives_them() {
    let project = alien();
    for (arguments, hint) in [
        ("-- sh -c 'no-such-wren'", "30 tests ended with an exit code that does not fit"),
        ("-- true", "10 tests printed nothing"),
        ("--filter prints -- sh -c 'echo Run $$; echo 1'", r"`banner = '\ARun *[\d.]+\n'`"),
        ("--filter runtime -- sh -c 'echo Error: No. >&2; echo [main line 1] in x >&2; exit 70'", "the right message"),
    ] {
        project.run(&format!("run t {arguments}")).says(hint).says("wren-conform init --");
    }
    project.write("wren-conform.toml", PROFILE.replace("\nframe =", "\n# "));
    assert!(!project.run("run t --impl alien").says("`--match text`").stdout.contains("init"));
}

#[test]
fn a_profile_cannot_take_the_name_of_the_reference() {
    let project = Project::new(&[("t.wren", PASSES), ("wren-conform.toml", "[impl.reference]\ncommand = 'false'")]);
    project.run("run t.wren --impl reference").refuses("wren-conform.toml:1: `reference` is the built-in");
}

#[test]
fn a_bad_first_line_is_named_as_why_a_script_cannot_start() {
    let project = Project::new(&[("t.wren", PASSES)]);
    project.program("wren", "");
    for (text, cause) in [("#!/bin/sh\r\necho 1\r\n", "ends with CRLF"), ("#!/no/sh\n", "names `/no/sh`")] {
        project.write("wren", text);
        project.run("run t.wren -- ./wren").refuses(cause);
    }
}

#[test]
fn later_versions_and_absent_features_are_skipped() {
    let citing =
        |wanted: fn(&&Rule) -> bool| format!("//@ rule: {}\n{PASSES}", spec().rules().iter().find(wanted).unwrap().id);
    let project = Project::new(&[
        ("old.toml", "[impl.old]\ncommand = ['sh', '-c', 'echo 1']\nwren = '0.3'\nfeatures = ['meta']"),
        ("new.wren", &citing(|rule| rule.since == Version::LATEST)),
        ("meta.wren", &citing(|rule| rule.since == Version::OLDEST && rule.kind == Kind::Optional(Feature::Meta))),
        ("random.wren", &citing(|rule| rule.since == Version::OLDEST && rule.kind == Kind::Optional(Feature::Random))),
    ]);
    project
        .run("run . --config old.toml --impl old")
        .totals(1, 0, 2)
        .says("needs Wren 0.4.0")
        .says("needs the feature `random`");
}

#[test]
fn a_bad_profile_is_refused_with_its_line() {
    let project = Project::new(&[("t.wren", PASSES)]);
    for (setting, message) in [
        ("feature = []", "3: unknown field `feature`"),
        ("features = ['io']", "3: expected the feature"),
        ("wren = 'new'", "3: expected a Wren version"),
        ("timeout = 0", "3: expected a number of seconds"),
        ("stderr.frame = '('", "3: `(` is not a regular expression"),
        ("stderr.frame = '(?<lien>.)'", "3: unknown group `lien`"),
        ("stderr.message = 'x'", "3: this pattern needs a group"),
        ("banner = '.*'", "3: `.*` matches empty text"),
        ("[impl.reference]\ncommand = 'x'", "3: `reference` is the built-in"),
    ] {
        project.write("wren-conform.toml", format!("[impl.mine]\ncommand = 'true'\n{setting}"));
        project.run("run t.wren --impl mine").refuses(&format!("wren-conform.toml:{message}"));
    }
    project.write("wren-conform.toml", "[impl.mine]\ncommand = 'true'");
    project.run("run t.wren --impl mien").refuses("did you mean `mine`");
}

#[test]
fn a_backslash_in_a_path_is_named_and_any_other_is_kept() {
    let project = Project::new(&[("t.wren", PASSES)]);
    let run = |command: &str| {
        project.write("wren-conform.toml", format!("[impl.mine]\ncommand = {command}"));
        project.run("run t.wren --impl mine")
    };
    for command in [
        r#""C:\Users\ada\wren.exe""#,
        r#""build\wren""#,
        r#"".\target\release\run""#,
        r#""bin\node""#,
        r#"["node", "tools\run.js"]"#,
        r#""node .\new.js""#,
        r"'node tools\host.js'",
        r"['.\build\wren']",
    ] {
        let ran = run(command);
        assert!(ran.stderr.contains("wren-conform.toml:2: ") && ran.stderr.contains("backslash"), "{command}");
    }
    for command in [r#"["sh", "-c", "true\necho 1"]"#, r#""printf '1\\n%.0s'""#, r#"['printf', '1\n%.0s']"#] {
        run(command).totals(1, 0, 0);
    }
}

#[test]
fn no_key_hides_a_crash() {
    let profile = "[impl.mine]\ncommand = './mine'\nexit.success = [0, 101]\nerrors.ignore = '.'";
    let project = Project::new(&[("t.wren", PASSES), ("wren-conform.toml", profile)]);
    project.program("mine", "echo 1; echo \"thread 'main' panicked at /src/vm.rs:8:5:\nno slot\" >&2; exit 101");
    project.run("run t.wren --impl mine").totals(0, 1, 0).says("crashed with a Rust panic: no slot (vm.rs:8)");
}

#[test]
fn tests_that_import_files_are_skipped_for_a_host_without_imports() {
    let project = Project::new(&[
        ("wren-conform.toml", "[impl.lone]\ncommand = 'true'\nimports = false"),
        ("t/file.wren", "import \"./lib\""),
        ("t/lib.wren", "//@ module"),
        ("t/built_in.wren", "import \"random\" // And not: import \"./lib\""),
    ]);
    project.run("run t --impl lone").totals(1, 0, 1).says("imports a file");
}
