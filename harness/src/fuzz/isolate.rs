//! Narrows a program on which two implementations disagree down to the cause.

use std::collections::HashMap;

use bstr::ByteSlice;

use super::program::{Node, Type};
use super::shrink::{Edits, shrink};
use super::symptom::Symptom;
use super::{Finding, Fuzzer, Suspect, observe};
use crate::model::Observation;
use crate::support::error::Result;

/// How many candidates may be run for one program, and how many of those may time out.
const MOST_CANDIDATES: usize = 3000;
const MOST_TIMEOUTS: usize = 12;

/// Runs candidates on the first implementation and one other.
struct Probe<'a> {
    fuzzer: &'a Fuzzer<'a>,
    other: usize,
    known: HashMap<String, Option<Symptom>>,
    timeouts: usize,
}

impl Fuzzer<'_> {
    pub(super) fn isolate(&self, symptom: &Symptom, Suspect { seed, other }: Suspect) -> Result<Finding> {
        let mut probe = Probe { fuzzer: self, other, known: HashMap::new(), timeouts: 0 };
        if let Some(calls) = self.calls(seed) {
            let calls =
                calls.shrink(|source| Ok(probe.symptom(source)?.is_some_and(|now| symptom.persists_as(&now))))?;
            let (symptom, runs) = self.confirm(&calls.source(), other, symptom)?;
            return Ok(Finding::of_calls(seed, &calls, symptom, runs));
        }
        // Holding to the symptom keeps a rare fault from giving way to a common one in the same program.
        let program = probe.shrink(self.generator.program(seed), Edits::Removals, |now| now == symptom)?;
        let mut program = probe.shrink(program, Edits::All, |now| symptom.persists_as(now))?;
        // All that is left is needed. If a part of it differs in any way, that is the cause and the rest an effect.
        let part = probe.shrink(program.clone(), Edits::Parts, |_| true)?;
        if part != program
            && let Some(own) = probe.symptom(&part.source())?
        {
            program = probe.shrink(part, Edits::All, |now| own.persists_as(now))?;
        }
        let program = probe.misprinted_number(&program)?.unwrap_or(program);

        let (symptom, runs) = self.confirm(&program.source(), other, symptom)?;
        Ok(Finding::new(seed, &program, symptom, runs))
    }

    /// What the shrunk source shows, or else the `first` symptom, and what each implementation does with it.
    fn confirm(&self, source: &str, other: usize, first: &Symptom) -> Result<(Symptom, Vec<Observation>)> {
        let runs = self.observe_all(source)?;
        Ok((Symptom::between(&runs[0], &runs[other], self.compares_lines).unwrap_or_else(|| first.clone()), runs))
    }
}

impl Probe<'_> {
    /// `None` if the two agree, or if no more candidates may be run.
    fn symptom(&mut self, source: &str) -> Result<Option<Symptom>> {
        if !self.known.contains_key(source) && self.known.len() < MOST_CANDIDATES && self.timeouts < MOST_TIMEOUTS {
            let [first, other] = [0, self.other].map(|index| observe(&self.fuzzer.implementations[index], source));
            let symptom = Symptom::between(&first?, &other?, self.fuzzer.compares_lines);
            self.timeouts += usize::from(symptom.as_ref().is_some_and(Symptom::is_timeout));
            self.known.insert(source.to_owned(), symptom);
        }
        Ok(self.known.get(source).cloned().flatten())
    }

    fn shrink(&mut self, program: Node, edits: Edits, is_wanted: impl Fn(&Symptom) -> bool) -> Result<Node> {
        shrink(program, edits, |source| Ok(self.symptom(source)?.is_some_and(|symptom| is_wanted(&symptom))))
    }

    /// A program that only prints one of this one's numbers, if that is enough: how it was computed is then no matter.
    fn misprinted_number(&mut self, program: &Node) -> Result<Option<Node>> {
        let output = observe(&self.fuzzer.implementations[0], &program.source())?.output;
        let output = output.to_str_lossy();
        for literal in output.split([' ', ',', '[', ']', '\r', '\n']).filter_map(number_literal).take(8) {
            let candidate = Node::block(vec![Node::print(Node::literal(literal, Type::Num))]);
            if self.symptom(&candidate.source())?.is_some_and(|symptom| matches!(symptom, Symptom::Value(_))) {
                return Ok(Some(candidate));
            }
        }
        Ok(None)
    }
}

/// Source for the number that was printed as `text`.
fn number_literal(text: &str) -> Option<String> {
    let number: f64 = text.parse().ok()?;
    Some(match number {
        _ if number.is_nan() => "(0/0)".to_owned(),
        _ if number.is_infinite() => format!("({}/0)", number.signum()),
        // A subnormal literal does not compile.
        _ if number.is_subnormal() => return None,
        _ => format!("{number:?}").trim_end_matches(".0").to_owned(),
    })
}
