//! Collects in the VM that a test of the embedding API drives, before each of its steps.

use std::collections::BTreeSet;

use super::{Candidate, Subject};
use crate::syntax::{self, Edits, Kind, Node, Tree};

/// The class that takes the place of `Vm`, but for its closing brace.
const PROXY: &str = include_str!("collecting_vm.wren");

/// The script cannot tell whether a call left a result in slot 0. It is safe to write there as if none did, and the
/// reference shows which tests need theirs kept.
pub(super) fn before_each_step(subject: &Subject, keeps_result: bool) -> Option<Candidate> {
    let tree = &subject.tree;
    let import = tree.root().children().find(|node| node.kind() == Kind::Import && node.is("\"host\""))?;
    let name = import.child(Kind::ImportedName).filter(|name| name.text() == b"Vm")?;

    // Any call could be a step, and a method too many does no harm.
    let modules: Vec<_> = subject.program.modules.iter().map(|(_, code)| syntax::parse(code)).collect();
    let nodes = modules.iter().chain([tree]).flat_map(Tree::nodes);
    let calls = nodes.filter(|node| node.kind() == Kind::Call && node.child(Kind::Function).is_none());
    let signatures: BTreeSet<String> = calls.filter_map(signature).collect();
    let is_special =
        |signature: &String| signature.split('(').next().is_some_and(|it| PROXY.contains(&format!(" {it}(")));
    let forwarding = signatures.iter().filter(|signature| !is_special(signature));
    let methods: String = forwarding.map(|signature| format!("{signature} {{ collected_.{signature} }}\n")).collect();

    let mut edits = Edits::default();
    edits.insert(name.span().end, " as StressVm");
    edits
        .insert(import.next_token()?.end, format!("var StressKept = {}\n{PROXY}{methods}}}\n", u8::from(keeps_result)));
    Some(subject.once(edits.apply_with_origins(tree.source())))
}

/// As a method's declaration spells it, such as `ensureSlots(a0)`.
fn signature(call: Node) -> Option<String> {
    let parameters: Vec<_> = (0..call.child(Kind::Arguments)?.children().count()).map(|n| format!("a{n}")).collect();
    Some(format!("{}({})", call.token().filter(|name| name.is_name())?.name(), parameters.join(", ")))
}
