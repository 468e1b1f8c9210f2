//! Tells the statements that may change something from those that only read, which later examples do not need.

use std::collections::{HashMap, HashSet};

use super::markup::{Block, Mark};
use super::outline::Kind;
use super::snippet::Snippet;
use crate::model::Modules;
use crate::syntax::lexer::tokenize;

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
    modules.0.values().any(|module| {
        let code = format!("{}\n", String::from_utf8_lossy(&module.source));
        let library = Snippet::new(Block { code, lines: Vec::new(), headings: Vec::new(), mark: Mark::None });
        library.outline.top_level().any(|statement| effect_of(&library, statement, false) == Effect::MakesWriter)
    })
}

/// `modules_write` is what [`have_writers`] says. A module that is not beside the page may do anything.
pub(super) fn effect_of(snippet: &Snippet, statement: usize, modules_write: bool) -> Effect {
    let (outline, tokens) = (&snippet.outline, tokenize(snippet.text_of(statement).as_bytes()));
    let text = |index: usize| tokens.get(index).map_or(&b""[..], |token| token.text);
    let effect = |index: usize| {
        let (token, before) = (tokens[index], |count| text(index.wrapping_sub(count)));
        let is_comparison = matches!(before(1), b"=" | b"!" | b"<" | b">") || text(index + 1) == b"=";
        let assigns = token.is("=") && !is_comparison && before(2) != b"var";
        let imports_writer = token.is("import") && (modules_write || !text(index + 1).starts_with(b"\"."));
        if imports_writer || token.is("take") || (token.is("Fiber") && text(index + 2) != b"abort") {
            return Effect::MakesWriter;
        } else if !assigns && !token.is_any(&MUTATORS) {
            return Effect::Reads;
        }
        let anchor = snippet.anchor_before(outline.statements[statement].span.start + token.end);
        let Some((inner, function)) = anchor.and_then(|anchor| Some((anchor.statement, anchor.function?))) else {
            return Effect::Writes;
        };
        // A constructor that sets a field changes only what is new.
        let method = (statement..=inner).rfind(|&outer| outline.statements[outer].kind == Kind::Method);
        let is_constructor = method.is_some_and(|method| snippet.text_of(method).starts_with("construct "));
        let is_field = assigns && before(1).starts_with(b"_") && !before(1).starts_with(b"__");
        let is_new = is_constructor && is_field && outline.functions[function].given_to.is_empty();
        if is_new { Effect::Reads } else { Effect::MakesWriter }
    };
    (0..tokens.len()).map(effect).max().unwrap_or(Effect::Reads)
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
