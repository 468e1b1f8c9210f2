//! Finds the blocks of Wren code in a Markdown page.

use std::ops::Range;
use std::sync::LazyLock;

use bstr::ByteSlice;
use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd};
use regex::{Captures, Regex};

fn pattern(text: &str) -> Regex {
    Regex::new(text).expect("the pattern is valid")
}

/// A comment is matched too, so that a tag inside it is not.
static PRE_OR_COMMENT: LazyLock<Regex> = LazyLock::new(|| pattern(r"(?is)<!--.*?(?:-->|\z)|(?<pre><pre\s)"));
static PRE: LazyLock<Regex> = LazyLock::new(|| pattern(r"(?is)\A<pre([^>]*)>?(.*?)(?:</pre\s*>|\z)"));
static ATTRIBUTE: LazyLock<Regex> = LazyLock::new(|| pattern(r#"([\w-]+)\s*=\s*("[^"]*"|'[^']*'|\S+)"#));
/// Pages leave `<` unescaped in code, so only the tags that are usual inside `<pre>` are taken for tags.
static TAG_OR_ENTITY: LazyLock<Regex> =
    LazyLock::new(|| pattern(r#"</?(?:code|span)(?:\s+[\w-]+=(?:"[^"]*"|'[^']*'))*>|&#?\w+;"#));

/// How the author wants a block to be treated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    None,
    Ignore,
    Standalone,
}

/// Wren code, as a reader of the rendered page would copy it.
#[derive(Debug, PartialEq, Eq)]
pub struct Block {
    /// Every line ends with a line feed.
    pub code: String,
    /// For each line of the code, its line in the page.
    pub lines: Vec<u32>,
    /// The text of the last heading above it.
    pub heading: String,
    pub mark: Mark,
}

/// The page as UTF-8 with line feeds. A byte that is not valid UTF-8 is read as Latin-1.
pub fn decode(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in crate::support::text::without_bom(bytes).utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(|&byte| char::from(byte)));
    }
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// The blocks of a [decoded](decode) page, in order.
pub fn blocks(page: &str) -> Vec<Block> {
    let line_feeds = page.as_bytes().find_iter("\n").collect();
    let mut reader = Reader { page, line_feeds, heading: String::new(), read_to: 0, blocks: Vec::new() };
    let mut events = Parser::new_ext(page, Options::ENABLE_YAML_STYLE_METADATA_BLOCKS).into_offset_iter();
    while let Some((event, range)) = events.next() {
        let is_in_pre = range.start < reader.read_to;
        let mut text_until = |end: TagEnd| -> Vec<(String, usize)> {
            let inside = events.by_ref().take_while(|(event, _)| *event != Event::End(end));
            let text = |(event, range): (Event, Range<usize>)| match event {
                Event::Text(text) | Event::Code(text) => Some((text.into_string(), range.start)),
                _ => None,
            };
            inside.filter_map(text).collect()
        };
        match event {
            Event::Start(Tag::HtmlBlock) | Event::InlineHtml(_) => reader.html(range),
            _ if is_in_pre => {}
            Event::Start(Tag::Heading { level, .. }) => {
                reader.heading = text_until(TagEnd::Heading(level)).into_iter().map(|(text, _)| text).collect();
            }
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) => {
                reader.fence(&info, &text_until(TagEnd::CodeBlock));
            }
            _ => {}
        }
    }
    reader.blocks
}

struct Reader<'a> {
    page: &'a str,
    line_feeds: Vec<usize>,
    heading: String,
    /// The end of the last `<pre>` element, whose content Markdown may have taken for something else.
    read_to: usize,
    blocks: Vec<Block>,
}

