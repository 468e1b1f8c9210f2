//! Trial runs, which show what a snippet needs and what each part of it does.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};

use bstr::ByteSlice;

use crate::model::{Modules, TrialEnding, TryOut};

/// About a second's work.
pub(super) const FUEL: u64 = 100_000_000;
const BEACON: &str = "\x01beacon ";

/// What a script tells of its own progress, by printing it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Beacon {
    /// The statement with this number starts.
    Starts(usize),
    Ends(usize),
    /// The function whose body has this number is called.
    Enters(usize),
    /// The context has run to its end.
    Ready,
}

impl Beacon {
    /// A Wren expression that prints it, and whose value counts as true.
    pub(super) fn code(self) -> String {
        let (letter, index) = match self {
            Self::Starts(index) => ('s', index),
            Self::Ends(index) => ('e', index),
            Self::Enters(index) => ('f', index),
            Self::Ready => ('r', 0),
        };
        format!("System.write(\"{BEACON}{letter}{index};\")")
    }

    fn parse(text: &[u8]) -> Option<Self> {
        let (letter, digits) = text.split_first()?;
        let index = digits.to_str().ok()?.parse().ok()?;
        Some(match letter {
            b's' => Self::Starts(index),
            b'e' => Self::Ends(index),
            b'f' => Self::Enters(index),
            _ => Self::Ready,
        })
    }
}

#[derive(Debug)]
pub(super) struct Trace {
    /// Each beacon, and what the script printed from there to the next.
    pub steps: Vec<(Beacon, Vec<u8>)>,
    pub ending: TrialEnding,
}

impl Trace {
    pub(super) fn beacons(&self) -> HashSet<Beacon> {
        self.steps.iter().map(|step| step.0).collect()
    }

    pub(super) fn output(&self) -> Vec<u8> {
        bstr::concat(self.steps.iter().map(|step| &step.1))
    }

    /// The statements that started, the latest first.
    pub(super) fn latest_statements(&self) -> impl Iterator<Item = usize> {
        self.steps.iter().rev().filter_map(|step| if let Beacon::Starts(index) = step.0 { Some(index) } else { None })
    }

    /// Forgets what happened in the context.
    pub(super) fn after_context(mut self) -> Self {
        self.steps.drain(..self.steps.iter().position(|step| step.0 == Beacon::Ready).unwrap_or(self.steps.len()));
        self
    }
}

pub(super) fn is_capitalized(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_uppercase())
}

#[derive(Clone, Copy)]
pub(super) struct Prober<'a> {
    pub modules: &'a Modules,
    pub fuel: u64,
    pub try_out: TryOut,
}

impl Prober<'_> {
    pub(super) fn run(&self, source: &str) -> Trace {
        let (output, ending) = (self.try_out)(source, self.modules, self.fuel);
        let step = |text: &[u8]| {
            let (beacon, printed) = text.split_once_str(";")?;
            Some((Beacon::parse(beacon)?, printed.to_vec()))
        };
        Trace { steps: output.split_str(BEACON).skip(1).filter_map(step).collect(), ending }
    }

    /// Whether the code compiles, given module variables of these names.
    pub(super) fn compiles<'a>(&self, code: &str, names: impl IntoIterator<Item = &'a str>) -> bool {
        let names: HashSet<_> = names.into_iter().filter(|name| !self.is_core(name)).collect();
        let declarations: String = names.iter().map(|name| format!("var {name}\n")).collect();
        self.compile_error_line(&format!("{declarations}{code}\n")).is_none()
    }

    /// The line of the script's first compile error. None of it runs.
    pub(super) fn compile_error_line(&self, script: &str) -> Option<u32> {
        let TrialEnding::CompileError { line } = self.run(&format!("return\n{script}")).ending else { return None };
        Some(line.saturating_sub(1))
    }

    /// Whether every module starts with a variable of this name.
    pub(super) fn is_core(&self, name: &str) -> bool {
        thread_local!(static KNOWN: RefCell<HashMap<String, bool>> = RefCell::default());
        is_capitalized(name)
            && KNOWN.with_borrow_mut(|known| *known.entry(name.to_owned()).or_insert_with(|| self.compiles(name, [])))
    }
}
