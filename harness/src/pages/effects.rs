//! Tells the statements that may change something from those that only read, which later examples do not need.

use std::collections::{HashMap, HashSet};

use crate::model::Modules;
use crate::syntax::{self, Kind, Node};

/// The built-in methods that change a list or a map, but for the setters.
const MUTATORS: [&str; 8] = ["add", "addAll", "clear", "insert", "remove", "removeAt", "sort", "swap"];

/// What a statement's own text can do.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Effect {
    Reads,
    Writes,
    /// It makes something that may write whenever it is used: a module, a fiber, a view, or code that writes.
    MakesWriter,
}

/// Whether anything in the modules beside a page may write when it is used.
pub(super) fn have_writers(modules: &Modules) -> bool {
    let makes_writer = |source: &[u8]| effect_of(syntax::parse(source).root(), false) == Effect::MakesWriter;
    modules.0.values().any(|module| makes_writer(&module.source))
}

/// `modules_write` is what [`have_writers`] says. A module that is not beside the page may do anything.
pub(super) fn effect_of(code: Node, modules_write: bool) -> Effect {
    let write = |node: Node| match node.enclosing().find(|outer| matches!(outer.kind(), Kind::Function | Kind::Method))
    {
        None => Effect::Writes,
        // A constructor that sets a field changes only what is new.
        Some(method) if method.has_modifier("construct") && sets_own_field(node) => Effect::Reads,
        Some(_) => Effect::MakesWriter,
    };
    let effect = |node: Node| match (node.kind(), node.token()) {
        (Kind::Import, Some(name)) if modules_write || !name.text.starts_with(b"\".") => Effect::MakesWriter,
        (Kind::Call, Some(name)) if name.is("take") => Effect::MakesWriter,
        (Kind::Variable, Some(name)) if name.is("Fiber") && !node.parent().is_some_and(|call| call.is("abort")) => {
            Effect::MakesWriter
        }
        (Kind::Call, Some(name)) if name.is_any(&MUTATORS) => write(node),
        (Kind::Assignment, _) => write(node),
        _ => Effect::Reads,
    };
    code.descendants().map(effect).max().unwrap_or(Effect::Reads)
}

fn sets_own_field(write: Node) -> bool {
    let target = write.children().next().filter(|target| target.kind() == Kind::Field);
    write.kind() == Kind::Assignment && target.is_some_and(|field| !field.text().starts_with(b"__"))
}

/// The variables through which a writer may be reached, so that any use of them may change something.
#[derive(Default)]
pub(super) struct Writers<'a> {
    names: HashSet<&'a str>,
    /// Names that have met in one statement, and so may share objects.
    met: HashMap<&'a str, Vec<&'a str>>,
}

impl<'a> Writers<'a> {
    /// Takes note of a statement with these names in it.
    pub(super) fn add(&mut self, names: &[&'a str], effect: Effect) {
        for (&one, &other) in names.iter().zip(names.iter().skip(1)) {
            self.met.entry(one).or_default().push(other);
            self.met.entry(other).or_default().push(one);
        }
        let mut pending = if effect == Effect::MakesWriter || self.is_any(names) { names.to_vec() } else { Vec::new() };
        while let Some(name) = pending.pop() {
            self.names.insert(name);
            pending.extend(self.met.remove(name).unwrap_or_default());
        }
    }

    pub(super) fn is_any(&self, names: &[&str]) -> bool {
        names.iter().any(|name| self.names.contains(name))
    }
}
