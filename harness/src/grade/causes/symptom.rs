//! What a failure shows by itself, whatever the test uses.

use bstr::ByteSlice;
use wren_spec::spec;

use super::words::{self, Change};
use crate::footprint::{Footprint, Thing};
use crate::model::{CrashSite, Ending, ExpectedEnding, Failure, FaultKind, TestResult};
use crate::support::escape::excerpt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum ErrorKind {
    Compile,
    Runtime,
}

impl ErrorKind {
    pub(super) fn of(ending: &ExpectedEnding) -> Option<Self> {
        match ending {
            ExpectedEnding::Success => None,
            ExpectedEnding::CompileError { .. } => Some(Self::Compile),
            _ => Some(Self::Runtime),
        }
    }
}

/// The part of a failure that others with the same cause may share.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Symptom {
    Invalid,
    /// How the run ended, and the gist of its last words.
    Abnormal(String, String),
    /// How it crashed, and where in the implementation.
    CrashAt(String),
    /// The receiver's class and the signature, as the message has them.
    MissingMethod(String, String),
    /// A function of the embedding API.
    MissingFunction(String),
    /// With the error's gist.
    UnexpectedError(ErrorKind, String),
    /// With the shape of the message that should have come, if that is known.
    MissingError(ErrorKind, String),
    /// A runtime error comes in place of a compile error.
    LateError,
    /// By how many lines the error is late, up to two either way.
    Line(ErrorKind, Option<i64>),
    NoMessage,
    /// A message, or the first wrong line of output, has this change.
    Text(Change),
    /// A number is printed with nearly the right value.
    Digits,
    ExtraOutput(String),
    NoOutput,
    /// There is less output than there should be.
    ShortOutput,
}

impl Symptom {
    pub(super) fn of(result: &TestResult) -> Self {
        let Some(failure @ Failure { fault, expected, actual }) = result.failure.as_deref() else {
            return Self::Invalid;
        };
        let kind =
            if let Ending::CompileError { .. } = actual.ending { ErrorKind::Compile } else { ErrorKind::Runtime };
        let (wanted, message) = (expected.ending.message(), actual.ending.message());
        let [wanted_line, printed_line] = failure.first_difference().map_or([None; 2], <[_; 2]>::from);
        let news = |wanted: Option<&[u8]>, got: Option<&[u8]>| {
            let missing = words::missing_method(got?)?;
            wanted.and_then(words::missing_method).is_none_or(|wanted| wanted.1 != missing.1).then_some(missing)
        };
        // Wrong output comes before the error that ends a script, and may have led to it.
        let is_misprinted = printed_line.is_some() && !actual.ending.is_abnormal() && wanted_line.is_some();
        let raised = news(wanted.map(|text| &text[..]), message.map(|text| &text[..]));
        if let Some((class, signature)) = news(wanted_line, printed_line).or(raised.filter(|_| !is_misprinted)) {
            return Self::MissingMethod(class, signature);
        }
        if let Some(function) = printed_line.and_then(words::missing_function) {
            return Self::MissingFunction(function);
        }
        let unexpected = || Self::UnexpectedError(kind, words::gist(message.unwrap_or(&actual.stderr)));
        let is_another_error = wanted.zip(message).is_some_and(|(wanted, got)| !wanted.starts_with(got));
        match (fault, &expected.ending, &actual.ending) {
            (.., Ending::Timeout | Ending::Flood) => Self::Abnormal(actual.ending.to_string(), String::new()),
            (.., Ending::Crash { cause, site: Some(site) }) => {
                // One function may crash on several of its lines.
                let site = CrashSite { line: site.line.filter(|_| site.function.is_none()), ..(**site).clone() };
                Self::CrashAt(format!("{}{site}", excerpt(cause, 100)))
            }
            (.., ending) if ending.is_abnormal() => Self::Abnormal(ending.to_string(), words::gist(&actual.stderr)),
            (FaultKind::Ending, ending, Ending::Success) => Self::missing_error(ending).unwrap_or(Self::Invalid),
            (FaultKind::Ending, ExpectedEnding::CompileError { .. }, _) => Self::LateError,
            (FaultKind::Ending, ..) if !is_misprinted => unexpected(),
            (FaultKind::Line | FaultKind::Output, ..) if is_another_error && !is_misprinted && is_early(failure) => {
                unexpected()
            }
            (FaultKind::Line, ..) => {
                let lines = actual.ending.line().zip(expected.ending.line());
                Self::Line(kind, lines.map(|(got, wanted)| (i64::from(got) - i64::from(wanted)).clamp(-2, 2)))
            }
            (FaultKind::Message, ..) => {
                wanted.zip(message).map_or(Self::NoMessage, |(wanted, got)| Self::Text(words::change(wanted, got)))
            }
            (FaultKind::Output | FaultKind::Ending, ..) => match (wanted_line, printed_line) {
                (_, Some(line)) if actual.output.contains_str(&expected.output[..]) => {
                    Self::ExtraOutput(words::shape(line))
                }
                (Some(wanted), Some(got)) if words::differ_in_digits(wanted, got) => Self::Digits,
                (Some(wanted), Some(got)) => Self::Text(words::change(wanted, got)),
                _ if actual.output.is_empty() => Self::NoOutput,
                _ => Self::ShortOutput,
            },
        }
    }

