//! Every score, for one run or for many side by side. The terminal, GitHub's summary, the report and the badges all
//! show these, and compute none of their own.
//!
//! `merge` joins the runs of each implementation, `rows` lines their tests up, `variants` does so for the variants,
//! `chapters` and `ladder` group the rows, and `board` decides which of them each `column` answers for. `flaws` says what a reader
//! must know before trusting the result.

mod board;
mod chapters;
mod column;
mod coverage;
mod differences;
mod flaws;
mod labels;
mod ladder;
mod merge;
mod rows;
mod score;
#[cfg(test)]
mod tests;
mod variants;

pub(crate) use board::Scoreboard;
pub(crate) use column::{Column, Extra};
pub(crate) use differences::Difference;
pub(crate) use ladder::Ladder;
pub(crate) use rows::{Cell, Row};
pub(crate) use score::Score;
