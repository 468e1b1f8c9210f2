//! The rows of the tables of operators, limits and messages.

use crate::ParseError;

/// An operator in one of its forms: `-` is here both as a prefix and as an infix operator.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Operator {
    /// How it is written, such as `+`, `is`, `[]` or `?:`.
    pub symbol: String,
    /// Its precedence. Level 1 binds most tightly.
    pub level: u8,
    /// Where it stands among its operands.
    pub form: Form,
    /// How it groups with others of its level.
    pub associativity: Associativity,
    /// Whether it calls a method, which a class can define.
    pub is_overloadable: bool,
}

/// Where an operator stands among its operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Form {
    /// After its operand, as in `a[b]`.
    Postfix,
    /// Before its operand, as in `-a`.
    Prefix,
    /// Between two operands, as in `a + b`.
    Infix,
    /// Among three operands, as in `a ? b : c`.
    Conditional,
    /// Between a target and a value, as in `a = b`.
    Assignment,
}

/// How operators of one level group.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Associativity {
    /// `a - b - c` is `(a - b) - c`.
    Left,
    /// `a = b = c` is `a = (b = c)`.
    Right,
}

impl Operator {
    pub(crate) fn from_row(row: [&'static str; 5]) -> Result<Vec<Self>, ParseError> {
        let [level, symbols, form, associativity, overloadable] = row;
        let level = level.parse().map_err(|_| ParseError::new("a level", level))?;
        let form = match form {
            "postfix" => Form::Postfix,
            "prefix" => Form::Prefix,
            "infix" => Form::Infix,
            "conditional" => Form::Conditional,
            "assignment" => Form::Assignment,
            _ => return Err(ParseError::new("a form such as `infix`", form)),
        };
        let associativity = match associativity {
            "left" => Associativity::Left,
            "right" => Associativity::Right,
            _ => return Err(ParseError::new("`left` or `right`", associativity)),
        };
        let is_overloadable = match overloadable {
            "yes" => true,
            "no" => false,
            _ => return Err(ParseError::new("`yes` or `no`", overloadable)),
        };
        let operator =
            |symbol: &str| Self { symbol: symbol.replace("\\|", "|"), level, form, associativity, is_overloadable };
        symbols.split(' ').map(|symbol| code(symbol).map(operator)).collect()
    }
}

/// A size of some construct that every implementation must accept.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limit {
    /// What is counted, such as `parameters`.
    pub name: &'static str,
    /// How many a program may have.
    pub value: usize,
    /// The id of the rule that says how to count.
    pub rule: &'static str,
}

impl Limit {
    pub(crate) fn from_row([name, value, rule]: [&'static str; 3]) -> Result<Self, ParseError> {
        Ok(Self { name, value: value.parse().map_err(|_| ParseError::new("a number", value))?, rule: code(rule)? })
    }
}

/// The message of a runtime error.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Message {
    /// Its text. A word in angle brackets, such as `<Class>`, stands for a part that varies.
    pub text: &'static str,
    /// When it is raised, in Markdown.
    pub raised_when: &'static str,
    /// The id of the chapter that lists it.
    pub chapter: &'static str,
}

impl Message {
    /// Whether `text` is this message, with anything in the place of each part that varies.
    ///
    /// ```
    /// let is_built_in = |text| wren_spec::spec().messages().iter().any(|message| message.matches(text));
    /// assert!(is_built_in("Raft does not implement '<(_)'.") && !is_built_in("Raft does not float."));
    /// ```
    pub fn matches(&self, text: &str) -> bool {
        fn fits(pattern: &str, text: &str) -> bool {
            let is_word = |word: &str| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_alphabetic());
            let part = pattern.split_once('<').and_then(|(before, rest)| Some((before, rest.split_once('>')?)));
            match part {
                Some((before, (word, after))) if is_word(word) => text
                    .strip_prefix(before)
                    .is_some_and(|rest| (0..=rest.len()).filter_map(|at| rest.get(at..)).any(|end| fits(after, end))),
                _ => pattern == text,
            }
        }
        fits(self.text, text)
    }

    pub(crate) fn from_row([text, raised_when]: [&'static str; 2], chapter: &'static str) -> Result<Self, ParseError> {
        Ok(Self { text: code(text)?, raised_when, chapter })
    }
}

/// Splits a table's row into its `N` cells. A bar after a backslash is part of a cell.
pub(crate) fn cells<const N: usize>(row: &str) -> Result<[&str; N], ParseError> {
    let bars: Vec<usize> = row.match_indices('|').map(|(at, _)| at).filter(|&at| !row[..at].ends_with('\\')).collect();
    if bars.len() != N + 1 {
        return Err(ParseError::new("a cell for each column", row));
    }
    Ok(std::array::from_fn(|index| row[bars[index] + 1..bars[index + 1]].trim()))
}

/// The text of a lone Markdown code span.
pub(crate) fn code(span: &str) -> Result<&str, ParseError> {
    let text = span.strip_prefix('`').and_then(|rest| rest.strip_suffix('`')).filter(|text| !text.contains('`'));
    text.ok_or_else(|| ParseError::new("text in backticks", span))
}
