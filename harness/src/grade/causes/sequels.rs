//! Finds the groups of failures that only follow from another's fault, such as those of a method that is built on it.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use super::suspects::{Failing, Suspect, Way};
use super::wording::Group;
use crate::footprint::Thing;
use crate::model::Expects;
use crate::support::text::tally;

/// Most ports take over the part of C Wren's core library that is written in Wren, and the reference does not. So these
/// methods and constructs are likely to call those methods on valid arguments, though no footprint shows it.
const BUILT_ON: &[(&str, &str)] = &[
    ("Sequence.skip(_) Sequence.take(_) String.*(_) List.*(_)", "Object.is(_) Num.isInteger Num.<(_) Bool.!"),
    ("Sequence.count Sequence.count(_)", "Num.+(_)"),
    ("Sequence.join(_) Sequence.join()", "String.+(_) Bool.!"),
    ("Sequence.join()", "Sequence.join(_)"),
    ("list", "List.new()"),
    ("map", "Map.new()"),
    ("interpolation", "List.new() Sequence.join()"),
    ("Map.iteratorValue(_) MapEntry.key MapEntry.value MapEntry.toString", "MapEntry.new(_,_)"),
    ("Sequence.toList", "List.new() List.add(_)"),
    ("SkipSequence.iterate(_) TakeSequence.iterate(_)", "Num.>(_) Num.+(_) Num.-(_) Null.!"),
    (
        "String.split(_) String.replace(_,_)",
        "Object.is(_) Bool.! Sequence.isEmpty String.indexOf(_,_) String.[_] Num.<(_) Num.!=(_) Num.- \
         Num.+(_) Num...(_) Num....(_)",
    ),
    ("String.split(_) List.addAll(_) List.+(_) Random.sample(_,_) Random.new(_)", "List.add(_)"),
    ("String.replace(_,_) String.*(_) Map.toString", "String.+(_)"),
    (
        "String.trim() String.trim(_) String.trimStart() String.trimStart(_) String.trimEnd() String.trimEnd(_)",
        "Object.is(_) Bool.! String.codePoints Sequence.toList Sequence.contains(_) String.iterate(_) \
         String.[_] Num.==(_) Num.!=(_) Num.- Num...(_)",
    ),
    ("String.trim() String.trim(_) String.trimEnd() String.trimEnd(_)", "Num.>=(_) Num.<(_) Num.-(_)"),
    (
        "String.*(_) List.*(_) Random.sample(_,_) Random.shuffle(_)",
        "Num....(_) Range.iterate(_) Range.iteratorValue(_)",
    ),
    ("StringCodePointSequence.count", "Sequence.count"),
    ("List.*(_)", "List.addAll(_)"),
    ("List.+(_)", "List.[_] Num...(_) Num.-"),
    (
        "List.sort() List.sort(_)",
        "Object.is(_) Bool.! List.count List.[_] List.[_]=(_) Num.<(_) Num.+(_) Num.-(_) Num...(_) Range.iterate(_)",
    ),
    ("List.toString MapEntry.toString Map.toString ClassAttributes.toString", "Sequence.join() List.iterate(_)"),
    ("Map.toString", "Map.keys Map.[_] Bool.!"),
    ("MapKeySequence.iterate(_) MapKeySequence.iteratorValue(_)", "Map.keys"),
    ("MapValueSequence.iterate(_) MapValueSequence.iteratorValue(_)", "Map.values"),
    ("Random.new(_)", "Object.is(_) Sequence.isEmpty List.count List.[_] Num.==(_) Num.<(_)"),
    ("Random.float(_) Random.float(_,_) Random.int(_) Random.int(_,_)", "Random.float() Num.*(_) Num.+(_) Num.-(_)"),
    ("Random.int(_) Random.int(_,_)", "Num.floor"),
    (
        "Random.sample(_) Random.sample(_,_) Random.shuffle(_)",
        "Random.int(_) Sequence.isEmpty List.count List.[_] List.[_]=(_) List.filled(_,_) Map.containsKey(_) Num.>(_)",
    ),
    (
        "Meta.eval(_) Meta.compile(_) Meta.compileExpression(_) Meta.getModuleVariables(_)",
        "Object.is(_) Bool.! Object.==(_) Object.!=(_)",
    ),
];

