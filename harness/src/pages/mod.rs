//! Makes tests of the examples in Markdown pages.
//!
//! `markup` finds the blocks of code, and `snippet` reads what each one claims. For one that has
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
mod patterns;
mod plan;
mod probe;
mod snippet;
#[cfg(test)]
mod tests;
mod transcript;
mod trial;

use std::path::{Path, PathBuf};

use bstr::ByteSlice;

use crate::load::annotations::Comment;
use crate::model::{Aliases, Annotations, Modules, Origin, Place, Test, TestId, TryOut, name_of};
use crate::support::error::Error;
use crate::support::input::Input;
use crate::support::{files, warn};
use crate::syntax::{self, Token, TokenKind, imports};
use context::Context;
use draft::Draft;
use markup::{Block, Mark, decode};
use probe::Prober;
use snippet::Snippet;

/// One test for each annotated snippet, in order. A page that cannot be read is itself a test, and fails.
pub(crate) fn tests_in(id: TestId, path: PathBuf, try_out: TryOut) -> Vec<Test> {
    match files::read_text(&path, Input::Page) {
        Ok(bytes) => {
            let (tests, unread) = tests_on(id, &path, &bytes, probe::FUEL, try_out);
            warn_of_unread(&path, &unread, "in a block that is not marked as Wren. Mark it `wren`, or else `ignore`");
            tests
        }
        Err(Error::File { source, .. }) => vec![Test::unreadable(id, path, &source)],
        Err(Error::Format { line, message, .. }) => vec![invalid(id, &path, line as u32, message)],
        Err(other) => vec![invalid(id, &path, 1, other.to_string())],
    }
}

/// The tests of a page that has these bytes, and the lines of the annotations that are in no snippet.
pub(crate) fn tests_on(id: TestId, path: &Path, bytes: &[u8], fuel: u64, try_out: TryOut) -> (Vec<Test>, Vec<u32>) {
    let text = decode(bytes);
    let (mut blocks, unread) = markup::blocks(&text);
    if let Some(line) = blocks.iter().find_map(garbled_line).filter(|_| !bytes.is_utf8()) {
        let message = "this code is not UTF-8, so what it means is unknown; save the page as UTF-8".to_owned();
        return (vec![invalid(id, path, line, message)], unread);
    }
    let modules = imports::gather(path.parent().unwrap_or(path), blocks.iter_mut().map(|block| &mut block.code));
    let page = Origin { id, path: path.into(), text: text.as_bytes().into(), ..Origin::default() };
    (tests_of(&page, &blocks, Prober { modules: &modules, fuel, try_out }), unread)
}

fn invalid(id: TestId, page: &Path, line: u32, message: String) -> Test {
    Test { annotations: Annotations::invalid(line, message), ..Test::new(id, Place::File(page.into()), Vec::new()) }
}

/// The page's line on which a byte could not be read, if that may matter to a test. In a remark it does not.
fn garbled_line(block: &Block) -> Option<u32> {
    let matters = |token: &Token| {
        let as_comment = Comment { start: token.start, line: token.line, text: token.text };
        !token.is_trivia() || (token.kind == TokenKind::LineComment && as_comment.annotation() != Ok(None))
    };
    let mut garbled = syntax::scan(block.code.as_bytes()).filter(|token| token.text.contains_str("\u{fffd}"));
    let token = garbled.find(matters).filter(|_| block.mark != Mark::Ignore)?;
    block.lines.get(token.line as usize - 1).copied()
}

/// Names the annotations in a document that a search came upon, if it is of a kind whose examples we cannot run.
pub(crate) fn pass_over(path: &Path) {
    const FORMATS: [&str; 10] = ["adoc", "asciidoc", "htm", "html", "mdown", "mkd", "org", "qmd", "rst", "txt"];
    if let Some(Ok(bytes)) = files::has_extension(path, &FORMATS).then(|| files::read_text(path, Input::Page)) {
        let unread = markup::annotated_lines(&decode(&bytes), Vec::new());
        warn_of_unread(path, &unread, "in a file that is not a page, whose name ends in .md, .markdown or .mdx");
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

fn tests_of(page: &Origin, blocks: &[Block], prober: Prober) -> Vec<Test> {
    let trees = Vec::from_iter(blocks.iter().map(|block| syntax::parse(block.code.as_bytes())));
    let snippets = Vec::from_iter(blocks.iter().zip(&trees).map(|(block, tree)| Snippet::new(block, tree)));
    let needed = snippets.iter().rposition(|snippet| snippet.is_test).map_or(0, |last| last + 1);
    let examples = snippets.iter().filter(|snippet| snippet.is_test);
    let mut names = names::of(examples.map(|snippet| &snippet.block.headings[..])).into_iter();
    let (mut context, mut tests) = (Context::new(prober), Vec::new());
    for snippet in &snippets[..needed] {
        if let Some((name, aliases)) = snippet.is_test.then(|| names.next()).flatten() {
            let id = TestId(format!("{}::{name}", page.id));
            let example = Example { id, aliases, page, snippet, modules: prober.modules };
            tests.push(match (snippet.block.mark, snippet.slip) {
                (Mark::Ignore, _) => example.ignored(),
                (_, Some(line)) => example.with_slip(line),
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
    snippet: &'a Snippet<'a>,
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
        draft.add_code(self.snippet, &self.snippet.erasures());
        self.part(draft)
    }

    fn with_slip(&self, line: usize) -> Test {
        let mut draft = Draft::default();
        draft.add_code(self.snippet, &self.snippet.erasures());
        // As an unknown annotation it fails in an extracted file too.
        draft.add_line("//@ mend the `// >` of this example", self.snippet.page_line(line));
        let mut test = self.part(draft);
        for mistake in &mut test.annotations.mistakes {
            mistake.message = crate::load::annotations::SPACED_OUTPUT.into();
        }
        test
    }

    fn part(&self, Draft { source, page_lines, .. }: Draft) -> Test {
        let modules = if imports(source.as_bytes()).is_empty() { Modules::default() } else { self.modules.clone() };
        let origin = Origin { line: self.snippet.page_line(0), lines: page_lines, ..self.page.clone() };
        let place = Place::Memory { modules, origin: Some(origin.into()) };
        Test { aliases: Some(self.aliases.clone().into()), ..Test::new(self.id.clone(), place, source.into_bytes()) }
    }
}
