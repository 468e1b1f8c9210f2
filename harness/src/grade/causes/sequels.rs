//! Finds the groups of failures that only follow from another's fault, such as those of a method that is built on it.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::cover::share;
use super::foundations::{self, Foundations};
use super::suspects::{Failing, Suspect, Way};
use super::wording::Group;
use crate::footprint::Thing;
use crate::support::text::tally;

/// A group follows from a fault if this share of its tests are exposed to that.
const NEARLY_ALL: f64 = 0.75;
/// A fault that strikes less often than this does not explain one that strikes more often than itself.
const OFTEN: f64 = 0.3;
/// A method is peculiar to a group that has this share of the tests that use it.
const PECULIAR: f64 = 0.04;

/// Makes each group that follows from another part of it.
pub(super) fn absorb(groups: &mut BTreeMap<Suspect, Group>) {
    join_namesakes(groups);
    // A method that is built on another has the better claim to follow from it, and then the smaller group.
    for counts_meetings in [false, true] {
        let mut order: Vec<Suspect> = groups.keys().cloned().collect();
        order.sort_by_key(|key| groups[key].members.len());
        let manners: BTreeMap<_, _> = groups.iter().map(|(key, group)| (key.clone(), group.example())).collect();
        for key in order {
            let group = &groups[&key];
            let hidden = hidden_calls(group);
            let exposures = |failing: &&Failing| {
                let used = failing.traits.iter().flat_map(|traits| traits.footprint.direct());
                let called = used.filter_map(|thing| hidden.get(&thing)).flatten().copied();
                BTreeSet::from_iter(called.chain(sure_obstacles(failing, groups).filter(|_| counts_meetings)))
            };
            let counts = tally(group.members.iter().flat_map(exposures)).into_iter();
            let shared = counts.filter(|&(_, count)| count as f64 >= NEARLY_ALL * group.members.len() as f64);
            let can_lead = |leader: &Suspect| {
                let strikes_enough = groups.get(leader).is_some_and(|it| {
                    share(it.members.len(), it.alibis.of_suspect(leader)) >= group.share().min(OFTEN)
                });
                *leader != key && strikes_enough && can_lead_to(manners[leader], manners[&key])
            };
            let leaders = shared.map(|(thing, _)| Suspect::Thing(thing)).filter(can_lead);
            let Some(leader) = leaders.max_by_key(|leader| groups[leader].members.len()) else { continue };
            join(groups, &key, &leader);
        }
    }
}

fn join(groups: &mut BTreeMap<Suspect, Group>, sequel: &Suspect, leader: &Suspect) {
    let (Some(sequel), Some(leader)) = (groups.remove(sequel), groups.get_mut(leader)) else { return };
    leader.sequels.extend(sequel.members.into_iter().chain(sequel.sequels));
}

/// Several rules of one method may be broken in the same way. That is one cause, under the largest of them.
fn join_namesakes(groups: &mut BTreeMap<Suspect, Group>) {
    let mut order: Vec<Suspect> = groups.keys().cloned().collect();
    order.sort_by_key(|key| (key.thing().is_none(), Reverse(groups[key].members.len())));
    let mut leaders = BTreeMap::new();
    for key in order {
        let Some(thing) = groups[&key].thing() else { continue };
        let leader = leaders.entry((thing, groups[&key].example().manner.way())).or_insert(key.clone());
        if *leader != key {
            join(groups, &key, leader);
        }
    }
}

/// For each thing that is peculiar to the group, the methods that it is likely to call.
fn hidden_calls(group: &Group) -> BTreeMap<Thing, Vec<Thing>> {
    let used = group.members.iter().filter_map(|it| it.traits).flat_map(|traits| traits.footprint.direct());
    let own = group.thing();
    let calls = |(thing, count): (Thing, usize)| {
        let passes = group.alibis.of_suspect(&Suspect::Thing(thing));
        let is_peculiar = own == Some(thing) || share(count, passes) >= PECULIAR;
        let Foundations { usual, occasional } = foundations::of(thing).filter(|_| is_peculiar)?;
        // What a method calls only at times cannot make it fail always.
        let is_total = group.suspect.thing() == Some(thing) && group.is_total();
        Some((thing, usual.iter().chain(occasional.iter().filter(|_| !is_total)).copied().collect()))
    };
    tally(used).into_iter().filter_map(calls).collect()
}

/// The blamed things that the test meets, and that nearly always fail.
fn sure_obstacles(failing: &Failing, groups: &BTreeMap<Suspect, Group>) -> impl Iterator<Item = Thing> {
    let is_total = |suspect: &Suspect| {
        let leader = suspect.thing().and_then(|thing| groups.get(&Suspect::Thing(thing)));
        leader.is_some_and(|leader| leader.suspect == *suspect && leader.is_total())
    };
    failing.traits.into_iter().flat_map(Suspect::met_by).filter(is_total).filter_map(|it| it.thing())
}

/// Whether the fault that one failure shows could also make a test fail as the other does.
fn can_lead_to(leader: &Failing, sequel: &Failing) -> bool {
    match (leader.manner.way(), sequel.manner.way()) {
        _ if sequel.missing.is_some() || sequel.symptom.is_its_own_cause() => false,
        // `Meta` may keep quiet about what it could not compile.
        (Way::Refuses, Way::Misbehaves) => sequel.uses_meta(),
        (Way::Refuses | Way::Crashes, _) => leader.manner == sequel.manner,
        // A wrong value can lead to any error, and can stand in the way of one.
        (Way::Misbehaves, Way::Accepts | Way::Misreports) => true,
        (one, other) => one == other,
    }
}
