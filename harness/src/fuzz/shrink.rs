//! Makes a program smaller for as long as it keeps some property.
//!
//! Every edit respects scopes and types, so a shrunk program is as well specified as the one that it came from.

use super::generate::simple_literals;
use super::program::{Form, Node, Type};

use crate::support::error::{Error, Result};

/// What the shrinker may do. Each includes those before it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Edits {
    /// Take top-level statements out.
    Removals,
    /// Take any statement, method or element out, or keep one part alone.
    Parts,
    /// Replace expressions, which may bring in values that the program never had.
    All,
}

/// The smallest program found for whose source `still_holds`.
pub(super) fn shrink(program: Node, edits: Edits, still_holds: impl FnMut(&str) -> Result<bool>) -> Result<Node> {
    let size = size(&program, &program.source());
    let mut shrinker = Shrinker { program, size, edits, still_holds, error: None };
    loop {
        let before = shrinker.size;
        if edits == Edits::Removals {
            // One pass over the top level is enough to set the bulk aside.
            let is_one_block = matches!(&shrinker.program.children[..], [only] if only.form == Form::Block);
            shrinker.remove_children(if is_one_block { &[0] } else { &[] });
            break;
        }
        shrinker.visit(&mut Vec::new());
        shrinker.keep_one_part();
        if edits == Edits::All {
            shrinker.inline_variables();
        }
        if shrinker.size == before {
            break;
        }
    }
    shrinker.error.map_or(Ok(shrinker.program), Err)
}

/// Nodes count first, and variables double, as replacing one may free its declaration.
fn size(program: &Node, source: &str) -> (usize, usize) {
    (program.walk().map(|node| 1 + usize::from(matches!(node.form, Form::Variable(_)))).sum(), source.len())
}

struct Shrinker<F> {
    program: Node,
    size: (usize, usize),
    edits: Edits,
    still_holds: F,
    /// Why `still_holds` could not be asked, after which it is not asked again.
    error: Option<Error>,
}

impl<F: FnMut(&str) -> Result<bool>> Shrinker<F> {
    /// Takes the candidate as the program if it is valid, smaller and has the property.
    fn offer(&mut self, candidate: Node) -> bool {
        if self.error.is_some() || !candidate.is_well_scoped() {
            return false;
        }
        let source = candidate.source();
        let size = size(&candidate, &source);
        let is_better = size < self.size
            && (self.still_holds)(&source).unwrap_or_else(|error| {
                self.error = Some(error);
                false
            });
        if is_better {
            (self.program, self.size) = (candidate, size);
        }
        is_better
    }

    fn edited(&self, path: &[usize], edit: impl FnOnce(&mut Node)) -> Node {
        let mut candidate = self.program.clone();
        edit(path.iter().fold(&mut candidate, |node, &index| &mut node.children[index]));
        candidate
    }

    fn at(&self, path: &[usize]) -> &Node {
        path.iter().fold(&self.program, |node, &index| &node.children[index])
    }

    /// Shrinks the node at `path`, and then its children from the last, whose removal frees those before it.
    fn visit(&mut self, path: &mut Vec<usize>) {
        while self.edits == Edits::All && self.replace(path) {}
        if self.at(path).is_variadic() {
            self.remove_children(path);
        }
        for index in (0..self.at(path).children.len()).rev() {
            if self.at(path).form == Form::Block && self.unwrap_statement(path, index) {
                return self.visit(path);
            }
            path.push(index);
            self.visit(path);
            path.pop();
        }
    }

    /// Removes runs of children, from all of them down to single ones, but for declarations that are still needed.
    fn remove_children(&mut self, path: &[usize]) {
        let mut run = self.at(path).children.len();
        while run > 0 {
            let mut end = self.at(path).children.len();
            while end > 0 {
                let start = end.saturating_sub(run);
                self.offer(self.without(path, start..end));
                end = start;
            }
            run = if run == 1 { 0 } else { run.div_ceil(2) };
        }
    }

    fn without(&self, path: &[usize], indexes: std::ops::Range<usize>) -> Node {
        self.edited(path, |parent| {
            for index in indexes.rev() {
                let (Form::Var(name) | Form::Class { name, .. }) = parent.children[index].form else {
                    parent.children.remove(index);
                    continue;
                };
                if !parent.children[index + 1..].iter().any(|later| later.mentions(name)) {
                    parent.children.remove(index);
                }
            }
        })
    }