impl Reader<'_> {
    fn line_at(&self, offset: usize) -> u32 {
        self.line_feeds.partition_point(|&line_feed| line_feed < offset) as u32 + 1
    }

    fn fence(&mut self, info: &str, pieces: &[(String, usize)]) {
        let words = words(info);
        if words.first().is_none_or(|language| language != "wren") {
            return;
        }
        let (mut code, mut lines) = (String::new(), Vec::new());
        for (text, offset) in pieces {
            for (part, line) in text.split_inclusive('\n').zip(self.line_at(*offset)..) {
                if code.is_empty() || code.ends_with('\n') {
                    lines.push(line);
                }
                code.push_str(part);
            }
        }
        self.add(code, lines, &words);
    }

    fn html(&mut self, range: Range<usize>) {
        while let Some(rest) = self.page.get(self.read_to.max(range.start)..range.end) {
            let Some(tag) = PRE_OR_COMMENT.captures_iter(rest).find_map(|found| found.name("pre")) else { return };
            self.pre(range.end - rest.len() + tag.start());
        }
    }

    /// Reads the element from the page itself, since Markdown ends the HTML around it at the first blank line.
    fn pre(&mut self, start: usize) {
        let page = self.page;
        let element = PRE.captures(&page[start..]).expect("it starts with `<pre`, and all else is optional");
        self.read_to = start + element[0].len();
        let attribute = |name: &str| {
            let found = ATTRIBUTE.captures_iter(&element[1]).find(|found| found[1].eq_ignore_ascii_case(name));
            found.map(|found| words(&found[2].replace(['"', '\''], ""))).unwrap_or_default()
        };
        let classes = attribute("class");
        if !classes.iter().any(|class| class == "snippet") || attribute("data-lang").iter().any(|name| name != "wren") {
            return;
        }
        // Inside a quote or a list, every line has the margin that the tag has.
        let before = page[..start].rsplit('\n').next().unwrap_or_default();
        let is_margin = |letter: char| " \t>-+*.)".contains(letter) || letter.is_ascii_digit();
        let margin = &before[..before.len() - before.trim_start_matches(is_margin).len()];

        let first_line = self.line_at(start + "<pre".len() + element[1].len());
        let (mut code, mut lines) = (String::new(), Vec::new());
        for (text, line) in element[2].split('\n').zip(first_line..) {
            let text = unescape(if line == first_line { text } else { without_margin(text, margin) });
            if line > first_line || !text.trim().is_empty() {
                lines.extend(text.split('\n').map(|_| line));
                code.extend([&text, "\n"]);
            }
        }
        self.add(code, lines, &classes);
    }

    fn add(&mut self, mut code: String, lines: Vec<u32>, words: &[String]) {
        if code.trim().is_empty() {
            return;
        }
        code.extend((!code.ends_with('\n')).then_some('\n'));
        let marks = [("ignore", Mark::Ignore), ("standalone", Mark::Standalone)];
        let mark = marks.iter().find(|(name, _)| words.iter().any(|word| word == name));
        let mark = mark.map_or(Mark::None, |&(_, mark)| mark);
        self.blocks.push(Block { code, lines, heading: self.heading.clone(), mark });
    }
}

/// The words of `wren,ignore` or `{.wren .ignore}`, without those in quotes, such as a title's.
fn words(text: &str) -> Vec<String> {
    let unquoted = text.split('"').step_by(2).flat_map(|part| part.split([' ', '\t', '\n', ',', ':', '{', '}']));
    unquoted.map(|word| word.trim_start_matches('.').to_lowercase()).filter(|word| !word.is_empty()).collect()
}

fn without_margin<'a>(line: &'a str, margin: &str) -> &'a str {
    margin.chars().fold(line, |rest, column| match column {
        '>' => rest.trim_start_matches(' ').strip_prefix('>').unwrap_or(rest),
        _ => rest.strip_prefix([' ', '\t']).unwrap_or(rest),
    })
}

fn unescape(html: &str) -> String {
    // Markdown has HTML's entities, so its parser serves as the table of them.
    let text_of = |found: &Captures| {
        let events = Parser::new(if found[0].starts_with('&') { &found[0] } else { "" });
        let texts = events.filter_map(|event| if let Event::Text(text) = event { Some(text) } else { None });
        texts.map(|text| text.into_string()).collect::<String>()
    };
    TAG_OR_ENTITY.replace_all(html, text_of).into_owned()
}
