//! The part of a failure that others with the same cause will share.

use bstr::ByteSlice;
use wren_spec::{Signature, spec};

use super::words::{self, Change};
use crate::grade::proof::topic;
use crate::model::{Ending, ExpectedEnding, Failure, FaultKind, TestResult};
use crate::support::escape::{excerpt, visible};
use crate::syntax::lexer::tokenize;

const COMPILE: &str = "compile error";
const RUNTIME: &str = "runtime error";

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Symptom {
    Invalid,
    /// How the run ended, and the gist of its last words.
    Abnormal(String, String),
    /// The class that should have it, and its signature.
    MissingMethod(String, String),
    /// A function of the embedding API.
    MissingFunction(String),
    /// The kind of error, and its gist.
    UnexpectedError(&'static str, String),
    /// The kind of error that should have come, and its message or else the test's topic.
    MissingError(&'static str, String),
    /// The kind that came in place of the other.
    WrongKind(&'static str),
    /// The kind of error, and by how many lines it is late, up to two either way.
    Line(&'static str, Option<i64>),
    Message(Change),
    NoMessage,
    /// The first wrong line of output has this change.
    Output(Change),
    ExtraOutput(String),
    NoOutput,
    /// The output is wrong, and all that its tests share is this topic.
    Topic(String),
}

impl Symptom {
    pub(super) fn of(result: &TestResult) -> Self {
        let Some(failure @ Failure { fault, expected, actual }) = result.failure.as_deref() else {
            return Self::Invalid;
        };
        let kind = if let Ending::CompileError { .. } = actual.ending { COMPILE } else { RUNTIME };
        let (wanted, message) = (expected.ending.message(), actual.ending.message());
        let [wanted_line, printed_line] = failure.first_difference().map_or([None; 2], <[_; 2]>::from);
        let news = |wanted: Option<&[u8]>, got: Option<&[u8]>| {
            let missing = words::missing_method(got?)?;
            wanted.and_then(words::missing_method).is_none_or(|wanted| wanted.1 != missing.1).then_some(missing)
        };
        let missing =
            news(wanted.map(|text| &text[..]), message.map(|text| &text[..])).or(news(wanted_line, printed_line));
        if let Some((class, signature)) = missing.and_then(|(class, signature)| owner(&class, &signature)) {
            return Self::MissingMethod(class, signature);
        }
        if let Some(function) = printed_line.and_then(words::missing_function) {
            return Self::MissingFunction(function);
        }
        match (fault, &expected.ending, &actual.ending) {
            (.., Ending::Timeout | Ending::Flood) => Self::Abnormal(actual.ending.to_string(), String::new()),
            (.., ending) if ending.is_abnormal() => Self::Abnormal(ending.to_string(), words::gist(&actual.stderr)),
            (FaultKind::Ending, ExpectedEnding::CompileError { .. }, Ending::Success) => {
                Self::MissingError(COMPILE, format!("in `{}`", visible(topic(result))))
            }
            (FaultKind::Ending, _, Ending::Success) => Self::MissingError(
                RUNTIME,
                match wanted {
                    Some(wanted) => format!("`{}`", general(wanted)),
                    None => format!("in `{}`", visible(topic(result))),
                },
            ),
            (FaultKind::Ending, ExpectedEnding::CompileError { .. }, _) => Self::WrongKind(kind),
            (FaultKind::Ending, ..) => {
                Self::UnexpectedError(kind, message.map_or_else(|| words::gist(&actual.stderr), |text| general(text)))
            }
            (FaultKind::Line | FaultKind::Output, ..)
                if message.is_some()
                    && actual.ending.line() < expected.ending.line()
                    && actual.ending.line().is_some()
                    && wanted.is_some_and(|wanted| !message.is_some_and(|text| wanted.starts_with(text))) =>
            {
                Self::UnexpectedError(kind, message.map(|text| general(text)).unwrap_or_default())
            }
            (FaultKind::Line, ..) => {
                let lines = actual.ending.line().zip(expected.ending.line());
                Self::Line(kind, lines.map(|(got, wanted)| (i64::from(got) - i64::from(wanted)).clamp(-2, 2)))
            }
            (FaultKind::Message, ..) => {
                wanted.zip(message).map_or(Self::NoMessage, |(wanted, got)| Self::Message(words::change(wanted, got)))
            }
            (FaultKind::Output, ..) => match (wanted_line, printed_line) {
                (_, Some(line)) if actual.output.contains_str(&expected.output[..]) => {
                    Self::ExtraOutput(words::shape(line))
                }
                (Some(wanted), Some(got)) => Self::Output(words::change(wanted, got)),
                _ if actual.output.is_empty() => Self::NoOutput,
                _ => Self::Topic(visible(topic(result))),
            },
        }
    }

    /// Whether it names its cause, which may then account for vaguer failures too.
    pub(super) fn is_telling(&self) -> bool {
        matches!(self, Self::MissingMethod(..) | Self::Message(_) | Self::Abnormal(..) | Self::Invalid)
    }

    /// Whether this cause is likely to be behind a failure that does not show it outright.
    pub(super) fn explains(&self, result: &TestResult, source: Option<&[u8]>) -> bool {
        let Some(failure) = &result.failure else { return false };
        match self {
            Self::Message(change) => failure.first_difference().is_some_and(|lines| match lines {
                (Some(wanted), Some(got)) => {
                    failure.fault == FaultKind::Output && words::change(wanted, got) == *change
                }
                _ => false,
            }),
            // The error may have been caught. A name that the test calls, with its rule, gives that away.
            Self::MissingMethod(_, signature) => {
                let name = signature.split(['(', '=']).next().unwrap_or_default();
                let calls = |source| tokenize(source).windows(2).any(|pair| pair[0].is(".") && pair[1].is(name));
                let rule_topic = self.rule().and_then(|rule| rule.rsplit_once('.')).map(|(topic, _)| topic);
                rule_topic.is_some_and(|topic| result.rules.iter().any(|id| id.starts_with(topic)))
                    && source.is_some_and(calls)
            }
            _ => false,
        }
    }

    /// A change in output is a cause only if tests share it, and it is more than another number or truth value.
    pub(super) fn settled(&self, result: &TestResult, is_shared: bool) -> Self {
        let says_something =
            |text: &str| text.contains(char::is_alphabetic) && !["true", "false", "null"].contains(&text);
        match self {
            Self::Output(change)
                if is_shared && change.iter().any(|(old, new)| says_something(old) || says_something(new)) =>
            {
                self.clone()
            }
            Self::ExtraOutput(_) | Self::NoOutput if is_shared => self.clone(),
            Self::Output(_) | Self::ExtraOutput(_) | Self::NoOutput => Self::Topic(visible(topic(result))),
            _ => self.clone(),
        }
    }

    /// The rule that the symptom itself points to.
    pub(super) fn rule(&self) -> Option<&'static str> {
        let Self::MissingMethod(class, signature) = self else { return None };
        methods(signature).find(|method| class_name(method) == *class).map(|method| method.rule)
    }

    pub(super) fn sentence(&self, example: &TestResult) -> String {
        let ending = example.failure.as_ref().map(|failure| (&failure.expected.ending, &failure.actual.ending));
        match self {
            Self::Invalid => "The file cannot be read, or has a bad annotation.".into(),
            Self::Abnormal(ending, gist) if gist.is_empty() => format!("The run {ending}."),
            Self::Abnormal(ending, gist) => format!("The run {ending}: `{gist}`."),
            Self::MissingMethod(class, signature) => format!("{class} does not implement `{signature}`."),
            Self::MissingFunction(function) => format!("The library lacks `{function}`."),
            Self::UnexpectedError(kind, gist) if gist.is_empty() => format!("Valid code gets a {kind}."),
            Self::UnexpectedError(kind, gist) => format!("Valid code gets the {kind} `{gist}`."),
            Self::MissingError(kind, what) => format!("The {kind} {what} does not come."),
            Self::WrongKind(kind) => format!("A {kind} comes where a compile error should."),
            Self::Line(kind, None) => format!("No line can be read for a {kind}."),
            Self::Line(kind, Some(1)) => format!("A {kind} is reported one line late."),
            Self::Line(kind, Some(-1)) => format!("A {kind} is reported one line early."),
            Self::Line(kind, Some(2)) => format!("A {kind} is reported several lines late."),
            Self::Line(kind, Some(_)) => format!("A {kind} is reported several lines early."),
            Self::Message(change) => {
                let wanted = ending.and_then(|(wanted, _)| wanted.message()).map(|text| excerpt(&text[..], 70));
                format!("Messages such as `{}` {}.", wanted.unwrap_or_default(), words::describe(change))
            }
            Self::NoMessage => "No message can be read for a runtime error.".into(),
            Self::Output(change) => format!("Lines of output {}.", words::describe(change)),
            Self::ExtraOutput(line) => format!("The output has an extra line, `{line}`."),
            Self::NoOutput => "Nothing is printed.".into(),
            Self::Topic(topic) => format!("The output is wrong in `{topic}`."),
        }
    }
}

/// A message's shape, without the class that a missing method was looked for in.
fn general(message: &[u8]) -> String {
    match words::missing_method(message) {
        Some(_) => "… does not implement '…'.".into(),
        None => words::gist(message),
    }
}

fn methods(signature: &str) -> impl Iterator<Item = &'static Signature> + Clone {
    spec().signatures().iter().filter(move |method| method.signature == signature)
}

fn class_name(method: &Signature) -> String {
    format!("{}{}", method.class, if method.is_static { " metaclass" } else { "" })
}

/// The built-in class that should have given the receiver this method. A wrong `null` is no missing method.
fn owner(receiver: &str, signature: &str) -> Option<(String, String)> {
    let is_sequence = receiver.ends_with("Sequence") || ["List", "Map", "Range", "String"].contains(&receiver);
    let is_own_class = !spec().signatures().iter().any(|method| class_name(method) == receiver);
    // Such a name belongs to a helper that the implementation's own core library calls.
    let is_helper = signature.split('(').next().is_some_and(|name| name.ends_with('_'));
    if is_helper && !is_own_class && receiver != "Null" {
        return Some((receiver.to_owned(), signature.to_owned()));
    }
    let inherited = if receiver.ends_with(" metaclass") {
        "Class"
    } else if is_sequence || is_own_class {
        "Sequence"
    } else {
        "Object"
    };
    let has_it = |class: &&str| methods(signature).any(|method| class_name(method) == *class);
    [receiver, inherited, "Object"].into_iter().find(has_it).map(|class| (class.to_owned(), signature.to_owned()))
}
