//! A baseline as a text file. Every comment in it is the user's, and is kept.

use bstr::ByteSlice;

use super::entry::{Entry, names_a_test};
use crate::support::escape;

const FORMAT_PREFIX: &str = "# wren-conform baseline, format ";
const FORMAT: u8 = 3;
const IMPLEMENTATION_PREFIX: &str = "# wren-conform implementation: ";
const WAIVER_PREFIX: &str = "# wren-conform waiver: ";
const WITH_HOST: &str = "# wren-conform includes the tests of the feature `host`";
const INTRODUCTION: &str =
    "# The tests that are known to fail or be skipped, one a line, and [how]. `#` starts a comment.";

#[derive(Debug, Default)]
pub(super) struct Text {
    /// The comments that a blank line parts from the first entry.
    header: Vec<Vec<u8>>,
    pub footer: Vec<Vec<u8>>,
    has_crlf: bool,
    /// That of the file as it was read. One that does not say has format 1.
    pub format: u8,
    /// The name of the implementation that it is about, if it says.
    pub implementation: Option<String>,
    pub has_host: bool,
    pub waivers: Vec<String>,
}

pub fn is_baseline(text: &[u8]) -> bool {
    text.lines().any(|line| line.starts_with(FORMAT_PREFIX.as_bytes()))
}

impl Text {
    /// Also gives the entries. A fault comes with its line.
    pub(super) fn parse(source: &[u8]) -> Result<(Self, Vec<Entry>), (usize, String)> {
        let mut text = Text { has_crlf: source.contains_str("\r\n"), format: 1, ..Self::default() };
        let (mut entries, mut comments, mut first_line) = (Vec::<Entry>::new(), Vec::new(), 1);
        let lines = source.lines().flat_map(|line| line.split_str("\r"));
        for (number, line) in (1..).zip(lines.map(<[u8]>::trim_ascii)) {
            if let Some(format) = line.strip_prefix(FORMAT_PREFIX.as_bytes()) {
                let unknown = || {
                    let format = escape::excerpt(format, 20);
                    (number, format!("this baseline has format {format}, and this program reads 1 to {FORMAT}"))
                };
                text.format = (1..=FORMAT).find(|known| known.to_string().as_bytes() == format).ok_or_else(unknown)?;
            } else if let Some(name) = line.strip_prefix(IMPLEMENTATION_PREFIX.as_bytes()) {
                text.implementation = Some(escape::visible(name));
            } else if let Some(name) = line.strip_prefix(WAIVER_PREFIX.as_bytes()) {
                text.waivers.push(escape::visible(name));
            } else if line == WITH_HOST.as_bytes() {
                text.has_host = true;
            } else if let [] | [b'#', ..] = line {
                comments.push(line.to_vec());
            } else {
                if entries.is_empty() {
                    let blank = comments.iter().rposition(Vec::is_empty);
                    (text.header, first_line) =
                        (comments.drain(..blank.map_or(0, |blank| blank + 1)).collect(), number);
                }
                let entry = Entry::parse(line).map_err(|message| (number, message))?;
                entries.push(Entry { above: std::mem::take(&mut comments), number, ..entry });
            }
        }
        // Updating a file that was named by mistake would wreck it.
        let tests = entries.iter().filter(|entry| entry.is_certain || names_a_test(&entry.name)).count();
        let is_code =
            entries.is_empty() && comments.iter().any(|line| matches!(line[..], [b'#', b'!' | b'a'..=b'z', ..]));
        if !is_baseline(source) && (is_code || tests * 2 < entries.len()) {
            return Err((first_line, "expected a test's path or a comment; is this file a baseline?".into()));
        }
        *(if entries.is_empty() { &mut text.header } else { &mut text.footer }) = comments;
        Ok((text, entries))
    }

    pub(super) fn write<'a>(&self, entries: impl Iterator<Item = &'a Entry>) -> Vec<u8> {
        let mut lines = vec![format!("{FORMAT_PREFIX}{FORMAT}").into_bytes()];
        lines.extend(self.implementation.iter().map(|name| format!("{IMPLEMENTATION_PREFIX}{name}").into_bytes()));
        lines.extend(self.has_host.then(|| WITH_HOST.into()));
        lines.extend(self.waivers.iter().map(|name| format!("{WAIVER_PREFIX}{name}").into_bytes()));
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
