//! Runs the whole suite with a collection after every allocation, which must change nothing.
//!
//! That makes the tests that build large structures slow, so plain `cargo test` leaves it to `.ci/run`:
//! `cargo test --test collector -- --ignored`.

use std::path::Path;

use rayon::prelude::*;
use wren_ref::{FileLoader, Limits, ModuleLoader, Vm};
use wren_test_suite::File;

struct Suite;

impl ModuleLoader for Suite {
    fn load(&mut self, name: &str) -> Option<Vec<u8>> {
        Some(wren_test_suite::file(&format!("{}.wren", name.strip_prefix("./")?))?.source.into())
    }
}

fn observe(file: File, is_stressed: bool) -> (Vec<u8>, Option<String>) {
    let mut output = Vec::new();
    let mut vm = Vm::new(Suite, &mut output, Limits::default());
    if is_stressed {
        vm.stress_collector();
    }
    let error = vm.run(&FileLoader::module_name(Path::new(file.path)), file.source).err();
    drop(vm);
    (output, error.map(|error| error.to_string()))
}

/// Such a test would mark tens of thousands of objects as many times.
fn keeps_a_huge_heap(file: &File) -> bool {
    ["limits/cost/map_", "limits/depth/chain_", "limits/module_variables/module_holds_15000"]
        .iter()
        .any(|start| file.path.starts_with(start))
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn collecting_after_every_allocation_changes_nothing() {
    let files: Vec<File> = wren_test_suite::files().filter(|file| !keeps_a_huge_heap(file)).collect();
    let differs = |file: &&File| observe(**file, true) != observe(**file, false);
    let changed: Vec<&str> = files.par_iter().filter(differs).map(|file| file.path).collect();
    assert_eq!(changed, [""; 0]);
}
