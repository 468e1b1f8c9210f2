//! On whose word a test stands: that of the weakest thing that it needs, whether or not it cites it.

use wren_spec::{BasisKind, Rule, spec};

use super::Footprint;
use crate::model::{ExpectedEnding, Test};

/// The rule that requires the messages of built-in errors, and quotes those that Wren's docs give.
const WORDING: &str = "errors.runtime.wording";

fn basis_of(rule: &Rule) -> Option<BasisKind> {
    Some(rule.basis.as_ref()?.kind())
}

impl Footprint {
    /// The test's basis, and the rule that makes it no stronger. A test that cites no rule has none.
    pub fn basis(&self, test: &Test) -> Option<(BasisKind, &'static Rule)> {
        test.rules().next()?;
        // What the parser makes of the line with the mistake is a guess, and the cited rules speak for that line.
        let mistake = match test.annotations.expectation.ending {
            ExpectedEnding::CompileError { line } => Some(test.original_line(line)),
            _ => None,
        };
        let uses = self.uses().iter().filter(|it| it.is_direct && (it.line.is_none() || it.line != mistake));
        // Of equally weak rules this takes the last, and one that the test cites says more than one that it only uses.
        let needs = uses.map(|it| it.thing.rule()).chain(test.rules());
        needs.filter_map(|rule| Some((basis_of(rule)?, rule))).max_by_key(|&(basis, _)| basis)
    }
}

/// The basis of the text of the runtime error that a test expects. A program's own words count as documented.
pub fn message_basis(test: &Test) -> BasisKind {
    let ExpectedEnding::RuntimeError { message: Some(message), .. } = &test.annotations.expectation.ending else {
        return BasisKind::Documented;
    };
    let cited = test.rules().filter_map(|rule| rule.basis.as_ref()?.message).max();
    let text = String::from_utf8_lossy(&message.0);
    let is_built_in = spec().messages().iter().any(|known| known.matches(&text));
    let wording = spec().rule(WORDING).filter(|rule| is_built_in && !rule.text.contains(&format!("`{text}`")));
    cited.or(wording.and_then(basis_of)).unwrap_or(BasisKind::Documented)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn citing(rule: &str, code: &str) -> Test {
        Test::in_memory("t.wren", format!("//@ rule: {rule}\n{code}"))
    }

    fn weakest(code: &str) -> (BasisKind, &'static str) {
        let test = citing("list.count.result", code);
        Footprint::of(&test).basis(&test).map(|(basis, rule)| (basis, rule.id)).unwrap()
    }

    #[test]
    fn what_a_test_leans_on_weakens_its_basis() {
        assert_eq!(weakest("System.print([[1, 2.5].count, null])"), (BasisKind::Documented, "list.count.result"));
        assert_eq!(weakest("System.print(Fiber.new { Fiber.yield(7) }.call())").0, BasisKind::Documented);
        assert_eq!(weakest("Fiber.new { 7 }.call()").0, BasisKind::Documented);
        for (code, rule) in [
            ("var unset", "variables.declare.default-null"),
            ("System.print([{}])", "map.to-string.format"),
            ("System.print(\"%(1..2)\")", "range.to-string.format"),
            ("var text = System.print(1)", "system.print.result"),
            ("for (n in [1, 1 / 0]) System.print(n)", "num.to-string.special"),
            ("System.print([-0])", "num.to-string.special"),
            ("System.print(1e20)", "num.to-string.scientific"),
            ("Fiber.new { Fiber.abort(7) }.try()", "errors.value.any"),
            ("System.print(Fiber.new { 7 }.call())", "fibers.call.finish"),
            ("var result = Fn.new { Fiber.new { 7 }.try() }.call()\nresult.abs", "fibers.call.finish"),
            ("\"ab\".toList", "string.iterate.sequence"),
            ("\"-\" * 0", "string.repeat.zero"),
            ("[1][1..-1]", "list.slice.empty-at-end"),
            ("var stored = [1][0] = 2", "list.store.result"),
        ] {
            let (basis, cause) = weakest(code);
            assert!(basis > BasisKind::Documented && cause == rule, "{code} rests on {cause}");
        }
    }

    #[test]
    fn only_the_messages_that_the_docs_give_are_documented() {
        let is_documented = |message| {
            let test = citing("list.count.result", &format!("1 //! runtime error: {message}"));
            message_basis(&test) == BasisKind::Documented
        };
        assert!(is_documented("Out of rum.") && is_documented("Cannot call an aborted fiber."));
        assert!(!is_documented("Subscript out of bounds.") && !is_documented("Raft does not implement 'sail(_)'."));
    }
}
