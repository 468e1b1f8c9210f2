//! The small grammars of a page: fence lines, info strings, margins and HTML tags.

use std::sync::LazyLock;

use pulldown_cmark::{Event, Parser};
use regex::{Captures, Regex};

macro_rules! patterns {
    ($($(#[$doc:meta])* $visibility:vis $name:ident = $text:expr;)*) => {$(
        $(#[$doc])*
        $visibility static $name: LazyLock<Regex> = LazyLock::new(|| Regex::new($text).expect("the pattern is valid"));
    )*};
}

patterns! {
    pub(super) FRONT_MATTER = r"(?s)\A\n*---[ \t]*\n[ \t]*\S.*?\n(?:---|\.\.\.)[ \t]*(?:\n|\z)";
    /// A line that starts with a fence, a `<pre>` or a comment, after any margin or the colon of a definition.
    pub(super) OPENER = r"(?mi-u)^(?:[ \t>]|(?:[-+*:]|\d+[.)])[ \t])*(?<start>```|~~~|<pre\b|<!--)(?u:.*)$";
    pub(super) ELEMENT = r"(?i-u)<!--|<pre(?:[\s>]|$)";
    pub(super) PRE = r#"(?is)\A(?<tags><pre(?:"[^"\n]*"|[^>])*>?(?:<code\s[^>]*>)?)(?<content>.*?)(?<end></pre\s*>|\z)"#;
    ATTRIBUTE = r#"(?-u:([\w-]+)\s*=\s*)("[^"]*"|'[^']*'|[^\s>]+)"#;
    /// Pages leave `<` unescaped in code, so only the tags that are usual inside `<pre>` are taken for tags.
    TAG_OR_ENTITY = r#"</?(?:code|span)(?-u:\s+[\w-]+=(?u:"[^"]*"|'[^']*'))*>|(?-u:&#?\w+;)"#;
    /// The parts of an info string that are a title or some other value.
    VALUE = r#""[^"]*"|'[^']*'|\[[^\]]*\]|=[^ \t,}"']*"#;
    /// What is surely meant as an annotation. At the start of a line, `//!` is also a doc comment in other languages.
    pub(super) ANNOTATION = r"//(?:>|&gt;)|[^ \t/][ \t]+//!|//! *(?:compile|runtime) error|// expect(?::| error| runtime error)";
}

/// A line that could open or close a fenced block.
pub(super) struct Fence<'a> {
    margin: &'a str,
    marker: &'a str,
    pub info: &'a str,
}

impl<'a> Fence<'a> {
    pub(super) fn on(line: &'a str) -> Option<Self> {
        let (margin, rest) = line.split_at(OPENER.captures(line)?.name("start")?.start());
        let letter = rest.chars().next().filter(|letter| "`~".contains(*letter))?;
        let (marker, info) = rest.split_at(rest.len() - rest.trim_start_matches(letter).len());
        (letter == '~' || !info.contains('`')).then_some(Fence { margin, marker, info: info.trim() })
    }

    /// Whether the other's marker is one that would close this.
    pub(super) fn is_met_by(&self, other: &Fence) -> bool {
        other.marker.starts_with(self.marker)
    }
}

/// The words of `wren,ignore` or `{.wren .ignore}`, in lower case.
pub(super) fn words(info: &str) -> Vec<String> {
    let plain = VALUE.replace_all(info, " ").to_lowercase();
    let words = plain.split([' ', '\t', '\n', ',', ':', '{', '}']).map(|word| word.trim_start_matches('.'));
    words.filter(|word| !word.is_empty()).map(|word| word.trim_start_matches("language-").to_owned()).collect()
}

/// Whether the language is Wren. It comes first, but for in `{.numbered .wren}` and `{code-block} wren`.
pub(super) fn is_wren(info: &str) -> bool {
    let is_anywhere = info.starts_with('{') && (!is_directive(info) || info.starts_with("{code"));
    words(info).iter().take(if is_anywhere { usize::MAX } else { 1 }).any(|word| word == "wren")
}

/// Whether a fence holds more Markdown, as MyST's `{note}` does.
pub(super) fn is_directive(info: &str) -> bool {
    let name = info.strip_prefix('{').and_then(|rest| rest.split_once('}')).map_or("", |(name, _)| name);
    !name.is_empty() && name.chars().all(|letter| letter.is_ascii_alphabetic() || letter == '-')
}

/// The classes in the tags that open a `<pre>` element, and whether the tags say that it holds Wren.
pub(super) fn classes(tags: &str) -> (String, bool) {
    let values = |names: &[&str]| {
        let found = ATTRIBUTE.captures_iter(tags).filter(|found| names.contains(&&*found[1].to_lowercase()));
        found.map(|found| found[2].replace(['"', '\''], "") + " ").collect::<String>()
    };
    let (classes, language) = (values(&["class"]), values(&["data-lang", "lang"]));
    let is_snippet = words(&classes).iter().any(|class| class == "snippet" || class == "wren");
    (classes, if language.trim().is_empty() { is_snippet } else { is_wren(&language) })
}

pub(super) fn unescape(html: &str) -> String {
    // Markdown has HTML's entities, so its parser serves as the table of them.
    let text_of = |found: &Captures| {
        let events = Parser::new(if found[0].starts_with('&') { &found[0] } else { "" });
        let texts = events.filter_map(|event| if let Event::Text(text) = event { Some(text) } else { None });
        texts.map(|text| text.into_string()).collect::<String>()
    };
    TAG_OR_ENTITY.replace_all(html, text_of).into_owned()
}

pub(super) fn before_on_line(page: &str, offset: usize) -> &str {
    page[..offset].rsplit('\n').next().unwrap_or_default()
}

/// The line without the margin that `before` starts with.
pub(super) fn without_margin<'a>(line: &'a str, before: &str) -> &'a str {
    let margin = before.chars().take_while(|&letter| " \t>-+*.):".contains(letter) || letter.is_ascii_digit());
    margin.fold(line, |rest, column| match column {
        '>' => rest.trim_start_matches(' ').strip_prefix('>').unwrap_or(rest),
        _ => rest.strip_prefix([' ', '\t']).unwrap_or(rest),
    })
}

/// How far a line is indented, counting the marks of quotes, and the rest of it.
fn indented(line: &str) -> (usize, &str) {
    let (margin, rest) = line.split_at(line.len() - line.trim_start_matches([' ', '\t', '>']).len());
    (margin.chars().fold(0, |column, letter| if letter == '\t' { column / 4 * 4 + 4 } else { column + 1 }), rest)
}

/// Whether all these lines are indented as far as the fence is.
pub(super) fn stays_indented(text: &str, fence: &Fence) -> bool {
    text.lines().map(indented).all(|(column, rest)| rest.is_empty() || column >= indented(fence.margin).0)
}
