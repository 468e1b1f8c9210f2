//! How one implementation did on a group of tests.

use crate::model::{Level, Status, TestResult};

/// A pass rate is taken over all the tests, so that neither skipping a test nor leaving it out can raise it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Score {
    total: usize,
    skipped: usize,
    pub(super) not_run: usize,
    /// Tests were left out, and nothing tells how many, so `total` may be too low and there is no rate.
    pub is_open_ended: bool,
    /// For each of [`Level::ALL`].
    passes: [Passes; Level::ALL.len()],
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
struct Passes {
    proven: usize,
    /// Of the proven ones.
    flaky: usize,
    unproven: usize,
}

impl Score {
    pub(super) fn empty(is_open_ended: bool) -> Self {
        Score { is_open_ended, ..Score::default() }
    }

    /// The score on just these results, as if there were no other tests.
    pub(crate) fn of(results: &[TestResult]) -> Self {
        let mut score = Score::empty(true);
        results.iter().for_each(|result| score.add(Some(result), Level::Message));
        score
    }

    /// Counts a test, which at no level is asked for more than `strictest`.
    pub(super) fn add(&mut self, result: Option<&TestResult>, strictest: Level) {
        self.total += 1;
        let Some(result) = result else { return self.not_run += 1 };
        self.skipped += usize::from(result.status == Status::Skip);
        for level in Level::ALL.into_iter().filter(|&level| result.passes(level.shared_with(strictest))) {
            let passes = &mut self.passes[level as usize];
            if result.unproven {
                passes.unproven += 1;
            } else {
                passes.proven += 1;
                passes.flaky += usize::from(!result.flaky.is_empty());
            }
        }
    }

    pub(crate) fn passed(&self, level: Level) -> usize {
        self.passes[level as usize].proven
    }

    pub(crate) fn flaky(&self, level: Level) -> usize {
        self.passes[level as usize].flaky
    }

    pub(crate) fn unproven(&self, level: Level) -> usize {
        self.passes[level as usize].unproven
    }

    pub(crate) fn failed(&self, level: Level) -> usize {
        self.total - self.passed(level) - self.unproven(level) - self.skipped - self.not_run
    }

    pub(crate) fn has_tests(&self) -> bool {
        self.total > 0
    }

    pub(crate) fn has_results(&self) -> bool {
        self.total > self.not_run
    }

    /// Whether a test failed, or passed and proved nothing.
    pub(crate) fn falls_short(&self, level: Level) -> bool {
        self.failed(level) + self.unproven(level) > 0
    }

    pub(crate) fn is_complete(&self) -> bool {
        !self.is_open_ended && self.not_run == 0
    }

    /// Rounded down, so that 1000 means all.
    pub(crate) fn permille(&self, level: Level) -> Option<usize> {
        (self.passed(level) * 1000).checked_div(self.total).filter(|_| !self.is_open_ended)
    }

    /// Where the passes end, and then the failures, in thousandths of a bar.
    pub(crate) fn stops(&self, level: Level) -> (usize, usize) {
        let judged = self.passed(level) + self.failed(level);
        self.permille(level).map_or((0, 0), |passed| (passed, judged * 1000 / self.total))
    }

    /// Such as `18 of 20`, or `18 of ?`.
    pub(crate) fn fraction(&self, level: Level) -> String {
        let total = if self.is_open_ended { "?".into() } else { self.total.to_string() };
        format!("{} of {total}", self.passed(level))
    }

    /// The fraction, and the rate if there is one, such as `18 of 20, 90.0%`.
    pub(crate) fn in_full(&self, level: Level) -> String {
        match self.permille(level) {
            None => self.fraction(level),
            Some(_) if self.is_complete() => format!("{}, {}", self.fraction(level), self.rate(level)),
            Some(_) => format!("{}, {}, incomplete", self.fraction(level), self.rate(level)),
        }
    }

    /// The pass rate, such as `99.8%`, or what stands in for it.
    pub(crate) fn rate(&self, level: Level) -> String {
        match self.permille(level) {
            _ if self.not_run == self.total => "not run".into(),
            None => self.fraction(level),
            Some(_) if self.skipped == self.total => "skipped".into(),
            Some(permille @ (0 | 1000)) => format!("{}%", permille / 10),
            Some(permille) => format!("{}.{}%", permille / 10, permille % 10),
        }
    }

    /// The counts in the words of `run`, and then the tests that show nothing either way.
    pub(crate) fn breakdown(&self, level: Level) -> String {
        let any = |count: usize, before: &str, after: &str| match count {
            0 => String::new(),
            _ => format!("{before}{count} {after}"),
        };
        let (flaky, unproven) = (any(self.flaky(level), " (", "flaky)"), any(self.unproven(level), ", ", "unproven"));
        let not_run = match self.is_open_ended {
            true => ", an unknown number not run".into(),
            false => any(self.not_run, ", ", "not run"),
        };
        let (passed, failed, skipped) = (self.passed(level), self.failed(level), self.skipped);
        format!("{passed} passed{flaky}, {failed} failed, {skipped} skipped{unproven}{not_run}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rate_is_rounded_down() {
        let rate = |proven, total| {
            Score { total, passes: [Passes { proven, ..Passes::default() }; 4], ..Score::default() }
                .rate(Level::Message)
        };
        assert_eq!([rate(29_999, 30_000), rate(2, 3), rate(3, 3), rate(0, 3)], ["99.9%", "66.6%", "100%", "0%"]);
        assert_eq!(rate(0, 0), "not run");
    }
}
