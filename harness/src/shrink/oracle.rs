//! Runs a candidate on the reference and on the implementation, and says whether it still shows the fault.

use std::collections::{BTreeSet, HashSet};
use std::time::{Duration, Instant};

use wren_spec::Feature;

use super::difference::{Difference, Expected, gist};
use super::open;
use super::values::Values;
use crate::implementation::{Doubt, Runner};
use crate::model::{Ending, Observation, Test};
use crate::reference::Setup;
use crate::support::error::Result;
use crate::support::signals;
use crate::support::text::stable_hash;
use crate::syntax::{self, Node, Tree};

/// The amounts of work that a script is tried with. The last takes the reference some seconds.
const FUELS: [u64; 6] = [20_000, 200_000, 2_000_000, 20_000_000, 200_000_000, 1_000_000_000];
const MEMORY: usize = 512 << 20;

/// A script that shows the fault.
#[derive(Clone)]
pub(super) struct Witness {
    pub source: Vec<u8>,
    pub expected: Expected,
    pub actual: Observation,
    /// The rules that leave the result of one of its calls open.
    pub open_rules: BTreeSet<&'static str>,
}

/// Why a script is no use to start from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum NoFault {
    Agrees,
    DiffersInWhatIsOpen,
    ReferenceDoesNotEnd,
}

pub(super) struct Oracle<'a> {
    runner: &'a Runner,
    /// Every candidate stands in its place.
    pub original: Test,
    setup: Setup,
    /// The implementation's time for a candidate.
    time: Duration,
    difference: Difference,
    /// The gist of the reference's ending. A candidate may lose an error, but not gain one.
    ending: String,
    /// Whether wrong output must be the very line that it was at first.
    pub is_strict: bool,
    /// The hashes of the candidates that have failed, each with that setting.
    refuted: HashSet<(u64, bool)>,
    /// How many scripts the implementation has run.
    pub runs: usize,
}

impl Witness {
    /// Whether it leans on nothing open that the other does not.
    pub(super) fn is_as_settled_as(&self, other: &Witness) -> bool {
        (self.expected.is_settled() || !other.expected.is_settled()) && self.open_rules.is_subset(&other.open_rules)
    }
}

impl<'a> Oracle<'a> {
    pub(super) fn new(original: Test, runner: &'a Runner) -> Result<Result<(Self, Witness), NoFault>> {
        let setup_with = |fuel| {
            let mut setup =
                Setup { has_host: runner.abilities.features.contains(&Feature::Host), ..Setup::repeatable(fuel) };
            setup.limits.memory = MEMORY;
            setup
        };
        let finished = FUELS.into_iter().find_map(|fuel| Some((fuel, setup_with(fuel).observe(&original)?)));
        signals::check()?;
        let Some((fuel, observed)) = finished.filter(|(_, observed)| !observed.ending.is_abnormal()) else {
            return Ok(Err(NoFault::ReferenceDoesNotEnd));
        };
        let (actual, mut took) = timed(runner, &original)?;
        if actual.ending == Ending::Timeout {
            took = timed(runner, &Test::in_memory("a probe of the time to start", "System.print(1)"))?.1;
        }
        // A candidate that hangs should not cost the whole time-out.
        let time = (took * 5 + Duration::from_millis(500) + Duration::from_micros(fuel)).min(runner.timeout);
        let (source, ending) = (original.source.to_vec(), gist(&observed));
        let Some(difference) = Expected::new(observed.clone(), &[]).difference(&actual) else {
            return Ok(Err(NoFault::Agrees));
        };
        let (setup, refuted) = (setup_with(fuel * 2), HashSet::new());
        let oracle = Oracle { runner, original, setup, time, difference, ending, is_strict: true, refuted, runs: 1 };
        let witness = oracle.witness(source, observed, actual);
        signals::check()?;
        Ok(match witness.expected.difference(&witness.actual) {
            Some(difference) => Ok((Oracle { difference, ..oracle }, witness)),
            None => Err(NoFault::DiffersInWhatIsOpen),
        })
    }

    /// The reference comes first, so the implementation is spared every candidate that is broken.
    pub(super) fn examine(&mut self, source: Vec<u8>) -> Result<Option<Witness>> {
        let key = (stable_hash(&source), self.is_strict);
        let test = self.test(source.clone());
        let observed = (!self.refuted.contains(&key)).then(|| self.setup.observe(&test)).flatten();
        let mut witness = None;
        if let Some(observed) = observed.filter(|it| it.ending == Ending::Success || gist(it) == self.ending) {
            let expected = Expected::new(observed.clone(), &[]);
            let differs = |actual: &Observation| expected.difference(actual).is_some();
            // A candidate is kept only for what it does in a process of its own.
            let doubt = |actual: &Observation| if differs(actual) { Doubt::Always } else { Doubt::Known };
            let actual = self.runner.observe_quickly(&test, self.time, doubt)?;
            self.runs += 1;
            witness = differs(&actual)
                .then(|| self.witness(source, observed, actual))
                .filter(|witness| self.is_shown_by(witness));
        }
        // An interrupt cuts the reference's runs short, and what they showed is then wrong.
        signals::check()?;
        self.refuted.extend(witness.is_none().then_some(key));
        Ok(witness)
    }

    fn is_shown_by(&self, witness: &Witness) -> bool {
        match (&self.difference, witness.expected.difference(&witness.actual)) {
            (Difference::Output(_), Some(Difference::Output(_))) if !self.is_strict => true,
            (wanted, found) => Some(wanted) == found.as_ref(),
        }
    }

    fn witness(&self, source: Vec<u8>, observed: Observation, actual: Observation) -> Witness {
        let tree = syntax::parse(&source);
        let varied = self.test(open::with_other_algorithms(&tree));
        let unfinished = || Observation { ending: Ending::Timeout, ..Observation::default() };
        let others = open::other_setups(&self.setup).map(|setup| setup.observe(&varied).unwrap_or_else(unfinished));
        let open_rules = open::rules_of_calls(&tree, &self.values(&tree, open::may_be_open));
        Witness { expected: Expected::new(observed, &others), actual, open_rules, source }
    }

    pub(super) fn values(&self, tree: &Tree, wanted: impl Fn(Node) -> bool) -> Values {
        Values::of(tree, wanted, |source| self.output_of(source))
    }

    /// What the reference prints for a script that has had probes added, and so needs more fuel.
    pub(super) fn output_of(&self, source: Vec<u8>) -> Vec<u8> {
        let mut setup = self.setup.clone();
        setup.limits.fuel = setup.limits.fuel.map(|fuel| fuel * 10 + 20_000_000);
        setup.observe(&self.test(source)).unwrap_or_default().output
    }

    fn test(&self, source: Vec<u8>) -> Test {
        Test { imports: syntax::imports(&source), source: source.into(), ..self.original.clone() }
    }
}

fn timed(runner: &Runner, test: &Test) -> Result<(Observation, Duration)> {
    let started = Instant::now();
    Ok((runner.observe(test)?, started.elapsed()))
}
