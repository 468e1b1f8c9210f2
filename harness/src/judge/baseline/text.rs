//! A baseline as a text file. Every comment in it is the user's, and is kept.

use bstr::ByteSlice;

use super::entry::{Entry, names_a_test};
use crate::support::escape;

const FORMAT_PREFIX: &str = "# wren-conform baseline, format ";
const FORMAT: &str = "2";
const INTRODUCTION: &str = "# The tests that are known to fail, one a line, and [how]. `#` starts a comment.";

#[derive(Debug, Default)]
pub(super) struct Text {
    /// The comments that a blank line parts from the first entry.
    header: Vec<Vec<u8>>,
    pub footer: Vec<Vec<u8>>,
    has_crlf: bool,
    /// Its paths start from the working directory, if they can.
    pub is_format_1: bool,
}

pub fn is_baseline(text: &[u8]) -> bool {
    text.lines().any(|line| line.starts_with(FORMAT_PREFIX.as_bytes()))
}

impl Text {
    /// Also gives the entries. A fault comes with its line.
    pub(super) fn parse(source: &[u8]) -> Result<(Self, Vec<Entry>), (usize, String)> {
        let mut text = Text { has_crlf: source.contains_str("\r\n"), is_format_1: true, ..Self::default() };
        let (mut entries, mut comments, mut first_line) = (Vec::<Entry>::new(), Vec::new(), 1);
        let lines = source.lines().flat_map(|line| line.split_str("\r"));
        for (number, line) in (1..).zip(lines.map(<[u8]>::trim_ascii)) {
            if let Some(format) = line.strip_prefix(FORMAT_PREFIX.as_bytes()) {
                text.is_format_1 = format == b"1";
                if !text.is_format_1 && format != FORMAT.as_bytes() {
                    let format = escape::excerpt(format, 20);
                    return Err((number, format!("this baseline has format {format}, and this program reads 1 and 2")));
                }
            } else if let [] | [b'#', ..] = line {
                comments.push(line.to_vec());
            } else {
                if entries.is_empty() {
                    let blank = comments.iter().rposition(Vec::is_empty);
                    (text.header, first_line) =
                        (comments.drain(..blank.map_or(0, |blank| blank + 1)).collect(), number);
                }
                let entry = Entry::parse(line).map_err(|message| (number, message))?;
                entries.push(Entry { above: std::mem::take(&mut comments), ..entry });
            }
        }
        // Updating a file that was named by mistake would wreck it.
        let tests = entries.iter().filter(|entry| entry.is_certain || names_a_test(&entry.name)).count();
        if !is_baseline(source) && tests * 2 < entries.len() {
            return Err((first_line, "expected a test's path or a comment; is this file a baseline?".into()));
        }
        *(if entries.is_empty() { &mut text.header } else { &mut text.footer }) = comments;
        Ok((text, entries))
    }

    pub(super) fn write<'a>(&self, entries: impl Iterator<Item = &'a Entry>) -> Vec<u8> {
        let mut lines = vec![format!("{FORMAT_PREFIX}{FORMAT}").into_bytes()];
        lines.extend(self.header.is_empty().then(|| INTRODUCTION.into()));
        lines.extend(self.header.iter().cloned().chain([Vec::new()]));
        lines.extend(entries.flat_map(|entry| entry.above.iter().cloned().chain([entry.to_line()])));
        lines.extend(self.footer.iter().cloned());
        lines.dedup_by(|line, previous| line.is_empty() && previous.is_empty());
        lines.pop_if(|line| line.is_empty());
        let ending = if self.has_crlf { "\r\n" } else { "\n" };
        bstr::concat(lines.iter().flat_map(|line| [line, ending.as_bytes()]))
    }
}
