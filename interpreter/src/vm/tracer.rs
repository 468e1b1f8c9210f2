//! Tells a tool which built-in methods a script uses. The language does not depend on any of this.

use rustc_hash::FxHashSet;

use super::Vm;
use crate::bytecode::{Op, Signature};
use crate::heap::{Class, List, Map, Range};
use crate::value::{Handle, Kind, Value};

/// A call of a method of the core library, `meta` or `random`. The library's own helpers are left out.
/// A test of the truth of zero is told as a call too, with no class or signature.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct TracedCall {
    /// The class that defines the method, such as `Sequence` for `[].join()`.
    pub class: String,
    /// The nearest built-in class of the receiver: `List` for `[].join()`, and `Object` for most instances. For a static
    /// method it is the class itself, and for any other method of a class it is `Class`.
    pub receiver: String,
    /// Spelled like `join(_)`, or for a static method or a constructor, like `static print(_)`.
    pub signature: String,
    /// What made the call.
    pub caller: Caller,
    /// The module of the script's code that made the call, or that called the library which did.
    pub module: String,
    /// The line of that code.
    pub line: u32,
    /// The source that the call gives to `Meta` to compile.
    pub compiled: Option<Vec<u8>>,
    /// What is special about its receiver or argument.
    pub case: Option<Case>,
    /// What is odd about its receiver, and about its first argument.
    pub oddities: [Option<Oddity>; 2],
}

/// A way in which a value is out of the ordinary, which an implementation of any method may overlook.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Oddity {
    /// A string, a list or a map with nothing in it.
    Empty,
    /// A string with a byte above 127.
    BeyondAscii,
    /// The number 0.
    Zero,
    /// A finite number below 0.
    Negative,
    /// A positive number that is not whole.
    Fraction,
    /// An infinity or a NaN.
    NotFinite,
    /// A range whose start is above its end.
    Descending,
}

/// Values on which implementations of a built-in method often differ.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Case {
    /// The `toString` of an infinity, a NaN or negative zero.
    SpecialNumberText,
    /// The `toString` of a number that is written with an exponent.
    ExponentText,
    /// `Fiber.abort` with anything but a string or null.
    NonStringError,
    /// A string times zero.
    ZeroRepeat,
    /// A slice that starts at the end of its list or string.
    SliceAtEnd,
    /// A condition that is zero.
    ZeroCondition,
}

/// What made a call.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Caller {
    /// The script spells it out, as a method, an operator or a subscript.
    Script,
    /// The script implies it, by a `for` loop, an interpolation or an attribute.
    Construct,
    /// Another built-in method made it.
    Library,
}

/// A call's class and signature, caller, case, oddities, module and line.
type Key = (Option<(usize, Signature)>, Caller, Option<Case>, [Option<Oddity>; 2], u32, u32);

pub(super) struct Tracer<'host> {
    on_call: Box<dyn FnMut(TracedCall) + 'host>,
    /// The calls since the last collection, which may free their handles.
    pub seen: FxHashSet<Key>,
}

impl<'host> Tracer<'host> {
    pub(super) fn new(on_call: impl FnMut(TracedCall) + 'host) -> Self {
        Tracer { on_call: Box::new(on_call), seen: FxHashSet::default() }
    }
}

