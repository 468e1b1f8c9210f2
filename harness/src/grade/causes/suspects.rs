//! What could be behind each failure.

use std::collections::{BTreeSet, HashSet};

use super::symptom::{ErrorKind, Symptom, is_early};
use super::words;
use crate::footprint::{Oddity, Stage, Thing, Use};
use crate::grade::evidence::{Evidence, Traits};
use crate::grade::proof::topic;
use crate::model::{Ending, ExpectedEnding, FaultKind, TestResult};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Suspect {
    /// A method, in the tests that call it with an odd value.
    Odd(Thing, Odd),
    /// A thing, in the tests that use it directly.
    Thing(Thing),
    /// A method, in the tests that reach it at all. An implementation's core library may lean on it as ours does.
    Reached(Thing),
    /// A rule, in the tests that cite it. Those that break it in different ways are unlikely to share a fault.
    Rule(String, Way),
    Topic(String, Way),
    /// A fault that is not about any one thing, such as a reworded message or a line that is off by one.
    Symptom(Symptom),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Odd {
    Receiver(Oddity),
    Argument(Oddity),
}

impl Odd {
    fn in_use(&Use { oddities: [receiver, argument], .. }: &Use) -> impl Iterator<Item = Odd> {
        receiver.map(Odd::Receiver).into_iter().chain(argument.map(Odd::Argument))
    }

    /// Those of one thing's uses, each once.
    fn in_uses(uses: &[Use]) -> BTreeSet<Odd> {
        uses.iter().flat_map(Odd::in_use).collect()
    }
}

/// How a test fails, coarsely enough that one fault mostly has one.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Manner {
    /// The script does not compile as far as it should. This has the error's gist.
    Refused(String),
    WrongOutput,
    /// A method is sought on a value that should not be there.
    WrongReceiver,
    WrongMessage,
    WrongLine,
    Other(Symptom),
}

/// How a test fails, more coarsely still.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Way {
    /// Stands for all the others, where a test has not failed.
    Any,
    Refuses,
    Accepts,
    Crashes,
    Misreports,
    Misplaces,
    Misbehaves,
}

impl Manner {
    pub(super) fn way(&self) -> Way {
        match self {
            Self::Refused(_) => Way::Refuses,
            Self::Other(Symptom::MissingError(..) | Symptom::LateError) => Way::Accepts,
            Self::Other(Symptom::Abnormal(..) | Symptom::CrashAt(_)) => Way::Crashes,
            Self::WrongMessage => Way::Misreports,
            Self::WrongLine => Way::Misplaces,
            _ => Way::Misbehaves,
        }
    }
}

/// A test that fails.
pub(super) struct Failing<'a> {
    pub result: &'a TestResult,
    pub traits: Option<&'a Traits>,
    pub symptom: Symptom,
    pub manner: Manner,
    /// The built-in method that its message says is missing.
    pub missing: Option<Thing>,
}

impl Suspect {
    pub(super) fn thing(&self) -> Option<Thing> {
        if let Self::Odd(thing, _) | Self::Thing(thing) | Self::Reached(thing) = self { Some(*thing) } else { None }
    }

    /// All the things, rules and topics that a test meets.
    pub(super) fn met_by(traits: &Traits) -> impl Iterator<Item = Suspect> {
        let methods =
            traits.footprint.by_thing().map(|uses| uses[0].thing).filter(|&thing| is_blamed_if_reached(thing));
        let odd = |uses: &[Use]| Vec::from_iter(Odd::in_uses(uses).into_iter().map(|it| Self::Odd(uses[0].thing, it)));
        traits
            .footprint
            .direct()
            .map(Self::Thing)
            .chain(traits.footprint.by_thing().flat_map(odd))
            .chain(methods.map(Self::Reached))
            .chain(cited(&traits.rules, Way::Any))
    }

    /// The same suspect, as [`Suspect::met_by`] gives it.
    pub(super) fn in_any_way(&self) -> Self {
        match self.clone() {
            Self::Rule(id, _) => Self::Rule(id, Way::Any),
            Self::Topic(topic, _) => Self::Topic(topic, Way::Any),
            other => other,
        }
    }
}

