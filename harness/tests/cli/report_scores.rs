//! What a report counts, and what it shows beside the plain score.

use serde_json::{Value, json};
use wren_spec::{BasisKind, Kind, spec};

use crate::project::{FAILS, PASSES, Project, Ran};
use crate::report::{details, edit, project, report, site, warns};

/// The sentences of the page's causes behind one score, at the strictest level and in order.
fn causes(project: &Project, score: &str) -> Vec<String> {
    let mut causes = details(project)["causes"].as_array().unwrap().clone();
    causes.retain(|cause| cause["score"] == score && !cause["ranks"][2].is_null());
    causes.sort_by_key(|cause| cause["ranks"][2].as_u64());
    let sentence = |cause: &Value| serde_json::from_value::<Vec<String>>(cause["summary"].clone()).unwrap().join("`");
    causes.iter().map(sentence).collect()
}

fn summaries(causes: &Value) -> Vec<&str> {
    causes.as_array().unwrap().iter().map(|cause| cause["summary"].as_str().unwrap()).collect()
}

#[test]
fn a_flaky_test_passes_and_is_named_in_every_file() {
    let project = project();
    project.program("port", "case $1 in *mast/3*) mkdir tried 2>/dev/null && exit;; esac; echo 1");
    project.run("run t/mast --retries 1 --json out.json -- ./port");
    report(&project, "out.json").says("port: 11 passed (1 flaky), 0 failed");
    assert!(project.read("site/badge-port.svg").contains(">100%, 1 flaky<"));
    assert!(project.read("site/README.md").contains("- On port: `t/mast/3.wren`\n"));
    let details = details(&project);
    let test = details["tests"].as_array().unwrap().iter().find(|test| test["flaky"] == json!([0])).unwrap();
    assert!(test["notes"][0]["headline"].as_str().unwrap().starts_with("passed on attempt 2"), "{test}");
}

#[test]
fn no_rate_counts_an_unproven_pass_even_from_a_shard() {
    let project = Project::new(&[("t/a/valid.wren", PASSES)]);
    (0..7).for_each(|index| project.write(&format!("t/a/{index}.wren"), "1 + //! compile error\n\n\n)"));
    project.program("port", "exit 65");
    for shard in 1..=2 {
        project.run(&format!("run t --match outcome --shard {shard}/2 --json {shard}.json -- ./port"));
    }
    project.run("run t --match outcome --json whole.json -- ./port").totals(7, 1, 0);
    for inputs in ["whole.json", "1.json 2.json"] {
        report(&project, inputs);
        let readme = project.read("site/README.md");
        assert!(readme.contains("| port |  | 0% | 0% | 0% |") && readme.contains("**unproven**"), "{readme}");
        assert_eq!(details(&project)["tests"][0]["unproven"], json!([0]));
    }
}

#[test]
fn the_causes_are_those_of_the_run() {
    let project = project();
    (0..3).for_each(|index| project.write(&format!("t/keel/{index}.wren"), "[].sink()\n"));
    (0..2).for_each(|index| project.write(&format!("t/sail/{index}.wren"), "Fiber.abort(\"Torn.\")\n"));
    let ran = project.run("run t --json out.json");
    report(&project, "out.json");
    let results = project.json("out.json");
    let (summaries, readme) = (summaries(&results["causes"]), project.read("site/README.md"));
    assert_eq!(summaries.len(), 3);
    assert_eq!(causes(&project, ""), summaries);
    assert!(summaries.iter().all(|summary| ran.stdout.contains(summary) && readme.contains(summary)), "{readme}");
}

