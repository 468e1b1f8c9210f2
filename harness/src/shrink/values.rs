//! The values that a script's expressions have on the reference, as source text.

use std::collections::{HashMap, HashSet};

use bstr::ByteSlice;

use crate::syntax::{Edits, Kind, Node, Tree};

const RECORDER: &str = include_str!("seen.wren");

#[derive(Default)]
pub(super) struct Values {
    /// The first and the last value of each node, by its id.
    of_node: HashMap<usize, [String; 2]>,
    /// The distinct calls that returned, in that order: each one's node, and the values of its [`operands`].
    pub calls: Vec<(usize, Vec<Option<String>>)>,
}

impl Values {
    /// Watches the expressions that are `wanted`, and their operands. `output_of` runs a script on the reference.
    pub(super) fn of(tree: &Tree, wanted: impl Fn(Node) -> bool, output_of: impl Fn(Vec<u8>) -> Vec<u8>) -> Self {
        let (mut values, mut edits) = (Values::default(), Edits::default());
        let wanted = HashSet::<_>::from_iter(tree.nodes().filter(|&node| wanted(node)).map(Node::id));
        let watched = HashSet::<_>::from_iter(wanted.iter().flat_map(|&id| operands(tree.node(id))).map(Node::id));
        for node in tree.nodes().filter(|&node| has_value(node)) {
            if wanted.contains(&node.id()) || watched.contains(&node.id()) {
                edits.wrap(node.span(), format!("Seen_.at({}, ", node.id()), ")");
            }
        }
        if edits.is_empty() || tree.mistake().is_some() {
            return values;
        }
        // A call takes the latest value of each of its operands, which recursion may have left several of.
        let (mut waiting, mut known) = (HashMap::<usize, Vec<Option<String>>>::new(), HashSet::new());
        for note in output_of([RECORDER.as_bytes(), &edits.apply(tree.source())].concat()).split_str("\x01") {
            let Some((id, value)) = read_note(note).filter(|&(id, _)| id < tree.nodes().len()) else { continue };
            let given = operands(tree.node(id)).into_iter().map(|operand| waiting.get_mut(&operand.id())?.pop()?);
            let call = (id, Vec::from_iter(given));
            values
                .calls
                .extend((!call.1.is_empty() && wanted.contains(&id) && known.insert(call.clone())).then_some(call));
            if let Some(value) = value.clone() {
                values.of_node.entry(id).or_insert_with(|| [value.clone(), String::new()])[1] = value.clone();
            }
            waiting.entry(id).or_default().push(value);
        }
        values
    }

    pub(super) fn first_and_last(&self, node: Node) -> Option<&[String; 2]> {
        self.of_node.get(&node.id())
    }
}

fn read_note(note: &[u8]) -> Option<(usize, Option<String>)> {
    let (id, value) = note.split_once_str("\x02")?.0.to_str().ok()?.split_once(' ')?;
    Some((id.parse().ok()?, Some(value.to_owned()).filter(|value| !value.is_empty())))
}

/// Whether it is an expression in whose place any other could stand.
pub(super) fn has_value(node: Node) -> bool {
    let is_target = |parent: Node| parent.kind() == Kind::Assignment && parent.children().next() == Some(node);
    node.kind().is_expression()
        && node.kind() != Kind::Super
        && node.parent().is_some_and(|parent| parent.kind() != Kind::Class && !is_target(parent))
}

/// The receiver and the arguments of a method, an operator, a subscript or a setter, without a block argument. An
/// interpolation counts too.
pub(super) fn operands<'t>(call: Node<'t>) -> Vec<Node<'t>> {
    let spread = |part: Node<'t>| match part.kind() {
        Kind::Arguments => part.children().collect(),
        Kind::Function => Vec::new(),
        Kind::Call | Kind::Subscript if !has_value(part) => operands(part),
        _ => vec![part],
    };
    match call.kind() {
        Kind::Infix if call.is("&&") || call.is("||") => Vec::new(),
        Kind::Call | Kind::Subscript | Kind::Infix | Kind::Prefix | Kind::Assignment | Kind::Interpolation => {
            call.children().flat_map(spread).collect()
        }
        _ => Vec::new(),
    }
}
