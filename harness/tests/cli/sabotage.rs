//! A green project, damaged in one way at a time, must never stay green. Each feature adds its rows.

use rayon::prelude::*;

use crate::project::{PASSES, Project};

const PROFILE: &str = "[impl.mine]\ncommand = './wren'\n\n[impl.twin]\ncommand = './wren'\n";
const RULE: &str = "//@ rule: list.add.appends\n";
const META_RULE: &str = "//@ rule: meta.eval.runs\n";

// Each command, as the project's CI would give it.
const RUN: &str = "run t docs --skip known --impl mine";
const GUARD: &str = "run t docs --impl mine --baseline known.txt";
const UPDATE: &str = "run t docs --impl mine --baseline known.txt --update-baseline";
const DIFF: &str = "diff t --impl reference --impl mine";
const DIFF_TWINS: &str = "diff t --impl twin --impl mine";
/// Comes after a run that writes `new.json`.
const DIFF_SAVED: &str = "diff old.json new.json";
const CHECK: &str = "check t";
const BLESS: &str = "bless t/prints.wren t/aborts.wren t/imports.wren --impl mine";
const FUZZ: &str = "fuzz --impl twin --impl mine --seed 1 --count 3";

const ALL: &[&str] = &[RUN, GUARD, UPDATE, DIFF, DIFF_TWINS, DIFF_SAVED, CHECK, BLESS, FUZZ];
const ALL_THAT_RUN: &[&str] = &[RUN, GUARD, UPDATE, DIFF, DIFF_TWINS, DIFF_SAVED, BLESS, FUZZ];
const ALL_THAT_READ: &[&str] = &[RUN, GUARD, UPDATE, DIFF, DIFF_TWINS, DIFF_SAVED, CHECK, BLESS];
const JUDGES: &[&str] = &[RUN, GUARD, DIFF_SAVED];
const GUARDS: &[&str] = &[GUARD, DIFF_SAVED];

/// Stands in for an implementation: it does what the script's own code says, for the few scripts that it knows.
const SOUND: &str = r#"
if grep -q 'abort("No' "$1"; then printf 'No.\n[main line 2] in (script)\n' >&2; exit 70; fi
if grep -q '"./lib"' "$1" && ! grep -q 'var One' "${1%/*}/lib.wren"; then exit 70; fi
if [ $(wc -l < "$1") -lt 20 ]; then echo 1; else cksum < "$1"; fi"#;

