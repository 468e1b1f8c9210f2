//! What the suite cannot show, since its tests keep to the rules.

use std::time::Duration;

use wren_spec::Feature;

use crate::model::{Abilities, Bounds, Ending, Observation, Place, Test, TestId};

fn observe_with(features: &[Feature], time: Duration, steps: &str) -> Observation {
    let source = format!("import \"host\" for Vm\nvar vm = Vm.new()\n{steps}");
    let test = Test::new(TestId("steps.wren".into()), Place::Embedded("steps.wren"), source.into_bytes());
    let abilities = Abilities { features: features.to_vec(), ..Abilities::default() };
    crate::reference::observe(&test, Bounds::new(&test, time), &abilities, 1)
}

fn observe(steps: &str) -> Observation {
    observe_with(&[Feature::Host], Duration::from_secs(600), steps)
}

#[track_caller]
fn error(observed: Observation) -> String {
    let Ending::RuntimeError { message: Some(message), .. } = observed.ending else { panic!("{:?}", observed.ending) };
    String::from_utf8(message.0).unwrap()
}

#[test]
fn the_module_is_there_only_with_the_feature() {
    assert_eq!(observe("vm.hasModule(\"main\")").output, b"false\n");
    assert_eq!(error(observe_with(&[], Duration::from_secs(600), "")), "Could not load module 'host'.");
}

#[test]
fn a_step_that_the_api_leaves_undefined_is_an_error() {
    let inside_a_method = |step: &str| {
        let source = r#""class A {\nforeign static f()\n}\nA.f()""#;
        format!("vm.method(\"main\", \"A\", \"static f()\") {{ {step} }}\nvm.interpret(\"main\", {source})")
    };
    for (steps, name) in [
        ("vm.getSlotBool(0)".to_owned(), "getSlotBool"),
        ("vm.ensureSlots(1)\nvm.getSlotDouble(0)".to_owned(), "getSlotDouble"),
        ("vm.ensureSlots(1e12)".to_owned(), "ensureSlots"),
        ("vm.ensureSlots(1)\nvm.setSlotNewList(0)\nvm.getListElement(0, -1, 0)".to_owned(), "getListElement"),
        ("vm.call(\"unknown\")".to_owned(), "call"),
        ("vm.freeVM()\nvm.collectGarbage()".to_owned(), "collectGarbage"),
        ("for (i in 1..8) Vm.new()".to_owned(), "newVM"),
        (inside_a_method("vm.freeVM()"), "freeVM"),
        (inside_a_method("vm.interpret(\"main\", \"\")"), "interpret"),
    ] {
        let message = error(observe(&steps));
        assert!(message.starts_with(&format!("The step {name} failed: ")), "{steps}: {message}");
    }
}

#[test]
fn a_subject_keeps_to_the_bounds_of_its_script() {
    let endless = "Fiber.new { vm.interpret(\"main\", \"while (true) {}\") }.try()";
    assert_eq!(observe_with(&[Feature::Host], Duration::from_millis(50), endless).ending, Ending::Timeout);
    assert_eq!(observe(r#"vm.interpret("main", "while (true) System.print(\"x\" * 1e4)")"#).ending, Ending::Flood);
}
