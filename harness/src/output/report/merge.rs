//! Joins the shards and partial runs of each implementation, and notes what is missing or repeated.

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet};

use crate::model::Shard;
use crate::model::{Identity, Results, Status, Suite, TestResult};
use crate::support::text::counted;

const MOST_SHARDS_NAMED: usize = 8;

/// All that one implementation did on one suite.
#[derive(Debug)]
pub struct Merged {
    pub identity: Identity,
    pub suite: Suite,
    /// By path.
    pub tests: BTreeMap<String, TestResult>,
    /// The shard of each run, and whether that run was partial.
    runs: Vec<(Option<Shard>, bool)>,
    repeated: BTreeSet<String>,
    conflicting: BTreeSet<String>,
}

/// The implementations, in the order of their first runs.
pub fn merge(runs: Vec<Results>) -> Vec<Merged> {
    let mut all: Vec<Merged> = Vec::new();
    for run in runs {
        let index = all.iter().position(|merged| merged.takes(&run)).unwrap_or_else(|| {
            all.push(Merged::like(&run));
            all.len() - 1
        });
        all[index].add(run);
    }
    all
}

impl Merged {
    fn like(run: &Results) -> Self {
        Merged {
            identity: run.implementation.clone(),
            suite: run.suite.clone(),
            tests: BTreeMap::new(),
            runs: Vec::new(),
            repeated: BTreeSet::new(),
            conflicting: BTreeSet::new(),
        }
    }

    /// Two whole runs that disagree stay apart, as they are most likely two programs with one file name.
    fn takes(&self, run: &Results) -> bool {
        let are_whole = run.shard.is_none() && !run.partial && self.runs.contains(&(None, false));
        let agrees = |test: &TestResult| self.tests.get(&test.id.0).is_some_and(|known| merit(known) == merit(test));
        (&self.identity, &self.suite) == (&run.implementation, &run.suite)
            && (!are_whole || run.tests.iter().all(agrees))
    }

    fn add(&mut self, run: Results) {
        self.runs.push((run.shard, run.partial));
        for test in run.tests {
            match self.tests.entry(test.id.0.clone()) {
                Entry::Vacant(vacant) => drop(vacant.insert(test)),
                Entry::Occupied(mut known) => {
                    self.repeated.insert(test.id.0.clone());
                    if merit(&test) != merit(known.get()) {
                        self.conflicting.insert(test.id.0.clone());
                    }
                    if merit(&test) < merit(known.get()) {
                        known.insert(test);
                    }
                }
            }
        }
    }

    /// Whether the runs, taken together, reached every test of the suite.
    pub fn is_whole(&self) -> bool {
        self.runs.contains(&(None, false))
            || self.shards(|partial| !partial).iter().any(|(&count, indexes)| indexes.len() == count as usize)
    }

    /// For each way that the suite was split, how often each shard is among the runs.
    fn shards(&self, admits: impl Fn(bool) -> bool) -> BTreeMap<u32, BTreeMap<u32, usize>> {
        let mut splits = BTreeMap::<u32, BTreeMap<u32, usize>>::new();
        for shard in self.runs.iter().filter_map(|&(shard, partial)| shard.filter(|_| admits(partial))) {
            *splits.entry(shard.count).or_default().entry(shard.index).or_default() += 1;
        }
        splits
    }

    /// A sentence for each thing that is amiss, to follow the implementation's name.
    pub fn flaws(&self) -> Vec<String> {
        let mut flaws = Vec::new();
        let is_whole = self.is_whole();
        for (&count, given) in &self.shards(|_| true) {
            let missing = (1..=count).filter(|index| !given.contains_key(index));
            if !is_whole {
                flaws.extend(name_shards(missing, count as usize - given.len(), count, "missing"));
            }
            let repeated = given.iter().filter(|&(_, &times)| times > 1).map(|(&index, _)| index);
            flaws.extend(name_shards(repeated.clone(), repeated.count(), count, "repeated"));
        }
        if !is_whole && self.runs.iter().any(|&(_, partial)| partial) {
            flaws.push("The run is partial: a filter, or a stop at the first failure, left tests out.".into());
        }
        if !self.repeated.is_empty() {
            let tests = counted(self.repeated.len(), "test");
            flaws.push(format!("There are duplicate results for {tests}; each test counts once."));
        }
        if !self.conflicting.is_empty() {
            let tests = counted(self.conflicting.len(), "test");
            flaws.push(format!("The duplicates disagree on {tests}; the worse result counts."));
        }
        flaws
    }
}

/// Orders results from a failure, through a skip, to a pass at every level.
fn merit(test: &TestResult) -> impl Ord + use<> {
    (test.reached, test.status == Status::Skip)
}

/// "Shard 2/4 is missing.", unless there are none.
fn name_shards(indexes: impl Iterator<Item = u32>, number: usize, count: u32, state: &str) -> Option<String> {
    let named: Vec<_> = indexes.take(MOST_SHARDS_NAMED).map(|index| Shard { index, count }.to_string()).collect();
    let list = named.join(", ");
    match number {
        0 => None,
        1 => Some(format!("Shard {list} is {state}.")),
        2..=MOST_SHARDS_NAMED => Some(format!("Shards {list} are {state}.")),
        _ => Some(format!("Shards {list} and {} more are {state}.", number - named.len())),
    }
}
