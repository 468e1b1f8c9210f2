//! Whether some runs, taken together, reached every test, and what is missing or repeated among them.

use std::collections::BTreeMap;

use crate::model::Shard;

const MOST_SHARDS_NAMED: usize = 8;

#[derive(Debug, Default)]
pub(super) struct Coverage {
    /// The shard of each run, and whether that run was partial.
    runs: Vec<(Option<Shard>, bool)>,
    pub is_interrupted: bool,
}

impl Coverage {
    pub(super) fn add(&mut self, shard: Option<Shard>, is_partial: bool, is_interrupted: bool) {
        self.runs.push((shard, is_partial || is_interrupted));
        self.is_interrupted |= is_interrupted;
    }

    pub(super) fn is_empty(&self) -> bool {
        self.runs.is_empty()
    }

    /// Whether one run says that it reached every test by itself.
    pub(super) fn has_whole_run(&self) -> bool {
        self.runs.contains(&(None, false))
    }

    pub(super) fn is_whole(&self) -> bool {
        self.has_whole_run()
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

    /// A sentence for each reason why tests have no result.
    pub(super) fn gaps(&self) -> Vec<String> {
        if self.is_whole() {
            return Vec::new();
        }
        let mut gaps = Vec::new();
        for (&count, given) in &self.shards(|_| true) {
            let missing = (1..=count).filter(|index| !given.contains_key(index));
            gaps.extend(name_shards(missing, count as usize - given.len(), count, "missing"));
        }
        if self.is_interrupted {
            gaps.push("The run is partial: it was interrupted.".into());
        } else if self.runs.iter().any(|&(_, partial)| partial) {
            gaps.push("The run is partial: a filter, or a stop at the first failure, left tests out.".into());
        }
        gaps
    }

    /// A sentence for each split of which a shard is given twice.
    pub(super) fn repeats(&self) -> Vec<String> {
        let sentence = |(count, given): (u32, BTreeMap<u32, usize>)| {
            let repeated = given.iter().filter(|&(_, &times)| times > 1).map(|(&index, _)| index);
            name_shards(repeated.clone(), repeated.count(), count, "repeated")
        };
        self.shards(|_| true).into_iter().filter_map(sentence).collect()
    }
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
