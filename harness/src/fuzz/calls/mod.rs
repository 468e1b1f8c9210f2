//! Sequences of calls of the embedding API, as scripts for the module `host`.
//!
//! A sequence is a list of wishes, such as to read a map or to call a method. `model` follows the VM's state, and sets up
//! whatever a wish needs and does not find. So every part of a sequence is a valid sequence too, and to shrink one is
//! only to leave wishes out.

mod model;
mod wishes;

use std::collections::BTreeSet;

use super::generate::Dice;
use crate::support::error::Result;

/// The rule that a finding cites.
pub(super) const RULE: &str = "embedding.order.any";
const WISHES: usize = 40;

/// The seed of each wish.
#[derive(Clone)]
pub(super) struct Calls(Vec<u64>);

impl Calls {
    /// One seed in four gives a sequence, and the others are left for programs.
    pub(super) fn from_seed(seed: u64) -> Option<Self> {
        let mut dice = Dice::new(!seed);
        dice.percent(25).then(|| Calls((0..WISHES).map(|_| dice.below(1 << 30) as u64).collect()))
    }

    pub(super) fn source(&self) -> String {
        let mut vm = model::Model::default();
        self.0.iter().for_each(|&seed| wishes::grant(&mut vm, Dice::new(seed)));
        vm.finish()
    }

    /// The names of its wishes.
    pub(super) fn ingredients(&self) -> BTreeSet<String> {
        self.0.iter().map(|&seed| wishes::draw(&mut Dice::new(seed)).0.to_owned()).collect()
    }

    /// Leaves out ever shorter stretches of wishes, for as long as the source `still_differs`.
    pub(super) fn shrink(mut self, mut still_differs: impl FnMut(&str) -> Result<bool>) -> Result<Self> {
        // What a wish does depends on those before it, so one that had to stay may be free to go later.
        for length in [16, 8, 4, 2, 1, 1] {
            let mut start = 0;
            while start < self.0.len() {
                let mut shorter = self.clone();
                shorter.0.drain(start..self.0.len().min(start + length));
                if still_differs(&shorter.source())? { self = shorter } else { start += length }
            }
        }
        Ok(self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Ending, Test};
    use crate::reference::Setup;

    /// The reference refuses each step that the API leaves undefined, but for the read of an unwritten slot.
    #[test]
    fn every_sequence_and_each_part_of_one_is_valid() {
        let setup = Setup { has_host: true, ..Setup::repeatable(10_000_000) };
        for Calls(wishes) in (0..400).filter_map(Calls::from_seed) {
            for stride in [1, 3] {
                let source = Calls(wishes.iter().copied().step_by(stride).collect()).source();
                let ending = setup.observe(&Test::in_memory("calls", source.clone())).unwrap().ending;
                assert_eq!(ending, Ending::Success, "{source}");
            }
        }
    }

    #[test]
    fn a_sequence_shrinks_to_the_wishes_that_matter() {
        let matters = |source: &str| source.contains("removeMapValue") && source.contains("setUserData");
        let calls = (0..).filter_map(Calls::from_seed).find(|calls| matters(&calls.source())).unwrap();
        let shrunk = calls.shrink(|source| Ok(matters(source))).unwrap();
        assert_eq!(Vec::from_iter(shrunk.ingredients()), ["remove entry", "user data"]);
    }
}
