//! Shows results to people and to other programs. Nothing here decides anything.

pub(crate) mod comparison;
pub(crate) mod fork;
mod github;
mod json;
mod junit;
pub(crate) mod progress;
pub(crate) mod report;
mod scores;
pub(crate) mod stress;
pub(crate) mod summary;
mod terminal;

pub(crate) use github::GitHub;
pub(crate) use json::Json;
pub(crate) use junit::JUnit;
pub(crate) use terminal::Terminal;

/// One way to show a run. `out` is standard output, which several may share.
pub(crate) trait Reporter {
    /// Called for each test as it ends, in path order.
    fn test_ended(&mut self, _out: &mut dyn std::io::Write, _graded: &crate::model::Graded) -> std::io::Result<()> {
        Ok(())
    }

    /// Called once, even if the run was cut short.
    fn run_ended(
        &mut self,
        out: &mut dyn std::io::Write,
        run: &crate::grade::Conclusion,
    ) -> crate::support::error::Result<()>;
}
