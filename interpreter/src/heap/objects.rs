//! The objects that values refer to.

use std::any::Any;
use std::rc::Rc;

use smallvec::SmallVec;

use super::arena::Measure;
use super::{Heap, Map};
use crate::bytecode::{Function, Register, Signature};
use crate::error::Fallible;
use crate::value::{Handle, Value};

/// The contents of a string. Short ones need no allocation of their own.
pub(crate) type Bytes = SmallVec<[u8; 16]>;

/// An immutable run of bytes, which need not be UTF-8.
#[derive(Clone, Default)]
pub(crate) struct Str {
    pub bytes: Bytes,
    hash: std::cell::Cell<Option<u32>>,
}

impl Str {
    pub(crate) fn new(bytes: Bytes) -> Self {
        Str { bytes, hash: None.into() }
    }

    /// The FNV-1a hash, worked out on first use since most strings are never keys.
    pub(crate) fn hash(&self) -> u32 {
        let mix = |hash: u32, &byte: &u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
        let hash = self.hash.get().unwrap_or_else(|| self.bytes.iter().fold(0x811C_9DC5, mix));
        self.hash.set(Some(hash));
        hash
    }
}

impl PartialEq for Str {
    /// With the hashes cached, searching among many long strings reads each just once.
    #[inline]
    fn eq(&self, other: &Str) -> bool {
        self.bytes.len() == other.bytes.len() && self.hash() == other.hash() && self.bytes == other.bytes
    }
}

#[derive(Clone, Default)]
pub(crate) struct List {
    pub elements: Vec<Value>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Range {
    pub from: f64,
    pub to: f64,
    pub is_inclusive: bool,
}

/// A local variable that is both captured and assigned to. Any other is simply copied into the closure.
#[derive(Clone, Default)]
pub(crate) struct Cell(pub Value);

/// Something of the host's: a foreign method, or what an instance of a foreign class holds in its one hidden field.
/// Dropping it is what finalizes it.
#[derive(Clone, Default)]
pub(crate) struct HostData {
    pub value: Option<Rc<dyn Any>>,
    /// The bytes that the host says it owns elsewhere.
    pub extra_size: usize,
}

impl HostData {
    pub(crate) fn new(value: impl Any) -> Self {
        HostData { value: Some(Rc::new(value)), extra_size: 0 }
    }
}

/// A function with the variables that it has captured: a `Fn`, or the code of a method.
#[derive(Clone, Default)]
pub(crate) struct Closure {
    pub body: Body,
    /// Where `super` starts looking. This and [`Body::inherited_fields`] belong to the closure and not to its code,
    /// because one `class` statement can run many times, with a different superclass each time.
    pub superclass: Option<Handle<Class>>,
    pub captures: SmallVec<[Value; 2]>,
}

/// What a call needs to know of a closure. Method tables hold a copy, to save a look-up.
#[derive(Clone, Copy, Default)]
pub(crate) struct Body {
    pub function: Handle<Function>,
    pub registers: u16,
    pub arity: u8,
    pub inherited_fields: u8,
}

#[derive(Clone, Default)]
pub(crate) struct Class {
    /// A string.
    pub name: Value,
    pub metaclass: Handle<Class>,
    pub superclass: Option<Handle<Class>>,
    /// Inherited fields included.
    pub field_count: u8,
    pub layout: Layout,
    /// Whether the core library, `meta` or `random` declares it.
    pub is_built_in: bool,
    /// Indexed by signature. Inherited methods are copied in, which is safe because a class never changes.
    pub methods: Vec<Method>,
    /// What this class itself defines.
    pub signatures: Vec<Signature>,
    /// The closures and foreign methods that this class itself defines, for the collector.
    pub closures: Vec<Value>,
    /// What makes the instances of a foreign class.
    pub allocator: Option<Handle<HostData>>,
    pub attributes: Value,
}

impl Class {
    pub(crate) fn method(&self, signature: Signature) -> &Method {
        self.methods.get(signature.0 as usize).unwrap_or(&Method::Missing)
    }
}

/// What a class's instances are made of. Only a class whose instances are plain fields can be inherited from.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Layout {
    #[default]
    Fields,
    BuiltIn,
    Foreign,
}

