//! The account of how much memory and work the objects cost.

use super::{Heap, collector};
use crate::error::{Abort, Fallible};

/// Handles have 32 bits, which is enough for this many bytes of the smallest objects.
const MAX_LIMIT: u64 = 12 << 30;

impl Heap {
    pub fn set_limit(&mut self, limit: usize) {
        self.limit = (limit as u64).min(MAX_LIMIT) as usize;
        self.next_collection = self.size + collector::MIN_GROWTH.min(limit);
    }

    /// Accounts for work on so many bytes. Whatever can take long must, or a time limit would go unnoticed.
    pub fn spend(&mut self, bytes: usize) {
        self.credit -= bytes as isize;
    }

    pub fn note_allocation(&mut self, bytes: usize) {
        self.size += bytes;
        self.spend(bytes);
    }

    /// Refuses an object that could not fit even in an empty heap, before it is allocated.
    pub fn check_size(&self, count: usize, item_size: usize) -> Fallible<()> {
        if count.saturating_mul(item_size) > self.limit { Err(self.out_of_memory()) } else { Ok(()) }
    }

    pub fn has_run_out(&self) -> bool {
        self.has_run_out.get()
    }

    pub fn out_of_memory(&self) -> Abort {
        self.has_run_out.set(true);
        format!("Out of memory: the memory limit is {} MiB.", self.limit as f64 / f64::from(1 << 20)).into()
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn is_due_for_collection(&self) -> bool {
        self.size >= self.next_collection
    }

    /// Whether more than the limit survived the last collection.
    pub fn is_over_limit(&self) -> bool {
        self.is_over_limit
    }
}
