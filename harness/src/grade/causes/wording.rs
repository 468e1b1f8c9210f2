//! What a cause says, and which rule it points to.

use wren_spec::spec;

use super::alibis::Alibis;
use super::cover::share;
use super::suspects::{Failing, Manner, Odd, Suspect, Way};
use super::symptom::{ErrorKind, Symptom};
use super::words::{self, Change};
use crate::footprint::{Oddity, Thing};
use crate::model::Status;
use crate::model::rules::topic_of;
use crate::support::escape::{excerpt, visible};
use crate::support::text::tally;

/// A thing that fails a smaller share of its tests than this is only partly at fault.
const NEARLY_ALL: f64 = 0.8;

/// The failures under one suspect.
pub(super) struct Group<'a> {
    pub suspect: Suspect,
    pub alibis: &'a Alibis<'a>,
    pub members: Vec<&'a Failing<'a>>,
    /// The failures that only follow from the same fault.
    pub sequels: Vec<&'a Failing<'a>>,
}

impl<'a> Group<'a> {
    /// The share of the tests that meet the suspect which fail for it.
    pub(super) fn share(&self) -> f64 {
        share(self.members.len(), self.alibis.of_suspect(&self.suspect))
    }

    /// Whether nearly every test that meets the suspect fails.
    pub(super) fn is_total(&self) -> bool {
        self.share() >= NEARLY_ALL
    }

    pub(super) fn example(&self) -> &'a Failing<'a> {
        clearest(&self.members)
    }

    /// The thing that is blamed. Where a rule or a topic is, it is the method of that topic which all its tests call.
    pub(super) fn thing(&self) -> Option<Thing> {
        let topic = match &self.suspect {
            Suspect::Rule(id, _) => topic_of(id),
            Suspect::Topic(topic, _) => topic,
            other => return other.thing(),
        };
        let is_shared =
            |&thing: &Thing| self.members.iter().all(|it| it.traits.is_some_and(|it| it.footprint.has(thing)));
        let methods = self.members[0].traits?.footprint.direct().filter(|thing| thing.method().is_some());
        let mut own = methods.filter(|thing| topic_of(thing.rule().id) == topic).filter(is_shared);
        own.next().filter(|_| own.next().is_none() && !matches!(self.example().manner, Manner::Refused(_)))
    }

    pub(super) fn rule(&self) -> Option<String> {
        let mut cited = tally(self.members.iter().flat_map(|it| &it.result.rules));
        // A rule that many passing tests cite too is only needed along the way.
        let weight = |&(id, count): &(&String, usize)| {
            count as f64 * share(count, self.alibis.of_suspect(&Suspect::Rule(id.clone(), Way::Any)))
        };
        cited.sort_by(|one, other| weight(other).total_cmp(&weight(one)));
        let most_cited = |topic: Option<&str>| {
            let id = cited.iter().find(|(id, _)| topic.is_none_or(|topic| topic_of(id) == topic))?;
            Some(if id.1 > 1 || topic.is_some() { id.0 } else { self.example().result.rules.first()? }.clone())
        };
        let defining = match &self.suspect {
            Suspect::Rule(id, _) => id,
            Suspect::Topic(topic, _) => return most_cited(Some(topic)),
            Suspect::Odd(thing, _) => {
                return most_cited(Some(topic_of(thing.rule().id))).or(Some(thing.rule().id.into()));
            }
            Suspect::Thing(thing) | Suspect::Reached(thing) => {
                // Where it works in the main, the rule about the part that fails says more.
                let is_sound = !self.is_total() && !cited.iter().any(|(id, _)| *id == thing.rule().id);
                return most_cited(Some(topic_of(thing.rule().id)))
                    .filter(|_| is_sound)
                    .or(Some(thing.rule().id.into()));
            }
            Suspect::Symptom(Symptom::Digits) => "num.to-string.digits",
            Suspect::Symptom(Symptom::Line(ErrorKind::Compile, _)) => "errors.compile-line.token",
            Suspect::Symptom(Symptom::Line(ErrorKind::Runtime, _)) => "errors.line.innermost",
            Suspect::Symptom(Symptom::MissingError(_, message)) if !message.is_empty() => return most_cited(None),
            Suspect::Symptom(Symptom::MissingError(ErrorKind::Compile, _) | Symptom::LateError) => {
                "errors.compile.nothing-runs"
            }
            Suspect::Symptom(Symptom::MissingError(ErrorKind::Runtime, _) | Symptom::NoMessage) => {
                "errors.runtime.uncaught"
            }
            Suspect::Symptom(Symptom::Text(change)) => return self.rule_of_text(change).or_else(|| most_cited(None)),
            Suspect::Symptom(_) => return most_cited(None),
        };
        Some(defining.to_owned())
    }

