//! Runs the suite with the optional modules taken away, to find tests that need one and cite no rule of it.
//!
//! Such a test would fail an implementation that has rightly left the module out.

use std::io;
use std::path::Path;

use bstr::ByteSlice;
use rayon::prelude::*;
use wren_ref::{FileLoader, Limits, ModuleLoader, Vm};
use wren_spec::{Feature, Kind, spec};

/// Loads the suite's modules, refuses the optional ones that a test has not declared, and notes those that it refuses.
struct Loader<'a> {
    declared: Vec<Feature>,
    refused: &'a mut Vec<Feature>,
}

impl ModuleLoader for Loader<'_> {
    fn load(&mut self, name: &str) -> Option<Vec<u8>> {
        Some(wren_test_suite::file(&format!("{}.wren", name.strip_prefix("./")?))?.source.into())
    }

    fn resolve(&mut self, importer: &str, name: &str) -> Option<String> {
        match name.parse() {
            Ok(feature @ (Feature::Meta | Feature::Random)) if !self.declared.contains(&feature) => {
                self.refused.push(feature);
                None
            }
            _ => Some(wren_ref::resolve_path(importer, name)),
        }
    }
}

fn declared_features(source: &[u8]) -> Vec<Feature> {
    let lists = source.lines().filter_map(|line| Some(line.split_once_str("//@ rule:")?.1));
    let rules = lists.flat_map(|list| list.split_str(",")).filter_map(|id| spec().rule(id.trim().to_str().ok()?));
    rules.filter_map(|rule| if let Kind::Optional(feature) = rule.kind { Some(feature) } else { None }).collect()
}

fn undeclared_features(path: &str, source: &[u8]) -> Vec<Feature> {
    let mut refused = Vec::new();
    let loader = Loader { declared: declared_features(source), refused: &mut refused };
    // How the script ends does not matter: it may have caught the refusal.
    let module = FileLoader::module_name(Path::new(path));
    let _ = Vm::new(loader, &mut io::sink(), Limits::default()).run(&module, source);
    refused
}

#[test]
fn every_test_declares_the_modules_that_it_needs() {
    let may_import = |source: &[u8]| source.contains_str("import") && !source.contains_str("//@ module");
    let tests: Vec<_> = wren_test_suite::files().filter(|file| may_import(file.source)).collect();
    let needs = tests.par_iter().map(|test| (test.path, undeclared_features(test.path, test.source)));
    let lacking: Vec<_> = needs.filter(|(_, features)| !features.is_empty()).collect();
    assert!(lacking.is_empty(), "cite a rule of the feature in each of these: {lacking:#?}");
}

#[test]
fn a_need_is_found_even_if_the_failure_is_caught() {
    let source = b"//@ rule: meta.eval.runs\nimport \"meta\"\nFiber.new {\nimport \"random\"\n}.try()";
    assert_eq!(undeclared_features("dice.wren", source), [Feature::Random]);
}