/// A shell command that does the damage, and the commands that must notice it.
const DAMAGE: &[(&str, &[&str])] = &[
    // The program.
    ("rm wren", ALL_THAT_RUN),
    ("chmod -x wren", ALL_THAT_RUN),
    ("program 'exit 0'", ALL_THAT_RUN),
    ("program 'exit 65'", ALL_THAT_RUN),
    ("program 'echo libwren.so is missing >&2; exit 70'", ALL_THAT_RUN),
    ("program 'echo libwren.so is missing >&2; exit 127'", ALL_THAT_RUN),
    ("program 'echo The build failed.; exit 1'", ALL_THAT_RUN),
    ("program 'echo Usage: wren FILE'", &[RUN, GUARD, DIFF, DIFF_TWINS, DIFF_SAVED, BLESS, FUZZ]),
    ("program 'kill -SEGV $$'", ALL_THAT_RUN),
    ("program 'echo 2'", &[RUN, GUARD, DIFF, DIFF_SAVED]),
    ("program 'echo $$'", &[RUN, GUARD, DIFF, DIFF_TWINS, DIFF_SAVED, BLESS, FUZZ]),
    (
        r#"program 'case $1 in *prints*) printf "1\r\n" ;; *) exec ./sound "$1" ;; esac'"#,
        &[RUN, GUARD, DIFF, DIFF_SAVED],
    ),
    (r#"program 'case $1 in *known*) kill -SEGV $$ ;; *) exec ./sound "$1" ;; esac'"#, &[GUARD, DIFF, DIFF_SAVED]),
    (r#"program 'case $1 in *known*) exit 65 ;; *) exec ./sound "$1" ;; esac'"#, &[GUARD, DIFF, DIFF_SAVED]),
    // The profile.
    ("rm wren-conform.toml", ALL_THAT_RUN),
    (": > wren-conform.toml", ALL_THAT_RUN),
    ("printf 'comand = 1' >> wren-conform.toml", ALL_THAT_RUN),
    ("head -c 2000000 /dev/zero | tr '\\0' '#' >> wren-conform.toml", ALL_THAT_RUN),
    ("profile 'features = []'", GUARDS),
    ("profile 'imports = false'", GUARDS),
    ("profile 'waive.meta = \"Later.\"'", GUARDS),
    ("profile 'waive.\"System.print(_)\" = \"Later.\"'", &[GUARD, DIFF_SAVED, FUZZ]),
    ("profile 'waive.while = \"Later.\"'", &[GUARD]),
    ("profile 'waive.metta = \"Later.\"'", ALL),
    ("profile 'rules = [\"gone.md\"]'", ALL),
    ("profile 'wren = \"0.3.0\"' && profile 'features = []'", GUARDS),
    // The batch host, which must not cover for the program.
    ("batch 'echo 2; code=0' && program 'echo 2'", &[RUN, GUARD, DIFF, DIFF_SAVED]),
    ("batch './sound $script; code=$?' && program 'exit 0'", &[RUN, GUARD, UPDATE, DIFF, DIFF_SAVED, BLESS, FUZZ]),
    ("batch './sound $script; code=$?' && program 'echo 2'", &[RUN, GUARD, DIFF, DIFF_SAVED]),
    ("batch './sound $script; code=$?' && rm wren", ALL_THAT_RUN),
    ("batch 'code=0' && program 'kill -SEGV $$'", ALL_THAT_RUN),
    ("batch 'exit 0' && program 'exit 0'", ALL_THAT_RUN),
    ("batch './sound $script; code=$?' && echo 'kill -SEGV $$' >> batch", &[RUN, GUARD, DIFF, DIFF_TWINS, FUZZ]),
    ("batch '' && rm batch", &[RUN, GUARD, UPDATE, DIFF, DIFF_TWINS, DIFF_SAVED, FUZZ]),
    // The tests.
    ("rm -r t", ALL_THAT_READ),
    ("rm t/*", ALL_THAT_READ),
    ("mv t/known.wren t/known.wren.off", GUARDS),
    ("echo '//@ module' >> t/known.wren", &[GUARD, DIFF_SAVED, CHECK]),
    ("rm t/lib.wren", &[RUN, GUARD, DIFF, DIFF_SAVED, BLESS]),
    ("rm t/prints.wren && ln -s gone t/prints.wren", ALL_THAT_READ),
    ("ln -s ../gone t/more", &[RUN, GUARD, UPDATE, DIFF, DIFF_SAVED, CHECK]),
    ("head -c 17000000 /dev/zero | tr '\\0' ' ' >> t/prints.wren", ALL_THAT_READ),
    ("echo '//@ slient' >> t/prints.wren", &[RUN, GUARD, DIFF_SAVED, CHECK, BLESS]),
    (
        "printf 'System.print(1) // expect: 2\\n// nontest code is elsewhere\\n' > t/new.wren",
        &[RUN, GUARD, DIFF_SAVED, CHECK],
    ),
    ("echo '// skip: Later.' >> t/prints.wren", GUARDS),
    (
        "rm docs/* && for test in t/*; do echo '// skip: Later.' >> $test; done",
        &[RUN, GUARD, UPDATE, DIFF, DIFF_SAVED, BLESS],
    ),
    // The page.
    ("rm docs/guide.md", JUDGES),
    ("printf '```wren\\nSystem.print(1) //> 2\\n```\\n' >> docs/guide.md", JUDGES),
    ("printf '```wren\\nSystem.print(nmae) //> 2\\n```\\n' >> docs/guide.md", JUDGES),
    ("printf '```wren\\nimport \"./moved\" for A\\nSystem.print(A) //> 2\\n```\\n' >> docs/guide.md", JUDGES),
    ("printf '```wren\\nlet a = 1\\nSystem.print(a) //> 2\\n```\\n' >> docs/guide.md", JUDGES),
    ("printf '```wren\\n// skip: Later.\\nSystem.print(1) //> 2\\n```\\n' >> docs/guide.md", JUDGES),
    ("printf '```wren ignore\\nSystem.print(1) //> 1\\n```\\n' > docs/guide.md", GUARDS),
    // The baseline.
    ("rm known.txt", &[GUARD]),
    (": > known.txt", &[GUARD]),
    ("printf '<<<<<<< ours\\n=======\\nt/prints.wren [any]\\n>>>>>>> theirs\\n' >> known.txt", &[GUARD, UPDATE]),
    ("echo 't/prints.wren [output' >> known.txt", &[GUARD, UPDATE]),
    ("echo 't/prints.wren [output]' >> known.txt", &[GUARD]),
    ("echo 't/known.wren [crash]' >> known.txt", &[GUARD]),
    ("printf '#include <wren.h>\\n' > known.txt", &[GUARD, UPDATE]),
    // Saved results.
    ("rm old.json", &[DIFF_SAVED]),
    ("head -c 200 old.json > cut && mv cut old.json", &[DIFF_SAVED]),
    (
        "sed 's/\"partial\":false/\"partial\":true,\"interrupted\":true/' old.json > cut && mv cut old.json",
        &[DIFF_SAVED],
    ),
];

/// Commands from which a word has gone, as when a variable is not set, or to which the wrong one has come.
const SLIPS: &[&str] = &[
    "run t --skip known --",
    "bless t/prints.wren --",
    "run t/prints.wren --baseline known.txt",
    "run t docs --baseline known.txt --update-baseline",
    "run t docs --baseline known.txt --update-baseline --impl twin",
    "run t docs --baseline new.txt --update-baseline --impl mine --fail-fast",
    "run t/prints.wren known.txt --impl mine",
    "run t/prints.wren --impl mine --json sound",
    "run t/prints.wren --impl mine --junit old.json",
    "run t/lib.wren --impl mine",
    "run --failed --impl twin",
    "diff t --impl mine",
    "diff old.json",
    "fuzz --impl mine",
    "bless t/known.wren",
    "bless t/known.wren known.txt --impl mine",
];

const TOOLS: &str = r#"
program() { printf '#!/bin/sh\n%s\n' "$1" > wren; }
profile() { sed "/impl.mine/a\\
$1" wren-conform.toml > new && mv new wren-conform.toml; }
batch() {
    printf '#!/bin/sh\nwhile read -r script; do %s\n' "$1" > batch
    echo 'echo $WREN_CONFORM_END $code; echo $WREN_CONFORM_END $code >&2; done' >> batch
    chmod +x batch && profile 'batch = "./batch"'
}
"#;

fn green_project() -> Project {
    let project = Project::new(&[
        ("wren-conform.toml", PROFILE),
        ("t/prints.wren", &format!("{RULE}{PASSES}")),
        ("t/aborts.wren", &format!("{RULE}Fiber.abort(\"No.\") //! runtime error: No.\n")),
        ("t/imports.wren", &format!("{RULE}import \"./lib\" for One\nSystem.print(One) //> 1\n")),
        ("t/lib.wren", "//@ module\nvar One = 1\n"),
        ("t/optional.wren", &format!("{META_RULE}System.print(2 - 1) //> 1\n")),
        ("t/known.wren", &format!("{RULE}System.print(0 + 1) //> 2\n")),
        ("docs/guide.md", &format!("```wren\n{PASSES}```\n")),
    ]);
    project.program("sound", SOUND);
    project.program("wren", SOUND);
    assert_eq!(project.run(&format!("{UPDATE} --json old.json")).code, 0);
    project
}

fn is_green(project: &Project, command: &str) -> bool {
    if command == DIFF_SAVED {
        project.run("run t docs --impl mine --json new.json");
    }
    project.run(command).code == 0
}

/// What no command that fails may change.
fn files(project: &Project) -> Vec<Option<Vec<u8>>> {
    let names = ["known.txt", "old.json", "sound", "t/prints.wren", "t/aborts.wren", "t/known.wren"];
    names.map(|name| std::fs::read(project.path(name)).ok()).into()
}

#[test]
fn the_project_starts_green() {
    let project = green_project();
    for command in ALL {
        assert!(is_green(&project, command), "{command}: {:#?}", project.run(command));
    }
}

#[test]
fn no_damage_leaves_it_green_or_costs_a_file() {
    DAMAGE.par_iter().for_each(|(damage, commands)| {
        let project = green_project();
        let mut shell = std::process::Command::new("sh");
        assert!(
            shell.arg("-c").arg(format!("{TOOLS}{damage}")).current_dir(project.path(".")).status().unwrap().success()
        );
        let before = files(&project);
        for command in *commands {
            assert!(!is_green(&project, command), "after `{damage}`, `{command}` is green");
            assert!(files(&project) == before, "after `{damage}`, `{command}` changes a file");
        }
    });
}

#[test]
fn no_slip_leaves_it_green_or_costs_a_file() {
    let project = green_project();
    let before = files(&project);
    for command in SLIPS {
        assert!(!is_green(&project, command), "`{command}` is green");
        assert!(files(&project) == before && !project.path("new.txt").exists(), "`{command}` changes a file");
    }
}
