use bstr::ByteSlice;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::admit::{variants, with_rounds};
use super::choice::is_passed_over;
use super::forms::{End, Subject, candidates};
use super::hazards::Hazard;
use super::places;
use super::program::Program;
use crate::footprint::{Footprint, Thing};
use crate::model::{Form, LeftOut, Test};
use crate::reference::Setup;
use crate::syntax::{Edits, parse};

/// The code with `@` in each gap, and each operand between `<` and `>`.
fn marked(code: &str) -> String {
    let (tree, mut edits) = (parse(code.as_bytes()), Edits::default());
    places::gaps(&tree).iter().for_each(|gap| edits.insert(gap.at, "@\n"));
    places::operands(&tree).into_iter().for_each(|operand| edits.wrap(operand, "<", ">"));
    edits.apply(code.as_bytes()).to_str_lossy().into()
}

fn variant(source: &str, form: Form) -> Result<Test, LeftOut> {
    let (_, variant) = variants(&Test::in_memory("t.wren", source), &[form]).remove(0);
    variant.map(|variant| variant.test)
}

fn rewriting_forms() -> impl Iterator<Item = Form> {
    Form::ALL.into_iter().filter(|form| form.kind().is_in_score())
}

#[track_caller]
fn is_admitted_in_every_form(source: &str) {
    for form in rewriting_forms() {
        assert_eq!(variant(source, form).err(), None, "{form}");
    }
}

#[test]
fn gaps_lie_between_statements_at_every_depth() {
    assert_eq!(marked("if (a) {\nb\n} else {\nc\n}\n"), "if (<a>) {\n@\nb\n@\n} else {\n@\nc\n@\n}\n@\n");
    assert_eq!(marked("class A {\nm(x) {\nx\n}\nn { 1 }\n}\n"), "class A {\nm(x) {\n@\nx\n@\n}\nn { <1> }\n}\n@\n");
    assert_eq!(marked("f.each {|a, b|\n\na\n}\n"), "f.each {|a, b|\n@\n\na\n@\n}\n@\n");
}

#[test]
fn no_gap_lies_inside_a_statement() {
    for statement in [
        "a +\nb",
        "a\n.b",
        "a is\nB",
        "var a = {\n1: 2\n}",
        "import\n\"a\" for\nB,\nC",
        "#!key = 1\n#group(a, b)\nclass A {}",
        "\"\"\"\nraw\n\"\"\"",
        "a /* b\nc */",
    ] {
        assert_eq!(marked(&format!("{statement}\n")), format!("{statement}\n@\n"));
    }
}

#[test]
fn operands_are_whole_expressions() {
    assert_eq!(marked("f(a = 1, [b,\n],\n\"%(c) %(d)\"\n)\n"), "f(<a = 1>, <[<b>,\n]>,\n<\"%(<c>) %(<d>)\">\n)\n@\n");
    assert_eq!(marked("for (a in g(b)) f {|c, d| {} }\n"), "for (a in g(<b>)) f {|c, d| <{}> }\n@\n");
}

#[test]
fn methods_still_reach_the_classes_and_variables_of_the_top_level() {
    is_admitted_in_every_form(
        "System.print(Later) //> null\nvar Later = 0\nLater = null\nvar Rate = 3\nvar unset\n\
         class A {\n  static twice { Rate * 2 }\n  static b { B }\n}\nclass B is A {}\n\
         System.print([A.twice, A.b, unset]) //> [6, B, null]\n",
    );
}

#[test]
fn static_fields_start_afresh_in_each_run() {
    is_admitted_in_every_form("class A {\n  static next { __n = (__n || 0) + 1 }\n}\nSystem.print(A.next) //> 1\n");
}

#[test]
fn a_first_line_an_open_line_and_odd_output_survive() {
    is_admitted_in_every_form(
        "\u{feff}#!/bin/wren\r\nSystem.print(\" a\\t\") //>= \" a\\t\"\r\nSystem.write(1) // expect: 1",
    );
    is_admitted_in_every_form("var quiet = 1");
}

