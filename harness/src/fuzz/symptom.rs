//! How two runs of one program first differ, without the particulars of that program.

use std::sync::LazyLock;

use bstr::ByteSlice;
use regex::Regex;

use crate::model::{Ending, Observation};
use crate::support::text::output_lines;

/// Something that reads like an error's message. The generator's own strings never do.
static SENTENCE: LazyLock<Regex> = LazyLock::new(|| regex(r"[A-Z][\w']*( [\w'-]+)* [a-z]{2,} [^\]\n]*"));
static QUOTED: LazyLock<Regex> = LazyLock::new(|| regex(r#" '.*'|".*"|`.*`"#));
/// A number, unless it is the line in `file.rs:12`.
static NUMBER: LazyLock<Regex> = LazyLock::new(|| regex(r"(^|[^:\d])(0x[0-9a-f]+|\d+)"));

fn regex(pattern: &str) -> Regex {
    Regex::new(pattern).expect("the built-in patterns are valid")
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Symptom {
    /// A run was cut short in this way, with this complaint.
    Abnormal { ending: String, complaint: String, is_timeout: bool },
    /// Only one side compiled the program.
    Compilation,
    /// One side or both gave an error, caught or not. These are the words that each alone used.
    Message([String; 2]),
    /// The same error was reported on different lines.
    Line,
    /// Values differ. The sketch of each is only a hint, since it changes as a program shrinks.
    Value([String; 2]),
}

impl Symptom {
    /// `None` if the runs agree. Two crashes do not agree, for nothing was learned from them.
    pub(crate) fn between(first: &Observation, second: &Observation, compares_lines: bool) -> Option<Self> {
        let drops_full_stop = first.drops_full_stop || second.drops_full_stop;
        let [first_events, second_events] = [first, second].map(|run| events(run, drops_full_stop));
        let shared = first_events.iter().zip(&second_events).take_while(|(first, second)| first == second).count();
        let sides = [(first, first_events.get(shared)), (second, second_events.get(shared))];
        if let Some((run, _)) = sides.iter().find(|(run, event)| event.is_none() && run.ending.is_abnormal()) {
            return Some(Self::abnormal(run));
        }
        let does_not_compile = |run: &Observation| matches!(run.ending, Ending::CompileError { .. });
        if does_not_compile(first) != does_not_compile(second) {
            return Some(Self::Compilation);
        }
        if sides.iter().all(|(_, event)| event.is_none()) {
            return (compares_lines && first.ending.line() != second.ending.line()).then_some(Self::Line);
        }
        let is_line = |event: Option<&Event>| event.is_some_and(|event| event.ending.is_none());
        let is_over = |&(run, event): &(&Observation, _)| run.ending == Ending::Success && !is_line(event);
        if sides.iter().any(is_over) && sides.iter().any(|(_, event)| is_line(*event)) {
            // One side simply stopped printing, and what the other printed next is chance.
            return Some(Self::Value(Default::default()));
        }
        let texts = sides.map(|(_, event)| event.map_or("".into(), |event| event.text.to_str_lossy()));
        Some(Self::of_texts([&texts[0], &texts[1]]))
    }

    fn abnormal(run: &Observation) -> Self {
        let complaint = run.stderr.trim().lines().next().unwrap_or_default().to_str_lossy();
        let complaint = blank(&QUOTED.replace(&complaint, ""));
        Self::Abnormal { ending: run.ending.to_string(), complaint, is_timeout: run.ending == Ending::Timeout }
    }

    fn of_texts(texts: [&str; 2]) -> Self {
        match texts.map(|text| SENTENCE.find(text).map(|found| found.as_str())) {
            [first, second] if first == second => Self::Value(sketches(texts)),
            [Some(first), Some(second)] => {
                let [first, second] = [first, second].map(|message| QUOTED.replace(message, ""));
                Self::Message([own_words(&first, &second), own_words(&second, &first)])
            }
            messages => Self::Message(messages.map(|message| own_words(message.unwrap_or_default(), ""))),
        }
    }

    /// Whether a program that showed this symptom still does, if it now shows `other`.
    pub(crate) fn persists_as(&self, other: &Self) -> bool {
        self == other || matches!((self, other), (Self::Value(_), Self::Value(_)))
    }

    pub(crate) fn is_abnormal(&self) -> bool {
        matches!(self, Self::Abnormal { .. })
    }

    pub(crate) fn is_timeout(&self) -> bool {
        matches!(self, Self::Abnormal { is_timeout: true, .. })
    }

    /// Whether the symptom alone points to one cause.
    pub(crate) fn is_telling(&self) -> bool {
        match self {
            Self::Abnormal { complaint, .. } => !complaint.is_empty(),
            Self::Message(words) => words.iter().any(|words| !words.is_empty()),
            _ => false,
        }
    }
}

/// A line of output, or the way in which the script ended.
#[derive(PartialEq)]
struct Event {
    text: Vec<u8>,
    ending: Option<std::mem::Discriminant<Ending>>,
}

fn events(run: &Observation, drops_full_stop: bool) -> Vec<Event> {
    let output = run.plain_output();
    let mut events = Vec::from_iter(output_lines(&output).map(|line| Event { text: line.to_vec(), ending: None }));
    if !run.ending.is_abnormal() {
        let mut text = run.ending.message().map_or_else(Vec::new, |message| message.0.clone());
        text.pop_if(|last| *last == b'.' && drops_full_stop && !run.drops_full_stop);
        events.push(Event { text, ending: Some(std::mem::discriminant(&run.ending)) });
    } else if !output.ends_with(b"\n") {
        // The rest of this line may have been lost in a buffer.
        events.pop();
    }
    events
}

fn blank(text: &str) -> String {
    NUMBER.replace_all(text, "${1}0").into_owned()
}

/// The words of `message` that `other` lacks, but for the names of classes.
fn own_words(message: &str, other: &str) -> String {
    let is_class = |word: &str| wren_spec::spec().signatures().iter().any(|method| method.class == word);
    let words = message.split(' ').filter(|word| !other.split(' ').any(|theirs| theirs == *word) && !is_class(word));
    blank(&words.collect::<Vec<_>>().join(" "))
}

/// What is left of the first words in which two texts differ, if they are numbers or keywords, once the start and end
/// that they share are cut off and their digits are blanked.
fn sketches(texts: [&str; 2]) -> [String; 2] {
    let [first, second] = texts.map(|text| text.split([' ', ',', '[', ']']));
    let words: [&str; 2] = first.zip(second).find(|(first, second)| first != second).unwrap_or_default().into();
    let [first, second] = words.map(|word| match word {
        "true" | "false" => "Bool",
        _ if word == "null" || word.parse::<f64>().is_ok() => word,
        _ => "",
    });
    let start = first.bytes().zip(second.bytes()).take_while(|(first, second)| first == second).count();
    let [first, second] = [&first[start..], &second[start..]];
    let end = first.bytes().rev().zip(second.bytes().rev()).take_while(|(first, second)| first == second).count();
    [first, second].map(|word| blank(&word[..word.len() - end]))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn run(output: &str, ending: Ending) -> Observation {
        Observation { output: output.into(), ending, ..Observation::default() }
    }

    fn error(line: u32, message: &str) -> Ending {
        Ending::RuntimeError { line: Some(line), message: Some(message.as_bytes().into()) }
    }

    fn of_outputs(first: &str, second: &str) -> Option<Symptom> {
        Symptom::between(&run(first, Ending::Success), &run(second, Ending::Success), true)
    }

    #[test]
    fn every_way_to_differ_is_a_symptom() {
        let usual = run("1\n", error(2, "Stop."));
        assert_eq!(Symptom::between(&usual, &usual, true), None);
        for other in [
            run("2\n", error(2, "Stop.")),
            run("", error(2, "Stop.")),
            run("1\n\n", error(2, "Stop.")),
            run("1\n", error(3, "Stop.")),
            run("1\n", error(2, "Halt.")),
            run("1\nStop.\n", Ending::Success),
            run("1\n", Ending::Timeout),
            run("", Ending::CompileError { line: Some(2) }),
        ] {
            assert!(Symptom::between(&usual, &other, true).is_some(), "{other:?}");
            assert!(Symptom::between(&other, &usual, true).is_some(), "{other:?}");
        }
    }

    #[test]
    fn missing_output_is_one_symptom_whatever_is_missing() {
        assert_eq!(of_outputs("1\nIndex out of bounds.\n", "1\n"), of_outputs("2\n", ""));
    }

    #[test]
    fn a_full_stop_that_the_host_is_known_to_drop_is_no_difference() {
        let dropping = |message| Observation { drops_full_stop: true, ..run("", error(1, message)) };
        assert_eq!(Symptom::between(&run("", error(1, "Stop.")), &dropping("Stop"), true), None);
        assert!(Symptom::between(&run("", error(1, "Stop.")), &dropping("Halt"), true).is_some());
    }

    #[test]
    fn two_crashes_are_no_agreement() {
        let crash = run("", Ending::UnknownExit { code: 1 });
        assert!(matches!(Symptom::between(&crash, &crash, true), Some(Symptom::Abnormal { .. })));
    }

    #[test]
    fn one_wrong_wording_is_one_symptom() {
        let symptom = of_outputs("1\nNum does not implement 'a'.\n", "1\nNum has no method 'a'.\n");
        assert_eq!(symptom, of_outputs("[List does not implement 'b(_)'.]\n", "[List has no method 'b(_)'.]\n"));
        assert_ne!(symptom, of_outputs("Index out of bounds.\n", "Subscript out of bounds.\n"));
        assert!(symptom.unwrap().is_telling());
        assert!(!of_outputs("1\n", "2\n").unwrap().is_telling());
    }
}
