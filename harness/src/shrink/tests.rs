use wren_spec::{Kind, spec};

use super::annotated;
use super::open::OPEN_CALLS;
use super::values::Values;
use crate::implementation::Runner;
use crate::judge::verdict::judge;
use crate::load::annotations;
use crate::model::{Observation, Test};
use crate::syntax;

fn observe(source: impl Into<Vec<u8>>) -> Observation {
    Runner::reference().observe(&Test::in_memory("a script", source)).unwrap()
}

#[test]
fn each_open_call_names_a_rule_that_is_unspecified() {
    for (rule, ..) in OPEN_CALLS {
        assert_eq!(spec().rule(rule).map(|rule| rule.kind), Some(Kind::Unspecified), "{rule}");
    }
}

#[test]
fn a_value_is_spelled_as_source_that_gives_it_again() {
    let numbers = ["0.1 + 0.2", "-7", "-1 / 3", "2.pow(60) + 256", "1 / 0", "1e-200 / 3", "Num.maxSafeInteger"];
    for code in numbers.into_iter().chain([r#""a\"\\\%\n\0é\xff""#, "-1..2.5", "1...1", "null", "1 < 2"]) {
        let source = format!("var a = [{code}]");
        let tree = syntax::parse(source.as_bytes());
        let values = Values::of(&tree, |_| true, |source| observe(source).output);
        let list = tree.nodes().find(|node| node.kind() == syntax::Kind::List).unwrap();
        let spelled = &values.first_and_last(list).unwrap()[0];
        assert_eq!(observe(format!("System.print({spelled}[0] == ({code}))")).output, b"true\n", "{spelled}");
    }
}

#[test]
fn any_test_passes_with_the_annotations_that_it_is_given_afresh() {
    let tests = wren_test_suite::files().step_by(23).map(Test::embedded);
    for test in tests.filter(|test| test.is_runnable() && test.imports.is_empty() && !test.annotations.is_slow) {
        let source = annotations::removed(&test.source);
        let written = annotated(&source, vec![b"// A header.".into()], &observe(source.clone()));
        let found = annotations::parse(&written);
        assert_eq!(
            (&found.mistakes[..], judge(&found.expectation, &observe(written))),
            (&[][..], Ok(())),
            "{}",
            test.id
        );
    }
}