    /// The rule by which a value that the example prints has a word that is lost, such as `infinity`.
    fn rule_of_text(&self, change: &Change) -> Option<String> {
        let example = Some(self.example()).filter(|it| it.manner == Manner::WrongOutput)?;
        let word = format!("`{}`", change.iter().flat_map(|(old, _)| words::split(old)).next()?);
        let conversions = example.traits?.footprint.direct().filter(|thing| thing.name().ends_with(".toString"));
        let topics: Vec<&str> = conversions.map(|thing| topic_of(thing.rule().id)).collect();
        let rule =
            spec().rules().iter().find(|rule| topics.contains(&topic_of(rule.id)) && rule.summary.contains(&word))?;
        Some(rule.id.to_owned())
    }

    pub(super) fn sentence(&self) -> String {
        let example = self.example();
        let sentence = match (self.thing(), &self.suspect) {
            (Some(thing), suspect) => {
                let when = match suspect {
                    Suspect::Odd(_, odd) => condition(*odd),
                    _ if self.is_total() && suspect.thing().is_some() => String::new(),
                    _ => " in some cases".to_owned(),
                };
                format!("{} {}.", thing.title(), predicate(thing, example, &when))
            }
            (None, Suspect::Symptom(shared)) => symptom(shared, example),
            (None, _) => {
                let rule = self.rule().and_then(|id| spec().rule(&id));
                let claim = rule.map(|rule| excerpt(words::first_sentence(rule.summary), 160));
                match (&example.manner, claim) {
                    (
                        Manner::WrongOutput | Manner::Other(Symptom::MissingError(..) | Symptom::LateError),
                        Some(claim),
                    ) => format!("this rule is not kept: {claim}"),
                    (Manner::WrongOutput, None) => format!("the output is wrong in `{}`.", self.topic()),
                    _ => format!("in `{}`, {}", self.topic(), symptom(&example.symptom, example)),
                }
            }
        };
        // A message that is quoted last may have ended the sentence already.
        let is_ended = sentence.ends_with(".`.") && !sentence.ends_with("`.`.");
        let mut letters = sentence[..sentence.len() - usize::from(is_ended)].chars();
        letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect()
    }

    fn topic(&self) -> String {
        match &self.suspect {
            Suspect::Rule(id, _) => visible(topic_of(id)),
            Suspect::Topic(topic, _) => visible(topic),
            _ => String::new(),
        }
    }
}

/// The failure that shows a fault best: a small one of valid code at an early stage, which fails in the commonest way.
pub(super) fn clearest<'a>(failures: &[&'a Failing<'a>]) -> &'a Failing<'a> {
    let manner = tally(failures.iter().map(|it| &it.manner))[0].0;
    let rank = |it: &&&'a Failing| {
        let traits = it.traits.map(|traits| (traits.footprint.stage(), traits.size));
        (it.result.expects.is_some_and(|expects| expects.is_error()), traits.is_none(), traits, &it.result.id)
    };
    failures.iter().filter(|it| it.manner == *manner).min_by_key(rank).expect("there is a failure")
}

fn condition(odd: Odd) -> String {
    let (role, oddity) = match odd {
        Odd::Receiver(oddity) => ("receiver", oddity),
        Odd::Argument(oddity) => ("argument", oddity),
    };
    let what = match oddity {
        Oddity::Empty => "is empty",
        Oddity::BeyondAscii => "is not all ASCII",
        Oddity::Zero => "is zero",
        Oddity::Negative => "is negative",
        Oddity::Fraction => "is a fraction",
        Oddity::NotFinite => "is not finite",
        Oddity::Descending => "is a descending range",
    };
    format!(" when its {role} {what}")
}

