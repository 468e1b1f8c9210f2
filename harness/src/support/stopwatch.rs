//! Time as a script has had it, without any that this process spent suspended.

use std::time::{Duration, Instant};

/// A stopwatch must be read at least this often.
pub const TICK: Duration = Duration::from_millis(100);

/// Takes a long gap between two readings for a suspension, whether by Ctrl-Z, a debugger or a closed lid.
pub struct Stopwatch {
    last_read: Instant,
    elapsed: Duration,
}

impl Stopwatch {
    pub fn start() -> Self {
        Stopwatch { last_read: Instant::now(), elapsed: Duration::ZERO }
    }

    pub fn read(&mut self) -> Duration {
        let now = Instant::now();
        self.elapsed += (now - std::mem::replace(&mut self.last_read, now)).min(TICK * 3);
        self.elapsed
    }
}
