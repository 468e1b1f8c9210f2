//! Plain data, which the other modules hand to one another. Nothing here does I/O.

mod abilities;
mod aliases;
mod bounds;
mod cause;
mod expectation;
mod id;
mod observation;
mod results;
pub mod rules;
mod stress;
mod test;
mod trial;
mod verdict;
mod wording;

pub use abilities::Abilities;
pub use aliases::Aliases;
pub use bounds::Bounds;
pub use cause::{Cause, Rung};
pub use expectation::{Annotations, Expectation, ExpectedEnding, ExpectedLine, Mistake};
pub use id::{Shard, TestId, is_page, name_of};
pub use observation::{CrashSite, Ending, Observation, is_crlf, without_crlf};
pub use results::{
    Actual, Counts, Expected, Expects, FORMAT_VERSION, Failure, Identity, Results, Suite, TestResult, Waiver,
};
pub use stress::{EMPTY_TESTS, Form, Kind, LeftOut, Stress};
pub use test::{Conditions, Module, Modules, Origin, Place, Test};
pub use trial::{TrialEnding, TryOut};
pub use verdict::{FaultKind, Graded, Level, Standing, Status};
