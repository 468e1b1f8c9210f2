//! Makes tests of the examples in Markdown pages.
//!
//! `markup` finds the blocks of code, and `snippet` reads each with the help of an `outline`. For one that has
//! annotations, `plan` takes what it needs from the `context`, sets any `fragment` aside, and has `script` write the
//! result. Where the text alone cannot tell what code does, a `probe` tries it on the reference interpreter.

mod context;
mod draft;
mod fragment;
mod imports;
mod markup;
mod outline;
mod plan;
mod probe;
mod script;
mod snippet;
#[cfg(test)]
mod tests;
mod tokens;
mod transcript;

use std::collections::HashMap;
use std::io;
use std::path::{Path, PathBuf};

pub use imports::Modules;
pub use markup::decode;

use crate::discover::{Origin, Test, name_of};
use crate::support::error::Error;
use crate::support::files;
use crate::support::text;
use context::Context;
use draft::{Draft, Edit};
use plan::Plan;
use probe::Prober;
use snippet::Snippet;

pub fn is_page(path: &Path) -> bool {
    path.extension().is_some_and(|found| ["md", "markdown"].iter().any(|known| found.eq_ignore_ascii_case(known)))
}

/// One test for each annotated snippet, in order. A page that cannot be read is itself a test, and fails.
pub fn tests_in(path: PathBuf) -> Vec<Test> {
    if !path.is_file() {
        return vec![Test::from_file(path)];
    }
    match files::read_text(&path) {
        Ok(page) => {
            let mut blocks = markup::blocks(&decode(&page));
            let folder = path.parent().unwrap_or(Path::new(""));
            let modules = imports::gather(folder, blocks.iter_mut().map(|block| &mut block.code));
            tests_of(&path, blocks, Prober { modules: &modules, fuel: probe::FUEL })
        }
        Err(Error::File { source, .. }) => vec![Test::unreadable(path, &source)],
        Err(other) => vec![Test::unreadable(path, &io::Error::other(other.to_string()))],
    }
}

/// For fuzzing: makes the tests of a page, with little fuel and no files, and returns how many there are.
pub fn fuzz_page(page: &[u8]) -> usize {
    let prober = Prober { modules: &Modules::default(), fuel: 10_000 };
    let tests = tests_of(Path::new("page.md"), markup::blocks(&decode(page)), prober);
    for part in tests.iter().flat_map(Test::parts) {
        let lines = part.source().unwrap_or_default().iter().filter(|&&byte| byte == b'\n').count();
        assert_eq!(part.origin().map(|origin| origin.lines.len()), Some(lines), "each line comes from the page");
    }
    tests.len()
}

fn tests_of(path: &Path, blocks: Vec<markup::Block>, prober: Prober) -> Vec<Test> {
    let snippets: Vec<Snippet> = blocks.into_iter().map(Snippet::new).collect();
    let needed = snippets.iter().rposition(|snippet| snippet.is_test).map_or(0, |last| last + 1);
    let (mut context, mut tests, mut counts) = (Context::new(prober), Vec::new(), HashMap::new());
    for snippet in &snippets[..needed] {
        if snippet.is_test {
            // A line number would change with every edit above it, and baselines with it.
            let section = slug(&snippet.block.heading);
            let count = *counts.entry(section.clone()).and_modify(|count| *count += 1).or_insert(1);
            let suffix = if count == 1 { String::new() } else { format!("::{count}") };
            let name = format!("{}::{section}{suffix}", name_of(path));
            let example = Example { name, path, snippet, modules: prober.modules };
            tests.push(example.test(plan::plan(snippet, &mut context, prober)));
        }
        context.add(snippet);
    }
    tests
}

fn slug(heading: &str) -> String {
    let words = heading.split(|letter: char| !letter.is_alphanumeric() && letter != '.');
    let words: Vec<_> = words.map(|word| word.trim_matches('.')).filter(|word| !word.is_empty()).collect();
    if words.is_empty() { "example".to_owned() } else { words.join("-").to_lowercase() }
}

struct Example<'a> {
    name: String,
    path: &'a Path,
    snippet: &'a Snippet,
    modules: &'a Modules,
}

impl Example<'_> {
    fn test(&self, Plan { scripts, gap }: Plan) -> Test {
        let skipped = gap.map(|reason| self.skipped(&reason));
        let mut parts = skipped.into_iter().chain(scripts).map(|draft| self.part(draft));
        let first = parts.next().expect("a plan has a script or a reason for having none");
        Test { also: parts.collect(), ..first }
    }

    fn skipped(&self, reason: &str) -> Draft {
        let mut draft = Draft::default();
        draft.add_line(&format!("// skip: {}", text::visible(reason)), self.snippet.page_line(0));
        let edits = self.snippet.annotations.iter().map(|(comment, _)| Edit::erase(comment)).collect();
        draft.add_code(self.snippet, 0..self.snippet.block.code.len(), edits);
        draft
    }

    fn part(&self, Draft { source, page_lines, .. }: Draft) -> Test {
        let modules = if source.contains("import") { self.modules.clone() } else { Modules::default() };
        let origin = Origin { path: self.path.to_owned(), line: self.snippet.page_line(0), lines: page_lines, modules };
        Test::in_memory(self.name.clone(), source.into_bytes(), Some(origin))
    }
}
