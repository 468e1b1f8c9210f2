//! For each signature in the specification, the ways to call it that have a specified result.
//!
//! A recipe starts from the kinds of argument and result that the specification lists. [`refine`] then narrows it
//! wherever a rule is unspecified or C Wren has a bug, and names that rule.

use wren_spec::{Argument, Signature, spec};

use super::Dialect;
use super::shapes::THUNK;
use crate::fuzz::program::Node;
use crate::fuzz::program::Type::{self, *};

/// What lists and sequences hold.
pub(super) const ELEMENTS: &[Type] = &[Num, Plain, String, Scalar, Entry, List(&Num)];

/// One way to call a built-in method.
#[derive(Clone, Debug)]
pub(super) struct Recipe {
    pub signature: &'static Signature,
    /// The receiver, and then the arguments.
    pub operands: Vec<Operand>,
    pub result: Type,
    /// Whether operands of these types can still make it fail.
    pub may_fail: bool,
    /// Source around the call, which is `$0`, that hides what is unspecified in its result.
    pub guard: Option<&'static str>,
}

/// How to make a receiver or an argument.
#[derive(Clone, Debug)]
pub(super) enum Operand {
    Value(Type),
    Constant(Type),
    OneOf(&'static [&'static str]),
    /// The class itself.
    Static,
    /// A value that the receiver keeps.
    Stored(Type),
    /// A list that the call makes longer.
    Growing(Type),
    /// A function that runs during the call: its parameters and result.
    Callback(Vec<Type>, Type),
    /// A function that runs whenever the result is walked: its parameter and result.
    LazyCallback(Type, Type),
}

use Operand::*;

#[rustfmt::skip]
const NUMERALS: &[&str] = &[
    r#""12""#, r#""-0""#, r#"" 1.5 ""#, r#""+2""#, r#"".5""#, r#""5.""#, r#""1e3""#, r#""1E-2""#, r#""1e""#, r#""0x1F""#,
    r#""0x""#, r#""""#, r#""1 2""#, r#""12px""#, r#""--1""#, r#""inf""#, r#""-Infinity""#, r#""nan""#, r#""1e999""#,
    r#""1_000""#, r#""\t7\n""#, r#""é""#, r#""-""#, r#""0.1234567890123456789""#,
];
const CODE_POINTS: &[&str] = &["0", "65", "127", "128", "2047", "2048", "65535", "65536", "1114111", "1114112", "-1"];
const BYTES: &[&str] = &["0", "65", "127", "128", "169", "195", "226", "254", "256", "-1"];
const COMPARERS: &[&str] = &["Fn.new {|a, b| a > b }", "Fn.new {|a, b| a < b }"];

/// The recipes for each signature that has any.
pub(super) fn recipes(dialect: &Dialect) -> Vec<Vec<Recipe>> {
    let for_signature = |signature: &'static Signature| {
        let plain = receivers(signature.class).into_iter().flat_map(|receiver| plain_recipes(signature, receiver));
        Vec::from_iter(plain.flat_map(|(recipe, receiver)| refine(recipe, receiver, dialect)))
    };
    let signatures = spec().signatures().iter().filter(|signature| dialect.has(signature.rule));
    signatures.map(for_signature).filter(|recipes| !recipes.is_empty()).collect()
}

/// The types on which a class's methods are tried. The lazy views have none: walking them calls their methods.
fn receivers(class: &str) -> Vec<Type> {
    match class {
        "Object" | "System" => vec![Any],
        "Class" => vec![Class],
        "Bool" => vec![Bool],
        "Null" => vec![Null],
        "Num" => vec![Num],
        "String" => vec![String, String, Bytes],
        "StringByteSequence" | "StringCodePointSequence" => vec![Codes],
        "Sequence" => ELEMENTS.iter().flat_map(|element| [Sequence(element), Walk(element)]).collect(),
        "List" => ELEMENTS.iter().map(List).collect(),
        "Map" => vec![Map, TinyMap],
        "MapEntry" => vec![Entry],
        "Range" => vec![Range],
        "Fn" => vec![Fn(&THUNK)],
        "Fiber" => vec![Fiber],
        _ => Vec::new(),
    }
}

