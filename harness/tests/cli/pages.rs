//! Markdown pages, through `run`, `diff` and `extract`.

use crate::project::{FAILS, PASSES, Project, Ran};

/// One of each kind of test: with a library, with context that prints, with several errors, wrong, bad and skipped.
const GUIDE: &str = r#"# Guide

```wren
import "../src/bell" for Bell
Bell.ring() //> ding
```

```wren
Bell.rung //> 1
```

## Mistakes

```wren
Bell.toll //! There is no such method.
var 1 //! Not a name.
Bell.rung //> 1
```

```wren
Bell.toll //! There is no such method.
Bell.rung //! Nor this one.
```

```wren
1 //! runtime eror
```

```wren ignore
gong.ring() //> dong
```
"#;

const BELL: &str = "\
//@since 1.0
class Bell {
  static rung { __rung }
  static ring() {
    __rung = 1
    System.print(\"ding\")
  }
}";

fn library() -> Project {
    Project::new(&[("docs/guide.md", GUIDE), ("src/bell.wren", BELL)])
}

#[test]
fn the_examples_in_the_specification_all_pass() {
    let chapters = concat!(env!("CARGO_MANIFEST_DIR"), "/../spec/chapters");
    let count = |entry: std::io::Result<std::fs::DirEntry>| {
        std::fs::read_to_string(entry.unwrap().path()).unwrap().matches("```wren\n").count()
    };
    let examples = std::fs::read_dir(chapters).unwrap().map(count).sum();
    Project::new(&[]).run(&format!("run {}", shlex::try_quote(chapters).unwrap())).totals(examples, 0, 0);
}

#[test]
fn a_failure_shows_the_line_of_the_page_and_how_to_repeat_it() {
    let project = library();
    let ran = project.run("run docs/guide.md").totals(3, 2, 1);
    let ran = ran.says("FAIL docs/guide.md:22: ").says("22 | Bell.rung //! Nor this one.");
    let ran = ran.says("INVALID docs/guide.md:26: ").says("SKIP docs/guide.md:30: marked `ignore`");
    let repeat = ran.stdout.lines().find_map(|line| line.strip_prefix("  repeat: wren-conform ")).unwrap();
    project.run(repeat).totals(0, 1, 0);
}

#[test]
fn a_folder_runs_its_pages_and_its_tests_but_not_the_library() {
    let project = library();
    project.write("CHANGES.markdown", "No examples here.\n");
    project.write("tests/a.wren", PASSES);
    project.run("run .").totals(4, 2, 1);
    project.run("run CHANGES.markdown").refuses("found no tests in CHANGES.markdown");
}

#[test]
fn a_command_gets_the_script_with_its_modules() {
    let project = library();
    project.program("show", "cat \"$1\" \"$(dirname \"$1\")/_parent/src/bell.wren\" > seen");
    project.run("run docs --filter 'guide$' -- ./show").totals(0, 1, 0);
    assert!(
        project.read("seen").contains("import \"./_parent/src/bell\"") && project.read("seen").contains("class Bell")
    );
}

/// A host with the module `io`, and with `let` for `var`.
fn fork(text: &str) -> Project {
    let io = "class File {\n  static size { 3 }\n  static show() {\n    System.print(4)\n  }\n}";
    let project = Project::new(&[("a.md", text), ("host/io.wren", io)]);
    let reference = std::path::Path::new(env!("CARGO_BIN_EXE_wren-conform")).with_file_name("wren-ref");
    let translate = r#"sed -e 's/^let /var /' -e 's|"io"|"./io"|' "$1" >host/$$.wren"#;
    project.program("fork", &format!("{translate}\nexec '{}' host/$$.wren", reference.display()));
    project
}

#[test]
fn what_the_reference_cannot_run_is_judged_on_the_implementation() {
    let examples = |depth| {
        let codes = [
            format!("let depth = 3\nSystem.print(depth) //> {depth}\ndepth.nope //! No such method.\n"),
            format!("File.size //> {depth}\nFile.show() //> 4\n"),
            format!("var sizes = []\nsizes.add(File.size)\n```\n```wren\nsizes //> [{depth}]\n"),
        ];
        page("import \"io\" for File\n") + &codes.map(|code| page(&code)).concat()
    };
    fork(&examples(3)).run("run a.md -- ./fork").totals(3, 0, 0);
    fork(&examples(5)).run("run a.md -- ./fork").totals(0, 3, 0);
    fork(&examples(3)).run("run a.md").totals(0, 3, 0).says("```wren ignore");
}

#[test]
fn an_error_in_the_context_never_passes_for_the_one_that_is_expected() {
    let project = fork(&(page("import \"io\" for File\n") + &page("File.nope //! No such method.\n")));
    project.run("run a.md --match outcome -- ./fork").totals(1, 0, 0);
    project.run("run a.md --match outcome").totals(0, 1, 0);
}

#[test]
fn annotations_that_are_not_run_are_named_and_fail_nothing() {
    let other = format!("```dart\n{FAILS}```\n");
    let project = Project::new(&[("d/a.mdx", &page(PASSES)), ("d/b.md", &other), ("d/c.rst", FAILS)]);
    let said = project.run("run d").totals(1, 0, 0).stderr;
    assert!(said.contains("d/b.md:2: this annotation is not checked") && said.contains("d/c.rst:1: "), "{said}");
}

#[test]
fn a_page_past_the_limit_is_refused() {
    let project = Project::new(&[]);
    std::fs::File::create(project.path("a.md")).unwrap().set_len(17 << 20).unwrap();
    project.run("run a.md").totals(0, 1, 0).says("16 MiB");
}

fn section(title: &str, code: &str) -> String {
    format!("# {title}\n\n## Example\n\n{}", page(code))
}

#[test]
fn a_baseline_and_results_outlive_new_sections_and_titles() {
    let project = Project::new(&[("a.md", &section("Lower", FAILS))]);
    assert_eq!(project.run("run a.md --baseline known.txt --update-baseline --json old.json").code, 0);
    let (right, wrong) = (|title| section(title, PASSES), |title| section(title, FAILS));
    for text in [right("Anchor") + &wrong("Lower"), right("Up") + &wrong("Lower") + &right("On"), wrong("Drop")] {
        project.write("a.md", &text);
        assert_eq!(project.run("run a.md --baseline known.txt --json new.json").says("1 known failure").code, 0);
        project.run("diff old.json new.json").says("0 newly failing, 0 newly passing");
    }
    project.write("a.md", wrong("Anchor") + &right("Lower"));
    assert_eq!(project.run("run a.md --baseline known.txt").code, 1);
}

#[test]
fn the_names_that_earlier_releases_gave_to_examples_still_hold() {
    let text = section("Hoist", PASSES) + &section("Lower", FAILS);
    let known = "# wren-conform baseline, format 2\n\na.md::example::2 [output] # Mine.\n";
    let project = Project::new(&[("a.md", &text), ("known.txt", known)]);
    project.run("run a.md::example::2").totals(0, 1, 0);
    assert_eq!(project.run("run a.md --baseline known.txt --json new.json").says("1 known failure").code, 0);

    let mut old = project.json("new.json");
    for (test, name) in old["tests"].as_array_mut().unwrap().iter_mut().zip(["a.md::example", "a.md::example::2"]) {
        test["path"] = name.into();
        test.as_object_mut().unwrap().remove("aliases");
    }
    project.write("old.json", old.to_string());
    project.run("diff old.json new.json").ends(0, "0 newly failing, 0 newly passing, 0 other changes");

    assert_eq!(project.run("run a.md --baseline known.txt --update-baseline").code, 0);
    assert!(project.read("known.txt").ends_with("\na.md::lower--example [output] # Mine.\n"));
}

#[test]
fn a_baseline_outlives_edits_to_the_page() {
    let project = library();
    assert_eq!(project.run("run docs --baseline known.txt --update-baseline").code, 0);
    project.write("docs/guide.md", format!("# Preface\n\n```wren\n1 //> 1\n```\n\n{GUIDE}"));
    assert_eq!(project.run("run docs --baseline known.txt").code, 0);
}

#[test]
fn extracted_tests_stand_alone_and_get_the_same_verdicts() {
    let project = library();
    project.run("extract docs --out out").ends(0, "Extracted 6 tests to out");
    assert!(project.read("out/guide/guide-9.wren").starts_with("// Extracted from docs/guide.md:9\n"));
    std::fs::remove_dir_all(project.path("src")).unwrap();
    project.run("run out").totals(3, 2, 1).says("| Bell.rung //! ");
}

#[test]
fn an_extracted_error_keeps_its_line() {
    let page = "```wren\nvar f = Fn.new {\n  1.b\n}\nf.call() //! no\nclass A { //! never closed\n```\n";
    let project = Project::new(&[("a.md", page)]);
    project.run("run a.md").totals(1, 0, 0);
    project.run("extract a.md --out out").ends(0, "Extracted 1 test to out");
    project.run("run out").totals(1, 0, 0);
}

#[test]
fn extracting_again_replaces_its_own_files_and_no_others() {
    let project = Project::new(&[("a.md", &format!("```wren\n{FAILS}```\n")), ("out/mine.wren", PASSES)]);
    project.run("extract a.md --out out").ends(0, "Extracted 1 test to out");
    project.write("a.md", format!("\n```wren\n{PASSES}```\n"));
    project.run("extract a.md --out out").ends(0, "Extracted 1 test to out");
    project.run("run out").totals(2, 0, 0);
    project.write("out/a-3.wren", PASSES);
    project.run("extract a.md --out out").refuses("a-3.wren is not from `extract`");
}

#[test]
fn pages_of_one_name_are_extracted_apart() {
    let page = format!("```wren\n{PASSES}```\n");
    let project = Project::new(&[("a/x.md", &page), ("a/x.markdown", &page), ("b/x.md", &page)]);
    project.run("extract a b --out out").ends(0, "Extracted 3 tests to out");
    project.run("run out").totals(3, 0, 0);
}

#[test]
fn extract_refuses_what_has_no_examples() {
    let project = Project::new(&[("a.md", "Prose.\n"), ("a.wren", PASSES)]);
    project.run("extract a.md --out out").refuses("found no snippet");
    project.run("extract a.wren --out out").refuses("a.wren is not a page");
    project.run("extract b.md --out out").refuses("cannot read b.md");
}

fn page(code: &str) -> String {
    format!("```wren\n{code}```\n")
}

#[test]
fn an_extracted_file_that_is_copied_or_edited_is_the_users() {
    let project = Project::new(&[("a.md", &page(PASSES))]);
    project.run("extract a.md --out out").ends(0, "Extracted 1 test to out");
    let extracted = project.read("out/a-2.wren");
    project.write("out/copy.wren", &extracted);
    project.write("out/a-2.wren", format!("{extracted}{PASSES}"));
    project.run("extract a.md --out out").refuses("a-2.wren has been edited");

    project.write("a.md", format!("\n{}", page(PASSES)));
    assert!(project.run("extract a.md --out out").stderr.contains("a-2.wren is kept"));
    assert_eq!(project.read("out/copy.wren"), extracted);
    assert_eq!(project.read("out/a-2.wren"), format!("{extracted}{PASSES}"));
}

#[test]
fn the_tests_of_an_emptied_or_deleted_page_go_from_any_directory() {
    let (right, wrong) = (page(PASSES), page(FAILS));
    let project =
        Project::new(&[("docs/a.md", &right), ("docs/b.md", &wrong), ("docs/c.md", &wrong), ("d.md", &right)]);
    project.run("extract docs --out out").ends(0, "Extracted 3 tests to out");
    project.run("extract d.md --out out").ends(0, "Extracted 1 test to out");
    project.write("docs/b.md", "Prose.\n");
    std::fs::remove_file(project.path("docs/c.md")).unwrap();
    Ran::from(project.command("extract . --out ../out").current_dir(project.path("docs")))
        .ends(0, "Extracted 1 test to ../out");
    project.run("run out").totals(2, 0, 0);

    project.write("d.md", "Prose.\n");
    project.run("extract d.md --out out").refuses("removed 1 old file");
    project.run("run out").totals(1, 0, 0);
}

#[test]
fn extract_keeps_the_tests_of_another_page_of_the_same_name() {
    let project = Project::new(&[("a/x.md", &page(PASSES)), ("b/x.md", &page(FAILS))]);
    project.run("extract a --out out").ends(0, "Extracted 1 test to out");
    project.run("extract b --out out").refuses("is from another page");
    project.run("run out").totals(1, 0, 0);
}

#[test]
fn naming_one_example_does_not_remove_the_others() {
    let project = Project::new(&[("a.md", &page(PASSES).repeat(2))]);
    project.run("extract a.md --out out").ends(0, "Extracted 2 tests to out");
    project.run("extract a.md::example --out out").refuses("cannot read a.md::example");
    project.run("run out").totals(2, 0, 0);
}

#[test]
fn extract_never_writes_over_a_library() {
    let code = "import \"./lib\" for A\nimport \"./a/lib\"\nA //> 1\n";
    let project = Project::new(&[("a.md", &page(code)), ("lib.wren", "var A = 1"), ("a/lib.wren", "var B = 2")]);
    project.run("extract a.md --out .").refuses("lib.wren is not from `extract`");
    assert_eq!(project.read("a/lib.wren"), "var B = 2");
}

#[test]
fn files_extracted_before_there_were_seals_are_replaced_and_kept() {
    let old = |line| format!("// Extracted from a.md:{line}\n{FAILS}");
    let project = Project::new(&[("a.md", &page(PASSES)), ("out/a-2.wren", &old(2)), ("out/a-9.wren", &old(9))]);
    project.run("extract a.md --out out").ends(0, "Extracted 1 test to out");
    project.run("run out").totals(1, 0, 0);
    assert_eq!([project.read("out/a-2.wren.orig"), project.read("out/a-9.wren.orig")], [old(2), old(9)]);
}

#[test]
fn a_broken_library_fails_once_extracted_too() {
    let text = page("import \"./lib\" for A\n") + &page("A //> 1\n");
    let project = Project::new(&[("a.md", &text), ("lib.wren", "var A = 1 +")]);
    project.run("run a.md").totals(0, 1, 0);
    project.run("extract a.md --out out").ends(0, "Extracted 1 test to out");
    project.run("run out").totals(0, 1, 0);
}
