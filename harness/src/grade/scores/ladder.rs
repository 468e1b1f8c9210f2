//! The tests of the language, stage by stage.

use super::board::Scoreboard;
use super::score::Score;
use crate::footprint::Stage;
use crate::grade::evidence::Evidence;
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
        let stage_of = |row: usize| Some(evidence.of(&board.rows[row].path)?.footprint.stage());
        let step = |stage| {
            let plain = (0..board.rows.len()).filter(|&row| board.rows[row].is_plain());
            let rows: Vec<usize> = plain.filter(|&row| stage_of(row) == Some(stage)).collect();
            let scores = board.columns.iter().map(|it| it.score_on(&board.rows, rows.iter().copied())).collect();
            Step { stage, rows, scores }
        };
        Ladder(Stage::all().filter(|_| board.suite.embedded).map(step).collect())
    }

    /// The first stage at which a column fails, if it is young: if some stage fails more of its tests than it passes.
    pub(crate) fn stage_of_young_port(&self, column: usize, level: Level) -> Option<Stage> {
        let failed = |step: &Step| step.scores[column].failed(level);
        let is_young = self.0.iter().any(|step| failed(step) > step.scores[column].passed(level));
        self.0.iter().find(|step| is_young && failed(step) > 0).map(|step| step.stage)
    }
}
