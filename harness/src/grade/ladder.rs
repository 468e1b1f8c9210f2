//! How far an implementation has come, stage by stage.

use std::collections::HashSet;

use super::causes::Diagnosis;
use super::evidence::Evidence;
use crate::footprint::Stage;
use crate::model::{Cause, Level, Rung, Status, TestId, TestResult};

/// The stage to work on.
pub(crate) struct NextStage {
    pub stage: Stage,
    /// The causes of its own tests' failures.
    pub needs: Vec<Cause>,
    /// Whether the port [`is_young`].
    pub is_young: bool,
}

impl NextStage {
    /// The first stage that has any of these failures.
    pub(super) fn of(
        diagnosis: &Diagnosis,
        failures: &HashSet<&TestId>,
        evidence: &Evidence,
        rungs: &[Rung],
    ) -> Option<Self> {
        let stage = failures.iter().filter_map(|id| evidence.stage_of(id)).min()?;
        let needs = diagnosis.causes(|it| failures.contains(&it.id) && evidence.stage_of(&it.id) == Some(stage));
        Some(NextStage { stage, needs, is_young: is_young(rungs.iter().map(|rung| (rung.passed, rung.failed))) })
    }
}

/// A port is young while some stage fails more of its tests than it passes. This takes those two counts for each stage.
pub(crate) fn is_young(mut stages: impl Iterator<Item = (usize, usize)>) -> bool {
    stages.any(|(passed, failed)| failed > passed)
}

/// One rung for each stage, in order, with the counts of its own tests at this level. An unproven pass is not counted.
pub(crate) fn of<'a>(
    results: impl IntoIterator<Item = &'a TestResult>,
    level: Level,
    evidence: &Evidence,
) -> Vec<Rung> {
    let rung = |stage: Stage| Rung { stage: stage.number(), title: stage.title().to_owned(), ..Rung::default() };
    let mut rungs: Vec<Rung> = Stage::all().map(rung).collect();
    for result in results {
        let Some(stage) = evidence.stage_of(&result.id) else { continue };
        let rung = &mut rungs[usize::from(stage.number()) - 1];
        *match result.status {
            Status::Skip => &mut rung.skipped,
            _ if !result.satisfies(level) => &mut rung.failed,
            _ if result.unproven => &mut rung.unproven,
            _ => &mut rung.passed,
        } += 1;
    }
    rungs
}