/// The library's helper classes are not, since the method that makes one says more to a port that may have none.
fn is_blamed_if_reached(thing: Thing) -> bool {
    let is_view = |class: &str| class.ends_with("Sequence") && class != "Sequence";
    thing.method().is_some_and(|method| !is_view(method.class))
}

fn cited(rules: &[String], way: Way) -> impl Iterator<Item = Suspect> {
    let mut topics: Vec<&str> = rules.iter().filter_map(|id| Some(id.rsplit_once('.')?.0)).collect();
    topics.sort_unstable();
    topics.dedup();
    let topics = topics.into_iter().map(move |topic| Suspect::Topic(topic.into(), way));
    rules.iter().map(move |id| Suspect::Rule(id.clone(), way)).chain(topics)
}

impl<'a> Failing<'a> {
    pub(super) fn all(results: &[&'a TestResult], evidence: &'a Evidence) -> Vec<Self> {
        let mut all: Vec<Self> = results.iter().map(|result| Self::new(result, evidence.of(&result.id))).collect();
        let gist = |it: &Self| if let Manner::Refused(gist) = &it.manner { Some(gist.clone()) } else { None };
        let refusals: HashSet<String> = all.iter().filter_map(gist).filter(|gist| !gist.is_empty()).collect();
        // Where an import or `Meta` meets syntax that is refused, the script goes on to fail in some other way.
        for failing in all.iter_mut().filter(|it| !refusals.is_empty() && !matches!(it.manner, Manner::Refused(_))) {
            let Some(failure) = failing.result.failure.as_deref() else { continue };
            let gist = Some(words::gist(&failure.actual.stderr)).filter(|gist| refusals.contains(gist));
            failing.manner = gist.map_or(failing.manner.clone(), Manner::Refused);
        }
        all
    }

    fn new(result: &'a TestResult, traits: Option<&'a Traits>) -> Self {
        let symptom = Symptom::of(result);
        let missing = symptom.missing_thing(traits.map(|traits| &traits.footprint));
        let manner = match (&symptom, result.failure.as_deref()) {
            (Symptom::UnexpectedError(ErrorKind::Compile, gist), _) => Manner::Refused(gist.clone()),
            // A test of a compile error may trip on earlier syntax that is valid.
            (Symptom::Line(ErrorKind::Compile, _), Some(failure)) if is_early(failure) => {
                Manner::Refused(words::gist(&failure.actual.stderr))
            }
            (Symptom::MissingMethod(..), _) if missing.is_none() => Manner::WrongReceiver,
            (Symptom::Line(..), _) => Manner::WrongLine,
            (Symptom::Text(_), Some(failure)) if failure.fault == FaultKind::Message => Manner::WrongMessage,
            (
                Symptom::Text(_) | Symptom::Digits | Symptom::ExtraOutput(_) | Symptom::NoOutput | Symptom::ShortOutput,
                _,
            ) => Manner::WrongOutput,
            (Symptom::MissingError(kind, _), _) => Manner::Other(Symptom::MissingError(*kind, String::new())),
            _ => Manner::Other(symptom.clone()),
        };
        Failing { result, traits, symptom, manner, missing }
    }

    pub(super) fn uses_meta(&self) -> bool {
        let mut methods = self.traits.iter().flat_map(|traits| traits.footprint.direct()).filter_map(Thing::method);
        methods.any(|method| method.class == "Meta")
    }

    /// Each suspect, the bits against it, and whether the failure points right at it.
    pub(super) fn leads(&self, known: &HashSet<Thing>) -> Vec<(Suspect, f64, bool)> {
        let brought = self.result.form_uses.iter().filter_map(|name| Thing::named(name));
        let certain = self.missing.or_else(|| brought.rev().find(|thing| known.contains(thing)));
        let own = self.symptom.is_its_own_cause().then(|| Suspect::Symptom(self.symptom.clone()));
        if let Some(suspect) = certain.map(Suspect::Thing).or(own) {
            return vec![(suspect, 0.0, true)];
        }
        let is_refused = matches!(self.manner, Manner::Refused(_));
        // The first lead is the last resort: the test's first rule, or else what it shows, or else its folder.
        let doubt_of_rules = if is_refused { 2.0 } else { 1.0 };
        let mut leads = Vec::from_iter(
            cited(&self.result.rules, self.manner.way()).map(|suspect| (suspect, doubt_of_rules, false)),
        );
        if leads.is_empty() && self.manner == Manner::WrongOutput {
            leads.push((Suspect::Topic(topic(self.result).to_owned(), Way::Misbehaves), 8.0, false));
        }
        let symptoms = self.symptom.generalized().into_iter();
        let telling = symptoms.filter(|symptom| self.manner != Manner::WrongOutput || symptom.says_something());
        leads.extend(telling.map(|symptom| (Suspect::Symptom(symptom), 1.0, false)));
        for uses in self.traits.iter().flat_map(|traits| traits.footprint.by_thing()) {
            let thing = uses[0].thing;
            // A method that was looked for on a wrong value has not run, so whatever made that value is at fault.
            let signature = thing.method().map(|method| &method.signature);
            if matches!(&self.symptom, Symptom::MissingMethod(_, sought) if Some(sought) == signature) {
                continue;
            }
            // Once an operator has compiled, it is its method that can be wrong.
            let is_operator = thing.rule().id.starts_with("calls.operator.") && !thing.name().ends_with("-method");
            if is_operator && !is_refused {
                continue;
            }
            // Any line has some of these.
            let is_basic = Stage::of_thing(thing) == Stage::FIRST;
            let direct = self.doubt(uses.iter().filter(|it| it.is_direct));
            leads.extend(direct.map(|doubt| (Suspect::Thing(thing), doubt, is_refused && doubt == 0.0 && !is_basic)));
            for odd in Odd::in_uses(uses) {
                let doubt = self.doubt(uses.iter().filter(|it| Odd::in_use(it).any(|other| other == odd)));
                leads.extend(doubt.map(|doubt| (Suspect::Odd(thing, odd), doubt, false)));
            }
            let reached = self.doubt(uses.iter()).filter(|_| is_blamed_if_reached(thing));
            leads.extend(reached.map(|doubt| (Suspect::Reached(thing), doubt, false)));
        }
        leads
    }

    /// The bits against the likeliest of these uses, if any could be to blame.
    fn doubt<'u>(&self, uses: impl Iterator<Item = &'u Use>) -> Option<f64> {
        let failure = self.result.failure.as_deref()?;
        // A variant's lines are not those of the footprint, and after a crash the output shows only what was flushed.
        let is_placed = self.result.id.form().is_none() && !failure.actual.ending.is_abnormal();
        let line = failure.actual.ending.line().or(self.result.line).filter(|_| is_placed);
        let expects_refusal = matches!(failure.expected.ending, ExpectedEnding::CompileError { .. });
        let is_own_refusal = matches!(failure.actual.ending, Ending::CompileError { line: Some(_) });
        let doubt = |it: &Use| match (&self.manner, it.line.zip(line).map(|(one, other)| one.abs_diff(other))) {
            (Manner::Refused(_), _) if it.thing.method().is_some() => None,
            (Manner::Refused(_), _) if !is_own_refusal => Some(0.5),
            (Manner::Refused(_), Some(0)) => Some(0.0),
            (Manner::Refused(_), Some(1)) => Some(4.0),
            (Manner::Refused(_), _) if is_placed => (!expects_refusal).then_some(7.0),
            // To take invalid code is to lack a check, which only the test's rules describe.
            _ if expects_refusal && !failure.actual.ending.is_abnormal() => None,
            (_, Some(0) | None) => Some(0.1),
            _ => Some(1.0),
        };
        uses.filter_map(doubt).min_by(f64::total_cmp)
    }
}
