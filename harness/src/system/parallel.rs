//! Spreads work over threads, with the same result as doing it in order.

use std::collections::BTreeMap;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::mpsc;
use std::time::Duration;

use crate::support::error::{Error, Result};
use crate::support::signals;

/// Waking for each value would cost more than many a script does.
const BATCH_TIME: Duration = Duration::from_millis(2);

/// Does `work` on `jobs` threads, and hands each value to `take`, on this thread, as soon as those before it have
/// been. The values end with the first for which `is_last` holds, whatever the timing. After an interrupt, all that
/// are finished are still taken.
pub(crate) fn stream<'a, I: Sync, T: Send>(
    items: &'a [I],
    jobs: usize,
    work: impl Fn(&'a I) -> Result<T> + Sync,
    is_last: impl Fn(&T) -> bool + Sync,
    mut take: impl FnMut(T) -> Result<()>,
) -> Result<()> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(jobs.min(items.len()).max(1)).build();
    let pool = pool.map_err(|error| Error::Usage(format!("cannot start {jobs} jobs: {error}")))?;
    // Items are started one by one from the front, so all those before the last have been.
    let (next, end) = (&AtomicUsize::new(0), &AtomicUsize::new(items.len()));
    let (work, is_last, (sender, finished)) = (&work, &is_last, mpsc::channel());
    pool.in_place_scope(move |scope| {
        scope.spawn_broadcast(move |_, _| {
            while let Some(index) = Some(next.fetch_add(1, Relaxed)).filter(|&index| index < end.load(Relaxed)) {
                let value = signals::check().and_then(|()| work(&items[index]));
                if value.as_ref().map_or(true, is_last) {
                    end.fetch_min(index + 1, Relaxed);
                }
                let _ = sender.send((index, value));
            }
        });
        let (mut early, mut taken) = (BTreeMap::new(), 0);
        while let Ok(first) = finished.recv() {
            early.extend([first].into_iter().chain(finished.try_iter()));
            while let Some(value) = early.remove(&taken).filter(|_| taken < end.load(Relaxed)) {
                taken += 1;
                match value.and_then(&mut take) {
                    Ok(()) => {}
                    Err(Error::Interrupted) => {
                        early.extend(&finished);
                        early.into_values().flatten().try_for_each(take)?;
                        return Err(Error::Interrupted);
                    }
                    Err(error) => {
                        end.store(0, Relaxed);
                        return Err(error);
                    }
                }
            }
            if next.load(Relaxed) < items.len() {
                std::thread::sleep(BATCH_TIME);
            }
        }
        Ok(())
    })
}

/// [`stream`], into a list.
pub(crate) fn in_order<I: Sync, T: Send>(
    items: &[I],
    jobs: usize,
    work: impl Fn(&I) -> Result<T> + Sync,
    is_last: impl Fn(&T) -> bool + Sync,
) -> Result<Vec<T>> {
    let mut values = Vec::new();
    let take = |value| {
        values.push(value);
        Ok(())
    };
    stream(items, jobs, work, is_last, take).map(|()| values)
}
