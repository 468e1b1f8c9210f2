//! Notices when a command spends most of its time in starting.

use std::sync::{Mutex, PoisonError};
use std::time::Duration;

/// With fewer scripts or a quicker start, there is little to win.
const FEWEST_SCRIPTS: usize = 200;
const SLOW_START: Duration = Duration::from_millis(20);

/// The time that each script has taken.
#[derive(Debug, Default)]
pub(super) struct Times(Mutex<Vec<Duration>>);

impl Times {
    pub(super) fn add(&self, time: Duration) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).push(time);
    }

    /// The time that it takes to start, if that is most of all. The quickest scripts do next to nothing else.
    pub(super) fn costly_start(&self) -> Option<Duration> {
        let mut times = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        times.sort_unstable();
        let start = *times.get(times.len() / 10).filter(|_| times.len() >= FEWEST_SCRIPTS)?;
        (start >= SLOW_START && start.mul_f64(2.0 * times.len() as f64) > times.iter().sum()).then_some(start)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_start_is_costly_if_it_is_slow_and_most_of_a_long_run() {
        let start = |counts_and_times: &[(usize, u64)]| {
            let times = Times::default();
            for &(count, time) in counts_and_times {
                (0..count).for_each(|_| times.add(Duration::from_millis(time)));
            }
            times.costly_start().map(|start| start.as_millis())
        };
        assert_eq!(start(&[(290, 100), (10, 900)]), Some(100));
        assert_eq!([start(&[(100, 100)]), start(&[(300, 2)]), start(&[(290, 100), (10, 9000)])], [None; 3]);
    }
}
