//! Spreads work over threads, with the same result as doing it in order.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use crate::support::error::{Error, Result};

/// Maps `items` on `jobs` threads. The values end with the first for which `is_last` holds, whatever the timing.
pub fn in_order<I: Sync, T: Send>(
    items: &[I],
    jobs: usize,
    work: impl Fn(&I) -> Result<T> + Sync,
    is_last: impl Fn(&T) -> bool + Sync,
) -> Result<Vec<T>> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(jobs.min(items.len()).max(1)).build();
    let pool = pool.map_err(|error| Error::Usage(format!("cannot start {jobs} jobs: {error}")))?;
    // Items are taken one by one from the front, so all those before the last have been started.
    let (next, end) = (AtomicUsize::new(0), AtomicUsize::new(items.len()));
    // Each value goes straight to its place, since sorting them afterwards would take several times their memory.
    let values = Mutex::new(Vec::from_iter(items.iter().map(|_| None)));
    pool.broadcast(|_| {
        loop {
            let index = next.fetch_add(1, Relaxed);
            if index >= end.load(Relaxed) {
                return;
            }
            let value = work(&items[index]);
            if value.as_ref().map_or(true, &is_last) {
                end.fetch_min(index + 1, Relaxed);
            }
            values.lock().unwrap_or_else(PoisonError::into_inner)[index] = Some(value);
        }
    });
    let values = values.into_inner().unwrap_or_else(PoisonError::into_inner);
    values.into_iter().take(end.into_inner()).map(|value| value.expect("all before the last were started")).collect()
}
