//! Wren's values, each in 64 bits.

use std::fmt;
use std::marker::PhantomData;

/// A number, or else a [`Kind`] and a 32-bit payload hidden in a NaN that arithmetic never produces.
///
/// `==` compares the bits. Wren's own notions of equality are `Heap::same` and `Heap::equal`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Value(u64);

/// What sort of thing a value is.
// Spec: values.kind
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Null,
    Bool,
    String,
    List,
    Map,
    Range,
    Closure,
    Fiber,
    /// A variable that closures share. Scripts never see one.
    Cell,
    /// A slot of a map that holds no entry. Scripts never see one.
    Vacancy,
    /// Something that belongs to the host. Scripts never see one.
    HostData,
    /// Compiled code. Scripts see only its closures.
    Function,
    Class,
    Instance,
    Num,
}

impl Kind {
    /// Every kind, in the order of declaration.
    pub(crate) const ALL: [Kind; 15] = {
        use Kind::*;
        [Null, Bool, String, List, Map, Range, Closure, Fiber, Cell, Vacancy, HostData, Function, Class, Instance, Num]
    };
}

/// The upper half of the first bit pattern that is not a number.
const FIRST_TAG: u32 = 0xFFFC_0000;

impl Value {
    // The payloads put null just before false, so that one comparison tells whether a value is falsy.
    pub(crate) const NULL: Value = Value::tagged(Kind::Null, u32::MAX);
    pub(crate) const FALSE: Value = Value::tagged(Kind::Bool, 0);
    pub(crate) const TRUE: Value = Value::tagged(Kind::Bool, 1);

    pub(crate) const fn tagged(kind: Kind, payload: u32) -> Value {
        Value(((FIRST_TAG + kind as u32) as u64) << 32 | payload as u64)
    }

    pub(crate) const fn from_bits(bits: u64) -> Value {
        Value(bits)
    }

    pub(crate) fn bits(self) -> u64 {
        self.0
    }

    /// The position of this value's kind in [`Kind::ALL`].
    pub(crate) fn kind_index(self) -> usize {
        self.tag().wrapping_sub(FIRST_TAG).min(Kind::Num as u32) as usize
    }

    pub(crate) fn kind(self) -> Kind {
        Kind::ALL[self.kind_index()]
    }

    pub(crate) fn is(self, kind: Kind) -> bool {
        if kind == Kind::Num { self.tag() < FIRST_TAG } else { self.tag() == FIRST_TAG + kind as u32 }
    }

    /// Whether it may refer to something in the heap, as all but null, booleans and numbers may.
    pub(crate) fn is_object(self) -> bool {
        self.tag() >= FIRST_TAG + Kind::String as u32
    }

    /// Only `null` and `false` are falsy.
    // Spec: control.truth
    pub(crate) fn is_truthy(self) -> bool {
        self.0.wrapping_sub(Value::NULL.0) > 1
    }

    pub(crate) fn number(self) -> Option<f64> {
        self.is(Kind::Num).then(|| self.number_or_nan())
    }

    /// The number that this is, or NaN for anything else. Any result of arithmetic on these that is not NaN shows
    /// that all the operands were numbers.
    pub(crate) fn number_or_nan(self) -> f64 {
        f64::from_bits(self.0)
    }

    /// The handle in this value, if it refers to a `T`.
    pub(crate) fn to<T: Object>(self) -> Option<Handle<T>> {
        self.is(T::KIND).then(|| self.assume())
    }

    /// The handle in a value that is known to refer to a `T`, as the receiver of one of `T`'s methods is.
    pub(crate) fn assume<T: Object>(self) -> Handle<T> {
        debug_assert!(self.is(T::KIND));
        Handle::new(self.0 as u32)
    }

    fn tag(self) -> u32 {
        (self.0 >> 32) as u32
    }
}

impl Default for Value {
    fn default() -> Self {
        Value::NULL
    }
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        Value(number.to_bits())
    }
}

impl From<usize> for Value {
    fn from(count: usize) -> Self {
        // No count nears 2^63, and the signed conversion is a single instruction.
        Value::from(count as i64 as f64)
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Self {
        Value::tagged(Kind::Bool, truth.into())
    }
}

impl<T: Object> From<Handle<T>> for Value {
    fn from(handle: Handle<T>) -> Self {
        Value::tagged(T::KIND, handle.0)
    }
}

/// A type of object that lives in the heap.
pub(crate) trait Object {
    const KIND: Kind;
}

/// Where a `T` is in the heap.
pub(crate) struct Handle<T>(u32, PhantomData<fn() -> T>);

impl<T> Handle<T> {
    pub(crate) fn new(index: u32) -> Self {
        Handle(index, PhantomData)
    }

    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

// Deriving these would ask the same of `T`.
impl<T> Copy for Handle<T> {}

impl<T> Clone for Handle<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> PartialEq for Handle<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T> fmt::Debug for Handle<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<T> Default for Handle<T> {
    fn default() -> Self {
        Handle::new(0)
    }
}
