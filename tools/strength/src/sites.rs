//! Finds every place in a C file where a fault can be seeded.

use std::sync::LazyLock;

use anyhow::{Context, Result};
use regex::{Captures, Regex};
use tree_sitter::{Node, Parser};

use crate::fault::{Fault, Kind};

/// The functions of the embedding API that work on slots and handles, which no script controls.
static EMBEDDING: LazyLock<Regex> = LazyLock::new(|| {
    let named = "Call|(Get|Set|InsertIn|Remove)(List|Map)\\w*|(Get|Has)Variable|HasModule|AbortFiber|[GS]etUserData";
    Regex::new(&format!("Slot|Handle|^wren({named})$")).unwrap()
});

/// Macros that stand for control flow. Without one, a function would run off its end or into the next instruction.
static CONTROL_FLOW: LazyLock<Regex> =
    LazyLock::new(|| Regex::new("^(RETURN_(VAL|OBJ|BOOL|NUM)|DISPATCH|UNREACHABLE|ASSERT)$").unwrap());

/// The faults of a file, outer ones first, numbered from `first_number`.
pub(crate) fn faults_in(file: &'static str, source: &str, first_number: usize) -> Result<Vec<Fault>> {
    let mut parser = Parser::new();
    parser.set_language(&tree_sitter_c::LANGUAGE.into())?;
    let tree = parser.parse(as_plain_c(source), None).with_context(|| format!("cannot parse {file}"))?;
    let mut finder = Finder { file, source, first_number, faults: Vec::new() };
    finder.visit(tree.root_node(), None);
    Ok(finder.faults)
}

/// Hides the macros that are not shaped like C, without moving anything else.
fn as_plain_c(source: &str) -> String {
    let macros = Regex::new(r"CASE_CODE\(\w+\):|(?m)^ *(INTERPRET_LOOP|DEF_NUM_\w+\(.*\))\s*?$").unwrap();
    macros.replace_all(source, |found: &Captures| " ".repeat(found[0].len())).into_owned()
}

struct Finder<'a> {
    file: &'static str,
    source: &'a str,
    first_number: usize,
    faults: Vec<Fault>,
}

impl<'a> Finder<'a> {
    fn visit(&mut self, node: Node, mut function: Option<&'a str>) {
        match node.kind() {
            "function_definition" => function = self.name_of(node),
            // These must stay constant.
            "array_declarator" | "initializer_list" => return,
            _ => {}
        }
        if let Some(function) = function {
            if EMBEDDING.is_match(function) {
                return;
            }
            self.seed(node, function);
        }
        let directive = node.child_by_field_name("condition").filter(|_| node.kind().starts_with("preproc"));
        for child in node.named_children(&mut node.walk()).filter(|&child| Some(child) != directive) {
            self.visit(child, function);
        }
    }

    fn seed(&mut self, node: Node, function: &str) -> Option<()> {
        let field = |name| node.child_by_field_name(name);
        match node.kind() {
            "true" | "false" => self.add(Kind::Logic, node, None, function),
            "if_statement" => self.add(Kind::Check, field("condition")?.named_child(0)?, None, function),
            "break_statement" | "continue_statement" => self.add(Kind::Statement, node, None, function),
            "return_statement" if node.named_child_count() == 0 => self.add(Kind::Statement, node, None, function),
            "expression_statement" => self.seed_statement(node, function)?,
            "binary_expression" => {
                let operator = field("operator");
                match self.text(operator?) {
                    "==" | "!=" => self.add(Kind::Negated, node, operator, function),
                    "<" | "<=" | ">" | ">=" => {
                        self.add(Kind::Negated, node, operator, function);
                        self.add(Kind::Boundary, node, operator, function);
                    }
                    "&&" | "||" => self.add(Kind::Logic, node, operator, function),
                    "+" | "-" if self.text(field("right")?) == "1" => {
                        self.add(Kind::OffByOne, node, operator, function)
                    }
                    _ => {}
                }
            }
            _ => {}
        }
        Some(())
    }

    fn seed_statement(&mut self, statement: Node, function: &str) -> Option<()> {
        let expression = statement.named_child(0)?;
        match expression.kind() {
            "assignment_expression" | "update_expression" => self.add(Kind::Statement, statement, None, function),
            "call_expression" => match self.text(expression.child_by_field_name("function")?) {
                // The call stays, since a pop will follow. Its object goes.
                "wrenPushRoot" => {
                    let object = expression.child_by_field_name("arguments")?.named_child(1)?;
                    self.add(Kind::Root, object, None, function);
                }
                callee if CONTROL_FLOW.is_match(callee) => {}
                callee => {
                    let marks =
                        ["wrenGray", "wrenBlacken", "wrenMark", "blacken"].iter().any(|it| callee.starts_with(it));
                    self.add(if marks { Kind::Mark } else { Kind::Statement }, statement, None, function);
                }
            },
            _ => {}
        }
        Some(())
    }

    fn add(&mut self, kind: Kind, node: Node, operator: Option<Node>, function: &str) {
        if node.has_error() {
            return;
        }
        let place = operator.unwrap_or(node).start_position();
        self.faults.push(Fault {
            number: self.first_number + self.faults.len(),
            kind,
            file: self.file,
            line: place.row + 1,
            column: place.column + 1,
            function: function.to_owned(),
            span: node.byte_range(),
            operator: operator.map(|it| it.byte_range()),
            code: self.text(node).split_whitespace().collect::<Vec<_>>().join(" "),
        });
    }

    fn name_of(&self, definition: Node) -> Option<&'a str> {
        let mut node = definition;
        while node.kind() != "identifier" {
            node = node.child_by_field_name("declarator").or_else(|| node.named_child(0))?;
        }
        Some(self.text(node))
    }

    fn text(&self, node: Node) -> &'a str {
        &self.source[node.byte_range()]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn found(source: &str) -> Vec<String> {
        let faults = faults_in("a.c", source, 0).unwrap();
        faults.iter().map(|fault| format!("{} {} {}", fault.function, fault.kind, fault.code)).collect()
    }

    #[test]
    fn each_kind_is_found() {
        let source = "int* f(int a) { if (a < 2 || true) a = a + 1; wrenPushRoot(vm, b); wrenGrayObj(vm, c); }";
        let expected = [
            "f check a < 2 || true",
            "f logic a < 2 || true",
            "f negated a < 2",
            "f boundary a < 2",
            "f logic true",
            "f statement a = a + 1;",
            "f off-by-one a + 1",
            "f root b",
            "f mark wrenGrayObj(vm, c);",
        ];
        assert_eq!(found(source), expected);
    }

    #[test]
    fn code_among_macros_is_found() {
        assert_eq!(found("DEF_PRIMITIVE(size) { a++; RETURN_NUM(a); }"), ["size statement a++;"]);
        assert_eq!(
            found("void run() {\nINTERPRET_LOOP\n{ CASE_CODE(POP): a(); DISPATCH(); } }"),
            ["run statement a();"]
        );
    }

    #[test]
    fn constants_and_the_embedding_api_are_left_alone() {
        assert!(
            found("bool on = true; void f() { char a[N + 1];\n#if A || B\n#endif\n} void wrenGetSlotBool() { a(); }")
                .is_empty()
        );
    }
}
