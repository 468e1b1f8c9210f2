//! Code, constants and names go when nothing can reach them, and not before.

use wren_ref::{Limits, NoModules, Value, Vm};

/// Each has its own names and constants, through `#`.
const SOURCES: [&str; 6] = [
    "total = total + [1, 2, #].count",
    "total = \"text #\".count",
    "if (false) null.method#",
    "{\nclass Local# {\nconstruct new#() {}\nget# { # }\n}\nLocal#.new#().get#\n}",
    "Fiber.new {\nimport \"absent#\"\n}.try()",
    "null.method#(\"text #\", Unknown#",
];

fn small_vm() -> Vm<'static> {
    let mut limits = Limits::default();
    limits.memory = 4 << 20;
    let mut vm = Vm::new(NoModules, std::io::sink(), limits);
    vm.run("main", b"import \"meta\" for Meta\nvar total = 0").unwrap();
    vm
}

/// Checks that many more steps leave no more behind than the first few, and that garbage never piles up meanwhile.
#[track_caller]
fn assert_level(what: &str, mut step: impl FnMut(&mut Vm, usize)) {
    let mut vm = small_vm();
    let [early, late] = [10_000..10_100, 10_100..30_000].map(|numbers| {
        for number in numbers {
            step(&mut vm, number);
            assert!(vm.memory_in_use() < 3 << 20, "{what}");
        }
        vm.collect_garbage().unwrap();
        vm.memory_in_use()
    });
    assert_eq!(early, late, "{what}");
}

#[test]
fn sources_that_a_host_runs_do_not_pile_up() {
    for source in SOURCES {
        assert_level(source, |vm, number| {
            let result = vm.run("main", source.replace('#', &number.to_string()).as_bytes());
            assert_eq!(result.is_ok(), !source.contains("Unknown"), "{result:?}");
        });
    }
}

#[test]
fn sources_that_a_script_evaluates_do_not_pile_up() {
    for source in SOURCES {
        let mut vm = small_vm();
        let script = format!(
            "for (n in 1..30000) {{\nvar code = Meta.compile({source:?}.replace(\"#\", \"%(n)\"))\nif (code) code.call()\n}}"
        );
        vm.run("main", script.as_bytes()).unwrap_or_else(|error| panic!("{source}: {error}"));
    }
}

#[test]
fn signatures_that_a_host_calls_do_not_pile_up() {
    assert_level("calls", |vm, number| drop(vm.call(&Value::Null, &format!("method{number}"), &[]).unwrap_err()));
}

#[test]
fn code_that_can_still_run_is_kept_with_all_that_it_names() {
    let mut vm = small_vm();
    let kept = r#"
        var Make = Fn.new {
          class Late {
            construct begin() {}
            rare { "constant" }
          }
          return Late
        }
        var Miss = Fn.new { null.onlyCalled }
        var Paused = Fiber.new { Meta.eval("Fiber.yield()\nFiber.yield(\"resumed\")") }
        Paused.call()
        class Defined {
          construct new() {}
          onlyDefined { "defined" }
        }"#;
    vm.run("main", kept.as_bytes()).unwrap();
    for round in 0..3 {
        vm.collect_garbage().unwrap();
        let others: String = (0..50).map(|n| format!("if (false) \"{n}\".other{round}x{n} {{}}\n")).collect();
        vm.run("main", others.as_bytes()).unwrap();
    }
    let check =
        "[Make.call().begin().rare, Fiber.new(Miss).try(), Paused.call(), Defined.new().onlyDefined].join(\" \")";
    let expected = "constant Null does not implement 'onlyCalled'. resumed defined";
    assert_eq!(vm.evaluate("main", check.as_bytes()).unwrap(), Some(expected.into()));
}