#[test]
fn the_documented_language_has_its_own_score() {
    let citing = |kind: BasisKind, message: Option<BasisKind>| {
        let mut rules = spec().rules().iter().filter(|rule| rule.kind == Kind::Required);
        let rule = rules.find(|rule| rule.basis.as_ref().is_some_and(|it| (it.kind(), it.message) == (kind, message)));
        format!("//@ rule: {}\n", rule.unwrap().id)
    };
    let (documented, observed) = (citing(BasisKind::Documented, None), citing(BasisKind::Observed, None));
    let reworded = "Fiber.abort(\"Mine.\") //! runtime error: Theirs.\n";
    let project = Project::new(&[
        ("t/a.wren", &(documented.clone() + PASSES)),
        ("t/b.wren", &(documented.clone() + reworded)),
        ("t/c.wren", &(citing(BasisKind::Documented, Some(BasisKind::Observed)) + reworded)),
        ("t/uncited_need.wren", &(documented.clone() + "System.print({}) //> Map\n")),
        ("t/uncited_message.wren", &(documented.clone() + "[][0] //! runtime error: Index out of bounds.\n")),
        ("t/d.wren", &(documented + &observed + FAILS)),
        ("t/e.wren", &(observed + PASSES)),
    ]);
    project.run("run t --json out.json");
    report(&project, "out.json").says("reference: 2 passed, 5 failed, 0 skipped\n  documented: 3 passed, 1 failed");
    assert!(project.read("site/badge-reference.svg").contains(">28.5%<"));
    let details = details(&project);
    let bases: Vec<_> = details["rules"].as_array().unwrap().iter().map(|rule| &rule["basis"][0]).collect();
    assert!(bases.contains(&&json!("documented")) && bases.contains(&&json!("observed")), "{bases:?}");
}

#[test]
fn the_embedding_api_has_its_own_score_and_moves_no_other() {
    let project = project();
    let rule = spec().rules().iter().find(|rule| rule.kind == Kind::Optional(wren_spec::Feature::Host)).unwrap();
    project.write("t/api/passes.wren", format!("//@ rule: {}\n{PASSES}", rule.id));
    project.write("t/api/fails.wren", format!("//@ rule: {}\n[].sink()\n", rule.id));
    project.run("run t --json plain.json");
    project.run("run t --impl reference+host --json both.json");
    project.run("run t --filter api/ --impl reference+host --json api.json");
    let scores = ": 11 passed, 1 failed, 0 skipped\n  embedding: 1 passed, 1 failed, 0 skipped\n";

    let ran = report(&project, "plain.json both.json").says(&format!("0 skipped\nreference+host{scores}"));
    assert_eq!(ran.stderr, "");
    assert!(project.read("site/badge-reference.svg").contains(">91.6%<"));
    assert_eq!(causes(&project, "embedding"), [""; 0]);

    let ran = report(&project, "api.json plain.json").says(&format!("reference{scores}Removed"));
    assert_eq!(ran.stderr, "");
    assert!(project.read("site/badge-reference.svg").contains(">91.6%<"));
    assert_eq!(causes(&project, ""), summaries(&project.json("plain.json")["causes"]));
    assert_eq!(causes(&project, "embedding"), summaries(&project.json("api.json")["causes"]));
}

