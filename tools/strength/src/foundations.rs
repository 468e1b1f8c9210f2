//! Finds which built-in methods C Wren builds on which others. The harness's causes read that.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::Result;
use rayon::prelude::*;
use wren_conform::footprint::{Footprint, Thing};
use wren_conform::model::{Test, TestId};

use crate::c_wren::CWren;
use crate::support::files_in;

const HEADING: &str = "\
# Each line has a built-in method, and the methods that C Wren's library calls for it: those that most of its tests reach,
# and after the semicolon those that only some do. `wren-strength foundations` prints this file.";

/// Pairs of a method, and one that C Wren's library called for it.
type Calls = BTreeSet<(Thing, Thing)>;

/// Prints the table, from a run of each test in `folder`.
pub(crate) fn print(c_wren: &CWren, folder: &Path, work: &Path) -> Result<()> {
    const ANCHOR: &str = "switch (method->type)";
    let hook = format!("void noteCall(WrenVM*, ObjClass*, int); noteCall(vm, classObj, symbol); {ANCHOR}");
    let vm = c_wren.source("vm/wren_vm.c")?.replacen(ANCHOR, &hook, 1);
    let program = c_wren.build_with(&[("wren_vm.c", vm), ("calls.c", include_str!("../c/calls.c").into())], work)?;
    let run = |path: &std::path::PathBuf| -> Result<(Vec<Thing>, Calls)> {
        let name = path.strip_prefix(folder)?.display().to_string();
        let test = Test::from_file(TestId(name.clone()), path.clone());
        let is_too_long = name.starts_with("limits/") || wren_spec::spec().c_wren_fails(&name);
        if !test.is_runnable() || test.opt_in_feature().is_some() || is_too_long {
            return Ok(Default::default());
        }
        let mut command = Command::new(&program);
        let errors = command.arg(format!("./{name}")).current_dir(folder).stdout(Stdio::null()).output()?.stderr;
        let call = |line: &str| {
            let (caller, callee) = line.strip_prefix("CALL ")?.split_once(' ')?;
            Thing::named(caller).zip(Thing::named(callee).filter(|&callee| !is_the_script_s_choice(callee)))
        };
        let calls = String::from_utf8_lossy(&errors).lines().filter_map(call).collect();
        Ok((Footprint::of(&test).direct().collect(), calls))
    };
    let runs: Vec<_> = files_in(folder, "wren")?.par_iter().map(run).collect::<Result<_>>()?;

    println!("{HEADING}");
    for caller in Thing::all() {
        let own: Vec<&Calls> = runs.iter().filter(|run| run.0.contains(&caller)).map(|run| &run.1).collect();
        let mut counts: BTreeMap<Thing, usize> = BTreeMap::new();
        for &(_, callee) in own.iter().copied().flatten().filter(|call| call.0 == caller && call.1 != caller) {
            *counts.entry(callee).or_default() += 1;
        }
        let names = |is_usual| {
            let callees = counts.iter().filter(|&(_, count)| (count * 2 > own.len()) == is_usual);
            callees.map(|(callee, _)| format!(" {callee}")).collect::<String>()
        };
        // Printing calls whatever its argument's text needs, which the line of that `toString` has.
        if !counts.is_empty() && !caller.name().starts_with("System.") {
            println!("{caller} ={} ;{}", names(true), names(false));
        }
    }
    Ok(())
}

/// Whether the script's own values decide which such method is called, so that its footprint shows it already.
fn is_the_script_s_choice(callee: Thing) -> bool {
    [".toString", ".iterat", ".call("].iter().any(|part| callee.name().contains(part))
}
