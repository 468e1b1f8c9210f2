//! Wren's values as the host holds them, and the conversions to and from the VM's own.

use std::rc::Rc;

use super::{Foreign, List, Map, Word, refuse};
use crate::error::Error;
use crate::heap::Layout;
use crate::value::Kind;
use crate::vm::{Root, Vm};

/// A Wren value. Numbers and strings are copies, and all other objects are held by [`Handle`].
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// `null`.
    #[default]
    Null,
    /// `true` or `false`.
    Bool(bool),
    /// A number.
    Num(f64),
    /// A string, which need not be UTF-8.
    String(Vec<u8>),
    /// A list.
    List(List),
    /// A map.
    Map(Map),
    /// An instance of a foreign class.
    Foreign(Foreign),
    /// A class, function, fiber, range or ordinary instance. [`Vm::call`] is the way to use it.
    Object(Handle),
}

/// Keeps an object alive until every clone of the handle is dropped. Handles are equal if they hold the same object.
///
/// A handle may outlive its VM. Any other VM answers it with [`Error::Refused`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Handle(Rc<Root>);

macro_rules! conversions {
    ($($type:ty => $variant:ident),*) => {$(
        impl From<$type> for Value {
            fn from(value: $type) -> Self {
                Value::$variant(value.into())
            }
        }
    )*};
}

conversions! {
    bool => Bool, f64 => Num, &str => String, String => String, &[u8] => String,
    List => List, Map => Map, Foreign => Foreign
}

impl Vm<'_> {
    // Spec: handles.value
    pub(super) fn hold(&mut self, object: impl Into<Word>) -> Handle {
        Handle(self.roots.add(object.into()))
    }

    pub(super) fn held(&self, handle: &Handle) -> Result<Word, Error> {
        self.roots.get(&handle.0).map_or_else(|| refuse("This handle belongs to another VM."), Ok)
    }

    // Spec: slots.value, slots.string
    pub(super) fn value_of(&mut self, word: Word) -> Value {
        match word.kind() {
            Kind::Null => Value::Null,
            Kind::Bool => Value::Bool(word.is_truthy()),
            Kind::Num => Value::Num(word.number_or_nan()),
            Kind::String => {
                self.heap.spend(self.heap.bytes(word).len());
                self.heap.bytes(word).into()
            }
            Kind::List => List(self.hold(word)).into(),
            Kind::Map => Map(self.hold(word)).into(),
            _ if self.heap[self.heap.class_of(word)].layout == Layout::Foreign => Foreign(self.hold(word)).into(),
            _ => Value::Object(self.hold(word)),
        }
    }

    /// Nothing keeps a new string alive, so no collection may come before the word is stored.
    pub(super) fn word_of(&mut self, value: &Value) -> Result<Word, Error> {
        Ok(match value {
            Value::Null => Word::NULL,
            &Value::Bool(truth) => truth.into(),
            // Some NaNs have the bits of other kinds of value.
            &Value::Num(number) => if number.is_nan() { f64::NAN } else { number }.into(),
            Value::String(bytes) => {
                self.heap.check_size(bytes.len(), 1)?;
                self.heap.new_string(bytes)
            }
            Value::List(List(handle))
            | Value::Map(Map(handle))
            | Value::Foreign(Foreign(handle))
            | Value::Object(handle) => self.held(handle)?,
        })
    }
}