/// Two tests, and `./port`, which is right but for the first of them when it is hot.
fn stressed_project() -> Project {
    let project = Project::new(&[("t/a.wren", &format!("// Tires.\n{PASSES}")), ("t/b.wren", PASSES)]);
    project
        .program("port", r#"grep -q stressLaps "$1" && grep -q Tires "$1" && exec echo 7; sed -n 's|.*//> ||p' "$1""#);
    project
}

#[test]
fn stress_has_its_own_score_causes_and_badge() {
    let project = stressed_project();
    project.run("run t --stress hot,gc,nested,deep --json port.json -- ./port").totals(20, 2, 0);
    project.run("run t --json plain.json");
    let ran = report(&project, "port.json plain.json");
    let ran = ran.says("port: 2 passed, 0 failed, 0 skipped\n  stress: 18 passed, 2 failed, 0 skipped\nreference:");
    assert_eq!(ran.stderr, "");
    assert!(project.read("site/badge-port.svg").contains(">100%<"));
    assert!(project.read("site/stress-badge-port.svg").contains(">90.0%<"));
    let readme = project.read("site/README.md");
    assert!(readme.contains("| port | 90.0% | 50.0% | 83.3% | 100% | 100% |"), "{readme}");
    assert!(readme.contains("| reference | not run |"), "{readme}");
    assert_eq!(causes(&project, "stress"), summaries(&project.json("port.json")["stress"]["causes"]));
    assert!(readme.contains("@hot`") || readme.contains("@gc-hot`"), "{readme}");
    let details = details(&project);
    let variants: Vec<_> = details["variants"].as_array().unwrap().iter().map(|variant| &variant["path"]).collect();
    assert_eq!(variants, ["t/a.wren@gc-hot", "t/a.wren@hot"]);

    report(&project, "plain.json").says("Removed site/stress-badge-port.svg");
}

#[test]
fn leaving_variants_out_neither_raises_the_stress_rate_nor_marks_the_plain_one() {
    let project = stressed_project();
    project.run("run t --stress nested --json port.json -- ./port");
    project.run("run t --stress --json whole.json");
    for (inputs, badge, warning) in [
        ("port.json", ">6 of ?, incomplete<", "so it has no stress rate"),
        ("port.json whole.json", ">30.0%, incomplete<", "Its stress rate counts 14 variants with no result"),
    ] {
        warns(&project, &report(&project, inputs), warning);
        assert!(project.read("site/stress-badge-port.svg").contains(badge), "{inputs}");
        assert!(project.read("site/badge-port.svg").contains(">100%<"));
    }

    edit(&project, "whole.json", "cut.json", |results| {
        results["stress"]["tests"].as_array_mut().unwrap().truncate(5);
        (results["interrupted"], results["stress"]["partial"]) = (json!(true), json!(true));
    });
    warns(&project, &report(&project, "cut.json"), "no stress rate. The run was interrupted.");
    assert!(project.read("site/badge-reference.svg").contains(">100%<"));
}

#[test]
fn shards_under_stress_make_the_report_of_one_run() {
    let project = stressed_project();
    (0..4).for_each(|index| project.write(&format!("t/{index}.wren"), PASSES));
    project.run("run t --stress --json whole.json -- ./port");
    report(&project, "whole.json");
    let whole = site(&project);
    for shard in 1..=2 {
        project.run(&format!("run t --stress --shard {shard}/2 --json {shard}.json -- ./port"));
    }
    report(&project, "2.json 1.json");
    assert!(site(&project) == whole);
}

#[test]
fn the_variants_of_an_unproven_pass_are_unproven() {
    let project = Project::new(&[("t/valid.wren", PASSES), ("t/invalid.wren", "var 1 //! compile error\n")]);
    project.program("port", r#"echo "[main line $(grep -n '^var 1' "$1" | cut -d: -f1)] Error: No." >&2; exit 65"#);
    project.run("run t --stress hot,gc,nested,deep --json port.json -- ./port").totals(3, 1, 10);
    report(&project, "port.json").says("stress: 0 passed, 0 failed, 10 skipped, 2 unproven");
}

#[test]
fn a_run_of_one_variant_alone_is_shown_without_a_rate() {
    let project = stressed_project();
    project.run("run t/a.wren@hot --json port.json -- ./port").totals(0, 1, 0);
    report(&project, "port.json").says("stress: 0 passed, 1 failed, 0 skipped, an unknown number not run");
    assert_eq!(details(&project)["variants"][0]["of"], json!(null));
}

#[test]
fn the_terminal_the_summary_the_report_and_the_badge_show_one_stress_score() {
    let project = stressed_project();
    project.write("t/c.wren", "System.print(1) //> 1\n// Sunk.\n");
    project.program("sunk", r#"grep -q Sunk "$1" && exec echo 7; exec ./port "$1""#);
    let mut command = project.command("run t --stress --json port.json -- ./sunk");
    let ran = Ran::from(command.env("GITHUB_ACTIONS", "true").env("GITHUB_STEP_SUMMARY", "summary.md"));
    let figure = "18 of 30, 60.0%";
    ran.says(&format!("Plain score: 2 of 3, 66.6%\nStress score: {figure} (hot 1 of 3,"));
    assert!(project.read("summary.md").contains(&format!("| Under stress | {figure} |")));
    report(&project, "port.json");
    assert!(project.read("site/README.md").contains("| sunk | 60.0% | 33.3% |"));
    assert!(project.read("site/stress-badge-sunk.svg").contains(">60.0%<"));
}

#[test]
fn a_smaller_suite_earns_no_higher_stress_rate() {
    let project = Project::new(&[("t/a/one.wren", PASSES), ("t/b/two.wren", PASSES), ("wren-conform.toml", "")]);
    project.run("run t --stress --json all.json");
    project.run("run t --json plain.json");
    project.run("run t/a --stress --json part.json --impl reference+host");
    for (inputs, badge) in [("all.json part.json", ">50.0%, different"), ("plain.json part.json", " of ?, different")] {
        report(&project, inputs);
        assert!(project.read("site/stress-badge-reference-host.svg").contains(badge), "{inputs}");
    }
}

#[test]
fn a_refusal_is_not_proven_by_leaving_out_the_valid_tests() {
    let project = Project::new(&[]);
    project.program("port", "exit 65");
    let ran = project.run("run classes/field --match outcome --json all.json -- ./port");
    let results = project.json("all.json");
    let refusal = results["tests"].as_array().unwrap().iter().find(|test| test["unproven"] == true);
    let refusal = refusal.unwrap_or_else(|| panic!("{ran:?}"))["path"].as_str().unwrap();
    project.run(&format!("run {refusal} --match outcome --json one.json -- ./port"));
    report(&project, "one.json");
    let details = details(&project);
    assert_eq!(details["tests"].as_array().unwrap().iter().filter(|test| test["unproven"] == json!([0])).count(), 1);
}

#[test]
fn a_waiver_and_a_forks_own_tests_raise_no_rate_of_ours() {
    let project = Project::new(&[("t/root.wren", "System.print(4.sqrt) //> 2\n"), ("t/plain.wren", PASSES)]);
    project.write("own/a.wren", PASSES);
    project.program("wren", "echo 1");
    project.write("wren-conform.toml", "[impl.fork]\ncommand = './wren'\ntests = ['own']\nwaive.'Num.sqrt' = 'Gone.'");
    let ran = project.run("run t --impl fork --json files.json");
    ran.says("Plain score: 1 of 2, 50.0%\nOn what it claims: 1 of 1, 100%\n");
    report(&project, "files.json")
        .says("fork: 1 passed, 0 failed, 1 skipped\n  claimed: 1 passed, 0 failed, 0 skipped");
    assert!(project.read("site/README.md").contains("- `Num.sqrt`, 1 test. Gone.\n"));
    assert!(project.read("site/badge-fork.svg").contains(">50.0%<"));

    project.run("run --impl fork --filter ^own/ --json own.json").says("Its own tests: 1 of ?\n");
    project.run("run --filter ^bool/not/ --json peer.json");
    let ran = report(&project, "own.json peer.json").says("fork: 0 passed, 0 failed, 0 skipped, ");
    assert_eq!(ran.stdout.matches("  own: ").count(), 1, "{ran:?}");
}

#[test]
fn one_kind_of_stress_has_a_rate_only_if_all_of_it_ran() {
    let project = stressed_project();
    project.run("run t --stress hot -- ./port").says("Stress score: 1 of ? (hot 1 of 2)");
    project.run("run t --stress hot --skip a.wren@ -- ./port").says("Stress score: 1 of ? (hot 1 of ?)");
    project.run("run t --stress gc-steps -- ./port").says("(gc 2 of ?)");
}