    /// Puts the statements of a block that is somewhere inside a statement in that statement's place.
    fn unwrap_statement(&mut self, path: &[usize], index: usize) -> bool {
        let statement = self.at(path).children[index].clone();
        // A `return` would leave another function, which may owe its caller another type.
        let can_move = |block: &&Node| block.form == Form::Block && block.walk().all(|node| node.form != Form::Return);
        statement.walk().filter(can_move).any(|block| {
            let statements = block.children.iter().cloned();
            self.offer(self.edited(path, |parent| drop(parent.children.splice(index..=index, statements))))
        })
    }

    /// Replaces a node by a constant or by one of its own parts.
    fn replace(&mut self, path: &[usize]) -> bool {
        let node = self.at(path).clone();
        let slot = node.slot;
        let parts = node.walk().skip(1);
        let replacements: Vec<Node> = match slot {
            Type::Syntax => return false,
            Type::Statement => {
                let shown = parts.filter(|part| !part.children.is_empty()).filter_map(as_statement);
                shown.chain(plain_loop(&node)).collect()
            }
            _ if matches!(node.form, Form::Literal(_)) => simple_literals(slot).take(1).collect(),
            _ => {
                let parts = parts.filter(|part| part.ty.fits(slot)).cloned();
                simple_literals(slot).take(1).chain(parts).chain(simple_literals(slot).skip(1)).collect()
            }
        };
        replacements.into_iter().any(|new| self.offer(self.edited(path, |node| *node = new.in_slot(slot))))
    }

    /// Replaces the whole program by one of its expressions or statements.
    fn keep_one_part(&mut self) {
        let parts = Vec::from_iter(self.program.walk().filter_map(as_statement));
        parts.into_iter().rev().any(|part| self.offer(Node::block(vec![part])));
    }

    /// Replaces each variable whose initializer stands alone by that initializer.
    fn inline_variables(&mut self) {
        for declaration in self.program.clone().walk() {
            if let (Form::Var(name), [value]) = (&declaration.form, &declaration.children[..])
                && value.is_well_scoped()
                && self.program.walk().all(|node| node.form != Form::Variable(*name) || value.ty.fits(node.slot))
            {
                let mut candidate = self.program.clone();
                inline(&mut candidate, declaration, &Form::Variable(*name));
                self.offer(candidate);
            }
        }
    }
}

/// A statement that shows as much of a part's value as is specified.
fn as_statement(part: &Node) -> Option<Node> {
    match part.ty {
        Type::Syntax => None,
        ty if ty.fits(Type::Any) => Some(Node::print(part.clone())),
        Type::Bytes => Some(Node::print(part.clone().byte_list())),
        _ => Some(part.clone()),
    }
}

/// A loop that runs the same body twice, if that body has no use for the elements.
fn plain_loop(node: &Node) -> Option<Node> {
    let (Form::For(name), [_, body]) = (&node.form, &node.children[..]) else { return None };
    let twice = Node::literal("0..1", Type::Syntax);
    (!body.mentions(*name)).then(|| Node::statement(Form::For(*name), vec![twice, body.clone()]))
}

fn inline(node: &mut Node, declaration: &Node, variable: &Form) {
    if node.form == *variable {
        *node = declaration.children[0].clone().in_slot(node.slot);
    }
    node.children.retain(|child| child.form != declaration.form);
    node.children.iter_mut().for_each(|child| inline(child, declaration, variable));
}

#[cfg(test)]
mod tests {
    use super::super::generate::{Dialect, Generator};
    use super::*;
    use crate::fuzz::observe;
    use crate::implementation::Runner;
    use crate::model::Ending;

    #[test]
    fn every_candidate_compiles_and_ends_and_the_result_is_small() {
        let (generator, reference) = (Generator::new(Dialect::new(|_| true)), Runner::reference());
        for wanted in [".sqrt", "super", "continue", "Fiber.yield"] {
            let programs = (0..).map(|seed| generator.program(seed));
            for program in programs.filter(|program| program.source().contains(wanted)).take(3) {
                let has_it = |source: &str| {
                    let ending = observe(&reference, source)?.ending;
                    assert!(matches!(ending, Ending::Success | Ending::RuntimeError { .. }), "{ending}:\n{source}");
                    Ok(source.contains(wanted))
                };
                let shrunk = shrink(program, Edits::All, has_it).unwrap().source();
                assert!(shrunk.contains(wanted) && shrunk.lines().count() < 15, "{shrunk}");
            }
        }
    }
}
