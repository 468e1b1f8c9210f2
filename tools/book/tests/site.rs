//! The command, and the files that it writes. `.ci/book-test` covers what needs WebAssembly or a browser.

use std::collections::{HashMap, HashSet};
use std::fs;
use std::path::Path;
use std::process::Command;

use regex::Regex;
use tempfile::tempdir;
use wren_spec::spec;

/// Builds into `site` as if Rust had no WebAssembly target, and gives the exit code and stderr.
fn build(folder: &Path, arguments: &[&str], engine: Option<&[u8]>) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_wren-book"));
    command.current_dir(folder).args(["--out", "site"]).args(arguments);
    command.env("RUSTC", folder.join("no-rustc")).env_remove("WREN_BOOK_ENGINE");
    if let Some(module) = engine {
        fs::write(folder.join("engine.wasm"), module).unwrap();
        command.env("WREN_BOOK_ENGINE", "engine.wasm");
    }
    let output = command.output().unwrap();
    (output.status.code().unwrap(), String::from_utf8(output.stderr).unwrap())
}

/// The book's own pages, by name.
fn pages(folder: &Path) -> HashMap<String, String> {
    let paths = fs::read_dir(folder.join("site")).unwrap().map(|entry| entry.unwrap().path());
    (paths.filter(|path| path.extension().is_some_and(|extension| extension == "html")))
        .map(|path| (path.file_name().unwrap().to_str().unwrap().to_owned(), fs::read_to_string(path).unwrap()))
        .collect()
}

fn captures<'a>(pattern: &Regex, page: &'a str) -> impl Iterator<Item = &'a str> {
    pattern.captures_iter(page).map(|found| found.get(1).unwrap().as_str())
}

