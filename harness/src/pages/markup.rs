//! Finds the blocks of Wren code in a Markdown page.
//!
//! A CommonMark parser reads the page. Sites add containers that it does not know, such as admonitions and tabs, so
//! any line that opens a block where the parser sees only text is then read as a *stray*.

use std::iter::Peekable;
use std::ops::Range;

use bstr::ByteSlice;
use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Parser, Tag, TagEnd};
use regex::{CaptureMatches, Captures};

use super::patterns::{self, ANNOTATION, ELEMENT, FRONT_MATTER, Fence, OPENER, PRE, is_wren, words};

/// How a block is to be treated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mark {
    None,
    Ignore,
    Standalone,
}

/// Wren code, as a reader of the rendered page would copy it.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Block {
    /// Every line ends with a line feed.
    pub code: String,
    /// For each line of the code, its line in the page.
    pub lines: Vec<u32>,
    /// The headings of the sections that it is in, from the outermost.
    pub headings: Vec<String>,
    pub mark: Mark,
}

/// The page with line feeds. A byte that is not valid UTF-8 becomes U+FFFD.
pub(super) fn decode(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).replace("\r\n", "\n").replace('\r', "\n")
}

/// The blocks of a [decoded](decode) page, in order, and the lines that have an annotation outside them.
pub(super) fn blocks(page: &str) -> (Vec<Block>, Vec<u32>) {
    let (line_feeds, openers) = (page.as_bytes().find_iter("\n").collect(), OPENER.captures_iter(page).peekable());
    let (headings, blocks, settled) = Default::default();
    let mut reader = Reader { page, line_feeds, openers, headings, read_to: 0, blocks, settled };
    // What has a block in it is the text between two rules.
    let front_matter = FRONT_MATTER.find(page).filter(|found| !OPENER.is_match(found.as_str()));
    reader.read_to = front_matter.map_or(0, |found| found.end());
    while !reader.read_rest() {}
    reader.strays_before(page.len());
    (reader.blocks, annotated_lines(page, reader.settled))
}

/// The lines of a text that seem to have an annotation, outside the `settled` parts of it.
pub(super) fn annotated_lines(text: &str, mut settled: Vec<Range<usize>>) -> Vec<u32> {
    settled.sort_by_key(|range| range.start);
    let mut settled = settled.into_iter().peekable();
    let is_annotated = |&(_, line): &(u32, &str)| {
        ANNOTATION.find_iter(line).any(|found| {
            let at = line.as_ptr().addr() - text.as_ptr().addr() + found.end() - 1;
            while settled.next_if(|range| range.end <= at).is_some() {}
            settled.peek().is_none_or(|range| at < range.start)
        })
    };
    (1..).zip(text.lines()).filter(is_annotated).map(|(number, _)| number).collect()
}

struct Reader<'a> {
    page: &'a str,
    line_feeds: Vec<usize>,
    /// The lines ahead that look like the start of a block.
    openers: Peekable<CaptureMatches<'static, 'a>>,
    headings: Vec<(HeadingLevel, String)>,
    /// The end of the last block or comment, whose content the parser may have taken for something else.
    read_to: usize,
    blocks: Vec<Block>,
    /// Where an annotation needs no warning: in Wren, in an ignored block, in a comment, and quoted in a sentence.
    settled: Vec<Range<usize>>,
}

