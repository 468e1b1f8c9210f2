//! A script as lines whose annotations can be changed, leaving every other byte as it is.

use bstr::ByteSlice;

use crate::load::annotations::{Annotation, Dialect, comments};
use crate::support::text::without_bom;

pub(super) struct Listing<'a> {
    bom: &'a [u8],
    /// Annotations to put before all the lines but a shebang.
    pub first: Vec<Vec<u8>>,
    pub lines: Vec<Line<'a>>,
    /// Annotations to put after all the lines.
    pub last: Vec<Vec<u8>>,
    newline: &'static [u8],
}

pub(super) struct Line<'a> {
    /// All that comes before the annotation.
    pub code: &'a [u8],
    /// What its annotation says, and in which dialect.
    pub old: Option<(Annotation, Dialect)>,
    /// The annotation to write, which starts as the one that is there. Any after the first get lines of their own.
    pub annotations: Vec<Vec<u8>>,
    /// Whether it ends outside any string or plain comment, so that an annotation may end it.
    pub has_room: bool,
    ending: &'a [u8],
}

impl<'a> Listing<'a> {
    pub(super) fn parse(source: &'a [u8]) -> Self {
        let body = without_bom(source);
        let mut lines: Vec<Line> = (body.lines_with_terminator().zip(body.lines()))
            .map(|(whole, code)| Line {
                code,
                old: None,
                annotations: Vec::new(),
                has_room: false,
                ending: &whole[code.len()..],
            })
            .collect();
        // One scan shows every line on which an added comment would be a comment of its own.
        const PROBE: &[u8] = b" //\n";
        let probed = bstr::concat(lines.iter().flat_map(|line| [line.code, PROBE]));
        for comment in comments(&probed) {
            lines[comment.line as usize - 1].has_room = comment.text == PROBE.trim_ascii();
        }
        for comment in comments(body) {
            let Ok(Some(old)) = comment.annotation() else { continue };
            // In upstream's dialect other words may come first, and they stay.
            let words = if old.1 == Dialect::Upstream { comment.text.find("// expect").unwrap_or(0) } else { 0 };
            let line = &mut lines[comment.line as usize - 1];
            let (code, annotation) = line.code.split_at(line.code.len() - comment.text.len() + words);
            *line = Line { code, old: Some(old), annotations: vec![annotation.into()], has_room: words == 0, ..*line };
        }
        let newline: &[u8] = if lines.first().is_some_and(|line| line.ending == b"\r\n") { b"\r\n" } else { b"\n" };
        Listing { bom: &source[..source.len() - body.len()], first: Vec::new(), lines, last: Vec::new(), newline }
    }

    pub(super) fn to_bytes(&self) -> Vec<u8> {
        let mut text = self.bom.to_vec();
        let add_lines = |text: &mut Vec<u8>, annotations: &[Vec<u8>]| {
            for annotation in annotations {
                // A file with no final newline keeps having none.
                let is_mid_line = text.len() > self.bom.len() && !text.ends_with(b"\n");
                text.extend(if is_mid_line { [self.newline, annotation] } else { [annotation, self.newline] }.concat());
            }
        };
        let has_shebang = self.lines.first().is_some_and(|line| line.code.starts_with(b"#!/"));
        let (shebang, rest) = self.lines.split_at(usize::from(has_shebang));
        shebang.iter().for_each(|line| line.write(&mut text, self.newline));
        add_lines(&mut text, &self.first);
        rest.iter().for_each(|line| line.write(&mut text, self.newline));
        add_lines(&mut text, &self.last);
        text
    }
}

impl Line<'_> {
    pub(super) fn is_free(&self) -> bool {
        self.has_room && self.annotations.is_empty()
    }

    fn write(&self, text: &mut Vec<u8>, newline: &[u8]) {
        let mut lead = self.code.to_vec();
        match (&self.old, &self.annotations[..]) {
            (Some(_), []) if self.code.trim_ascii().is_empty() => return,
            (Some(_), []) => lead.truncate(self.code.trim_ascii_end().len()),
            (None, [_, ..]) if !matches!(self.code, [] | [.., b' ' | b'\t']) => lead.push(b' '),
            _ => {}
        }
        let indent: Vec<u8> = lead.chars().map(|letter| if letter == '\t' { b'\t' } else { b' ' }).collect();
        text.extend(lead);
        text.extend(bstr::join([newline, &indent].concat(), &self.annotations));
        text.extend(self.ending);
    }
}
