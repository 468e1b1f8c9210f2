//! Writes a finding as an annotated test.

use std::path::{Path, PathBuf};

use super::{Finding, observe};
use crate::implementation::Runner;
use crate::model::{Ending, Observation};
use crate::shrink::annotated;
use crate::support::error::Result;
use crate::support::escape::visible;
use crate::support::files;
use crate::support::writer::{self, SEAL};

/// Writes a test that expects what the first implementation did. No test can expect a crash, so then the next one
/// counts, and in the end the reference.
pub(crate) fn save(finding: &Finding, seed: u64, implementations: &[Runner], folder: &Path) -> Result<PathBuf> {
    let test = match implementations.iter().zip(&finding.observations).find(|(_, run)| can_expect(run)) {
        Some((implementation, run)) => test_file(finding, seed, &implementation.identity.name, run),
        None => {
            test_file(finding, seed, "reference", &observe(&Runner::named("reference+host", None)?, &finding.source)?)
        }
    };
    // An earlier finding that has been edited is now the user's, and keeps its name.
    let is_ours = |path: &Path| files::read_regular(path).is_ok_and(|old| writer::is_generated(path, &old));
    let (mut path, mut number) = (folder.join(format!("{}.wren", finding.name())), 1);
    while path.symlink_metadata().is_ok() && !is_ours(&path) {
        number += 1;
        path = folder.join(format!("{}_{number}.wren", finding.name()));
    }
    writer::write_generated(&path, &test).map(|()| path)
}

/// Whether annotations can ask for what happened here.
fn can_expect(observation: &Observation) -> bool {
    matches!(
        observation.ending,
        Ending::Success | Ending::CompileError { line: Some(_) } | Ending::RuntimeError { line: Some(_), .. }
    )
}

/// A test that expects `expected`, which is what the implementation called `name` did.
fn test_file(finding: &Finding, run_seed: u64, name: &str, expected: &Observation) -> Vec<u8> {
    let rules = Vec::from_iter(finding.rules.iter().copied()).join(", ");
    let header = [
        format!("//@ rule: {}", if rules.is_empty() { "system.print.line" } else { &rules }),
        format!("// Found by `wren-conform fuzz` with seed {run_seed}. It expects what {} did.", visible(name)),
        format!("// To find it alone: --seed {} --count 1 ({SEAL})", finding.seed),
    ];
    annotated(finding.source.as_bytes(), header.map(String::into_bytes).into(), expected)
}

#[cfg(test)]
mod tests {
    use super::super::{Dialect, Generator, Symptom};
    use super::*;
    use crate::judge::verdict::judge;
    use crate::model::Test;

    #[test]
    fn the_file_passes_on_the_implementation_that_it_follows() {
        let (generator, reference) = (Generator::new(Dialect::new(|_| true)), Runner::reference());
        for seed in 0..100 {
            let finding = Finding::new(seed, &generator.program(seed), Symptom::Line, Vec::new());
            let text = test_file(&finding, seed, "reference", &observe(&reference, &finding.source).unwrap());
            let test = Test::in_memory("finding", text.clone());
            let text = String::from_utf8_lossy(&text);
            assert_eq!(test.annotations.mistakes, [], "{text}");
            assert_eq!(judge(&test.annotations.expectation, &reference.observe(&test).unwrap()), Ok(()), "{text}");
        }
    }
}
