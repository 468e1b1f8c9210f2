//! `wren-conform host`, on a stand-in library. These tests need `cc`, `c++` and `ar`.

use std::process::Command;

use crate::project::{PASSES, Project, Ran};

const BUILD: &str = "host --out 'my out' --include 'my headers'";
const SOURCES: &str = "--link 'my lib/vm.c' 'my lib/stubs.c'";

fn library() -> Project {
    Project::new(&[
        ("my headers/wren.h", include_str!("library/wren.h")),
        ("my lib/vm.c", include_str!("library/vm.c")),
        ("my lib/stubs.c", include_str!("library/stubs.c")),
        ("t/plain.wren", PASSES),
        ("t/api.wren", "//@ rule: slots.value.null\nSystem.print(1) //> 1\n"),
    ])
}

/// Runs a shell's command among the library's sources.
fn make(project: &Project, line: &str) {
    let mut shell = Command::new("sh");
    shell.args(["-c", line]).current_dir(project.path("my lib")).env("CPATH", project.path("my headers"));
    assert!(shell.status().unwrap().success());
}

#[test]
fn alone_it_writes_the_source_and_never_replaces_another() {
    let project = Project::new(&[]);
    project.run("host --out a/b").says("Wrote a/b/host.c");
    assert!(project.read("a/b/host.c").contains("int main(") && !project.path("wren-conform.toml").exists());
    project.run("host --out a/b");
    assert_eq!(project.path("a/b").read_dir().unwrap().count(), 1);
    project.write("a/b/host.c", "mine");
    project.run("host --out a/b").refuses("host.c is in the way");
    assert_eq!(project.read("a/b/host.c"), "mine");
}

#[test]
fn it_builds_on_sources_objects_and_both_kinds_of_library() {
    let project = library();
    let named = if cfg!(target_os = "macos") { "-install_name,@rpath/libw.so" } else { "-soname,libw.so" };
    make(&project, &format!("cc -fPIC -c *.c && ar rcs libwren.a *.o && cc -shared -Wl,{named} -o libw.so *.o"));
    for link in [
        SOURCES,
        "--include t --link 'my lib/vm.o' --link 'my lib/stubs.c'",
        "--include 'my l*' --link 'my lib/*.c'",
        "--link 'my lib/libwren.a'",
        "--link 'my lib/libw.so'",
    ] {
        assert!(!project.run(&format!("{BUILD} {link}")).says("run --impl host").stdout.contains("lacks"));
        Ran::from(project.command("run --impl host").current_dir(project.path("t")).arg(".")).totals(2, 0, 0);
    }
    assert_eq!(project.path("my out").read_dir().unwrap().count(), 2);
}

#[test]
fn a_missing_function_fails_only_the_tests_that_reach_it() {
    let project = library();
    project.write("t/needs_it.wren", "vm.hasModule(\"a\") //> false\n");
    project.write("my headers/wren.h", include_str!("library/wren.h").replace("wrenGetSlotString", "undeclared"));
    make(&project, "cc -DwrenHasModule=undefined -DwrenInitConfiguration=renamed -c vm.c stubs.c");
    let mut build = project.command(&format!("{BUILD} --link 'my lib/vm.o' 'my lib/stubs.o'"));
    let listed = "  wrenGetSlotString\n  wrenHasModule\n  wrenInitConfiguration\n";
    Ran::from(build.env("CFLAGS", "-Wall -Werror")).says("3 functions").says(listed);
    project.run("run t --impl host --match outcome").totals(2, 1, 0).says("missing function: wrenHasModule");
}

#[test]
fn it_builds_as_cpp_on_a_library_of_either_language() {
    let project = library();
    make(&project, "cc -DwrenCall=undefined -c vm.c stubs.c");
    for (link, lacks) in [(SOURCES, false), ("--link 'my lib/vm.o' 'my lib/stubs.o'", true)] {
        let built = Ran::from(project.command(&format!("{BUILD} {link}")).env("CC", "c++").env("CFLAGS", "-x c++"));
        assert_eq!(built.says("Built").stdout.contains("lacks 1 function"), lacks);
        project.run("run t --impl host").totals(2, 0, 0);
    }
}

#[test]
fn a_function_that_is_there_is_never_called_missing() {
    let project = library();
    project.write("t/needs_it.wren", "vm.hasModule(\"a\") //> false\n");
    project.write("my lib/has.c", "int elsewhere(void);\nint wrenHasModule(void) { return elsewhere(); }\n");
    make(&project, "cc -DwrenHasModule=other -c vm.c stubs.c && cc -c has.c && ar rcs libwren.a *.o");
    let unlinkable = project.run(&format!("{BUILD} --link 'my lib/libwren.a'"));
    assert!(unlinkable.stderr.contains("elsewhere"));
    unlinkable.refuses("cannot link wrenHasModule");

    let header = include_str!("library/wren.h").replace("wrenHasModule(", "wrenHasModule(int more, ");
    project.write("my headers/wren.h", header);
    let built = project.run(&format!("{BUILD} {SOURCES}")).says("gives 1 function other types");
    assert!(!built.stdout.contains("lacks"));
    project.run("run t --impl host --match outcome").totals(2, 1, 0).says("mismatched function: wrenHasModule");
}

