//! Checks that each name and keyword of a program has a meaning where it stands.

use super::{Form, Name, Node, Superclass};

#[derive(Clone, Copy, Default)]
struct Inside {
    a_loop: bool,
    a_function: bool,
    a_method: bool,
}

impl Node {
    /// Whether this tree would compile with nothing around it.
    pub(crate) fn is_well_scoped(&self) -> bool {
        check(self, Inside::default(), &mut Vec::new())
    }
}

fn check(node: &Node, inside: Inside, names: &mut Vec<Name>) -> bool {
    let children = &node.children[..];
    match &node.form {
        Form::Variable(name) => names.contains(name),
        Form::Field(_) | Form::This | Form::Super | Form::ImplicitThis => inside.a_method,
        Form::Break | Form::Continue => inside.a_loop,
        Form::Return if !inside.a_function => false,
        Form::Var(name) => {
            let is_valid = check_scope(children, &[], inside, names);
            names.push(*name);
            is_valid
        }
        Form::For(name) | Form::While { counter: name, .. } => {
            check(&children[0], Inside { a_loop: false, ..inside }, names)
                && check_scope(&children[1..], &[*name], Inside { a_loop: true, ..inside }, names)
        }
        Form::Recursion { counter, .. } => {
            check_scope(children, &[*counter], Inside { a_loop: false, ..inside }, names)
        }
        Form::Function(parameters) => {
            check_scope(children, parameters, Inside { a_loop: false, a_function: true, ..inside }, names)
        }
        Form::Method { parameters, .. } => {
            check_scope(children, parameters, Inside { a_loop: false, a_function: true, a_method: true }, names)
        }
        Form::Class { superclass: Superclass::Declared(superclass), .. } if !names.contains(superclass) => false,
        Form::Class { name, .. } => {
            names.push(*name);
            check_scope(children, &[], inside, names)
        }
        _ => check_scope(children, &[], inside, names),
    }
}

fn check_scope(nodes: &[Node], declared: &[Name], inside: Inside, names: &mut Vec<Name>) -> bool {
    let outer = names.len();
    names.extend(declared);
    let is_valid = nodes.iter().all(|node| check(node, inside, names));
    names.truncate(outer);
    is_valid
}
