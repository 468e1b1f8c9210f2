//! A fork that says where it differs on purpose, and has tests and rules of its own.

use std::path::Path;

use crate::project::{FAILS, PASSES, Project};

const RULES: &str = "# Ours\n\n### Why\n\nWords.\n\n### `num.square-root.positive`\n\n`squareRoot` gives the root.\n";
const OWN: &str = "//@ rule: num.square-root.positive\nSystem.print(9.squareRoot) //> 3\n";

/// It calls `sqrt` `squareRoot`.
fn fork(keys: &str) -> Project {
    let project = Project::new(&[
        ("wren-conform.toml", &format!("[impl.mine]\ncommand = './wren'\n{keys}")),
        ("t/root.wren", "System.print(4.sqrt) //> 2\n"),
        ("t/plain.wren", PASSES),
        ("t/loops.wren", "//@ rule: list.add.appends\nwhile (false) {}\nSystem.print(1) //> 1\n"),
        ("own/root.wren", OWN),
        ("ours.md", RULES),
    ]);
    let reference = Path::new(env!("CARGO_BIN_EXE_wren-conform")).with_file_name("wren-ref");
    let script = format!(
        "sed -e 's/sqrt/gone/g' -e 's/squareRoot/sqrt/g' \"$1\" > $$.wren; '{}' $$.wren 2> $$.err; code=$?; sed s/gone/sqrt/ $$.err >&2; exit $code",
        reference.display()
    );
    project.program("wren", &script);
    project
}

#[test]
fn a_waiver_skips_the_tests_that_cite_or_use_what_it_names() {
    fork("").run("run t --impl mine").totals(2, 1, 0);
    let root = "[impl.mine.waive]\n\"Num.sqrt\" = \"It is called squareRoot.\"\n";
    let project = fork(root);
    project.run("run t --impl mine --json out.json").totals(2, 0, 1).says("     1  Num.sqrt: It is called squareRoot.");
    let results = project.json("out.json");
    assert_eq!(
        (&results["tests"][2]["waiver"], &results["waivers"][0]["name"]),
        (&"Num.sqrt".into(), &"Num.sqrt".into())
    );
    project.run("diff t --impl reference --impl mine").ends(0, "2 agreed, 0 differed, 0 inconclusive, 1 skipped");
    for name in ["while", "list", "list.add", "\"list.add.appends\""] {
        fork(&format!("{root}{name} = 'Ours differs.'")).run("run t --impl mine").totals(1, 0, 2);
    }
}

#[test]
fn an_unknown_name_is_refused_with_the_nearest() {
    for (name, nearest) in [
        ("List.removeAt", "List.removeAt(_)"),
        ("Num.sqr", "Num.sqrt"),
        ("List.reduce(_)", "Sequence.reduce(_)"),
        ("classes.statics", "classes.static"),
    ] {
        let ran = fork(&format!("[impl.mine.waive]\n\"{name}\" = 'Why.'")).run("run t --impl mine");
        assert!(ran.stderr.contains("wren-conform.toml:4: "), "{ran:?}");
        ran.refuses(&format!("the nearest is `{nearest}`"));
    }
    fork("waive.while = ''").run("run t --impl mine").refuses("needs a reason");
}

#[test]
fn a_baseline_of_any_format_notices_a_new_waiver() {
    let project = fork("waive.\"Num.sqrt\" = 'It is called squareRoot.'");
    project.write("known.txt", "t/root.wren\n");
    let run = |option| project.run(&format!("run t --impl mine --baseline known.txt {option}"));
    run("").ends(1, "2 passed, 0 failed, 1 skipped").says("1 newly skipped");
    run("--update-baseline");
    assert!(project.read("known.txt").ends_with("\nt/root.wren [waived]\n"));
    run("").ends(0, "2 passed, 0 failed, 1 skipped");
}

#[test]
fn a_cause_offers_its_waiver_only_when_asked() {
    let project = fork("");
    assert!(!project.run("run t --impl mine").stdout.contains("waive"));
    let offer = project.run("run t --impl mine --suggest-waivers").stdout;
    let table = &offer[offer.find("[impl.mine.waive]").unwrap()..];
    fork(table.split("\n\n").next().unwrap()).run("run t --impl mine").totals(2, 0, 1);
}

#[test]
fn its_own_tests_run_with_the_suite_and_are_never_waived() {
    let project = fork("tests = ['own']\nrules = ['ours.md']\nwaive.num = 'Ours differ.'");
    let run = |options: &str| project.run(&format!("run --impl mine --filter '^own/|^num/sqrt/' {options}"));
    let waived = run("--list").stdout.lines().count() - 1;
    run("--json out.json").totals(1, 0, waived).says("Ran own, and the embedded suite on mine.");
    assert_eq!(project.json("out.json")["tests"][0]["own"], true);
    project.run("run t/plain.wren --impl mine").totals(1, 0, 0);
    project.run("run --impl mine --rule num.square-root").totals(1, 0, 0);

    project.write("own/root.wren", OWN.replace("9.", "16."));
    run("").totals(0, 1, waived).says("`squareRoot` gives the root.");
    std::fs::rename(project.path("own"), project.path("list")).unwrap();
    run("").refuses("cannot read ./own");
}

#[test]
fn its_own_rules_are_known_to_check_explain_and_the_report() {
    let project = fork("tests = ['own']\nrules = ['ours.md']");
    for arguments in ["check own", "check --impl mine"] {
        project.run(arguments).ends(0, "1 file checked, 0 problems");
    }
    project.run("explain num.square-root.positive").says("`squareRoot` gives the root.").says("own/root.wren");
    project.run("run own --impl mine --json out.json").totals(1, 0, 0);
    std::fs::remove_file(project.path("ours.md")).unwrap();
    assert_eq!(project.run("report out.json --out site").code, 0);
    assert!(project.read("site/index.html").contains("gives the root."));

    project.write("ours.md", format!("{RULES}\n### `num.square-root.negative`\n\nIt gives NaN.\n"));
    assert!(project.run("check --impl mine").stderr.contains("`num.square-root.negative` has no test"));
    project.write("ours.md", format!("{RULES}\n### `list.add.appends`\n\nOurs prepends.\n"));
    project.run("check own").refuses("ours.md:11: expected an id that no other rule has");
}

#[test]
fn a_test_of_its_own_may_not_take_an_embedded_name() {
    let project = fork("tests = ['bool']");
    project.write(wren_test_suite::files().find(|file| file.path.starts_with("bool/")).unwrap().path, FAILS);
    project.run("run --impl mine").refuses("rename yours");
}

#[test]
fn fuzz_keeps_away_from_what_is_waived() {
    let fuzz = |keys| {
        let project = fork(keys);
        let reference = Path::new(env!("CARGO_BIN_EXE_wren-conform")).with_file_name("wren-ref");
        let refuses = "grep -q 'Fn.new\\|^ *while' \"$1\" && kill -SEGV $$";
        project.program("wren", &format!("{refuses}; exec '{}' \"$1\"", reference.display()));
        project.run("fuzz --impl reference --impl mine --seed 1 --count 10")
    };
    fuzz("waive = { while = 'Gone.', 'Fn.new(_)' = 'Gone.' }").ends(0, "10 programs, 0 differed, 0 causes");
}
