//! What `report` does to the files that are in its folder already.

use std::fs;

use wren_conform::book::{Verdict, Verdicts};

use crate::report::{project, report, site};

#[test]
fn a_file_of_another_kind_is_refused_and_nothing_is_written() {
    let project = project();
    project.run("run t --json out.json");
    report(&project, "out.json");
    let quoting = format!("Mine.\n{}", project.read("site/README.md"));
    for (name, mine) in [
        ("README.md", "Mine.\n"),
        ("README.md", &quoting),
        ("index.html", "<p>Mine."),
        ("badge-reference.svg", "<svg/>"),
    ] {
        fs::remove_dir_all(project.path("site")).unwrap();
        project.write(&format!("site/{name}"), mine);
        project.run("report out.json --out site").refuses(&format!("{name}, which no report wrote"));
        assert_eq!(site(&project), [(name.into(), mine.into())]);
    }
}

#[test]
fn an_edited_file_of_an_earlier_report_is_kept_as_a_copy() {
    let project = project();
    project.run("run t --json out.json");
    report(&project, "out.json");
    for (name, ours) in site(&project) {
        let copies = [format!("site/{name}.orig"), format!("site/{name}.orig.orig")];
        for (copy, mine) in copies.iter().zip([format!("{ours}Mine.\n"), ours.replace("reference", "my port")]) {
            project.write(&format!("site/{name}"), &mine);
            assert!(report(&project, "out.json").stderr.contains(&format!("kept as {copy}\n")));
            assert_eq!((project.read(copy), &project.read(&format!("site/{name}"))), (mine, &ours));
        }
    }
}

#[test]
fn the_book_gets_verdicts_on_the_embedded_suite_alone() {
    let project = project();
    project.run("run --filter ^bool/not/ --json right.json");
    project.run("run --filter ^bool/not/ --json wrong.json -- true");
    report(&project, "right.json wrong.json");
    let verdicts: Verdicts = serde_json::from_str(&project.read("site/verdicts.json")).unwrap();
    let on = |start| verdicts.on(wren_test_suite::files().find(|file| file.path.starts_with(start)).unwrap()).unwrap();
    assert_eq!(verdicts.columns, ["reference", "true"]);
    assert_eq!([on("bool/not/"), on("list/add/")], [[Verdict::Pass, Verdict::Fail], [Verdict::NotRun; 2]]);

    project.run("run t --json own.json");
    report(&project, "own.json").says("Removed site/verdicts.json");
}

#[test]
fn an_earlier_report_is_replaced_and_only_its_own_stale_badges_go() {
    let project = project();
    project.run("run t --json out.json");
    project.run("run t --json old.json --impl old=true");
    project.run("run t --json edited.json --impl edited=true");
    report(&project, "out.json old.json edited.json");
    project.write("site/badge-copy.svg", project.read("site/badge-old.svg"));
    project.write("site/badge-edited.svg", project.read("site/badge-edited.svg") + "<!-- Mine. -->");

    assert_eq!(report(&project, "out.json").says("Removed site/badge-old.svg\n").stderr, "");
    let names: Vec<_> = site(&project).into_iter().map(|(name, _)| name).collect();
    assert_eq!(names, ["README.md", "badge-copy.svg", "badge-edited.svg", "badge-reference.svg", "index.html"]);
}

#[test]
fn an_input_is_never_written_over() {
    let project = project();
    project.run("run t --json out.json");
    project.write("site/index.html", project.read("out.json"));
    project.run("report site/index.html --out ./site").refuses("index.html, which is an input");
    assert_eq!(site(&project), [("index.html".into(), project.read("out.json"))]);
}
