use std::collections::HashSet;

use wren_spec::{Kind, Version};

use super::*;
use crate::fuzz::observe;
use crate::implementation::Runner;
use crate::model::Ending;
use crate::support::text::output_lines;

fn programs(dialect: Dialect, count: u64) -> Vec<Node> {
    let generator = Generator::new(dialect);
    (0..count).map(|seed| generator.program(seed)).collect()
}

#[test]
fn a_seed_fixes_its_program() {
    let [first, second] = [(); 2].map(|()| programs(Dialect::new(|_| true), 20));
    assert_eq!(first, second);
    assert_eq!(HashSet::<String>::from_iter(first.iter().map(Node::source)).len(), 20);
}

#[test]
fn programs_compile_and_most_run_to_their_end_and_print_much() {
    let (reference, mut completed, mut lines) = (Runner::reference(), 0, 0);
    for program in programs(Dialect::new(|_| true), 300) {
        assert!(program.is_well_scoped());
        assert_eq!(crate::syntax::parse(program.source().as_bytes()).mistake(), None, "{}", program.source());
        let run = observe(&reference, &program.source()).unwrap();
        let is_normal = matches!(run.ending, Ending::Success | Ending::RuntimeError { .. });
        assert!(is_normal, "{}:\n{}", run.ending, program.source());
        // What is written for a NUL is unspecified.
        assert!(str::from_utf8(&run.output).is_ok_and(|text| !text.contains('\0')), "{}", program.source());
        completed += usize::from(run.ending == Ending::Success);
        lines += output_lines(&run.output).count();
    }
    assert!((240..295).contains(&completed), "{completed} ran to their end");
    assert!(lines > 300 * 30, "{lines} lines were printed");
}

/// A method that is added to the specification must get a recipe, or a reason here.
#[test]
fn every_built_in_method_has_a_recipe_or_a_reason() {
    let recipes = recipes::recipes(&Dialect::new(|_| true));
    let has_recipe = |method| recipes.iter().any(|variants| variants[0].signature == method);
    let has_reason = |class: &str, signature: &str| match (class, signature) {
        // Functions and fibers have generators of their own.
        ("Fn" | "Fiber", _) => true,
        // Walks call these.
        ("Map", "iterate(_)" | "iteratorValue(_)") => true,
        _ if class.ends_with("Sequence") && !["Sequence", "StringByteSequence"].contains(&class) => true,
        // These are not deterministic, or need an import or an attribute.
        ("System", "clock") | ("Random" | "Meta" | "ClassAttributes", _) => true,
        _ => false,
    };
    for method in spec().signatures() {
        assert!(has_recipe(method) || has_reason(method.class, &method.signature), "{method:?}");
    }
}

#[test]
fn programs_use_every_construct_and_only_those_of_their_dialect() {
    let text = |dialect| programs(dialect, 300).iter().map(Node::source).collect::<String>();
    let (full, plain) = (text(Dialect::new(|_| true)), {
        text(Dialect::new(|rule| rule.since == Version::OLDEST && rule.kind == Kind::Required))
    });
    let always =
        ["while (", "for (", "break", "super(", "super.", "__total", " is Sequence", ".transfer(", "Fiber.yield("];
    for construct in always {
        assert!(full.contains(construct) && plain.contains(construct), "{construct}");
    }
    for construct in ["continue", ".clamp(", ".sort(", "MapEntry.new("] {
        assert!(full.contains(construct) && !plain.contains(construct), "{construct}");
    }
}