/// The recipes that the specification's table alone suggests.
fn plain_recipes(signature: &'static Signature, receiver: Type) -> Vec<(Recipe, Type)> {
    let element = receiver.element().unwrap_or(&Scalar);
    let text = if receiver == Bytes { Bytes } else { String };
    let result = match signature.result {
        Some("Bool") => Bool,
        Some("Null") => Null,
        Some("Num") => Num,
        Some("String") => text,
        Some("Class") => Class,
        Some("Range") => Range,
        Some("List") => List(element),
        Some("Map") => Map,
        Some("MapEntry") => Entry,
        Some("StringByteSequence" | "StringCodePointSequence") => Codes,
        _ => *element,
    };
    let first = if signature.is_static { Static } else { Value(receiver) };
    let mut recipes = vec![Recipe { signature, operands: vec![first], result, may_fail: false, guard: None }];
    for kinds in &signature.arguments {
        let choices = kinds.iter().flat_map(|kind| match kind {
            Argument::Num => vec![(Num, false)],
            Argument::Count => vec![(Count, false)],
            Argument::Int | Argument::Index | Argument::Iterator => vec![(Index, true), (Count, true), (Num, true)],
            Argument::String => vec![(text, false)],
            Argument::Range => vec![(Span, true), (Span, true), (Range, true)],
            Argument::List => vec![(List(element), false)],
            Argument::Sequence => vec![(Walk(element), false)],
            Argument::Class => vec![(Class, false)],
            Argument::Key => vec![(Key, false), (Count, false)],
            _ => vec![(*element, false)],
        });
        let extend = |(ty, may_fail): (Type, bool)| {
            recipes.iter().cloned().map(move |mut recipe| {
                recipe.operands.push(Value(ty));
                Recipe { may_fail: recipe.may_fail || may_fail, ..recipe }
            })
        };
        recipes = choices.flat_map(extend).collect();
    }
    recipes.into_iter().map(|recipe| (recipe, receiver)).collect()
}

impl Recipe {
    fn giving(&self, result: Type) -> Self {
        Self { result, ..self.clone() }
    }

    fn with(&self, index: usize, operand: Operand) -> Self {
        let mut recipe = self.clone();
        recipe.operands[index] = operand;
        recipe
    }

    fn on(&self, types: &[Type]) -> Self {
        Self { operands: types.iter().copied().map(Value).collect(), ..self.clone() }
    }

    fn failing(&self) -> Self {
        Self { may_fail: true, ..self.clone() }
    }

    fn guarded(&self, guard: &'static str, result: Type) -> Self {
        Self { guard: Some(guard), result, ..self.clone() }
    }

    /// A string that may be ill-formed, both as it is and in a form that can be printed.
    fn giving_bytes(&self) -> Vec<Self> {
        vec![self.giving(Bytes), self.guarded(Node::BYTE_LIST, Any)]
    }

    fn takes(&self, ty: Type) -> bool {
        self.operands[1..].iter().any(|operand| matches!(operand, Value(own) if *own == ty))
    }
}

fn refine(recipe: Recipe, receiver: Type, dialect: &Dialect) -> Vec<Recipe> {
    let Signature { class, signature, is_static, .. } = recipe.signature;
    let name = signature.as_str();
    if name.starts_with("iterat") && !dialect.has("list.iterate.iterator-values") {
        return Vec::new();
    }
    match *class {
        "Num" => refine_num(recipe, name, dialect),
        "String" => refine_string(recipe, name, receiver, dialect),
        "Sequence" => refine_sequence(recipe, name, receiver, dialect),
        "List" => refine_list(recipe, name, receiver),
        "Map" => refine_map(recipe, name, receiver, dialect),
        _ => match (*class, name) {
            // object.same.zero-and-nan
            ("Object", "same(_,_)") => vec![recipe.with(1, Value(Key)).with(2, Value(Key))],
            ("Object", "==(_)" | "!=(_)") => [Any, Key, Bytes, Span].map(|ty| recipe.on(&[ty, ty])).into(),
            // string.iterator.huge
            (_, "iterate(_)") if receiver == Codes && recipe.takes(Num) => Vec::new(),
            (_, "iterate(_)") => vec![recipe.giving(Scalar), recipe.with(1, Value(Null)).giving(Scalar)],
            (_, "new(_)") if receiver == Codes => vec![recipe.giving(Codes)],
            (_, "count") => vec![recipe.giving(Bits)],
            // range.bounds.signed-zero
            ("Range", "min" | "max") => vec![recipe.guarded("($0 + 0)", Num)],
            ("System", "print(_)" | "write(_)") => vec![recipe],
            ("System", "printAll(_)" | "writeAll(_)" | "print()" | "gc()") => vec![recipe.giving(Null)],
            // The clock is not deterministic.
            ("System", _) => Vec::new(),
            ("Fiber", "error") => vec![recipe.giving(Any)],
            // Calls that pass control have their own generators, which know what they run.
            ("Fn" | "Fiber", _) if *is_static || name.ends_with(')') => Vec::new(),
            _ => vec![recipe],
        },
    }
}

