//! Shows results to people and to other programs. Nothing here decides anything.

#[cfg(feature = "cli")]
pub mod comparison;
pub mod failure;
#[cfg(feature = "cli")]
mod github;
#[cfg(feature = "cli")]
mod json;
#[cfg(feature = "cli")]
mod junit;
#[cfg(feature = "cli")]
pub mod progress;
#[cfg(feature = "cli")]
pub mod report;
#[cfg(feature = "cli")]
pub mod stress;
#[cfg(feature = "cli")]
mod summary;
#[cfg(feature = "cli")]
mod terminal;

#[cfg(feature = "cli")]
pub use {github::GitHub, json::Json, junit::JUnit, terminal::Terminal};

/// One way to show a run. `out` is standard output, which several may share.
#[cfg(feature = "cli")]
pub trait Reporter {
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
