//! Decides which of a batch host's results must be confirmed in a process of their own.

use std::collections::HashMap;

/// A cause that has been confirmed this often is believed.
const CONFIRMATIONS: usize = 5;
/// Of the results that raise no doubt, the first few are checked, and then one in so many.
const FIRST_CHECKED: usize = 3;
const CHECKED_ONE_IN: usize = 100;
/// A host that has been wrong this often, and more often than right, only costs time.
const MOST_MISSES: usize = 3;

/// What a caller thinks of a batch host's result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Doubt {
    /// It is what a right implementation does.
    None,
    /// It is a failure that the user knows of.
    Known,
    /// It is a new failure. Those with one cause have the same number.
    Failure(u64),
    /// It must be confirmed, whatever came before.
    Always,
}

#[derive(Debug, Default)]
pub(super) struct Trust {
    scripts: usize,
    undoubted: usize,
    misses: usize,
    confirmed: HashMap<u64, usize>,
    is_lost: bool,
}

impl Trust {
    /// Counts a script that is to go to the host, unless the host is no longer used.
    pub(super) fn admits_script(&mut self) -> bool {
        self.scripts += 1;
        !self.is_lost
    }

    pub(super) fn needs_confirming(&mut self, doubt: Doubt) -> bool {
        match doubt {
            _ if self.is_lost => true,
            Doubt::None => {
                self.undoubted += 1;
                self.undoubted <= FIRST_CHECKED || self.undoubted.is_multiple_of(CHECKED_ONE_IN)
            }
            Doubt::Known => false,
            Doubt::Failure(cause) => {
                self.misses > 0 || self.confirmed.get(&cause).is_none_or(|&count| count < CONFIRMATIONS)
            }
            Doubt::Always => true,
        }
    }

    pub(super) fn note_confirmed(&mut self, doubt: Doubt) {
        if let Doubt::Failure(cause) = doubt {
            *self.confirmed.entry(cause).or_default() += 1;
        }
    }

    /// Notes a result that was wrong or could not be read, and says whether it is the first and whether it is the one
    /// that ends the host's use. One wrong result that raised no doubt is enough, since others like it would go unseen.
    pub(super) fn note_miss(&mut self, doubt: Doubt) -> (bool, bool) {
        self.misses += 1;
        let is_last = doubt == Doubt::None || (self.misses >= MOST_MISSES && self.misses * 2 > self.scripts);
        (self.misses == 1, is_last && !std::mem::replace(&mut self.is_lost, true))
    }
}
