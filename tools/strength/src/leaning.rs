//! Counts how many tests lean on each built-in method without being about it.
//!
//! A fork that changes a method loses all of these, besides the method's own tests.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::Result;
use rayon::prelude::*;
use wren_conform::footprint::{Footprint, Thing};
use wren_conform::model::{Test, TestId};

use crate::support::files_in;

/// How many of the most leaned-on methods are listed.
const LISTED: usize = 25;

/// What a test needs in order to show anything at all, by the starts of their names.
const BASIC: &str = "System.print Object.==(_) Object.!=(_) Object.! Bool. Null. Fn.new( Fn.call( Fiber.new( \
    Num.+ Num.- Num.* Num./ Num.% Num.< Num.> Num.= Num.! Num... Num.toString String.+ String.toString Class.toString \
    List.[_] List.add( List.count List.iterat List.toString Map.[_] Range.iterat";

/// Prints the methods that are not basic, from the most leaned on down. With `names`, it lists those tests instead.
pub(crate) fn measure(folder: &Path, names: &[String]) -> Result<()> {
    let load = |path: std::path::PathBuf| {
        let name = path.strip_prefix(folder).unwrap_or(&path).display().to_string();
        Test::from_file(TestId(name), path)
    };
    let mut tests: Vec<Test> = files_in(folder, "wren")?.into_iter().map(load).collect();
    // The long programs are meant to use many things at once.
    tests.retain(|test| !test.annotations.is_module && !test.id.starts_with("programs/"));

    let leaned_on: Vec<Vec<Thing>> = tests.par_iter().map(leaned_on).collect();
    let mut leaners: BTreeMap<Thing, Vec<&Test>> = BTreeMap::new();
    for (test, things) in tests.iter().zip(&leaned_on) {
        things.iter().for_each(|&thing| leaners.entry(thing).or_default().push(test));
    }
    let mut leaners = Vec::from_iter(leaners);
    leaners.sort_by_key(|(_, tests)| std::cmp::Reverse(tests.len()));

    if names.is_empty() {
        for (thing, tests) in leaners.iter().take(LISTED) {
            println!("{:5}  {thing}", tests.len());
        }
        let leaning = leaned_on.iter().filter(|things| !things.is_empty()).count();
        let uses: usize = leaned_on.iter().map(Vec::len).sum();
        println!("{leaning} of {} tests lean on a method that is not basic, {uses} times in all", tests.len());
    }
    for (thing, tests) in leaners.iter().filter(|(thing, _)| names.iter().any(|name| name == thing.name())) {
        tests.iter().for_each(|test| println!("{thing} {}", &*test.id));
    }
    Ok(())
}

/// The methods that a test calls from outside the chapters whose rules it cites.
fn leaned_on(test: &Test) -> Vec<Thing> {
    let is_basic = |thing: Thing| BASIC.split_whitespace().any(|start| thing.name().starts_with(start));
    // The chapter `fibers` is about the methods of the chapter `fiber`.
    let is_its_subject = |thing: Thing| test.rules().any(|rule| rule.chapter.starts_with(thing.rule().chapter));
    let footprint = Footprint::of(test);
    footprint.direct().filter(|&thing| thing.method().is_some() && !is_basic(thing) && !is_its_subject(thing)).collect()
}
