use std::collections::{BTreeMap, BTreeSet};

use super::*;

fn names(things: impl Iterator<Item = Thing>) -> Vec<&'static str> {
    things.map(Thing::name).collect()
}

fn of(source: &str) -> Footprint {
    Footprint::of(&Test::in_memory("t.wren", source))
}

#[test]
fn each_thing_has_a_name_of_its_own_and_a_rule() {
    for thing in Thing::all() {
        assert_eq!(Thing::named(thing.name()), Some(thing));
        let id = thing.row().map_or_else(|| thing.method().unwrap().rule, |row| row.2);
        assert!(wren_spec::spec().rule(id).is_some(), "{thing} has the unknown rule {id}");
    }
}

#[test]
fn calls_that_the_library_makes_are_kept_apart() {
    let footprint = of("for (n in [1]) System.print([n.abs])");
    let direct = names(footprint.direct().filter(|thing| thing.method().is_some()));
    assert_eq!(
        direct,
        ["Num.abs", "Num.toString", "List.iterate(_)", "List.iteratorValue(_)", "List.toString", "System.print(_)"]
    );
    let indirect = names(footprint.indirect());
    assert!(indirect.contains(&"Sequence.join(_)") && indirect.contains(&"System.print()"), "{indirect:?}");
    assert_eq!(footprint.stage().number(), 5);
}

#[test]
fn a_run_shows_odd_values_and_conditions_that_are_zero() {
    let oddities = |source, name| {
        let footprint = of(source);
        footprint.uses().iter().find(|it| it.thing.name() == name).unwrap().oddities
    };
    assert_eq!(oddities("[].insert(-1, 0.5)", "List.insert(_,_)"), [Some(Oddity::Empty), Some(Oddity::Negative)]);
    assert_eq!(oddities("\"é\"[1..0]", "String.[_]"), [Some(Oddity::BeyondAscii), Some(Oddity::Descending)]);
    assert_eq!(oddities("0.abs", "Num.abs"), [Some(Oddity::Zero), None]);
    let tests_zero = |source| names(of(source).direct()).contains(&"zero-condition");
    assert!(["if (1 - 1) 2", "0 || 1", "for (a in [1]) a"].into_iter().all(tests_zero));
    assert!(!["if (1) 0", "1 && 0", "[1].toString"].into_iter().any(tests_zero));
}

#[test]
fn a_core_class_that_is_only_named_counts_for_the_stage() {
    let stage = |source| of(source).stage().number();
    assert_eq!(["System", "List.new(1 2) //! compile error", "Fn", "var Range = 1"].map(stage), [1, 5, 7, 9]);
}

#[test]
fn constructs_are_told_from_their_kin() {
    let has = |source: &str, name| names(Footprint::constructs_in(source.as_bytes()).into_iter()).contains(&name);
    for (name, with, without) in [
        ("var-without-value", "var a", "var a = 1"),
        ("capture", "{\nvar a\nFn.new { a }\n}", "var a\nFn.new { a }"),
        ("forward-reference", "var A = Fn.new { A }", "class A {\nm { A }\n}"),
        ("implicit-this", "class A {\nm { n }\n}", "class A {\nm(n) { n }\n}"),
        ("unnamed-super", "class A {\nm() { super() }\n}", "class A {\nconstruct m() { super() }\n}"),
        ("subscript-assignment-value", "a = b[0] = 1", "b[0] = a = 1"),
        ("line-break-in-brackets", "[1,\n2]", "[a.b {\n}]"),
        ("byte-escape", r#""\x41""#, r#""\\x41""#),
        ("setter", "class A {\na=(b) { b }\n}", "class A {\na { _b = 1 }\n}"),
        ("static-operator", "class A {\nstatic -(b) { b }\n}", "class A {\nstatic [b] { b }\n- { 1 }\n}"),
        ("equality-method", "class A {\n!=(b) { b }\n}", "class A {\n! { 1 == 2 }\n}"),
        ("fiber-parameter", "Fiber.new {|a| a }", "Fiber.new { Fn.new {|a| a } }"),
        ("for", "for (a in b) c", "import \"a\" for B"),
        ("a is b", "a is B", "class A is B {}"),
    ] {
        assert!(has(with, name) && !has(without, name), "{name}");
    }
}

#[test]
fn a_test_that_must_not_compile_has_what_comes_before_its_error() {
    let direct = names(of("1.abs\nif (1 2) 3 //! compile error\nwhile (true) {}").direct());
    assert_eq!(direct, ["number", "line-comment", "getter-call", "if"]);
}

#[test]
fn a_test_that_the_reference_cannot_run_has_its_constructs() {
    assert_eq!(names(of("1.abs += 0x1").direct()), ["number", "hex-number", "getter-call", "a + b"]);
}

#[test]
fn what_meta_compiles_counts() {
    let footprint = of("import \"meta\" for Meta\nfor (word in [\"if\", \"while\"]) Meta.eval(word + \" (false) 1\")");
    assert!(["if", "while"].iter().all(|name| footprint.has(Thing::named(name).unwrap())));
}

#[test]
fn imported_files_count() {
    let folder = tempfile::tempdir().unwrap();
    for (name, source) in [("a", "import \"./b\""), ("b", "import \"./c\"\nimport \"./a\""), ("c", "while (false) 1")] {
        std::fs::write(folder.path().join(format!("{name}.wren")), source).unwrap();
    }
    let test = Test::from_file(crate::model::TestId("a.wren".into()), folder.path().join("a.wren"));
    assert!(Footprint::of(&test).has(Thing::named("while").unwrap()));
}

/// Otherwise a port could pass a stage without something that the stage brings in.
#[test]
fn each_stage_has_30_tests_and_a_valid_program_for_all_that_it_brings_in() {
    let tests = wren_test_suite::files().map(Test::embedded).filter(Test::is_runnable);
    let (mut unproven, mut sizes) = (BTreeSet::from_iter(Thing::all()), BTreeMap::new());
    for test in tests {
        let footprint = Footprint::of(&test);
        if test.annotations.expectation.ending == ExpectedEnding::Success {
            let own = footprint.direct().filter(|&thing| Stage::of_thing(thing) == footprint.stage());
            own.for_each(|thing| _ = unproven.remove(&thing));
        }
        *sizes.entry(footprint.stage()).or_insert(0) += usize::from(test.opt_in_feature().is_none());
    }
    assert!(unproven.is_empty(), "{unproven:?}");
    assert!(Stage::all().all(|stage| sizes.get(&stage) >= Some(&30)), "{sizes:?}");
}
