//! How one implementation did on a group of tests.

use crate::model::Level;
use crate::model::{Status, TestResult};

/// A pass rate is taken over all the tests, so that neither skipping a test nor leaving it out can raise it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Score {
    pub total: usize,
    pub skipped: usize,
    pub not_run: usize,
    /// Tests were left out, and nothing tells how many, so `total` may be too low and there is no rate.
    pub is_open_ended: bool,
    /// For each of [`Level::ALL`].
    passed: [usize; 3],
}

impl Score {
    pub fn new<'a>(results: impl Iterator<Item = Option<&'a TestResult>>, is_open_ended: bool) -> Self {
        let mut score = Score { is_open_ended, ..Score::default() };
        for result in results {
            score.total += 1;
            score.not_run += usize::from(result.is_none());
            score.skipped += usize::from(result.is_some_and(|result| result.status == Status::Skip));
            for level in Level::ALL {
                score.passed[level as usize] += usize::from(result.is_some_and(|result| result.passes(level)));
            }
        }
        score
    }

    pub fn passed(&self, level: Level) -> usize {
        self.passed[level as usize]
    }

    pub fn failed(&self, level: Level) -> usize {
        self.total - self.passed(level) - self.skipped - self.not_run
    }

    pub fn is_complete(&self) -> bool {
        !self.is_open_ended && self.not_run == 0
    }

    /// Rounded down, so that 1000 means all.
    pub fn permille(&self, level: Level) -> Option<usize> {
        (self.passed(level) * 1000).checked_div(self.total).filter(|_| !self.is_open_ended)
    }

    /// The pass rate, such as `99.8%`, or what stands in for it.
    pub fn rate(&self, level: Level) -> String {
        match self.permille(level) {
            _ if self.not_run == self.total => "not run".into(),
            None => format!("{} of ?", self.passed(level)),
            Some(_) if self.skipped == self.total => "skipped".into(),
            Some(permille @ (0 | 1000)) => format!("{}%", permille / 10),
            Some(permille) => format!("{}.{}%", permille / 10, permille % 10),
        }
    }

    /// The counts in the words of `run`, and then the tests that have no result.
    pub fn breakdown(&self, level: Level) -> String {
        let counts = format!("{} passed, {} failed, {} skipped", self.passed(level), self.failed(level), self.skipped);
        match self.not_run {
            _ if self.is_open_ended => format!("{counts}, an unknown number not run"),
            0 => counts,
            not_run => format!("{counts}, {not_run} not run"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rate_is_rounded_down() {
        let rate = |passed, total| Score { total, passed: [passed; 3], ..Score::default() }.rate(Level::Message);
        assert_eq!([rate(29_999, 30_000), rate(2, 3), rate(3, 3), rate(0, 3)], ["99.9%", "66.6%", "100%", "0%"]);
        assert_eq!(rate(0, 0), "not run");
    }
}
