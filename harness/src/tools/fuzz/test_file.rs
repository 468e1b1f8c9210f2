//! Writes a finding as an annotated test.

use super::Finding;
use crate::model::observation::{Ending, Observation};
use crate::support::text::{output_lines, visible};

/// Whether annotations can ask for what happened here.
pub fn can_expect(observation: &Observation) -> bool {
    matches!(
        observation.ending,
        Ending::Success | Ending::CompileError { line: Some(_) } | Ending::RuntimeError { line: Some(_), .. }
    )
}

/// A test that expects `expected`, which is what the implementation called `name` did.
pub fn test_file(finding: &Finding, run_seed: u64, name: &str, expected: &Observation) -> String {
    let mut header = Vec::new();
    let rules = Vec::from_iter(finding.rules.iter().copied()).join(", ");
    header.push(format!("//@ rule: {}", if rules.is_empty() { "system.print.line" } else { &rules }));
    header
        .push(format!("// Found by `wren-conform fuzz` with seed {run_seed}. It expects what {} did.", visible(name)));
    header.push(format!("// To find it alone: --seed {} --count 1", finding.seed));

    let mut lines = Vec::from_iter(finding.source.lines().map(str::to_owned));
    let mut annotations = Vec::from_iter(output_lines(&expected.plain_output()).map(output_annotation));
    if let Some((words, line, message)) = error(&expected.ending) {
        match (line as usize).checked_sub(1).and_then(|index| lines.get_mut(index)) {
            Some(text) => *text += &format!(" //! {words}{message}"),
            None => annotations.push(format!("//! {words} at line {}{message}", line as usize + header.len())),
        }
    } else if annotations.is_empty() {
        header.push("//@ silent".to_owned());
    } else if let ([only], Some(last)) = (&annotations[..], lines.last_mut()) {
        *last += &format!(" {only}");
        annotations.clear();
    }
    [header, lines, annotations].concat().join("\n") + "\n"
}

fn output_annotation(line: &[u8]) -> String {
    match plain(line) {
        Some("") => "//>".to_owned(),
        Some(text) => format!("//> {text}"),
        None => {
            let escaped =
                line.iter().flat_map(|byte| br#"\"%"#.contains(byte).then_some(b'\\').into_iter().chain([*byte]));
            format!("//>= \"{}\"", visible(escaped.collect::<Vec<u8>>()))
        }
    }
}

/// The text, if it can stand in a comment as it is.
fn plain(text: &[u8]) -> Option<&str> {
    str::from_utf8(text).ok().filter(|text| visible(text) == *text && text.trim() == *text)
}

/// An error's kind, its line, and what follows them in its annotation.
fn error(ending: &Ending) -> Option<(&'static str, u32, String)> {
    let words = if matches!(ending, Ending::CompileError { .. }) { "compile error" } else { "runtime error" };
    let message = ending.message().and_then(|message| plain(message)).filter(|message| !message.is_empty());
    Some((words, ending.line()?, message.map(|message| format!(": {message}")).unwrap_or_default()))
}

#[cfg(test)]
mod tests {
    use super::super::{Dialect, Generator, Symptom, observe};
    use super::*;
    use crate::discover::Test;
    use crate::grade::judge::judge;
    use crate::implementation::Implementation;

    #[test]
    fn the_file_passes_on_the_implementation_that_it_follows() {
        let (generator, reference) = (Generator::new(Dialect::new(|_| true)), Implementation::reference());
        for seed in 0..100 {
            let finding = Finding::new(seed, &generator.program(seed), Symptom::Line, Vec::new());
            let text = test_file(&finding, seed, "reference", &observe(&reference, &finding.source).unwrap());
            let test = Test::in_memory("finding".into(), text.clone().into(), None);
            assert_eq!(test.annotations.mistakes, [], "{text}");
            assert_eq!(judge(&test.annotations.expectation, &reference.observe(&test).unwrap()), Ok(()), "{text}");
        }
    }
}
