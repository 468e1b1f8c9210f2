//! Makes tests of the examples in Markdown pages.
//!
//! `markup` finds the blocks of code, and `snippet` reads each with the help of an `outline`. For one that has
//! annotations, `plan` takes the `context` that it needs from the `offers` of earlier snippets, sets any `fragment`
//! aside, and has `trial` write the result. Where the text alone cannot tell what code does, a `probe` tries it.

mod context;
mod draft;
mod effects;
mod fragment;
mod imports;
mod intent;
mod markup;
mod offers;
mod outline;
mod plan;
mod probe;
mod snippet;
mod syntax;
#[cfg(test)]
mod tests;
mod transcript;
mod trial;

use std::collections::HashMap;
use std::io;
use std::path::{Path, PathBuf};

use crate::model::{Modules, Origin, Place, Test, TestId, TryOut};
use crate::support::error::Error;
use crate::support::input::Input;
use crate::support::{escape, files};
use crate::syntax::lexer::imports;
use context::Context;
use draft::Draft;
use markup::decode;
use plan::Plan;
use probe::Prober;
use snippet::Snippet;

/// One test for each annotated snippet, in order. A page that cannot be read is itself a test, and fails.
pub(crate) fn tests_in(id: TestId, path: PathBuf, try_out: TryOut) -> Vec<Test> {
    if !path.is_file() {
        return vec![Test::from_file(id, path)];
    }
    match files::read_text(&path, Input::Page) {
        Ok(page) => {
            let text = decode(&page);
            let mut blocks = markup::blocks(&text);
            let folder = path.parent().unwrap_or(Path::new(""));
            let modules = imports::gather(folder, blocks.iter_mut().map(|block| &mut block.code));
            let page = Origin { id, path, text: text.as_bytes().into(), line: 1, lines: Vec::new() };
            tests_of(&page, blocks, Prober { modules: &modules, fuel: probe::FUEL, try_out })
        }
        Err(Error::File { source, .. }) => vec![Test::unreadable(id, path, &source)],
        Err(other) => vec![Test::unreadable(id, path, &io::Error::other(other.to_string()))],
    }
}

/// For fuzzing: makes the tests of a page, with little fuel and no files, and returns how many there are.
#[cfg(test)]
fn fuzz_page(page: &[u8]) -> usize {
    let prober = Prober { modules: &Modules::default(), fuel: 10_000, try_out: crate::reference::try_out };
    let origin = Origin { id: TestId::default(), path: PathBuf::new(), text: page.into(), line: 1, lines: Vec::new() };
    let tests = tests_of(&origin, markup::blocks(&decode(page)), prober);
    for part in tests.iter().flat_map(Test::parts) {
        let lines = part.source.iter().filter(|&&byte| byte == b'\n').count();
        assert_eq!(part.origin().map(|origin| origin.lines.len()), Some(lines), "each line comes from the page");
    }
    tests.len()
}

fn tests_of(page: &Origin, blocks: Vec<markup::Block>, prober: Prober) -> Vec<Test> {
    let snippets: Vec<Snippet> = blocks.into_iter().map(Snippet::new).collect();
    let needed = snippets.iter().rposition(|snippet| snippet.is_test).map_or(0, |last| last + 1);
    let (mut context, mut tests, mut counts) = (Context::new(prober), Vec::new(), HashMap::new());
    for snippet in &snippets[..needed] {
        if snippet.is_test {
            // A line number would change with every edit above it, and baselines with it.
            let section = slug(&snippet.block.heading);
            let count = *counts.entry(section.clone()).and_modify(|count| *count += 1).or_insert(1);
            let suffix = if count == 1 { String::new() } else { format!("::{count}") };
            let id = TestId(format!("{}::{section}{suffix}", page.id));
            let example = Example { id, page, snippet, modules: prober.modules };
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
    id: TestId,
    page: &'a Origin,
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
        draft.add_line(&format!("// skip: {}", escape::visible(reason)), self.snippet.page_line(0));
        draft.add_code(self.snippet, 0..self.snippet.block.code.len(), self.snippet.erasures().collect());
        draft
    }

    fn part(&self, Draft { source, page_lines, .. }: Draft) -> Test {
        let modules = if imports(source.as_bytes()).is_empty() { Modules::default() } else { self.modules.clone() };
        let origin = Origin { line: self.snippet.page_line(0), lines: page_lines, ..self.page.clone() };
        Test::new(self.id.clone(), Place::Memory { modules, origin: Some(origin.into()) }, source.into_bytes())
    }
}