#[test]
fn an_error_keeps_its_line_and_message() {
    let source = "class A {\n  static fail() {\n    Fiber.abort(\"No.\") //! runtime error: No.\n  }\n}\nA.fail()\n";
    for form in rewriting_forms() {
        let variant = variant(source, form).unwrap();
        let ending = &variant.annotations.expectation.ending;
        let line = ending.line().unwrap();
        assert!(variant.source.lines().nth(line as usize - 1).unwrap().contains_str("\"No.\""), "{form}");
        assert!(variant.original_line(line) == 3 && ending.to_string().ends_with(": No."), "{form}");
    }
}

#[test]
fn a_variant_keeps_its_rules_and_input_and_expects_the_output_of_every_run() {
    let hot = variant("//@ rule: system.print.line\n// stdin: a\n// stdin: b\nSystem.print(1) //> 1\n", Form::Hot)
        .unwrap()
        .annotations;
    assert_eq!((hot.rules, hot.stdin), (vec!["system.print.line".to_owned()], b"a\nb".to_vec()));
    assert_eq!(hot.expectation.output_text(), b"1\n".repeat(300));
}

#[test]
fn code_that_does_not_compile_is_only_nested() {
    let all = variants(&Test::in_memory("t.wren", "var a = 1\nvar a = 2 //! compile error\n"), &Form::ALL);
    let forms: Vec<_> = all.iter().map(|(form, variant)| (*form, variant.is_ok())).collect();
    assert_eq!(forms, [(Form::NestedFunction, true), (Form::NestedMethod, true)]);
}

#[test]
fn each_omission_has_its_reason() {
    let reason = |source: &str, form| variant(source, form).err();
    assert_eq!(reason("while (true) {}\n", Form::NestedFunction), Some(LeftOut::Heavy));
    assert_eq!(reason("for (i in 0..20000) {}\n", Form::Hot), Some(LeftOut::Heavy));
    assert_eq!(reason("for (i in 0..20000) {}\n", Form::GcSteps), None);
    assert_eq!(reason(&"1 + 1\n".repeat(1000), Form::GcSteps), Some(LeftOut::Heavy));
    assert_eq!(reason("System.print(1) //> 2\n", Form::NestedFiber), Some(LeftOut::Unconfirmed));
    assert_eq!(reason("System.print(1) //> 1\nFiber.suspend()\n", Form::Hot), Some(LeftOut::Changed));
    assert_eq!(reason("this //! compile error\n", Form::NestedMethod), Some(LeftOut::Changed));
    assert_eq!(reason("List = 1\n", Form::NestedFunction), Some(LeftOut::Unsuitable));
    assert_eq!(reason("import \"meta\"\n", Form::Hot), Some(LeftOut::Unsuitable));
    assert_eq!(reason("import \"meta\" for Meta\nMeta.compile(\"1\")\n", Form::Soak), None);
    assert_eq!(reason("import \"meta\" for Meta\nMeta.compile(\")\")\n", Form::Soak), Some(LeftOut::Changed));
    assert_eq!(reason("class A {\nstatic b { __b = [__b] }\n}\nA.b\n", Form::Soak), None);
    assert_eq!(reason("class A {\nstatic b { B = [B] }\n}\nvar B = B\nA.b\n", Form::Soak), Some(LeftOut::Changed));
}

#[test]
fn a_test_that_rests_on_chance_is_never_repeated() {
    let import = "import \"random\" for Random as Dice\n";
    for (code, is_repeated) in [("Dice.new().int(6)", false), ("System.clock", false), ("Dice.new(1).int(6)", true)] {
        let source = format!("{import}System.print({code} >= 0) //> true\n");
        for form in [Form::Hot, Form::GcHot, Form::GcCompile] {
            assert_eq!(variant(&source, form).err(), (!is_repeated).then_some(LeftOut::Unsuitable), "{code} {form}");
        }
        assert_eq!(variant(&source, Form::GcSteps).err(), None);
    }
}

#[test]
fn a_forks_own_test_is_wrapped_without_fn_new() {
    let all = variants(&Test::in_memory("t.wren", "System.print(fn() { 1 }()) //> 1\n"), &Form::ALL);
    let twinned: Vec<_> =
        all.into_iter().filter_map(|(_, variant)| variant.ok().filter(|it| it.twin.is_some())).collect();
    assert_eq!(twinned.len(), 6);
    for test in twinned.iter().flat_map(|variant| variant.twin.iter().chain([&variant.test])) {
        let mut sources = test.modules().map(|(_, module)| &module.source[..]).chain([&*test.source]);
        assert!(!sources.any(|source| source.contains_str("Fn.new")), "{}", test.id);
    }
}

