//! The account of how much memory and work the objects cost.

use super::Heap;
use crate::error::{Abort, Fallible};
use crate::limits::Limits;

/// Handles have 32 bits, which is enough for 12 GiB of the smallest objects. Where addresses have only 32 too, a quarter
/// of them leaves room for garbage, and keeps every sum of sizes from overflowing.
const MAX_LIMIT: u64 = if usize::BITS < 64 { 1 << 30 } else { 12 << 30 };

impl Heap {
    pub(crate) fn set_limits(&mut self, limits: &Limits) {
        self.limit = (limits.memory as u64).min(MAX_LIMIT) as usize;
        (self.growth_percent, self.min_growth) = (limits.heap_growth_percent, limits.min_heap_growth.min(self.limit));
        self.next_collection = self.size + limits.first_heap_growth.unwrap_or(self.min_growth).min(self.limit);
    }

    // Spec: embedding.heap
    pub(super) fn plan_next_collection(&mut self) {
        // Growing by a fraction even near the limit keeps the collector from running all the time there.
        let room = self.limit.saturating_sub(self.size).max(self.size / 8);
        let growth = (self.size / 100).saturating_mul(self.growth_percent).min(room);
        self.next_collection = self.size + growth.max(self.min_growth);
    }

    /// Accounts for work on so many bytes. Whatever can take long must, or a time limit would go unnoticed.
    pub(crate) fn spend(&mut self, bytes: usize) {
        self.credit -= bytes as i64;
    }

    pub(crate) fn note_allocation(&mut self, bytes: usize) {
        self.size += bytes;
        self.spend(bytes);
    }

    /// Refuses an object that could not fit even in an empty heap, before it is allocated.
    pub(crate) fn check_size(&self, count: usize, item_size: usize) -> Fallible<()> {
        if count.saturating_mul(item_size) >= self.limit { Err(self.out_of_memory()) } else { Ok(()) }
    }

    pub(crate) fn has_run_out(&self) -> bool {
        self.has_run_out.get()
    }

    pub(crate) fn out_of_memory(&self) -> Abort {
        self.has_run_out.set(true);
        format!("Out of memory: the memory limit is {} MiB.", self.limit as f64 / f64::from(1 << 20)).into()
    }

    pub(crate) fn size(&self) -> usize {
        self.size
    }

    pub(crate) fn is_due_for_collection(&self) -> bool {
        self.size >= self.next_collection
    }

    /// Whether more than the limit survived the last collection.
    pub(crate) fn is_over_limit(&self) -> bool {
        self.is_over_limit
    }
}
