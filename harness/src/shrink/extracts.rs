//! New scripts that do one thing that a script does, without all that led up to it.

use std::collections::HashSet;

use bstr::ByteSlice;

use super::changes::{Change, standing_alone, text_with};
use super::open;
use super::values::{Values, operands};
use crate::syntax::{Binding, Kind, Node, Tree};

/// The most calls in one script, and the most instances on which one method is tried.
const MOST_CALLS: usize = 4000;
const MOST_INSTANCES: usize = 8;

/// The body of each method and function as a whole script, with the values that its variables had.
pub(super) fn bodies(tree: &Tree, values: &Values) -> Vec<Vec<u8>> {
    let variables = top_level_names(tree, &[Kind::Var]);
    let is_lost = |node: Node| node.binding() != Some(Binding::Module) || variables.contains(node.text());
    let bodies = tree.nodes().filter(|node| node.kind() == Kind::Body).rev();
    bodies.flat_map(|body| standing_alone(body, values, is_lost)).collect()
}

/// A script that prints the result of each call whose operands can be written out. It has the script's own classes and
/// imports if `has_classes`, and otherwise calls only the core library. `output_of` runs a script on the reference.
pub(super) fn calls(
    tree: &Tree,
    values: &Values,
    has_classes: bool,
    output_of: impl Fn(Vec<u8>) -> Vec<u8>,
) -> Vec<u8> {
    let kept: &[Kind] = if has_classes { &[Kind::Class, Kind::Import] } else { &[] };
    let classes = top_level_names(tree, kept);
    let lost = &top_level_names(tree, &[Kind::Var, Kind::Class, Kind::Import]) - &classes;
    let calls = || values.calls.iter().map(|(id, given)| (tree.node(*id), given));
    // An instance has no spelling, so a new one stands in for it. Any static method may be a constructor.
    let is_static = |call: Node| call.receiver().is_some_and(|receiver| classes.contains(receiver.text()));
    let mut nodes = HashSet::new();
    let constructions = calls().filter(|&(call, _)| is_static(call) && nodes.insert(call.id()));
    let instances =
        Vec::from_iter(constructions.filter_map(|(call, given)| written_out(call, given, &lost)).take(MOST_INSTANCES));

    let statements = calls().flat_map(|(call, given)| {
        let with_receiver =
            |receiver: &str| written_out(call, &[&[Some(receiver.to_owned())], &given[1..]].concat(), &lost);
        let texts = match (given[0].as_deref(), written_out(call, given, &lost)) {
            (_, Some(text)) if call.receiver().is_some_and(|receiver| receiver.is("System")) => return vec![text],
            // A fault may show in what becomes of the receiver.
            (Some(receiver), Some(_)) if receiver.starts_with(['[', '{']) => {
                let block = |text| format!("{{\nvar it = {receiver}\nSystem.print({text})\nSystem.print(it)\n}}");
                return Vec::from_iter(with_receiver("it").map(block));
            }
            (None, None) => instances.iter().filter_map(|instance| with_receiver(instance)).collect(),
            (_, text) => Vec::from_iter(text),
        };
        texts.iter().map(|text| format!("System.print({text})")).collect()
    });
    let mut known = HashSet::new();
    let statements = Vec::from_iter(statements.filter(|text| known.insert(text.clone())).take(MOST_CALLS));

    // Out of its context a call may fail, which would hide all those after it.
    let declarations = tree.root().children().filter(|statement| kept.contains(&statement.kind()));
    let declarations = bstr::concat(declarations.flat_map(|statement| [statement.text(), b"\n"]));
    let tried = |(index, text)| format!("Fiber.new {{\n{text}\nSystem.write(\"\\x01{index} \")\n}}.try()\n");
    let output =
        output_of([&declarations, String::from_iter(statements.iter().enumerate().map(tried)).as_bytes()].concat());
    let index = |note: &[u8]| note.split_once_str(" ")?.0.to_str().ok()?.parse::<usize>().ok();
    let sound = output.split_str("\x01").skip(1).filter_map(|note| statements.get(index(note)?));
    [declarations, bstr::concat(sound.flat_map(|text| [text, "\n"]))].concat()
}

/// A call with these values for its operands, if all the rest of it can do without its place and the `lost` names.
fn written_out(call: Node, given: &[Option<String>], lost: &HashSet<&[u8]>) -> Option<String> {
    let parts = operands(call);
    let change = Change::from_iter(
        parts.iter().zip(given).filter_map(|(part, value)| Some((part.span(), value.clone()?.into()))),
    );
    let is_replaced =
        |node: &Node| change.iter().any(|(range, _)| range.start <= node.span().start && node.span().end <= range.end);
    let stands_alone =
        call.descendants().filter(|node| !is_replaced(node)).all(|node| match (node.kind(), node.binding()) {
            (_, Some(Binding::Local { declared_at, .. })) => call.span().contains(&declared_at),
            // Some of `Fiber`'s methods would stop the script for good.
            (_, Some(Binding::Module)) => !lost.contains(node.text()) && !node.is("Fiber"),
            (Kind::Call, _) => node.receiver().is_some(),
            (kind, _) => !matches!(kind, Kind::This | Kind::Super | Kind::Field),
        });
    let assigns_variable = call.kind() == Kind::Assignment
        && matches!(parts[0].kind(), Kind::Variable | Kind::Field)
        && parts[0].parent() == Some(call);
    let is_sound = stands_alone && !assigns_variable && open::rules_of_call(call, given).is_empty();
    String::from_utf8(is_sound.then(|| text_with(call, change))?).ok()
}

fn top_level_names<'t>(tree: &'t Tree, kinds: &[Kind]) -> HashSet<&'t [u8]> {
    let declarations = tree.root().children().filter(|statement| kinds.contains(&statement.kind()));
    declarations.flat_map(Node::declared).map(|name| name.text).collect()
}
