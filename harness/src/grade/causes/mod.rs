//! Groups failures by what went wrong, so that an author knows what to fix first.

mod symptom;
#[cfg(test)]
mod tests;
mod words;

use std::cmp::Reverse;
use std::collections::BTreeMap;

use self::symptom::Symptom;
use crate::model::{Cause, TestResult};
use crate::support::text::tally;

/// Gives a test's script, if it is at hand.
pub(crate) type Sources<'a> = &'a dyn Fn(&TestResult) -> Option<&'a [u8]>;

/// The causes of these failures, from the one that costs the most tests down. Each failure has exactly one.
pub(crate) fn find<'a, 'r>(failures: impl IntoIterator<Item = &'r TestResult>, sources: Sources<'a>) -> Vec<Cause> {
    let mut groups: BTreeMap<Symptom, Vec<&TestResult>> = BTreeMap::new();
    for result in failures {
        groups.entry(Symptom::of(result)).or_default().push(result);
    }
    let examples: BTreeMap<Symptom, &TestResult> =
        groups.iter().map(|(symptom, results)| (symptom.clone(), smallest(results, sources))).collect();

    // A test that catches or prints an error shows its cause only at second hand, so the plain cases claim it.
    let mut telling: Vec<&Symptom> = examples.keys().filter(|symptom| symptom.is_telling()).collect();
    telling.sort_by_key(|symptom| Reverse(groups[symptom].len()));
    let (mut groups, vague): (BTreeMap<_, _>, BTreeMap<_, _>) =
        groups.into_iter().partition(|(symptom, _)| symptom.is_telling());
    for (symptom, results) in vague {
        let is_shared = results.len() > 1;
        for result in results {
            let claimant = telling.iter().find(|telling| telling.explains(result, sources(result)));
            let symptom = claimant.map_or_else(|| symptom.settled(result, is_shared), |&claimant| claimant.clone());
            groups.entry(symptom).or_default().push(result);
        }
    }

    let cause = |(symptom, mut results): (Symptom, Vec<&TestResult>)| {
        results.sort_by_key(|result| &result.id);
        let example = examples.get(&symptom).filter(|_| symptom.is_telling());
        let example = example.copied().unwrap_or_else(|| smallest(&results, sources));
        let most_cited = tally(results.iter().filter_map(|result| result.rules.first())).into_iter().next();
        let rule = most_cited.filter(|&(_, count)| count > 1).map(|(id, _)| id).or(example.rules.first());
        Cause {
            summary: symptom.sentence(example),
            count: results.len(),
            example: example.id.clone(),
            rule: symptom.rule().map(str::to_owned).or(rule.cloned()),
            c_wren_fails: results.iter().filter(|result| wren_spec::spec().c_wren_fails(&result.id)).count(),
            tests: results.iter().map(|result| result.id.clone()).collect(),
        }
    };
    let mut causes: Vec<Cause> = groups.into_iter().map(cause).collect();
    causes.sort_by(|one, other| (Reverse(one.count), &one.example).cmp(&(Reverse(other.count), &other.example)));
    causes
}

fn smallest<'r>(results: &[&'r TestResult], sources: Sources) -> &'r TestResult {
    let size = |result: &&TestResult| (sources(result).map_or(usize::MAX, <[u8]>::len), result.id.clone());
    results.iter().copied().min_by_key(size).expect("a cause has a test")
}