fn refine_num(recipe: Recipe, name: &str, dialect: &Dialect) -> Vec<Recipe> {
    match name {
        // num.from-string.blank, num.from-string.library-corners
        "fromString(_)" => vec![recipe.with(1, OneOf(NUMERALS)).failing()],
        // num.bitwise.out-of-range, num.bitwise.long-shift
        "~" => vec![recipe.on(&[Bits]).giving(Bits)],
        "&(_)" | "|(_)" | "^(_)" => vec![recipe.on(&[Bits, Bits]).giving(Bits)],
        "<<(_)" | ">>(_)" => vec![recipe.on(&[Bits, Shift]).giving(Bits)],
        "..(_)" | "...(_)" => {
            let bound = if dialect.has("range.bounds.nan") { Num } else { Plain };
            vec![recipe.on(&[bound, bound]), recipe.on(&[Index, Index]).giving(Span)]
        }
        // num.min-max.unordered
        "min(_)" | "max(_)" => vec![recipe.on(&[Plain, Plain]).giving(Plain)],
        "sign" if !dialect.has("num.sign.nan") => vec![recipe.on(&[Plain])],
        // num.accuracy.last-digits. The odd factor keeps round results away from a tie.
        "cbrt" | "pow(_)" | "exp" | "log" | "log2" | "sin" | "cos" | "tan" | "asin" | "acos" | "atan" | "atan(_)" => {
            let rounded = recipe.guarded("($0 * 271.8281828).round.clamp(-1e6, 1e6)", Num);
            Vec::from_iter(dialect.has("num.clamp.result").then_some(rounded))
        }
        _ => vec![recipe],
    }
}

fn refine_string(recipe: Recipe, name: &str, receiver: Type, dialect: &Dialect) -> Vec<Recipe> {
    let is_slice = recipe.takes(Span) || recipe.takes(Range);
    let slices = is_slice || ["split", "replace", "trim"].iter().any(|start| name.starts_with(start));
    match name {
        // string.invalid.slicing
        _ if slices && receiver == Bytes => Vec::new(),
        "codePoints" if receiver == Bytes && !dialect.has("string.invalid.stray-continuation") => Vec::new(),
        // string.iterator.huge
        "iterate(_)" if recipe.takes(Num) => Vec::new(),
        "iterate(_)" => vec![recipe.giving(Scalar), recipe.with(1, Value(Null)).giving(Scalar)],
        // An offset inside a character gives a lone byte.
        "[_]" | "iteratorValue(_)" if !is_slice => recipe.giving_bytes(),
        // string.invalid.overlong, string.index-of.result
        "fromCodePoint(_)" => recipe.with(1, OneOf(CODE_POINTS)).giving_bytes(),
        "fromByte(_)" => recipe.with(1, OneOf(BYTES)).giving_bytes(),
        "split(_)" | "replace(_,_)" => vec![recipe.failing()],
        "indexOf(_)" | "indexOf(_,_)" => vec![recipe.giving(Plain)],
        _ => vec![recipe],
    }
}