#[test]
fn every_link_leads_somewhere_and_every_rule_has_its_place() {
    let folder = tempdir().unwrap();
    assert_eq!(build(folder.path(), &["--require-engine"], Some(b"\0asm\x01\0\0\0")).0, 0);
    let pages = pages(folder.path());
    let (id, link) = (Regex::new(r#" id="([^"]*)""#).unwrap(), Regex::new(r#" (?:href|src)="([^"]*)""#).unwrap());
    let mut places = HashSet::new();
    for (name, page) in &pages {
        assert!(!page.contains(r#" style=""#), "{name} has an inline style, which its policy forbids");
        captures(&id, page).for_each(|id| assert!(places.insert((&**name, id)), "{name} has two of #{id}"));
    }
    for (name, page) in &pages {
        for link in captures(&link, page).filter(|link| !link.starts_with("https://")) {
            let (file, fragment) = link.split_once('#').unwrap_or((link, ""));
            let file = if file.is_empty() { name } else { file };
            let exists = match (file, fragment.split_once('=')) {
                ("playground.html", Some(("test", path))) => wren_test_suite::file(path).is_some(),
                _ if fragment.is_empty() || file == "report/index.html" => {
                    folder.path().join("site").join(file).exists()
                }
                _ => places.contains(&(file, fragment)),
            };
            assert!(exists, "{name} links to {link}");
        }
    }
    for rule in spec().rules() {
        assert!(places.contains(&(&format!("{}.html", rule.chapter), rule.id)), "{}", rule.id);
        for name in rule.aliases.iter().chain([&rule.id]) {
            assert!(places.contains(&("rule.html", name)), "{name}");
        }
    }
    let report = fs::read_to_string(folder.path().join("site/report/index.html")).unwrap();
    assert!(report.contains(r#"<meta name="book" content="../">"#));
}

#[test]
fn with_no_webassembly_target_the_book_has_no_run_buttons_and_says_so() {
    let folder = tempdir().unwrap();
    let (code, stderr) = build(folder.path(), &["--require-engine"], None);
    assert!(code == 2 && stderr.contains("rustup target add wasm32-unknown-unknown"), "{stderr}");
    assert!(!folder.path().join("site").exists());

    let (code, stderr) = build(folder.path(), &[], None);
    assert!(code == 0 && stderr.contains("warning: the book has no Run buttons"), "{stderr}");
    let pages = pages(folder.path());
    assert!(pages.values().all(|page| !page.contains("data-runs") && !page.contains("playground.html")));
    assert!(pages["range.html"].contains("A range never changes."));
    assert!(pages["playground.html"].contains("built without WebAssembly"));
}

#[test]
fn a_build_replaces_its_own_files_and_no_others() {
    let folder = tempdir().unwrap();
    let index = folder.path().join("site/index.html");
    fs::create_dir(folder.path().join("site")).unwrap();
    fs::write(&index, "mine").unwrap();
    let (code, stderr) = build(folder.path(), &[], None);
    assert!(code == 2 && stderr.contains("index.html is in the way"), "{stderr}");
    assert_eq!(pages(folder.path()), HashMap::from([("index.html".into(), "mine".into())]));

    fs::remove_file(&index).unwrap();
    assert_eq!(build(folder.path(), &[], None).0, 0);
    let built = fs::read(&index).unwrap();
    fs::write(&index, "outdated").unwrap();
    assert_eq!(build(folder.path(), &[], None).0, 0);
    assert!(fs::read(&index).unwrap() == built);
}

#[test]
fn a_bad_report_or_engine_is_named() {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("results.json"), "{}").unwrap();
    for (arguments, engine, reason) in [
        (&["--report", "gone.html"][..], None, "cannot read gone.html"),
        (&["--report", "results.json"], None, "results.json is not a page that `wren-conform report` wrote"),
        (&[], Some(&b"text"[..]), "engine.wasm is not a WebAssembly module"),
    ] {
        let (code, stderr) = build(folder.path(), arguments, engine);
        assert!(code == 2 && stderr.contains(reason), "{stderr}");
    }
}

#[test]
fn what_a_report_lacks_shows_as_not_run_and_its_names_stay_text() {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("index.html"), r#"<meta name="book" content="">"#).unwrap();
    let (code, stderr) = build(folder.path(), &["--report", "."], None);
    assert!(code == 2 && stderr.contains("verdicts.json, which `report` writes"), "{stderr}");

    // A verdict on another text of a test is no verdict.
    let tests = wren_test_suite::files().map(|file| (file.path, ("0", ["pass"]))).collect::<HashMap<_, _>>();
    let data = serde_json::json!({ "generator": "", "columns": ["<i>port"], "tests": tests });
    fs::write(folder.path().join("verdicts.json"), data.to_string()).unwrap();
    let (code, stderr) = build(folder.path(), &["--report", "index.html"], None);
    assert!(code == 0 && stderr.contains("so they show as not run"), "{stderr}");
    let range = &pages(folder.path())["range.html"];
    assert!(range.contains("port <span>not run</span>") && !range.contains("<i>") && !range.contains("chip pass"));
}

#[test]
fn a_forks_differences_stand_on_their_rules_and_on_a_page_as_text() {
    let folder = tempdir().unwrap();
    let test = wren_test_suite::files().find(|file| file.path.starts_with("range/")).unwrap();
    let data = serde_json::json!({
        "generator": "",
        "columns": ["fork"],
        "notices": ["fork: The run failed: <i>it crashed."],
        "stages": [["Literals", ["12.5%"]]],
        "differences": [{ "fork": "fork", "name": "Range.[_]", "reason": "<i>Ours.", "tests": [test.path] }],
        "tests": { test.path: [wren_conform::book::Verdicts::mark(test.source), ["waived"]] },
    });
    fs::write(folder.path().join("index.html"), r#"<meta name="book" content="">"#).unwrap();
    fs::write(folder.path().join("verdicts.json"), data.to_string()).unwrap();
    assert_eq!(build(folder.path(), &["--report", "."], None).0, 0);
    let pages = pages(folder.path());
    for page in [&pages["range.html"], &pages["implementations.html"]] {
        assert!(page.contains("#/waiver/fork/Range.%5B_%5D") && page.contains("Ours.") && !page.contains("<i>"));
    }
    assert!(pages["range.html"].contains("chip waived") && pages["implementations.html"].contains("<td>12.5%</td>"));
    assert!(pages["implementations.html"].contains(r#"<p class="notice">fork: The run failed: "#));
}
