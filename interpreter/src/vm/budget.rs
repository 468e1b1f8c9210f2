//! The pauses at which the VM collects garbage and checks its limits.

use std::time::Duration;

use super::Vm;
use crate::error::Error;
use crate::value::Value;

/// The work that one unit of fuel stands for, which is also the cost of a call or a turn of a loop.
pub(super) const STEP: i64 = 16;
/// The work between two pauses.
const INTERVAL: u64 = 256 << 10;

#[derive(Default)]
pub(super) struct Budget<'host> {
    deadline: Option<Duration>,
    should_stop: Option<Box<dyn FnMut() -> bool + 'host>>,
    /// The work that the fuel still allows, besides the credit that the heap has been given.
    work_left: Option<u64>,
    /// If every allocation is to be followed by a collection, the size of the heap after the last.
    stressed_size: Option<usize>,
}

impl<'host> Vm<'host> {
    /// Ends a run with [`Error::OutOfTime`] once this gives true. It is asked as often as the time limit is checked.
    #[doc(hidden)]
    pub fn stop_when(&mut self, should_stop: impl FnMut() -> bool + 'host) {
        self.budget.should_stop = Some(Box::new(should_stop));
    }

    /// Makes the VM collect garbage after every allocation. This is very slow, and only for testing the collector.
    #[doc(hidden)]
    pub fn stress_collector(&mut self) {
        self.budget.stressed_size = Some(0);
    }

    /// Whether a script has met the memory limit, even if it caught the error. With more memory it might then have
    /// done something else.
    pub fn has_run_out_of_memory(&self) -> bool {
        self.heap.has_run_out()
    }

    /// Roughly the bytes that count toward [`Limits::memory`](crate::Limits::memory): what the last collection left of
    /// objects, stacks and code, and all that has been made since.
    pub fn memory_in_use(&self) -> usize {
        self.heap.size()
    }

    /// What the last run or call left of [`Limits::fuel`](crate::Limits::fuel).
    #[doc(hidden)]
    pub fn fuel_left(&self) -> Option<u64> {
        self.budget.work_left.map(|work| work.saturating_add_signed(self.heap.credit) / STEP as u64)
    }

    pub(super) fn start_budget(&mut self) {
        self.budget.deadline = self.limits.time.and_then(|time| (self.surroundings.clock)().checked_add(time));
        self.budget.work_left = self.limits.fuel.map(|fuel| fuel.saturating_mul(STEP as u64));
        self.heap.credit = 0;
    }

    pub(super) fn pause(&mut self) -> Result<(), Error> {
        let is_stressed = self.budget.stressed_size.is_some_and(|size| size != self.heap.size());
        if is_stressed || self.heap.is_due_for_collection() {
            self.collect()?;
        }
        let is_late = self.budget.deadline.is_some_and(|deadline| (self.surroundings.clock)() >= deadline);
        if is_late || self.budget.should_stop.as_mut().is_some_and(|should_stop| should_stop()) {
            return Err(Error::OutOfTime);
        }
        let mut credit = if self.budget.stressed_size.is_some() { 0 } else { INTERVAL };
        if let Some(left) = &mut self.budget.work_left {
            let overdraft = self.heap.credit.unsigned_abs();
            *left = left.checked_sub(overdraft).ok_or(Error::OutOfFuel)?;
            credit = credit.min(*left);
            *left -= credit;
        }
        self.heap.credit = credit as i64;
        Ok(())
    }

    /// Frees, and so finalizes, every object that neither a script nor a handle can reach. It is an error if more
    /// than [`Limits::memory`](crate::Limits::memory) is left.
    // Spec: embedding.memory.collect
    pub fn collect_garbage(&mut self) -> Result<(), Error> {
        if self.is_running {
            // This is `System.gc()` or a foreign method. What is in the registers above its arguments is dead.
            let (call, base) = (self.pending_call(), self.frame().base as usize);
            self.heap[self.fiber].stack[base + usize::from(call.window) + usize::from(call.arguments) + 1..]
                .fill(Value::NULL);
        }
        self.collect()
    }

    /// A script cannot catch running out of memory here, since it could then go on holding ever more.
    fn collect(&mut self) -> Result<(), Error> {
        let running = self.is_running.then_some(self.fiber);
        let roots = self.program.globals.iter().copied().chain(self.roots.values()).chain(running.map(Value::from));
        let size_of_roots = self.program.size_of_variables();
        self.heap.collect(&mut self.program.code, roots, size_of_roots);
        if let Some(tracer) = &mut self.tracer {
            tracer.seen.clear();
        }
        self.budget.stressed_size = self.budget.stressed_size.and(Some(self.heap.size()));
        if self.heap.is_over_limit() {
            let message = self.heap.out_of_memory().0.0.into_bytes();
            return Err(self.runtime_error(message, running.map_or(&[], |fiber| &self.heap[fiber].frames)));
        }
        Ok(())
    }
}
