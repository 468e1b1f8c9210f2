//! One implementation's scores.

use super::differences::Difference;
use super::rows::Row;
use super::score::Score;
use crate::model::{Kind, Level, Suite};

/// Its text has been through [`crate::support::escape::visible`].
#[derive(Debug)]
pub(crate) struct Column {
    /// Its place among a row's cells.
    pub index: usize,
    /// Its name, made distinct from the others'.
    pub label: String,
    pub version: Option<String>,
    pub suite: Suite,
    /// It ran the suite that the most columns did.
    pub has_usual_suite: bool,
    /// The tests of the embedding API ran apart, under a name such as `NAME-host`.
    pub has_api_run: bool,
    /// The options of `run` that choose it as it ran: for the language, and for the embedding API.
    pub choices: [Vec<String>; 2],
    pub differences: Vec<Difference>,
    /// Why its runs failed, apart from any test. Each is a sentence.
    pub objections: Vec<String>,
    /// The plain score.
    pub score: Score,
    /// The other scores that it has.
    pub extras: Vec<(Extra, Score)>,
    /// Its score under each of [`Kind::ALL`].
    pub(super) stress_kinds: [Score; Kind::ALL.len()],
    pub(super) duty: Duty,
}

/// The tests that a column answers for.
#[derive(Debug)]
pub(super) struct Duty {
    /// For each row, whether it counts against the column to have no result there.
    pub owes: Vec<bool>,
    /// The rows are known to hold all its tests of the language, and all of the embedding API.
    pub is_plain_known: bool,
    pub is_api_known: bool,
    /// It ran all its own tests, which no other column knows of.
    pub are_own_known: bool,
}

/// A score that stands beside the plain one, and never changes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Extra {
    Claimed,
    Own,
    Documented,
    Embedding,
    Stress,
}

impl Extra {
    pub(crate) const ALL: [Extra; 5] = [Extra::Claimed, Extra::Own, Extra::Documented, Extra::Embedding, Extra::Stress];

    /// Whether only a fork has it, so that no other implementation can be said to lack it.
    pub(crate) fn is_of_forks(self) -> bool {
        matches!(self, Self::Claimed | Self::Own)
    }

    /// Its name in links, and where there is little room.
    pub(crate) fn id(self) -> &'static str {
        match self {
            Self::Claimed => "claimed",
            Self::Own => "own",
            Self::Documented => "documented",
            Self::Embedding => "embedding",
            Self::Stress => "stress",
        }
    }

    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Claimed => "What a fork claims",
            Self::Own => "A fork's own tests",
            Self::Documented => "Documented language",
            Self::Embedding => "Embedding API",
            Self::Stress => "Under stress",
        }
    }

    pub(crate) fn meaning(self) -> &'static str {
        match self {
            Self::Claimed => {
                "The tests of the language, without those that the fork waives. Forks claim different things, so these \
                 rates cannot be compared."
            }
            Self::Own => "The tests that a fork's profile adds to the suite. They count in no other score.",
            Self::Documented => {
                "The tests that need only what Wren's own documentation promises. An error's text counts only \
                 where the documentation gives it."
            }
            Self::Embedding => "The tests of the C API, which run only where a profile has the feature “host”.",
            Self::Stress => {
                "The tests again, in forms that must not change their results, such as hundreds of times (hot), under \
                 collections (gc), inside functions and fibers (nested), and on deep stacks (deep). The variants of a \
                 test that fails as it is are skipped, and so count as not passed."
            }
        }
    }
}

impl Column {
    pub(crate) fn extra(&self, wanted: Extra) -> Option<&Score> {
        self.extras.iter().find(|(extra, _)| *extra == wanted).map(|(_, score)| score)
    }

    pub(crate) fn under_stress(&self, kind: Kind) -> Option<&Score> {
        self.extra(Extra::Stress).map(|_| &self.stress_kinds[kind as usize])
    }

    /// Why one of its scores, the plain one by default, cannot be taken at face value, in a word or two.
    pub(crate) fn caveat(&self, extra: Option<Extra>) -> Option<String> {
        let score = extra.map_or(Some(&self.score), |extra| self.extra(extra))?;
        match score.flaky(Level::default()) {
            _ if !self.objections.is_empty() => Some("run failed".into()),
            _ if !self.has_usual_suite => Some("different suite".into()),
            _ if !score.is_complete() => Some("incomplete".into()),
            0 => None,
            flaky => Some(format!("{flaky} flaky")),
        }
    }

    /// Its score on those of these rows that it owes a result for.
    pub(crate) fn score_on(&self, rows: &[Row], indexes: impl IntoIterator<Item = usize>) -> Score {
        self.capped_score_on(rows, indexes, |_| Some(Level::Message))
    }

    /// `strictest` gives the level up to which a row is judged, or leaves it out.
    pub(super) fn capped_score_on(
        &self,
        rows: &[Row],
        indexes: impl IntoIterator<Item = usize>,
        strictest: impl Fn(&Row) -> Option<Level>,
    ) -> Score {
        let mut score = Score::empty(!self.duty.is_plain_known);
        for row in indexes.into_iter().filter(|&index| self.duty.owes[index]).map(|index| &rows[index]) {
            let Some(level) = strictest(row) else { continue };
            score.add(row.result(self.index), level);
            score.is_open_ended |=
                (row.is_of_api() && !self.duty.is_api_known) || (row.is_own && !self.duty.are_own_known);
        }
        score
    }
}
