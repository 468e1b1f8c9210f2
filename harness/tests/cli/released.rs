//! Files that earlier releases wrote or read. Those in `released/` must never be edited.

use crate::project::Project;

/// Tests with every kind of result, a profile, and the results and baseline that release 817b244 wrote of them.
fn project() -> Project {
    stored_by("817b244")
}

fn stored_by(release: &str) -> Project {
    let (project, folder) =
        (Project::new(&[]), &format!("{}/tests/cli/released/{release}", env!("CARGO_MANIFEST_DIR")));
    for file in walkdir::WalkDir::new(folder).into_iter().map(Result::unwrap).filter(|file| file.path().is_file()) {
        let name = file.path().strip_prefix(folder).unwrap().to_str().unwrap();
        project.write(name, std::fs::read(file.path()).unwrap());
    }
    project
}

/// Whether all that `old` holds is in `new`, which may have more fields.
fn is_within(old: &serde_json::Value, new: &serde_json::Value) -> bool {
    use serde_json::Value::{Array, Object};
    match (old, new) {
        (Object(old), _) => old.iter().all(|(key, value)| is_within(value, &new[key])),
        (Array(old), Array(new)) => old.len() == new.len() && old.iter().zip(new).all(|(old, new)| is_within(old, new)),
        _ => old == new,
    }
}

#[test]
fn stored_tests_and_profiles_give_the_stored_results() {
    let project = project();
    project.run("run t --impl old --json new.json").totals(2, 8, 1);
    let (old, new) = (project.json("results.json"), project.json("new.json"));
    assert!(is_within(&old, &new), "{old:#}\n{new:#}");
    project.run("diff results.json new.json").ends(0, "0 newly failing, 0 newly passing, 0 other changes");
}

#[test]
fn stored_results_are_read_at_the_level_text_as_new_ones_are() {
    let project = project();
    project.run("run t --impl old --match text --json new.json").totals(3, 7, 1);
    project.run("diff results.json new.json").ends(0, "0 newly failing, 0 newly passing, 0 other changes");
}

#[test]
fn stored_results_make_a_report_with_every_test() {
    let project = project();
    assert_eq!(project.run("report results.json --out report").code, 0);
    let page = project.read("report/index.html");
    for test in project.json("results.json")["tests"].as_array().unwrap() {
        let name = test["path"].as_str().unwrap().rsplit('/').next().unwrap();
        assert!(page.contains(name), "{name}");
    }
}

#[test]
fn a_stored_baseline_holds_and_is_updated_without_loss() {
    let project = project();
    let (old, run) = (project.read("known.txt"), |option| {
        project.run(&format!("run t --impl old --baseline known.txt {option}")).ends(0, "2 passed, 8 failed, 1 skipped")
    });
    assert_eq!(run("").says("8 known failures").says("cannot notice a new skip").stderr, "");
    assert_eq!(project.read("known.txt"), old);
    run("--update-baseline").says("1 added, 0 removed");
    let new = project.read("known.txt");
    let additions =
        regex::Regex::new(r"(?m)^(t/skipped.wren \[skip\]|# wren-conform implementation: old)\n| \[[a-z-]+\]");
    assert_eq!(additions.unwrap().replace_all(&new, "").replace("format 3", "format 1"), old);
    run("").says("8 known failures");
}

/// Each release from efef9c3 on has a folder with the same files, which docs/releasing.md says how to add.
#[test]
fn what_every_later_release_stored_still_holds() {
    let releases = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cli/released")).unwrap();
    let releases = Vec::from_iter(releases.map(|release| release.unwrap().file_name().into_string().unwrap()));
    assert!(releases.contains(&"efef9c3".into()));
    for project in releases.iter().filter(|&release| release != "817b244").map(|release| stored_by(release)) {
        let run = |options| {
            let ran = project.run(&format!("run t --impl old --stress hot --baseline known.txt {options}"));
            assert!(ran.code == 0 && ran.stderr.is_empty(), "{ran:#?}");
            ran
        };
        run("--json new.json").says("5 known failures, 0 new, 0 now passing");
        project.run("diff results.json new.json").ends(0, "0 newly failing, 0 newly passing, 0 other changes");
        assert_eq!(project.run("report results.json --out report").code, 0);
        let (stored, page) = (project.json("results.json"), project.read("report/index.html"));
        for test in stored["tests"].as_array().unwrap() {
            assert!(page.contains(test["path"].as_str().unwrap().rsplit('/').next().unwrap()), "{test}");
        }

        run("--update-baseline").says("0 removed");
        let updated = project.read("known.txt");
        for kept in ["# It kills itself.\nt/crash.wren [crash, flaky]\n", "t/output.wren [any]  # Not looked into.\n"] {
            assert!(updated.contains(kept), "{updated}");
        }
        run("").says("5 known failures, 0 new, 0 now passing");
    }
}
