//! Runs that must go alike every time, and traces.

use std::collections::BTreeSet;

use wren_ref::Caller;

use super::Setup;
use crate::model::{Ending, Place, Test, TestId};

fn script(source: &str) -> Test {
    Test::new(TestId("script.wren".into()), Place::Embedded("script.wren"), source.as_bytes().to_vec())
}

fn setup(fuel: u64) -> Setup {
    Setup { has_host: true, ..Setup::repeatable(fuel) }
}

fn calls(source: &str, caller: Caller) -> Vec<String> {
    let calls = setup(100_000).trace(&script(source)).0.into_iter().filter(|call| call.caller == caller);
    let calls = calls.filter(|call| !call.class.is_empty());
    calls
        .map(|call| format!("{}.{} on {}", call.class, call.signature, call.receiver))
        .collect::<BTreeSet<_>>()
        .into_iter()
        .collect()
}

#[test]
fn a_trace_names_the_class_that_defines_each_method_and_that_of_its_receiver() {
    let source = "class A is Sequence {\nconstruct new() {}\ntoString { super }\n}\nA.new().toString\nA.name\nNum.name
        1 + 2\n[].isEmpty\nList.new()\nFiber.new { 1.missing }.try()";
    let expected = [
        "Class.name on Class",
        "Fiber.static new(_) on Fiber",
        "Fiber.try() on Fiber",
        "List.static new() on List",
        "Num.+(_) on Num",
        "Object.toString on Sequence",
        "Sequence.isEmpty on List",
    ];
    assert_eq!(calls(source, Caller::Script), expected);
}

#[test]
fn a_trace_tells_what_made_each_call() {
    let source = "for (n in 1..2) System.print(\"%(n)\")";
    assert_eq!(calls(source, Caller::Script), ["Num...(_) on Num", "System.static print(_) on System"]);
    let implied = ["Range.iterate(_) on Range", "Range.iteratorValue(_) on Range", "Sequence.join() on List"];
    assert_eq!(calls(source, Caller::Construct), implied);
    let indirect = calls(source, Caller::Library);
    for call in ["Num.toString on Num", "System.static print() on System"] {
        assert!(indirect.iter().any(|it| it == call), "{indirect:?}");
    }
    assert!(!indirect.iter().any(|call| call.contains("output_")), "{indirect:?}");
}

#[test]
fn a_trace_follows_a_script_into_its_subjects_and_not_into_the_host_module() {
    let source = "import \"host\" for Vm\nVm.new().interpret(\"main\", \"4.sqrt\")";
    assert_eq!(calls(source, Caller::Script), ["Num.sqrt on Num"]);
}

#[test]
fn a_repeatable_run_has_fixed_chance_and_time() {
    let test = script(
        "import \"random\" for Random\nwhile (System.clock < 2) {}\nSystem.print([Random.new().int(), System.clock])",
    );
    let [first, second] = [(); 2].map(|()| setup(100_000).observe(&test).unwrap());
    assert_eq!((first.ending, first.output), (Ending::Success, second.output));
}

#[test]
fn subjects_share_one_allowance_of_fuel() {
    for steps in [
        "vm.interpret(\"main\", \"while (true) {}\")",
        "for (i in 1..9) vm.interpret(\"main\", \"for (i in 1..5e4) {}\")",
    ] {
        let test = script(&format!("import \"host\" for Vm\nvar vm = Vm.new()\n{steps}"));
        assert!(setup(200_000).observe(&test).is_none(), "{steps}");
    }
}

#[test]
fn the_suite_gives_the_same_results_without_the_shortcuts() {
    let setup = setup(5_000_000);
    let mut compared = 0;
    for file in wren_test_suite::files() {
        let test = Test::new(TestId(file.path.into()), Place::Embedded(file.path), file.source);
        let Some(quick) = setup.observe(&test) else { continue };
        // Calls cost fuel, where shortcuts cost none.
        let plain = self::setup(100_000_000).trace(&test).1.unwrap_or_else(|| panic!("{} needs more", file.path));
        assert_eq!(
            (quick.output, quick.ending, quick.stderr),
            (plain.output, plain.ending, plain.stderr),
            "{}",
            file.path
        );
        compared += 1;
    }
    assert!(compared * 100 > wren_test_suite::files().len() * 98, "{compared}");
}
