//! What `report` does to the files that are in its folder already.

use std::fs;

use crate::report::{project, report, site};

#[test]
fn a_readme_of_the_users_own_is_kept() {
    let project = project();
    project.write("site/README.md", "Mine.\n");
    project.write("site/README.md.orig", "Also mine.\n");
    project.run("run t --json out.json");
    assert!(report(&project, "out.json").stderr.contains("kept as site/README.md.orig.orig"));
    assert_eq!(report(&project, "out.json").stderr, "");
    assert_eq!(project.read("site/README.md.orig"), "Also mine.\n");
    assert_eq!(project.read("site/README.md.orig.orig"), "Mine.\n");
}

#[test]
fn a_file_that_quotes_or_changes_an_earlier_report_is_kept() {
    let project = project();
    project.run("run t --json out.json");
    report(&project, "out.json");
    for (name, ours) in site(&project) {
        let copy = format!("site/{name}.orig");
        for mine in [format!("Mine.\n{ours}"), format!("{ours}Mine.\n"), ours.replace("reference", "my port")] {
            project.write(&format!("site/{name}"), &mine);
            report(&project, "out.json");
            assert_eq!((project.read(&copy), &project.read(&format!("site/{name}"))), (mine, &ours));
            fs::remove_file(project.path(&copy)).unwrap();
        }
    }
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