fn refine_sequence(recipe: Recipe, name: &str, receiver: Type, dialect: &Dialect) -> Vec<Recipe> {
    let element = receiver.element().unwrap_or(&Scalar);
    let view = |element| if matches!(receiver, Walk(_)) { Walk(element) } else { Sequence(element) };
    let each = |result| recipe.with(1, Callback(vec![*element], result));
    match name {
        "all(_)" | "any(_)" => vec![each(Bool).giving(Bool), each(Scalar).giving(Scalar)],
        "count(_)" => vec![each(Bool).giving(Bits)],
        "count" => vec![recipe.giving(Bits)],
        "each(_)" => vec![each(Null)],
        "map(_)" => {
            ELEMENTS.iter().map(|mapped| recipe.with(1, LazyCallback(*element, *mapped)).giving(view(mapped))).collect()
        }
        "where(_)" => {
            let source = if dialect.has("sequence.where.reads-again") { receiver } else { List(element) };
            vec![recipe.with(0, Value(source)).with(1, LazyCallback(*element, Bool)).giving(view(element))]
        }
        // Only numbers accumulate, since a string could double at each step.
        "reduce(_)" if element.fits(Num) => vec![recipe.with(1, Callback(vec![Num, Num], Num)).giving(Num).failing()],
        "reduce(_)" => Vec::new(),
        "reduce(_,_)" => vec![recipe.with(1, Value(Num)).with(2, Callback(vec![Num, *element], Num)).giving(Num)],
        "skip(_)" => vec![recipe.giving(view(element))],
        // sequence.take.independent-walks
        "take(_)" => vec![recipe.giving(Walk(element))],
        _ => vec![recipe],
    }
}

fn refine_list(recipe: Recipe, name: &str, list: Type) -> Vec<Recipe> {
    let element = list.element().unwrap_or(&Scalar);
    let growing = recipe.with(0, Growing(list));
    match name {
        "[_]" if recipe.takes(Span) || recipe.takes(Range) => vec![recipe.giving(list)],
        "[_]=(_)" => vec![recipe.with(2, Stored(*element))],
        "add(_)" => vec![growing.with(1, Stored(*element))],
        "insert(_,_)" => vec![growing.with(2, Stored(*element))],
        // Adding a list to itself never ends.
        "addAll(_)" => vec![growing.with(1, Constant(Sequence(element))).giving(Sequence(element))],
        // list.match.zero-and-nan
        "indexOf(_)" | "remove(_)" if matches!(element, Num | Scalar) => {
            vec![recipe.with(1, OneOf(&["1", "2", "-1", "0.5"])).giving(Scalar)]
        }
        "indexOf(_)" => vec![recipe.giving(Plain)],
        "remove(_)" => vec![recipe.giving(Any)],
        "iterate(_)" => vec![recipe.giving(Scalar), recipe.with(1, Value(Null)).giving(Scalar)],
        "count" => vec![recipe.giving(Bits)],
        // list.sort.algorithm: ties between plain numbers cannot be seen, and nor can these comparers' calls.
        "sort()" | "sort(_)" if *element != Plain => Vec::new(),
        "sort(_)" => vec![recipe.with(1, OneOf(COMPARERS))],
        _ => vec![recipe],
    }
}

fn refine_map(recipe: Recipe, name: &str, map: Type, dialect: &Dialect) -> Vec<Recipe> {
    match (name, map) {
        // map.iterate.invented-iterator
        ("iterate(_)" | "iteratorValue(_)", _) => Vec::new(),
        ("keys" | "values", TinyMap) => vec![recipe.giving(Sequence(&Scalar))],
        ("[_]=(_)", TinyMap) => Vec::new(),
        // map.iterate.order
        ("toString", Map) => Vec::new(),
        ("keys", _) if !dialect.has("list.sort.ascending") => Vec::new(),
        ("keys", _) => vec![recipe.guarded("$0.where {|key| key is Num }.toList.sort()", List(&Plain))],
        ("values", _) => vec![recipe.guarded("$0.count {|value| value is Num }", Bits)],
        ("[_]=(_)", _) => vec![recipe.with(2, Stored(Scalar))],
        ("[_]" | "remove(_)", _) => vec![recipe.giving(Scalar)],
        ("count", _) => vec![recipe.giving(Bits)],
        _ => vec![recipe],
    }
}
