//! Holds the spec's tables of signatures against the reference interpreter, both ways.

use std::collections::BTreeSet;

use wren_ref::{Limits, NoModules, Vm};

const IMPORTS: &str = "import \"meta\" for Meta\nimport \"random\" for Random\n";

/// The variables that a module starts with, and the classes of the optional modules.
fn built_in_classes() -> Vec<String> {
    let source = format!("{IMPORTS}Meta.getModuleVariables(\"main\").each {{|name| System.print(name) }}");
    let mut output = Vec::new();
    Vm::new(NoModules, &mut output, Limits::default()).run("main", source.as_bytes()).unwrap();
    String::from_utf8(output).unwrap().lines().filter(|name| !name.ends_with(" metaclass")).map(From::from).collect()
}

/// No call can spell an initializer, and a name that ends in `_` is the library's own business.
fn is_public(signature: &str) -> bool {
    !signature.starts_with("init ") && !signature.split('(').next().unwrap().ends_with('_')
}

#[test]
fn the_reference_has_exactly_the_specified_methods() {
    let mut output = std::io::sink();
    let mut vm = Vm::new(NoModules, &mut output, Limits::default());
    vm.run("main", IMPORTS.as_bytes()).unwrap();
    let mut implemented = BTreeSet::new();
    for class in built_in_classes() {
        let signatures = vm.own_signatures("main", &class).unwrap();
        implemented
            .extend(signatures.iter().filter(|it| is_public(it)).map(|signature| format!("{class} {signature}")));
    }
    let specified: BTreeSet<_> = (wren_spec::spec().signatures().iter())
        .map(|it| format!("{} {}{}", it.class, if it.is_static { "static " } else { "" }, it.signature))
        .collect();

    assert!(specified.len() > 200);
    assert_eq!(specified.difference(&implemented).collect::<Vec<_>>(), [""; 0], "specified, but not implemented");
    assert_eq!(implemented.difference(&specified).collect::<Vec<_>>(), [""; 0], "implemented, but not specified");
}
