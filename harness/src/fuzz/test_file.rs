//! Writes a finding as an annotated test.

use std::path::{Path, PathBuf};

use super::{Finding, observe};
use crate::implementation::Runner;
use crate::load::annotations::Dialect::Native;
use crate::load::annotations::spelling;
use crate::model::{Ending, Observation};
use crate::support::error::Result;
use crate::support::escape::visible;
use crate::support::files;
use crate::support::text::output_lines;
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
    writer::write_generated(&path, test.as_bytes()).map(|()| path)
}

/// Whether annotations can ask for what happened here.
fn can_expect(observation: &Observation) -> bool {
    matches!(
        observation.ending,
        Ending::Success | Ending::CompileError { line: Some(_) } | Ending::RuntimeError { line: Some(_), .. }
    )
}

/// A test that expects `expected`, which is what the implementation called `name` did.
fn test_file(finding: &Finding, run_seed: u64, name: &str, expected: &Observation) -> String {
    let mut header = Vec::new();
    let rules = Vec::from_iter(finding.rules.iter().copied()).join(", ");
    header.push(format!("//@ rule: {}", if rules.is_empty() { "system.print.line" } else { &rules }));
    header
        .push(format!("// Found by `wren-conform fuzz` with seed {run_seed}. It expects what {} did.", visible(name)));
    header.push(format!("// To find it alone: --seed {} --count 1 ({SEAL})", finding.seed));

    let mut lines = Vec::from_iter(finding.source.lines().map(str::to_owned));
    let text = |spelled: Vec<u8>| String::from_utf8_lossy(&spelled).into_owned();
    let output = expected.plain_output();
    let mut annotations = Vec::from_iter(output_lines(&output).map(|line| text(spelling::output(line, Native))));
    if let Some(line) = expected.ending.line() {
        // A message that is not UTF-8 cannot stand in this file, so any will do.
        let error = |at| match String::from_utf8(spelling::error(&expected.ending, at, Native)) {
            Ok(spelled) => spelled,
            Err(_) => text(spelling::error(&Ending::RuntimeError { line: None, message: None }, at, Native)),
        };
        match (line as usize).checked_sub(1).and_then(|index| lines.get_mut(index)) {
            Some(code) => *code += &format!(" {}", error(None)),
            None => annotations.push(error(Some(line + header.len() as u32))),
        }
    } else if annotations.is_empty() {
        header.push("//@ silent".to_owned());
    } else if let ([only], Some(last)) = (&annotations[..], lines.last_mut()) {
        *last += &format!(" {only}");
        annotations.clear();
    }
    [header, lines, annotations].concat().join("\n") + "\n"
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
            assert_eq!(test.annotations.mistakes, [], "{text}");
            assert_eq!(judge(&test.annotations.expectation, &reference.observe(&test).unwrap()), Ok(()), "{text}");
        }
    }
}
