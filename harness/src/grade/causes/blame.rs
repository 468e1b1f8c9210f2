//! Weighs the suspects against what the tests that pass say for them, and blames one for each failure.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::hash::Hash;

use super::alibis::Alibis;
use super::cover::{self, Lead, share};
use super::suspects::{Failing, Suspect, Way};
use super::symptom::Symptom;
use crate::footprint::{Stage, Thing};
use crate::support::text::tally;

// The shares of its tests that a suspect must fail. A method may well be wrong for some arguments only, and a construct
// for some operands.
const SOME: f64 = 0.05;
const SEVERAL: f64 = 0.15;
const MOST: f64 = 0.5;
/// So many suspects with wrong results that all meet one thing, in this share of its tests, are that thing's doing.
const FEWEST_SIGNS: usize = 3;
const SHARE_OF_A_ROOT: f64 = 0.7;

/// Gives each distinct value a number, counting from 0.
struct Numbering<T>(HashMap<T, usize>, Vec<T>);

impl<T: Clone + Eq + Hash> Numbering<T> {
    fn new() -> Self {
        Numbering(HashMap::new(), Vec::new())
    }

    fn of(&mut self, value: T) -> usize {
        *self.0.entry(value).or_insert_with_key(|value| {
            self.1.push(value.clone());
            self.1.len() - 1
        })
    }
}

/// The suspect of each failure. `known` has the things that other tests have shown to be at fault.
pub(super) fn blame(failures: &[Failing], alibis: &Alibis, known: &HashSet<Thing>) -> Vec<Suspect> {
    let (mut suspects, mut manners) = (Numbering::new(), Numbering::new());
    let case = |failing: &Failing| {
        let lead =
            |(suspect, doubt, points_right_at_it)| Lead { suspect: suspects.of(suspect), doubt, points_right_at_it };
        let leads: Vec<Lead> = failing.leads(known).into_iter().map(lead).collect();
        cover::Case { manner: manners.of(failing.manner.clone()), leads }
    };
    let cases: Vec<_> = failures.iter().map(case).collect();
    let are_variants = failures.iter().any(|failing| failing.result.id.form().is_some());
    let weigh = |suspect: &Suspect| {
        let (price, least_share) = match suspect {
            // Of things that the same tests use, the later in the order of building is the likelier to be unfinished.
            Suspect::Thing(thing) if thing.method().is_none() => (11.0 - lateness(*thing), SEVERAL),
            Suspect::Thing(thing) => (10.0 - lateness(*thing), SOME),
            Suspect::Odd(thing, _) => (13.0 - lateness(*thing), MOST),
            Suspect::Reached(thing) => (14.0 - lateness(*thing), SOME),
            Suspect::Rule(..) => (14.0, 0.0),
            Suspect::Topic(..) => (17.0, MOST),
            Suspect::Symptom(symptom) => (14.0, if are_variants || is_particular(symptom) { 0.0 } else { MOST }),
        };
        cover::Suspect {
            price,
            passes: alibis.of_suspect(suspect),
            least_share,
            // Two or three tests may well share an odd value by chance.
            least_size: if matches!(suspect, Suspect::Odd(..)) { 4 } else { 1 },
            must_be_alike: suspect.thing().is_some_and(|thing| thing.method().is_none()),
            must_stand_out: suspect.thing().is_some(),
            is_manner: matches!(suspect, Suspect::Symptom(_)),
        }
    };
    let weighed: Vec<_> = suspects.1.iter().map(weigh).collect();
    let blamed = cover::explain(&weighed, &cases, alibis.all);
    let mut blamed: Vec<Suspect> = blamed.into_iter().map(|number| suspects.1[number].clone()).collect();
    // A root may itself be one of several signs of a deeper one.
    (0..2).for_each(|_| blame_common_roots(failures, &mut blamed, alibis));
    blamed
}

/// A wrong value shows only where something looks at it, so the methods that look can fit the failures better than the
/// thing that made it. But one fault is likelier than several that all strike only in its company.
fn blame_common_roots(failures: &[Failing], blamed: &mut [Suspect], alibis: &Alibis) {
    let mut groups: BTreeMap<Suspect, Vec<usize>> = BTreeMap::new();
    blamed.iter().enumerate().for_each(|(index, suspect)| groups.entry(suspect.clone()).or_default().push(index));
    let mut signs: BTreeMap<Suspect, Vec<&[usize]>> = BTreeMap::new();
    for group in groups.values() {
        let is_wrong =
            |it: &&Failing| it.missing.is_none() && matches!(it.manner.way(), Way::Misbehaves | Way::Accepts);
        let traits = group.iter().map(|&index| &failures[index]).filter(is_wrong).filter_map(|it| it.traits);
        let met =
            tally(traits.flat_map(Suspect::met_by).filter(|it| matches!(it, Suspect::Thing(_) | Suspect::Reached(_))));
        for (root, _) in met.into_iter().filter(|&(_, count)| count * 10 >= group.len() * 8) {
            signs.entry(root).or_default().push(group);
        }
    }
    let size = |groups: &[&[usize]]| groups.iter().map(|group| group.len()).sum::<usize>();
    let mut roots = Vec::from_iter(signs.into_iter().map(|(root, groups)| (alibis.of_suspect(&root), root, groups)));
    // What most passing tests meet too is no suspect, however much fails.
    roots.retain(|(passes, ..)| passes * 2 < alibis.all);
    roots.sort_by_key(|(passes, _, groups)| passes.cast_signed() * 2 - size(groups).cast_signed());
    let mut is_moved = vec![false; blamed.len()];
    for (passes, root, mut groups) in roots {
        groups.retain(|group| !is_moved[group[0]]);
        // A group of a few tests may meet anything by chance.
        let count = groups.iter().filter(|group| group.len() >= 2 * FEWEST_SIGNS).count();
        if count >= FEWEST_SIGNS && share(size(&groups), passes) >= SHARE_OF_A_ROOT {
            for &index in groups.into_iter().flatten() {
                (blamed[index], is_moved[index]) = (root.clone(), true);
            }
        }
    }
}

/// Less than a bit, and more for a later stage.
fn lateness(thing: Thing) -> f64 {
    f64::from(Stage::of_thing(thing).number()) / f64::from(Stage::LAST.number())
}

/// Failures that say the same particular thing may be put together for want of better. Those that say little may not.
fn is_particular(symptom: &Symptom) -> bool {
    match symptom {
        Symptom::Abnormal(_, gist) | Symptom::UnexpectedError(_, gist) => !gist.is_empty(),
        _ => matches!(symptom, Symptom::MissingMethod(..) | Symptom::CrashAt(_)),
    }
}
