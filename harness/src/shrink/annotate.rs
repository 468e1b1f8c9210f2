//! Makes a test of a script and what it should do.

use std::collections::BTreeMap;

use bstr::ByteSlice;

use crate::load::annotations::Dialect::Native;
use crate::load::annotations::spelling;
use crate::model::Observation;
use crate::support::text::{output_lines, without_bom};
use crate::syntax::{self, Edits, TokenKind};

/// The script, which has no annotations, below these comments and with annotations that expect `expected`.
pub(crate) fn annotated(source: &[u8], mut header: Vec<Vec<u8>>, expected: &Observation) -> Vec<u8> {
    // For each line that has room for an annotation, its end and whether it prints.
    let (tokens, mut free) = (Vec::from_iter(syntax::scan(source)), BTreeMap::new());
    for line in tokens.split_inclusive(|token| token.is("\n")) {
        if let [.., last, end] = line
            && end.is("\n")
            && !matches!(last.kind, TokenKind::LineComment | TokenKind::Shebang)
        {
            free.insert(end.line, (end.start, line.iter().any(|token| token.is_any(&["print", "printAll"]))));
        }
    }
    let mut edits = Edits::default();
    if let Some(line) = expected.ending.line() {
        match free.remove(&line) {
            Some((end, _)) => edits.insert(end, [b" ", &spelling::error(&expected.ending, None, Native)[..]].concat()),
            None => header.push(spelling::error(&expected.ending, Some(line + header.len() as u32 + 1), Native)),
        }
    }
    let output = expected.plain_output();
    let printed = Vec::from_iter(output_lines(&output).map(|line| spelling::output(line, Native)));
    let prints = Vec::from_iter(free.values().filter(|(_, prints)| *prints));
    if prints.len() == printed.len() {
        prints.iter().zip(&printed).for_each(|((end, _), text)| edits.insert(*end, [b" ", &text[..]].concat()));
    } else {
        edits.insert(source.len(), if source.ends_with(b"\n") { "" } else { "\n" });
        printed.iter().for_each(|text| edits.insert(source.len(), [text, &b"\n"[..]].concat()));
    }
    header.extend((printed.is_empty() && expected.ending.line().is_none()).then(|| b"//@ silent".to_vec()));
    let code = without_bom(source);
    let shebang = code.lines_with_terminator().next().filter(|line| line.starts_with(b"#!/")).unwrap_or_default();
    let top = source.len() - code.len() + shebang.len();
    header.iter().for_each(|comment| edits.insert(top, [comment, &b"\n"[..]].concat()));
    edits.apply(source)
}
