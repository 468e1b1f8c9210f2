//! Runs each test again in forms that must not change its result, to find the faults of collectors, optimisers and
//! deep stacks.
//!
//! `program` frees a test from its place, `places` finds where code can be added to it, `forms` rewrites it, `spell`
//! annotates the result, and `admit` has the reference check it. `grading` runs those that no `obstacles` stand in
//! the way of. `soak` weighs the tests of its `choice`. Variants are many and large, so each is made, used and dropped in turn.

mod admit;
mod choice;
mod enclose;
mod files;
mod forms;
mod grading;
mod hazards;
mod locale;
mod obstacles;
mod places;
mod program;
mod soak;
mod spell;
mod suitability;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use self::admit::Variant;
pub(crate) use self::files::write;
pub(crate) use self::grading::grade;
use crate::discover::Wanted;
use crate::model::{Form, LeftOut, Test, TestId};
use crate::support::error::Result;
use crate::system::parallel;

/// How many variants were not admitted, by reason.
pub(crate) type Omissions = BTreeMap<LeftOut, usize>;

/// How many variants there can be at most.
pub(crate) fn most(wanted: &Wanted) -> usize {
    wanted.tests.iter().map(|(test, forms)| admit::meaningful(test, forms).count()).sum()
}

/// Hands over the id of each variant, in order.
pub(crate) fn list(wanted: &Wanted, jobs: usize, mut take: impl FnMut(TestId) -> Result<()>) -> Result<()> {
    let ids = |_: &Test, variants: Vec<(Form, Variant)>| {
        Ok(variants.into_iter().map(|(_, variant)| variant.test.id).collect())
    };
    each(wanted, jobs, &mut Omissions::new(), ids, |_| false, |_, ids| ids.into_iter().try_for_each(&mut take))
}

/// The variants themselves, for a selection so small that they can all be held.
pub(crate) fn variants(wanted: &Wanted) -> Vec<Test> {
    let all = wanted.tests.iter().flat_map(|(test, forms)| admit::variants(test, forms));
    all.filter_map(|(_, variant)| Some(variant.ok()?.test)).collect()
}

/// Does `work` on each test's admitted variants, on `jobs` threads, and gives its values to `take` in the tests'
/// order. It ends after a test that has a value for which `is_last` holds.
fn each<T: Send>(
    wanted: &Wanted,
    jobs: usize,
    omissions: &mut Omissions,
    work: impl Fn(&Test, Vec<(Form, Variant)>) -> Result<Vec<T>> + Sync,
    is_last: impl Fn(&T) -> bool + Sync,
    mut take: impl FnMut(&Test, Vec<T>) -> Result<()>,
) -> Result<()> {
    let admit_and_work = |(test, forms): &(Test, Vec<Form>)| {
        let (mut admitted, mut reasons) = (Vec::new(), Vec::new());
        let mut forms = forms.clone();
        if wanted.is_whole_suite && forms.contains(&Form::Soak) && choice::is_passed_over(test) {
            forms.retain(|&form| form != Form::Soak);
            reasons.push(LeftOut::Covered);
        }
        for (form, variant) in admit::variants(test, &forms) {
            match variant {
                Ok(variant) => admitted.push((form, variant)),
                Err(reason) => reasons.push(reason),
            }
        }
        Ok((work(test, admitted)?, reasons))
    };
    parallel::stream(
        &wanted.tests,
        jobs,
        |item| admit_and_work(item).map(|(values, reasons)| (&item.0, values, reasons)),
        |(_, values, _)| values.iter().any(&is_last),
        |(test, values, reasons)| {
            reasons.into_iter().for_each(|reason| *omissions.entry(reason).or_default() += 1);
            take(test, values)
        },
    )
}