/// The methods that this one is likely to call, directly or not.
fn foundations(thing: Thing) -> impl Iterator<Item = Thing> {
    static ALL: LazyLock<BTreeMap<Thing, BTreeSet<Thing>>> = LazyLock::new(|| {
        let things =
            |names: &'static str| names.split(' ').map(|name| Thing::named(name).expect("the spec has this method"));
        let mut all: BTreeMap<Thing, BTreeSet<Thing>> = BTreeMap::new();
        for (callers, callees) in BUILT_ON {
            things(callers).for_each(|caller| all.entry(caller).or_default().extend(things(callees)));
        }
        let closure = |&caller: &Thing| {
            let (mut found, mut pending) = (BTreeSet::new(), vec![caller]);
            while let Some(next) = pending.pop() {
                pending.extend(all.get(&next).into_iter().flatten().filter(|&&callee| found.insert(callee)));
            }
            (caller, found)
        };
        all.keys().map(closure).collect()
    });
    ALL.get(&thing).into_iter().flatten().copied()
}

/// Makes each group that follows from another part of it.
pub(super) fn absorb(groups: &mut BTreeMap<Suspect, Group>) {
    join_namesakes(groups);
    // A method that is built on another has the better claim to follow from it, and then the smaller group.
    for is_built_on in [true, false] {
        let mut order: Vec<Suspect> = groups.keys().cloned().collect();
        order.sort_by_key(|key| groups[key].members.len());
        let manners: BTreeMap<_, _> = groups.iter().map(|(key, group)| (key.clone(), group.example())).collect();
        for key in order {
            let can_lead = |thing: &Thing| {
                let leader = Suspect::Thing(*thing);
                leader != key && groups.contains_key(&leader) && can_lead_to(manners[&leader], manners[&key])
            };
            let candidates = match is_built_on {
                true => groups[&key].thing().into_iter().flat_map(foundations).collect(),
                false => met_by_nearly_all(&groups[&key], groups),
            };
            let leaders = candidates.into_iter().filter(can_lead).map(Suspect::Thing);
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

/// The blamed things that nearly all of the group's tests meet. One that fails only at times counts just where it is
/// called out of a footprint's sight, since elsewhere it has been weighed already.
fn met_by_nearly_all(group: &Group, groups: &BTreeMap<Suspect, Group>) -> Vec<Thing> {
    let met = |failing: &&Failing| {
        let used = || failing.traits.iter().flat_map(|traits| traits.footprint.by_thing()).map(|uses| uses[0].thing);
        let is_total = |suspect: &Suspect| {
            let leader = suspect.thing().and_then(|thing| groups.get(&Suspect::Thing(thing)));
            leader.is_some_and(|leader| leader.suspect == suspect && leader.is_total())
        };
        let total = failing.traits.into_iter().flat_map(Suspect::met_by).filter(is_total).filter_map(|it| it.thing());
        // A method that checks its arguments in Wren, with `is`, refuses them with `Fiber.abort`.
        let is_checked = used().flat_map(foundations).any(|thing| thing.name() == "Object.is(_)");
        let abort =
            Thing::named("Fiber.abort(_)").filter(|_| is_checked && failing.result.expects == Some(Expects::Error));
        BTreeSet::from_iter(total.chain(used().flat_map(foundations)).chain(abort))
    };
    let counts = tally(group.members.iter().flat_map(met)).into_iter();
    counts.filter(|&(_, count)| count * 10 >= group.members.len() * 9).map(|(thing, _)| thing).collect()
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