/// What is wrong with a thing, to follow its title.
fn predicate(thing: Thing, example: &Failing, when: &str) -> String {
    let quoted = |gist: &str| if gist.is_empty() { String::new() } else { format!(": `{gist}`") };
    match (&example.manner, &example.symptom) {
        _ if example.missing == Some(thing) => "is missing".into(),
        (Manner::Refused(gist), _) => format!("is not understood{when}{}", quoted(gist)),
        (Manner::WrongOutput, _) => format!("gives a wrong result{when}"),
        (Manner::WrongMessage, _) => format!("raises an error with the wrong message{when}"),
        (Manner::WrongLine, _) => format!("leads to an error on the wrong line{when}"),
        (_, Symptom::CrashAt(place)) => format!("crashes{when}, with {place}"),
        (_, Symptom::Abnormal(ending, gist)) => match example.result.status {
            Status::Crash => format!("crashes{when}{}", quoted(gist)),
            _ => format!("does not end{when}: the run {ending}"),
        },
        (_, Symptom::MissingError(..) | Symptom::LateError) => format!("does not raise the error that it should{when}"),
        (_, Symptom::UnexpectedError(_, gist)) => format!("leads to an error{when}{}", quoted(gist)),
        (_, Symptom::MissingMethod(class, signature)) => {
            format!("gives a wrong result{when}, which leads to `{class} does not implement '{signature}'`")
        }
        _ => format!("goes wrong{when}"),
    }
}

/// A sentence for what the failure shows, with no capital at its start.
fn symptom(symptom: &Symptom, example: &Failing) -> String {
    let name = |kind: &ErrorKind| if *kind == ErrorKind::Compile { "compile error" } else { "runtime error" };
    match symptom {
        Symptom::Invalid => "the file cannot be read, or has a bad annotation.".into(),
        Symptom::Abnormal(ending, gist) if gist.is_empty() => format!("the run {ending}."),
        Symptom::Abnormal(ending, gist) => format!("the run {ending}: `{gist}`."),
        Symptom::CrashAt(place) => format!("the run crashed with {place}."),
        Symptom::MissingMethod(class, signature) => format!("`{class}` does not implement `{signature}`."),
        Symptom::MissingFunction(function) => format!("the library lacks `{function}`."),
        Symptom::UnexpectedError(kind, gist) if gist.is_empty() => format!("valid code gets a {}.", name(kind)),
        Symptom::UnexpectedError(kind, gist) => format!("valid code gets the {} `{gist}`.", name(kind)),
        Symptom::MissingError(kind, message) if message.is_empty() => format!("a {} does not come.", name(kind)),
        Symptom::MissingError(kind, message) => format!("the {} `{message}` does not come.", name(kind)),
        Symptom::LateError => "a runtime error comes where a compile error should.".into(),
        Symptom::Line(kind, None) => format!("no line can be read for a {}.", name(kind)),
        Symptom::Line(kind, Some(lines)) => {
            let (amount, way) = (
                if lines.abs() == 1 { "one line" } else { "several lines" },
                if *lines > 0 { "late" } else { "early" },
            );
            format!("a {} is reported {amount} {way}.", name(kind))
        }
        Symptom::NoMessage => "no message can be read for a runtime error.".into(),
        Symptom::Text(change) if example.manner == Manner::WrongMessage => {
            let wanted = example.result.failure.as_ref().and_then(|failure| failure.expected.ending.message());
            format!(
                "messages such as `{}` {}.",
                wanted.map(|text| excerpt(&text[..], 70)).unwrap_or_default(),
                words::describe(change)
            )
        }
        Symptom::Text(change) => format!("lines of output {}.", words::describe(change)),
        Symptom::Digits => "numbers are printed with other digits.".into(),
        Symptom::ExtraOutput(line) => format!("the output has an extra line, `{line}`."),
        Symptom::NoOutput => "nothing is printed.".into(),
        Symptom::ShortOutput => "the output ends early.".into(),
    }
}