impl Reader<'_> {
    /// Returns false if the parser has lost step with the fences, and must start afresh.
    fn read_rest(&mut self) -> bool {
        let base = self.read_to;
        let events = Parser::new(&self.page[base..]).into_offset_iter();
        let mut events = events.map(|(event, range)| (event, base + range.start..base + range.end));
        while let Some((event, range)) = events.next() {
            self.strays_before(range.start);
            let mut text_until = |end: TagEnd| -> Vec<(String, usize)> {
                let inside = events.by_ref().take_while(|(event, _)| *event != Event::End(end));
                let text = |(event, range): (Event, Range<usize>)| match event {
                    Event::Text(text) | Event::Code(text) => Some((text.into_string(), range.start)),
                    _ => None,
                };
                inside.filter_map(text).collect()
            };
            let is_read = range.start < self.read_to;
            match event {
                Event::Html(_) | Event::InlineHtml(_) => self.html(range),
                Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(_))) if is_read && range.end > self.read_to => {
                    return false;
                }
                _ if is_read => {}
                Event::Start(Tag::Heading { level, .. }) => {
                    let heading = text_until(TagEnd::Heading(level)).into_iter().map(|(text, _)| text).collect();
                    self.headings.retain(|outer| outer.0 < level);
                    self.headings.push((level, heading));
                    self.settled.push(range);
                }
                Event::Code(_) if !self.page[range.clone()].contains('\n') => self.settled.push(range),
                Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) => {
                    self.fence(&info, &text_until(TagEnd::CodeBlock), range);
                }
                _ => {}
            }
        }
        true
    }

    fn line_at(&self, offset: usize) -> u32 {
        self.line_feeds.partition_point(|&line_feed| line_feed < offset) as u32 + 1
    }

    fn fence(&mut self, info: &str, pieces: &[(String, usize)], range: Range<usize>) {
        self.settled.extend((is_wren(info) || mark(info) == Mark::Ignore).then(|| range.clone()));
        if is_wren(info) {
            let (mut code, mut lines) = (String::new(), Vec::new());
            for (text, offset) in pieces {
                for (part, line) in text.split_inclusive('\n').zip(self.line_at(*offset)..) {
                    lines.extend((code.is_empty() || code.ends_with('\n')).then_some(line));
                    code.push_str(part);
                }
            }
            self.add(code, lines, mark(info));
        } else if let Some((last, offset)) = pieces.last() {
            // To show a fence takes a longer one. So if this could have been closed there, that was forgotten.
            let mut fences = self.page[range.clone()].lines().filter_map(Fence::on);
            let is_left_open =
                fences.next().is_some_and(|own| fences.any(|inner| own.is_met_by(&inner) && is_wren(inner.info)));
            if is_left_open || patterns::is_directive(info) {
                self.read_to = pieces[0].1;
                self.strays_before(offset + last.len());
            }
        }
        self.read_to = self.read_to.max(range.end);
    }

    fn strays_before(&mut self, end: usize) {
        let start_of = |opener: &Captures| opener.name("start").map_or(0, |start| start.start());
        while let Some(opener) = self.openers.next_if(|opener| start_of(opener) < end) {
            let (start, line_end) = (start_of(&opener), opener.get_match().end());
            match Fence::on(&opener[0]) {
                _ if start < self.read_to => {}
                Some(fence) => self.stray_fence(&fence, start, line_end),
                None => self.html(start..line_end),
            }
        }
    }

    fn stray_fence(&mut self, fence: &Fence, start: usize, line_end: usize) {
        let (mut end, mut closed_at) = (line_end, None);
        for line in self.page[line_end..].split_inclusive('\n') {
            if let Some(next) = Fence::on(line).filter(|next| fence.is_met_by(next)) {
                closed_at = next.info.is_empty().then_some(end + line.len());
                break;
            }
            end += line.len();
        }
        self.settled.extend((mark(fence.info) == Mark::Ignore).then_some(start..end));
        if is_wren(fence.info) {
            self.add_text(start, line_end..end, mark(fence.info), str::to_owned);
            self.read_to = closed_at.unwrap_or(end);
        } else if !patterns::is_directive(fence.info) && patterns::stays_indented(&self.page[line_end..end], fence) {
            self.read_to = closed_at.unwrap_or(self.read_to);
        }
    }

    /// Reads the comments and `<pre>` elements that start in this range from the page itself, since Markdown ends the
    /// HTML around them at the first blank line.
    fn html(&mut self, range: Range<usize>) {
        let (page, mut from) = (self.page, range.start);
        while let Some(tag) = page.get(from.max(self.read_to)..range.end).and_then(|rest| ELEMENT.find(rest)) {
            let start = from.max(self.read_to) + tag.start();
            from = start + tag.len();
            let Some(pre) = PRE.captures(&page[start..]) else {
                self.read_to = page[start..].find("-->").map_or(self.read_to, |end| start + end);
                self.settled.extend((start < self.read_to).then_some(start..self.read_to));
                continue;
            };
            let content = pre.name("content").map_or(0..0, |found| start + found.start()..start + found.end());
            let (classes, is_wren) = patterns::classes(&pre["tags"]);
            if is_wren {
                self.add_text(start, content, mark(&classes), patterns::unescape);
            } else if mark(&classes) == Mark::Ignore {
                self.settled.push(content);
            } else if pre["end"].is_empty() || !patterns::before_on_line(page, start).trim().is_empty() {
                // It may be no more than a mention of the tag.
                continue;
            }
            self.read_to = start + pre[0].len();
        }
    }

    /// Adds the text of a block that opens at `start`. Inside a quote or a list, every line has the opener's margin.
    fn add_text(&mut self, start: usize, text: Range<usize>, mark: Mark, decode: fn(&str) -> String) {
        let (before, first_line) = (patterns::before_on_line(self.page, start), self.line_at(text.start));
        let (mut code, mut lines) = (String::new(), Vec::new());
        self.settled.push(text.clone());
        for (text, line) in self.page[text].split_terminator('\n').zip(first_line..) {
            let text = decode(if line == first_line { text } else { patterns::without_margin(text, before) });
            if line > first_line || !text.trim().is_empty() {
                lines.extend(text.split('\n').map(|_| line));
                code.extend([&text, "\n"]);
            }
        }
        self.add(code, lines, mark);
    }

    fn add(&mut self, mut code: String, lines: Vec<u32>, mark: Mark) {
        if !code.trim().is_empty() {
            code.extend((!code.ends_with('\n')).then_some('\n'));
            let headings = self.headings.iter().map(|(_, heading)| heading.clone()).collect();
            self.blocks.push(Block { code, lines, headings, mark });
        }
    }
}

fn mark(info: &str) -> Mark {
    let marks = [("ignore", Mark::Ignore), ("standalone", Mark::Standalone)];
    let words = words(info);
    marks.iter().find(|(name, _)| words.iter().any(|word| word == name)).map_or(Mark::None, |&(_, mark)| mark)
}
