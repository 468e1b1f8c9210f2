//! Takes apart what stands under a rule's heading: the tags, the basis and the text.

use crate::tables::code;
use crate::{Basis, Kind, ParseError, Version};

/// The parts of a rule's body.
pub(super) struct Body {
    pub since: Version,
    pub kind: Kind,
    pub basis: Option<Basis>,
    pub aliases: Vec<&'static str>,
    pub text: &'static str,
}

impl Body {
    pub(super) fn parse(body: &'static str) -> Result<Self, ParseError> {
        let (tags, rest) = split_tags(body);
        let (since, kind) = parse_tags(tags)?;
        let (basis, aliases, text) = match rest.strip_prefix("Basis:") {
            Some(rest) => {
                let paragraph = first_paragraph(rest);
                let (basis, aliases) = split_aliases(paragraph)?;
                (Some(basis.parse()?), aliases, rest[paragraph.len()..].trim_ascii())
            }
            None => (None, Vec::new(), rest),
        };
        // A tag that was taken for text would leave the rule required of everyone.
        let is_misplaced =
            |line: &&str| line.starts_with("Basis:") || italic(line).is_some_and(|tags| parse_tags(tags).is_ok());
        match text.lines().find(is_misplaced) {
            Some(line) => Err(ParseError::new("the tags, then the basis, then the text", line)),
            None => Ok(Self { since, kind, basis, aliases, text }),
        }
    }
}

pub(super) fn first_paragraph(text: &str) -> &str {
    let lines = text.split_inclusive('\n').take_while(|line| !line.trim_ascii().is_empty());
    text[..lines.map(str::len).sum()].trim_ascii_end()
}

/// Separates the italic line that may open a rule's body from the rest.
fn split_tags(body: &str) -> (&str, &str) {
    let (first, rest) = body.split_once('\n').unwrap_or((body, ""));
    italic(first).map_or(("", body), |tags| (tags, rest.trim_ascii()))
}

fn italic(line: &str) -> Option<&str> {
    line.trim_ascii().strip_prefix('*')?.strip_suffix('*').filter(|text| !text.starts_with('*'))
}

fn parse_tags(tags: &str) -> Result<(Version, Kind), ParseError> {
    let (mut since, mut kind) = (None, None);
    for tag in tags.split_terminator(';').map(str::trim) {
        let is_repeated = match tag.strip_prefix("since ") {
            Some(version) => since.replace(version.parse()?).is_some(),
            None => kind.replace(tag.parse()?).is_some(),
        };
        if is_repeated {
            return Err(ParseError::new("at most one version and one kind", tags));
        }
    }
    Ok((since.unwrap_or(Version::OLDEST), kind.unwrap_or(Kind::Required)))
}

/// Separates the sentence "Also known as …", which may be wrapped anywhere, from the basis before it.
fn split_aliases(paragraph: &str) -> Result<(&str, Vec<&str>), ParseError> {
    let Some((basis, sentence)) = paragraph.rsplit_once("Also") else { return Ok((paragraph, Vec::new())) };
    let list = ["known", "as"].iter().try_fold(sentence, |rest, word| rest.trim_ascii_start().strip_prefix(word));
    let Some(list) = list else { return Ok((paragraph, Vec::new())) };
    let list = list.strip_suffix('.').ok_or_else(|| ParseError::new("a full stop", list))?;
    Ok((basis, list.split(',').map(|alias| code(alias.trim_ascii())).collect::<Result<_, _>>()?))
}