/// A method written in Rust that needs only the heap. The receiver is the first argument.
pub(crate) type Primitive = fn(&mut Heap, &[Value]) -> Fallible<Value>;

/// A built-in method that needs more than the heap, and so is left to the VM.
#[derive(Clone, Copy)]
pub(crate) enum Intrinsic {
    Clock,
    Seed,
    Collect,
    Output,
    Compile,
    CompileExpression,
    CompileOrAbort,
    ModuleVariables,
    /// Stands for each constructor of a foreign class that has no allocator.
    RefuseConstruction,
}

/// A method of `Fiber` that depends on which fiber is running, or changes that.
#[derive(Clone, Copy)]
pub(crate) enum Control {
    Abort,
    Current,
    Suspend,
    Yield,
    Enter(Entry),
    TransferError,
}

/// The ways to start or continue another fiber.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Entry {
    Call,
    Try,
    Transfer,
}

// A tag of its own is quicker to read than one that the compiler hides in a field.
#[derive(Clone, Copy)]
#[repr(u8)]
pub(crate) enum Method {
    Missing,
    Primitive(Primitive),
    Intrinsic(Intrinsic),
    Control(Control),
    Script(Handle<Closure>, Body),
    /// Runs the closure on a new instance of the receiver.
    Constructor(Handle<Closure>, Body),
    /// A method that does nothing but return this field, and so needs no frame.
    Field(u8),
    /// The same for a method that only assigns its last argument to this field.
    SetField(u8),
    /// `Fn.call(…)`, which runs its receiver.
    CallReceiver,
    /// Runs a function of the host. With a closure, that is an allocator, and the closure then runs on its result.
    Foreign(Handle<HostData>, Option<Handle<Closure>>),
}

#[derive(Clone, Default)]
pub(crate) struct Fiber {
    /// The registers of all its calls.
    pub stack: Vec<Value>,
    /// Its calls, outermost first.
    pub frames: Vec<Frame>,
    /// Whether it has finished or been aborted.
    pub is_done: bool,
    /// The fiber that resumes when this one yields or ends.
    pub caller: Option<Handle<Fiber>>,
    /// Whether the caller used `try`, and so catches this fiber's error.
    pub is_tried: bool,
    /// Whether it runs a script's top level, and so cannot be called.
    pub is_root: bool,
    /// What it was aborted with, or null.
    pub error: Value,
}

/// A call that is under way.
#[derive(Clone, Copy)]
pub(crate) struct Frame {
    pub closure: Handle<Closure>,
    /// That of the closure.
    pub function: Handle<Function>,
    /// The position in the function of the next instruction.
    pub pc: u32,
    /// Where register 0 is on the stack.
    pub base: u32,
    /// The register for the value that this call is waiting for.
    pub awaits: Register,
    pub inherited_fields: u8,
}

/// What the arena and the allocator add to an object.
const OVERHEAD: usize = 24;

macro_rules! measure {
    ($($type:ty: $object:pat => $contents:expr;)*) => {$(
        impl Measure for $type {
            fn size(&self) -> usize {
                let $object = self;
                size_of::<Self>() + OVERHEAD + $contents
            }
        }
    )*};
}

measure! {
    Str: string => string.bytes.capacity();
    List: list => list.elements.capacity() * size_of::<Value>();
    Map: map => size_of_val(map.slots());
    Range: _ => 0;
    Cell: _ => 0;
    HostData: data => data.value.as_deref().map_or(0, size_of_val) + data.extra_size;
    Closure: closure => size_of_val(&closure.captures[..]);
    Class: class => class.methods.capacity() * size_of::<Method>();
    Fiber: fiber => fiber.stack.capacity() * size_of::<Value>() + fiber.frames.capacity() * size_of::<Frame>();
}
