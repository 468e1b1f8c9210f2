//! Makes tests of the examples in Markdown pages.
//!
//! `markup` finds the blocks of code, and `snippet` reads each with the help of an `outline`. For one that has
//! annotations, `plan` takes the `context` that it needs from the `offers` of earlier snippets, and has `trial`
//! write the result. Where the text alone cannot tell what code does, a `probe` tries it on the reference. That shapes
//! a script, but never keeps one from running.

mod context;
mod draft;
mod effects;
mod imports;
mod intent;
mod markup;
mod names;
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

use std::io;
use std::path::{Path, PathBuf};

use crate::model::{Aliases, Modules, Origin, Place, Test, TestId, TryOut, name_of};
use crate::support::error::Error;
use crate::support::input::Input;
use crate::support::{files, warn};
use crate::syntax::lexer::imports;
use context::Context;
use draft::Draft;
use markup::{Mark, decode};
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
            let (mut blocks, unread) = markup::blocks(&text);
            warn_of_unread(&path, &unread, "in a block that is not marked as Wren. Mark it `wren`, or else `ignore`");
            let folder = path.parent().unwrap_or(Path::new(""));
            let modules = imports::gather(folder, blocks.iter_mut().map(|block| &mut block.code));
            let page = Origin { id, path, text: text.as_bytes().into(), ..Origin::default() };
            tests_of(&page, blocks, Prober { modules: &modules, fuel: probe::FUEL, try_out })
        }
        Err(Error::File { source, .. }) => vec![Test::unreadable(id, path, &source)],
        Err(other) => vec![Test::unreadable(id, path, &io::Error::other(other.to_string()))],
    }
}

fn warn_of_unread(path: &Path, lines: &[u32], why: &str) {
    const MOST_LINES: usize = 10;
    let Some((first, rest)) = lines.split_first() else { return };
    let mut others = Vec::from_iter(rest.iter().take(MOST_LINES).map(u32::to_string));
    others.extend((rest.len() > MOST_LINES).then(|| format!("and {} more", rest.len() - MOST_LINES)));
    let others = if others.is_empty() { String::new() } else { format!(" (nor those at {})", others.join(", ")) };
    warn(format!("{}:{first}: this annotation is not checked{others}, since it is {why}", name_of(path)));
}

/// For fuzzing: makes the tests of a page, with little fuel and no files, and returns how many there are.
#[cfg(test)]
fn fuzz_page(page: &[u8]) -> usize {
    let prober = Prober { modules: &Modules::default(), fuel: 10_000, try_out: crate::reference::try_out };
    let origin = Origin { text: page.into(), ..Origin::default() };
    let tests = tests_of(&origin, markup::blocks(&decode(page)).0, prober);
    for part in tests.iter().flat_map(Test::parts) {
        let lines = part.source.iter().filter(|&&byte| byte == b'\n').count();
        assert_eq!(part.origin().map(|origin| origin.lines.len()), Some(lines), "each line comes from the page");
    }
    tests.len()
}

fn tests_of(page: &Origin, blocks: Vec<markup::Block>, prober: Prober) -> Vec<Test> {
    let snippets: Vec<Snippet> = blocks.into_iter().map(Snippet::new).collect();
    let needed = snippets.iter().rposition(|snippet| snippet.is_test).map_or(0, |last| last + 1);
    let examples = snippets.iter().filter(|snippet| snippet.is_test);
    let mut names = names::of(examples.map(|snippet| &snippet.block.headings[..])).into_iter();
    let (mut context, mut tests) = (Context::new(prober), Vec::new());
    for snippet in &snippets[..needed] {
        if let Some((name, aliases)) = snippet.is_test.then(|| names.next()).flatten() {
            let id = TestId(format!("{}::{name}", page.id));
            let example = Example { id, aliases, page, snippet, modules: prober.modules };
            tests.push(match snippet.block.mark {
                Mark::Ignore => example.ignored(),
                _ => example.test(plan::scripts(snippet, &mut context, prober)),
            });
        }
        context.add(snippet);
    }
    tests
}

struct Example<'a> {
    id: TestId,
    aliases: Aliases,
    page: &'a Origin,
    snippet: &'a Snippet,
    modules: &'a Modules,
}

impl Example<'_> {
    fn test(&self, scripts: Vec<Draft>) -> Test {
        let mut parts = scripts.into_iter().map(|draft| self.part(draft));
        let first = parts.next().expect("every example has a script");
        Test { also: parts.collect(), ..first }
    }

    fn ignored(&self) -> Test {
        let mut draft = Draft::default();
        draft.add_line("// skip: marked `ignore`", self.snippet.page_line(0));
        draft.add_code(self.snippet, 0..self.snippet.block.code.len(), self.snippet.erasures().collect());
        self.part(draft)
    }

    fn part(&self, Draft { source, page_lines, .. }: Draft) -> Test {
        let modules = if imports(source.as_bytes()).is_empty() { Modules::default() } else { self.modules.clone() };
        let origin = Origin { line: self.snippet.page_line(0), lines: page_lines, ..self.page.clone() };
        let place = Place::Memory { modules, origin: Some(origin.into()) };
        Test { aliases: Some(self.aliases.clone().into()), ..Test::new(self.id.clone(), place, source.into_bytes()) }
    }
}
