//! Makes a script's top level fit to be the body of a function.
//!
//! The difficulty is that methods see no locals, and that only a module variable can be used before its declaration.
//! A variable that is used in either way therefore stays in the module.

use std::collections::HashSet;

use super::draft::{Draft, Edits};
use super::outline::{Outline, Statement};
use crate::syntax::lexer::Token;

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
    pub module: Draft,
    /// The declarations of captured variables.
    pub outer: Draft,
    pub body: Draft,
    /// The body declares a class that has instance fields.
    pub declares_fields: bool,
    /// The body declares a class that has a superclass, and instance fields too.
    pub declares_subclass_fields: bool,
}

pub(super) fn enclose(
    code: &[u8],
    outline: &Outline,
    mut edits: Edits,
    classes: Classes,
    variables: Variables,
) -> Enclosed {
    let (mut module, mut outer, mut hoisted) = (Draft::default(), Draft::default(), Vec::new());
    let mut inheritable: HashSet<&[u8]> = HashSet::from([&b"Object"[..], b"Sequence"]);
    let mut staying = HashSet::new();
    for statement in &outline.statements {
        let tokens = &outline.tokens[statement.tokens.clone()];
        if let Some(name) = hoistable(tokens, classes, &inheritable) {
            inheritable.insert(name.text);
            hoisted.push(statement);
            continue;
        }
        for name in declared(tokens) {
            let stays = must_stay(name, statement, outline);
            if stays && staying.insert(name.text) {
                module.add(format!("var {}", name.name()));
            }
            match (tokens[0].is("var"), stays, variables) {
                (_, _, Variables::AsWritten) | (false, false, _) | (true, false, Variables::Local) => {}
                (true, _, _) => {
                    if !stays {
                        outer.add(format!("var {}", name.name()));
                    }
                    let value = if tokens.len() == 2 { " = null" } else { "" };
                    edits.replace(tokens[0].start..name.end, format!("{}{value}", name.name()));
                }
                // A class or an import can only declare a local, which hides the module's variable from the body.
                (false, true, _) => {
                    let publish = format!("StressPublish{}", staying.len());
                    module.add(format!("var {publish} = Fn.new {{|stressValue| {} = stressValue }}", name.name()));
                    edits.add_after(statement.lines.end - 1, format!("{publish}.call({})", name.name()));
                }
            }
        }
    }
    let lines: Vec<_> = hoisted.iter().map(|statement| statement.lines.clone()).collect();
    let (declarations, body) = edits.split(code, &lines);
    module.append(&declarations);

    // A class inside a hoisted one is declared again by each call of its method.
    let is_hoisted = |at: usize| {
        hoisted.iter().any(|statement| statement.tokens.clone().find(|&at| outline.tokens[at].is("class")) == Some(at))
    };
    let inner = (0..outline.tokens.len()).filter(|&at| outline.tokens[at].is("class") && !is_hoisted(at));
    let with_fields: Vec<_> =
        inner.map(|at| class_from(&outline.tokens[at..])).filter(|class| has_fields(class)).collect();
    let declares_subclass_fields = with_fields.iter().any(|class| class.get(2).is_some_and(|token| token.is("is")));
    Enclosed { module, outer, body, declares_fields: !with_fields.is_empty(), declares_subclass_fields }
}

/// The name of the class that this statement declares, if it is to go before the body.
fn hoistable<'a>(statement: &[Token<'a>], classes: Classes, inheritable: &HashSet<&[u8]>) -> Option<Token<'a>> {
    let class = class_header(statement)?;
    let is_wanted = match classes {
        Classes::Hoisted => true,
        Classes::HoistedIfStateless => !class.iter().any(|token| token.text.starts_with(b"__")),
        Classes::Local => false,
    };
    let is_independent = match class {
        [_, _, is, parent, brace, ..] if is.is("is") => inheritable.contains(parent.text) && brace.is("{"),
        _ => true,
    };
    // A foreign declaration may fail, and must do so in its turn. A method can reach no lower-case class.
    let name = class.get(1).filter(|name| is_capitalized(name) && !statement.iter().any(|token| token.is("foreign")));
    name.copied().filter(|_| is_wanted && is_independent)
}

/// The tokens of a class statement, from the word `class` on.
fn class_header<'a, 'b>(statement: &'b [Token<'a>]) -> Option<&'b [Token<'a>]> {
    let is_class = statement[0].is_any(&["#", "foreign", "class"]);
    Some(&statement[statement.iter().position(|token| is_class && token.is("class"))?..])
}

/// Cuts tokens that start with a class after its closing brace.
fn class_from<'a, 'b>(tokens: &'b [Token<'a>]) -> &'b [Token<'a>] {
    let mut depth = 0;
    let end = tokens.iter().position(|token| {
        depth += i32::from(token.is("{")) - i32::from(token.is("}"));
        token.is("}") && depth <= 0
    });
    &tokens[..end.unwrap_or(tokens.len())]
}

fn has_fields(class: &[Token]) -> bool {
    class.iter().any(|token| token.text.starts_with(b"_") && !token.text.starts_with(b"__"))
}

/// The names of the variables that a statement declares.
fn declared<'a>(statement: &[Token<'a>]) -> Vec<Token<'a>> {
    let names: Vec<&Token> = match statement[0].text {
        b"var" => statement.get(1).into_iter().collect(),
        b"import" => {
            let items = statement.split(|token| token.is_any(&["for", ","])).skip(1);
            items.filter_map(|item| item.last()).collect()
        }
        _ => class_header(statement).and_then(|class| class.get(1)).into_iter().collect(),
    };
    names.into_iter().filter(|name| name.is_name()).copied().collect()
}

fn must_stay(name: Token, declaration: &Statement, outline: &Outline) -> bool {
    let is_early_use = |token: &Token| token.text == name.text && token.start != name.start;
    is_capitalized(&name)
        && (outline.names_in_classes.contains(name.text)
            || outline.tokens[..declaration.tokens.end].iter().any(is_early_use))
}

fn is_capitalized(name: &Token) -> bool {
    name.text.first().is_some_and(u8::is_ascii_uppercase)
}