#[test]
fn nesting_past_the_limit_is_left_out() {
    let nested = |depth: usize| "{\n".repeat(depth) + &"}\n".repeat(depth);
    is_admitted_in_every_form(&nested(50));
    for depth in [crate::syntax::MAX_NESTING + 1, 200_000] {
        assert_eq!(variant(&nested(depth), Form::GcSteps).err(), Some(LeftOut::Heavy));
    }
}

#[test]
fn only_a_variant_that_could_meet_a_known_fault_depends_on_its_test() {
    let hazards =
        |source: &str, form| variants(&Test::in_memory("t.wren", source), &[form]).remove(0).1.ok().unwrap().hazards;
    let (attribute, escape) = ("#!a\nclass A {}\n", "Fiber.new {|a| Fiber.yield(Fn.new { a }) }.call(1).call()\n");
    assert_eq!(hazards(attribute, Form::GcCompile), [Hazard::Attribute]);
    let evaluating = |code: &str| format!("import \"meta\" for Meta\nMeta.eval({code:?})\n");
    assert_eq!(hazards(&evaluating("{\n#a\nclass A {}\n}"), Form::GcSteps), [Hazard::Attribute]);
    assert_eq!(hazards(&evaluating("\"a\" is String"), Form::Soak), [Hazard::FirstToken]);
    assert_eq!(hazards(&evaluating("1"), Form::Soak), []);
    assert_eq!(hazards(escape, Form::GcSteps), [Hazard::CapturedFiber]);
    assert_eq!(hazards(&format!("{escape}System.gc()\n"), Form::DeepWide), [Hazard::CapturedFiber]);
    for (source, form) in
        [(attribute, Form::GcHot), (escape, Form::DeepWide), ("var a\nFiber.new { a }\n", Form::GcHot)]
    {
        assert_eq!(hazards(source, form), [], "{source}");
    }
    for witness in Hazard::ALL.into_iter().flat_map(Hazard::witnesses) {
        assert!(wren_test_suite::file(witness).is_some() && wren_spec::spec().c_wren_fails(witness));
    }
}

#[test]
fn a_test_of_the_api_is_collected_before_each_step_and_keeps_its_results() {
    let source = r#"import "host" for Vm
var vm = Vm.new()
vm.foreignClass("main", "Buoy", "log") { vm.setSlotNewForeign(0, 0, "red") }
vm.interpret("main", "foreign class Buoy {\nconstruct new() {}\n}\nBuoy.new()")
vm.hasModule("main")
"#;
    // Only the variant finalizes, so the reference finds that its result has changed.
    assert_eq!(variant(&format!("{source}//> true\n"), Form::GcApi).err(), Some(LeftOut::Changed));
    let call = "vm.makeCallHandle(\"-\", \"m\")\nvm.ensureSlots(1)\nvm.setSlotDouble(0, 2)\nvm.call(\"m\")\n";
    let source =
        format!("import \"host\" for Vm\nvar vm = Vm.new()\n{call}vm.ensureSlots(2)\nvm.getSlotDouble(0) //> -2\n");
    assert!(variant(&source, Form::GcApi).unwrap().source.contains_str("StressKept = 1"));
}

#[test]
fn a_test_of_level_memory_in_the_api_is_prolonged_and_needs_no_allocator() {
    let source = r#"//@ rule: embedding.memory.level
//@ needs: custom allocator
import "host" for Vm
var vm = Vm.new({"reallocateFn": "quiet", "errorFn": "log"})
for (stretch in 1..3) {
  vm.markHeld()
  vm.hasModule(stretch)
}
vm.hasGrownBy(1000) //> false
"#;
    let soaked = variant(source, Form::Soak).unwrap();
    assert!(!["reallocateFn", "markHeld", "hasGrownBy"].iter().any(|word| soaked.source.contains_str(word)));
    let observed = Setup { has_host: true, ..Setup::default() }.observe(&with_rounds(&soaked, 5_000)).unwrap();
    assert_eq!(observed.output.lines().filter(|line| line == b"false").count(), 20);
    let other = Test::in_memory("t.wren", source.replace("memory.level", "interpret.runs"));
    assert!(variants(&other, &[Form::Soak]).is_empty());
}