impl Vm<'_> {
    /// Tells of the instruction that comes next, which is a call or tests a condition.
    pub(super) fn trace_next(&mut self, is_written: bool) {
        let frame = *self.frame();
        let (method, last, case, oddities) = match self.function_of(&frame).ops[frame.pc as usize] {
            Op::Call(call) => {
                let first = if call.arguments > 1 { call.window + 1 } else { call.last };
                let [receiver, first, last] = [call.receiver, first, call.last].map(|it| *self.register(it));
                let start = self.heap[frame.closure].superclass.filter(|_| call.is_super);
                let start = start.unwrap_or(self.heap.class_of(receiver));
                let oddities = [self.oddity_of(receiver), self.oddity_of(first).filter(|_| call.arguments > 0)];
                (Some((start, call.signature)), last, self.case_of(call.signature, receiver, last), oddities)
            }
            Op::JumpIf { condition, .. } => match *self.register(condition) {
                value if value.number() == Some(0.0) => (None, value, Some(Case::ZeroCondition), [None; 2]),
                _ => return,
            },
            other => unreachable!("{other:?} is not traced"),
        };
        let caller = match (self.is_built_in(&frame), is_written) {
            (true, _) => Caller::Library,
            (false, true) => Caller::Script,
            (false, false) => Caller::Construct,
        };
        // So far inside the library, it is only repeating itself, as when it prints a deep list.
        let mut nearest = self.heap[self.fiber].frames.iter().rev().take(100);
        let Some(origin) = nearest.find(|frame| !self.is_built_in(frame)) else { return };
        let (module, line) = (self.function_of(origin).module, self.function_of(origin).lines[origin.pc as usize - 1]);
        let key = (method.map(|(start, signature)| (start.index(), signature)), caller, case, oddities, module, line);
        if self.tracer.as_mut().is_some_and(|tracer| tracer.seen.insert(key))
            && let Some([class, receiver, signature]) =
                method.map_or(Some(Default::default()), |(start, signature)| self.describe_method(start, signature))
            && let Some(tracer) = &mut self.tracer
        {
            let module = self.program.module(module).0.to_owned();
            let compiles = class == "Meta" && !signature.contains("getModuleVariables") && last.is(Kind::String);
            let compiled = compiles.then(|| self.heap.bytes(last).to_vec());
            if compiles {
                // The same call may give other source next time.
                tracer.seen.remove(&key);
            }
            (tracer.on_call)(TracedCall { class, receiver, signature, caller, module, line, compiled, case, oddities });
        }
    }

    fn oddity_of(&self, value: Value) -> Option<Oddity> {
        let (oddity, holds) = match value.number() {
            Some(number) if !number.is_finite() => (Oddity::NotFinite, true),
            Some(0.0) => (Oddity::Zero, true),
            Some(number) if number < 0.0 => (Oddity::Negative, true),
            Some(number) => (Oddity::Fraction, number.fract() != 0.0),
            None if value.is(Kind::String) => match self.heap.bytes(value) {
                [] => (Oddity::Empty, true),
                // Reading all of a long string at each call would make a loop over it quadratic.
                bytes => (Oddity::BeyondAscii, !bytes[..bytes.len().min(64)].is_ascii()),
            },
            None => match (value.to::<List>(), value.to::<Map>()) {
                (Some(list), _) => (Oddity::Empty, self.heap[list].elements.is_empty()),
                (_, Some(map)) => (Oddity::Empty, self.heap[map].count() == 0),
                _ => value.to::<Range>().map(|it| (Oddity::Descending, self.heap[it].from > self.heap[it].to))?,
            },
        };
        holds.then_some(oddity)
    }

    fn case_of(&self, signature: Signature, receiver: Value, argument: Value) -> Option<Case> {
        let (case, holds) = match (self.program.signature_text(signature), receiver.number()) {
            ("toString", Some(number)) if number == 0.0 => (Case::SpecialNumberText, number.is_sign_negative()),
            ("toString", Some(number)) if !number.is_finite() => (Case::SpecialNumberText, true),
            ("toString", Some(number)) => (Case::ExponentText, !(1e-4..1e14).contains(&number.abs())),
            ("abort(_)", _) => (Case::NonStringError, !argument.is(Kind::String) && !argument.is(Kind::Null)),
            ("*(_)", _) => (Case::ZeroRepeat, receiver.is(Kind::String) && argument.number() == Some(0.0)),
            ("[_]", _) => {
                let from = self.heap[argument.to::<Range>()?].from;
                let length = match receiver.to::<List>() {
                    Some(list) => self.heap[list].elements.len(),
                    None => receiver.is(Kind::String).then(|| self.heap.bytes(receiver).len())?,
                };
                (Case::SliceAtEnd, from == length as f64)
            }
            _ => return None,
        };
        holds.then_some(case)
    }

    /// The first three fields of a [`TracedCall`], if the method that is found from this class is one to tell of.
    fn describe_method(&self, start: Handle<Class>, signature: Signature) -> Option<[String; 3]> {
        let lineage = || std::iter::successors(Some(start), |&class| self.heap[class].superclass);
        let owner = lineage().find(|&class| self.heap[class].signatures.contains(&signature))?;
        let text = self.program.signature_text(signature);
        if !self.heap[owner].is_built_in || text.split('(').next()?.ends_with('_') {
            return None;
        }
        let name = self.heap.class_name(owner);
        let is_plain = |&class: &Handle<Class>| !self.heap.class_name(class).ends_with(" metaclass");
        Some(match name.strip_suffix(" metaclass") {
            Some(class) => [class.to_owned(), class.to_owned(), format!("static {text}")],
            None => {
                let receiver = lineage().filter(|&class| self.heap[class].is_built_in).find(is_plain)?;
                [name, self.heap.class_name(receiver), text.to_owned()]
            }
        })
    }
}
