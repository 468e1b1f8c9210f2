//! A shrunk difference, and whether two of them have one cause.

use std::collections::BTreeSet;

use wren_spec::{Signature, spec};

use super::calls::{self, Calls};
use super::program::{Form, Node, Type};
use super::symptom::Symptom;
use crate::model::Observation;
use crate::support::text::stable_hash;

#[derive(Debug)]
pub(crate) struct Finding {
    /// The seed whose first program this was shrunk from.
    pub seed: u64,
    pub source: String,
    /// What each implementation does with it.
    pub observations: Vec<Observation>,
    /// The rules of the built-in methods that it calls.
    pub rules: BTreeSet<&'static str>,
    pub is_shrunk: bool,
    symptom: Symptom,
    /// The methods and constructs that it still has, and so presumably needs.
    ingredients: BTreeSet<String>,
}

impl Finding {
    pub(crate) fn new(seed: u64, program: &Node, symptom: Symptom, observations: Vec<Observation>) -> Self {
        let nodes = || program.walk().filter(|node| !is_scaffolding(node));
        let rules = nodes().filter_map(built_in_method).map(|method| method.rule).collect();
        let ingredients = nodes().filter_map(ingredient).chain(nodes().flat_map(guard_ingredients)).collect();
        Self { seed, source: program.source(), observations, rules, is_shrunk: true, symptom, ingredients }
    }

    pub(super) fn of_calls(seed: u64, calls: &Calls, symptom: Symptom, observations: Vec<Observation>) -> Self {
        let (source, rules, ingredients) = (calls.source(), [calls::RULE].into(), calls.ingredients());
        Self { seed, source, observations, rules, is_shrunk: true, symptom, ingredients }
    }

    /// For a whole program, of which it is not known what matters.
    pub(crate) fn unshrunk(self) -> Self {
        Self {
            is_shrunk: false,
            rules: self.rules.iter().copied().filter(|&rule| rule == calls::RULE).collect(),
            ingredients: ["unshrunk".to_owned()].into(),
            ..self
        }
    }

    /// Whether `other` most likely shows nothing that this does not.
    pub(crate) fn explains(&self, other: &Self) -> bool {
        if self.source == other.source || (self.symptom.is_telling() && self.symptom == other.symptom) {
            true
        } else if self.ingredients.is_empty() {
            other.ingredients.is_empty() && self.symptom == other.symptom
        } else {
            // One fault can show as a wrong value here and as an error there, but a crash is news in itself.
            let is_news = other.symptom.is_abnormal() && !self.symptom.is_abnormal();
            self.ingredients.is_subset(&other.ingredients) && !is_news
        }
    }

    /// One finding for each cause, the simplest first.
    pub(crate) fn distinct(mut findings: Vec<Self>) -> Vec<Self> {
        findings.sort_by_key(|finding| (finding.ingredients.len(), finding.source.len()));
        let mut distinct: Vec<Self> = Vec::new();
        for finding in findings {
            if !distinct.iter().any(|simpler| simpler.explains(&finding)) {
                distinct.push(finding);
            }
        }
        distinct
    }

    /// A name that says what it is about, and that stays the same from run to run.
    pub(crate) fn name(&self) -> String {
        let words = self.ingredients.iter().flat_map(|name| name.split(|letter: char| !letter.is_ascii_alphabetic()));
        let mut words = Vec::from_iter(words.filter(|word| !word.is_empty()).take(4).map(str::to_lowercase));
        words.dedup();
        let topic = if words.is_empty() { "value".to_owned() } else { words.join("_") };
        format!("{topic}_{:08x}", stable_hash(self.source.as_bytes()) as u32)
    }
}

/// Whether this only shows a result or an error.
fn is_scaffolding(node: &Node) -> bool {
    match node.form {
        Form::Call("print(_)") | Form::Guard(Node::BYTE_LIST) => true,
        Form::Call("try()") => node.children[0].ty == Type::Syntax,
        Form::Call("new(_)") => node.ty == Type::Syntax,
        _ => false,
    }
}

/// The name of the method or construct that a node is, unless it is too common to tell anything.
fn ingredient(node: &Node) -> Option<String> {
    let name = match &node.form {
        Form::Call(signature) => match built_in_method(node) {
            Some(method) => return Some(format!("{}.{signature}", method.class)),
            None => "call",
        },
        Form::Logical(_) => "logical",
        Form::Conditional | Form::If => "branch",
        Form::Interpolation => "interpolation",
        Form::Map => "map",
        Form::For(_) | Form::While { .. } => "loop",
        Form::Recursion { .. } => "recursion",
        Form::Break => "break",
        Form::Continue => "continue",
        Form::Class { .. } => "class",
        Form::Super => "super",
        Form::Field(_) => "field",
        Form::Relay => "fibers",
        _ => return None,
    };
    Some(name.to_owned())
}

/// The same, for what is written out in a guard's text.
fn guard_ingredients(node: &Node) -> Vec<String> {
    let Form::Guard(text) = node.form else { return Vec::new() };
    let names = text.split('.').skip(1).filter_map(|rest| rest.split(|letter: char| !letter.is_alphabetic()).next());
    let method = |name: &str| {
        let mut methods = spec().signatures().iter().filter(|method| !name.is_empty() && !method.is_static);
        methods.find(|method| method.signature.split('(').next() == Some(name))
    };
    let operators = [("&&", "logical"), ("?", "branch")].into_iter().filter(|(symbol, _)| text.contains(symbol));
    let methods = names.filter_map(method).map(|method| format!("{}.{}", method.class, method.signature));
    methods.chain(operators.map(|(_, name)| name.to_owned())).collect()
}

/// The built-in method that a call reaches, as far as the type of its receiver tells.
fn built_in_method(node: &Node) -> Option<&'static Signature> {
    let (Form::Call(signature), Some(receiver)) = (&node.form, node.children.first()) else { return None };
    let class = match (&receiver.form, receiver.ty) {
        (Form::Literal(class), Type::Syntax) => class,
        (Form::Function(_), _) => "Fn",
        (_, Type::Null) => "Null",
        (_, Type::Bool) => "Bool",
        (_, Type::Class) => "Class",
        (_, Type::String | Type::Bytes) => "String",
        (_, Type::Codes) => "StringByteSequence",
        (_, Type::Range | Type::Span) => "Range",
        (_, Type::List(_)) => "List",
        (_, Type::Map | Type::TinyMap) => "Map",
        (_, Type::Entry) => "MapEntry",
        (_, Type::Fn(_)) => "Fn",
        (_, Type::Fiber) => "Fiber",
        (_, ty) if ty.fits(Type::Num) => "Num",
        _ => "Object",
    };
    let find =
        |class| spec().signatures().iter().find(|method| method.class == class && method.signature == *signature);
    find(class).or_else(|| receiver.ty.element().and_then(|_| find("Sequence"))).or_else(|| find("Object"))
}