#[test]
fn the_reference_weighs_the_vms_that_a_script_drives() {
    let source = r#"//@ rule: embedding.memory.level
import "host" for Vm
var vm = Vm.new()
vm.interpret("main", "var kept = []")
for (stretch in 1..3) vm.interpret("main", "kept.add(List.filled(1000, 0))")
"#;
    let (soaked, setup) = (variant(source, Form::Soak).unwrap(), Setup { has_host: true, ..Setup::default() });
    let [few, many] = [1, 25_000].map(|rounds| setup.observe(&with_rounds(&soaked, rounds)).unwrap().peak_memory);
    assert!(many.unwrap() > few.unwrap() + 700_000);
}

#[test]
fn each_built_in_method_is_soaked_by_a_chosen_test_in_its_own_topic() {
    let tests: Vec<_> = wren_test_suite::files().map(Test::embedded).filter(Test::is_runnable).collect();
    let is_soaked = |thing: &Thing| {
        let (topic, _) = thing.rule().id.rsplit_once('.').unwrap();
        let folder = topic.replace('.', "/").replace('-', "_") + "/";
        let chosen = tests.iter().filter(|test| test.id.starts_with(&folder) && !is_passed_over(test));
        let soaked = chosen.flat_map(|test| variants(test, &[Form::Soak])).filter_map(|(_, variant)| variant.ok());
        // The form keeps a test from printing, so it is the variant's own calls that count.
        soaked.filter(|it| it.hazards.is_empty()).any(|it| Footprint::of(&with_rounds(&it.test, 1)).has(*thing))
    };
    let unsoaked = Thing::all().filter(|thing| thing.method().is_some() && !is_soaked(thing));
    // That one ends the script, so only a host can repeat it, as a test of the embedding API does.
    assert_eq!(Vec::from_iter(unsoaked.map(Thing::name)), ["Fiber.suspend()"]);
}

#[test]
fn each_function_of_the_api_is_soaked() {
    let tests = wren_test_suite::files().filter(|file| file.source.contains_str("embedding.memory.level"));
    let soaked = tests.flat_map(|file| variants(&Test::embedded(file), &[Form::Soak]));
    let sources: Vec<_> = soaked.map(|(_, variant)| variant.ok().unwrap().test.source).collect();
    // Each step of the host that calls the API has the name of its function.
    let steps =
        include_str!("../host/host.c").lines().filter_map(|line| line.trim().strip_prefix("X(")?.split_once(','));
    let functions =
        steps.filter(|(name, action)| action.to_lowercase().contains(&format!("wren{}(", name.to_lowercase())));
    let calls: Vec<_> = functions.map(|(name, _)| format!("vm.{name}(")).collect();
    assert!(calls.len() > 35);
    let unsoaked = calls.iter().filter(|call| !sources.iter().any(|source| source.contains_str(call)));
    assert_eq!(Vec::from_iter(unsoaked), [] as [&String; 0]);
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 300, ..Config::default() })]

    #[test]
    fn any_text_can_be_rewritten_and_keeps_all_its_lines(
        text in r#"(class |var |import |for |is |A |a |_f |[(){}\[\]|,.#="\n\n]|%\(|/\*|\*/|//|"""){0,30}"#
    ) {
        let program = Program::gather("./t", text.as_bytes(), &mut wren_ref::NoModules);
        let subject = Subject { program: &program, tree: parse(&program.code), end: End::Success, leaves_line_open: false, is_calm: false };
        for candidate in Form::ALL.into_iter().flat_map(|form| candidates(form, &subject)) {
            let mut kept: Vec<u32> = candidate.script.origins.iter().flatten().copied().collect();
            kept.sort_unstable();
            prop_assert!(kept.into_iter().eq(1..=program.code.lines().count() as u32));
            prop_assert_eq!(candidate.script.text.lines().count(), candidate.script.origins.len());
        }
    }
}