    /// What it would be for a script to succeed that should end so.
    pub(super) fn missing_error(ending: &ExpectedEnding) -> Option<Self> {
        let message = ending.message().map(|message| words::kind_of_message(message));
        Some(Self::MissingError(ErrorKind::of(ending)?, message.unwrap_or_default()))
    }

    /// The built-in method that a message says is missing. One that is called on a wrong value, such as `null`, is not.
    pub(super) fn missing_thing(&self, footprint: Option<&Footprint>) -> Option<Thing> {
        let Self::MissingMethod(receiver, signature) = self else { return None };
        let class = receiver.strip_suffix(" metaclass");
        let is_sequence = receiver.ends_with("Sequence") || ["List", "Map", "Range", "String"].contains(&&**receiver);
        let is = |thing: &Thing, is_static| {
            thing.method().is_some_and(|it| it.is_static == is_static && it.signature == *signature)
        };
        let method =
            |class: &str, is_static| Thing::named(&format!("{class}.{signature}")).filter(|thing| is(thing, is_static));
        let inherited = if class.is_some() {
            "Class"
        } else if is_sequence {
            "Sequence"
        } else {
            "Object"
        };
        // Some ports name a class by itself, or by the word `Class`, where C Wren names its metaclass.
        let is_on_class = |thing: &Thing| {
            is(thing, true) && (receiver == "Class" || thing.name().split('.').next() == Some(receiver))
        };
        let own = method(class.unwrap_or(receiver), class.is_some());
        own.or_else(|| method(inherited, false))
            .or_else(|| method("Object", false))
            .or_else(|| footprint?.uses().iter().map(|it| it.thing).find(is_on_class))
    }

    /// The faults that it could be one case of: each of its changes by itself, or the lack of every error.
    pub(super) fn generalized(&self) -> Vec<Symptom> {
        match self {
            Self::Text(change) if !change.is_empty() => {
                let mut parts: Change = change.iter().take(3).cloned().collect();
                parts.sort();
                parts.dedup();
                parts.into_iter().map(|part| Self::Text(vec![part])).collect()
            }
            Self::MissingError(kind, message) if !message.is_empty() => {
                vec![Self::MissingError(*kind, String::new()), self.clone()]
            }
            _ => vec![self.clone()],
        }
    }

    /// Whether it is more than another number or truth value in the output.
    pub(super) fn says_something(&self) -> bool {
        let Self::Text(change) = self else { return *self != Self::ShortOutput };
        change.iter().any(|(old, new)| words::split(old).chain(words::split(new)).next().is_some())
    }

    /// Whether it names its own cause, which is nothing that a footprint has.
    pub(super) fn is_its_own_cause(&self) -> bool {
        match self {
            Self::Invalid | Self::MissingFunction(_) => true,
            // Such a name belongs to a helper that the implementation's own core library calls.
            Self::MissingMethod(receiver, signature) => {
                let class = receiver.trim_end_matches(" metaclass");
                signature.split('(').next().is_some_and(|name| name.ends_with('_'))
                    && class != "Null"
                    && spec().signatures().iter().any(|method| method.class == class)
            }
            _ => false,
        }
    }
}

/// Whether an error came on an earlier line than the expected one.
pub(super) fn is_early(Failure { expected, actual, .. }: &Failure) -> bool {
    actual.ending.line().is_some() && actual.ending.line() < expected.ending.line()
}
