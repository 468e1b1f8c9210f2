//! The methods that each built-in class has, for the searches of the book and of the report.

use std::collections::BTreeSet;
use std::iter;

use bstr::ByteSlice;
use wren_spec::{Signature, spec};

use crate::model::Test;
use crate::reference::Setup;

/// Each built-in class with each of its methods, including those that it inherits.
pub fn methods() -> Vec<(&'static str, &'static Signature)> {
    let mut all = Vec::new();
    for class in spec().signatures().iter().map(|method| method.class).collect::<BTreeSet<_>>() {
        let mut seen = BTreeSet::new();
        for owner in iter::once(class.to_owned()).chain(ancestors(class)) {
            let is_had = |method: &&Signature| method.class == owner && (owner == class || !method.is_static);
            let methods = spec().signatures().iter().filter(is_had);
            let new = methods.filter(|method| seen.insert((&method.signature, method.is_static)));
            all.extend(new.map(|method| (class, method)));
        }
    }
    all
}

/// The superclasses of a class, from the nearest up, as the reference has them. Any class has `Object`.
fn ancestors(class: &str) -> Vec<String> {
    let script = format!("var it = {class}\nwhile (it = it.supertype) System.print(it)");
    let observed = Setup::default().observe(&Test::in_memory("main.wren", script.as_bytes())).unwrap_or_default();
    observed.plain_output().to_str_lossy().lines().chain(["Object"]).map(str::to_owned).collect()
}
