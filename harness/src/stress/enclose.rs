//! Makes a script's top level fit to be the body of a function.
//!
//! The difficulty is that methods see no locals, and that only a module variable can be used before its declaration.
//! A variable that is used in either way therefore stays in the module.

use std::collections::HashSet;
use std::ops::RangeInclusive;

use bstr::ByteSlice;

use super::places::is_in_method;
use crate::syntax::{Edited, Edits, Kind, Node, Token, TokenKind, Tree};

/// Where the classes of the top level go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Classes {
    /// Before the body, as far as they can, so that each is declared only once.
    Hoisted,
    /// The same, but for those with static fields, which each run of the body declares afresh.
    HoistedIfStateless,
    /// In the body, where they stood.
    Local,
}

/// What becomes of the other variables of the top level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Variables {
    Local,
    /// They are declared in a function around the body.
    Captured,
    /// No declaration is touched. This is for code that does not compile, and must keep its one mistake.
    AsWritten,
}

pub(super) struct Enclosed {
    /// What must come first, at the top level.
    pub module: Edited,
    /// The declarations of captured variables.
    pub outer: Edited,
    pub body: Edited,
    /// The body declares a class that has instance fields.
    pub declares_fields: bool,
    /// The body declares a class that has a superclass, and instance fields too.
    pub declares_subclass_fields: bool,
}

/// The script's last line must end with a line feed.
pub(super) fn enclose(tree: &Tree, mut edits: Edits, classes: Classes, variables: Variables) -> Enclosed {
    let (mut module, mut outer) = (Edited::default(), Edited::default());
    let (mut hoisted, mut hoisted_lines, mut last_line) = (Vec::new(), Vec::new(), 0);
    let mut inheritable: HashSet<&[u8]> = HashSet::from([&b"Object"[..], b"Sequence"]);
    let mut staying = HashSet::new();
    for statement in tree.root().children() {
        let Some(line_feed) = statement.next_token().filter(|token| token.kind == TokenKind::Newline) else { continue };
        let lines = last_line + 1..=line_feed.line;
        last_line = line_feed.line;
        if let Some(name) = hoistable(statement, classes, &inheritable) {
            inheritable.insert(name.text);
            hoisted.push(statement);
            hoisted_lines.push(lines);
            continue;
        }
        for name in statement.declared().into_iter().filter(|_| statement.kind() != Kind::For) {
            let stays = must_stay(name, statement, tree);
            if stays && staying.insert(name.text) {
                module.add(format!("var {}", name.name()));
            }
            match (statement.kind() == Kind::Var, stays, variables) {
                (_, _, Variables::AsWritten) | (false, false, _) | (true, false, Variables::Local) => {}
                (true, _, _) => {
                    if !stays {
                        outer.add(format!("var {}", name.name()));
                    }
                    let value = if statement.children().next().is_none() { " = null" } else { "" };
                    edits.replace(statement.span().start..name.end, format!("{}{value}", name.name()));
                }
                // A class or an import can only declare a local, which hides the module's variable from the body.
                (false, true, _) => {
                    let publish = format!("StressPublish{}", staying.len());
                    module.add(format!("var {publish} = Fn.new {{|stressValue| {} = stressValue }}", name.name()));
                    edits.insert(line_feed.end, format!("{publish}.call({})\n", name.name()));
                }
            }
        }
    }
    let body = hoist(&edits.apply_with_origins(tree.source()), &hoisted_lines, &mut module);

    // A class inside a hoisted one is declared again by each call of its method.
    let inner = tree.nodes().filter(|node| node.kind() == Kind::Class && !hoisted.contains(node));
    let with_fields: Vec<_> = inner.filter(|class| has(*class, TokenKind::Field)).collect();
    let declares_subclass_fields = with_fields.iter().any(|class| class.receiver().is_some());
    Enclosed { module, outer, body, declares_fields: !with_fields.is_empty(), declares_subclass_fields }
}

/// Moves these lines to the module, with those that were added between them, and returns the rest.
fn hoist(script: &Edited, hoisted: &[RangeInclusive<u32>], module: &mut Edited) -> Edited {
    let (mut rest, mut latest) = (Edited::default(), 0);
    for (line, &origin) in script.text.split_str("\n").zip(&script.origins) {
        latest = origin.unwrap_or(latest);
        let holds_it =
            |lines: &RangeInclusive<u32>| lines.contains(&latest) && (origin.is_some() || latest < *lines.end());
        if hoisted.iter().any(holds_it) { module.push(line, origin) } else { rest.push(line, origin) }
    }
    rest
}

/// The name of the class that this statement declares, if it is to go before the body.
fn hoistable<'t>(statement: Node<'t>, classes: Classes, inheritable: &HashSet<&[u8]>) -> Option<Token<'t>> {
    let is_wanted = match classes {
        _ if statement.kind() != Kind::Class => false,
        Classes::Hoisted => true,
        Classes::HoistedIfStateless => !has(statement, TokenKind::StaticField),
        Classes::Local => false,
    };
    let is_independent = statement.receiver().is_none_or(|parent| inheritable.contains(parent.text()));
    // A foreign declaration may fail, and must do so in its turn. A method can reach no lower-case class.
    let is_foreign = statement.tokens().iter().any(|token| token.is("foreign"));
    statement.token().filter(|name| is_wanted && is_independent && !is_foreign && name.is_capitalized())
}

fn has(class: Node, field: TokenKind) -> bool {
    class.tokens().iter().any(|token| token.kind == field)
}

fn must_stay(name: Token, declaration: Node, tree: &Tree) -> bool {
    let mut uses = tree.nodes().filter(|node| node.kind() == Kind::Variable && node.text() == name.text);
    name.is_capitalized() && uses.any(|node| node.span().start < declaration.span().end || is_in_method(node))
}