#[test]
fn it_replaces_only_what_it_built_for_the_same_profile() {
    let project = library();
    let build = |options: &str| project.run(&format!("{BUILD} {SOURCES} {options}"));
    build("--name mine").says("Built");
    build("--name other").refuses("is the program of [impl.mine]");
    build("--name other --config other.toml").refuses("is in the way");
    std::fs::remove_file(project.path("wren-conform.toml")).unwrap();
    build("--name mine").says("Built");

    // A folder that has been cleaned is still that profile's.
    std::fs::remove_file(project.path("my out/host")).unwrap();
    build("--name other").refuses("is the program of [impl.mine]");
    make(&project, "cc '../my out/host.c' vm.c stubs.c -lm -o '../my out/host'");
    build("--name mine --config other.toml").refuses("is in the way");
}

#[test]
#[cfg(target_os = "linux")]
fn with_a_sanitizer_a_use_of_freed_memory_fails_its_test() {
    let project = library();
    let faulty = "volatile char* volatile old = malloc(64); free((char*)old); old[32] = 0;";
    let source = include_str!("library/vm.c").replace("(void)module;", faulty);
    project.write("my lib/vm.c", format!("#include <stdlib.h>\n{source}"));
    project.run(&format!("{BUILD} {SOURCES}"));
    project.run("run t --impl host").totals(2, 0, 0);
    project.run(&format!("{BUILD} {SOURCES} --sanitize"));
    project.run("run t --impl host").totals(0, 2, 0).says("heap-use-after-free");
}

#[test]
fn it_keeps_other_profiles_and_its_own_once_tuned() {
    let project = library();
    project.write("wren-conform.toml", "# Mine.\n[impl.\"a b\"]\ncommand = 'other'\n");
    let build = format!("{BUILD} {SOURCES} --name 'a b'");
    project.run(&build).says("kept as [impl.\"a b-old\"]").says("--impl 'a b'");
    let tuned = project.read("wren-conform.toml").replace(", \"host\"]", "]");
    assert!(tuned.starts_with("# Mine.\n") && tuned.contains("'other'"));
    project.write("wren-conform.toml", &tuned);
    project.run(&build).says("leaves out the tests of the embedding API");
    assert_eq!(project.read("wren-conform.toml"), tuned);
}

#[test]
fn it_takes_the_compiler_from_cc() {
    let project = library();
    project.program("my cc", "echo \"$1\" >>calls; exec cc \"$@\"");
    for (cc, first_word) in [("./my cc", "-O3"), ("'./my cc' -g", "-g")] {
        project.write("calls", "");
        Ran::from(project.command(&format!("{BUILD} {SOURCES}")).env("CC", cc)).says("Built");
        assert_eq!(project.read("calls").lines().next(), Some(first_word));
    }
}

#[test]
fn what_cannot_be_built_is_refused_with_the_cause() {
    let project = library();
    let build = format!("{BUILD} {SOURCES}");
    Ran::from(project.command(&build).env("CC", "./absent")).refuses("there is no C compiler named `./absent`");
    project.run(&format!("host --out o --include t {SOURCES}")).refuses("there is no wren.h in t");
    project.run(&format!("host --out o {SOURCES}")).refuses("there is no wren.h");
    project.run(&format!("{BUILD} --link absent.a")).refuses("--link absent.a: there is no such file");
    project.run(&format!("{BUILD} --link 'my lib/stubs.c'")).refuses("at least the functions wrenNewVM and");
    for built_in in ["reference", "reference+host"] {
        project.run(&format!("{build} --name {built_in}")).refuses("choose another with --name");
    }
    project.write("bad.c", "\n#error unfinished\n");
    project.run(&format!("{build} bad.c")).refuses("cannot compile bad.c\n  ");
    project.write("my out/host", "notes");
    project.run(&build).refuses("is in the way");
    assert!(project.read("my out/host") == "notes" && !project.path("wren-conform.toml").exists());
}

#[test]
fn run_goes_on_to_a_verdict_on_the_whole_suite() {
    let project = library();
    let ran = project.run(&format!("{BUILD} {SOURCES} --run"));
    let counts = ran.stdout.lines().last().unwrap().split(' ').filter_map(|word| word.parse::<usize>().ok());
    let whole = project.run("run --list --impl reference+host").stdout.lines().count();
    assert_eq!((ran.code, counts.sum::<usize>()), (1, whole));
}
