//! The tests of the language, stage by stage.

use super::board::Scoreboard;
use super::score::Score;
use crate::footprint::Stage;
use crate::grade::evidence::Evidence;
use crate::grade::ladder::is_young;
use crate::model::Level;

/// Its steps share out the tests of the plain score. It has none unless the suite is the embedded one.
#[derive(Debug)]
pub(crate) struct Ladder(pub Vec<Step>);

#[derive(Debug)]
pub(crate) struct Step {
    pub stage: Stage,
    /// Indexes into the board's rows.
    pub rows: Vec<usize>,
    /// One for each column.
    pub scores: Vec<Score>,
}

impl Ladder {
    pub(crate) fn new(board: &Scoreboard, evidence: &Evidence) -> Self {
        let stage_of = |row: usize| evidence.stage_of(&board.rows[row].path);
        let step = |stage| {
            let plain = (0..board.rows.len()).filter(|&row| board.rows[row].is_plain());
            let rows: Vec<usize> = plain.filter(|&row| stage_of(row) == Some(stage)).collect();
            let scores = board.columns.iter().map(|it| it.score_on(&board.rows, rows.iter().copied())).collect();
            Step { stage, rows, scores }
        };
        Ladder(Stage::all().filter(|_| board.suite.embedded).map(step).collect())
    }

    /// The first stage at which a column fails, if it [`is_young`].
    pub(crate) fn stage_of_young_port(&self, column: usize, level: Level) -> Option<Stage> {
        let failed = |step: &Step| step.scores[column].failed(level);
        let is_young = is_young(self.0.iter().map(|step| (step.scores[column].passed(level), failed(step))));
        self.0.iter().find(|step| is_young && failed(step) > 0).map(|step| step.stage)
    }
}
